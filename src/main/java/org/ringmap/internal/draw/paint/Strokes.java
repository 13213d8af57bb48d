package org.ringmap.internal.draw.paint;

import java.util.List;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Item;
import org.ringmap.internal.model.scene.Segment;

/**
 * Paints ticks, bars and dots with a stroke, as track and bridges are. A drawing program can then
 * select all of a line by its stroke's colour, and recolour it in one step.
 */
final class Strokes {
  private Strokes() {}

  /** A stroke that covers just what a filled rectangle or disc does. Anything else stays. */
  static Item forFill(Item item) {
    if (!(item instanceof Figure figure) || figure.ink().stroke() != null) {
      return item;
    }
    String color = figure.ink().fill();
    List<Segment> sides = figure.contour().segments();
    if (color == null || !figure.more().isEmpty()) {
      return item;
    }
    if (sides.size() == 1 && sides.get(0) instanceof Segment.Arc rim) {
      // Wider than its path is across, so that rounding leaves no hole in the middle.
      return new Figure(
          Contour.circle(rim.centre(), 0.45 * rim.radius()),
          Ink.stroked(color, 1.1 * rim.radius()));
    }
    if (sides.size() == 4 && sides.stream().allMatch(Segment.Straight.class::isInstance)) {
      return new Figure(
          Contour.polyline(List.of(sides.get(2).at(0.5), sides.get(0).at(0.5))),
          Ink.stroked(color, sides.get(0).length()).squareEnded());
    }
    return item;
  }
}
