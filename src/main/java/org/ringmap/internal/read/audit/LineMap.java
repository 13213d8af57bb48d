package org.ringmap.internal.read.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Exclusion;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;

/** A network whose nodes are its stations, as the audit rides on it and mends it. */
final class LineMap {
  private final Network network;
  private final Map<String, Node> nodes;
  private final Map<String, String> names;
  private final Map<Set<String>, Edge> edges = new LinkedHashMap<>();

  /** For each line and station, its runs by the neighbours that they lead to. */
  private final Map<String, Map<String, Map<String, Run>>> runs = new HashMap<>();

  LineMap(Network network) {
    this.network = network;
    nodes = network.nodesById();
    names = network.stationNames();
    for (Edge edge : network.edges()) {
      edges.put(Set.of(edge.from(), edge.to()), edge);
      edge.runs().forEach(run -> link(run, edge.from(), edge.to()));
    }
  }

  boolean has(String station) {
    return nodes.containsKey(station);
  }

  String name(String station) {
    return names.getOrDefault(station, station);
  }

  double metres(String a, String b) {
    return Distances.metres(node(a).at(), node(b).at());
  }

  /** Those that a line reaches, whether or not it calls. */
  List<String> stations(String line) {
    return runs.getOrDefault(line, Map.of()).keySet().stream()
        .filter(station -> !neighbours(line, station).isEmpty())
        .toList();
  }

  Set<String> neighbours(String line, String station) {
    return runsAt(line, station).keySet();
  }

  /** The neighbours that a train of the line can go on to. */
  Stream<String> onward(String line, String station) {
    return runsAt(line, station).entrySet().stream()
        .filter(run -> !station.equals(run.getValue().towards()))
        .map(Map.Entry::getKey);
  }

  boolean calls(String line, String station) {
    return !neighbours(line, station).isEmpty() && !node(station).notServing().contains(line);
  }

  void setCall(String line, String station, boolean calls) {
    Node node = node(station);
    List<String> passing = new ArrayList<>(node.notServing());
    passing.remove(line);
    if (!calls) {
      passing.add(line);
    }
    nodes.put(station, new Node(station, node.at(), node.station(), passing, node.exclusions()));
  }

  /** Lets a line run through a station between two neighbours, and returns whether it could not. */
  boolean allow(String line, String from, String station, String to) {
    Node node = node(station);
    List<Exclusion> kept =
        node.exclusions().stream().filter(rule -> !rule.forbids(line, from, to)).toList();
    nodes.put(station, new Node(station, node.at(), node.station(), node.notServing(), kept));
    return kept.size() < node.exclusions().size();
  }

  void link(Run run, String from, String to) {
    edges.putIfAbsent(Set.of(from, to), new Edge(from, to, List.of(run), List.of()));
    runsAt(run.line(), from).put(to, run);
    runsAt(run.line(), to).put(from, run);
  }

  void unlink(String line, String from, String to) {
    runsAt(line, from).remove(to);
    runsAt(line, to).remove(from);
  }

  /** Without the lines, stations and rules that have no track left. */
  Network toNetwork() {
    List<Edge> kept = new ArrayList<>();
    for (Edge edge : edges.values()) {
      List<Run> on =
          network.lines().stream()
              .flatMap(line -> Stream.ofNullable(runsAt(line.id(), edge.from()).get(edge.to())))
              .toList();
      if (!on.isEmpty()) {
        kept.add(new Edge(edge.from(), edge.to(), on, edge.via()));
      }
    }
    Set<String> reached = Network.endsOf(kept);
    return new Network(
        network.lines().stream().filter(line -> !stations(line.id()).isEmpty()).toList(),
        network.stations().stream().filter(station -> reached.contains(station.id())).toList(),
        nodes.values().stream()
            .filter(node -> reached.contains(node.id()))
            .map(this::swept)
            .toList(),
        kept,
        network.credits(),
        network.remarks());
  }

  private Node swept(Node node) {
    return new Node(
        node.id(),
        node.at(),
        node.station(),
        node.notServing().stream().filter(line -> !neighbours(line, node.id()).isEmpty()).toList(),
        node.exclusions().stream()
            .filter(
                rule ->
                    neighbours(rule.line(), node.id())
                        .containsAll(List.of(rule.nodeFrom(), rule.nodeTo())))
            .toList());
  }

  private Map<String, Run> runsAt(String line, String station) {
    return runs.computeIfAbsent(line, key -> new LinkedHashMap<>())
        .computeIfAbsent(station, key -> new LinkedHashMap<>());
  }

  private Node node(String id) {
    return Objects.requireNonNull(nodes.get(id));
  }
}
