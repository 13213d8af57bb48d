package org.ringmap.internal.draw.page;

import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.model.scene.Scene;

/**
 * A page, and where the map lies on it.
 *
 * @param field the part that the map, its water and its furniture may take, with the margins
 * @param margin in points
 */
public record Sheet(Lettering.Frame frame, Extent field, double margin) {
  /** The margin as a share of the shorter side, which is 6 mm on A2. */
  private static final double MARGIN = 1 / 70.0;

  /** What an office printer cannot reach, in points. Only a very small sheet has less. */
  private static final double UNPRINTABLE = 5 * Scene.POINTS_PER_MM;

  private static final double WIDEST_MARGIN = 0.036;
  private static final double WIDEST_WISH = 0.2;

  /** The whole page, with the usual margin. */
  public Sheet(Lettering.Frame frame) {
    this(
        frame,
        new Extent(0, 0, frame.width(), frame.height()),
        margin(Math.min(frame.width(), frame.height()), 0));
  }

  /**
   * This page and its margins, with a map put on it as large as they allow.
   *
   * @param fill the share of that size to take
   * @param across where the spare width goes: 0 puts the map to the left, and 1 to the right
   * @param down likewise for the height
   */
  Sheet holding(Extent map, double fill, double across, double down) {
    Extent inner = inner(1);
    double scale = fill * Math.min(inner.width() / map.width(), inner.height() / map.height());
    double x = inner.left() + across * (inner.width() - scale * map.width()) - scale * map.left();
    double y = inner.top() + down * (inner.height() - scale * map.height()) - scale * map.top();
    return new Sheet(
        new Lettering.Frame(frame.width(), frame.height(), x, y, scale), field, margin);
  }

  Point centre() {
    return new Point(frame.centreX(), frame.centreY());
  }

  /** In points, on a page whose shorter side is so long. With no wish it suits that page. */
  static double margin(double side, double wishedMm) {
    if (wishedMm > 0) {
      return Math.min(wishedMm * Scene.POINTS_PER_MM, WIDEST_WISH * side);
    }
    return Math.min(WIDEST_MARGIN * side, Math.max(UNPRINTABLE, MARGIN * side));
  }

  double shorterSide() {
    return Math.min(frame.width(), frame.height());
  }

  /** The field less this share of its margins. */
  public Extent inner(double share) {
    return field.grown(-share * margin);
  }

  /** A part of the page in station spacings. */
  public Extent onMap(Extent part) {
    return new Extent(
        (part.left() - frame.centreX()) / frame.scale(),
        (part.top() - frame.centreY()) / frame.scale(),
        (part.right() - frame.centreX()) / frame.scale(),
        (part.bottom() - frame.centreY()) / frame.scale());
  }

  public Group place(Group layer) {
    return layer.placed(frame.scale(), centre());
  }
}
