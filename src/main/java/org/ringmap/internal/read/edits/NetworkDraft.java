package org.ringmap.internal.read.edits;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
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
import org.ringmap.internal.model.network.Signage;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.model.network.Walk;
import org.ringmap.internal.support.diagnostics.Findings;

/** A network while it is being edited. After {@link #sweep()} it is a sound one again. */
final class NetworkDraft {
  private final Map<String, Line> lines = new LinkedHashMap<>();
  private final Map<String, Station> stations;
  private final Map<String, Node> nodes;
  private final List<Edge> edges;
  private final List<String> credits;
  private final List<Walk> walks;
  private final Map<String, Status> lineStatuses;
  private final List<Section> sections;
  private final Findings findings;

  NetworkDraft(Network network, Findings findings) {
    network.lines().forEach(line -> lines.put(line.id(), line));
    stations = network.stationsById();
    nodes = network.nodesById();
    this.edges = new ArrayList<>(network.edges());
    this.credits = network.credits();
    this.findings = findings;
    walks = new ArrayList<>(network.remarks().walks());
    lineStatuses = new HashMap<>(network.remarks().lines());
    sections = new ArrayList<>(network.remarks().sections());
  }

  Network toNetwork() {
    return new Network(
        List.copyOf(lines.values()),
        List.copyOf(stations.values()),
        List.copyOf(nodes.values()),
        edges,
        credits,
        new Remarks(walks, lineStatuses, sections));
  }

  Set<String> lineIds() {
    return lines.keySet();
  }

  Set<String> stationIds() {
    return stations.keySet();
  }

  Set<String> nodeIds() {
    return nodes.keySet();
  }

  Line line(String id) {
    return requireNonNull(lines.get(id));
  }

  Node node(String id) {
    return requireNonNull(nodes.get(id));
  }

  String lineName(String id) {
    return line(id).labelOrId();
  }

  Signage signage(String id) {
    return requireNonNull(stations.get(id)).signage();
  }

  String stationName(String id) {
    return requireNonNull(stations.get(id)).name();
  }

  List<Node> nodesOf(String station) {
    return nodes.values().stream().filter(node -> station.equals(node.station())).toList();
  }

  LonLat positionOf(String station) {
    return Distances.middle(nodesOf(station).stream().map(Node::at).toList());
  }

  double metres(String station, String other) {
    return Distances.metres(positionOf(station), positionOf(other));
  }

  List<Walk> walks() {
    return walks;
  }

  boolean hasStatuses() {
    return !lineStatuses.isEmpty() || !sections.isEmpty();
  }

  Status status(String line) {
    return lineStatuses.getOrDefault(line, Status.OPEN);
  }

  Status status(String line, Edge edge) {
    return sections.stream()
        .filter(section -> section.isOf(line, edge.from(), edge.to()))
        .map(Section::status)
        .findFirst()
        .orElse(status(line));
  }

  void setStatus(String line, Status status) {
    lineStatuses.put(line, status);
    lineStatuses.remove(line, Status.OPEN);
  }

  void setStatus(String line, Edge edge, Status status) {
    sections.removeIf(section -> section.isOf(line, edge.from(), edge.to()));
    if (!status.equals(status(line))) {
      sections.add(new Section(line, edge.from(), edge.to(), status));
    }
  }

  /** Adds track in place of other track, whose lines keep their status. */
  void addFor(Edge former, Edge edge) {
    add(edge);
    edge.runs().forEach(run -> setStatus(run.line(), edge, status(run.line(), former)));
  }

  /** Puts a node on an edge. */
  void subdivide(Edge edge, String middle) {
    Edge chord = new Edge(edge.from(), edge.to(), edge.runs(), List.of());
    remove(edge);
    for (String end : List.of(edge.from(), edge.to())) {
      addFor(edge, withEnd(chord, end, middle));
      repoint(edge.other(end), end, middle, line -> true);
    }
  }

  /** Replaces the run of its line on an edge. */
  void put(Edge edge, Run run) {
    setRuns(
        edge, edge.runs().stream().map(old -> old.line().equals(run.line()) ? run : old).toList());
  }

  List<Edge> edgesAt(String node) {
    return edges.stream().filter(edge -> edge.endsAt(node)).toList();
  }

  List<Edge> edgesOf(String line) {
    return edges.stream().filter(edge -> edge.carries(line)).toList();
  }

  /** The nodes to which a line runs from this one. */
  List<String> neighbours(String node, String line) {
    return edgesAt(node).stream().filter(e -> e.carries(line)).map(e -> e.other(node)).toList();
  }

  Set<String> linesAt(String node) {
    Set<String> found = new LinkedHashSet<>();
    edgesAt(node).forEach(edge -> edge.runs().forEach(run -> found.add(run.line())));
    return found;
  }

  Set<String> linesCallingAt(Node node) {
    Set<String> found = node.station() == null ? new LinkedHashSet<>() : linesAt(node.id());
    node.notServing().forEach(found::remove);
    return found;
  }

  Set<String> linesCallingAt(String station) {
    Set<String> found = new LinkedHashSet<>();
    nodesOf(station).forEach(node -> found.addAll(linesCallingAt(node)));
    return found;
  }

  void put(Line line) {
    lines.put(line.id(), line);
  }

  void put(Station station) {
    stations.put(station.id(), station);
  }

  void put(Node node) {
    nodes.put(node.id(), node);
  }

