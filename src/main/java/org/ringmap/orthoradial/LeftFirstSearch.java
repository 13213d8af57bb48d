package org.ringmap.orthoradial;

import static org.ringmap.orthoradial.Darts.NONE;
import static org.ringmap.orthoradial.Darts.turn;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The paper's depth-first search, which turns as far left as it can without a negative search
 * label. If its start has the least label of the outermost decreasing cycle C, it finds C. One
 * instance serves many searches, between which the graph may change.
 *
 * <p>The paper's proof shows more: such a search never retreats along C, and leaves it only for
 * dead ends outside it. So this one gives up as soon as it does something else. That leaves the
 * worst case as it is, but on a mesh a search ends after crossing the graph once, not covering it.
 */
final class LeftFirstSearch {
  private final DartGraph graph;
  private final BitSet neverDeadEnds;
  private final int[] labelLimits;
  private int[] path = new int[0];
  private int[] lastVisit = new int[0];
  private int searches;

  private LeftFirstSearch(DartGraph graph, BitSet neverDeadEnds, int[] labelLimits) {
    this.graph = graph;
    this.neverDeadEnds = neverDeadEnds;
    this.labelLimits = labelLimits;
  }

  /**
   * For a graph that stays as it is. No vertex of the central face is outside C. And a path from C
   * to the outer face is an elementary path backwards, so it tells the true label of the start:
   * that is negative if the search label exceeds the label along the outer face.
   */
  static LeftFirstSearch in(DartGraph graph) {
    Faces faces = new Faces(graph);
    BitSet central = new BitSet();
    for (int dart : faces.boundary(faces.central())) {
      central.set(Darts.tail(dart));
    }
    int[] labelLimits = new int[graph.dartLimit()];
    Arrays.fill(labelLimits, Integer.MAX_VALUE);
    int label = 0;
    for (int dart : faces.boundary(Faces.OUTER)) {
      labelLimits[graph.twin(dart)] = label;
      labelLimits[dart] = label - 2;
      label += turn(dart, graph.next(dart));
    }
    return new LeftFirstSearch(graph, central, labelLimits);
  }

  /**
   * For a graph that is being augmented, given vertices on cycles whose labels are all 0. C does
   * not touch such a ring, and a dead end could only climb to one with label -1.
   */
  static LeftFirstSearch between(DartGraph graph, BitSet rings) {
    return new LeftFirstSearch(graph, rings, new int[0]);
  }

  /**
   * The candidate cycle that begins with a dart, if the search comes back and the cycle is
   * essential. The caller must check that it is decreasing: it may run anticlockwise, or its true
   * labels may be lower than the search labels.
   */
  int @Nullable [] essentialCycleFrom(int start) {
    beginSearch();
    int goal = Darts.tail(start);
    int depth = 0;
    int label = 0;
    int leftmost = -1;
    path[0] = start;
    while (graph.head(path[depth]) != goal) {
      int in = path[depth];
      if (in < labelLimits.length && label > labelLimits[in]) {
        return null;
      }
      lastVisit[graph.head(in)] = searches;
      int out = firstOpenDart(in, Math.max(leftmost, -label));
      if (out != NONE) {
        path[++depth] = out;
        label += turn(in, out);
        leftmost = -1;
      } else if (depth == 0 || neverDeadEnds.get(graph.head(in))) {
        return null;
      } else {
        int undone = turn(path[--depth], in);
        label -= undone;
        leftmost = undone + 1;
      }
    }
    return label + turn(path[depth], start) == 0 ? Arrays.copyOf(path, depth + 1) : null;
  }

  /** The number of searches so far. */
  int searches() {
    return searches;
  }

  private int firstOpenDart(int in, int leftmost) {
    for (int turn = leftmost; turn <= 1; turn++) {
      int out = graph.after(in, turn);
      if (graph.has(out) && lastVisit[graph.head(out)] != searches) {
        return out;
      }
    }
    return NONE;
  }

  private void beginSearch() {
    if (path.length < graph.vertexCount()) {
      path = new int[2 * graph.vertexCount()];
      lastVisit = new int[path.length];
    }
    searches++;
  }
}
