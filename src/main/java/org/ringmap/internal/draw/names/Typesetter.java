package org.ringmap.internal.draw.names;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.ringmap.internal.draw.lines.Trackwork;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.draw.space.SpatialGrid;
import org.ringmap.internal.labels.Block;
import org.ringmap.internal.labels.NamePlan;
import org.ringmap.internal.labels.placer.Cushion;
import org.ringmap.internal.labels.placer.Label;
import org.ringmap.internal.labels.placer.NameBox;
import org.ringmap.internal.labels.placer.NamePlacer;
import org.ringmap.internal.labels.placer.Prices;
import org.ringmap.internal.labels.placer.Rect;
import org.ringmap.internal.labels.placer.Seat;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Scene;
import org.ringmap.internal.support.diagnostics.Interruption;

/**
 * Runs the placer among the lines and markers as they are drawn, and chooses the size of the type.
 * Tags start where the layout or the last map had them.
 */
public final class Typesetter {
  /** Sizes of type in station spacings. Larger names would outweigh the lines. */
  private static final double LARGEST = 0.5;

  private static final double SMALLEST = 0.05;

  /** The step between two sizes: round one that there is room for, and where that is not known. */
  private static final double FINE_STEP = 0.98;

  private static final double STEP = 0.945;

  /** Once a map is approved, its size of type is worth so many times as much. */
  private static final double APPROVED = 3;

  /** The cost of a name on something that it should shun, in blemishes. */
  private static final double ON_SHUNNED = 2;

  /** The short side of an A2 sheet within its margins, in points. */
  private static final double A2 = 408 * Scene.POINTS_PER_MM;

  private final List<Tag> tags;
  private final Trackwork work;
  private final List<Box> rivers;
  private final List<Label> labels;
  private final PrintedSurroundings printed;
  private final Extent track;
  private final SpatialGrid<Box> shunned;

  /** The size of type that the tags' starts are for, or 0 if they have none. */
  private final double planned;

  /**
   * Makes a typesetter.
   *
   * @param rivers that the layout has left room for, which names keep off as they do track
   * @param planned the size of type that the tags' starts are for, or 0
   * @param shunned what names keep off if they can, though none that was kept moves for it
   */
  public Typesetter(
      List<Tag> tags, Trackwork work, List<Box> rivers, double planned, List<Box> shunned) {
    this.tags = tags;
    this.work = work;
    this.rivers = rivers;
    this.planned = planned;
    labels = tags.stream().map(Tag::label).toList();
    printed = new PrintedSurroundings(tags, work, rivers);
    track = work.extent();
    this.shunned = new SpatialGrid<>(shunned.isEmpty() ? new Extent(0, 0, 0, 0) : track);
    shunned.forEach(box -> this.shunned.add(box, box.extent()));
  }

  /** Sets the names as large as is worth it, on a sheet whose sides are in this ratio. */
  public Setting best(double aspect) {
    boolean hasStarts = tags.stream().anyMatch(tag -> tag.start() != null);
    Extent sheet = sheetRound(hasStarts ? plannedInk() : track.grown(1), aspect);
    double shortSide = Math.min(sheet.width(), sheet.height());
    ToDoubleFunction<Setting> type =
        setting -> {
          Extent needed = sheetRound(setting.ink().with(track), aspect);
          return Prices.type(
              tags.size(), setting.em() * A2 / Math.min(needed.width(), needed.height()));
        };
    // What sticks out of the sheet shrinks all the rest. Without a plan, so will much else.
    double offSheet =
        hasStarts ? Prices.typeSlope(tags.size(), planned * A2 / shortSide) / shortSide : 0.1;
    ToDoubleFunction<Extent> edge = extent -> offSheet * sheet.overhang(extent);
    return planned > 0
        ? descend(planned / FINE_STEP, SMALLEST, FINE_STEP, false, em -> set(em, 0, edge), type)
        : descend(LARGEST, SMALLEST, STEP, false, em -> set(em, 0, edge), type);
  }

