package org.ringmap.internal.read.frame;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Exclusion;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Remarks;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Section;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * Cuts a network to an area. Where track leaves it, a stub runs to an {@linkplain Station#isOnward
 * onward end} that is named after the destinations of its lines.
 */
public final class Framing {
  /** A stub is this long at least, or half its link, so that it has a direction. */
  private static final double SHORTEST_STUB_METRES = 400;

  /** The edge of the area is looked for in this many steps along a link. */
  private static final int STEPS = 50;

  private final Network whole;
  private final MapArea area;
  private final Map<String, Node> nodes;
  private final Map<String, List<Edge>> edgesAt;
  private final Map<String, String> names;
  private final Set<String> inside = new HashSet<>();

  /** The lines that call inside. */
  private final Set<String> lines = new HashSet<>();

  private Framing(Network whole, MapArea area) {
    this.whole = whole;
    this.area = area;
    nodes = whole.nodesById();
    names = whole.stationNames();
    edgesAt = Network.byEnds(whole.edges());
  }

  /**
   * Fails as a usage error if fewer than two stations lie inside.
   *
   * @param towards the word before an arrow's destinations
   */
  public static Network cut(Network whole, MapArea area, String towards, Findings findings) {
    Framing framing = new Framing(whole, area);
    framing.findInside();
    Network part = framing.part(towards);
    Set<String> kept = part.stations().stream().map(Station::id).collect(Collectors.toSet());
    for (Station station : whole.stations()) {
      if (!kept.contains(station.id())) {
        findings.dropped("station-outside-area", station.name() + " lies outside the area.");
      }
    }
    for (Line line : whole.lines()) {
      if (!framing.lines.contains(line.id())) {

        findings.dropped(
            "line-outside-area", "Line " + line.labelOrId() + " has no stop in the area.");
      }
    }
    findings.settle(doubt -> !kept.containsAll(doubt.stations()));
    return part;
  }

  private void findInside() {
    Set<String> stations = new HashSet<>();
    for (Node node : whole.nodes()) {
      if (area.contains(node.at())) {
        inside.add(node.id());
        Optional.ofNullable(node.station()).ifPresent(stations::add);
      }
    }
    if (stations.size() < 2) {
      throw nearlyEmpty(stations.size());
    }
    for (Node node : whole.nodes()) {
      if (stations.contains(node.station())) {
        inside.add(node.id());
        edgesAt(node.id())
            .forEach(
                edge ->
                    edge.runs().stream()
                        .map(Run::line)
                        .filter(line -> !node.notServing().contains(line))
                        .forEach(lines::add));
      }
    }
    // Track that strays outside and returns without reaching a station there has not left the map.
    for (Node node : whole.nodes()) {
      if (node.station() == null && !inside.contains(node.id())) {
        Set<String> stray = new HashSet<>();
        if (reachesNoStation(node, stray)) {
          inside.addAll(stray);
        }
      }
    }
  }

  private boolean reachesNoStation(Node node, Set<String> seen) {
    if (inside.contains(node.id()) || !seen.add(node.id())) {
      return true;
    }
    return node.station() == null
        && edgesAt(node.id()).stream()
            .allMatch(edge -> reachesNoStation(node(edge.other(node.id())), seen));
  }

  private Failure nearlyEmpty(int stations) {
    DoubleSummaryStatistics lats =
        whole.nodes().stream().mapToDouble(node -> node.at().lat()).summaryStatistics();
    DoubleSummaryStatistics lons =
        whole.nodes().stream().mapToDouble(node -> node.at().lon()).summaryStatistics();
    return Failure.usage(
        String.format(
            Locale.ROOT,
            "the area %s has %s in it. The network lies within %.3f,%.3f,%.3f,%.3f (south, west, north, east).",
            area,
            stations == 0 ? "no station" : "only one station",
            lats.getMin(),
            lons.getMin(),
            lats.getMax(),
            lons.getMax()));
  }

