package org.ringmap.internal.layout.incremental;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ringmap.internal.layout.centre.Loop;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.network.Run;

/** Finds the circles of an earlier layout in a graph that is drawn over it. */
public final class KeptRings {
  /** A crossing lies on a span's chord, and so a little inside its ring, in spacings. */
  private static final double OFF_RING = 0.03;

  private KeptRings() {}

  /**
   * Those that are still whole, each as a clockwise loop.
   *
   * @param graph the inherited graph, planarized
   */
  public static List<Loop> of(InheritedGraph inherited, PlaneGraph graph, Layout earlier) {
    Set<String> circles = LayoutFigures.onCircles(earlier);
    Set<Double> radii = new TreeSet<>();
    for (TrackPiece piece : TrackPiece.of(earlier)) {
      List<Run> runs = earlier.tracks().get(piece.track()).runs();
      if (piece.isArc() && runs.stream().anyMatch(run -> circles.contains(run.line()))) {
        radii.add(piece.from().radius());
      }
    }
    List<Loop> loops = new ArrayList<>();
    for (double radius : radii) {
      List<Integer> darts = round(clockwise(inherited, graph, radius), graph);
      if (!darts.isEmpty() && loops.stream().noneMatch(l -> l.darts().contains(darts.get(0)))) {
        loops.add(new Loop(darts, List.of(), 1));
      }
    }
    return loops;
  }

  /** By its tail, each dart of old track that runs clockwise at a radius. */
  private static SortedMap<Integer, Integer> clockwise(
      InheritedGraph inherited, PlaneGraph graph, double radius) {
    SortedMap<Integer, Integer> onward = new TreeMap<>();
    for (int dart = 0; dart < 2 * graph.spans().size(); dart++) {
      Point from = graph.at(graph.tail(dart));
      Point to = graph.at(graph.head(dart));
      if (inherited.isOld(graph.span(dart))
          && Math.abs(from.length() - radius) < OFF_RING
          && Math.abs(to.length() - radius) < OFF_RING
          && to.minus(from).unit().cross(from.unit()) > Math.sqrt(0.5)) {
        onward.put(graph.tail(dart), dart);
      }
    }
    return onward;
  }

  /** Empty if there is a gap. */
  private static List<Integer> round(SortedMap<Integer, Integer> onward, PlaneGraph graph) {
    List<Integer> darts = new ArrayList<>();
    Integer dart = onward.isEmpty() ? null : onward.get(onward.firstKey());
    while (dart != null && darts.size() < onward.size()) {
      darts.add(dart);
      dart = onward.get(graph.head(dart));
      if (darts.get(0).equals(dart)) {
        return darts;
      }
    }
    return List.of();
  }
}
