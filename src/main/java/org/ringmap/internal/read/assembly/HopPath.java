package org.ringmap.internal.read.assembly;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.track.Polyline;

/**
 * The path of a vehicle from one call to the next, on the plane.
 *
 * @param surveyed whether it follows a shape or a drawn track, rather than being a straight guess
 * @param miss the metres by which a shape misses the call at its end; else 0
 */
record HopPath(Polyline path, boolean surveyed, double miss) {
  /** Metres to which the real track is kept. */
  private static final double TOLERANCE = 10;

  /** As a share of the length of a straight piece. */
  private static final double STRAIGHT_LEEWAY = 0.1;

  static HopPath straight(Coordinate from, Coordinate to, double miss) {
    return new HopPath(new Polyline(List.of(from, to)), false, miss);
  }

  /** How many metres the real track may lie off it, as a long straight piece cuts the bends. */
  double leeway() {
    double longest =
        IntStream.range(0, path.segments())
            .mapToObj(path::segment)
            .mapToDouble(piece -> Plane.distance(piece.p0, piece.p1))
            .max()
            .orElse(0);
    return longest > length() / 3 ? STRAIGHT_LEEWAY * longest : 0;
  }

  double length() {
    return path.length();
  }

  /** How close it comes to any platform of the station. */
  double distance(Complex station) {
    return path.distanceTo(nearestPlatform(station));
  }

  /** How far along it the station lies. */
  double position(Complex station) {
    return path.measureOf(nearestPlatform(station));
  }

  /** The corners of the shape between two stations on it, without the ends. */
  List<Coordinate> between(Complex from, Complex to) {
    Coordinate[] part = path.between(position(from), position(to)).toArray(Coordinate[]::new);
    List<Coordinate> points =
        List.of(
            DouglasPeuckerSimplifier.simplify(
                    new GeometryFactory().createLineString(part), TOLERANCE)
                .getCoordinates());
    return points.size() <= 2 ? List.of() : points.subList(1, points.size() - 1);
  }

  private Coordinate nearestPlatform(Complex station) {
    return Collections.min(station.platforms(), Comparator.comparingDouble(path::distanceTo));
  }
}
