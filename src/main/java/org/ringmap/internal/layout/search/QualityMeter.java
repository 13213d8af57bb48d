package org.ringmap.internal.layout.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.layout.incremental.LayoutFigures;
import org.ringmap.internal.layout.planarize.Projection;
import org.ringmap.internal.layout.planarize.Vertex;
import org.ringmap.internal.layout.spacing.Bearings;
import org.ringmap.internal.layout.spacing.Geometry;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;

/** Measures a finished layout against the real network. */
final class QualityMeter {
  private QualityMeter() {}

  static Quality of(City city, Geometry geometry, Layout layout) {
    long crossings =
        geometry.shape().cylinder().graph().vertices().stream()
            .filter(v -> v.kind() == Vertex.Kind.CROSSING)
            .count();
    return of(
        city.network(),
        city.projection(),
        layout,
        LayoutFigures.corners(layout),
        (int) crossings,
        geometry.millimetresPerUnit());
  }

  /** From its paths alone. */
  static Quality of(Network network, Layout layout) {
    return of(
        network,
        Projection.about(network),
        layout,
        LayoutFigures.corners(layout),
        LayoutFigures.crossings(layout),
        LayoutFigures.millimetresPerUnit(layout));
  }

  private static Quality of(
      Network network,
      Projection projection,
      Layout layout,
      int corners,
      int crossings,
      double millimetresPerUnit) {
    Map<String, List<Point>> real = new TreeMap<>();
    Map<String, List<Point>> drawn = new TreeMap<>();
    network.nodes().forEach(node -> collect(real, node.station(), projection.mercator(node.at())));
    layout.places().forEach(place -> collect(drawn, place.station(), place.at().point()));
    List<Point> stations = middles(drawn);
    return new Quality(
        corners,
        tenths(Bearings.of(middles(real), stations).mean()),
        tenths(narrowSpacing(stations) * millimetresPerUnit),
        crossings,
        LayoutFigures.circles(layout).size());
  }

  /** Whether a line has a closed loop at one radius. */
  static boolean isCircle(Layout layout, Line line) {
    return LayoutFigures.onCircles(layout).contains(line.id());
  }

  /** The tenth percentile of the distance to the nearest other station. */
  private static double narrowSpacing(List<Point> stations) {
    double[] nearest = new double[stations.size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int i = 0; i < nearest.length; i++) {
      for (int j = 0; j < i; j++) {
        double distance = stations.get(i).distance(stations.get(j));
        nearest[i] = Math.min(nearest[i], distance);
        nearest[j] = Math.min(nearest[j], distance);
      }
    }
    Arrays.sort(nearest);
    return nearest.length < 2 ? 1 : nearest[(nearest.length - 1) / 10];
  }

  private static void collect(Map<String, List<Point>> points, @Nullable String station, Point at) {
    if (station != null) {
      points.computeIfAbsent(station, id -> new ArrayList<>()).add(at);
    }
  }

  private static List<Point> middles(Map<String, List<Point>> points) {
    return points.values().stream()
        .map(
            all ->
                new Point(
                    all.stream().mapToDouble(Point::x).sum() / all.size(),
                    all.stream().mapToDouble(Point::y).sum() / all.size()))
        .toList();
  }

  private static double tenths(double value) {
    return Math.rint(value * 10) / 10;
  }
}
