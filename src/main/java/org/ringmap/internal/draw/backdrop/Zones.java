package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.model.backdrop.Zoning;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Backdrop;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.Polar;

/**
 * Draws the fare zones: as bands if they lie round one another, and else as tiles that share out
 * the sheet. Every station is in its zone, and one of two zones is on their border.
 */
final class Zones {
  /**
   * What a border keeps from a marker or a track, and how far it runs straight past a station on
   * it.
   */
  private static final double CLEARANCE = 0.3;

  /** A band is made no thinner than this, on a usual sheet. */
  private static final double THINNEST_BAND = 1.4;

  /**
   * A zone.
   *
   * @param upToHere it and all the zones before it
   */
  record Zone(String name, PolarArea own, PolarArea upToHere, List<Point> stations) {}

  private final MapInk ink;
  private final ZoneOrder order;
  private final List<Barriers.Barrier> links;

  private Zones(Zoning zoning, MapInk ink, Barriers barriers) {
    this.ink = ink;
    order = new ZoneOrder(zoning, ink.layout());
    links = barriers.all().stream().filter(link -> link.halfWidth() > 0).toList();
  }

  /** From the centre outwards. */
  static List<Zone> draw(
      Zoning zoning, MapInk ink, Barriers barriers, List<Backdrop.Part> earlier) {
    return zoning.zones().isEmpty() ? List.of() : new Zones(zoning, ink, barriers).draw(earlier);
  }

  private List<Zone> draw(List<Backdrop.Part> earlier) {
    List<Place> onBorders =
        ink.layout().places().stream().filter(place -> order.levels(place).size() > 1).toList();
    List<Polar> through = new ArrayList<>();
    onBorders.forEach(place -> through.add(PolarPaths.polar(ink.shown(place))));
    earlier.forEach(part -> part.paths().forEach(through::addAll));
    PolarCells cells = new PolarCells(ink, through);
    boolean nested = order.nested(links);
    double bold = ink.boldness();
    Patchwork patchwork =
        new Patchwork(
            cells,
            ink,
            nested
                ? ZoneSketch.bands(cells, sites(), circles(), bold)
                : ZoneSketch.tiles(cells, sites()));
    claimStationsAndTrack(patchwork);
    freeCrossings(patchwork);
    onBorders.forEach(place -> claimBothSides(place, patchwork));
    int[] levels =
        patchwork.settle(
            patchwork.draft(),
            earlier.isEmpty()
                ? List.of()
                : IntStream.range(0, order.outside())
                    .mapToObj(level -> areaOf(order.name(level), earlier))
                    .toList(),
            nested
                ? new BorderPushing.Manner(
                    30 * Math.min(1, bold * bold), 1, 0, THINNEST_BAND * bold)
                : new BorderPushing.Manner(20, 0.5, 0, 0));
    return IntStream.range(0, order.outside())
        .mapToObj(
            level ->
                new Zone(
                    order.name(level),
                    cells.areaOf(cell -> levels[cell] == level),
                    cells.areaOf(cell -> levels[cell] <= level),
                    order.stations(level)))
        .toList();
  }

  private static PolarArea areaOf(String name, List<Backdrop.Part> parts) {
    return PolarArea.of(
        parts.stream()
            .filter(part -> part.name().equals(name))
            .flatMap(part -> part.paths().stream())
            .toList());
  }

  /** The level of a station that is in just one zone or in none, and else -1. */
  private int level(Place place) {
    List<Integer> levels = order.levels(place);
    return levels.size() == 1 ? levels.get(0) : -1;
  }

  private List<ZoneSketch.Site> sites() {
    List<ZoneSketch.Site> sites = new ArrayList<>();
    for (Place place : ink.layout().places()) {
      List<Integer> levels = order.levels(place);
      if (!levels.isEmpty()) {
        sites.add(new ZoneSketch.Site(ink.shown(place), levels.get(0), levels.size() > 1));
      }
      for (Box name : level(place) < 0 ? List.<Box>of() : ink.namesOf(place)) {
        sites.add(new ZoneSketch.Site(name.centre(), level(place), false));
      }
    }
    for (Barriers.Barrier link : links) {
      for (double along = 1; along < link.length() - 0.5; along++) {
        int level = level(2 * along < link.length() ? link.from() : link.to());
        if (level >= 0) {
          sites.add(new ZoneSketch.Site(link.at(along / link.length()), level, false));
        }
      }
    }
    return sites;
  }

