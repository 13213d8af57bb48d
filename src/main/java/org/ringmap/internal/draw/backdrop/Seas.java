package org.ringmap.internal.draw.backdrop;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.space.SpatialGrid;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.PlannedRiver;
import org.ringmap.internal.model.layout.Polar;

/**
 * Draws seas and lakes. Their shores are carried onto the map as a sketch. Stations and the links
 * over land then claim land, and each link over water claims some water.
 */
final class Seas {
  private static final int WATER = 0;
  private static final int LAND = 1;

  /** The land round a marker and beside a track. */
  private static final double STRAND = 0.3;

  /** No strait is narrower than this, where the stations leave room. */
  private static final double NARROWEST = 0.6;

  /** A lake is drawn at least this many units across, on a usual sheet. */
  private static final double LEAST_LAKE = 2.8;

  private Seas() {}

  /** The open water. Every station is on land. */
  static PolarArea draw(
      List<List<Point>> shores,
      MapInk ink,
      Barriers barriers,
      GroundWarp warp,
      List<List<Polar>> earlier,
      List<PlannedRiver> planned) {
    if (shores.isEmpty()) {
      return PolarArea.EMPTY;
    }
    RoughCourses rough = new RoughCourses(barriers, ink);
    List<List<Waypoint>> courses =
        shores.stream().map(shore -> rough.fromGround(shore, warp)).toList();
    PolarCells cells = new PolarCells(ink, earlier.stream().flatMap(List::stream).toList());
    List<List<Point>> rings = courses.stream().map(course -> enlarged(course, ink)).toList();
    BitSet wet = cells.within(rings);
    widen(wet, cells);
    Patchwork patchwork = new Patchwork(cells, ink, cell -> wet.get(cell) ? WATER : LAND);
    SpatialGrid<Box> stations = ink.stations();
    stations.all().forEach(station -> patchwork.claim(station, STRAND, LAND));
    List<List<Point>> straits =
        planned.stream().map(each -> PolarPaths.sampled(PolarPaths.legs(each.path()))).toList();
    Set<Integer> bridges =
        courses.stream()
            .flatMap(List::stream)
            .flatMap(each -> Stream.ofNullable(each.hit()))
            .map(Barriers.Hit::barrier)
            .collect(Collectors.toSet());
    for (int number = 0; number < barriers.all().size(); number++) {
      Barriers.Barrier link = barriers.get(number);
      if (link.halfWidth() > 0 && bridges.contains(number)) {
        claimWater(link, link.freePoints(stations), straits, patchwork);
      } else if (link.halfWidth() > 0) {
        link.boxes().forEach(box -> patchwork.claim(box, STRAND, LAND));
      }
    }
    rings.forEach(ring -> claimLake(ring, ink, patchwork));
    ink.allNames().forEach(name -> patchwork.wish(name, LAND));
    int[] draft = patchwork.draft();
    keepStraits(draft, ink.allNames(), patchwork);
    int[] labels =
        patchwork.settle(
            draft,
            earlier.isEmpty() ? List.of() : List.of(PolarArea.of(earlier)),
            new BorderPushing.Manner(6, 0.5, 2, NARROWEST));
    return cells.areaOf(cell -> labels[cell] == WATER);
  }

  private static List<Point> enlarged(List<Waypoint> shore, MapInk ink) {
    List<Point> ring = shore.stream().map(Waypoint::at).toList();
    double area = Polylines.area(ring);
    double growth = LEAST_LAKE * ink.boldness() / Math.sqrt(Math.max(1e-3, area));
    Point middle = middle(ring);
    return growth <= 1 || area < 0
        ? ring
        : ring.stream().map(at -> middle.towards(at, growth)).toList();
  }

  /** So that water which the layout has squeezed is still a strait. */
  private static void widen(BitSet wet, PolarCells cells) {
    for (int heading = 0; heading < 4; heading++) {
      BitSet before = (BitSet) wet.clone();
      for (int from = before.nextSetBit(0); from >= 0; from = before.nextSetBit(from + 1)) {
        double length = 0;
        for (int cell = cells.next(from, heading);
            cell >= 0 && !before.get(cell) && length < NARROWEST / 2;
            cell = cells.next(cell, heading)) {
          wet.set(cell);
          length += cells.length(cell, heading);
        }
      }
    }
  }

