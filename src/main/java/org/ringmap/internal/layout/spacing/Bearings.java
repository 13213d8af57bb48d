package org.ringmap.internal.layout.spacing;

import java.util.List;
import java.util.stream.IntStream;
import org.ringmap.internal.model.geometry.Point;

/**
 * How far the direction between two stations is from the real one, over all pairs.
 *
 * @param mean in degrees
 * @param worst the same between the worst-placed station and all the others
 * @param each the same for every station
 */
public record Bearings(double mean, double worst, List<Double> each) {
  /** Larger networks are measured against a sample of this many stations. */
  private static final int MOST_PARTNERS = 600;

  /** At a mean error of this many degrees, a city still looks like itself. */
  private static final double RECOGNISABLE = 10;

  /** What that error adds to a layout's score. */
  private static final double COST = 0.8;

  public Bearings {
    each = List.copyOf(each);
  }

  /**
   * What a mean error adds to a layout's score. A true map gains little by being truer, and a
   * strange one loses much by being stranger: the cost goes with the fourth power.
   */
  static double cost(double mean) {
    return slope(mean) * mean / 4;
  }

  /** The cost of one more degree. */
  static double slope(double mean) {
    double share = mean / RECOGNISABLE;
    return 4 * COST / RECOGNISABLE * share * share * share;
  }

  /** Compares two lists of the same stations. */
  public static Bearings of(List<Point> real, List<Point> drawn) {
    int count = real.size();
    double[] sums = new double[count];
    int[] partners = new int[count];
    double[][] p = coordinates(real);
    double[][] q = coordinates(drawn);
    int stride = 1 + count / MOST_PARTNERS;
    for (int i = 0; i < count; i++) {
      for (int j = i + 1; j < count; j += stride) {
        double rx = p[0][i] - p[0][j];
        double ry = p[1][i] - p[1][j];
        double dx = q[0][i] - q[0][j];
        double dy = q[1][i] - q[1][j];
        double error = Angles.between(rx * dy - ry * dx, rx * dx + ry * dy);
        sums[i] += error;
        sums[j] += error;
        partners[i]++;
        partners[j]++;
      }
    }
    List<Double> each =
        IntStream.range(0, count)
            .mapToObj(i -> Math.toDegrees(sums[i]) / Math.max(1, partners[i]))
            .toList();
    return new Bearings(
        each.stream().mapToDouble(e -> e).average().orElse(0),
        each.stream().mapToDouble(e -> e).max().orElse(0),
        each);
  }

  private static double[][] coordinates(List<Point> points) {
    return new double[][] {
      points.stream().mapToDouble(Point::x).toArray(),
      points.stream().mapToDouble(Point::y).toArray()
    };
  }
}
