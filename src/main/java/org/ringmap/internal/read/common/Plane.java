package org.ringmap.internal.read.common;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.LonLat;

/** A flat map in metres about one place, for geometry within a city or region. */
public final class Plane {
  private final LonLat origin;
  private final double metresPerDegreeEast;

  public Plane(LonLat origin) {
    this.origin = origin;
    this.metresPerDegreeEast =
        Distances.METRES_PER_DEGREE * StrictMath.cos(Math.toRadians(origin.lat()));
  }

  public Coordinate project(LonLat place) {
    return new Coordinate(
        Distances.wrap(place.lon() - origin.lon()) * metresPerDegreeEast,
        Distances.north(origin, place));
  }

  /** The place of a point, to seven decimals. */
  public LonLat unproject(Coordinate point) {
    return new LonLat(
        Distances.rounded(Distances.wrap(origin.lon() + point.x / metresPerDegreeEast)),
        Distances.rounded(origin.lat() + point.y / Distances.METRES_PER_DEGREE));
  }

  /** The same on every machine, which {@link Coordinate#distance} does not promise, and faster. */
  public static double distance(Coordinate a, Coordinate b) {
    return Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
  }

  /** The distance from a point to the segment between two others. */
  public static double distance(Coordinate point, Coordinate from, Coordinate to) {
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    double x = point.x - from.x;
    double y = point.y - from.y;
    double along = x * dx + y * dy;
    double square = dx * dx + dy * dy;
    double share = along <= 0 ? 0 : along >= square ? 1 : along / square;
    x -= share * dx;
    y -= share * dy;
    return Math.sqrt(x * x + y * y);
  }

  /** As LAT,LON, which an edit takes. */
  public static String written(LonLat at) {
    return Stream.of(at.lat(), at.lon())
        .map(
            degrees ->
                Double.isFinite(degrees)
                    ? BigDecimal.valueOf(degrees)
                        .setScale(5, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                    : "?")
        .collect(Collectors.joining(","));
  }
}
