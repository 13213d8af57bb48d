package org.ringmap.internal.cartography.page;

import java.util.List;
import org.ringmap.internal.cartography.space.Extent;
import org.ringmap.internal.scene.Item;
import org.ringmap.internal.scene.Point;

/** A piece of furniture with its top left corner at the origin, for type of size 1. */
record Panel(double width, double height, List<Item> items) {
  List<Item> at(Extent place) {
    Point corner = new Point(place.left(), place.top());
    return items.stream().map(item -> item.placed(place.width() / width, corner)).toList();
  }
}
