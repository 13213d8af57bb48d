package org.ringmap.internal.layout.planarize;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ringmap.internal.model.geometry.Point;

/**
 * Removes crossings that only the straight chords have, as where a long link cuts the bends of the
 * line beside it. The link is led round the stations in between by waypoints. No node moves, and
 * none changes sides against the evidence of {@link RealTracks}.
 */
final class Uncrosser {
  /** The most nodes that one detour sets out to go round. */
  private static final int MOST_NODES = 12;

  /** How far a detour stays from a node, in median links. The first that works is taken. */
  private static final double[] CLEARANCES = {0.15, 0.02};

  /** Bounds the time spent on a tangle: the number of pieces whose crossings may be looked up. */
  private static final int MOST_LOOKUPS = 40_000;

  /** A new course for a link, with its ends, and how many crossings it saves. */
  private record Detour(int link, List<Point> course, int saved) {}

  private final PlaneGraph chords;
  private final RealTracks real;
  private final List<List<Point>> courses = new ArrayList<>();
  private final List<Envelope> bounds = new ArrayList<>();
  private final SpanIndex index;

  /** The links that may have left the chords by which the index knows them. */
  private final BitSet relaid = new BitSet();

  private int lookups;

  private final boolean bold;

  private Uncrosser(PlaneGraph chords, Projection projection, boolean bold) {
    this.bold = bold;
    this.chords = chords;
    real = new RealTracks(chords, projection, bold);
    index = new SpanIndex(chords.vertices(), chords.spans());
    for (Span span : chords.spans()) {
      List<Point> chord = List.of(chords.at(span.from()), chords.at(span.to()));
      courses.add(chord);
      bounds.add(envelope(chord));
    }
  }

  /**
   * @param chords with a vertex for each node and a span for each link, in general position
   */
  static PlaneGraph uncross(PlaneGraph chords, Projection projection, boolean bold) {
    Uncrosser uncrosser = new Uncrosser(chords, projection, bold);
    boolean improved = true;
    while (improved) {
      improved = false;
      for (int link = 0; link < chords.spans().size(); link++) {
        improved |= uncrosser.improve(link, 1);
      }
      for (int link = 0; link < chords.spans().size() && !improved; link++) {
        improved = uncrosser.improveInTwoSteps(link);
      }
    }
    return uncrosser.graph();
  }

  private boolean improve(int link, int leastSaved) {
    Optional<Detour> best =
        detours(link).stream()
            .filter(detour -> detour.saved() >= leastSaved)
            .max(Comparator.comparingInt(Detour::saved));
    best.ifPresent(detour -> lay(link, detour.course()));
    return best.isPresent();
  }

  /** Where both tracks have stations between the crossings, each must go round the other's. */
  private boolean improveInTwoSteps(int link) {
    List<Point> before = courses.get(link);
    for (Detour detour : detours(link)) {
      if (detour.saved() == 0) {
        lay(link, detour.course());
        for (int other : crossed(link, detour.course())) {
          if (improve(other, 2)) {
            return true;
          }
        }
        lay(link, before);
      }
    }
    return false;
  }

  private void lay(int link, List<Point> course) {
    relaid.set(link);
    courses.set(link, course);
    bounds.set(link, envelope(course));
  }

  private List<Detour> detours(int link) {
    List<Detour> detours = new ArrayList<>();
    List<Point> course = courses.get(link);
    for (int piece = 0; piece + 1 < course.size() && lookups < MOST_LOOKUPS; piece++) {
      List<Integer> crossed = crossed(link, course.subList(piece, piece + 2));
      for (int other : crossed) {
        if (isRiver(link) || isRiver(other)) {
          continue;
        }
        Span span = chords.spans().get(other);
        for (int node : new int[] {span.from(), span.to()}) {
          addDetours(link, piece, node, crossed.size(), detours);
        }
      }
    }
    return detours;
  }

  /** Its crossings are bridges, and no artefact of the chords. */
  private boolean isRiver(int link) {
    return chords.services().riverWidth(link) > 0;
  }

