package org.ringmap.internal.topology;

import org.locationtech.jts.geom.Coordinate;

/** A point of the plane, x to the east and y to the north. */
public record Point(double x, double y) {
  public double distance(Point other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The angle at which the other point is seen from this one, in radians clockwise from north. */
  public double bearingTo(Point other) {
    return StrictMath.atan2(other.x - x, other.y - y);
  }

  /** The point that is a share of the way to the other. */
  public Point towards(Point other, double share) {
    return new Point(x + share * (other.x - x), y + share * (other.y - y));
  }

  Coordinate coordinate() {
    return new Coordinate(x, y);
  }
}
