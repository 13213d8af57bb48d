package org.ringmap.internal.draw.paint;

import java.util.ArrayList;
import java.util.List;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Contour;

/** The outlines that a theme may choose for badges and interchanges. */
public final class Plates {
  /** These look as large as the round marker whose room they take, in its radii. */
  private static final double SQUARE = 0.92;

  private static final double DIAMOND = 1.22;

  private Plates() {}

  /** In place of a round marker, and smaller than that by an inset on all sides. */
  public static Contour interchange(Box room, double inset, Theme.Interchange shape) {
    double radius = room.radius();
    return switch (shape) {
      case ROUND -> room.withRadius(radius - inset).contour();
      case SQUARE -> {
        double reach = SQUARE * radius - inset;
        yield Contour.rounded(
            room.centre(), room.axis(), room.halfLength() + reach, room.halfWidth() + reach, 0);
      }
      case DIAMOND -> {
        // A long one has pointed ends, and keeps the width of the round one.
        boolean stretched = room.halfLength() + room.halfWidth() > 0;
        yield pointed(room.withRadius((stretched ? 1.1 : DIAMOND) * radius - Math.sqrt(2) * inset));
      }
    };
  }

  /** A box with straight cuts for its round corners: a diamond, or a bar with pointed ends. */
  static Contour pointed(Box box) {
    List<Point> corners = new ArrayList<>();
    Point outward = box.axis();
    for (int side = 0; side < 4; side++) {
      double reach = side % 2 == 0 ? box.halfLength() : box.halfWidth();
      double half = side % 2 == 0 ? box.halfWidth() : box.halfLength();
      Point middle = box.centre().plus(outward, reach + box.radius());
      outward = outward.right();
      corners.add(middle.plus(outward, -half));
      if (half > 0) {
        corners.add(middle.plus(outward, half));
      }
    }
    return Contour.polygon(corners);
  }
}
