package org.ringmap.internal.read.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.common.Reach;
import org.ringmap.internal.read.stated.Journey;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.read.stated.Statement.DrawnTrack;
import org.ringmap.internal.read.track.LinkFinder;
import org.ringmap.internal.read.track.Polyline;
import org.ringmap.internal.read.track.TrackIndex;
import org.ringmap.internal.support.diagnostics.Doubt;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Mend;

/**
 * Gives a line with drawn track its itineraries: those that it lists, and else those that the track
 * allows.
 */
final class Tracing {
  /** Tracks that leave a station less than 75 degrees apart are the branches of a fork. */
  private static final double COS_FORK = 0.26;

  /** The direction in which track leaves a station is taken over this many metres. */
  private static final double LEAVING_BASE = 120;

  /** Tracks whose ends are this many metres apart are drawn to meet. */
  private static final double END_TO_END = 30;

  /** A terminus lies within this many metres of the end of its track. */
  private static final double OVERRUN = 250;

  private final DrawnLines drawn;
  private final List<Complex> stations;
  private final Map<Route, Map<Complex, List<Coordinate>>> calls;
  private final Map<Route, List<Coordinate>> ends = new HashMap<>();
  private final Findings findings;

  Tracing(DrawnLines drawn, List<Complex> stations, Findings findings) {
    this.drawn = drawn;
    this.calls = drawn.calls(stations);
    this.stations =
        stations.stream()
            .filter(station -> calls.values().stream().anyMatch(own -> own.containsKey(station)))
            .toList();
    this.findings = findings;
  }

  boolean has(Route route) {
    return drawn.track(route) != null;
  }

  Set<Complex> stations(Route route) {
    return calls.getOrDefault(route, Map.of()).keySet();
  }

  /** Whether the track of one route ends on that of the other. */
  boolean touch(Route a, Route b) {
    return ends(a).stream()
            .anyMatch(end -> track(b).track().distance(end, END_TO_END) <= END_TO_END)
        || ends(b).stream()
            .anyMatch(end -> track(a).track().distance(end, END_TO_END) <= END_TO_END);
  }

  /** Whether one track goes on as the other where neither has a station to end at. */
  boolean continues(Route a, Route b) {
    return ends(a).stream()
        .filter(end -> ends(b).stream().anyMatch(other -> Plane.distance(end, other) <= END_TO_END))
        .anyMatch(
            end ->
                Stream.concat(stations(a).stream(), stations(b).stream())
                    .allMatch(station -> Plane.distance(station.point(), end) > OVERRUN));
  }

  private List<Coordinate> ends(Route route) {
    return ends.computeIfAbsent(route, key -> track(route).track().deadEnds());
  }

  /** For the routes of one line, with the orders of calls that they list. */
  List<Itinerary> itineraries(Line line, List<Route> routes, List<Itinerary> listed) {
    Map<Complex, List<Coordinate>> points = new LinkedHashMap<>();
    routes.forEach(
        route ->
            calls
                .getOrDefault(route, Map.of())
                .forEach(
                    (station, at) ->
                        points.computeIfAbsent(station, key -> new ArrayList<>()).addAll(at)));
    TrackIndex track =
        routes.size() == 1
            ? track(routes.get(0)).track()
            : new TrackIndex(
                routes.stream().flatMap(route -> track(route).track().strands().stream()).toList());
    boolean exact = routes.stream().allMatch(route -> track(route).exact());
    TrackIndex schematic =
        new TrackIndex(track.strands().stream().filter(Polyline::isSchematic).toList());
    Set<Complex> passed = new HashSet<>();
    for (Complex station : exact ? stations : List.<Complex>of()) {
      List<Coordinate> vertices =
          station.platforms().stream().filter(schematic::hasVertexAt).toList();
      if (!vertices.isEmpty() && points.putIfAbsent(station, vertices) == null) {
        passed.add(station);
      }
    }
    List<Complex> on = List.copyOf(points.keySet());
    LinkFinder finder = LinkFinder.along(track, exact, List.copyOf(points.values()));
    Trace trace =
        new Trace(Journey.listed(routes.get(0), List.of()), on, finder.stretches(), passed);
    List<Itinerary> ordered =
        listed.stream().flatMap(itinerary -> trace.following(itinerary).stream()).toList();
    if (ordered.size() < listed.size()) {
      findings.warn(
          "stops-out-of-order",
          "A route of line "
              + line.label()
              + " lists its stops in another order than its track passes them; the track is followed.");
    }
    // An order speaks for the stations that it has, unless another had to be set aside.
    Set<Complex> settled = new HashSet<>();
    if (ordered.size() == listed.size()) {
      ordered.forEach(itinerary -> settled.addAll(itinerary.calls()));
      settled.addAll(ordered.isEmpty() ? Set.of() : passed);
    }
    List<Itinerary> all =
        Stream.concat(
                ordered.stream(),
                trace.pieces().stream()
                    .filter(
                        piece ->
                            Step.along(piece.calls()).stream()
                                .noneMatch(
                                    step ->
                                        settled.contains(step.from())
                                            && settled.contains(step.to()))))
            .toList();
    report(
        line,
        routes,
        finder.gaps(),
        on.stream().filter(station -> !passed.contains(station)).toList(),
        all);
    return all;
  }

