package org.ringmap.orthoradial;

import static org.ringmap.orthoradial.Darts.NONE;
import static org.ringmap.orthoradial.Darts.dart;
import static org.ringmap.orthoradial.Darts.direction;
import static org.ringmap.orthoradial.Darts.tail;
import static org.ringmap.orthoradial.Darts.turn;

import java.util.Arrays;

/**
 * Labels essential cycles, each in time linear in its length. One breadth-first tree from the
 * reference edge holds an elementary path to every cycle: the one to its earliest vertex.
 *
 * <p>The paper starts each path at the head of the reference edge, and counts turning back as -2.
 * But the outer face is on that edge's left, so a path that leaves backwards along it has in effect
 * come down onto it and turned right: the reversed reference edge has label +2.
 */
final class Labeling {
  private final int[] rank;
  private final int[] treeDart;
  private final int[] treeLabel;

  Labeling(DartGraph graph) {
    rank = new int[graph.vertexCount()];
    treeDart = new int[graph.vertexCount()];
    treeLabel = new int[graph.vertexCount()];
    Arrays.fill(rank, NONE);
    IntList queue = new IntList();
    reach(graph, graph.reference(), 0, queue);
    reach(graph, graph.twin(graph.reference()), 2, queue);
    for (int i = 0; i < queue.size(); i++) {
      int vertex = queue.get(i);
      for (int turn = -1; turn <= 1; turn++) {
        reach(graph, dart(vertex, treeLabel[vertex] + turn), treeLabel[vertex] + turn, queue);
      }
    }
  }

  private void reach(DartGraph graph, int dart, int label, IntList queue) {
    int head = graph.head(dart);
    if (head != NONE && rank[head] == NONE) {
      rank[head] = queue.size();
      treeDart[head] = dart;
      treeLabel[head] = label;
      queue.add(head);
    }
  }

  /** Whether a simple essential cycle has the outer face, and so the tree's path, on its left. */
  boolean isClockwise(int[] cycle) {
    int entry = entry(cycle);
    int out = cycle[entry];
    int in = cycle[Math.floorMod(entry - 1, cycle.length)];
    // Both are quarter turns clockwise from the edge by which the cycle arrives.
    int toPath = (direction(treeDart[tail(out)]) - direction(in)) & 3;
    int toOut = turn(in, out) + 2;
    return toPath < toOut;
  }

  /** The labels of a clockwise essential cycle, or of the central face's boundary. */
  int[] labels(int[] cycle) {
    int entry = entry(cycle);
    int previous = treeDart[tail(cycle[entry])];
    int label = treeLabel[tail(cycle[entry])];
    int[] labels = new int[cycle.length];
    for (int step = 0; step < cycle.length; step++) {
      int i = (entry + step) % cycle.length;
      label += turn(previous, cycle[i]);
      labels[i] = label;
      previous = cycle[i];
    }
    return labels;
  }

  /** Whether a simple cycle of rotation 0 is clockwise, with a positive and no negative label. */
  boolean isDecreasing(int[] cycle) {
    if (!isClockwise(cycle)) {
      return false;
    }
    boolean positive = false;
    for (int label : labels(cycle)) {
      if (label < 0) {
        return false;
      }
      positive |= label > 0;
    }
    return positive;
  }

  /**
   * A dart with the central face on its right and label 0, or {@code NONE}. Where that face is also
   * the outer one there are no labels, and any of its darts that points right will do.
   */
  int centralDartWithLabelZero(Faces faces) {
    int[] boundary = faces.boundary(faces.central());
    int[] labels =
        faces.central() == Faces.OUTER
            ? Arrays.stream(boundary).map(Darts::direction).toArray()
            : labels(boundary);
    for (int i = 0; i < boundary.length; i++) {
      if (labels[i] == 0) {
        return boundary[i];
      }
    }
    return NONE;
  }

  /** The index of the dart whose tail the tree reaches first. */
  private int entry(int[] cycle) {
    int entry = 0;
    for (int i = 1; i < cycle.length; i++) {
      if (rank[tail(cycle[i])] < rank[tail(cycle[entry])]) {
        entry = i;
      }
    }
    return entry;
  }
}