  /**
   * Gives back the straits that the land under the names has closed. That land grows out from the
   * shores cell by cell, but never so as to join two of them. The threads of water that are left
   * are widened, though not under a name.
   */
  private static void keepStraits(int[] draft, List<Box> names, Patchwork patchwork) {
    PolarCells cells = patchwork.cells;
    int[] grown = patchwork.claimed();
    BitSet threads = new BitSet();
    IntStream.range(0, draft.length)
        .filter(cell -> grown[cell] == WATER && draft[cell] == LAND)
        .forEach(threads::set);
    // The cells right under the names go first, so that the threads run between names if they can.
    BitSet under = new BitSet();
    names.forEach(
        name ->
            cells
                .near(name, 0.1)
                .filter(cell -> name.distance(cells.middle(cell)) < 0.1)
                .forEach(under::set));
    dry(threads, under::get, grown, cells);
    dry(threads, cell -> true, grown, cells);
    under.andNot(threads);
    widen(threads, cells);
    threads.andNot(under);
    threads.stream()
        .filter(cell -> !patchwork.isClaimed(cell))
        .forEach(cell -> draft[cell] = WATER);
  }

  private static void dry(BitSet wet, IntPredicate allowed, int[] labels, PolarCells cells) {
    for (int before = -1; before != wet.cardinality(); ) {
      before = wet.cardinality();
      for (int cell :
          wet.stream()
              .filter(allowed)
              .filter(each -> isOnOneShore(each, labels, cells))
              .toArray()) {
        if (isOnOneShore(cell, labels, cells)) {
          labels[cell] = LAND;
          wet.clear(cell);
        }
      }
    }
  }

  /**
   * Whether the land among a cell's eight neighbours is one piece, so that drying it joins nothing.
   */
  private static boolean isOnOneShore(int cell, int[] labels, PolarCells cells) {
    int shores = 0;
    for (int heading = 0; heading < 4; heading++) {
      int side = cells.next(cell, heading);
      int nextSide = cells.next(cell, heading + 1);
      boolean wet = side >= 0 && labels[side] == WATER;
      boolean goesRound =
          wet
              && nextSide >= 0
              && labels[nextSide] == WATER
              && labels[cells.next(side, heading + 1)] == WATER;
      shores += wet && !goesRound ? 1 : 0;
    }
    return shores == 1;
  }

  /** A small lake claims its freest point, or the names beside it might leave only a speck. */
  private static void claimLake(List<Point> ring, MapInk ink, Patchwork patchwork) {
    double across = LEAST_LAKE * ink.boldness();
    if (Polylines.area(ring) > 0 && Polylines.area(ring) < 4 * across * across) {
      SpatialGrid<Box> taken = ink.stationsAndNames();
      ring.stream()
          .map(at -> at.towards(middle(ring), 0.3))
          .filter(at -> Polylines.encloses(ring, at) && ink.sheet().contains(at))
          .max(Comparator.comparingDouble(at -> MapInk.gap(taken, at, across)))
          .ifPresent(at -> patchwork.claim(Box.disc(at, 0), NARROWEST, WATER));
    }
  }

  private static Point middle(List<Point> ring) {
    return ring.stream().reduce(Point.ORIGIN, Point::plus).times(1.0 / ring.size());
  }

  /**
   * Right across a link: where the layout has left room, or else in the middle of the part that no
   * station takes up.
   */
  private static void claimWater(
      Barriers.Barrier link, List<Point> free, List<List<Point>> straits, Patchwork patchwork) {
    if (free.size() > 1) {
      ToDoubleFunction<Integer> off =
          i ->
              straits.stream()
                  .mapToDouble(strait -> Polylines.distance(free.get(i), strait))
                  .min()
                  .orElse(STRAND);
      int index =
          IntStream.range(1, free.size())
              .boxed()
              .filter(i -> off.applyAsDouble(i) < STRAND)
              .min(Comparator.comparingDouble(off))
              .orElse(free.size() / 2);
      Point at = free.get(index);
      Point across = at.minus(free.get(index - 1)).unit().right().times(link.halfWidth() + STRAND);
      patchwork.claim(Box.capsule(at.minus(across), at.plus(across), 0), STRAND, WATER);
    }
  }
}