  /**
   * For each level, the median radius at which track leaves it; the last has no end if none does.
   */
  private double[] circles() {
    double[] circles = new double[order.outside()];
    for (int level = 0; level < circles.length; level++) {
      List<Double> radii = new ArrayList<>();
      for (Barriers.Barrier link : links) {
        List<Integer> levels =
            Stream.of(link.from(), link.to())
                .flatMap(end -> order.levels(end).stream())
                .sorted()
                .toList();
        if (!levels.isEmpty() && levels.get(0) <= level && level < levels.get(levels.size() - 1)) {
          radii.add(link.at(0.5).length());
        }
      }
      Collections.sort(radii);
      double none = level == circles.length - 1 ? 2 * ink.horizon() : 0;
      circles[level] = radii.isEmpty() ? none : radii.get(radii.size() / 2);
    }
    return circles;
  }

  private void claimStationsAndTrack(Patchwork patchwork) {
    for (Barriers.Barrier link : links) {
      int level = level(link.from());
      if (level >= 0 && level == level(link.to())) {
        // As a bare axis, so that it yields to any marker that it passes.
        link.boxes()
            .forEach(
                box -> patchwork.claim(box.withRadius(0), CLEARANCE + link.halfWidth(), level));
      }
    }
    for (Place place : ink.layout().places()) {
      int level = level(place);
      if (level >= 0) {
        ink.marksOf(place).forEach(box -> patchwork.claim(box, CLEARANCE, level));
        ink.namesOf(place).forEach(name -> patchwork.wish(name, level));
      }
    }
  }

  /**
   * Between two close stations of different zones, their margins would leave a border no straight
   * way.
   */
  private void freeCrossings(Patchwork patchwork) {
    for (Barriers.Barrier link : links) {
      int from = level(link.from());
      int to = level(link.to());
      if (from >= 0 && to >= 0 && from != to) {
        // The middle third of the link, as wide as any margin beside it.
        patchwork.yieldMargins(
            new Box(
                link.at(0.5),
                link.at(0.55).minus(link.at(0.45)).unit(),
                link.length() / 6,
                link.halfWidth() + 2 * CLEARANCE,
                0));
      }
    }
  }

  /** Leads the border through a station, along its ring or its spoke. */
  private void claimBothSides(Place place, Patchwork patchwork) {
    List<Integer> levels = order.levels(place);
    int inner = levels.get(0);
    int outer = levels.get(levels.size() - 1);
    Point at = ink.shown(place);
    Point pull = towards(outer, at).minus(towards(inner, at)).plus(at.unit(), 0.5).times(0.3);
    for (Barriers.Barrier link : links) {
      boolean leaves = link.from().equals(place);
      if (leaves || link.to().equals(place)) {
        int level = level(leaves ? link.to() : link.from());
        Point way = link.at(leaves ? 0.05 : 0.95).minus(link.at(leaves ? 0 : 1)).unit();
        pull = pull.plus(way, level == outer ? 1 : level == inner ? -1 : 0);
        if (order.levels(link.from()).equals(order.levels(link.to()))) {
          // Between two stations on one border, it runs along the track, with the outer zone
          // outwards or clockwise.
          Point aside = Math.abs(way.dot(at.unit())) > 0.7 ? at.unit().right() : at.unit();
          pull = pull.plus(aside, 10);
          for (Box piece : link.boxes()) {
            patchwork.claim(piece.withRadius(0).moved(aside, CLEARANCE), CLEARANCE, outer);
            patchwork.claim(piece.withRadius(0).moved(aside, -CLEARANCE), CLEARANCE, inner);
          }
        }
      }
    }
    Polar polar = PolarPaths.polar(at);
    double outward = pull.dot(at.unit());
    double clockwise = at.unit().cross(pull);
    PolarCells cells = patchwork.cells;
    for (int cell : cells.near(Box.disc(at, 0), CLEARANCE).toArray()) {
      double side =
          Math.abs(outward) > Math.abs(clockwise) && polar.radius() > 0
              ? outward * (cells.radius(cell) - polar.radius())
              : polar.radius() > 0
                  ? clockwise * PolarPaths.wrapped(cells.angle(cell) - polar.angle())
                  : pull.dot(cells.middle(cell));
      patchwork.claim(
          cell, at.distance(cells.middle(cell)) - CLEARANCE, 0, side > 0 ? outer : inner);
    }
  }

  /** The unit vector to the nearest other station of a level, if it has one. */
  private Point towards(int level, Point from) {
    return order.stations(level).stream()
        .filter(at -> at.distance(from) > CLEARANCE)
        .min(Comparator.comparingDouble(from::distance))
        .map(at -> at.minus(from).unit())
        .orElse(Point.ORIGIN);
  }
}
