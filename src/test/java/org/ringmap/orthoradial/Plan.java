package org.ringmap.orthoradial;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A graph under construction for tests. It shares no logic with the code under test. */
final class Plan {
  private final List<DirectedEdge[]> out = new ArrayList<>();
  private int referenceFrom;

  /** A cycle on the vertices 0, 1, ... whose edges point as these labels say. */
  static Plan cycle(int... labels) {
    Plan plan = new Plan();
    plan.addCycle(labels);
    return plan;
  }

  static Plan of(Representation representation) {
    Plan plan = new Plan();
    for (int i = 0; i < representation.vertexCount(); i++) {
      plan.addVertex();
    }
    representation.edges().forEach(edge -> plan.connect(edge.from(), edge.to(), edge.direction()));
    return plan.referenceFrom(representation.reference().from());
  }

  Plan copy() {
    Plan copy = new Plan();
    out.forEach(edges -> copy.out.add(edges.clone()));
    return copy.referenceFrom(referenceFrom);
  }

  /** Makes the edge that points right from a vertex the reference edge. At first that is 0. */
  Plan referenceFrom(int vertex) {
    referenceFrom = vertex;
    return this;
  }

  DirectedEdge reference() {
    return edge(referenceFrom, Direction.RIGHT);
  }

  int size() {
    return out.size();
  }

  int addVertex() {
    out.add(new DirectedEdge[4]);
    return out.size() - 1;
  }

  /** Adds a cycle of new vertices, and returns the first. */
  int addCycle(int... labels) {
    int first = addVertex();
    addPath(first, first, labels);
    return first;
  }

  /** Joins two vertices by edges that point as these labels say. */
  void addPath(int from, int to, int... labels) {
    int end = from;
    for (int i = 0; i < labels.length - 1; i++) {
      end = extend(end, labels[i]);
    }
    connect(end, to, Direction.ofLabel(labels[labels.length - 1]));
  }

  /** Adds a path of new vertices, and returns its end. */
  int extend(int from, int... labels) {
    int end = from;
    for (int label : labels) {
      int next = addVertex();
      connect(end, next, Direction.ofLabel(label));
      end = next;
    }
    return end;
  }

  void connect(int from, int to, Direction direction) {
    if (edge(from, direction) != null || edge(to, direction.opposite()) != null) {
      throw new IllegalStateException("no room from " + from + " to " + to);
    }
    put(new DirectedEdge(from, to, direction));
  }

  int subdivide(DirectedEdge edge) {
    int middle = addVertex();
    put(new DirectedEdge(edge.from(), middle, edge.direction()));
    put(new DirectedEdge(middle, edge.to(), edge.direction()));
    return middle;
  }

  @SuppressWarnings("EnumOrdinal")
  private void put(DirectedEdge edge) {
    out.get(edge.from())[edge.direction().ordinal()] = edge;
    out.get(edge.to())[edge.direction().opposite().ordinal()] = edge.reversed();
  }

  @SuppressWarnings("EnumOrdinal")
  @Nullable DirectedEdge edge(int from, Direction direction) {
    return out.get(from)[direction.ordinal()];
  }

  List<DirectedEdge> edgesFrom(int vertex) {
    List<DirectedEdge> edges = new ArrayList<>();
    for (DirectedEdge edge : out.get(vertex)) {
      if (edge != null) {
        edges.add(edge);
      }
    }
    return edges;
  }

  /** The boundary of the face on an edge's right, starting with that edge. */
  List<DirectedEdge> face(DirectedEdge first) {
    List<DirectedEdge> boundary = new ArrayList<>();
    DirectedEdge edge = first;
    do {
      boundary.add(edge);
      DirectedEdge next = null;
      for (int turn = 1; next == null; turn--) {
        next = edge(edge.to(), edge.direction().turned(turn));
      }
      edge = next;
    } while (!edge.equals(first));
    return boundary;
  }

  static int turn(Direction in, Direction out) {
    int turn = 1;
    while (in.turned(turn) != out) {
      turn--;
    }
    return turn;
  }

  static int rotation(List<DirectedEdge> cycle) {
    int rotation = 0;
    for (int i = 0; i < cycle.size(); i++) {
      rotation += turn(cycle.get(i).direction(), cycle.get((i + 1) % cycle.size()).direction());
    }
    return rotation;
  }

  static List<DirectedEdge> reversed(List<DirectedEdge> walk) {
    List<DirectedEdge> reversed = new ArrayList<>();
    walk.forEach(edge -> reversed.add(0, edge.reversed()));
    return reversed;
  }

  /** Gives about half of the edges backwards, as a caller may. */
  Representation build() {
    Representation.Builder builder = Representation.builder();
    out.forEach(edges -> builder.addVertex());
    for (int vertex = 0; vertex < size(); vertex++) {
      for (DirectedEdge edge : edgesFrom(vertex)) {
        if (edge.direction() == Direction.RIGHT || edge.direction() == Direction.DOWN) {
          DirectedEdge given = vertex % 2 == 0 ? edge : edge.reversed();
          builder.addEdge(given.from(), given.to(), given.direction());
        }
      }
    }
    return builder.build(referenceFrom, reference().to());
  }
}
