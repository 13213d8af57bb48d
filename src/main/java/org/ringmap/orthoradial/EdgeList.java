package org.ringmap.orthoradial;

import static org.ringmap.orthoradial.Darts.dart;
import static org.ringmap.orthoradial.Darts.direction;
import static org.ringmap.orthoradial.Darts.tail;

import java.util.Arrays;
import org.ringmap.orthoradial.MalformedGraphException.Fault;

/** The edges as a caller gave them, and the checks that turn them into a {@link DartGraph}. */
final class EdgeList {
  private final IntList darts = new IntList();
  private final IntList heads = new IntList();
  private int vertexCount;

  int addVertex() {
    return vertexCount++;
  }

  int addEdge(int from, int to, Direction direction) {
    requireVertex(from);
    requireVertex(to);
    darts.add(dart(from, direction.label()));
    heads.add(to);
    return darts.size() - 1;
  }

  int[] darts() {
    return darts.toArray();
  }

  /** Checks that the graph is well-formed, and only then its angles. */
  DartGraph toGraph(int referenceFrom, int referenceTo) {
    requireReference(referenceFrom, referenceTo);
    requireConnected(referenceFrom);
    DartGraph graph = new DartGraph(vertexCount);
    for (int edge = 0; edge < darts.size(); edge++) {
      int dart = darts.get(edge);
      requireRoom(graph, dart);
      requireRoom(graph, twin(edge));
      graph.connect(tail(dart), direction(dart), heads.get(edge));
    }
    graph.setReference(dart(referenceFrom, Darts.RIGHT));
    return graph;
  }

  private int twin(int edge) {
    return dart(heads.get(edge), direction(darts.get(edge)) + 2);
  }

  private void requireVertex(int vertex) {
    if (vertex < 0 || vertex >= vertexCount) {
      throw new MalformedGraphException(
          Fault.UNKNOWN_VERTEX, vertex, "vertex " + vertex + " has not been added");
    }
  }

  private void requireReference(int from, int to) {
    boolean joined = false;
    for (int edge = 0; edge < darts.size(); edge++) {
      boolean forwards = tail(darts.get(edge)) == from && heads.get(edge) == to;
      boolean backwards = tail(darts.get(edge)) == to && heads.get(edge) == from;
      if ((forwards && direction(darts.get(edge)) == Darts.RIGHT)
          || (backwards && direction(darts.get(edge)) == Darts.LEFT)) {
        return;
      }
      joined |= forwards || backwards;
    }
    String reference = "the reference edge from " + from + " to " + to;
    throw joined
        ? new MalformedGraphException(
            Fault.REFERENCE_NOT_RIGHT, from, reference + " does not point right")
        : new MalformedGraphException(
            Fault.REFERENCE_MISSING, from, reference + " has not been added");
  }

  private void requireConnected(int start) {
    int[] parents = new int[vertexCount];
    Arrays.setAll(parents, vertex -> vertex);
    for (int edge = 0; edge < darts.size(); edge++) {
      int root = root(parents, tail(darts.get(edge)));
      parents[root(parents, heads.get(edge))] = root;
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      if (root(parents, vertex) != root(parents, start)) {
        throw new MalformedGraphException(
            Fault.DISCONNECTED, vertex, "no path joins vertex " + vertex + " to vertex " + start);
      }
    }
  }

  private static int root(int[] parents, int vertex) {
    int root = vertex;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  private static void requireRoom(DartGraph graph, int dart) {
    if (graph.has(dart)) {
      throw new LocalConditionException(
          LocalConditionException.Condition.ANGLES,
          "two edges point " + Direction.ofLabel(direction(dart)) + " from vertex " + tail(dart),
          tail(dart));
    }
  }
}
