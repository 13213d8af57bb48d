package org.ringmap.internal.export.changes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ringmap.internal.export.changes.Changes.Link;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Station;

/** A line as its passengers meet it: where it calls, and which stop follows which. */
record LineCalls(Line line, List<Station> stops, List<Link> links) {
  static List<LineCalls> of(Network network) {
    Map<String, Station> stations = network.stationsById();
    Map<String, Integer> numbers = new HashMap<>();
    network.nodes().forEach(node -> numbers.put(node.id(), numbers.size()));
    Map<String, List<Edge>> edges = network.edgesByLine();
    List<LineCalls> calls = new ArrayList<>();
    for (Line line : network.lines()) {
      Map<String, List<String>> neighbours = new HashMap<>();
      for (Edge edge : edges.getOrDefault(line.id(), List.of())) {
        neighbours.computeIfAbsent(edge.from(), id -> new ArrayList<>()).add(edge.to());
        neighbours.computeIfAbsent(edge.to(), id -> new ArrayList<>()).add(edge.from());
      }
      Map<String, Station> stops = new LinkedHashMap<>();
      for (Node node :
          neighbours.keySet().stream()
              .map(numbers::get)
              .sorted()
              .map(network.nodes()::get)
              .toList()) {
        if (node.station() != null && !node.notServing().contains(line.id())) {
          stops.put(node.id(), stations.get(node.station()));
        }
      }
      List<Station> distinct = stops.values().stream().distinct().toList();
      calls.add(new LineCalls(line, distinct, links(stops, neighbours)));
    }
    return calls;
  }

  private static List<Link> links(
      Map<String, Station> stopsByNode, Map<String, List<String>> neighbours) {
    Set<Link> links = new LinkedHashSet<>();
    stopsByNode.forEach(
        (start, from) -> {
          Set<String> seen = new HashSet<>(List.of(start));
          Deque<String> open = new ArrayDeque<>(seen);
          while (!open.isEmpty()) {
            for (String next : neighbours.getOrDefault(open.pop(), List.of())) {
              Station to = stopsByNode.getOrDefault(next, from);
              if (to.equals(from) && seen.add(next)) {
                open.push(next);
              } else if (!to.equals(from) && !links.contains(new Link(to, from))) {
                links.add(new Link(from, to));
              }
            }
          }
        });
    return List.copyOf(links);
  }
}
