package org.ringmap.internal.read.geojson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.Limits;
import org.ringmap.internal.read.common.Median;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.track.StopIndex;
import org.ringmap.internal.read.track.TrackIndex;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * Decides which lines call at each stop: by what the stop says, by a vertex at it, or else by
 * distance.
 */
final class ServedStops {
  /**
   * A stop with its lines.
   *
   * @see org.ringmap.internal.read.stated.Statement.Stopping
   */
  record ServedStop(
      StopPoint stop, Set<LineGeometry> own, Set<LineGeometry> passing, boolean stated) {}

  private static final double FARTHEST = TrackIndex.FARTHEST_STOP;

  /** A track has a vertex at each of its stops if it has one at this share of them. */
  private static final double NEARLY_ALL = 0.9;

  /** The limit for a stop that names no line, in a file that also covers other networks. */
  private static final double NEAR = 150;

  /** Tracks whose distances from a stop differ by less than this are equally near. */
  private static final double AS_NEAR = 15;

  private static final double ON_TRACK = 3;

  /** The platforms of an interchange may be this many metres from its point. */
  private static final double WALK = 250;

  private final List<StopPoint> stops;
  private final List<LineGeometry> routes;
  private final Findings findings;
  private final List<Map<LineGeometry, Double>> distances = new ArrayList<>();
  private final double limit;
  private final StopIndex index;

  /** The lines whose stops mostly say that they are of its mode, so that no others are its own. */
  private final Set<LineGeometry> withOwnStops = new HashSet<>();

  /** Whether few stops lie on top of another, so that those which do stand for several lines. */
  private final boolean twinsAreRare;

  private final double slack;

  /** For each stop, the lines that have a vertex at it. */
  private final List<List<LineGeometry>> vertices = new ArrayList<>();

  private final Set<LineGeometry> exact = new HashSet<>();

  ServedStops(List<StopPoint> stops, List<LineGeometry> routes, Findings findings) {
    this.stops = stops;
    this.routes = routes;
    this.findings = findings;
    int beside = 0;
    for (StopPoint stop : stops) {
      Map<LineGeometry, Double> tracks = distances(stop);
      distances.add(tracks);
      vertices.add(
          tracks.keySet().stream().filter(route -> route.tracks().hasVertexAt(stop.at())).toList());
      beside +=
          tracks.entrySet().stream().anyMatch(e -> e.getKey().selected() && e.getValue() <= NEAR)
              ? 1
              : 0;
      Limits.checkStops(beside);
    }
    double[] offsets =
        distances.stream()
            .filter(near -> !near.isEmpty())
            .mapToDouble(near -> Collections.min(near.values()))
            .toArray();
    double usual = Median.of(offsets);
    double near = Math.max(NEAR, 4 * usual);
    long strays = stops.size() - Arrays.stream(offsets).filter(d -> d <= near).count();
    limit = 10 * strays <= stops.size() ? FARTHEST : near;
    index = StopPoint.index(stops);
    slack =
        Math.max(
            2 * usual,
            Math.max(
                30,
                Math.min(0.12 * index.spacing(stops.stream().map(StopPoint::name).toList()), 120)));
    twinsAreRare = 2 * stops.stream().filter(stop -> twins(stop) > 1).count() < stops.size();
    for (LineGeometry route : routes) {
      List<Mode> modes =
          IntStream.range(0, stops.size())
              .filter(i -> distances.get(i).getOrDefault(route, FARTHEST) <= slack)
              .mapToObj(i -> stops.get(i).mode())
              .toList();
      int own = Collections.frequency(modes, route.mode());
      if (route.mode() != Mode.UNKNOWN && own >= 2 && 3 * own >= modes.size()) {
        withOwnStops.add(route);
      }
    }
    findExactTracks();
  }

  /** Two stops at the ends of a track show no habit, unless the whole file has it. */
  private void findExactTracks() {
    List<LineGeometry> hits = vertices.stream().flatMap(List::stream).toList();
    List<LineGeometry> misses =
        IntStream.range(0, stops.size())
            .filter(i -> vertices.get(i).isEmpty())
            .boxed()
            .flatMap(i -> nearest(i, route -> true, AS_NEAR).stream())
            .toList();
    boolean habit = hits.size() >= NEARLY_ALL * (hits.size() + misses.size());
    for (LineGeometry route : routes) {
      int count = Collections.frequency(hits, route);
      if (count >= (habit ? 2 : 3)
          && count >= NEARLY_ALL * (count + Collections.frequency(misses, route))) {
        exact.add(route);
      }
    }
  }

  /** Whether the line's track has a vertex at each of its stops. */
  boolean isExact(LineGeometry route) {
    return exact.contains(route);
  }

  /** Such a track passes a stop without a vertex, unless a vertex beside it has no other stop. */
  private boolean merelyPasses(LineGeometry route, int i) {
    return isExact(route)
        && !vertices.get(i).contains(route)
        && route.tracks().vertices(stops.get(i).at(), WALK).stream()
            .noneMatch(
                vertex ->
                    index.within(vertex, TrackIndex.EXACT).stream()
                        .allMatch(other -> stops.get(other).name().equals(stops.get(i).name())));
  }

