package org.ringmap.internal.draw.page;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.draw.theme.PageStyle;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Item;

/**
 * A strip along one side of the page that is kept for the index, as deep as its columns need.
 *
 * @param place of the index itself
 * @param rest the page without the strip
 * @param border between the two
 */
record IndexPanel(Panel columns, Extent place, Extent rest, Extent strip, Contour border) {
  /** The type, as a share of the page's shorter side, which is 7 pt on A2; and in points. */
  private static final double USUAL_SIZE = 0.006;

  private static final double LEAST_SIZE_PT = 5.5;

  /** The type grows by up to this factor, so that the columns fill the side. */
  private static final double GROWTH = 1.25;

  /** The share of the page that the map would lose to a panel that is not worth having. */
  private static final double DEEPEST = 0.45;

  private static final double BORDER_PT = 0.5;

  /** Null where it would take too much of the page. */
  static @Nullable IndexPanel of(
      List<Panel> arrangements, PageStyle.Wish wish, Extent page, double margin) {
    boolean upright = wish.place().down == 0.5;
    double length = (upright ? page.height() : page.width()) - 2 * margin;
    double least =
        wish.size() * Math.max(LEAST_SIZE_PT, USUAL_SIZE * Math.min(page.width(), page.height()));
    IndexPanel best = null;
    double shallowest = DEEPEST * (upright ? page.width() : page.height());
    for (Panel columns : arrangements) {
      double size =
          Math.min(GROWTH * least, length / (upright ? columns.height() : columns.width()));
      double depth = size * (upright ? columns.width() : columns.height()) + 2 * margin;
      if (size >= least && depth < shallowest) {
        shallowest = depth;
        best = along(wish.place(), page, depth, margin, columns, size);
      }
    }
    return best;
  }

  private static IndexPanel along(
      PageStyle.Place side, Extent page, double depth, double margin, Panel columns, double size) {
    Extent rest =
        new Extent(
            side.across == 0 ? depth : 0,
            side.down == 0 ? depth : 0,
            page.right() - (side.across == 1 ? depth : 0),
            page.bottom() - (side.down == 1 ? depth : 0));
    Point corner =
        new Point(side.across == 1 ? rest.right() : 0, side.down == 1 ? rest.bottom() : 0);
    Point start = side.across + side.down > 1 ? corner : new Point(rest.left(), rest.top());
    Point along = side.down == 0.5 ? new Point(0, page.height()) : new Point(page.width(), 0);
    double left = corner.x() + margin;
    double top = corner.y() + margin;
    return new IndexPanel(
        columns,
        new Extent(left, top, left + size * columns.width(), top + size * columns.height()),
        rest,
        new Extent(
            corner.x(),
            corner.y(),
            side.across == 0 ? depth : page.right(),
            side.down == 0 ? depth : page.bottom()),
        Contour.polyline(List.of(start, start.plus(along))));
  }

  /** On a ground of its own, which hides the ends of rivers. */
  List<Item> items(Sheet sheet, Theme.Colors colors) {
    List<Item> items = new ArrayList<>();
    items.add(new Figure(strip.box().contour(), Ink.filled(colors.background())));
    items.add(new Figure(border, Ink.stroked(colors.notes(), BORDER_PT).squareEnded()));
    items.addAll(columns.at(sheet, place));
    return items;
  }
}
