package org.ringmap.orthoradial;

import static org.ringmap.orthoradial.Darts.NONE;

import java.util.Arrays;

/** A directed graph with no upper capacities, in which every arc must carry at least one unit. */
final class FlowNetwork {
  private final int nodeCount;
  private final IntList tails = new IntList();
  private final IntList heads = new IntList();

  FlowNetwork(int nodeCount) {
    this.nodeCount = nodeCount;
  }

  /** Adds an arc. Arcs are numbered from 0 in this order. */
  void addArc(int tail, int head) {
    tails.add(tail);
    heads.add(head);
  }

  /**
   * A feasible circulation, in linear time. Each arc gets one unit. Then every surplus is sent
   * along a tree to the root of its component, and every deficit is met along a tree from it.
   *
   * @throws IllegalStateException if there is none, which is when an arc lies on no cycle
   */
  long[] circulation() {
    long[] flow = new long[tails.size()];
    long[] surplus = new long[nodeCount];
    long[] deficit = new long[nodeCount];
    for (int arc = 0; arc < flow.length; arc++) {
      flow[arc] = 1;
      surplus[heads.get(arc)]++;
      surplus[tails.get(arc)]--;
    }
    for (int node = 0; node < nodeCount; node++) {
      deficit[node] = Math.max(0, -surplus[node]);
      surplus[node] += deficit[node];
    }
    int[] rootsAgainstArcs = route(heads, tails, surplus, flow);
    int[] rootsAlongArcs = route(tails, heads, deficit, flow);
    for (int arc = 0; arc < flow.length; arc++) {
      if (rootsAlongArcs[tails.get(arc)] != rootsAlongArcs[heads.get(arc)]
          || rootsAgainstArcs[tails.get(arc)] != rootsAgainstArcs[heads.get(arc)]) {
        throw new IllegalStateException("arc " + arc + " joins parts that no cycle joins");
      }
    }
    return flow;
  }

  /**
   * Grows breadth-first trees that cross arcs from their near to their far end, and adds each
   * node's amount to the arcs between it and its root. Returns the root of each node.
   */
  private int[] route(IntList near, IntList far, long[] amounts, long[] flow) {
    int[] firstArc = new int[nodeCount];
    int[] nextArc = new int[flow.length];
    Arrays.fill(firstArc, NONE);
    for (int arc = 0; arc < flow.length; arc++) {
      nextArc[arc] = firstArc[near.get(arc)];
      firstArc[near.get(arc)] = arc;
    }
    int[] roots = new int[nodeCount];
    Arrays.fill(roots, NONE);
    IntList treeArcs = new IntList();
    IntList queue = new IntList();
    int served = 0;
    for (int root = 0; root < nodeCount; root++) {
      if (roots[root] == NONE) {
        roots[root] = root;
        queue.add(root);
      }
      while (served < queue.size()) {
        for (int arc = firstArc[queue.get(served++)]; arc != NONE; arc = nextArc[arc]) {
          if (roots[far.get(arc)] == NONE) {
            roots[far.get(arc)] = root;
            queue.add(far.get(arc));
            treeArcs.add(arc);
          }
        }
      }
    }
    while (treeArcs.size() > 0) {
      int arc = treeArcs.removeLast();
      flow[arc] += amounts[far.get(arc)];
      amounts[near.get(arc)] += amounts[far.get(arc)];
    }
    return roots;
  }
}
