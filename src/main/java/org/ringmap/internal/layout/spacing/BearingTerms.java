package org.ringmap.internal.layout.spacing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ringmap.internal.model.geometry.Point;

/**
 * The cost of bearings, as reweighted least squares in which each station moves while the others
 * stand still. A shift or a scaling of the whole is free, as it changes no bearing. The pull on a
 * stop goes to the ends of its leg, or the stops would bunch as they do on the ground.
 */
final class BearingTerms {
  /** Errors below this, in radians, count by their square, so that the cost is smooth. */
  private static final double SMALL = 0.15;

  /** A station that is further off than this on average, in radians, costs extra, by the square. */
  private static final double ASTRAY = Math.toRadians(22);

  private static final double ASTRAY_COST = 10;

  /** Each station is compared with so many others: in drafts, and in the finish. */
  static final int FEW_PARTNERS = 24;

  static final int MANY_PARTNERS = 100;

  final int partners;
  private final Placement at;
  private final int[] points;
  private final double[] realX;
  private final double[] realY;

  /** Each station is compared with those that are so many places before and after it. */
  private final int[] offsets;

  /** By station, its mean error in radians, when the terms were last stated. */
  final double[] errors;

  /** In degrees, when all the terms were last stated. */
  double mean;

  // By station: the slopes of its cost, across and down, and their three second derivatives.
  private final double[] pulls;

  BearingTerms(Placement at, List<Point> places, int partners, double mean) {
    this.at = at;
    this.partners = partners;
    this.mean = mean;
    points = at.sites.stationPoints();
    realX = new double[points.length];
    realY = new double[points.length];
    for (int i = 0; i < points.length; i++) {
      Point real = places.get(i);
      realX[i] = real.x();
      realY[i] = -real.y();
    }
    int half = points.length / 2;
    int count = Math.min(half, partners / 2);
    offsets = IntStream.range(0, count).map(k -> 1 + (int) ((k + 0.5) * half / count)).toArray();
    errors = new double[points.length];
    pulls = new double[5 * points.length];
  }

  /** Adds weight × {@link Bearings#cost}. */
  void add(ConvexModel model, Scope scope, double weight) {
    int count = points.length;
    if (offsets.length == 0) {
      return;
    }
    Arrays.fill(pulls, 0);
    Arrays.fill(errors, 0);
    double total = 0;
    for (int i = 0; i < count; i++) {
      for (int k = 0; scope.points[points[i]] && k < offsets.length; k++) {
        total += addPair(i, i + offsets[k] < count ? i + offsets[k] : i + offsets[k] - count);
        int before = i >= offsets[k] ? i - offsets[k] : i - offsets[k] + count;
        total += scope.points[points[before]] ? 0 : addPair(before, i);
      }
    }
    double pairs = (double) count * offsets.length;
    if (scope.whole) {
      mean = Math.toDegrees(total / pairs);
    }
    double slope = Math.toDegrees(Bearings.slope(mean)) / pairs;
    model.charge(weight * (scope.whole ? Bearings.cost(mean) : slope * total));
    for (int i = 0; i < count; i++) {
      if (scope.points[points[i]]) {
        errors[i] /= 2 * offsets.length;
        double astray = Math.max(0, errors[i] - ASTRAY);
        model.charge(weight * ASTRAY_COST * astray * astray);
        addPull(
            model, i, weight * (slope + ASTRAY_COST * astray / offsets.length) / 2, scope.whole);
      }
    }
  }

  private double addPair(int i, int j) {
    double rx = realX[i] - realX[j];
    double ry = realY[i] - realY[j];
    double dx = at.px[points[i]] - at.px[points[j]];
    double dy = at.py[points[i]] - at.py[points[j]];
    double cross = rx * dy - ry * dx;
    double error = Angles.between(cross, rx * dx + ry * dy);
    double near = 1 / (dx * dx + dy * dy + 2);
    double weight = near / (error > SMALL ? error : SMALL);
    double signed = weight * (cross < 0 ? -error : error);
    double xx = weight * near * dy * dy;
    double xy = -weight * near * dx * dy;
    double yy = weight * near * dx * dx;
    pulls[5 * i] -= signed * dy;
    pulls[5 * i + 1] += signed * dx;
    pulls[5 * i + 2] += xx;
    pulls[5 * i + 3] += xy;
    pulls[5 * i + 4] += yy;
    pulls[5 * j] += signed * dy;
    pulls[5 * j + 1] -= signed * dx;
    pulls[5 * j + 2] += xx;
    pulls[5 * j + 3] += xy;
    pulls[5 * j + 4] += yy;
    errors[i] += error;
    errors[j] += error;
    return error;
  }

  /** Completes the two squares. */
  private void addPull(ConvexModel model, int i, double weight, boolean similar) {
    double xx = pulls[5 * i + 2] + 1e-6;
    double skew = pulls[5 * i + 3] / xx;
    double rest = pulls[5 * i + 4] + 1e-6 - skew * pulls[5 * i + 3];
    addMovement(model, points[i], 1, skew, similar);
    model.guide(pulls[5 * i] / xx, weight * xx);
    addMovement(model, points[i], 0, 1, similar);
    model.guide((pulls[5 * i + 1] - skew * pulls[5 * i]) / rest, weight * rest);
  }

  private void addMovement(ConvexModel model, int point, double dx, double dy, boolean similar) {
    at.addCarriedMovement(model, point, dx, dy);
    if (similar) {
      int first = at.grid.similarity();
      model.slope(first, -dx);
      model.slope(first + 1, -dy);
      model.slope(first + 2, -0.1 * (dx * at.px[point] + dy * at.py[point]));
    }
  }
}
