package org.ringmap.internal.read.edits;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Node;

/**
 * The shortest way over track from one place to another.
 *
 * @param nodes in order; empty if there is no such way
 * @param edges between them
 */
record Way(List<String> nodes, List<Edge> edges, double metres) {
  private static final Way NONE = new Way(List.of(), List.of(), 0);

  /** Of a line, from one station to another. */
  static Way of(NetworkDraft draft, String line, String from, String to) {
    return betweenStations(draft, from, to, edge -> edge.carries(line), node -> true);
  }

  /** From one station to another, by usable edges and through passable nodes. */
  static Way betweenStations(
      NetworkDraft draft,
      String from,
      String to,
      Predicate<Edge> usable,
      Predicate<Node> passable) {
    List<String> starts = draft.nodesOf(from).stream().map(Node::id).toList();
    return between(draft, starts, node -> to.equals(node.station()), usable, passable);
  }

  /** From any of some nodes to the nearest goal, by usable edges and through passable nodes. */
  static Way between(
      NetworkDraft draft,
      List<String> starts,
      Predicate<Node> goal,
      Predicate<Edge> usable,
      Predicate<Node> passable) {
    PriorityQueue<Way> open = new PriorityQueue<>(Comparator.comparingDouble(Way::metres));
    starts.forEach(node -> open.add(new Way(List.of(node), List.of(), 0)));
    Set<String> reached = new HashSet<>();
    while (!open.isEmpty()) {
      Way way = open.remove();
      Node last = draft.node(way.nodes.get(way.edges.size()));
      if (goal.test(last) && !way.edges.isEmpty()) {
        return way;
      }
      if (reached.add(last.id()) && (way.edges.isEmpty() || passable.test(last))) {
        for (Edge edge : draft.edgesAt(last.id())) {
          Node next = draft.node(edge.other(last.id()));
          if (usable.test(edge)) {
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
