package org.ringmap.internal.export.artwork;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.draw.space.KeepClear;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.export.artwork.svg.Trace;

/** The room that a user's work takes on the page, which the next map should leave free. */
final class OwnRoom {
  /** An object that covers more of the page, as a tint or a watermark does, is there to be used. */
  private static final double LARGEST = 0.4;

  /** A shape that covers less of the page is taken as its box, even if it is only an outline. */
  private static final double SMALL = 0.01;

  /** The longest piece of an outline that is taken as one box, in points. */
  private static final double PIECE = 12;

  /** The room that the placer gives a name reaches this many ems past its letters. */
  private static final double NAME_ROOM = 0.25;

  private final Handiwork work;
  private final Extent page;
  private final List<Drawn> furniture;
  private final List<Extent> boxes = new ArrayList<>();

  OwnRoom(Handiwork work) {
    this.work = work;
    page = work.origin.sheet();
    furniture = work.origin.all().stream().filter(MapParts::isFurniture).toList();
    for (Drawn own : work.ownObjects()) {
      if (!work.isPartOfLegend(own)) {
        own.leaves().forEach(this::add);
      }
    }
  }

  /** That of their own objects, and of what they have moved. */
  KeepClear all() {
    List<Extent> all = new ArrayList<>(boxes);
    for (Drawn ours : work.origin.all()) {
      if ((MapParts.isFurniture(ours) || ours.id().startsWith("label-")) && work.isMoved(ours)) {
        all.add(work.extentInFile(ours));
      }
    }
    // What the user has moved or deleted does not need its old place, and so must not flee from it.
    for (Drawn piece : furniture) {
      if (work.isMoved(piece) || work.isDeleted(piece)) {
        all.removeIf(box -> box.near(piece.extent(), 0));
      }
    }
    MapParts parts = new MapParts(work.origin);
    List<Extent> names =
        Stream.concat(parts.leaves("labels").stream(), parts.leaves("badges").stream())
            .map(Drawn::extent)
            .toList();
    double gap = NAME_ROOM * parts.typeSize();
    return new KeepClear(
        page.width(),
        page.height(),
        all,
        all.stream().filter(box -> names.stream().noneMatch(name -> name.near(box, gap))).toList());
  }

  /** Warns of what has come to lie on the user's objects, for want of another place. */
  void warnOfOverlaps(Merge merge) {
    Extent sheet = merge.next.sheet();
    List<Extent> now =
        new KeepClear(page.width(), page.height(), boxes, List.of())
            .on(sheet.width(), sheet.height())
            .boxes();
    for (Drawn after : merge.next.all()) {
      Drawn before = merge.succession.predecessor(after);
      boolean piece = MapParts.isFurniture(after);
      if ((piece || after.id().matches("(label|station)-.+"))
          && touches(after, now)
          && (before == null
              || !(work.isMoved(before)
                  || work.isDeleted(before)
                  || (!piece && touches(before, boxes))))) {
        Drawn marker = merge.next.get("station-" + ObjectIds.station(after));
        merge.warn(
            "artwork-overlap",
            (marker == null ? "The " + after.id().replace("-list", "") : MapParts.label(marker))
                + " touches an object of yours, and has found no other place.");
      }
    }
  }

  private static boolean touches(Drawn node, List<Extent> boxes) {
    return node.leaves().stream()
        .anyMatch(leaf -> boxes.stream().anyMatch(box -> box.near(leaf.extent(), 0)));
  }

  private void add(Drawn leaf) {
    boolean filled = leaf.kind() != Drawn.Kind.SHAPE || !leaf.paint("fill").equals("none");
    if (Effects.isHidden(leaf) || (!filled && leaf.strokeWidth() == 0)) {
      return;
    }
    Extent box = leaf.upwards().map(work.file::clipOf).reduce(leaf.extent(), OwnRoom::common);
    double share = area(common(box, page)) / area(page);
    if (box.width() < 0
        || box.height() < 0
        || !box.near(page, 0)
        || (filled && share > LARGEST)
        || isBacking(leaf, box, filled)) {
      return;
    }
    double half = leaf.strokeWidth() / 2;
    if (filled || share < SMALL) {
      boxes.add(box.grown(half));
      return;
    }
    for (Trace.Step step : leaf.trace().steps()) {
      int pieces = (int) Math.ceil(Math.min(page.width(), step.from().distance(step.to())) / PIECE);
      for (int i = 0; i < pieces; i++) {
        boxes.add(
            Trace.at(step.from().towards(step.to(), i / (double) pieces))
                .with(Trace.at(step.from().towards(step.to(), (i + 1) / (double) pieces)))
                .grown(half));
      }
    }
  }

  /** Whether it is a panel behind the legend or the title, or a frame round one. */
  private boolean isBacking(Drawn leaf, Extent box, boolean filled) {
    for (Drawn piece : furniture) {
      Extent place = work.extentInFile(piece);
      boolean under =
          work.found.found(piece).stream()
              .flatMap(part -> Stream.ofNullable(work.found.inFile(part)))
              .anyMatch(part -> part.order() > leaf.order());
      if (leaf.kind() == Drawn.Kind.SHAPE
          && (filled ? under : area(box) < 4 * area(place))
          && place.width() > 0
          && box.overhang(place) < 1) {
        return true;
      }
    }
    return false;
  }

  private static Extent common(Extent one, Extent other) {
    return new Extent(
        Math.max(one.left(), other.left()),
        Math.max(one.top(), other.top()),
        Math.min(one.right(), other.right()),
        Math.min(one.bottom(), other.bottom()));
  }

  private static double area(Extent box) {
    return box.width() * box.height();
  }
}
