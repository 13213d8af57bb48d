package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.draw.space.SpatialGrid;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Segment;
import org.ringmap.internal.model.scene.Text;
import org.ringmap.internal.support.type.Typeface;

/**
 * Finds places for the names of waters and zones, clear of all that is on the map and of one
 * another. A river's name runs along it, and an area's stands level in its emptiest part.
 */
final class NamePlaces {
  /** Sizes, as multiples of the stations' names. The first that finds room is taken. */
  private static final double[] RIVER_SIZES = {1.15, 1, 0.85, 0.7};

  private static final double[] SEA_SIZES = {1.7, 1.3, 1, 0.8};
  private static final double[] ZONE_SIZES = {2.2, 1.5, 1, 0.8};

  /**
   * From the middle of a row of capitals down to its baseline, and half the height of its box, in
   * ems.
   */
  private static final double BASELINE = 0.33;

  private static final double HALF_HEIGHT = 0.52;

  /**
   * A name is repeated, up to so many times, this share of the sheet's longer side from the last.
   */
  private static final int MOST_REPEATS = 3;

  private static final double REPEAT_APART = 0.4;

  /** Places along a river are tried this far apart. */
  private static final double RIVER_STEP = 0.3;

  private record Place(Box box, double cost) {}

  private final MapInk ink;
  private final Typeface typeface;
  private final LegIndex tracks;
  private final SpatialGrid<Box> taken;
  private final List<RiverBand> rivers;
  private final SpatialGrid<Box> banks;
  private final Predicate<Point> openWater;

  NamePlaces(
      MapInk ink, Typeface typeface, LegIndex tracks, List<RiverBand> rivers, PolarArea open) {
    this.ink = ink;
    this.typeface = typeface;
    this.tracks = tracks;
    this.rivers = rivers;
    openWater = at -> open.contains(PolarPaths.polar(at));
    taken = ink.stationsAndNames();
    ink.panels().stream()
        .map(panel -> panel.grown(ink.em()))
        .forEach(panel -> taken.add(panel.box(), panel));
    banks = new SpatialGrid<>(ink.sheet());
    rivers.forEach(river -> river.boxes().forEach(box -> banks.add(box, box.extent())));
  }

  /**
   * The function says how far a point is from where a name belongs, and is infinite where it may
   * not go.
   */
  List<Text> ofRiver(
      String name, Set<Integer> numbers, ToDoubleFunction<Point> away, String color) {
    for (double size : RIVER_SIZES) {
      double em = size * ink.em();
      double half = em * typeface.width(name, false) / 2;
      List<Place> places = new ArrayList<>();
      for (RiverBand river : rivers) {
        for (Segment leg : numbers.contains(river.number()) ? river.axis() : List.<Segment>of()) {
          for (double from = 0.9 * half; from < leg.length() - 0.9 * half; from += RIVER_STEP) {
            Point at = leg.at(from / leg.length());
            if (away.applyAsDouble(at) < Double.POSITIVE_INFINITY && !openWater.test(at)) {
              along(leg, from / leg.length(), river.halfWidth(), half, em, places);
            }
          }
        }
      }
      List<Text> texts = take(places, name, em, false, color, 2);
      if (!texts.isEmpty()) {
        return texts;
      }
    }
    return List.of();
  }

  /** In the band if it fits there, and else on either bank. */
  private void along(
      Segment leg, double share, double room, double half, double em, List<Place> places) {
    Point at = leg.at(share);
    Point direction = leg.direction(share);
    Point axis = direction.x() < 0 ? direction.times(-1) : direction;
    // On an arc the chord under the name lies to one side, by this much at its ends.
    double bow =
        leg instanceof Segment.Arc arc
            ? Math.signum(arc.sweep()) * half * half / (2 * arc.radius())
            : 0;
    double cost =
        1.2 * Math.abs(axis.y())
            + Math.abs(bow) / em
            + 0.4 * Math.abs(share - 0.5)
            + 2 * at.length() / ink.horizon();

    if (Math.abs(bow) / 2 + 0.45 * em < room) {
      offer(
          new Box(at.plus(direction.right(), bow / 2), axis, half, HALF_HEIGHT * em, 0),
          cost,
          box -> true,
          places);
    }
    for (int side = -1; side <= 1; side += 2) {
      double offset = side * (room + (HALF_HEIGHT + 0.15) * em + Math.max(0, side * bow));
      offer(
          new Box(at.plus(direction.right(), offset), axis, half, HALF_HEIGHT * em, 0),
          cost + 2,
          this::isDry,
          places);
    }
  }

  List<Text> ofOpenWater(String name, ToDoubleFunction<Point> away, String color) {
    return level(
        name,
        SEA_SIZES,
        false,
        color,
        1,
        at ->
            openWater.test(at)
                ? 0.3 * away.applyAsDouble(at) + 0.04 * at.length()
                : Double.POSITIVE_INFINITY,
        box -> all(box.withRadius(0.4 * ink.em()), openWater));
  }

