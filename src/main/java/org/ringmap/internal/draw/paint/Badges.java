package org.ringmap.internal.draw.paint;

import java.util.ArrayList;
import java.util.List;
import org.ringmap.internal.draw.names.Spot;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.theme.Contrast;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.labels.BadgeBlocks;
import org.ringmap.internal.labels.Block;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Item;
import org.ringmap.internal.model.scene.Text;
import org.ringmap.internal.support.type.Typeface;

/** Measures and paints line badges. Lengths in the constants are in ems of the text around them. */
public final class Badges {
  public static final double HEIGHT = BadgeBlocks.HEIGHT;
  private static final double TYPE = BadgeBlocks.TYPE;

  private static final double GAP = BadgeBlocks.GAP;
  private static final double CORNER = 0.32;

  /** The height of capitals and figures, as a share of the type's size. */
  private static final double CAPITALS = 0.7;

  /** A disc or a diamond is stretched rather than have smaller type. */
  private static final double SMALLEST_TYPE = 0.62;

  private static final double SHORTEST_PILL = 2;

  /** What ends of these shapes add to a badge's width. */
  private static final double ROUND_ENDS = 0.24;

  private static final double POINTED_ENDS = 0.5;

  private final Typeface typeface;

  public Badges(Typeface typeface) {
    this.typeface = typeface;
  }

  public double width(Livery livery) {
    double usual = BadgeBlocks.width(livery.badge(), typeface);
    if (compactType(livery) >= SMALLEST_TYPE) {
      return HEIGHT;
    }
    return switch (livery.shape()) {
      case ROUNDED, SQUARE -> usual;
      case DISC, PILL -> Math.max(SHORTEST_PILL, usual + ROUND_ENDS);
      case DIAMOND -> usual + POINTED_ENDS;
    };
  }

  /** The size of type that a disc or a diamond has room for; 0 for other shapes. */
  private double compactType(Livery livery) {
    double width = typeface.width(livery.badge(), true);
    return switch (livery.shape()) {
      case DISC -> 0.88 * HEIGHT / StrictMath.hypot(width, CAPITALS);
      case DIAMOND -> 0.96 * HEIGHT / (width + CAPITALS);
      case ROUNDED, SQUARE, PILL -> 0;
    };
  }

  /** The ways to arrange a group. */
  public List<Block> blocks(List<Livery> group) {
    return BadgeBlocks.of(group.stream().map(this::width).toList());
  }

  public List<Item> paint(List<Livery> group, Spot spot) {
    List<Item> items = new ArrayList<>();
    int across = spot.pose().block().across();
    double em = spot.em();
    double y = spot.origin().y() + HEIGHT * em / 2;
    for (int start = 0; start < group.size(); start += across) {
      List<Livery> row = group.subList(start, Math.min(group.size(), start + across));
      double x = spot.origin().x() - spot.pose().align().share() * width(row) * em;
      for (Livery livery : row) {
        items.addAll(paint(livery, new Point(x + width(livery) * em / 2, y), width(livery), em));
        x += (width(livery) + GAP) * em;
      }
      y += (HEIGHT + GAP) * em;
    }
    return items;
  }

  /** One badge of this width in ems, unless it is a disc or a diamond. */
  public List<Item> paint(Livery livery, Point centre, double width, double em) {
    boolean compact = compactType(livery) >= SMALLEST_TYPE;
    double corner =
        switch (livery.shape()) {
          case SQUARE -> 0;
          case ROUNDED -> CORNER;
          case DISC, PILL, DIAMOND -> HEIGHT / 2;
        };
    double halfLength = compact ? 0 : width / 2 - corner;
    Box box = new Box(centre, Box.LEVEL, halfLength * em, (HEIGHT / 2 - corner) * em, corner * em);
    Contour plate = livery.shape() == Theme.Badge.DIAMOND ? Plates.pointed(box) : box.contour();
    double size = em * (compact ? Math.min(TYPE, compactType(livery)) : TYPE);
    Point baseline = centre.plus(new Point(0, CAPITALS / 2 * size));
    String color = livery.style().color();
    String text = Contrast.textOn(color, livery.line().textColor());
    return List.of(
        new Figure(plate, Ink.filled(color)),
        Text.of(livery.badge(), baseline, size, true, Text.Align.CENTRE, text));
  }

  private double width(List<Livery> row) {
    return BadgeBlocks.widthOfRow(row.stream().map(this::width).toList());
  }
}
