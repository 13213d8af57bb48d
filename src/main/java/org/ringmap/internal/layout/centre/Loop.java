package org.ringmap.internal.layout.centre;

import java.util.ArrayList;
import java.util.List;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.model.geometry.Point;

/**
 * A simple cycle that some lines run all the way round, each alone or one after another.
 *
 * @param darts in order
 * @param lines the indexes of those lines
 * @param share the greatest part of any one of these lines that the loop makes up
 */
public record Loop(List<Integer> darts, List<Integer> lines, double share) {
  public Loop {
    darts = List.copyOf(darts);
    lines = List.copyOf(lines);
  }

  /**
   * Up to 1, for a whole ring line or a loop that many lines share. The loop at the end of one line
   * has little.
   */
  public double prominence() {
    return Math.min(1, share + 0.25 * (lines.size() - 1));
  }

  Loop reversed() {
    List<Integer> back = new ArrayList<>();
    for (int i = darts.size() - 1; i >= 0; i--) {
      back.add(darts.get(i) ^ 1);
    }
    return new Loop(back, lines, share);
  }

  /** The sum of the angles that it covers about a centre: a whole turn if it encloses it. */
  double winding(PlaneGraph graph, Centre centre) {
    return darts.stream().mapToDouble(dart -> centre.sweep(graph, dart)).sum();
  }

  Point middle(PlaneGraph graph) {
    double x = darts.stream().mapToDouble(d -> graph.at(graph.tail(d)).x()).average().orElseThrow();
    double y = darts.stream().mapToDouble(d -> graph.at(graph.tail(d)).y()).average().orElseThrow();
    return new Point(x, y);
  }
}