  private Map<LineGeometry, Double> distances(StopPoint stop) {
    Map<LineGeometry, Double> near = new LinkedHashMap<>();
    for (LineGeometry route : routes) {
      // A bus runs past every station, and would take it from the railway beneath.
      if (route.selected() || isRailborne(route.mode()) || route.mode() == stop.mode()) {
        double distance = route.tracks().distance(stop.at(), FARTHEST);
        if (distance <= FARTHEST) {
          near.put(route, distance);
        }
      }
    }
    return near;
  }

  private static boolean isRailborne(Mode mode) {
    return mode == Mode.UNKNOWN || Modes.onRails(mode);
  }

  /**
   * For a stop that names no line. One on no vertex at all may have been added onto the track by
   * hand.
   */
  private boolean isRuledOut(LineGeometry route, int i) {
    return vertices.get(i).isEmpty()
        ? distances.get(i).getOrDefault(route, FARTHEST) > AS_NEAR && merelyPasses(route, i)
        : isExact(route) && !vertices.get(i).contains(route);
  }

  /** Each stop that is on some line. */
  List<ServedStop> decide() {
    LineLookup lookup = new LineLookup(routes);
    List<Set<LineGeometry>> stated =
        stops.stream().map(stop -> lookup.named(stop.lines())).toList();
    List<Set<LineGeometry>> guessed =
        IntStream.range(0, stops.size()).mapToObj(i -> nearest(i, route -> true, slack)).toList();
    boolean byName = isBorneOut(stated);
    if (!byName) {
      stated = StationCodes.lines(stops, distances, guessed);
    }
    List<Set<LineGeometry>> owns = new ArrayList<>();
    Set<LineGeometry> named = new HashSet<>();
    for (int i = 0; i < stops.size(); i++) {
      owns.add(nearAmong(i, stated.get(i)));
      named.addAll(owns.get(i));
    }
    boolean complete = !byName || tellsOfInterchanges(stated);
    List<ServedStop> calls = new ArrayList<>();
    for (int i = 0; i < stops.size(); i++) {
      ServedStop call = call(i, owns.get(i), named, complete, byName);
      if (!call.own().isEmpty()) {
        calls.add(call);
      } else if (isOfOtherMode(i)) {
        findings.leftOut(
            "other-mode",
            "%s is a %s stop, and is left out of the lines of another mode that pass it."
                .formatted(stops.get(i).name(), Modes.name(stops.get(i).mode())));
      } else if (isMissed(i, stated.get(i))) {
        findings.leftOut("station-off-line", offLine(i));
      } else {
        findings.dropped("station-off-line", offLine(i));
      }
    }
    routes.stream().filter(LineGeometry::selected).forEach(route -> completeTermini(route, calls));
    return calls;
  }

  /**
   * At a large interchange the one point lies on one line, and the track of another stops short of
   * it.
   */
  private static void completeTermini(LineGeometry route, List<ServedStop> calls) {
    for (Coordinate end : route.tracks().deadEnds()) {
      List<ServedStop> near =
          calls.stream().filter(call -> Plane.distance(call.stop().at(), end) <= FARTHEST).toList();
      if (near.stream()
          .noneMatch(call -> call.own().contains(route) || call.passing().contains(route))) {
        near.stream()
            .min(Comparator.comparingDouble(call -> Plane.distance(call.stop().at(), end)))
            .filter(call -> !call.stated() && Plane.distance(call.stop().at(), end) <= WALK)
            .ifPresent(call -> call.own().add(route));
      }
    }
  }

  /**
   * A stop that names a drawn line, or is one of few strays, is misplaced more likely than foreign.
   */
  private boolean isMissed(int i, Set<LineGeometry> stated) {
    StopPoint stop = stops.get(i);
    return stated.stream().anyMatch(LineGeometry::selected)
        || (limit == FARTHEST
            && stop.lines().isEmpty()
            && routes.stream().anyMatch(route -> route.selected() && mayServe(route, stop)));
  }

  private boolean isOfOtherMode(int i) {
    return distances.get(i).entrySet().stream()
        .anyMatch(
            near ->
                near.getKey().selected()
                    && near.getValue() <= slack
                    && !mayServe(near.getKey(), stops.get(i)));
  }

  /** Those of the lines that a stop names which come near it. */
  private Set<LineGeometry> nearAmong(int i, Set<LineGeometry> stated) {
    Mode mode = stops.get(i).mode();
    Set<LineGeometry> near = new LinkedHashSet<>(distances.get(i).keySet());
    near.retainAll(stated);
    near.removeIf(route -> !vertices.get(i).isEmpty() && merelyPasses(route, i));
    // Tram 1 and metro 1 are both "1".
    for (LineGeometry meant : stated) {
      if (meant.mode() == mode) {
        near.removeIf(route -> route.mode() != mode && route.label().equals(meant.label()));
      }
    }
    // Two networks may each have a line 1.
    Map<LineGeometry, Double> metres = distances.get(i);
    for (LineGeometry nearer : List.copyOf(near)) {
      near.removeIf(
          route ->
              route.mode() == nearer.mode()
                  && route.label().equals(nearer.label())
                  && metres.getOrDefault(route, 0.0) > metres.getOrDefault(nearer, 0.0) + slack);
    }
    return near;
  }