  /**
   * Sets the names of an approved map at this size, or else a little smaller. Some may clash.
   *
   * @param least the smallest size for the map's type
   * @param floor the smallest size for any one name
   * @param page what no tag may leave
   * @param scale of that page, in points to a station spacing as if it were A2
   * @param artwork the cost of a tag on a user's own objects
   */
  public Setting near(
      double em,
      double least,
      double floor,
      Extent page,
      double scale,
      ToDoubleFunction<Extent> artwork) {
    ToDoubleFunction<Extent> edge =
        extent -> page.overhang(extent) > 0 ? Prices.TOUCHING : artwork.applyAsDouble(extent);
    return descend(
        em,
        least,
        FINE_STEP,
        true,
        size -> set(size, floor / size, edge),
        setting -> APPROVED * Prices.type(tags.size(), setting.em() * scale));
  }

  /** The same size and sheet, with no name under this share of the size. */
  public Setting withoutSmaller(Setting setting, double share) {
    Extent ink = setting.ink().with(track);
    return set(setting.em(), share, extent -> Prices.TOUCHING / 4 * ink.overhang(extent));
  }

  /**
   * The same size, with the tags moved off some water where they can be.
   *
   * @param free whether a part of the map is on its page and off the furniture
   */
  public Setting offWater(Setting setting, List<Box> water, Predicate<Extent> free) {
    List<Tag> standing = new ArrayList<>(setting.omitted());
    for (Spot spot : setting.spots()) {
      Tag tag = spot.tag();
      Pose pose = spot.pose();
      standing.add(
          new Tag(
              tag.marker(),
              tag.label(),
              tag.lines(),
              new NamePlan.Place(
                  tag.marker().station(),
                  spot.offset(),
                  true,
                  pose.slant(),
                  pose.block().rows().size(),
                  pose.block().height(),
                  pose.scale(),
                  false)));
    }
    List<Box> all = new ArrayList<>(shunned.all());
    all.addAll(water);
    Setting moved =
        new Typesetter(standing, work, rivers, setting.em(), all)
            .set(
                setting.em(),
                setting.smallest() / setting.em(),
                extent -> free.test(extent) ? 0 : Prices.TOUCHING);
    return moved.clashing().size() <= setting.clashing().size()
            && moved.omitted().size() <= setting.omitted().size()
        ? moved
        : setting;
  }

  /**
   * Goes down in size while that gains. Far from a plan the trials are erratic, so it looks
   * further.
   */
  private static Setting descend(
      double largest,
      double least,
      double step,
      boolean approved,
      DoubleFunction<Setting> at,
      ToDoubleFunction<Setting> type) {
    Setting best = at.apply(largest);
    double price = best.cost() + type.applyAsDouble(best);
    double em = largest;
    for (int idle = 0; idle < (step == STEP ? 4 : 1) && em > least; ) {
      em = Math.max(least, em * (best.clashing().size() > 2 ? STEP : step));
      if (type.applyAsDouble(best) * (best.em() / em) * (best.em() / em) > price
          || (approved && best.isContent())) {
        break;
      }
      Setting next = at.apply(em);
      double its = next.cost() + type.applyAsDouble(next);
      idle = its < price ? 0 : idle + (best.clashing().isEmpty() ? 1 : 0);
      best = its < price ? next : best;
      price = Math.min(price, its);
    }
    return best;
  }

