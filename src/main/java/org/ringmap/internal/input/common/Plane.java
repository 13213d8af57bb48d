package org.ringmap.internal.input.common;

import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.network.LonLat;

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
}
