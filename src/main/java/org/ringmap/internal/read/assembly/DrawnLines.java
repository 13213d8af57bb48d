package org.ringmap.internal.read.assembly;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.read.stated.Site;
import org.ringmap.internal.read.stated.Statement;
import org.ringmap.internal.read.stated.Statement.DrawnTrack;
import org.ringmap.internal.read.stated.Statement.Stopping;
import org.ringmap.internal.read.stated.Stop;
import org.ringmap.internal.read.track.TrackIndex;

/** What drawn tracks tell of the stops beside them, and of the habits of the file that has them. */
final class DrawnLines {
  /** Tracks that are less than 25 degrees apart run side by side. */
  private static final double COS_PARALLEL = 0.9;

  private final Plane plane;
  private final Map<Route, DrawnTrack> tracks = new HashMap<>();
  private final Map<Stop, Stopping> stoppings = new HashMap<>();
  private final Map<Stop, List<Vector2D>> axes = new HashMap<>();

  DrawnLines(List<Statement> inputs, Plane plane) {
    this.plane = plane;
    for (Statement input : inputs) {
      input.tracks().forEach(track -> tracks.put(track.route(), track));
      input.stoppings().forEach(stopping -> stoppings.put(stopping.stop(), stopping));
    }
  }

  @Nullable DrawnTrack track(Route route) {
    return tracks.get(route);
  }

  boolean has(Site site) {
    return stoppings.containsKey(site.stops().get(0));
  }

  /** Lines under parallel avenues each have a station for the same cross street, and never meet. */
  boolean linesMeet(SitePair pair) {
    return cross(of(pair.a()), of(pair.b()))
        || approaches(of(pair.a()), of(pair.b()), pair.distance() / 2)
        || approaches(of(pair.b()), of(pair.a()), pair.distance() / 2);
  }

  private boolean approaches(Stopping one, Stopping other, double within) {
    return one.own().stream().anyMatch(route -> index(route).distance(at(other), within) <= within);
  }

  /** Whether the file mostly has one point where lines cross, rather than a namesake on each. */
  boolean hasPointPerStation(List<SitePair> namesakes) {
    long single =
        stoppings.values().stream().filter(stop -> stop.stated() && cross(stop, stop)).count();
    long several =
        namesakes.stream()
            .filter(
                pair ->
                    Collections.disjoint(of(pair.a()).own(), of(pair.b()).own())
                        && cross(of(pair.a()), of(pair.b())))
            .count();
    return single > 2 * several;
  }

  /** For each route the stations that it calls at, with the points where it stops in each. */
  Map<Route, Map<Complex, List<Coordinate>>> calls(List<Complex> stations) {
    // Where most crossings have a point on each line, a line without one passes without stopping.
    boolean pointPerLine =
        stations.stream()
                .map(this::of)
                .filter(this::isAtCrossing)
                .mapToInt(stops -> isOnePoint(stops) ? -1 : 1)
                .sum()
            > 1;
    Map<Route, Map<Complex, List<Coordinate>>> calls = new HashMap<>();
    for (Complex station : stations) {
      List<Stopping> stops = of(station);
      for (Route route : calling(stops, pointPerLine && isOnePoint(stops))) {
        List<Stopping> own = stops.stream().filter(stop -> stop.own().contains(route)).toList();
        calls
            .computeIfAbsent(route, key -> new LinkedHashMap<>())
            .put(station, (own.isEmpty() ? stops : own).stream().map(this::at).distinct().toList());
      }
    }
    return calls;
  }

  /** Whether some stop is on the route's own track, and not just near it. */
  boolean hasOwnStop(Route route) {
    return stoppings.values().stream().anyMatch(stop -> stop.own().contains(route));
  }

  /**
   * Stops that list their lines speak for the whole station, but not of other modes, nor of a stop
   * on other track.
   */
  private Set<Route> calling(List<Stopping> stops, boolean crossingLinesPass) {
    Set<Mode> listed =
        stops.stream()
            .filter(Stopping::stated)
            .flatMap(stop -> stop.own().stream())
            .map(Route::mode)
            .collect(Collectors.toSet());
    Set<Route> routes = new LinkedHashSet<>();
    for (Stopping stop : stops) {
      if (stop.stated() || listed.isEmpty()) {
        routes.addAll(stop.own());
        stop.passing().stream()
            .filter(route -> !crossingLinesPass || !crosses(route, stop))
            .forEach(routes::add);
      } else {
        boolean ownPlatform =
            stops.stream()
                .filter(Stopping::stated)
                .allMatch(other -> Collections.disjoint(other.own(), stop.own()));
        stop.own().stream()
            .filter(
                route ->
                    !listed.contains(route.mode())
                        || (ownPlatform && index(route).hasVertexAt(at(stop))))
            .forEach(routes::add);
      }
    }
    return routes;
  }

  private boolean isAtCrossing(List<Stopping> stops) {
    return stops.stream()
        .anyMatch(
            stop ->
                stop.passing().stream().anyMatch(route -> crosses(route, stop))
                    || stops.stream().anyMatch(other -> cross(stop, other)));
  }

  private static boolean isOnePoint(List<Stopping> stops) {
    return stops.stream().map(stop -> stop.stop().at()).distinct().count() == 1;
  }

  private boolean crosses(Route route, Stopping stop) {
    Vector2D axis = index(route).axis(at(stop));
    return !axes(stop).isEmpty()
        && axes(stop).stream().allMatch(own -> Math.abs(own.dot(axis)) < COS_PARALLEL);
  }

  private boolean cross(Stopping a, Stopping b) {
    return axes(a).stream()
        .anyMatch(
            one -> axes(b).stream().anyMatch(other -> Math.abs(one.dot(other)) < COS_PARALLEL));
  }

  private List<Vector2D> axes(Stopping stop) {
    return axes.computeIfAbsent(
        stop.stop(), key -> stop.own().stream().map(route -> index(route).axis(at(stop))).toList());
  }

  private TrackIndex index(Route route) {
    return Objects.requireNonNull(tracks.get(route)).track();
  }

  private Coordinate at(Stopping stop) {
    return plane.project(stop.stop().at());
  }

  private Stopping of(Site site) {
    return Objects.requireNonNull(stoppings.get(site.stops().get(0)));
  }

  private List<Stopping> of(Complex station) {
    return station.stops().stream()
        .flatMap(stop -> Stream.ofNullable(stoppings.get(stop)))
        .toList();
  }
}
