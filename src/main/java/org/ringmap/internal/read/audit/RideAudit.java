package org.ringmap.internal.read.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.read.common.Reach;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.sets.Groups;

/**
 * Checks a network against the rides that its input states, knowing nothing of the rules that made
 * it. Afterwards each ordinary ride can be made with its calls in order, and the input supports
 * each link and call that is drawn. Each mend is a warning.
 */
final class RideAudit {
  /** A line may be led along links that are this many times as long as a hop that it states. */
  private static final double LONGEST_LEAD = 3;

  /**
   * A way of over this many times a hop is another than the hop's, if it passes the ride's other
   * calls.
   */
  private static final double ANOTHER_WAY = 2;

  /**
   * Stops lie on a hop, and fill a gap in its order, if they make it no more than so many times as
   * long.
   */
  private static final double ON_THE_WAY = 1.25;

  /** The metres by which platforms lie off the middles of their stations. */
  private static final double SLACK = 300;

  private record Leap(String from, String to, boolean listed) {}

  private final LineMap map;
  private final Line line;
  private final List<Ride> rides;
  private final Set<Leap> hops = new LinkedHashSet<>();
  private final Set<String> called = new HashSet<>();
  private final Findings findings;
  private boolean changed;

  private RideAudit(LineMap map, Line line, List<Ride> rides, Findings findings) {
    this.map = map;
    this.line = line;
    this.rides = rides;
    this.findings = findings;
    for (Ride ride : rides) {
      called.addAll(ride.calls());
      List<String> drawn = ride.stations().stream().filter(map::has).toList();
      IntStream.range(1, drawn.size())
          .forEach(i -> hops.add(new Leap(drawn.get(i - 1), drawn.get(i), ride.listed())));
    }
  }

  /** The same network if it passes. */
  static Network mended(Network network, List<Ride> rides, Findings findings) {
    LineMap map = new LineMap(network);
    Map<String, List<Ride>> byLine = rides.stream().collect(Collectors.groupingBy(Ride::line));
    List<RideAudit> audits =
        network.lines().stream()
            .map(
                line ->
                    new RideAudit(map, line, byLine.getOrDefault(line.id(), List.of()), findings))
            .toList();
    Set<List<String>> stated = new HashSet<>();
    audits.forEach(
        audit ->
            audit.hops.forEach(
                hop ->
                    stated.addAll(
                        List.of(List.of(hop.from(), hop.to()), List.of(hop.to(), hop.from())))));
    findings.count("rides", rides.stream().filter(Ride::ordinary).count());
    findings.count("links", network.edges().size());
    findings.count("mended", 0);
    for (Edge edge : network.edges()) {
      boolean supported =
          stated.contains(List.of(edge.from(), edge.to()))
              || audits.stream().anyMatch(audit -> audit.fills(edge));
      audits.stream()
          .filter(audit -> edge.carries(audit.line.id()))
          .forEach(audit -> audit.checkLink(edge, supported));
    }
    audits.forEach(audit -> audit.rides.stream().filter(Ride::ordinary).forEach(audit::ride));
    audits.forEach(RideAudit::joinPieces);
    audits.forEach(audit -> audit.checkCalls(network.lines()));
    return audits.stream().anyMatch(audit -> audit.changed) ? map.toNetwork() : network;
  }

  /** Whether the link is between two calls of the line that both lie on one of its listed hops. */
  private boolean fills(Edge edge) {
    return edge.carries(line.id())
        && called.contains(edge.from())
        && called.contains(edge.to())
        && hops.stream().anyMatch(hop -> hop.listed() && liesOn(edge, hop, ON_THE_WAY));
  }

  /**
   * A line may run on a link that it states, or on one that another states if that is on its way.
   */
  private void checkLink(Edge edge, boolean supported) {
    boolean own =
        Stream.of(true, false)
            .anyMatch(
                listed ->
                    hops.contains(new Leap(edge.from(), edge.to(), listed))
                        || hops.contains(new Leap(edge.to(), edge.from(), listed)));
    boolean deadEnd =
        Stream.of(edge.from(), edge.to())
            .anyMatch(end -> map.neighbours(line.id(), end).size() == 1 && !called.contains(end));
    if (!own
        && (!supported
            || deadEnd
            || hops.stream().noneMatch(hop -> liesOn(edge, hop, LONGEST_LEAD)))) {
      map.unlink(line.id(), edge.from(), edge.to());
      report(
          "audit-link-removed",
          "was drawn between %s and %s, which the input does not state.",
          edge.from(),
          edge.to());
    }
  }

