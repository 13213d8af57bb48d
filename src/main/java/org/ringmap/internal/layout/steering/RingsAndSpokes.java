package org.ringmap.internal.layout.steering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.wishes.Wish;
import org.ringmap.internal.support.sets.UnionFind;

/**
 * A layout as rings and spokes that can each move as a whole. Every point lies on one of each: an
 * end or corner of a track, or a crossing. All the points of connected arcs share their ring, and
 * those of connected spokes their spoke.
 */
public final class RingsAndSpokes {
  static final double TURN = 2 * Math.PI;

  /** Between two parts of an interchange that no line runs between. */
  static final int NO_TRACK = -1;

  /** Radii, or angles, that differ by less than this are the same. */
  private static final double SAME = 1e-6;

  /** Spokes of the hub that are opposite within this angle, in radians, stay so. */
  private static final double OPPOSITE = 1e-3;

  /**
   * A piece of one track between two points that follow each other.
   *
   * @param track its index, or {@link #NO_TRACK}
   * @param low the point with the lesser angle on an arc, or the lesser radius on a spoke
   * @param start that angle or radius
   * @param extent how much it grows up to the other point
   */
  record Section(int track, Wish.Course course, int low, int high, double start, double extent) {}

  /** Where a point lies, and the place that it is, if any. */
  private record Site(Polar at, @Nullable Place place) {}

  private final LayoutIndex index;
  private final List<Site> sites = new ArrayList<>();
  private final Map<String, Integer> pointOfPlace = new HashMap<>();
  private final List<int[]> pointsOfTrack = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();
  private final int[] rings;
  private final int[] spokes;

  public RingsAndSpokes(LayoutIndex index) {
    this.index = index;
    for (int t = 0; t < index.layout().tracks().size(); t++) {
      addTrack(t);
    }
    index.layout().stations().forEach(station -> joinParts(index.placesOf(station.id())));
    cutAtCrossings();
    UnionFind onRing = new UnionFind(sites.size());
    UnionFind onSpoke = new UnionFind(sites.size());
    sections.forEach(s -> (s.course == Wish.Course.RING ? onRing : onSpoke).unite(s.low, s.high));
    List<Section> atHub = sections.stream().filter(s -> at(s.low).radius() == 0).toList();
    for (Section a : atHub) {
      for (Section b : atHub) {
        double off = Math.IEEEremainder(at(a.low).angle() - at(b.low).angle() - Math.PI, TURN);
        if (Math.abs(off) < OPPOSITE && shareLine(a, b)) {
          onSpoke.unite(a.low, b.low);
        }
      }
    }
    rings = onRing.numbering();
    spokes = onSpoke.numbering();
  }

  Polar at(int point) {
    return sites.get(point).at;
  }

  public int point(int track, int corner) {
    return pointsOfTrack.get(track)[corner];
  }

  /** The point of a place other than the hub, which has one for each of its spokes. */
  public int point(Place place) {
    return Objects.requireNonNull(pointOfPlace.get(place.id()));
  }

  /** The number of the ring, or of the spoke, through a point. */
  public int through(int point, Wish.Course course) {
    return (course == Wish.Course.RING ? rings : spokes)[point];
  }

  public int of(StraightPiece piece) {
    return through(point(piece.track(), piece.corner()), piece.course());
  }

  /** By line, the tracks of the whole circle that it runs on. */
  public Map<String, List<Integer>> circles() {
    Map<Integer, List<Section>> arcs = new TreeMap<>();
    sections.stream()
        .filter(section -> section.course == Wish.Course.RING)
        .forEach(arc -> arcs.computeIfAbsent(rings[arc.low], ring -> new ArrayList<>()).add(arc));
    Map<String, List<Integer>> circles = new LinkedHashMap<>();
    for (List<Section> ring : arcs.values()) {
      if (ring.stream().mapToDouble(Section::extent).sum() > TURN - OPPOSITE) {
        List<Integer> tracks = ring.stream().map(Section::track).distinct().toList();
        List<String> lines = new ArrayList<>(lines(tracks.get(0)));
        tracks.forEach(track -> lines.retainAll(lines(track)));
        lines.forEach(line -> circles.put(line, tracks));
      }
    }
    return circles;
  }

  private boolean shareLine(Section a, Section b) {
    return !Collections.disjoint(lines(a.track), lines(b.track));
  }