  private ServedStop call(
      int i, Set<LineGeometry> own, Set<LineGeometry> named, boolean complete, boolean byName) {
    StopPoint stop = stops.get(i);
    Predicate<LineGeometry> unnamed = route -> !named.contains(route);
    if (!own.isEmpty()) {
      Set<LineGeometry> passing = nearest(i, route -> true, slack);
      if (complete) {
        passing.removeIf(named::contains);
      } else {
        vertices.get(i).stream().filter(this::isExact).forEach(own::add);
      }
      return new ServedStop(stop, own, passing, complete);
    }
    // It is on lines that the file does not have, or on those that no stop is found to name.
    boolean elsewhere = byName && !stop.lines().isEmpty();
    Predicate<LineGeometry> open =
        elsewhere || nearest(i, route -> true, slack).stream().anyMatch(unnamed)
            ? unnamed.or(route -> isRightOn(i, route))
            : route -> true;
    Set<LineGeometry> passing = nearest(i, open, slack);
    if (twinsAreRare && !passing.isEmpty() && passing.size() < twins(stop)) {
      nearest(i, open, WALK).stream()
          .sorted(
              Comparator.comparingDouble(route -> distances.get(i).getOrDefault(route, FARTHEST)))
          .limit(twins(stop))
          .forEach(passing::add);
    }
    return new ServedStop(
        stop,
        nearest(i, open, AS_NEAR),
        passing,
        !passing.isEmpty() && vertices.get(i).containsAll(passing) && exact.containsAll(passing));
  }

  /** How many points lie at this one's place. A file may repeat a point for each of its lines. */
  private int twins(StopPoint stop) {
    return index.within(stop.at(), ON_TRACK).size();
  }

  /** A stop that lies on the very track of a line of its mode has only misspelt that line. */
  private boolean isRightOn(int i, LineGeometry route) {
    return route.mode() == stops.get(i).mode()
        && distances.get(i).getOrDefault(route, FARTHEST) <= ON_TRACK;
  }

  /** The nearest of the lines that may serve a stop, and those within a margin of it. */
  private Set<LineGeometry> nearest(int i, Predicate<LineGeometry> open, double margin) {
    StopPoint stop = stops.get(i);
    Map<LineGeometry, Double> near = new LinkedHashMap<>(distances.get(i));
    near.keySet()
        .removeIf(route -> !open.test(route) || !mayServe(route, stop) || isRuledOut(route, i));
    double least = near.values().stream().min(Double::compare).orElse(0.0);
    near.values().removeIf(distance -> least > limit || distance > least + margin);
    return new LinkedHashSet<>(near.keySet());
  }

  /** A stop of a known mode is on lines of that mode, where the files have any. */
  private boolean mayServe(LineGeometry route, StopPoint stop) {
    if (stop.mode() == Mode.UNKNOWN || route.mode() == stop.mode()) {
      return true;
    }
    if (routes.stream().anyMatch(other -> other.mode() == stop.mode())) {
      return route.mode() == Mode.UNKNOWN;
    }
    return isRailborne(stop.mode()) && isRailborne(route.mode()) && !withOwnStops.contains(route);
  }

  /** A property that looks like a list of lines is one only if its stops lie on those lines. */
  private boolean isBorneOut(List<Set<LineGeometry>> stated) {
    int naming = 0;
    int right = 0;
    for (int i = 0; i < stops.size(); i++) {
      if (!stated.get(i).isEmpty() && !distances.get(i).isEmpty()) {
        naming++;
        right += Collections.disjoint(stated.get(i), distances.get(i).keySet()) ? 0 : 1;
      }
    }
    return naming > 0 && right >= 0.7 * naming;
  }

  /** Some files give each station one point and one line, however many stop there. */
  private boolean tellsOfInterchanges(List<Set<LineGeometry>> stated) {
    for (int i = 0; i < stops.size(); i++) {
      Set<String> lines = new HashSet<>();
      for (int other : index.within(stops.get(i).at(), NEAR)) {
        stated.get(other).forEach(route -> lines.add(route.label()));
      }
      if (lines.size() > 1) {
        return true;
      }
    }
    return false;
  }

  private String offLine(int i) {
    StopPoint stop = stops.get(i);
    if (distances.get(i).isEmpty()) {
      return String.format(Locale.ROOT, "%s is over %.0f m from any line.", stop.name(), FARTHEST);
    }
    if (!stop.lines().isEmpty()) {
      return stop.name()
          + " is near no track of its lines: "
          + String.join(", ", stop.lines())
          + ".";
    }
    double least = Collections.min(distances.get(i).values());
    return String.format(
        Locale.ROOT, "%s is on no line; the nearest is %.0f m away.", stop.name(), least);
  }
}
