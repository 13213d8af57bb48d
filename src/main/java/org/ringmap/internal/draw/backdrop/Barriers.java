package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.space.SpatialGrid;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.PlaceIds;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.scene.Segment;
import org.ringmap.internal.support.sets.UnionFind;

/**
 * The links of a network, on the ground and as drawn. A curve that crosses the same ones in the
 * same order in both has every station on its true side. Each separate part of the network is tied
 * to the rest by an unseen link, so that this holds between the parts too.
 */
final class Barriers {
  /**
   * One link. Within a split station its ends on the ground are one point.
   *
   * @param halfWidth of its bundle; 0 for an unseen link
   */
  record Barrier(
      Place from,
      Place to,
      Point groundFrom,
      Point groundTo,
      List<Point> drawn,
      double length,
      double halfWidth) {
    /** Points at even steps along the part that no station takes up. */
    List<Point> freePoints(SpatialGrid<Box> stations) {
      return IntStream.range(1, 60)
          .mapToObj(step -> at(step / 60.0))
          .filter(at -> MapInk.gap(stations, at, 0.1) > 0.025)
          .toList();
    }

    List<Box> boxes() {
      return PolarPaths.boxes(drawn, halfWidth);
    }

    Point at(double share) {
      double left = share * length;
      for (int i = 1; i < drawn.size(); i++) {
        double piece = drawn.get(i - 1).distance(drawn.get(i));
        if (left < piece) {
          return drawn.get(i - 1).towards(drawn.get(i), left / piece);
        }
        left -= piece;
      }
      return drawn.get(drawn.size() - 1);
    }
  }

  /**
   * Where a step crosses a link.
   *
   * @param letter the link's number plus one; negative if the step goes from its right to its left
   * @param share of the way along the link
   * @param when the share of the step
   */
  record Hit(int letter, double share, double when) {
    int barrier() {
      return Math.abs(letter) - 1;
    }
  }

  private final List<Barrier> all = new ArrayList<>();
  private final LegIndex drawn;
  private final LegIndex tracks;

  Barriers(MapInk ink, Map<String, Point> nodes) {
    drawn = new LegIndex(ink.sheet());
    tracks = new LegIndex(ink.sheet());
    List<Place> places = ink.layout().places();
    Map<String, Integer> numbers = new HashMap<>();
    places.forEach(place -> numbers.put(place.id(), numbers.size()));
    List<Point> ground =
        places.stream()
            .map(
                place ->
                    Objects.requireNonNull(
                        nodes.get(PlaceIds.node(place.id(), nodes.keySet())), place.id()))
            .toList();
    UnionFind parts = new UnionFind(places.size());
    for (Track track : ink.layout().tracks()) {
      int from = Objects.requireNonNull(numbers.get(track.from()));
      int to = Objects.requireNonNull(numbers.get(track.to()));
      double halfWidth = track.runs().size() * ink.pitch() / 2;
      List<Point> points = PolarPaths.sampled(PolarPaths.legs(track.path()));
      drawn.add(track.path(), 0, all.size());
      tracks.add(track.path(), halfWidth, all.size());
      all.add(
          new Barrier(
              places.get(from),
              places.get(to),
              ground.get(from),
              ground.get(to),
              points,
              Polylines.length(points),
              halfWidth));
      parts.unite(from, to);
    }
    tie(places, ground, parts);
  }

