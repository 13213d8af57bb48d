package org.ringmap.internal.read.edits;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Exclusion;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.StationMatching;
import org.ringmap.internal.model.network.Walk;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * Adds an edition's network to that of all editions so far, so that one layout has room for each.
 * Track that they share stays one track, even where only one of them has a station on it.
 */
final class EditionUnion {
  /** Two junctions this near are one. */
  private static final double SAME_JUNCTION_METRES = 100;

  /** A link follows track that is there already if that is at most so many times as long. */
  private static final double MOST_DETOUR = 1.6;

  private final NetworkDraft union;
  private final Network edition;
  private final NetworkDraft own;

  /** From the edition's ids to those of the union. */
  private final Map<String, String> lines = new HashMap<>();

  private final Map<String, String> stations = new HashMap<>();
  private final Map<String, String> nodes = new HashMap<>();

  /** The edition's nodes that the union lacked. */
  private final Set<String> added = new LinkedHashSet<>();

  private EditionUnion(Network sofar, Network edition) {
    union = new NetworkDraft(sofar, new Findings());
    own = new NetworkDraft(edition, new Findings());
    this.edition = edition;
  }

  /** All that the first network has keeps its id. */
  static Network of(Network sofar, Network edition) {
    EditionUnion joining = new EditionUnion(sofar, edition);
    Map<String, Set<String>> calling = new HashMap<>();
    sofar.nodes().forEach(node -> calling.put(node.id(), joining.union.linesCallingAt(node)));
    edition.lines().forEach(joining::add);
    StationMatching matching = StationMatching.between(sofar, edition);
    edition.stations().forEach(station -> joining.add(station, matching.before(station.id())));
    edition.nodes().forEach(joining::add);
    joining.added.forEach(joining::putOnSharedTrack);
    edition.edges().forEach(joining::add);
    joining.addCalls(calling);
    edition.remarks().walks().forEach(joining::add);
    joining.union.sweep();
    return joining.union.toNetwork();
  }

  private void add(Line line) {
    String id =
        union.lineIds().stream()
            .filter(other -> !lines.containsValue(other))
            .filter(other -> other.equals(line.id()) || isNamesake(union.line(other), line))
            .min(Comparator.comparing(other -> !other.equals(line.id())))
            .orElse(null);
    if (id == null) {
      id = NetworkDraft.unusedId(line.id(), union.lineIds());
      union.put(new Line(id, line.label(), line.name(), line.color(), line.mode()));
      union.setStatus(id, own.status(line.id()));
    }
    lines.put(line.id(), id);
  }

  private static boolean isNamesake(Line one, Line other) {
    return !one.label().isEmpty()
        && one.label().equals(other.label())
        && one.mode() == other.mode();
  }

  /** A station takes the longest of its names, so that there is room for each. */
  private void add(Station station, @Nullable String known) {
    String id = known != null ? known : NetworkDraft.unusedId(station.id(), union.stationIds());
    stations.put(station.id(), id);
    boolean longerName = known == null || station.name().length() > union.stationName(id).length();
    boolean moreBelow =
        known == null
            || station.signage().underName().length() > union.signage(id).underName().length();
    union.put(
        new Station(
            id,
            longerName ? station.name() : union.stationName(id),
            moreBelow ? station.signage() : union.signage(id)));
  }

  private void add(Node node) {
    String station = node.station() == null ? null : stations.get(node.station());
    ToDoubleFunction<Node> metres = other -> Distances.metres(node.at(), other.at());
    Optional<Node> known =
        union.nodeIds().stream()
            .map(union::node)
            .filter(other -> Objects.equals(station, other.station()))
            .filter(other -> station != null || metres.applyAsDouble(other) <= SAME_JUNCTION_METRES)
            .filter(other -> !nodes.containsValue(other.id()))
            .min(Comparator.comparingDouble(metres));
    String id =
        known.map(Node::id).orElseGet(() -> NetworkDraft.unusedId(node.id(), union.nodeIds()));
    nodes.put(node.id(), id);
    if (known.isEmpty()) {
      added.add(node.id());
      union.put(new Node(id, node.at(), station, List.of(), List.of()));
    }
  }

