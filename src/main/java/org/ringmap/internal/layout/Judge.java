package org.ringmap.internal.layout;

import java.util.List;
import java.util.Set;
import org.ringmap.internal.centre.Centre;
import org.ringmap.internal.centre.Loop;
import org.ringmap.internal.drawing.Polar;
import org.ringmap.internal.metrics.Aims;
import org.ringmap.internal.metrics.Bearings;
import org.ringmap.internal.metrics.Geometry;
import org.ringmap.internal.shape.Shape;
import org.ringmap.internal.topology.Point;
import org.ringmap.internal.topology.Span;

/** Scores drawings. The score is a sum of logarithms, so 0.01 is one per cent more corners. */
final class Judge {
  private static final double ROOM = 0.9;
  private static final double CIRCLE = 0.3;
  private static final double REMOTENESS = 0.15;
  private static final double SPLIT = 0.4;

  /** Keeps a small network from giving up its geography for its last few corners. */
  private static final int FEW_CORNERS = 4;

  private static final double FEW_DEGREES = 2;

  /** Beyond these errors, in degrees, a city stops looking like itself. */
  private static final double RECOGNISABLE = 9.3;

  private static final double MISPLACED = 25;

  private final City city;
  private final List<Integer> stations;
  private final List<Point> real;
  private final double geography;

  Judge(City city, double geography) {
    this.city = city;
    this.geography = geography;
    stations = city.stations();
    real = stations.stream().map(city.graph()::at).toList();
  }

  /** How much more than usual the user cares for bearings. */
  double fidelity() {
    return StrictMath.pow(4, 2 * geography - 1);
  }

  Aims aims() {
    return new Aims(1.0 * Math.sqrt(fidelity()), ROOM, Set.of());
  }

  List<Integer> stations() {
    return stations;
  }

  double cornerCost(Shape shape, int corners) {
    int splits =
        (int)
            shape.cylinder().graph().spans().stream()
                .filter(span -> span.kind() == Span.Kind.CONNECTOR)
                .count();
    return StrictMath.log(corners + SPLIT * splits + FEW_CORNERS);
  }

  Trial judge(Recipe recipe, Geometry geometry) {
    Bearings bearings =
        Bearings.of(real, stations.stream().map(v -> point(geometry.places().get(v))).toList());
    double leeway = 1 / Math.sqrt(Math.min(1, fidelity()));
    double untruth =
        1.0 * StrictMath.log(bearings.mean() + FEW_DEGREES)
            + 0.15 * Math.min(4, Math.max(0, bearings.mean() - RECOGNISABLE * leeway))
            + 0.02 * Math.min(20, Math.max(0, bearings.worst() - MISPLACED * leeway));
    double score =
        cornerCost(geometry.shape(), geometry.corners())
            + fidelity() * untruth
            - ROOM * StrictMath.log(geometry.millimetresPerUnit())
            + geometry.blemishes()
            - circles(geometry.shape(), recipe.centre())
            + REMOTENESS * city.downtown().remoteness(recipe.centre().at());
    return new Trial(recipe, geometry, bearings, score);
  }

  /** A whole ring line is worth more than the loop at the end of another. */
  private double circles(Shape shape, Centre centre) {
    double worth = 0;
    for (Loop ring : city.rings().around(centre)) {
      if (ring.darts().stream().allMatch(dart -> shape.isArc(dart / 2))) {
        worth += CIRCLE * Math.min(2, ring.share() + 0.3 * ring.lines().size());
      }
    }
    return worth;
  }

  static Point point(Polar polar) {
    return new Point(polar.x(), polar.y());
  }
}
