package org.ringmap.orthoradial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Valid representations of any size. Public because the benchmark's generated code names it. */
public enum Family {
  /** The typical case: a random spanning tree of a polar grid, and a fifth of its other edges. */
  GRID,
  /**
   * One cycle with a step up and many steps down. Hard for the two-phase form: one port fails on
   * every step, and each of these tests goes all the way round.
   */
  STAIRCASE,
  /**
   * Rungs that run round the centre from a spine to an overhanging wall. Hard for binary search:
   * each rung ends in a port whose first candidate fails, with the rest of the spine as candidates.
   * Hard for the validity test too, as many searches walk all the rungs below their start.
   */
  LADDER;

  /** The member with about this many vertices. */
  Representation of(int vertices) {
    return switch (this) {
      case GRID -> grid(vertices);
      case STAIRCASE -> staircase(vertices);
      case LADDER -> ladder(vertices);
    };
  }

  private static Representation grid(int vertices) {
    int spokes = (int) Math.round(Math.sqrt(2.0 * vertices));
    int size = vertices / spokes * spokes;
    Plan plan = new Plan();
    List<DirectedEdge> edges = new ArrayList<>();
    int[] parents = new int[size];
    for (int v = 0; v < size; v++) {
      parents[v] = plan.addVertex();
      edges.add(new DirectedEdge(v, v - v % spokes + (v + 1) % spokes, Direction.RIGHT));
      if (v + spokes < size) {
        edges.add(new DirectedEdge(v, v + spokes, Direction.DOWN));
      }
    }
    // The first edge, on the outermost ring, stays first: it is the reference edge.
    Random random = new Random(vertices);
    Collections.shuffle(edges.subList(1, edges.size()), random);
    for (DirectedEdge edge : edges) {
      int from = root(parents, edge.from());
      int to = root(parents, edge.to());
      if (from != to || random.nextInt(5) == 0) {
        parents[from] = to;
        plan.connect(edge.from(), edge.to(), edge.direction());
      }
    }
    return plan.build();
  }

  private static int root(int[] parents, int vertex) {
    int root = vertex;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  private static Representation staircase(int vertices) {
    int[] labels = new int[vertices / 2 * 2];
    for (int i = 1; i < labels.length; i += 2) {
      labels[i] = i == labels.length - 1 ? -1 : 1;
    }
    return Plan.cycle(labels).build();
  }

  private static Representation ladder(int vertices) {
    Plan plan = Plan.cycle(0, 0);
    int spine = 0;
    int wall = 1;
    for (int rung = 0; rung < vertices / 3 - 1; rung++) {
      spine = plan.extend(spine, 1);
      int nextWall = plan.extend(spine, 0);
      plan.addPath(nextWall, wall, 0, -1);
      wall = nextWall;
    }
    int innermost = plan.extend(spine, 1);
    plan.addPath(innermost, innermost, 0);
    return plan.build();
  }
}
