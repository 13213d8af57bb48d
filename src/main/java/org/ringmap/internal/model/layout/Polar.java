package org.ringmap.internal.model.layout;

import org.ringmap.internal.model.geometry.Point;

/**
 * A point of a layout.
 *
 * @param radius in station spacings
 * @param angle in radians, clockwise from north
 */
public record Polar(double radius, double angle) {
  /** The point at x east and y north of the centre. */
  public static Polar of(double x, double y) {
    return new Polar(StrictMath.hypot(x, y), StrictMath.atan2(x, y));
  }

  /** How far east of the centre. */
  public double x() {
    return radius * StrictMath.sin(angle);
  }

  /** How far north of the centre. */
  public double y() {
    return radius * StrictMath.cos(angle);
  }

  /** With y pointing north. */
  public Point point() {
    return new Point(x(), y());
  }

  /** With y pointing down, as on a page. */
  public Point onPage() {
    return new Point(x(), -y());
  }
}
