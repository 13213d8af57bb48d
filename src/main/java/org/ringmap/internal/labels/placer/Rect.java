package org.ringmap.internal.labels.placer;

/**
 * All that is within a radius of a rectangle, its core. Unlike the cartography's boxes it is
 * reused, since a search tries millions.
 */
public class Rect {
  public double x;
  public double y;

  // The unit vector along its length, and half the sides of its core along and across that.
  public double ux = 1;
  public double uy;
  public double halfLength;
  public double halfHeight;
  public double radius;

  /** Half the sides of its upright box. */
  public double boxX;

  public double boxY;

  public final void shape(
      double alongX, double alongY, double length, double height, double round) {
    ux = alongX;
    uy = alongY;
    halfLength = length;
    halfHeight = height;
    radius = round;
    boxX = length * Math.abs(ux) + height * Math.abs(uy) + round;
    boxY = length * Math.abs(uy) + height * Math.abs(ux) + round;
  }

  /** Makes it the straight line between two points. */
  public final void span(double fromX, double fromY, double toX, double toY, double round) {
    double dx = (toX - fromX) / 2 + 1e-9;
    double dy = (toY - fromY) / 2;
    double half = Math.sqrt(dx * dx + dy * dy);
    x = fromX + dx;
    y = fromY + dy;
    shape(dx / half, dy / half, half, 0, round);
  }

  /** How far its core reaches from its middle along a unit vector. */
  final double reach(double nx, double ny) {
    return halfLength * Math.abs(ux * nx + uy * ny) + halfHeight * Math.abs(ux * ny - uy * nx);
  }

  /** Whether the upright boxes of the two are further apart than a distance. */
  final boolean isFar(Rect other, double distance) {
    return Math.abs(other.x - x) > boxX + other.boxX + distance
        || Math.abs(other.y - y) > boxY + other.boxY + distance;
  }
}
