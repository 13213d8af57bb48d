package org.ringmap.internal.read.edits;

import org.jspecify.annotations.Nullable;

/**
 * A decision about where a station lies on the map.
 *
 * @param station its name or id
 * @param line a line that calls there, to tell it from another station of the same name
 * @param radius in station spacings from the centre
 * @param angle in degrees clockwise from north
 */
public record PlaceEdit(
    String station, @Nullable String line, @Nullable Double radius, @Nullable Double angle) {
  private static final double LEAST_RADIUS = 0.5;
  private static final double GREATEST_RADIUS = 500;

  public PlaceEdit {
    station = Values.required(station, "station", "say which \"station\"");
    radius = radius(radius);
    angle = angle(angle);
    Values.require(
        radius != null || angle != null, "radius", "say where, with \"radius\", \"angle\" or both");
  }

  static @Nullable Double radius(@Nullable Double radius) {
    Values.require(
        radius == null || (radius >= LEAST_RADIUS && radius <= GREATEST_RADIUS),
        "radius",
        "a radius is from 0.5 to 500 station spacings");
    return radius;
  }

  static @Nullable Double angle(@Nullable Double angle) {
    Values.require(
        angle == null || Math.abs(angle) <= 360, "angle", "an angle is from -360 to 360 degrees");
    return angle;
  }
}
