package org.ringmap.internal.read.track;

import static org.ringmap.internal.read.track.TrackIndex.EXACT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.track.Joints.Joint;
import org.ringmap.internal.read.track.Joints.Position;
import org.ringmap.internal.support.sets.Groups;

/**
 * Finds which stations follow one another on a line, by driving from each of them along every track
 * until the next.
 */
public final class LinkFinder {
  /**
   * The track between two stations, given by their numbers.
   *
   * @param forwards whether some track is drawn in this direction, and {@code backwards} against it
   */
  public record Stretch(int from, int to, Polyline path, boolean forwards, boolean backwards) {}

  /** A station is also on tracks this many metres farther off than its nearest. */
  private static final double PLATFORM_WIDTH = 25;

  /** A fragment that ends this near to a station, and leads nowhere else, ends at it. */
  private static final double SHORT_OF_STATION = 150;

  /** How far a loose end may reach for other track, in metres, once a line is found in pieces. */
  private static final List<Double> WIDER_REACHES = List.of(Joints.TOUCHING, 100.0, 250.0);

  private record Mark(int station, int strand, double measure) {}

  /**
   * A drive that has come to a position.
   *
   * @param left where it left the strand of the step before
   */
  private record Step(Position at, double driven, @Nullable Step before, double left) {}

  private final List<List<Coordinate>> stations;
  private final TrackIndex tracks;
  private final boolean exact;
  private final Map<Integer, List<Mark>> marks = new LinkedHashMap<>();
  private final Map<Integer, List<Joint>> joints = new HashMap<>();
  private final Map<List<Integer>, Polyline> links = new LinkedHashMap<>();
  private final Set<List<Integer>> drawn = new HashSet<>();

  private LinkFinder(
      TrackIndex tracks, boolean exact, List<List<Coordinate>> stations, double reach) {
    this.stations = stations;
    this.tracks = tracks;
    this.exact = exact;
    for (Joint joint : Joints.of(tracks, reach, this::isStop)) {
      joints.computeIfAbsent(joint.from().strand(), strand -> new ArrayList<>()).add(joint);
    }
  }

  /**
   * Drives along a line's track. Gaps are closed only as far as it takes to join its pieces.
   *
   * @param exact whether the track has a vertex at each of its stops
   * @param stations the points at which the line stops in each
   */
  public static LinkFinder along(
      TrackIndex tracks, boolean exact, List<List<Coordinate>> stations) {
    LinkFinder best = attempt(tracks, exact, stations, exact ? EXACT : Joints.TOUCHING);
    for (double reach : WIDER_REACHES) {
      if (best.pieces() > 1 && (exact || reach > Joints.TOUCHING)) {
        LinkFinder wider = attempt(tracks, exact, stations, reach);
        best = wider.pieces() < best.pieces() ? wider : best;
      }
    }
    return best;
  }

  public List<Stretch> stretches() {
    return links.entrySet().stream()
        .map(
            link -> {
              int from = link.getKey().get(0);
              int to = link.getKey().get(1);
              return new Stretch(
                  from,
                  to,
                  link.getValue(),
                  drawn.contains(List.of(from, to)),
                  drawn.contains(List.of(to, from)));
            })
        .toList();
  }

  /** How many gaps in the track were closed. */
  public long gaps() {
    return joints.values().stream().flatMap(List::stream).filter(Joint::bridgesGap).count() / 2;
  }

  private static LinkFinder attempt(
      TrackIndex tracks, boolean exact, List<List<Coordinate>> stations, double reach) {
    LinkFinder finder = new LinkFinder(tracks, exact, stations, reach);
    finder.driveEverywhere();
    List<Polyline> connected = finder.withoutScraps();
    return finder.links.isEmpty() || connected.size() == tracks.strands().size()
        ? finder
        : attempt(new TrackIndex(connected), exact, stations, reach);
  }

  private int pieces() {
    Groups<Integer> pieces = new Groups<>(IntStream.range(0, stations.size()).boxed().toList());
    links.keySet().forEach(ends -> pieces.join(ends.get(0), ends.get(1)));
    return pieces.all().size();
  }

  /** Whether a vertex states a call. */
  private boolean isStop(Coordinate vertex) {
    return exact
        && stations.stream()
            .flatMap(List::stream)
            .anyMatch(point -> Plane.distance(point, vertex) <= EXACT);
  }

  /**
   * A scrap that leads nowhere, such as a platform's outline, must not keep a station off the line.
   */
  private List<Polyline> withoutScraps() {
    Set<Integer> linked = new HashSet<>();
    links.keySet().forEach(linked::addAll);
    return IntStream.range(0, tracks.strands().size())
        .filter(
            s ->
                !marks.containsKey(s)
                    || marks.get(s).stream().anyMatch(mark -> linked.contains(mark.station())))
        .mapToObj(this::strand)
        .toList();
  }

