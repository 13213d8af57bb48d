package org.ringmap.orthoradial;

import static org.ringmap.orthoradial.Darts.NONE;
import static org.ringmap.orthoradial.Darts.dart;
import static org.ringmap.orthoradial.Darts.turn;

import java.util.function.Consumer;

/**
 * A left turn of a regular face whose next two turns are right turns.
 *
 * @param vertex the paper's u
 * @param direction that of the edge into u, and so of the new edge uz that resolves the port
 * @param firstCandidate the dart after the two right turns
 */
record Port(int vertex, int direction, int firstCandidate) {

  /**
   * Removes the concave angles at some vertices of a normalized graph. One that is no port yet
   * waits for the next left turn of its face, which is handled first.
   *
   * @param resolver adds an edge at the port that it is given
   */
  static void resolveAll(DartGraph graph, int[] vertices, Consumer<Port> resolver) {
    IntList waiting = new IntList();
    for (int vertex : vertices) {
      waiting.add(vertex);
      while (waiting.size() > 0) {
        int corner = waiting.removeLast();
        int out = dartAfterLeftTurn(graph, corner);
        if (out == NONE) {
          continue;
        }
        int stop = walkToLeftTurnOrCandidate(graph, out);
        if (dartAfterLeftTurn(graph, Darts.tail(stop)) == stop) {
          waiting.add(corner);
          waiting.add(Darts.tail(stop));
        } else {
          resolver.accept(new Port(corner, (Darts.direction(out) + 1) & 3, stop));
        }
      }
    }
  }

  /** The vertices at which the face on a dart's right turns left. */
  static int[] concaveCorners(DartGraph graph, int faceDart) {
    IntList corners = new IntList();
    for (int dart : graph.face(faceDart)) {
      if (turn(dart, graph.next(dart)) < 0) {
        corners.add(graph.head(dart));
      }
    }
    return corners.toArray();
  }

  /** The dart by which a face leaves the concave angle at a vertex. There is at most one. */
  private static int dartAfterLeftTurn(DartGraph graph, int vertex) {
    for (int direction = 0; direction < 4; direction++) {
      if (graph.has(dart(vertex, direction))
          && !graph.has(dart(vertex, direction + 1))
          && !graph.has(dart(vertex, direction + 2))) {
        return dart(vertex, direction);
      }
    }
    return NONE;
  }

  private static int walkToLeftTurnOrCandidate(DartGraph graph, int first) {
    int dart = first;
    int rotation = 0;
    int turn = 0;
    while (turn >= 0 && rotation < 2) {
      int next = graph.next(dart);
      turn = turn(dart, next);
      rotation += turn;
      dart = next;
    }
    return dart;
  }

  boolean isHorizontal() {
    return Darts.isHorizontal(direction);
  }

  /** The dart uz, once it has been added. */
  int newDart() {
    return dart(vertex, direction);
  }

  /** The darts of the face that have rotation 2 from the port, in the face's order. */
  int[] candidates(DartGraph graph) {
    IntList candidates = new IntList();
    int end = dart(vertex, direction - 1);
    int rotation = 2;
    int dart = firstCandidate;
    while (dart != end) {
      if (rotation == 2) {
        candidates.add(dart);
      }
      int next = graph.next(dart);
      rotation += turn(dart, next);
      dart = next;
    }
    return candidates.toArray();
  }

  /** The paper's augmentation: adds an edge to a new vertex z on a candidate. */
  void augment(DartGraph graph, int candidate) {
    graph.connect(vertex, direction, graph.subdivide(candidate));
  }

  /** Takes back the latest change to the graph, an augmentation with this candidate. */
  void undoAugment(DartGraph graph, int candidate) {
    graph.disconnect(newDart());
    graph.unsubdivide(candidate);
  }
}
