package org.ringmap.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Exclusion;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Remarks;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Section;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.model.network.Walk;
import org.ringmap.internal.read.common.Ids;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.Nearby;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.common.Signages;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * Adds one network to another. A station of the second that has a like name and lies near one of
 * the first, or lies on top of it, becomes an interchange with it.
 */
final class NetworkUnion {
  private static final double LIKE_NAME = 400;
  private static final double SAME_SPOT = 50;

  private record Match(Node node, Node target, double distance) {}

  private final Findings findings;
  private final Set<Station> barred;
  private final Map<String, Line> lines = new LinkedHashMap<>();
  private final Map<String, Station> stations;
  private final Map<String, Node> nodes;
  private final Map<Set<String>, Edge> edges = new LinkedHashMap<>();

  // What the ids of the second network become.
  private final Map<String, String> lineIds = new HashMap<>();
  private final Map<String, String> stationIds = new HashMap<>();
  private final Map<String, String> nodeIds = new HashMap<>();

  private NetworkUnion(Network first, Set<Station> barred, Findings findings) {
    this.barred = barred;
    this.findings = findings;
    first.lines().forEach(line -> lines.put(line.id(), line));
    stations = first.stationsById();
    nodes = first.nodesById();
    first.edges().forEach(edge -> edges.put(Set.of(edge.from(), edge.to()), edge));
  }

  /** Takes the stations that an input denies step-free access, and adds those that they become. */
  static Network of(Network first, Network second, Set<Station> barred, Findings findings) {
    NetworkUnion union = new NetworkUnion(first, barred, findings);
    union.matchStations(first, second);
    union.nameTheRest(second);
    second.lines().forEach(line -> union.addLine(line, first, second));
    second.nodes().forEach(union::addNode);
    second.edges().forEach(union::addEdge);
    return new Network(
        List.copyOf(union.lines.values()),
        List.copyOf(union.stations.values()),
        List.copyOf(union.nodes.values()),
        List.copyOf(union.edges.values()),
        Stream.concat(first.credits().stream(), second.credits().stream()).distinct().toList(),
        union.remarks(first.remarks(), second.remarks()));
  }

  private Remarks remarks(Remarks first, Remarks second) {
    List<Walk> walks = new ArrayList<>(first.walks());
    for (Walk own : second.walks()) {
      Walk walk =
          new Walk(
              stationIds.getOrDefault(own.from(), ""),
              stationIds.getOrDefault(own.to(), ""),
              own.minutes());
      if (walks.stream().noneMatch(known -> known.joins(walk.from(), walk.to()))) {
        walks.add(walk);
      }
    }
    Map<String, Status> statuses = new HashMap<>(first.lines());
    second.lines().forEach((id, status) -> statuses.put(line(id), status));
    return new Remarks(
        walks,
        statuses,
        Stream.concat(
                first.sections().stream(),
                second.sections().stream()
                    .map(
                        own ->
                            new Section(
                                line(own.line()), node(own.from()), node(own.to()), own.status())))
            .toList());
  }

  /** No two nodes take the same target, so every link of the second network stays a link. */
  private void matchStations(Network first, Network second) {
    Map<String, String> names = second.stationNames();
    Plane plane = new Plane(first.nodes().get(0).at());
    Function<Node, Envelope> place = node -> new Envelope(plane.project(node.at()));
    Nearby<Node> nearby =
        new Nearby<>(first.nodes().stream().filter(node -> node.station() != null).toList(), place);
    List<Match> matches = new ArrayList<>();
    for (Node node : second.nodes()) {
      String name = names.get(node.station());
      if (name == null) {
        continue;
      }
      for (Node target : nearby.around(place.apply(node), LIKE_NAME)) {
        double distance = Distances.metres(node.at(), target.at());
        if (distance <= (alike(name, stationOf(target).name()) ? LIKE_NAME : SAME_SPOT)) {
          matches.add(new Match(node, target, distance));
        }
      }
    }
    matches.sort(Comparator.comparingDouble(Match::distance));
    Set<String> taken = new HashSet<>();
    for (Match match : matches) {
      String own = Objects.requireNonNull(match.node().station());
      if (!stationIds.containsKey(own) && taken.add(stationOf(match.target()).id())) {
        join(match, own, Objects.requireNonNull(names.get(own)));
      }
    }
  }