  private void driveEverywhere() {
    for (int station = 0; station < stations.size(); station++) {
      for (Coordinate point : stations.get(station)) {
        mark(station, point);
      }
    }
    for (List<Mark> onStrand : marks.values()) {
      for (Mark mark : onStrand) {
        drive(mark, 1);
        drive(mark, -1);
      }
    }
  }

  private void mark(int station, Coordinate point) {
    double nearest = tracks.distance(point, TrackIndex.FARTHEST_STOP);
    if (Double.isInfinite(nearest)) {
      return;
    }
    List<TrackIndex.Pass> passes = tracks.passes(point, 1.5 * nearest + PLATFORM_WIDTH);
    // Where the track is cut at its stations, a fragment that merely comes close does not stop.
    if (passes.stream().anyMatch(pass -> pass.distance() < EXACT && isAtEnd(pass))) {
      passes = passes.stream().filter(pass -> pass.distance() < EXACT || isAtEnd(pass)).toList();
    }
    List<TrackIndex.Pass> all = new ArrayList<>(passes);
    for (TrackIndex.Pass pass : tracks.passes(point, SHORT_OF_STATION)) {
      if (isLooseEnd(pass) && all.stream().noneMatch(known -> known.strand() == pass.strand())) {
        all.add(pass);
      }
    }
    if (exact && tracks.hasVertexAt(point)) {
      // A strand from stop to stop has a vertex at each. Any other may be a fragment of the second
      // track.
      all.removeIf(
          pass ->
              strand(pass.strand()).vertices().stream()
                      .noneMatch(vertex -> Plane.distance(vertex, point) <= EXACT)
                  && (strand(pass.strand()).isSchematic()
                      || (isStop(strand(pass.strand()).at(0))
                          && isStop(strand(pass.strand()).at(Double.MAX_VALUE)))));
    }
    for (TrackIndex.Pass pass : all) {
      marks
          .computeIfAbsent(pass.strand(), strand -> new ArrayList<>())
          .add(new Mark(station, pass.strand(), pass.measure()));
    }
  }

  private boolean isAtEnd(TrackIndex.Pass pass) {
    return pass.measure() < EXACT || pass.measure() > strand(pass.strand()).length() - EXACT;
  }

  private boolean isLooseEnd(TrackIndex.Pass pass) {
    return isAtEnd(pass)
        && joints.getOrDefault(pass.strand(), List.of()).stream()
            .noneMatch(joint -> Math.abs(joint.from().measure() - pass.measure()) < EXACT);
  }

  private void drive(Mark start, int direction) {
    PriorityQueue<Step> queue = new PriorityQueue<>(Comparator.comparingDouble(Step::driven));
    queue.add(new Step(new Position(start.strand(), start.measure(), direction), 0, null, 0));
    Set<Position> seen = new HashSet<>();
    while (!queue.isEmpty()) {
      Step step = queue.remove();
      Position at = step.at();
      if (!seen.add(at)) {
        continue;
      }
      Mark next = nextStation(at, start.station());
      double free = next == null ? Double.POSITIVE_INFINITY : ahead(at, next.measure());
      if (next != null) {
        arrive(start, step, next);
      }
      for (Joint joint : joints.getOrDefault(at.strand(), List.of())) {
        double distance = ahead(at, joint.from().measure());
        if (joint.from().direction() == at.direction() && distance >= 0 && distance < free) {
          double driven = step.driven() + distance + joint.gap();
          queue.add(new Step(joint.to(), driven, step, joint.from().measure()));
        }
      }
    }
  }

  private @Nullable Mark nextStation(Position at, int origin) {
    return marks.getOrDefault(at.strand(), List.of()).stream()
        .filter(mark -> mark.station() != origin && ahead(at, mark.measure()) >= 0)
        .min(Comparator.comparingDouble(mark -> ahead(at, mark.measure())))
        .orElse(null);
  }

  private static double ahead(Position at, double measure) {
    return (measure - at.measure()) * at.direction();
  }

  private void arrive(Mark start, Step last, Mark end) {
    List<Coordinate> path = new ArrayList<>();
    double until = end.measure();
    boolean asDrawn = true;
    for (Step step = last; step != null; step = step.before()) {
      path.addAll(0, strand(step.at().strand()).between(step.at().measure(), until));
      asDrawn &= step.at().direction() > 0;
      until = step.left();
    }
    if (asDrawn) {
      drawn.add(List.of(start.station(), end.station()));
    }
    if (start.station() > end.station()) {
      Collections.reverse(path);
    }
    links.merge(
        List.of(Math.min(start.station(), end.station()), Math.max(start.station(), end.station())),
        new Polyline(path),
        (a, b) -> b.length() < a.length() ? b : a);
  }

  private Polyline strand(int index) {
    return tracks.strands().get(index);
  }
}
