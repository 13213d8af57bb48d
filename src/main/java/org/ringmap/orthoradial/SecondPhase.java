package org.ringmap.orthoradial;

import static org.ringmap.orthoradial.Darts.dart;

import java.util.function.Consumer;

/**
 * The second phase of the paper's augmentation step. It puts the candidates that failed on
 * rectangles, so that none is tested again. For a port u that points right:
 *
 * <pre>
 *             t2 ── t3
 *   f2        │     t4 ──────────── t5   on the first candidate
 *             │   f1
 *             │     b2 ── b3
 *   u ── r2   │     │     b4 ────── b5   on the last candidate that failed
 *        r3 ─ r4 ── r5 ──────────── z
 * </pre>
 */
final class SecondPhase {
  private SecondPhase() {}

  /**
   * Runs the three steps for a port whose edge uz has just been added.
   *
   * @param onRing whether uz closed a horizontal cycle, so that R may not step down
   * @param firstPhase resolves a port with no second phase
   */
  static void apply(
      DartGraph graph, Port port, int lastFailing, boolean onRing, Consumer<Port> firstPhase) {
    int ahead = port.direction();
    int z = graph.head(port.newDart());
    graph.disconnect(port.newDart());
    int r2 = graph.extend(port.vertex(), ahead);
    int r3 = graph.extend(r2, onRing ? ahead : ahead + 1);
    int r4 = graph.extend(r3, ahead);
    int r5 = graph.extend(r4, ahead);
    graph.connect(r5, ahead, z);
    addArch(graph, r4, ahead, port.firstCandidate());
    addArch(graph, r5, ahead, lastFailing);

    // T and B lie on cascading cycles, between which there is no room for an increasing one.
    int[] cornersOfF1 = Port.concaveCorners(graph, dart(r4, ahead - 1));
    Port.resolveAll(graph, cornersOfF1, inner -> inner.augment(graph, untested(graph, inner)));

    int[] cornersOfF2 = Port.concaveCorners(graph, dart(r4, ahead + 2));
    Port.resolveAll(graph, cornersOfF2, firstPhase);
  }

  /** Adds T or B: up, ahead, down, and ahead to a new vertex on a candidate. */
  private static void addArch(DartGraph graph, int foot, int ahead, int candidate) {
    int second = graph.extend(foot, ahead - 1);
    int third = graph.extend(second, ahead);
    int fourth = graph.extend(third, ahead + 1);
    graph.connect(fourth, ahead, graph.subdivide(candidate));
  }

  /** The candidate that is known to make no decreasing cycle. */
  private static int untested(DartGraph graph, Port port) {
    if (!port.isHorizontal()) {
      return port.firstCandidate();
    }
    int[] candidates = port.candidates(graph);
    return candidates[candidates.length - 1];
  }
}
