package org.ringmap.orthoradial;

import static org.ringmap.orthoradial.Darts.NONE;
import static org.ringmap.orthoradial.Darts.turn;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The paper's depth-first search, which turns as far left as it can without a negative search
 * label. If its start has the least label of the outermost decreasing cycle, it finds that cycle.
 * One instance serves many searches, between which the graph may change.
 */
final class LeftFirstSearch {
  private final DartGraph graph;
  private int[] path = new int[0];
  private int[] lastVisit = new int[0];
  private int searches;
  private long steps;

  LeftFirstSearch(DartGraph graph) {
    this.graph = graph;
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
      lastVisit[graph.head(in)] = searches;
      int out = firstOpenDart(in, Math.max(leftmost, -label));
      if (out != NONE) {
        path[++depth] = out;
        label += turn(in, out);
        leftmost = -1;
        steps++;
      } else if (depth > 0) {
        int undone = turn(path[--depth], in);
        label -= undone;
        leftmost = undone + 1;
      } else {
        return null;
      }
    }
    return label + turn(path[depth], start) == 0 ? Arrays.copyOf(path, depth + 1) : null;
  }

  /** The number of searches so far. */
  int searches() {
    return searches;
  }

  /** The number of edges that all searches so far have walked. */
  long steps() {
    return steps;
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
