package org.ringmap.internal.export.render;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.gvt.CompositeGraphicsNode;
import org.apache.batik.gvt.GraphicsNode;
import org.apache.batik.gvt.ShapeNode;
import org.ringmap.internal.model.geometry.Point;

/**
 * Lets every shape that stops at the edge of the page run on beyond it, in the direction that it
 * came. The background and the water are such shapes, and so may be the user's own.
 */
final class Bleed {
  /** A point this near to the edge lies on it. */
  private static final double TOUCH_PT = 0.1;

  /** The sine of the flattest angle at which an outline runs on. A flatter one turns outwards. */
  private static final double FLATTEST = 0.2;

  private static final List<Point> OUTWARDS =
      List.of(new Point(1, 0), new Point(0, 1), new Point(-1, 0), new Point(0, -1));

  /** A line or a curve, by its start, its control points and its end. */
  private record Step(List<Point> points) {
    Point start() {
      return points.get(0);
    }

    Point end() {
      return points.get(points.size() - 1);
    }

    Point beforeStart() {
      return start().minus(points.get(1));
    }

    Point beyondEnd() {
      return end().minus(points.get(points.size() - 2));
    }
  }

  private final Rendering page;
  private final double reach;

  private Bleed(Rendering page, double reach) {
    this.page = page;
    this.reach = reach;
  }

  static void extend(Rendering page, double points) {
    new Bleed(page, points).extend(page.page());
  }

  private void extend(GraphicsNode node) {
    if (node instanceof CompositeGraphicsNode group) {
      for (Object child : group) {
        extend((GraphicsNode) child);
      }
    } else if (node instanceof ShapeNode shape && !(node instanceof GlyphsNode)) {
      AffineTransform toPage = node.getGlobalTransform();
      Shape placed = toPage.createTransformedShape(shape.getShape());
      Rectangle2D inner =
          new Rectangle2D.Double(
              TOUCH_PT, TOUCH_PT, page.width() - 2 * TOUCH_PT, page.height() - 2 * TOUCH_PT);
      try {
        if (placed != null && !inner.contains(placed.getBounds2D())) {
          shape.setShape(toPage.createInverse().createTransformedShape(extended(placed)));
        }
      } catch (NoninvertibleTransformException flattened) {
        // It paints nothing.
      }
    }
  }

  private Shape extended(Shape shape) {
    PathIterator path = shape.getPathIterator(null);
    Path2D extended = new Path2D.Double(path.getWindingRule());
    List<Step> steps = new ArrayList<>();
    double[] at = new double[6];
    Point pen = new Point(0, 0);
    for (; !path.isDone(); path.next()) {
      // A line has one point, a quadratic curve two and a cubic three, and so they are numbered.
      int kind = path.currentSegment(at);
      List<Point> points = new ArrayList<>(List.of(pen));
      if (kind == PathIterator.SEG_MOVETO) {
        trace(steps, false, extended);
        pen = new Point(at[0], at[1]);
        continue;
      } else if (kind == PathIterator.SEG_CLOSE) {
        points.add(steps.isEmpty() ? pen : steps.get(0).start());
      } else {
        for (int i = 0; i < kind; i++) {
          points.add(new Point(at[2 * i], at[2 * i + 1]));
        }
      }
      Step step = new Step(points);
      if (points.size() > 2 || step.end().distance(pen) > TOUCH_PT) {
        steps.add(step);
        pen = step.end();
      }
      if (kind == PathIterator.SEG_CLOSE) {
        trace(steps, true, extended);
      }
    }
    trace(steps, false, extended);
    return extended;
  }

  /** Adds one contour to a path, and empties the list. */
  private void trace(List<Step> steps, boolean closed, Path2D path) {
    int count = steps.size();
    for (int i = 0; i < count; i++) {
      Step step = steps.get(i);
      Step before = steps.get((i + count - 1) % count);
      Step after = steps.get((i + 1) % count);
      Point start = step.start();
      Point end = step.end();
      if (closed && alongEdge(step)) {
        start = out(start, alongEdge(before) ? new Point(0, 0) : before.beyondEnd());
        end = out(end, alongEdge(after) ? new Point(0, 0) : after.beforeStart());
      } else if (!closed && i == 0) {
        start = out(start, step.beforeStart());
      }
      if (i == 0) {
        path.moveTo(start.x(), start.y());
      }
      lineTo(start, path);
      if (closed && alongEdge(step)) {
        lineTo(end, path);
      } else {
        append(step.points(), path);
        lineTo(!closed && i == count - 1 ? out(end, step.beyondEnd()) : end, path);
      }
    }
    if (closed && count > 0) {
      path.closePath();
    }
    steps.clear();
  }

  private static void append(List<Point> points, Path2D path) {
    lineTo(points.get(0), path);
    Point a = points.get(1);
    Point end = points.get(points.size() - 1);
    switch (points.size()) {
      case 2 -> path.lineTo(end.x(), end.y());
      case 3 -> path.quadTo(a.x(), a.y(), end.x(), end.y());
      default -> path.curveTo(a.x(), a.y(), points.get(2).x(), points.get(2).y(), end.x(), end.y());
    }
  }

  private static void lineTo(Point point, Path2D path) {
    if (path.getCurrentPoint().distance(point.x(), point.y()) > 0) {
      path.lineTo(point.x(), point.y());
    }
  }

  private boolean alongEdge(Step step) {
    return step.points().size() == 2
        && OUTWARDS.stream().anyMatch(side -> on(step.start(), side) && on(step.end(), side));
  }

  /** Or beyond it, where a stroke must end to reach the edge with both its sides. */
  private boolean on(Point point, Point side) {
    double edge = Math.max(0, new Point(page.width(), page.height()).dot(side));
    return point.dot(side) >= edge - TOUCH_PT;
  }

  /** Where a point on an edge, going on in a direction, leaves the bleed. Any other stays. */
  private Point out(Point point, Point direction) {
    List<Point> sides = OUTWARDS.stream().filter(side -> on(point, side)).toList();
    Point moved = point;
    for (Point side : sides) {
      double outwards = direction.dot(side);
      boolean runsOn = sides.size() == 1 && outwards > FLATTEST * direction.length();
      moved = runsOn ? moved.plus(direction, reach / outwards) : moved.plus(side, reach);
    }
    return moved;
  }
}