  /** The status of a line on a link: that of the most open track that runs along its middle. */
  Status status(List<Route> routes, Coordinate middle) {
    record Strand(double distance, Status status) {}
    List<Strand> near =
        routes.stream()
            .map(this::track)
            .flatMap(
                own ->
                    IntStream.range(0, own.statuses().size())
                        .mapToObj(
                            i ->
                                new Strand(
                                    own.track().strands().get(i).distanceTo(middle),
                                    own.statuses().get(i))))
            .toList();
    double least = near.stream().mapToDouble(Strand::distance).min().orElse(0);
    return near.stream()
        .filter(strand -> strand.distance() <= least + END_TO_END)
        .map(Strand::status)
        .min(Comparator.comparing(Status::kind))
        .orElse(Status.OPEN);
  }

  /** Whether some of the route's track is not in service. */
  boolean hasPlanned(Route route) {
    return has(route)
        && track(route).statuses().stream().anyMatch(status -> !status.kind().isServed());
  }

  private void report(
      Line line, List<Route> routes, long gaps, List<Complex> called, List<Itinerary> itineraries) {
    if (itineraries.isEmpty()) {
      findings.leftOut(
          "line-without-stations",
          "Line %s (%s) joins no two stations.".formatted(line.label(), Modes.name(line.mode())));
      return;
    }
    if (gaps > 0) {
      findings.warn(
          "track-gap",
          "Line " + line.label() + " has gaps in its track, which were closed: " + gaps + ".");
    }
    Set<Complex> linked =
        itineraries.stream().flatMap(i -> i.calls().stream()).collect(Collectors.toSet());
    called.stream()
        .filter(station -> !linked.contains(station))
        .forEach(
            station ->
                findings.warn(
                    "call-without-track",
                    "Line "
                        + line.label()
                        + " has no track from "
                        + station.name()
                        + " to another station."));
    if (routes.stream().noneMatch(drawn::hasOwnStop)) {
      findings.doubt(
          new Doubt(
              "line-without-own-stations",
              0.7,
              "Line "
                  + line.label()
                  + " has no station on its own track, and is drawn between those of other lines that it passes.",
              List.of(),
              Mend.ofLine(line.id(), "hide", "true")));
    }
  }

  private DrawnTrack track(Route route) {
    return Objects.requireNonNull(drawn.track(route));
  }

  /** The track of one line from each of its stations to the next. */
  private static final class Trace {
    private final Journey journey;
    private final Set<Complex> passed;
    private final Map<Complex, Map<Complex, Polyline>> paths = new LinkedHashMap<>();

    /** The steps that trains do not make, as the track is drawn for the other direction only. */
    private final Set<Step> against = new HashSet<>();

    Trace(
        Journey journey,
        List<Complex> stations,
        List<LinkFinder.Stretch> stretches,
        Set<Complex> passed) {
      this.journey = journey;
      this.passed = passed;
      // The direction of drawing means something only where a line is drawn once for each.
      boolean directed =
          2 * stretches.stream().filter(s -> s.forwards() && s.backwards()).count()
              >= stretches.size();
      for (LinkFinder.Stretch stretch : stretches) {
        Step step = new Step(stations.get(stretch.from()), stations.get(stretch.to()));
        paths
            .computeIfAbsent(step.from(), key -> new LinkedHashMap<>())
            .put(step.to(), stretch.path());
        paths
            .computeIfAbsent(step.to(), key -> new LinkedHashMap<>())
            .put(step.from(), stretch.path().reversed());
        if (directed && stretch.forwards() != stretch.backwards()) {
          against.add(stretch.forwards() ? step.reversed() : step);
        }
      }
    }

    /** Each way through a station that is no hairpin, and then each stretch on its own. */
    List<Itinerary> pieces() {
      List<List<Complex>> ways = new ArrayList<>();
      paths.forEach(
          (station, onward) ->
              onward.forEach(
                  (a, toA) ->
                      onward.forEach(
                          (b, toB) -> {
                            if (!a.equals(b) && leaving(toA).dot(leaving(toB)) <= COS_FORK) {
                              ways.add(List.of(a, station, b));
                            }
                          })));
      paths.forEach(
          (station, onward) -> onward.keySet().forEach(next -> ways.add(List.of(station, next))));
      return ways.stream()
          .filter(way -> Step.along(way).stream().noneMatch(against::contains))
          .map(
              way ->
                  new Itinerary(
                      journey,
                      way,
                      way.stream().map(Complex::point).toList(),
                      Step.along(way).stream().map(this::path).toList(),
                      passed))
          .toList();
    }

    /** A listed order with its track; empty if the track passes its calls in another order. */
    Optional<Itinerary> following(Itinerary listed) {
      List<Polyline> hops = new ArrayList<>();
      for (Step step : Step.along(listed.calls())) {
        List<Complex> way =
            onward(step.from()).containsKey(step.to())
                ? List.of(step.from(), step.to())
                : Reach.shortest(
                    step.from(),
                    step.to()::equals,
                    at -> onward(at).keySet().stream(),
                    Complex::distance,
                    Double.MAX_VALUE);
        if (way.size() > 2
            && way.subList(1, way.size() - 1).stream().anyMatch(listed.calls()::contains)) {
          return Optional.empty();
        }
        hops.add(
            new Polyline(
                way.isEmpty()
                    ? List.of(step.from().point(), step.to().point())
                    : Step.along(way).stream()
                        .flatMap(part -> path(part).vertices().stream())
                        .toList()));
      }
      return Optional.of(
          new Itinerary(listed.journey(), listed.calls(), listed.platforms(), hops, Set.of()));
    }

    private Map<Complex, Polyline> onward(Complex station) {
      return paths.getOrDefault(station, Map.of());
    }

    private Polyline path(Step step) {
      return Objects.requireNonNull(onward(step.from()).get(step.to()));
    }

    private static Vector2D leaving(Polyline path) {
      return Polyline.unit(path.at(0), path.at(LEAVING_BASE));
    }
  }
}
