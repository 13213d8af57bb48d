package org.ringmap.internal.model.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A line graph. Every node lies on an edge, every station has a node, and every line runs on an
 * edge. It may be in several parts.
 *
 * @param lines in the order of the legend
 * @param credits who published the data, for the map's credit line
 * @param remarks any that speak of a station or of track that is not here are left out
 */
public record Network(
    List<Line> lines,
    List<Station> stations,
    List<Node> nodes,
    List<Edge> edges,
    List<String> credits,
    Remarks remarks) {
  public Network {
    lines = List.copyOf(lines);
    stations = List.copyOf(stations);
    nodes = List.copyOf(nodes);
    edges = List.copyOf(edges);
    credits = List.copyOf(credits);
    remarks = remarks.about(stations, edges);
  }

  /** With no walks, and all its track open. */
  public Network(
      List<Line> lines,
      List<Station> stations,
      List<Node> nodes,
      List<Edge> edges,
      List<String> credits) {
    this(lines, stations, nodes, edges, credits, Remarks.NONE);
  }

  public Network with(Remarks others) {
    return new Network(lines, stations, nodes, edges, credits, others);
  }

  public Network withLines(List<Line> others) {
    return new Network(others, stations, nodes, edges, credits, remarks);
  }

  public Network withStations(List<Station> others) {
    return new Network(lines, others, nodes, edges, credits, remarks);
  }

  /** Like the other maps by id, it is new and in the network's order. */
  public Map<String, Node> nodesById() {
    return byId(nodes, Node::id, node -> node);
  }

  public Map<String, Station> stationsById() {
    return byId(stations, Station::id, station -> station);
  }

  public Map<String, String> stationNames() {
    return byId(stations, Station::id, Station::name);
  }

  public Map<String, LonLat> nodePositions() {
    return byId(nodes, Node::id, Node::at);
  }

  /** The stations that passengers know: all but the {@linkplain Station#isOnward onward ends}. */
  public List<Station> realStations() {
    return stations.stream().filter(station -> !station.isOnward()).toList();
  }

  /** The edges that a line runs on, in the network's order. */
  public List<Edge> edgesOf(Line line) {
    return edges.stream().filter(edge -> edge.carries(line.id())).toList();
  }

  /** The ids of the nodes that a line reaches, whether or not it stops there. */
  public Set<String> nodesOf(Line line) {
    return endsOf(edgesOf(line));
  }

  /** The edges of all lines at once, by their ids. */
  public Map<String, List<Edge>> edgesByLine() {
    Map<String, List<Edge>> byLine = new HashMap<>();
    for (Edge edge : edges) {
      edge.runs()
          .forEach(run -> byLine.computeIfAbsent(run.line(), id -> new ArrayList<>()).add(edge));
    }
    return byLine;
  }

  /** Some edges by the id of each node that they end at, in the order in which these are met. */
  public static Map<String, List<Edge>> byEnds(List<Edge> edges) {
    Map<String, List<Edge>> byEnd = new LinkedHashMap<>();
    for (Edge edge : edges) {
      byEnd.computeIfAbsent(edge.from(), id -> new ArrayList<>()).add(edge);
      byEnd.computeIfAbsent(edge.to(), id -> new ArrayList<>()).add(edge);
    }
    return byEnd;
  }

  /** The ids of the nodes at the ends of some edges. */
  public static Set<String> endsOf(List<Edge> edges) {
    return edges.stream()
        .flatMap(edge -> Stream.of(edge.from(), edge.to()))
        .collect(Collectors.toSet());
  }

  private static <T, V> Map<String, V> byId(
      List<T> things, Function<T, String> id, Function<T, V> value) {
    Map<String, V> byId = new LinkedHashMap<>();
    things.forEach(thing -> byId.put(id.apply(thing), value.apply(thing)));
    return byId;
  }
}
