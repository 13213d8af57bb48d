package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.backdrop.Zoning;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Place;

/**
 * The zones from the centre outwards. A zone's place in this order is its level, and the level
 * after the last is that of all that lies outside the zones.
 */
final class ZoneOrder {
  /** Zones are nested if this share of the links between them join one level to the next. */
  private static final double MOSTLY = 0.7;

  /** And if the second lies this many times as far out as the first, or all round it. */
  private static final double FURTHER_OUT = 1.5;

  private final Zoning zoning;
  private final List<Integer> zones;

  /** For each zone, where its stations are. */
  private final List<List<Point>> stations = new ArrayList<>();

  ZoneOrder(Zoning zoning, Layout layout) {
    this.zoning = zoning;
    zoning.zones().forEach(name -> stations.add(new ArrayList<>()));
    for (Place place : layout.places()) {
      for (int zone : Objects.requireNonNullElse(zonesOf(place), List.<Integer>of())) {
        stations.get(zone).add(PolarPaths.point(place.at()));
      }
    }
    zones =
        IntStream.range(0, stations.size())
            .boxed()
            .sorted(Comparator.comparingDouble(this::meanRadius))
            .toList();
  }

  private @Nullable List<Integer> zonesOf(Place place) {
    return place.station() == null ? null : zoning.ofStation().get(place.station());
  }

  private double meanRadius(int zone) {
    return stations.get(zone).stream().mapToDouble(Point::length).average().orElse(0);
  }

  int outside() {
    return zones.size();
  }

  String name(int level) {
    return zoning.zones().get(zones.get(level));
  }

  List<Point> stations(int level) {
    return level == outside() ? List.of() : stations.get(zones.get(level));
  }

  /** Those of a station, sorted: several on a border, and none where they are unknown. */
  List<Integer> levels(Place place) {
    List<Integer> own = zonesOf(place);
    if (own == null) {
      return List.of();
    }
    return own.isEmpty() ? List.of(outside()) : own.stream().map(zones::indexOf).sorted().toList();
  }

  /** Whether the zones lie round one another, rather than side by side. */
  boolean nested(List<Barriers.Barrier> links) {
    int borders = 0;
    int inTurn = 0;
    for (Barriers.Barrier link : links) {
      List<Integer> levels =
          Stream.of(link.from(), link.to())
              .flatMap(end -> levels(end).stream())
              .filter(level -> level < outside())
              .distinct()
              .sorted()
              .toList();
      borders += levels.size() > 1 ? 1 : 0;
      inTurn += levels.size() > 1 && levels.get(1) == levels.get(0) + 1 ? 1 : 0;
    }
    return zones.size() < 2
        || (inTurn >= MOSTLY * borders
            && (meanRadius(zones.get(1)) > FURTHER_OUT * meanRadius(zones.get(0))
                || surrounds(stations(1))));
  }

  /**
   * Whether the points lie on several sides of the centre, with little more than half the compass
   * empty.
   */
  private static boolean surrounds(List<Point> points) {
    double[] angles = points.stream().mapToDouble(Point::angle).sorted().toArray();
    double widest =
        angles.length == 0
            ? PolarPaths.TURN
            : angles[0] + PolarPaths.TURN - angles[angles.length - 1];
    for (int i = 1; i < angles.length; i++) {
      widest = Math.max(widest, angles[i] - angles[i - 1]);
    }
    return widest < 0.6 * PolarPaths.TURN;
  }
}
