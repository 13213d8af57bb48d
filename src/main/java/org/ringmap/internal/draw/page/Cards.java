package org.ringmap.internal.draw.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Item;
import org.ringmap.internal.model.scene.Segment;

/** Puts the legend and the index on cards where they could not be kept off the water. */
public final class Cards {
  /** The card's margins, in ems of what it holds. The first that is free is taken. */
  private static final double[] MARGINS = {1, 0.7, 0.4};

  /** Edges are tried at points this far apart, in points. */
  private static final double STEP = 2;

  /** In those ems. Without an outline, the card would seem to be a gap in the water. */
  private static final double OUTLINE = 0.05;

  private Cards() {}

  /**
   * The same page, unless a shore, a river or a border passes under its legend or its index, or the
   * sea lies round the index, whose type is small.
   *
   * @param water as placed on the sheet, and so are the zones
   * @param free whether a part of the sheet is clear of the map's ink
   */
  public static Page over(
      Group water, Group zones, Page page, Predicate<Extent> free, String fill, String outline) {
    Group legend = page.legend();
    Group index = page.index();
    for (int i = 0; i < page.seats().size(); i++) {
      Lettering.Seat seat = page.seats().get(i);
      Extent place = page.panels().get(i);
      boolean isIndex = seat.piece().equals(Piece.Kind.INDEX.word());
      boolean isLegend = seat.piece().equals(Piece.Kind.LEGEND.word());
      if ((isIndex || isLegend)
          && (touches(water, place, isIndex) || touches(zones, place, false))) {
        Contour card =
            Contour.rounded(
                place.centre(),
                Box.LEVEL,
                place.width() / 2,
                place.height() / 2,
                margin(place, seat.size(), page, free));
        Figure figure = new Figure(card, Ink.outlined(fill, outline, OUTLINE * seat.size()));
        legend = isLegend ? on(figure, legend) : legend;
        index = isIndex ? on(figure, index) : index;
      }
    }
    return new Page(
        page.sheet(), legend, page.title(), index, page.panels(), page.seats(), page.overleaf());
  }

  private static Group on(Figure card, Group group) {
    List<Item> items = new ArrayList<>(List.of(card));
    items.addAll(group.items());
    return new Group(group.id(), group.label(), items);
  }

  private static double margin(Extent place, double em, Page page, Predicate<Extent> free) {
    for (double margin : MARGINS) {
      Extent card = place.grown(margin * em);
      if (free.test(card)
          && page.sheet().inner(0).overhang(card) == 0
          && page.panels().stream()
              .allMatch(other -> other.equals(place) || !other.near(card, 0))) {
        return margin * em;
      }
    }
    return 0;
  }

  /**
   * Whether an edge of the water runs through a place; or else, if asked, whether it lies all round
   * that.
   */
  private static boolean touches(Item water, Extent place, boolean orAround) {
    if (water instanceof Group group) {
      return group.items().stream().anyMatch(member -> touches(member, place, orAround));
    }
    if (!(water instanceof Figure figure)) {
      return false;
    }
    List<List<Point>> rings = figure.contours().stream().map(Cards::sampled).toList();
    return rings.stream()
            .flatMap(List::stream)
            .anyMatch(place.grown(figure.ink().width() / 2)::contains)
        || (orAround
            && figure.ink().fill() != null
            && rings.stream().filter(ring -> Polylines.encloses(ring, place.centre())).count() % 2
                == 1);
  }

  private static List<Point> sampled(Contour contour) {
    List<Point> points = new ArrayList<>();
    for (Segment segment : contour.segments()) {
      int steps = 1 + (int) (segment.length() / STEP);
      for (int step = 0; step <= steps; step++) {
        points.add(segment.at((double) step / steps));
      }
    }
    points.add(points.get(0));
    return points;
  }
}
