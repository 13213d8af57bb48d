package org.ringmap.internal.export.artwork;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ringmap.internal.export.artwork.svg.Affine;
import org.ringmap.internal.model.geometry.Point;

/**
 * Finds the scale and shift that take most points to their partners. It goes by medians, so that
 * the few which someone has moved do not count.
 */
final class Fit {
  /** Points that are closer than this, in points of the page, say too little about a scale. */
  private static final double LEAST_SPAN = 20;

  private final List<Point> from = new ArrayList<>();
  private final List<Point> to = new ArrayList<>();

  void add(Point point, Point partner) {
    from.add(point);
    to.add(partner);
  }

  int size() {
    return from.size();
  }

  AffineTransform transform() {
    DoubleStream.Builder ratios = DoubleStream.builder();
    for (int i = 0, j = size() / 2; j < size(); i++, j++) {
      double span = to.get(i).distance(to.get(j));
      if (span > LEAST_SPAN && from.get(i).distance(from.get(j)) > 0) {
        ratios.add(span / from.get(i).distance(from.get(j)));
      }
    }
    double scale = median(ratios.build(), 1);
    List<Point> shifts = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      shifts.add(to.get(i).plus(from.get(i), -scale));
    }
    Point shift =
        new Point(
            median(shifts.stream().mapToDouble(Point::x), 0),
            median(shifts.stream().mapToDouble(Point::y), 0));
    return Affine.taking(Point.ORIGIN, shift, scale);
  }

  /** The share of the points that a transform takes this near to their partners. */
  double share(AffineTransform transform, double tolerance) {
    int near = 0;
    for (int i = 0; i < size(); i++) {
      near += Affine.apply(transform, from.get(i)).distance(to.get(i)) <= tolerance ? 1 : 0;
    }
    return near / (double) Math.max(1, size());
  }

  static double median(DoubleStream values, double ofNone) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? ofNone : sorted[sorted.length / 2];
  }
}