  /** Detours round a node, and round more and more of those that follow it on the same side. */
  private void addDetours(int link, int piece, int start, int crossings, List<Detour> detours) {
    List<Point> course = courses.get(link);
    Point from = course.get(piece);
    Point to = course.get(piece + 1);
    double side = Math.signum(offset(from, to, chords.at(start)));
    List<Integer> nodes = new ArrayList<>(List.of(start));
    List<Point> passed = new ArrayList<>();
    for (int i = 0; i < nodes.size() && passed.size() < MOST_NODES; i++) {
      int node = nodes.get(i);
      if (isEnd(link, node)
          || side * offset(from, to, chords.at(node)) <= 0
          || real.forPassing(link, node) == RealTracks.Evidence.NONE) {
        continue;
      }
      passed.add(chords.at(node));
      chords.darts(node).stream()
          .map(chords::head)
          .filter(next -> !nodes.contains(next))
          .forEachOrdered(nodes::add);
      for (double clearance : CLEARANCES) {
        List<Point> bow = bow(from, to, passed, side * clearance);
        int saved = crossings - crossed(link, bow).size();
        // One crossing less makes lines that crossed at a station only touch there.
        RealTracks.Evidence needed =
            saved == 1 && !bold ? RealTracks.Evidence.COURSE : RealTracks.Evidence.CORRIDOR;
        if (saved >= 0 && supported(link, bow, needed)) {
          List<Point> whole = new ArrayList<>(course);
          whole.addAll(piece + 1, bow.subList(1, bow.size() - 1));
          if (!crossesItself(whole)) {
            detours.add(new Detour(link, whole, saved));
          }
        }
      }
    }
  }

  /** The taut way from one point to another round points on one side, with its ends. */
  private static List<Point> bow(Point from, Point to, List<Point> round, double clearance) {
    Point outward = to.minus(from).unit().right();
    List<Point> posts = new ArrayList<>(List.of(to));
    round.forEach(point -> posts.add(point.plus(outward, clearance)));
    List<Point> bow = new ArrayList<>(List.of(from));
    while (posts.contains(to)) {
      Point last = bow.get(bow.size() - 1);
      Point next = to;
      for (Point post : posts) {
        next = clearance * offset(last, next, post) > 0 ? post : next;
      }
      posts.remove(next);
      bow.add(next);
    }
    return bow;
  }

  /** Whether there is this much evidence for each node that a bow puts on the other side. */
  private boolean supported(int link, List<Point> bow, RealTracks.Evidence needed) {
    Coordinate[] swept =
        Stream.concat(bow.stream(), Stream.of(bow.get(0)))
            .map(Point::coordinate)
            .toArray(Coordinate[]::new);
    Envelope near = envelope(bow);
    return index.near(near).stream()
        .mapToObj(chords.spans()::get)
        .flatMap(span -> Stream.of(span.from(), span.to()))
        .filter(node -> near.contains(chords.at(node).coordinate()) && !isEnd(link, node))
        .filter(node -> PointLocation.isInRing(chords.at(node).coordinate(), swept))
        .allMatch(node -> real.forPassing(link, node).compareTo(needed) >= 0);
  }

  private boolean isEnd(int link, int node) {
    return chords.spans().get(link).from() == node || chords.spans().get(link).to() == node;
  }

  /** The other links that a path crosses, each as often as it does. */
  private List<Integer> crossed(int link, List<Point> path) {
    lookups += path.size() - 1;
    List<Integer> crossed = new ArrayList<>();
    Envelope near = envelope(path);
    BitSet likely = index.near(near);
    likely.or(relaid);
    for (int other = likely.nextSetBit(0); other >= 0; other = likely.nextSetBit(other + 1)) {
      if (other != link && near.intersects(bounds.get(other))) {
        crossed.addAll(Collections.nCopies(crossings(path, courses.get(other)), other));
      }
    }
    return crossed;
  }

  private static boolean crossesItself(List<Point> path) {
    return crossings(path, path) > 0;
  }

  private static int crossings(List<Point> a, List<Point> b) {
    int count = 0;
    for (int i = 1; i < a.size(); i++) {
      for (int j = 1; j < b.size(); j++) {
        if (parts(a.get(i - 1), a.get(i), b.get(j - 1), b.get(j))
            && parts(b.get(j - 1), b.get(j), a.get(i - 1), a.get(i))) {
          count++;
        }
      }
    }
    return count;
  }

  /** Whether p and q lie strictly on opposite sides of the line through two points. */
  private static boolean parts(Point from, Point to, Point p, Point q) {
    return offset(from, to, p) * offset(from, to, q) < 0;
  }

  /** Positive on the side of {@link Point#right}, and exactly 0 at both ends. */
  private static double offset(Point from, Point to, Point point) {
    return to.minus(from).cross(point.minus(from));
  }

  private static Envelope envelope(List<Point> points) {
    Envelope envelope = new Envelope();
    points.forEach(point -> envelope.expandToInclude(point.x(), point.y()));
    return envelope;
  }

  private PlaneGraph graph() {
    List<Vertex> vertices = new ArrayList<>(chords.vertices());
    List<Span> spans = new ArrayList<>();
    for (Span span : chords.spans()) {
      List<Point> course = courses.get(span.link());
      int from = span.from();
      for (Point waypoint : course.subList(1, course.size() - 1)) {
        spans.add(span.between(from, vertices.size()));
        from = vertices.size();
        vertices.add(new Vertex(waypoint, Vertex.Kind.WAYPOINT, Vertex.NO_NODE));
      }
      spans.add(span.between(from, span.to()));
    }
    return new PlaneGraph(chords.services(), vertices, spans);
  }
}
