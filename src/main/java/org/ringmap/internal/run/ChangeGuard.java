package org.ringmap.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.export.changes.Changes;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.support.diagnostics.Failure;

/**
 * Holds back a map whose network has changed so much that its feed is more likely broken than
 * right. A network is compared with the last map and with the last that a person accepted, so that
 * a slow loss is caught like a sudden one.
 */
final class ChangeGuard {
  private static final double MOST_CHANGED = 0.25;

  /** So few new names or positions are no sign of a broken feed, however small the network. */
  private static final int FEW = 2;

  private static final int MOST_NAMED = 8;

  private ChangeGuard() {}

  /**
   * Fails with {@code CHANGED_TOO_MUCH}, or gives the network to compare later ones with.
   *
   * @param sameInputs whether only the job or the program has changed, so that new names and
   *     positions are meant
   * @return null if that is the new network itself
   */
  static @Nullable Network check(
      Network last, @Nullable Network accepted, Network network, boolean sameInputs) {
    Changes recent = Changes.between(last, network);
    Changes total = accepted == null ? recent : Changes.between(accepted, network);
    String since = " since the network was last accepted";
    // From the same inputs, a line that lives on within another has been regrouped, not lost.
    Predicate<Line> regrouped = line -> sameInputs && isWithinAnother(line, last, network);
    Optional<String> loss = loss(recent, regrouped, "").or(() -> loss(total, regrouped, since));
    Optional<String> alteration = alteration(recent, "").or(() -> alteration(total, since));
    Optional<String> fault = loss.or(() -> alteration.filter(any -> !sameInputs));
    if (fault.isPresent()) {
      throw new Failure(
          Failure.Kind.CHANGED_TOO_MUCH,
          fault.get()
              + ". The last map is kept. If the change is real, publish it with --accept-changes.",
          null);
    }
    Network baseline = withoutCourses(accepted == null ? last : accepted);
    return alteration.isPresent() || baseline.equals(withoutCourses(network)) ? null : baseline;
  }

  private static Optional<String> loss(Changes changes, Predicate<Line> regrouped, String since) {
    List<String> stations = changes.stationsRemoved().stream().map(Station::name).toList();
    List<String> lines =
        changes.linesRemoved().stream().filter(regrouped.negate()).map(Line::labelOrId).toList();
    return excess("lost", stations, changes.stationsBefore(), "stations" + since)
        .or(() -> excess("lost", lines, changes.linesBefore(), "lines" + since));
  }

  private static boolean isWithinAnother(Line line, Network last, Network network) {
    Set<String> nodes = last.nodesOf(line);
    return !nodes.isEmpty()
        && network.lines().stream().anyMatch(other -> network.nodesOf(other).containsAll(nodes));
  }

  private static Optional<String> alteration(Changes changes, String since) {
    List<String> moved = many(changes.stationsMoved().stream().map(Station::name).toList());
    int stations = changes.stationsBefore();
    return excess("renamed", renamings(changes.stationsRenamed()), stations, "stations" + since)
        .or(() -> excess("moved", moved, stations, "stations" + since))
        .or(
            () ->
                excess(
                    "renamed",
                    renamings(changes.linesRenamed()),
                    changes.linesBefore(),
                    "lines" + since));
  }

  private static List<String> renamings(List<Changes.Altered> renamed) {
    return many(renamed.stream().map(each -> each.before() + " to " + each.after()).toList());
  }

  private static List<String> many(List<String> items) {
    return items.size() > FEW ? items : List.of();
  }

  private static Optional<String> excess(String verb, List<String> items, int of, String what) {
    if (items.size() <= MOST_CHANGED * of) {
      return Optional.empty();
    }
    String some = String.join(", ", items.subList(0, Math.min(items.size(), MOST_NAMED)));
    return Optional.of(
        "the network has %s %s of its %s %s, which is over a quarter: %s%s"
            .formatted(
                verb, items.size(), of, what, some, items.size() > MOST_NAMED ? " and more" : ""));
  }

  /** No comparison needs the real course of the track, which can be most of a network's size. */
  private static Network withoutCourses(Network network) {
    List<Edge> edges =
        network.edges().stream().map(e -> new Edge(e.from(), e.to(), e.runs(), List.of())).toList();
    return new Network(
        network.lines(), network.stations(), network.nodes(), edges, network.credits());
  }
}