  private boolean liesOn(Edge edge, Leap hop, double detour) {
    double approach =
        Math.min(
            map.metres(hop.from(), edge.from()) + map.metres(edge.to(), hop.to()),
            map.metres(hop.from(), edge.to()) + map.metres(edge.from(), hop.to()));
    return approach + map.metres(edge.from(), edge.to())
        <= detour * map.metres(hop.from(), hop.to()) + SLACK;
  }

  private void ride(Ride ride) {
    List<String> calls =
        ride.stations().stream()
            .filter(
                station ->
                    map.has(station)
                        && (!ride.passed().contains(station)
                            || !map.neighbours(line.id(), station).isEmpty()))
            .toList();
    for (int i = 1; i < calls.size(); i++) {
      if (!canRide(calls.get(i - 1), calls.get(i), calls)) {
        map.link(Run.bothWays(line.id()), calls.get(i - 1), calls.get(i));
        report(
            "audit-link-added",
            "had no way from %s to %s, which its trips make.",
            calls.get(i - 1),
            calls.get(i));
      }
      if (i > 1 && map.allow(line.id(), calls.get(i - 2), calls.get(i - 1), calls.get(i))) {
        report(
            "audit-link-added",
            "did not run through %s on its way to %s, as its trips do.",
            calls.get(i - 1),
            calls.get(i));
      }
    }
    for (String station : calls) {
      if (calls.size() > 1 && !ride.passed().contains(station) && !map.calls(line.id(), station)) {
        map.setCall(line.id(), station, true);
        report("audit-call-added", "passed %s, where its trips call.", station);
      }
    }
  }

  private boolean canRide(String from, String to, List<String> calls) {
    return from.equals(to)
        || hasWay(from, to, station -> station.equals(to) || !calls.contains(station), LONGEST_LEAD)
        || hasWay(from, to, station -> true, ANOTHER_WAY);
  }

  private boolean hasWay(String from, String to, Predicate<String> passable, double detour) {
    return !Reach.shortest(
            from,
            to::equals,
            station -> map.onward(line.id(), station).filter(passable),
            map::metres,
            detour * map.metres(from, to) + SLACK)
        .isEmpty();
  }

  /**
   * However rare the trips are that join two pieces of a line, the line is not drawn without them.
   */
  private void joinPieces() {
    while (true) {
      Groups<String> pieces = new Groups<>(map.stations(line.id()));
      Set<String> on = Set.copyOf(map.stations(line.id()));
      on.forEach(
          station ->
              map.neighbours(line.id(), station).forEach(next -> pieces.join(station, next)));
      if (pieces.all().size() < 2) {
        return;
      }
      List<List<String>> bridges = new ArrayList<>();
      for (Ride ride : rides) {
        List<String> calls = ride.calls().stream().filter(map::has).toList();
        int[] joints =
            IntStream.range(0, calls.size()).filter(i -> on.contains(calls.get(i))).toArray();
        IntStream.range(1, joints.length)
            .filter(i -> !pieces.together(calls.get(joints[i - 1]), calls.get(joints[i])))
            .forEach(i -> bridges.add(calls.subList(joints[i - 1], joints[i] + 1)));
      }
      // The bridge with the shortest hops is that of a stopping train.
      Optional<List<String>> best =
          bridges.stream()
              .min(
                  Comparator.comparingDouble(
                      bridge ->
                          IntStream.range(1, bridge.size())
                              .mapToDouble(i -> map.metres(bridge.get(i - 1), bridge.get(i)))
                              .max()
                              .orElse(0)));
      if (best.isEmpty()) {
        return;
      }
      List<String> bridge = best.get();
      IntStream.range(1, bridge.size())
          .filter(i -> !bridge.get(i - 1).equals(bridge.get(i)))
          .forEach(i -> map.link(Run.bothWays(line.id()), bridge.get(i - 1), bridge.get(i)));
      report(
          "audit-link-added",
          "was in pieces, which only its rare trips from %s to %s join.",
          bridge.get(0),
          bridge.get(bridge.size() - 1));
    }
  }

  /** A station that would be left without any line keeps its calls. */
  private void checkCalls(List<Line> lines) {
    List<String> calls =
        map.stations(line.id()).stream().filter(station -> map.calls(line.id(), station)).toList();
    findings.count("calls", calls.size());
    for (String station : calls) {
      if (!called.contains(station)
          && lines.stream()
              .anyMatch(other -> !other.equals(line) && map.calls(other.id(), station))) {
        map.setCall(line.id(), station, false);
        report(
            "audit-call-removed",
            "was drawn calling at %s, which the input does not state.",
            station);
      }
    }
  }

  private void report(String code, String clause, String... stations) {
    changed = true;
    findings.count("mended", 1);
    findings.warn(
        code,
        "Line "
            + line.labelOrId()
            + " "
            + clause.formatted(Stream.of(stations).map(map::name).toArray())
            + " That is mended.");
  }
}
