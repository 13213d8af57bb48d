package org.ringmap.internal.read.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.stated.Journey;
import org.ringmap.internal.read.stated.Stop;
import org.ringmap.internal.read.track.Polyline;

/**
 * A journey in terms of stations, none of them twice in a row.
 *
 * @param platforms where on the plane it calls at each
 * @param paths the drawn track from each to the next; empty where the journey's shape tells that
 * @param passed those of them that its track has a vertex at, but where its line does not call
 */
record Itinerary(
    Journey journey,
    List<Complex> calls,
    List<Coordinate> platforms,
    List<Polyline> paths,
    Set<Complex> passed) {
  static Itinerary of(Journey journey, Map<Stop, Complex> stations, Plane plane) {
    List<Complex> calls = new ArrayList<>();
    List<Coordinate> platforms = new ArrayList<>();
    for (Stop stop : journey.stops()) {
      Complex station = Objects.requireNonNull(stations.get(stop));
      if (calls.isEmpty() || !calls.get(calls.size() - 1).equals(station)) {
        calls.add(station);
        platforms.add(plane.project(stop.at()));
      }
    }
    return new Itinerary(journey, calls, platforms, List.of(), Set.of());
  }

  /** Whether it is only a stretch of drawn track, whose trains come from and go on to elsewhere. */
  boolean isTraced() {
    return journey.stops().isEmpty();
  }

  Complex first() {
    return calls.get(0);
  }

  Complex last() {
    return calls.get(calls.size() - 1);
  }

  /** The calls from one index to another, both included. */
  Itinerary part(int first, int last) {
    return new Itinerary(
        journey,
        calls.subList(first, last + 1),
        platforms.subList(first, last + 1),
        paths.isEmpty() ? paths : paths.subList(first, last),
        passed);
  }
}
