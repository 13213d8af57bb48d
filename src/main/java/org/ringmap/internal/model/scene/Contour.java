package org.ringmap.internal.model.scene;

import java.util.ArrayList;
import java.util.List;
import org.ringmap.internal.model.geometry.Point;

/** One continuous path: each segment starts where the one before it ends. Never empty. */
public record Contour(List<Segment> segments, boolean closed) {
  public Contour {
    segments = List.copyOf(segments);
  }

  public static Contour of(Segment segment) {
    return new Contour(List.of(segment), false);
  }

  /** An open path through two or more points. */
  public static Contour polyline(List<Point> points) {
    List<Segment> segments = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      segments.add(new Segment.Straight(points.get(i - 1), points.get(i)));
    }
    return new Contour(segments, false);
  }

  /** A closed path through three or more points. */
  public static Contour polygon(List<Point> corners) {
    return new Contour(polyline(corners).segments, true);
  }

  public static Contour circle(Point centre, double radius) {
    return new Contour(List.of(new Segment.Arc(centre, radius, 0, 2 * Math.PI)), true);
  }

  public static Contour rectangle(double x, double y, double width, double height) {
    Point centre = new Point(x + width / 2, y + height / 2);
    return rounded(centre, new Point(1, 0), width / 2, height / 2, 0);
  }

  /**
   * All that is within a radius of a rectangle: a circle, a capsule or a box with round corners.
   *
   * @param axis the unit vector along the rectangle's length
   */
  public static Contour rounded(
      Point centre, Point axis, double halfLength, double halfWidth, double radius) {
    if (halfLength == 0 && halfWidth == 0) {
      return circle(centre, radius);
    }
    List<Segment> segments = new ArrayList<>();
    Point outward = axis;
    for (int side = 0; side < 4; side++) {
      double reach = side % 2 == 0 ? halfLength : halfWidth;
      double half = side % 2 == 0 ? halfWidth : halfLength;
      Point middle = centre.plus(outward, reach + radius);
      Point along = outward.right();
      if (half > 0) {
        segments.add(new Segment.Straight(middle.plus(along, -half), middle.plus(along, half)));
      }
      if (radius > 0) {
        Point corner = centre.plus(outward, reach).plus(along, half);
        segments.add(new Segment.Arc(corner, radius, outward.angle(), Math.PI / 2));
      }
      outward = along;
    }
    return new Contour(segments, true);
  }

  /** This contour scaled about the origin and then moved. */
  Contour placed(double scale, Point offset) {
    return new Contour(segments.stream().map(s -> s.placed(scale, offset)).toList(), closed);
  }

  public double length() {
    double length = 0;
    for (Segment segment : segments) {
      length += segment.length();
    }
    return length;
  }
}