  /** Ties each part by the shortest line that crosses nothing, if one of the nearest few does. */
  private void tie(List<Place> places, List<Point> ground, UnionFind parts) {
    record Pair(int a, int b, double apart) {}
    List<Point> points = places.stream().map(place -> PolarPaths.point(place.at())).toList();
    List<Pair> pairs = new ArrayList<>();
    for (int a = 0; a < places.size(); a++) {
      for (int b = 0; b < a; b++) {
        if (parts.find(a) != parts.find(b)) {
          pairs.add(new Pair(a, b, ground.get(a).distance(ground.get(b))));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::apart));
    for (Pair pair : pairs.subList(0, Math.min(pairs.size(), 2000))) {
      Point from = points.get(pair.a());
      Point to = points.get(pair.b());
      Point groundFrom = ground.get(pair.a());
      Point groundTo = ground.get(pair.b());
      if (parts.find(pair.a()) != parts.find(pair.b())
          && asDrawn(from.towards(to, 0.01), from.towards(to, 0.99)).isEmpty()
          && onGround(groundFrom.towards(groundTo, 0.01), groundFrom.towards(groundTo, 0.99))
              .isEmpty()) {
        parts.unite(pair.a(), pair.b());
        drawn.add(new Segment.Straight(from, to), 0, all.size(), 0);
        all.add(
            new Barrier(
                places.get(pair.a()),
                places.get(pair.b()),
                groundFrom,
                groundTo,
                List.of(from, to),
                from.distance(to),
                0));
      }
    }
  }

  List<Barrier> all() {
    return all;
  }

  Barrier get(int number) {
    return all.get(number);
  }

  /** The bundles, with their widths. */
  LegIndex tracks() {
    return tracks;
  }

  /** What a step on the ground crosses, in order. */
  List<Hit> onGround(Point from, Point to) {
    List<Hit> hits = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      addHit(from, to, all.get(i).groundFrom(), all.get(i).groundTo(), i, 0, 1, hits);
    }
    hits.sort(Comparator.comparingDouble(Hit::when));
    return hits;
  }

  /** What a step on the map crosses, in order. */
  List<Hit> asDrawn(Point from, Point to) {
    List<Hit> hits = new ArrayList<>();
    for (LegIndex.Piece piece : drawn.near(from, to, 1e-6)) {
      double length = all.get(piece.path()).length();
      addHit(
          from,
          to,
          piece.from(),
          piece.to(),
          piece.path(),
          piece.along() / length,
          piece.from().distance(piece.to()) / length,
          hits);
    }
    hits.sort(Comparator.comparingDouble(Hit::when));
    return hits;
  }

  /** The links that a line on the map parts and a course does not, or the reverse, by number. */
  Set<Integer> misplaced(List<Point> line, List<Waypoint> course) {
    Set<Integer> wrong = new TreeSet<>();
    Stream.concat(
            IntStream.range(1, line.size())
                .mapToObj(i -> asDrawn(line.get(i - 1), line.get(i)))
                .flatMap(List::stream),
            course.stream().flatMap(waypoint -> Stream.ofNullable(waypoint.hit())))
        .map(Hit::barrier)
        .forEach(
            link -> {
              if (!wrong.remove(link)) {
                wrong.add(link);
              }
            });
    return wrong;
  }

  private static void addHit(
      Point from,
      Point to,
      Point a,
      Point b,
      int barrier,
      double start,
      double part,
      List<Hit> hits) {
    double when = Polylines.crossing(from, to, a, b);
    if (when >= 0) {
      int sign = Polylines.side(a, b, to) > 0 ? 1 : -1;
      hits.add(
          new Hit(sign * (barrier + 1), start + part * Polylines.crossing(a, b, from, to), when));
    }
  }

  /** Whether two links cross where there is no station, so that a curve may meet either first. */
  boolean cross(int first, int second) {
    Barrier a = all.get(first);
    Barrier b = all.get(second);
    Point from = a.groundFrom().towards(a.groundTo(), 1e-3);
    Point to = a.groundFrom().towards(a.groundTo(), 1 - 1e-3);
    if (Polylines.crossing(from, to, b.groundFrom(), b.groundTo()) >= 0) {
      return true;
    }
    for (int i = 1; i < a.drawn().size(); i++) {
      for (Hit hit : asDrawn(a.drawn().get(i - 1), a.drawn().get(i))) {
        if (hit.barrier() == second && hit.share() > 0.01 && hit.share() < 0.99) {
          return true;
        }
      }
    }
    return false;
  }
}
