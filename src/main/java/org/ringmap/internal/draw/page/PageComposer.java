package org.ringmap.internal.draw.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.draw.space.KeepClear;
import org.ringmap.internal.draw.theme.PageStyle;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.model.scene.Item;
import org.ringmap.internal.model.scene.Scene;

/**
 * Puts a map on a sheet with its furniture.
 *
 * <p>It needs all the ink of the map. It guarantees that no piece touches that ink or another
 * piece, and that the map is made smaller only when the pieces fit in no arrangement, size or place
 * along the margins. The index never costs the map any scale: it goes overleaf instead.
 */
public final class PageComposer {
  /** Where the map may lie in the spare room, the best first: across, then down. */
  private static final List<Point> POSITIONS =
      List.of(
          new Point(0.5, 0.5),
          new Point(0.75, 0.5),
          new Point(0.25, 0.5),
          new Point(0.5, 0.25),
          new Point(0.5, 0.75),
          new Point(1, 0.5),
          new Point(0, 0.5),
          new Point(0.5, 0),
          new Point(0.5, 1),
          new Point(1, 0),
          new Point(1, 1),
          new Point(0, 0),
          new Point(0, 1));

  /** The cost of a map that is off the middle by a shorter side, beside the pieces' own costs. */
  private static final double OFF_CENTRE = 9;

  /** How much of its scale the map keeps at each step back. */
  private static final double STEP_BACK = 0.992;

  /** Once the map is down to this share, the furniture shrinks with it, so that the search ends. */
  private static final double CROWDED_OUT = 0.8;

  private static final double LONG_STEP_BACK = 0.96;

  /** A map that may not move can reach this far into a theme's margin, as a share from the edge. */
  private static final double KEPT_MARGIN = 0.7;

  private final InkRaster ink;
  private final double nameSize;
  private final Furniture furniture;
  private final List<Piece> pieces;
  private final Map<Extent, Optional<IndexPanel>> strips = new HashMap<>();
  private final KeepClear keepClear;

  /** The ink and the size of the names are in station spacings. */
  public PageComposer(List<Box> ink, double nameSize, Furniture furniture, KeepClear keepClear) {
    this.keepClear = keepClear;
    this.ink = new InkRaster(ink);
    this.nameSize = nameSize;
    this.furniture = furniture;
    pieces = furniture.pieces();
  }

  /** The scale that the map would have on a page without furniture. */
  public double bareScale(double width, double height) {
    return blank(width, height).holding(ink.extent(), 1, 0.5, 0.5).frame().scale();
  }

  /**
   * The largest map that leaves room for the furniture.
   *
   * @param largest the most points to a station spacing
   */
  public Page furnish(double width, double height, double largest) {
    double fill = Math.min(1, largest / bareScale(width, height));
    for (double share = 1; ; share *= share > CROWDED_OUT ? STEP_BACK : LONG_STEP_BACK) {
      Seating.Plan plan =
          bestPosition(width, height, fill * share, Math.min(1, share / CROWDED_OUT));
      if (plan != null) {
        return page(plan);
      }
    }
  }

  /** The furniture round a map that may not move, or null where there is no room for it. */
  public @Nullable Page furnish(Sheet kept, List<Lettering.Seat> before) {
    Sheet blank = blank(kept.frame().width(), kept.frame().height());
    Sheet sheet = new Sheet(kept.frame(), blank.field(), blank.margin());
    if (!sheet.equals(kept) && sheet.onMap(sheet.inner(KEPT_MARGIN)).overhang(ink.extent()) > 0) {
      return null;
    }
    Seating.Plan plan = seating(sheet, 1).plan(pieces, before);
    return plan == null ? null : page(plan);
  }

