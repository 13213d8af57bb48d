package org.ringmap.internal.export.artwork.svg;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.batik.parser.AWTPathProducer;
import org.apache.batik.parser.PathParser;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.support.svg.Markup;
import org.w3c.dom.Element;

/**
 * The course of a shape on the page, as short straight steps. It is the same whether a program
 * wrote arcs or curves, a circle or a path, and from whichever end.
 */
public record Trace(List<Step> steps, Extent extent) {
  /** How far a step may stray from its curve, in points. */
  private static final double FLATNESS = 0.04;

  /** One straight piece. */
  public record Step(Point from, Point to) {
    double distance(Point point) {
      return Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), point.x(), point.y());
    }
  }

  static Trace of(Shape shape, AffineTransform toPage) {
    List<Step> steps = new ArrayList<>();
    Point start = Point.ORIGIN;
    Point last = start;
    double[] at = new double[6];
    for (PathIterator path = shape.getPathIterator(toPage, FLATNESS); !path.isDone(); path.next()) {
      int kind = path.currentSegment(at);
      Point next = kind == PathIterator.SEG_CLOSE ? start : new Point(at[0], at[1]);
      if (kind == PathIterator.SEG_MOVETO) {
        start = next;
      } else if (Double.isFinite(last.distance(next))) {
        steps.add(new Step(last, next));
      }
      last = next;
    }
    return of(steps);
  }

  private static Trace of(List<Step> steps) {
    Extent extent = Extent.NOTHING;
    for (Step step : steps) {
      extent = extent.with(at(step.from())).with(at(step.to()));
    }
    return new Trace(steps, extent);
  }

  public static Extent at(Point point) {
    return new Extent(point.x(), point.y(), point.x(), point.y());
  }

  /** Of a basic shape or a path, and else of the box that an element's attributes give it. */
  static Shape shapeOf(Element element, Extent viewport) {
    ToDoubleFunction<String> size =
        name ->
            Markup.length(
                element.getAttribute(name),
                name.contains("y") || name.equals("height") ? viewport.height() : viewport.width(),
                0);
    ToDoubleFunction<String> radius =
        name ->
            size.applyAsDouble(
                element.hasAttribute("r")
                    ? "r"
                    : element.hasAttribute(name) ? name : name.equals("rx") ? "ry" : "rx");
    double rx = radius.applyAsDouble("rx");
    double ry = radius.applyAsDouble("ry");
    String points = element.getAttribute("points");
    return switch (element.getLocalName()) {
      case "path" -> path(element.getAttribute("d"));
      case "polyline" -> path(points.isBlank() ? "" : "M" + points);
      case "polygon" -> path(points.isBlank() ? "" : "M" + points + "Z");
      case "line" ->
          new Line2D.Double(
              size.applyAsDouble("x1"),
              size.applyAsDouble("y1"),
              size.applyAsDouble("x2"),
              size.applyAsDouble("y2"));
      case "circle", "ellipse" ->
          new Ellipse2D.Double(
              size.applyAsDouble("cx") - rx, size.applyAsDouble("cy") - ry, 2 * rx, 2 * ry);
      default ->
          new RoundRectangle2D.Double(
              size.applyAsDouble("x"),
              size.applyAsDouble("y"),
              size.applyAsDouble("width"),
              size.applyAsDouble("height"),
              2 * rx,
              2 * ry);
    };
  }

  private static Shape path(String data) {
    if (data.isBlank()) {
      return new Path2D.Double();
    }
    AWTPathProducer producer = new AWTPathProducer();
    PathParser parser = new PathParser();
    parser.setPathHandler(producer);
    parser.parse(data);
    return producer.getShape();
  }

  public Trace transformed(AffineTransform transform) {
    return transform.isIdentity()
        ? this
        : of(
            steps.stream()
                .map(
                    s ->
                        new Step(
                            Affine.apply(transform, s.from()), Affine.apply(transform, s.to())))
                .toList());
  }

  /** Whether neither strays further than this from the other. */
  public boolean matches(Trace other, double tolerance) {
    return extent.overhang(other.extent) <= tolerance
        && other.extent.overhang(extent) <= tolerance
        && liesAlong(other, tolerance)
        && other.liesAlong(this, tolerance);
  }

  public boolean liesAlong(Trace other, double tolerance) {
    int count = other.steps.size();
    int last = 0;
    for (Step step : steps) {
      for (Point point : List.of(step.from(), step.to())) {
        // The next point is nearly always by the same step, or one just before or after it.
        int tried = 0;
        int index = last;
        while (tried < count && other.steps.get(index).distance(point) > tolerance) {
          tried++;
          index = Math.floorMod(last + (tried % 2 == 1 ? (tried + 1) / 2 : -tried / 2), count);
        }
        if (tried == count) {
          return false;
        }
        last = index;
      }
    }
    return true;
  }

  /** The point of the course that is nearest to this one. */
  public Point nearest(Point point) {
    Point best = extent.centre();
    double least = Double.POSITIVE_INFINITY;
    for (Step step : steps) {
      double distance = step.distance(point);
      if (distance < least) {
        Point way = step.to().minus(step.from());
        double share = way.length() == 0 ? 0 : way.dot(point.minus(step.from())) / way.dot(way);
        best = step.from().plus(way, Math.max(0, Math.min(1, share)));
        least = distance;
      }
    }
    return best;
  }
}
