package org.ringmap.internal.layout.search;

import java.util.Arrays;
import java.util.List;
import org.ringmap.internal.layout.centre.Centre;
import org.ringmap.internal.layout.centre.Loop;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.layout.planarize.Span;
import org.ringmap.internal.layout.planarize.Vertex;
import org.ringmap.internal.layout.shape.Shape;
import org.ringmap.internal.layout.spacing.Aims;
import org.ringmap.internal.layout.spacing.Geometry;
import org.ringmap.internal.model.layout.Polar;

/**
 * The one measure of a layout, fresh or revised. Lower is better, and 0.03 is about one per cent
 * more corners. It has three parts: the shape, the middle, and the blemishes of the drawing, which
 * the spacing minimises.
 */
final class Score {
  // In corners: one more part of a station; a line that doubles back, to reach a station or between
  // two; and a crossing.
  private static final double SPLIT = 0.6;
  private static final double HAIRPIN = 3;
  static final double CROSSING = 1.5;

  /** Keeps a small network from giving up its geography for its last few corners. */
  private static final int FEW_CORNERS = 4;

  /** The cost of corners: this times their logarithm, so that each per cent more costs alike. */
  private static final double MORE_CORNERS = 2.6;

  /** What a corner costs however many there are, or a large network would take jogs for trifles. */
  private static final double CORNER = 0.003;

  /** What the one corner of a map costs. No later one costs as much. */
  static final double FIRST_CORNER = MORE_CORNERS * StrictMath.log(1 + 1.0 / FEW_CORNERS) + CORNER;

  private static final double CIRCLE = 1.6;

  /** Of a tail that turns aside for its last station, and of a span that runs backwards. */
  private static final double HOOK = 0.05;

  private static final double BACKWARDS = 0.05;

  /** Of each radian beyond a quarter turn in which there is no station. */
  private static final double LOPSIDED = 0.2;

  /**
   * With so many stations, a strange centre has the weight 1. A larger city has a wider downtown,
   * and more to gain from the choice.
   */
  private static final double STRANGE_STATIONS = 230;

  private static final double TURN = 2 * Math.PI;

  private final City city;
  private final Aims aims;
  private final boolean fresh;
  private final List<Integer> stations;

  /** Only a fresh layout has a choice of middle, and is drawn on the city's own plane graph. */
  Score(City city, Aims aims, boolean fresh) {
    this.city = city;
    this.aims = aims;
    this.fresh = fresh;
    stations = city.stations();
  }

  double of(Geometry geometry) {
    Shape shape = geometry.shape();
    return ofCorners(shape, geometry.corners() + HAIRPIN * geometry.uTurns())
        + HOOK * geometry.hooks()
        + (fresh ? BACKWARDS * shape.backwards() + ofMiddle(geometry) : 0)
        + geometry.blemishes();
  }

  /** The same with the names as a page really has them, at this cost in blemishes. */
  double onPage(Geometry geometry, double lettering) {
    return of(geometry) - geometry.lettering() + lettering / aims.perScore();
  }

  /** The part that is known before a shape is drawn. */
  double ofCorners(Shape shape, double corners) {
    PlaneGraph graph = shape.cylinder().graph();
    double count = corners + HAIRPIN * shape.hairpins() + FEW_CORNERS;
    for (Span span : graph.spans()) {
      count += span.kind() == Span.Kind.CONNECTOR ? SPLIT : 0;
    }
    for (int v = 0; v < graph.vertices().size(); v++) {
      count += graph.vertices().get(v).kind() == Vertex.Kind.CROSSING ? CROSSING : 0;
    }
    return MORE_CORNERS * StrictMath.log(count) + CORNER * count;
  }

  private double ofMiddle(Geometry geometry) {
    Shape shape = geometry.shape();
    Centre centre = shape.cylinder().centre();
    double cost =
        LOPSIDED * Math.max(0, widestGap(geometry) - Math.PI / 2)
            + Math.min(1.8, STRANGE_STATIONS / stations.size())
                * city.downtown().strangeness(centre);
    for (Loop ring : city.rings().around(centre)) {
      cost -=
          ring.darts().stream().allMatch(dart -> shape.isArc(dart / 2))
              ? CIRCLE * ring.prominence()
              : 0;
    }
    return cost;
  }

  /**
   * The widest sector with no station. A map with its centre at one side does not look concentric.
   */
  private double widestGap(Geometry geometry) {
    List<Polar> places = geometry.places();
    double[] found = new double[stations.size()];
    int count = 0;
    for (int station : stations) {
      Polar place = places.get(station);
      if (place.radius() > 0) {
        found[count++] = place.angle() - TURN * Math.floor(place.angle() / TURN);
      }
    }
    double[] angles = Arrays.copyOf(found, count);
    Arrays.sort(angles);
    double widest = angles.length == 0 ? 0 : angles[0] + TURN - angles[angles.length - 1];
    for (int i = 1; i < angles.length; i++) {
      widest = Math.max(widest, angles[i] - angles[i - 1]);
    }
    return widest;
  }
}
