package org.ringmap.internal.input.geojson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.diagnostics.Findings;
import org.ringmap.internal.input.geojson.Joints.Joint;
import org.ringmap.internal.input.geojson.Joints.Position;

/**
 * Finds which stations follow one another on a line, by driving from each of them along every track
 * until the next.
 */
final class LinkFinder {
  /** A station is also on tracks this many metres farther off than its nearest. */
  private static final double PLATFORM_WIDTH = 25;

  /** Within this many metres a station is exactly on a track. */
  private static final double EXACT = 2;

  /** A fragment that ends this near to a station, and leads nowhere else, ends at it. */
  private static final double SHORT_OF_STATION = 150;

  private record Mark(int station, int strand, double measure) {}

  /**
   * A drive that has come to a position.
   *
   * @param left where it left the strand of the step before
   */
  private record Step(Position at, double driven, @Nullable Step before, double left) {}

  private final Route route;
  private final List<Interchange> stations;
  private final Tracks tracks;
  private final Findings findings;
  private final Map<Integer, List<Mark>> marks = new LinkedHashMap<>();
  private final Map<Integer, List<Joint>> joints = new HashMap<>();
  private final Map<Link.Ends, Link> links = new LinkedHashMap<>();
  private final OneWays oneWays = new OneWays();

  private LinkFinder(Route route, List<Interchange> stations, Findings findings) {
    this.route = route;
    this.stations = stations;
    this.tracks = route.tracks();
    this.findings = findings;
  }

  static List<Link> find(Route route, List<Interchange> stations, Findings findings) {
    return new LinkFinder(route, stations, findings).find();
  }

  private List<Link> find() {
    List<Joint> all = Joints.of(tracks);
    all.forEach(j -> joints.computeIfAbsent(j.from().strand(), s -> new ArrayList<>()).add(j));
    for (int station = 0; station < stations.size(); station++) {
      for (Coordinate point : stations.get(station).pointsOn(route)) {
        mark(station, point);
      }
    }
    for (List<Mark> onStrand : marks.values()) {
      for (Mark mark : onStrand) {
        drive(mark, 1);
        drive(mark, -1);
      }
    }
    long gaps = all.stream().filter(Joint::bridgesGap).count() / 2;
    if (gaps > 0) {
      findings.warn(
          "track-gap",
          "Line " + route.label() + " has gaps in its track, which were closed: " + gaps + ".");
    }
    return oneWays.apply(List.copyOf(links.values()));
  }

  private void mark(int station, Coordinate point) {
    double nearest = tracks.distance(point, Calls.FARTHEST);
    if (Double.isInfinite(nearest)) {
      return;
    }
    List<Tracks.Pass> passes = tracks.passes(point, 1.5 * nearest + PLATFORM_WIDTH);
    // Where the track is cut at its stations, a fragment that merely comes close does not stop.
    if (passes.stream().anyMatch(pass -> pass.distance() < EXACT && isAtEnd(pass))) {
      passes = passes.stream().filter(pass -> pass.distance() < EXACT || isAtEnd(pass)).toList();
    }
    List<Tracks.Pass> all = new ArrayList<>(passes);
    for (Tracks.Pass pass : tracks.passes(point, SHORT_OF_STATION)) {
      if (isLooseEnd(pass) && all.stream().noneMatch(known -> known.strand() == pass.strand())) {
        all.add(pass);
      }
    }
    for (Tracks.Pass pass : all) {
      marks
          .computeIfAbsent(pass.strand(), strand -> new ArrayList<>())
          .add(new Mark(station, pass.strand(), pass.measure()));
    }
  }

  private boolean isAtEnd(Tracks.Pass pass) {
    return pass.measure() < EXACT || pass.measure() > strand(pass.strand()).length() - EXACT;
  }

  private boolean isLooseEnd(Tracks.Pass pass) {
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
      oneWays.drawn(start.station(), end.station());
    }
    Link link = new Link(route, start.station(), end.station(), new Strand(path), false);
    links.merge(link.ends(), link, (a, b) -> b.path().length() < a.path().length() ? b : a);
  }

  private Strand strand(int index) {
    return tracks.strands().get(index);
  }
}
