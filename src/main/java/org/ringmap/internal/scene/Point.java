package org.ringmap.internal.scene;

/** A point or a vector, with y pointing down. */
public record Point(double x, double y) {
  public static final Point ORIGIN = new Point(0, 0);

  /** The unit vector at this many radians clockwise from the x axis. */
  public static Point heading(double angle) {
    return new Point(StrictMath.cos(angle), StrictMath.sin(angle));
  }

  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  public Point plus(Point direction, double distance) {
    return new Point(x + direction.x * distance, y + direction.y * distance);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  public Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  public Point towards(Point other, double share) {
    return plus(other.minus(this), share);
  }

  /** This vector after a quarter turn to the right. */
  public Point right() {
    return new Point(-y, x);
  }

  public Point unit() {
    double length = length();
    return length == 0 ? new Point(1, 0) : times(1 / length);
  }

  public double dot(Point other) {
    return x * other.x + y * other.y;
  }

  /** Positive where the other vector points to the right of this one. */
  public double cross(Point other) {
    return x * other.y - y * other.x;
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  public double distance(Point other) {
    return minus(other).length();
  }

  /** In radians, clockwise from the x axis. */
  public double angle() {
    return StrictMath.atan2(y, x);
  }
}