  private Setting set(double em, double leastScale, ToDoubleFunction<Extent> edge) {
    Interruption.check();
    NamePlacer placer =
        new NamePlacer(
            labels,
            printed.sitesOf,
            printed.around,
            new Seat[tags.size()],
            em,
            box -> edge.applyAsDouble(extent(box)) + shunning(box));
    placer.use(Cushion.PRINTED);
    placer.allowDownTo(leastScale);
    placer.look();
    for (int label = 0; label < tags.size(); label++) {
      NamePlan.Place start = tags.get(label).start();
      if (start != null) {
        placer.start(
            label,
            start,
            middle(tags.get(label), start).x(),
            middle(tags.get(label), start).y(),
            planned);
      }
    }
    placer.print();
    List<Spot> spots = new ArrayList<>();
    List<Tag> clashing = new ArrayList<>();
    List<Tag> omitted = new ArrayList<>();
    boolean content = true;
    for (int label = 0; label < tags.size(); label++) {
      Seat seat = placer.seat(label);
      if (seat == null) {
        omitted.add(tags.get(label));
        content &= tags.get(label).start() == null;
      } else {
        spots.add(spot(tags.get(label), seat, placer.boxes()[label]));
        content &= seat.kept() || !seat.isMakeshift();
        if (placer.touches(label)) {
          clashing.add(tags.get(label));
        }
      }
    }
    return new Setting(em, spots, clashing, omitted, placer.cost(), content && clashing.isEmpty());
  }

  private double shunning(Rect rect) {
    Box box = box(rect);
    return shunned.find(extent(rect), 0, other -> other.near(box, 0)) == null ? 0 : ON_SHUNNED;
  }

  private static Point middle(Tag tag, NamePlan.Place start) {
    return start.fromMarker() ? start.middle().plus(tag.marker().centre()) : start.middle();
  }

  private static Spot spot(Tag tag, Seat seat, NameBox placed) {
    Box whole = box(placed);
    Point port = whole.centre().plus(new Point(placed.portX, placed.portY));
    Point away = new Point(placed.awayX, placed.awayY);
    List<Box> boxes = new ArrayList<>();
    for (int row = 0; row < placed.rows(); row++) {
      boxes.add(box(placed.row(row, new Rect())));
    }
    if (seat.led()) {
      boxes.add(Box.capsule(port, port.plus(away, placed.distance), 0));
    }
    Point origin =
        whole
            .centre()
            .plus(whole.axis(), (2 * placed.align.share() - 1) * whole.halfLength())
            .plus(whole.axis().right(), -whole.halfWidth());
    int side = seat.side() * PrintedSurroundings.sense(tag.marker());
    return new Spot(
        tag,
        new Pose(
            seat.block(),
            port,
            away,
            seat.slant(),
            whole.axis(),
            placed.align,
            seat.scale(),
            side,
            seat.led()),
        placed.em,
        origin,
        boxes,
        boxes.stream().map(Box::extent).reduce(Extent.NOTHING, Extent::with));
  }

  private static Box box(Rect rect) {
    return new Box(
        new Point(rect.x, rect.y),
        new Point(rect.ux, rect.uy),
        rect.halfLength,
        rect.halfHeight,
        0);
  }

  private static Extent extent(Rect rect) {
    return new Extent(
        rect.x - rect.boxX, rect.y - rect.boxY, rect.x + rect.boxX, rect.y + rect.boxY);
  }

  /** The track, and the tags where they start. */
  private Extent plannedInk() {
    Extent ink = track;
    for (Tag tag : tags) {
      NamePlan.Place start = tag.start();
      Block block = start == null ? null : start.blockAmong(tag.label().blocks());
      if (start != null && block != null) {
        Point axis = Point.heading(Math.toRadians(start.slant()));
        ink =
            ink.with(
                new Box(
                        middle(tag, start),
                        axis,
                        planned * block.width() / 2,
                        planned * block.height() / 2,
                        0)
                    .extent());
      }
    }
    return ink;
  }

  /** The smallest sheet round some ink, lying as that does. */
  private static Extent sheetRound(Extent ink, double aspect) {
    boolean wide = ink.width() >= ink.height();
    double half =
        Math.max(Math.min(ink.width(), ink.height()), Math.max(ink.width(), ink.height()) / aspect)
            / 2;
    double across = wide ? aspect * half : half;
    double down = wide ? half : aspect * half;
    Point middle = ink.centre();
    return new Extent(
        middle.x() - across, middle.y() - down, middle.x() + across, middle.y() + down);
  }
}
