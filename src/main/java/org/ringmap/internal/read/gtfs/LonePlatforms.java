package org.ringmap.internal.read.gtfs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.read.assembly.StationGrouping;
import org.ringmap.internal.read.gtfs.Timetable.StopSequence;
import org.ringmap.internal.read.stated.Stop;

/**
 * Finds a misplaced platform by the one for the other direction. Namesakes between the same two
 * stations of a line are one station, and would make a second track if they lay far apart.
 */
final class LonePlatforms {
  /** The names of a call and of those beside it. At an end of the trip its own is repeated. */
  private record Way(String line, String before, String at, String after) {
    Way back() {
      return new Way(line, /* before= */ after, at, /* after= */ before);
    }
  }

  private LonePlatforms() {}

  /** Of each such pair, the one that lengthens its trips more. Doubted stops do not count. */
  static List<Stop> astray(Timetable timetable, Set<Stop> doubted) {
    Map<Stop, Set<Way>> ways = new LinkedHashMap<>();
    Map<Stop, Double> metres = new HashMap<>();
    for (StopSequence sequence : timetable.sequences()) {
      String line = sequence.route().lineLabel();
      List<Stop> calls = sequence.stops();
      for (int i = 0; i < calls.size(); i++) {
        Stop stop = calls.get(i);
        Stop before = calls.get(Math.max(i - 1, 0));
        Stop after = calls.get(Math.min(i + 1, calls.size() - 1));
        ways.computeIfAbsent(stop, key -> new LinkedHashSet<>())
            .add(new Way(line, before.name(), stop.name(), after.name()));
        metres.merge(
            stop,
            Distances.metres(before.at(), stop.at()) + Distances.metres(stop.at(), after.at()),
            Math::min);
      }
    }
    ways.values().removeIf(own -> own.stream().map(Way::back).anyMatch(own::contains));
    ways.keySet()
        .removeIf(
            stop ->
                doubted.contains(stop) || stop.name().isEmpty() || !Distances.isPlace(stop.at()));
    Map<Way, List<Stop>> byWay = new HashMap<>();
    ways.forEach(
        (stop, own) ->
            own.forEach(way -> byWay.computeIfAbsent(way, key -> new ArrayList<>()).add(stop)));
    List<Stop> astray = new ArrayList<>();
    ways.forEach(
        (stop, own) -> {
          List<Stop> twins =
              own.stream()
                  .flatMap(way -> byWay.getOrDefault(way.back(), List.of()).stream())
                  .toList();
          if (!twins.isEmpty()
              && twins.stream()
                  .allMatch(
                      twin ->
                          !twin.stationId().equals(stop.stationId())
                              && Distances.metres(stop.at(), twin.at())
                                  > StationGrouping.SAME_NAME_ON_STREET
                              && metres.getOrDefault(stop, 0.0) > metres.getOrDefault(twin, 0.0))) {
            astray.add(stop);
          }
        });
    return astray;
  }
}
