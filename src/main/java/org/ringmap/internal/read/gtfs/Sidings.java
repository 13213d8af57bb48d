package org.ringmap.internal.read.gtfs;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.read.assembly.Depots;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.gtfs.Timetable.StopSequence;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.read.stated.Stop;

/** Leaves out the ends of trips at which nobody can board or alight, such as turning sidings. */
final class Sidings {

  /** A siding lies no farther than this from the last station, in metres, as a rule. */
  private static final double BEYOND_STATION = 400;

  private Sidings() {}

  /** Tells of the stations at which every trip is closed both ways, wherever on it they lie. */
  static void report(List<String> names, Tables tables) {
    for (String name : names) {
      tables
          .findings()
          .leftOut("siding", "No trip lets anyone on or off at " + name + ", so it is left out.");
    }
  }

  static Timetable leaveOut(
      Timetable timetable, Set<Stop> usable, ReadOptions options, Tables tables) {
    Set<String> open = usable.stream().map(Stop::stationId).collect(Collectors.toSet());
    Set<Stop> ends = new HashSet<>();
    Map<Stop, Route> closed = new LinkedHashMap<>();
    Set<Stop> evident = new HashSet<>();
    Set<Stop> named = new HashSet<>();
    Set<String> kept = new HashSet<>();
    for (StopSequence sequence : timetable.sequences()) {
      List<Stop> stops = sequence.stops();
      for (int end : List.of(0, stops.size() - 1)) {
        Stop stop = stops.get(end);
        ends.add(stop);
        if (options.keptRoutes().contains(sequence.route().id())) {
          kept.add(stop.stationId());
        }
        closed.putIfAbsent(stop, sequence.route());
        boolean near =
            Distances.metres(stop.at(), stops.get(end == 0 ? 1 : end - 1).at()) < BEYOND_STATION;
        if (near || Depots.isNamed(stop.name())) {
          evident.add(stop);
        }
        // Many feeds leave pickup_type empty. A tram's turning loop may well be a stop.
        if (near && Depots.isSiding(stop.name()) && !sequence.route().onStreet()) {
          named.add(stop);
        }
      }
    }
    timetable
        .sequences()
        .forEach(s -> s.stops().subList(1, s.stops().size() - 1).forEach(named::remove));
    closed
        .keySet()
        .removeIf(
            stop ->
                kept.contains(stop.stationId())
                    || (open.contains(stop.stationId()) && !named.contains(stop)));
    // A feed in which most termini seem closed has mixed up the two columns.
    if (2 * closed.size() > ends.size()) {
      closed.keySet().retainAll(evident);
    }
    closed.forEach(
        (stop, route) -> {
          String sentence =
              (open.contains(stop.stationId())
                      ? "%s, where trips of line %s begin or end, is named as a siding, so it is left out."
                      : "Nobody can board or alight at %s, where trips of line %s begin or end, so it is left out as a siding.")
                  .formatted(stop.name().isEmpty() ? stop.id() : stop.name(), route.label());
          RouteDoubts.leftOut(
              "siding", evident.contains(stop) ? 0.15 : 0.45, sentence, route, tables.findings());
        });
    return timetable.map(sequence -> sequence.keeping(stop -> !closed.containsKey(stop)));
  }
}
