package org.ringmap.internal.draw.backdrop;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Polar;

/** The level of each cell, roughly. Lengths are in units on a usual sheet. */
final class ZoneSketch {
  /**
   * How broad a band is at least, how far it reaches beyond a station, and how far to its sides.
   */
  private static final double BAND = 2.2;

  private static final double BEYOND = 0.7;
  private static final double ASIDE = 3;

  /** A way along a ring counts this share of one along a spoke, so that borders follow rings. */
  private static final double ALONG_RING = 0.1;

  /**
   * A point of track or of a name, and the level of its zone; or a point of that zone's outer
   * border.
   */
  record Site(Point at, int level, boolean onBorder) {}

  private ZoneSketch() {}

  /**
   * For zones that lie round one another. Each border is a circle, but for where sites push it in
   * or out.
   *
   * @param circles the radius at which each level would end
   */
  static IntUnaryOperator bands(PolarCells cells, List<Site> sites, double[] circles, double bold) {
    double[] even = circles.clone();
    for (int level = 1; level < even.length; level++) {
      even[level] = Math.max(even[level], even[level - 1] + BAND * bold);
    }
    double[][] ends = new double[cells.columns][];
    for (int column = 0; column < cells.columns; column++) {
      Point outward = cells.middle(column).unit();
      ToDoubleFunction<Site> aside =
          site ->
              site.at().dot(outward) < 0 ? site.at().length() : Math.abs(site.at().cross(outward));
      double[] own = even.clone();
      // The nearest comes last, and so has the last word.
      sites.stream()
          .filter(site -> aside.applyAsDouble(site) < ASIDE * bold)
          .sorted(
              Comparator.<Site>comparingDouble(site -> -Math.rint(4 * aside.applyAsDouble(site)))
                  .thenComparingDouble(site -> site.at().length()))
          .forEach(site -> makeWay(own, site, bold));
      ends[column] = own;
    }
    return cell -> {
      double[] own = ends[cell % cells.columns];
      int level = 0;
      while (level < own.length && own[level] < cells.radius(cell)) {
        level++;
      }
      return level;
    };
  }

  private static void makeWay(double[] ends, Site site, double bold) {
    for (int level = 0; level < ends.length; level++) {
      int further = level - site.level();
      if (site.onBorder()) {
        ends[level] = further == 0 ? site.at().length() : ends[level];
        continue;
      }
      ends[level] =
          further >= 0
              ? Math.max(ends[level], site.at().length() + bold * (BEYOND + further * BAND))
              : Math.min(ends[level], site.at().length() - bold * (BEYOND - (further + 1) * BAND));
    }
  }

  /** For zones that lie side by side: each cell has the level of the nearest site. */
  static IntUnaryOperator tiles(PolarCells cells, List<Site> sites) {
    int[] levels = new int[cells.size()];
    double[] nearest = new double[cells.size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    double[] turns = new double[cells.columns];
    for (Site site : sites) {
      Polar at = PolarPaths.polar(site.at());
      Arrays.setAll(
          turns, column -> Math.abs(PolarPaths.wrapped(cells.angle(column) - at.angle())));
      for (int first = 0; first < levels.length; first += cells.columns) {
        double radius = cells.radius(first);
        double across = Math.abs(radius - at.radius());
        for (int column = 0; column < cells.columns; column++) {
          double distance = across + ALONG_RING * radius * turns[column];
          if (distance < nearest[first + column]) {
            nearest[first + column] = distance;
            levels[first + column] = site.level();
          }
        }
      }
    }
    return cell -> levels[cell];
  }
}