  private Seating.@Nullable Plan bestPosition(
      double width, double height, double fill, double squeeze) {
    Point middle = blank(width, height).holding(ink.extent(), fill, 0.5, 0.5).centre();
    List<Point> tried = new ArrayList<>();
    Seating.Plan best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Point position : POSITIONS) {
      Sheet sheet = blank(width, height).holding(ink.extent(), fill, position.x(), position.y());
      double shift = OFF_CENTRE * sheet.centre().distance(middle) / sheet.shorterSide();
      if (shift < least && tried.stream().allMatch(other -> other.distance(sheet.centre()) > 1)) {
        tried.add(sheet.centre());
        Seating.Plan plan = seating(sheet, squeeze).plan(pieces, List.of());
        if (plan != null && shift + plan.cost() < least) {
          best = plan;
          least = shift + plan.cost();
        }
      }
    }
    return best;
  }

  /** A page with the theme's margin, less any panel that is kept for the index. */
  private Sheet blank(double width, double height) {
    Extent field =
        strip(width, height).map(IndexPanel::rest).orElse(new Extent(0, 0, width, height));
    return new Sheet(new Lettering.Frame(width, height, 0, 0, 1), field, margin(width, height));
  }

  private double margin(double width, double height) {
    return Sheet.margin(Math.min(width, height), furniture.theme().page().marginMm());
  }

  private Optional<IndexPanel> strip(double width, double height) {
    StationIndex index = furniture.index();
    PageStyle.Wish wish = furniture.theme().page().index();
    if (index == null || !wish.place().isSide()) {
      return Optional.empty();
    }
    return strips.computeIfAbsent(
        new Extent(0, 0, width, height),
        page ->
            Optional.ofNullable(IndexPanel.of(index.panels(), wish, page, margin(width, height))));
  }

  private Seating seating(Sheet sheet, double squeeze) {
    return new Seating(ink, sheet, nameSize * sheet.frame().scale(), squeeze);
  }

  /** The pieces give way to a user's objects where they can, but the map does not. */
  private Seating.Plan cleared(Seating.Plan plan) {
    Lettering.Frame frame = plan.sheet().frame();
    List<Extent> boxes = keepClear.on(frame.width(), frame.height()).boxes();
    Seating.Plan cleared =
        boxes.isEmpty()
            ? null
            : seating(plan.sheet(), 1)
                .round(boxes)
                .plan(pieces, plan.seated().stream().map(Seating.Seated::seat).toList());
    return cleared == null ? plan : cleared;
  }

  private Page page(Seating.Plan usual) {
    Seating.Plan plan = cleared(usual);
    Sheet sheet = plan.sheet();
    List<Extent> panels =
        new ArrayList<>(plan.seated().stream().map(Seating.Seated::place).toList());
    List<Item> index = new ArrayList<>(items(plan, Piece.Kind.INDEX));
    strip(sheet.frame().width(), sheet.frame().height())
        .ifPresent(strip -> index.addAll(strip.items(sheet, furniture.theme().colors())));
    Scene overleaf = null;
    StationIndex stations = furniture.index();
    if (stations != null) {
      double namePt = nameSize * sheet.frame().scale();
      overleaf = index.isEmpty() ? stations.overleaf(sheet, furniture.title(), namePt) : null;
      GridMarks marks = new GridMarks(stations.grid(sheet), ink, panels, namePt, furniture.theme());
      index.add(marks.group());
      panels.addAll(marks.places());
    }
    return new Page(
        sheet,
        new Group("legend", "Legend", items(plan, Piece.Kind.LEGEND)),
        new Group(
            "title",
            "Title",
            items(plan, Piece.Kind.TITLE, Piece.Kind.LOGO, Piece.Kind.NOTES, Piece.Kind.CREDIT)),
        new Group("index", "Station index", index),
        panels,
        plan.seated().stream().map(Seating.Seated::seat).toList(),
        overleaf);
  }

  private static List<Item> items(Seating.Plan plan, Piece.Kind... kinds) {
    return plan.seated().stream()
        .filter(seated -> List.of(kinds).contains(seated.kind()))
        .flatMap(seated -> seated.panel().at(plan.sheet(), seated.place()).stream())
        .toList();
  }
}