  /** Gives a node to a station, or to none, and says which of its lines call there. */
  void assign(Node node, @Nullable String station, Set<String> calling) {
    List<String> passing =
        linesAt(node.id()).stream().filter(id -> station != null && !calling.contains(id)).toList();
    put(new Node(node.id(), node.at(), station, passing, node.exclusions()));
  }

  /** Moves all the nodes of a station alike. The surveyed track no longer leads there. */
  void move(String station, LonLat to) {
    LonLat from = positionOf(station);
    for (Node node : nodesOf(station)) {
      LonLat at =
          new LonLat(
              Distances.rounded(Distances.wrap(to.lon() + node.at().lon() - from.lon())),
              Distances.rounded(to.lat() + node.at().lat() - from.lat()));
      put(new Node(node.id(), at, station, node.notServing(), node.exclusions()));
      for (Edge edge : edgesAt(node.id())) {
        edges.set(edges.indexOf(edge), new Edge(edge.from(), edge.to(), edge.runs(), List.of()));
      }
    }
  }

  void setExclusions(String id, List<Exclusion> exclusions) {
    Node node = node(id);
    put(new Node(id, node.at(), node.station(), node.notServing(), exclusions));
  }

  /** Adds track, to the edge that its ends have already if there is one. */
  void add(Edge edge) {
    Edge existing = between(edge.from(), edge.to());
    if (existing == null) {
      edges.add(edge);
      return;
    }
    List<Run> runs = new ArrayList<>(existing.runs());
    runs.addAll(edge.runs());
    setRuns(existing, Run.eachOnce(runs));
  }

  void remove(Edge edge) {
    edges.remove(edge);
  }

  void removeRuns(Edge edge, Predicate<String> line) {
    setRuns(edge, edge.runs().stream().filter(run -> !line.test(run.line())).toList());
  }

  @Nullable Edge between(String a, String b) {
    return edgesAt(a).stream().filter(edge -> edge.other(a).equals(b)).findFirst().orElse(null);
  }

  /** Tells a node's exclusions that some lines now leave it for another neighbour. */
  void repoint(String node, String former, String current, Predicate<String> line) {
    List<Exclusion> exclusions = new ArrayList<>();
    for (Exclusion old : node(node).exclusions()) {
      boolean moved = line.test(old.line());
      exclusions.add(
          new Exclusion(
              old.line(),
              moved && old.nodeFrom().equals(former) ? current : old.nodeFrom(),
              moved && old.nodeTo().equals(former) ? current : old.nodeTo()));
    }
    setExclusions(node, exclusions);
  }

  /** Removes, and reports, whatever an edit has left without track. */
  void sweep() {
    Map<String, Set<String>> linesByNode = new HashMap<>();
    Set<String> running = new HashSet<>();
    for (Edge edge : edges) {
      for (Run run : edge.runs()) {
        linesByNode.computeIfAbsent(edge.from(), id -> new HashSet<>()).add(run.line());
        linesByNode.computeIfAbsent(edge.to(), id -> new HashSet<>()).add(run.line());
        running.add(run.line());
      }
    }
    nodes.keySet().retainAll(linesByNode.keySet());
    nodes.replaceAll((id, node) -> swept(node, linesByNode.getOrDefault(id, Set.of())));
    Set<String> placed = new HashSet<>();
    nodes.values().stream().map(Node::station).filter(Objects::nonNull).forEach(placed::add);
    for (String id : List.copyOf(stationIds())) {
      if (!placed.contains(id)) {
        findings.dropped("station-left-by-edit", stationName(id) + " has no line after the edits.");
        stations.remove(id);
      }
    }
    for (String id : List.copyOf(lineIds())) {
      if (!running.contains(id)) {
        findings.dropped(
            "line-left-by-edit", "Line " + lineName(id) + " has no track after the edits.");
        lines.remove(id);
      }
    }
  }

  /** The same track with one of its ends at another node. */
  static Edge withEnd(Edge edge, String former, String current) {
    List<Run> runs =
        edge.runs().stream()
            .map(run -> former.equals(run.towards()) ? new Run(run.line(), current) : run)
            .toList();
    return edge.from().equals(former)
        ? new Edge(current, edge.to(), runs, edge.via())
        : new Edge(edge.from(), current, runs, edge.via());
  }

  /** The id itself if it is free, or else with the first free number after it. */
  static String unusedId(String id, Set<String> taken) {
    String free = id;
    for (int number = 2; taken.contains(free); number++) {
      free = id + "-" + number;
    }
    return free;
  }

  private void setRuns(Edge edge, List<Run> runs) {
    if (runs.isEmpty()) {
      edges.remove(edge);
    } else {
      edges.set(edges.indexOf(edge), new Edge(edge.from(), edge.to(), runs, edge.via()));
    }
  }

  private Node swept(Node node, Set<String> present) {
    List<Exclusion> exclusions = new ArrayList<>();
    for (Exclusion exclusion : node.exclusions()) {
      List<String> ends = List.of(exclusion.nodeFrom(), exclusion.nodeTo());
      if (!exclusion.nodeFrom().equals(exclusion.nodeTo())
          && !exclusions.contains(exclusion)
          && neighbours(node.id(), exclusion.line()).containsAll(ends)) {
        exclusions.add(exclusion);
      }
    }
    List<String> passing = node.notServing().stream().filter(present::contains).toList();
    return new Node(node.id(), node.at(), node.station(), passing, exclusions);
  }
}