  List<Text> ofZone(String name, PolarArea zone, ToDoubleFunction<Point> away, String color) {
    Predicate<Point> inside = at -> zone.contains(PolarPaths.polar(at));
    return level(
        name,
        ZONE_SIZES,
        true,
        color,
        MOST_REPEATS,
        at -> inside.test(at) ? 0.8 * away.applyAsDouble(at) : Double.POSITIVE_INFINITY,
        box -> all(box.withRadius(0.5 * ink.em()), inside) && isDry(box));
  }

  private List<Text> level(
      String name,
      double[] sizes,
      boolean bold,
      String color,
      int most,
      ToDoubleFunction<Point> cost,
      Predicate<Box> fits) {
    double step = 0.45 * ink.boldness();
    for (double size : sizes) {
      double em = size * ink.em();
      double half = em * typeface.width(name, bold) / 2;
      List<Place> places = new ArrayList<>();
      for (double y = ink.sheet().top(); y < ink.sheet().bottom(); y += step) {
        for (double x = ink.sheet().left(); x < ink.sheet().right(); x += step) {
          double away = cost.applyAsDouble(new Point(x, y));
          Box box = new Box(new Point(x, y), Box.LEVEL, half, HALF_HEIGHT * em, 0);
          if (away < Double.POSITIVE_INFINITY && fits.test(box)) {
            places.add(new Place(box, away));
          }
        }
      }
      List<Text> texts = take(roomiest(places, fits), name, em, bold, color, most);
      if (!texts.isEmpty()) {
        return texts;
      }
    }
    return List.of();
  }

  /** Those of the places that are clear, each the cheaper the more room it has round it. */
  private List<Place> roomiest(List<Place> places, Predicate<Box> fits) {
    List<Place> clear = new ArrayList<>();
    for (Place place : places) {
      Box box = place.box();
      int room = 0;
      for (double margin = 0; room < 4; margin += (room * 0.5) * ink.em() * 1.5) {
        Box grown =
            new Box(
                box.centre(), box.axis(), box.halfLength() + margin, box.halfWidth() + margin, 0);
        if (!isClear(grown) || (room > 0 && !fits.test(grown))) {
          break;
        }
        room++;
      }
      if (room > 0) {
        clear.add(new Place(box, place.cost() - room));
      }
    }
    return clear;
  }

  private void offer(Box box, double cost, Predicate<Box> fits, List<Place> places) {
    if (isClear(box) && fits.test(box)) {
      places.add(new Place(box, cost + (isClear(box.withRadius(ink.em())) ? 0 : 0.7)));
    }
  }

  private List<Text> take(
      List<Place> places, String name, double em, boolean bold, String color, int most) {
    places.sort(Comparator.comparingDouble(Place::cost));
    double apart = REPEAT_APART * Math.max(ink.sheet().width(), ink.sheet().height());
    List<Text> texts = new ArrayList<>();
    for (Place place : places) {
      Box box = place.box();
      if (texts.size() < most
          && place.cost() < places.get(0).cost() + 1.5
          && texts.stream().allMatch(text -> text.at().distance(box.centre()) > apart)) {
        taken.add(box, box.extent());
        Point baseline = box.centre().plus(box.axis().right(), BASELINE * em);
        texts.add(
            new Text(
                "",
                List.of(name),
                baseline,
                em,
                bold,
                Text.Align.CENTRE,
                Math.toDegrees(box.axis().angle()),
                color));
      }
    }
    return texts;
  }

  private boolean isClear(Box box) {
    double gap = 0.4 * ink.em();
    Extent extent = box.extent();
    return ink.sheet().grown(-2 * ink.em()).overhang(extent) == 0
        && taken.find(extent, gap, other -> other.near(box, gap)) == null
        && tracks
            .near(
                new Point(extent.left(), extent.top()),
                new Point(extent.right(), extent.bottom()),
                gap)
            .stream()
            .noneMatch(
                piece -> Box.capsule(piece.from(), piece.to(), piece.halfWidth()).near(box, gap));
  }

  private boolean isDry(Box box) {
    return banks.find(box.extent(), 0, bank -> bank.near(box, 0)) == null
        && all(box, openWater.negate());
  }

  /** Whether points along both long sides of a box pass a test. */
  private static boolean all(Box box, Predicate<Point> test) {
    for (int i = 0; i < 10; i++) {
      int column = i / 2;
      Point at =
          box.centre()
              .plus(box.axis(), (column / 2.0 - 1) * (box.halfLength() + box.radius()))
              .plus(box.axis().right(), (i % 2 == 0 ? 1 : -1) * (box.halfWidth() + box.radius()));
      if (!test.test(at)) {
        return false;
      }
    }
    return true;
  }
}
