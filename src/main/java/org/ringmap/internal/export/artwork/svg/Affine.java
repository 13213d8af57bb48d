package org.ringmap.internal.export.artwork.svg;

import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import org.ringmap.internal.model.geometry.Point;

/** Makes and applies transforms without changing any. */
public final class Affine {
  private Affine() {}

  /** The transform that applies these in turn. */
  public static AffineTransform inTurn(AffineTransform... steps) {
    AffineTransform all = new AffineTransform();
    for (AffineTransform step : steps) {
      all.preConcatenate(step);
    }
    return all;
  }

  /** What has been squashed flat cannot be brought back, and is left as it is. */
  public static AffineTransform inverse(AffineTransform transform) {
    try {
      return transform.createInverse();
    } catch (NoninvertibleTransformException flat) {
      return new AffineTransform();
    }
  }

  /** Takes one point to another, and scales all about it. */
  public static AffineTransform taking(Point from, Point to, double scale) {
    Point shift = to.plus(from, -scale);
    return new AffineTransform(scale, 0, 0, scale, shift.x(), shift.y());
  }

  public static double scaleOf(AffineTransform transform) {
    return Math.sqrt(Math.abs(transform.getDeterminant()));
  }

  public static Point apply(AffineTransform transform, Point point) {
    Point2D image = transform.transform(new Point2D.Double(point.x(), point.y()), null);
    return new Point(image.getX(), image.getY());
  }
}
