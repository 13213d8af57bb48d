package org.ringmap.internal.draw.markers;

import java.util.ArrayList;
import java.util.List;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.model.geometry.Point;

/**
 * The one family of shapes that markers have: a circle, or a straight bar with round ends.
 *
 * @param radius of a shape over a single lane
 * @param leastMargin from the outer lanes to the edge of a thick shape, which needs less
 */
record Capsules(double radius, double leastMargin) {
  /** A shape that is not square to the tracks counts as this much larger. */
  private static final double ASKEW = 1.2;

  /** A circle counts as this share of its area against a bar that is thick anyway. */
  private static final double ROUND = 0.78;

  /** Lanes within this share of the radius from a shape's axis lie on it. */
  private static final double ON_AXIS = 0.25;

  /** The smallest round some points, but rather one that lies along or across this direction. */
  Box around(List<Point> points, Point track) {
    Box best = along(points, track);
    double least = area(best);
    List<Point> axes = new ArrayList<>(List.of(track.right()));
    Point far = farthest(points, best.centre());
    if (far.distance(best.centre()) > 0) {
      axes.add(farthest(points, far).minus(far).unit());
    }
    for (int i = 0; i < axes.size(); i++) {
      Box other = along(points, axes.get(i));
      double area = area(other) * (i == 0 ? 1 : ASKEW);
      if (area < least) {
        best = other;
        least = area;
      }
    }
    double spread = farthest(points, best.centre()).distance(best.centre());
    Box circle = new Box(best.centre(), track, 0, 0, radiusOver(spread));
    boolean stubby = best.radius() > radius || best.halfLength() < ON_AXIS * radius;
    return stubby && ROUND * area(circle) < least ? circle : best;
  }

  private Box along(List<Point> points, Point axis) {
    Box box = Box.around(points, axis, 0);
    return new Box(box.centre(), axis, box.halfLength(), 0, radiusOver(box.halfWidth()));
  }

  private double radiusOver(double halfSpread) {
    return halfSpread < ON_AXIS * radius
        ? radius
        : Math.max(radius, halfSpread + Math.min(radius, leastMargin));
  }

  static double area(Box capsule) {
    return capsule.radius() * (Math.PI * capsule.radius() + 4 * capsule.halfLength());
  }

  /** The same, made thicker if it has less than this area. */
  static Box atLeast(Box capsule, double area) {
    double half = capsule.halfLength();
    double radius = (Math.sqrt(4 * half * half + Math.PI * area) - 2 * half) / Math.PI;
    return capsule.withRadius(Math.max(capsule.radius(), radius));
  }

  static Point farthest(List<Point> points, Point from) {
    return points.stream()
        .reduce((a, b) -> b.distance(from) > a.distance(from) ? b : a)
        .orElseThrow();
  }
}