  /** Where a line has new nodes between two that it links directly in the union, they go there. */
  private void putOnSharedTrack(String start) {
    for (String line : own.linesAt(start)) {
      List<String> sides = own.neighbours(start, line);
      if (sides.size() == 2 && union.edgesAt(node(start)).isEmpty()) {
        String from = firstOnTrack(line, start, sides.get(0));
        String to = firstOnTrack(line, start, sides.get(1));
        Edge shared = from == null || to == null ? null : union.between(node(from), node(to));
        if (shared != null
            && from != null
            && to != null
            && own.between(from, to) == null
            && shared.carries(line(line))) {
          union.subdivide(shared, node(start));
        }
      }
    }
  }

  /**
   * The first node that way along a line which has track in the union; null at a fork or an end.
   */
  private @Nullable String firstOnTrack(String line, String start, String next) {
    String last = start;
    String here = next;
    while (union.edgesAt(node(here)).isEmpty()) {
      List<String> onward = new ArrayList<>(own.neighbours(here, line));
      onward.remove(last);
      if (onward.size() != 1 || here.equals(start)) {
        return null;
      }
      last = here;
      here = onward.get(0);
    }
    return here;
  }

  private void add(Edge edge) {
    String from = node(edge.from());
    String to = node(edge.to());
    Set<String> ownNodes = Set.copyOf(nodes.values());
    Way way =
        Way.between(
            union,
            List.of(from),
            node -> node.id().equals(to),
            any -> true,
            node -> !ownNodes.contains(node.id()));
    double straight = Distances.metres(union.node(from).at(), union.node(to).at());
    boolean follows =
        !way.edges().isEmpty()
            && union.between(from, to) == null
            && (way.metres() <= MOST_DETOUR * straight
                || edge.runs().stream()
                    .anyMatch(
                        run -> way.edges().stream().allMatch(e -> e.carries(line(run.line())))));
    List<String> path = follows ? way.nodes() : List.of(from, to);
    for (int i = 1; i < path.size(); i++) {
      for (Run run : edge.runs()) {
        Edge known = union.between(path.get(i - 1), path.get(i));
        String line = line(run.line());
        if (known == null || !known.carries(line)) {
          Edge piece =
              new Edge(
                  path.get(i - 1),
                  path.get(i),
                  List.of(Run.bothWays(line)),
                  follows ? List.of() : edge.via());
          union.add(piece);
          union.setStatus(line, piece, own.status(run.line(), edge));
        }
      }
    }
  }

  /**
   * A line calls wherever it does in any edition, and keeps the turns that it lacks in this one.
   */
  private void addCalls(Map<String, Set<String>> calling) {
    for (Node node : edition.nodes()) {
      Set<String> here = calling.computeIfAbsent(node(node.id()), id -> new HashSet<>());
      own.linesCallingAt(node).forEach(line -> here.add(line(line)));
      List<Exclusion> exclusions = new ArrayList<>(union.node(node(node.id())).exclusions());
      node.exclusions().stream()
          .filter(e -> exclusions.stream().noneMatch(old -> old.line().equals(line(e.line()))))
          .map(e -> new Exclusion(line(e.line()), node(e.nodeFrom()), node(e.nodeTo())))
          .toList()
          .forEach(exclusions::add);
      union.setExclusions(node(node.id()), exclusions);
    }
    calling.forEach((id, here) -> union.assign(union.node(id), union.node(id).station(), here));
  }

  private void add(Walk walk) {
    String from = requireNonNull(stations.get(walk.from()));
    String to = requireNonNull(stations.get(walk.to()));
    if (union.walks().stream().noneMatch(known -> known.joins(from, to))) {
      union.walks().add(new Walk(from, to, walk.minutes()));
    }
  }

  private String node(String ownId) {
    return nodes.getOrDefault(ownId, ownId);
  }

  private String line(String ownId) {
    return lines.getOrDefault(ownId, ownId);
  }
}
