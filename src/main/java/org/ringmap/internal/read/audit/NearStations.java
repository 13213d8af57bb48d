package org.ringmap.internal.read.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.ringmap.internal.read.common.Median;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.Nearby;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.common.Reach;
import org.ringmap.internal.support.diagnostics.Doubt;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Mend;

/** Doubts the pairs of stations that lie so near that they may be one, or an interchange. */
final class NearStations {
  /** Stations this many metres apart may be an interchange, or farther with like names. */
  private static final double WALK = 300;

  private static final double NAMESAKE_WALK = 450;

  /**
   * A walk is no interchange if the ride has fewer hops than this, or one less between kindred
   * names.
   */
  private static final int HOPS_WORTH_A_WALK = 4;

  /**
   * Neighbours on a line may be one station within this many metres, or farther with like names.
   */
  private static final double SHORT_LINK = 60;

  private static final double NAMESAKE_LINK = 200;

  /** The longest walk of an interchange, as a share of the way to the next stations. */
  private static final double WALK_OF_A_HOP = 0.4;

  /**
   * Two lines with so many pairs of near stations run along neighbouring streets, and meet at none.
   */
  private static final int SIDE_BY_SIDE = 3;

  private final RiderMap map;
  private final Findings findings;

  NearStations(RiderMap map, Findings findings) {
    this.map = map;
    this.findings = findings;
  }

  /** Looks only at the pairs that the input leaves open. */
  void raise(BiPredicate<String, String> open) {
    List<String> stations = map.stations();
    if (stations.isEmpty()) {
      return;
    }
    Plane plane = new Plane(map.at(stations.get(0)));
    Function<String, Envelope> point = station -> new Envelope(plane.project(map.at(station)));
    Nearby<String> nearby = new Nearby<>(stations, point);
    List<List<String>> walks = new ArrayList<>();
    for (String a : stations) {
      for (String b : nearby.around(point.apply(a), NAMESAKE_WALK)) {
        if (a.compareTo(b) < 0 && open.test(a, b)) {
          if (map.neighbours(a).anyMatch(b::equals)) {
            ofNeighbours(a, b);
          } else if (Collections.disjoint(map.linesAt(a), map.linesAt(b))
              && map.metres(a, b) <= NAMESAKE_WALK) {
            walks.add(List.of(a, b));
          }
        }
      }
    }
    Map<Set<String>, Long> meetings =
        walks.stream()
            .filter(pair -> map.metres(pair.get(0), pair.get(1)) <= walk(pair.get(0), pair.get(1)))
            .flatMap(this::linePairs)
            .collect(Collectors.groupingBy(pair -> pair, Collectors.counting()));
    walks.forEach(
        pair ->
            ofInterchange(
                pair.get(0),
                pair.get(1),
                linePairs(pair)
                    .anyMatch(lines -> meetings.getOrDefault(lines, 0L) >= SIDE_BY_SIDE)));
  }

  private void ofNeighbours(String a, String b) {
    double metres = map.metres(a, b);
    boolean alike = Names.related(map.name(a), map.name(b));
    if (metres <= SHORT_LINK || (alike && metres <= Math.min(NAMESAKE_LINK, walk(a, b)))) {
      offerMerge(
          "near-pair", 0.7, "%s and %s are %s m apart, and are drawn as two stations.", a, b);
    } else if ((isSpur(a, b) || isSpur(b, a)) && metres <= (alike ? NAMESAKE_WALK : walk(a, b))) {
      offerMerge(
          "short-spur",
          0.55,
          "%s and %s are %s m apart, and one is a spur of one stop off the other.",
          a,
          b);
    }
  }

  private boolean isSpur(String end, String fork) {
    return map.neighbours(end).distinct().count() == 1
        && map.linesAt(end).stream()
            .anyMatch(line -> map.track(line).getOrDefault(fork, Set.of()).size() > 2);
  }

  private Stream<Set<String>> linePairs(List<String> stations) {
    return map.linesAt(stations.get(0)).stream()
        .flatMap(one -> map.linesAt(stations.get(1)).stream().map(other -> Set.of(one, other)));
  }

  /** Where the next stop is itself only a short walk away, an interchange must be tighter. */
  private double walk(String a, String b) {
    return Math.min(WALK, WALK_OF_A_HOP * spacing(a, b));
  }

  /** The usual metres from these stations to the next. */
  private double spacing(String a, String b) {
    return Median.of(
        Stream.of(a, b)
            .flatMapToDouble(
                at ->
                    map.neighbours(at)
                        .distinct()
                        .filter(next -> !next.equals(a) && !next.equals(b))
                        .mapToDouble(next -> map.metres(at, next)))
            .toArray());
  }

  private void ofInterchange(String a, String b, boolean sideBySide) {
    double metres = map.metres(a, b);
    boolean alike = Names.alike(map.name(a), map.name(b));
    double reach = alike ? Math.min(NAMESAKE_WALK, 2 * walk(a, b)) : walk(a, b);
    boolean worthwhile =
        alike
            || (!sideBySide
                && (metres <= reach / 3
                    || Reach.shortest(
                            a,
                            b::equals,
                            map::neighbours,
                            (from, to) -> 1,
                            HOPS_WORTH_A_WALK - (Names.shareWord(map.name(a), map.name(b)) ? 2 : 1))
                        .isEmpty()));
    if (crossesWithoutChange(a, b) || crossesWithoutChange(b, a)) {
      offerMerge(
          "no-interchange",
          0.8 - 0.3 * metres / NAMESAKE_WALK,
          "%s and %s are %s m apart where their lines cross, and one of these has no interchange at all.",
          a,
          b);
    } else if (metres <= reach && worthwhile) {
      offerMerge(
          "near-pair",
          0.7 - 0.45 * metres / reach,
          "%s and %s are %s m apart, and are drawn as two stations.",
          a,
          b);
    }
  }

  /**
   * Whether a link from one station crosses one from the other, and its line meets no other
   * anywhere.
   */
  private boolean crossesWithoutChange(String a, String b) {
    Plane plane = new Plane(map.at(a));
    BiFunction<String, String, LineSegment> link =
        (from, to) -> new LineSegment(plane.project(map.at(from)), plane.project(map.at(to)));
    return map.linesAt(a).stream()
            .anyMatch(
                line ->
                    map.track(line).keySet().stream()
                        .allMatch(place -> map.linesAt(place).size() < 2))
        && map.neighbours(a)
            .anyMatch(
                x ->
                    map.metres(x, b) >= map.metres(a, b)
                        && map.neighbours(b)
                            .anyMatch(
                                y ->
                                    map.metres(y, a) >= map.metres(a, b)
                                        && link.apply(a, x).intersection(link.apply(b, y))
                                            != null));
  }

  private void offerMerge(String code, double weight, String sentence, String a, String b) {
    findings.count("oddities", 1);
    findings.doubt(
        new Doubt(
            code,
            weight,
            sentence.formatted(map.name(a), map.name(b), Math.round(map.metres(a, b))),
            List.of(a, b),
            Mend.ofStation(a, map.name(a), "merge", Mend.quoted(List.of(map.reference(b)))),
            Mend.walk(map.reference(a), map.reference(b))));
  }
}