  private void join(Match match, String own, String name) {
    Station station = stationOf(match.target());
    nodeIds.put(match.node().id(), match.target().id());
    stationIds.put(own, station.id());
    List<String> names = Stream.concat(parts(station.name()), parts(name)).toList();
    put(new Station(station.id(), Names.join(names), station.signage()), barred.contains(station));
    findings.merged(
        "shared-interchange",
        station.name()
            + " and "
            + name
            + " of another input, "
            + Math.round(match.distance())
            + " m apart, are one station.");
  }

  private void nameTheRest(Network second) {
    Set<String> takenStations = new HashSet<>(stations.keySet());
    for (Station station : second.stations()) {
      String id = stationIds.computeIfAbsent(station.id(), own -> Ids.unique(own, takenStations));
      Station first = stations.get(id);
      boolean denied = barred.contains(station) || barred.contains(first);
      put(
          first == null
              ? new Station(id, station.name(), station.signage())
              : new Station(
                  id,
                  first.name(),
                  Signages.join(List.of(first.signage(), station.signage()), denied)),
          denied);
    }
    Set<String> takenNodes = new HashSet<>(nodes.keySet());
    second
        .nodes()
        .forEach(node -> nodeIds.computeIfAbsent(node.id(), own -> Ids.unique(own, takenNodes)));
  }

  private void put(Station station, boolean denied) {
    stations.put(station.id(), station);
    if (denied) {
      barred.add(station);
    }
  }

  /** Lines of one label that share a link are one line that both inputs have. */
  private void addLine(Line line, Network first, Network second) {
    Set<Set<String>> links =
        second.edgesOf(line).stream()
            .map(edge -> Set.of(node(edge.from()), node(edge.to())))
            .collect(Collectors.toSet());
    for (Line other : first.lines()) {
      if (!line.label().isEmpty()
          && line.label().equalsIgnoreCase(other.label())
          && first.edgesOf(other).stream()
              .anyMatch(edge -> links.contains(Set.of(edge.from(), edge.to())))) {
        lineIds.put(line.id(), other.id());
        findings.merged("same-line", "Line " + line.label() + " is in two inputs.");
        return;
      }
    }
    String id = Ids.unique(line.id(), new HashSet<>(lines.keySet()));
    lineIds.put(line.id(), id);
    lines.put(
        id, new Line(id, line.label(), line.name(), line.color(), line.mode(), line.textColor()));
  }

  private void addNode(Node node) {
    String id = node(node.id());
    Node base =
        nodes.getOrDefault(
            id, new Node(id, node.at(), stationIds.get(node.station()), List.of(), List.of()));
    Stream<Exclusion> exclusions =
        node.exclusions().stream()
            .map(e -> new Exclusion(line(e.line()), node(e.nodeFrom()), node(e.nodeTo())));
    nodes.put(
        id,
        new Node(
            id,
            base.at(),
            base.station(),
            Stream.concat(base.notServing().stream(), node.notServing().stream().map(this::line))
                .distinct()
                .toList(),
            Stream.concat(base.exclusions().stream(), exclusions).distinct().toList()));
  }

  private void addEdge(Edge edge) {
    String from = node(edge.from());
    String to = node(edge.to());
    Edge base = edges.getOrDefault(Set.of(from, to), new Edge(from, to, List.of(), edge.via()));
    Map<String, Run> runs = new LinkedHashMap<>();
    base.runs().forEach(run -> runs.put(run.line(), run));
    for (Run run : edge.runs()) {
      String towards = run.towards();
      runs.putIfAbsent(
          line(run.line()), new Run(line(run.line()), towards == null ? null : node(towards)));
    }
    edges.put(
        Set.of(from, to), new Edge(base.from(), base.to(), List.copyOf(runs.values()), base.via()));
  }

  private static boolean alike(String a, String b) {
    return parts(a).anyMatch(first -> parts(b).anyMatch(second -> Names.alike(first, second)));
  }

  private static Stream<String> parts(String name) {
    return Pattern.compile(" / ").splitAsStream(name);
  }

  private Station stationOf(Node node) {
    return Objects.requireNonNull(stations.get(node.station()));
  }

  private String node(String own) {
    return nodeIds.getOrDefault(own, own);
  }

  private String line(String own) {
    return lineIds.getOrDefault(own, own);
  }
}
