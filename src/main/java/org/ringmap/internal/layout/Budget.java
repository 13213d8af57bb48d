package org.ringmap.internal.layout;

import java.util.stream.IntStream;
import org.ringmap.internal.topology.PlaneGraph;

/**
 * The work that a search may do. It is counted in drawings, never in seconds, so that every machine
 * finds the same layout.
 *
 * @param junctions the vertices that are not plain, which tell how much there is to improve
 */
record Budget(double drawings, int junctions) {

  static final int MOST_CENTRES = 48;

  /** A larger network has more to improve, but each of its drawings takes longer. */
  static Budget of(PlaneGraph graph, Effort effort) {
    int junctions =
        (int)
            IntStream.range(0, graph.vertices().size())
                .filter(v -> graph.darts(v).size() != 2)
                .count();
    double useful = 60 + 35.0 * junctions;
    double affordable =
        Math.max(
            900 - 7.0 * junctions,
            Math.min(
                350 + graph.vertices().size() / 2.0, 7e6 / (1 + (double) junctions * junctions)));
    return new Budget(effort.share() * Math.min(useful, affordable), junctions);
  }

  /** How many centres are drafted. */
  int centres() {
    return (int) Math.max(2, Math.min(MOST_CENTRES, Math.min(drawings / 14, 10 + drawings / 40)));
  }

  /**
   * A first draft tells little of what a centre can become, so as many go on as the work allows.
   */
  int finalists() {
    return (int) Math.max(3, Math.min(10, drawings / (junctions + 10)));
  }

  boolean isAmple() {
    return drawings > 1000;
  }
}