  private Network part(String towards) {
    List<Edge> edges = new ArrayList<>();
    List<Node> ends = new ArrayList<>();
    List<Station> onward = new ArrayList<>();
    List<Section> sections = new ArrayList<>(whole.remarks().sections());
    for (Edge edge : whole.edges()) {
      List<Run> runs = edge.runs().stream().filter(run -> lines.contains(run.line())).toList();
      String from = inside.contains(edge.from()) ? edge.from() : edge.to();
      String beyond = edge.other(from);
      if (runs.isEmpty() || !inside.contains(from)) {
        continue;
      }
      if (inside.contains(beyond)) {
        edges.add(new Edge(edge.from(), edge.to(), runs, edge.via()));
        continue;
      }
      String end = endId(from, beyond);
      Set<String> destinations = new LinkedHashSet<>();
      List<Run> stub = new ArrayList<>();
      for (Run run : runs) {
        destinations.addAll(destinations(run.line(), from, beyond));
        stub.add(beyond.equals(run.towards()) ? new Run(run.line(), end) : run);
        Status status = whole.remarks().ofRun(run.line(), from, beyond);
        if (!status.equals(whole.remarks().ofLine(run.line()))) {
          sections.add(new Section(run.line(), from, end, status));
        }
      }
      edges.add(new Edge(from, end, stub, List.of()));
      ends.add(new Node(end, exit(node(from).at(), node(beyond).at()), end, List.of(), List.of()));
      onward.add(
          Station.onward(
              end, towards, destinations.isEmpty() ? "…" : String.join(", ", destinations)));
    }
    Set<String> reached = Network.endsOf(edges);
    List<Node> kept =
        whole.nodes().stream()
            .filter(node -> reached.contains(node.id()))
            .map(this::repointed)
            .toList();
    Set<@Nullable String> stations =
        kept.stream().map(Node::station).collect(Collectors.toCollection(HashSet::new));
    return new Network(
        whole.lines().stream().filter(line -> lines.contains(line.id())).toList(),
        Stream.concat(
                whole.stations().stream().filter(each -> stations.contains(each.id())),
                onward.stream())
            .toList(),
        Stream.concat(kept.stream(), ends.stream()).toList(),
        edges,
        whole.credits(),
        new Remarks(whole.remarks().walks(), whole.remarks().lines(), sections));
  }

  private Node repointed(Node node) {
    UnaryOperator<String> neighbour = id -> inside.contains(id) ? id : endId(node.id(), id);
    return new Node(
        node.id(),
        node.at(),
        node.station(),
        node.notServing().stream().filter(lines::contains).toList(),
        node.exclusions().stream()
            .filter(exclusion -> lines.contains(exclusion.line()))
            .map(
                e ->
                    new Exclusion(
                        e.line(), neighbour.apply(e.nodeFrom()), neighbour.apply(e.nodeTo())))
            .toList());
  }

  /** A line's termini beyond a link. One that only loops there is known by its farthest stop. */
  private List<String> destinations(String line, String from, String beyond) {
    List<Node> stops = new ArrayList<>();
    List<Node> termini = new ArrayList<>();
    follow(line, from, beyond, new HashSet<>(List.of(from)), stops, termini);
    if (termini.isEmpty()) {
      stops.stream()
          .max(
              Comparator.comparing((Node stop) -> !inside.contains(stop.id()))
                  .thenComparingDouble(stop -> Distances.metres(node(from).at(), stop.at())))
          .ifPresent(termini::add);
    }
    return termini.stream()
        .map(end -> requireNonNull(names.get(end.station())).split(" / ", 2)[0])
        .toList();
  }

  private void follow(
      String line, String from, String to, Set<String> seen, List<Node> stops, List<Node> termini) {
    Node node = node(to);
    List<String> onward =
        edgesAt(to).stream()
            .filter(edge -> edge.carries(line))
            .map(edge -> edge.other(to))
            .filter(next -> !next.equals(from))
            .filter(next -> node.exclusions().stream().noneMatch(e -> e.forbids(line, from, next)))
            .toList();
    seen.add(to);
    if (node.station() != null && !node.notServing().contains(line)) {
      stops.add(node);
      if (onward.isEmpty()) {
        termini.add(node);
      }
    }
    for (String next : onward) {
      if (!seen.contains(next)) {
        follow(line, to, next, seen, stops, termini);
      }
    }
  }

  /** The last place inside on the straight way from one node to the other. */
  private LonLat exit(LonLat from, LonLat to) {
    double share = Math.min(0.5, SHORTEST_STUB_METRES / Distances.metres(from, to));
    while (share < 1 - 2.0 / STEPS && area.contains(along(from, to, share + 1.0 / STEPS))) {
      share += 1.0 / STEPS;
    }
    return along(from, to, share);
  }

  private static LonLat along(LonLat from, LonLat to, double share) {
    return new LonLat(
        Distances.rounded(
            Distances.wrap(from.lon() + share * Distances.wrap(to.lon() - from.lon()))),
        Distances.rounded(from.lat() + share * (to.lat() - from.lat())));
  }

  private static String endId(String from, String beyond) {
    return Station.ONWARD + from + ">" + beyond;
  }

  private Node node(String id) {
    return requireNonNull(nodes.get(id));
  }

  private List<Edge> edgesAt(String node) {
    return edgesAt.getOrDefault(node, List.of());
  }
}
