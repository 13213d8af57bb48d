package org.ringmap.internal.draw.paint;

import java.util.ArrayList;
import java.util.List;
import org.ringmap.internal.draw.lines.LineMeasures;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Item;

/**
 * The head in which a bundle ends where it leaves the map's area, striped in its lines' colours.
 */
public final class Arrowhead {
  /** How far the barbs stand out from the bundle, in pitches. */
  private static final double BARB = 0.55;

  /** Its length in pitches, and what each pitch of the bundle's width adds. */
  private static final double LENGTH = 1.3;

  private static final double LENGTH_BY_WIDTH = 0.3;

  private Arrowhead() {}

  /** The room that it takes beyond the ends of the lines. Its axis lies across them. */
  public static Box room(List<Point> ends, Point direction, double pitch) {
    Box across = Box.around(ends, direction.right(), 0);
    double length = (LENGTH + LENGTH_BY_WIDTH * ends.size()) * pitch;
    return new Box(
        across.centre().plus(direction, length / 2),
        direction.right(),
        across.halfLength() + (0.5 + BARB) * pitch,
        length / 2,
        0);
  }

  /** One stripe for each end, in the colour of the same index. */
  public static List<Item> paint(
      List<Point> ends, List<String> colors, Point direction, LineMeasures measures) {
    Box room = room(ends, direction, measures.pitch());
    double half = room.halfLength();
    double length = 2 * room.halfWidth();
    // It starts just inside the lines, so that no hairline shows between them.
    Point base = room.centre().plus(direction, -0.52 * length);
    double outermost = half - (BARB + 0.75) * measures.pitch();
    List<Item> stripes = new ArrayList<>();
    for (int i = 0; i < ends.size(); i++) {
      double middle = room.axis().dot(ends.get(i).minus(base));
      double left = -middle > outermost ? -half : middle - measures.width() / 2;
      double right = middle > outermost ? half : middle + measures.width() / 2;
      List<Point> corners = new ArrayList<>(List.of(base.plus(room.axis(), left)));
      for (double x : left < 0 && right > 0 ? List.of(left, 0.0, right) : List.of(left, right)) {
        if (Math.abs(x) < half) {
          corners.add(base.plus(room.axis(), x).plus(direction, length * (1 - Math.abs(x) / half)));
        }
      }
      corners.add(base.plus(room.axis(), right));
      corners.add(corners.get(0));
      Contour outline = Contour.polygon(corners);
      stripes.add(new Figure(outline, Ink.filled(colors.get(i))));
    }
    return stripes;
  }
}
