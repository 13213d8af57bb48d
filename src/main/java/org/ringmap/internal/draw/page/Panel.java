package org.ringmap.internal.draw.page;

import java.util.List;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Item;
import org.ringmap.internal.model.scene.Text;

/**
 * One arrangement of a piece of furniture, for type of size 1.
 *
 * @param shape tells it from the piece's other arrangements, from one map to the next
 * @param painter gives its items, with its top left corner at the origin
 */
record Panel(String shape, double width, double height, Painter painter) {

  /** Painting waits until the panel has its place. */
  interface Painter {
    /** The alignment is towards the nearest side of the sheet. */
    List<Item> items(Sheet sheet, Text.Align align);
  }

  List<Item> at(Sheet sheet, Extent place) {
    Point corner = new Point(place.left(), place.top());
    double across = (place.centre().x() - sheet.field().left()) / sheet.field().width();
    Text.Align align =
        across > 0.6
            ? Text.Align.RIGHT
            : Math.abs(across - 0.5) < 1e-6 ? Text.Align.CENTRE : Text.Align.LEFT;
    return painter.items(sheet, align).stream()
        .map(item -> item.placed(place.width() / width, corner))
        .toList();
  }
}