  private List<String> lines(int track) {
    return track == NO_TRACK
        ? List.of()
        : index.layout().tracks().get(track).runs().stream().map(Run::line).toList();
  }

  private void addTrack(int t) {
    Track track = index.layout().tracks().get(t);
    List<Polar> path = track.path();
    int[] points = new int[path.size()];
    for (int i = 0; i < points.length; i++) {
      Place place =
          i == 0
              ? index.place(track.from())
              : i == points.length - 1 ? index.place(track.to()) : null;
      points[i] =
          place == null || place.at().radius() == 0
              ? add(path.get(i), place)
              : pointOfPlace.computeIfAbsent(place.id(), id -> add(place.at(), place));
    }
    pointsOfTrack.add(points);
    for (int i = 1; i < points.length; i++) {
      boolean arc = path.get(i - 1).radius() == path.get(i).radius();
      double from = arc ? path.get(i - 1).angle() : path.get(i - 1).radius();
      double to = arc ? path.get(i).angle() : path.get(i).radius();
      sections.add(
          new Section(
              t,
              arc ? Wish.Course.RING : Wish.Course.SPOKE,
              points[from < to ? i - 1 : i],
              points[from < to ? i : i - 1],
              Math.min(from, to),
              Math.abs(to - from)));
    }
  }

  /**
   * The parts of an interchange lie in a row, and stay so even where the layout has no track
   * between them.
   */
  private void joinParts(List<Place> parts) {
    List<Integer> points =
        parts.stream().map(part -> pointOfPlace.get(part.id())).filter(Objects::nonNull).toList();
    for (int low : points) {
      for (Wish.Course course : Wish.Course.values()) {
        if (points.size() > 1
            && sections.stream().noneMatch(s -> s.low == low && s.course == course)) {
          points.stream()
              .map(high -> inLine(low, high, course))
              .flatMap(Optional::stream)
              .min(Comparator.comparingDouble(Section::extent))
              .ifPresent(sections::add);
        }
      }
    }
  }

  private Optional<Section> inLine(int low, int high, Wish.Course course) {
    double rise = at(high).radius() - at(low).radius();
    double sweep = Math.IEEEremainder(at(high).angle() - at(low).angle(), TURN);
    boolean ring = course == Wish.Course.RING;
    return Math.abs(ring ? rise : sweep) < SAME && (ring ? sweep : rise) > SAME
        ? Optional.of(
            new Section(
                NO_TRACK,
                course,
                low,
                high,
                ring ? at(low).angle() : at(low).radius(),
                ring ? sweep : rise))
        : Optional.empty();
  }

  private int add(Polar at, @Nullable Place place) {
    sites.add(new Site(at, place));
    return sites.size() - 1;
  }

  /** The far halves go to the end of the list, where they are looked at in their turn. */
  private void cutAtCrossings() {

    for (int a = 0; a < sections.size(); a++) {
      double radius = at(sections.get(a).low).radius();
      int count = sections.get(a).course == Wish.Course.RING ? sections.size() : 0;
      for (int s = 0; s < count; s++) {
        Section spoke = sections.get(s);
        double rise = radius - spoke.start;
        if (spoke.course == Wish.Course.SPOKE && rise > SAME && rise < spoke.extent - SAME) {
          Section arc = sections.get(a);
          double sweep = clockwise(arc.start, at(spoke.low).angle());
          if (sweep > SAME && sweep < arc.extent - SAME) {
            int crossing = add(new Polar(radius, at(spoke.low).angle()), null);
            cut(a, crossing, sweep);
            cut(s, crossing, rise);
          }
        }
      }
    }
  }

  private void cut(int section, int point, double after) {
    Section s = sections.get(section);
    sections.set(section, new Section(s.track, s.course, s.low, point, s.start, after));
    sections.add(new Section(s.track, s.course, point, s.high, s.start + after, s.extent - after));
  }

  /** The crossings on a track. */
  List<Polar> crossings(int track) {
    int[] own = pointsOfTrack.get(track);
    return sections.stream()
        .filter(s -> s.track == track && Arrays.stream(own).noneMatch(point -> point == s.low))
        .map(s -> at(s.low))
        .toList();
  }

  /** The angle from one direction clockwise to another, from 0 to under a full turn. */
  static double clockwise(double from, double to) {
    return to - from - TURN * Math.floor((to - from) / TURN);
  }
}
