package org.ringmap.internal.read.edits;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Node;

/**
 * The shortest way of a line from one station to another.
 *
 * @param nodes in order; empty if there is no such way
 * @param edges between them
 */
record Way(List<String> nodes, List<Edge> edges, double metres) {
  private static final Way NONE = new Way(List.of(), List.of(), 0);

  static Way of(NetworkDraft draft, String line, String from, String to) {
    PriorityQueue<Way> open = new PriorityQueue<>(Comparator.comparingDouble(Way::metres));
    draft.nodesOf(from).forEach(node -> open.add(new Way(List.of(node.id()), List.of(), 0)));
    Set<String> reached = new HashSet<>();
    while (!open.isEmpty()) {
      Way way = open.remove();
      Node last = draft.node(way.nodes.get(way.edges.size()));
      if (to.equals(last.station()) && !way.edges.isEmpty()) {
        return way;
      }
      if (reached.add(last.id())) {
        for (Edge edge : draft.edgesAt(last.id())) {
          Node next = draft.node(edge.other(last.id()));
          if (edge.carries(line)) {
            open.add(
                new Way(
                    Stream.concat(way.nodes.stream(), Stream.of(next.id())).toList(),
                    Stream.concat(way.edges.stream(), Stream.of(edge)).toList(),
                    way.metres + Distances.metres(last.at(), next.at())));
          }
        }
      }
    }
    return NONE;
  }
}
