package org.ringmap.internal.read.gtfs;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.read.assembly.StationGrouping;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.gtfs.Timetable.StopSequence;
import org.ringmap.internal.read.stated.Statement.Orphan;
import org.ringmap.internal.read.stated.Stop;

/** Takes a stop from a parent station to which it cannot belong. */
final class Parents {

  private Parents() {}

  /** The stops whose parent is wrong, by what they were. */
  static Map<Stop, Orphan> wrong(Timetable timetable, Stops stops, Tables tables) {
    Map<Stop, Double> astray = new LinkedHashMap<>();
    Map<String, List<Stop>> families =
        timetable.stops().stream()
            .filter(stop -> !stop.parent().isEmpty())
            .collect(Collectors.groupingBy(Stop::parent, TreeMap::new, Collectors.toList()));
    families.forEach(
        (parent, platforms) -> {
          Stop surest = Collections.min(platforms, likeliestFirst(parent, stops));
          LonLat station =
              isNamedOtherwise(surest, stops) && platforms.stream().allMatch(surest::hasNameOf)
                  ? stops.place(parent).orElse(surest.at())
                  : surest.at();
          for (Stop stop : platforms) {
            double metres = Distances.metres(stop.at(), station);
            // A stop under another's name has no more reach than a transfer gives it.
            double reach =
                isNamedOtherwise(stop, stops) && !isNamedOtherwise(surest, stops)
                    ? StationGrouping.TRANSFER
                    : StationGrouping.WIDEST_STATION;
            if (metres > reach && Names.isOfPlace(stop.name())) {
              astray.put(stop, metres);
            }
          }
        });
    for (StopSequence sequence : timetable.sequences()) {
      for (int i = 1; i < sequence.stops().size(); i++) {
        List<Stop> pair = sequence.stops().subList(i - 1, i + 1);
        Stop first = pair.get(0);
        double metres = Distances.metres(first.at(), pair.get(1).at());
        if (!first.parent().isEmpty()
            && first.parent().equals(pair.get(1).parent())
            && metres > StationGrouping.SHORTEST_LINK
            && !first.hasNameOf(pair.get(1))) {
          Stop other = Collections.max(pair, likeliestFirst(first.parent(), stops));
          if (isNamedOtherwise(other, stops)) {
            astray.putIfAbsent(other, metres);
          }
        }
      }
    }
    Map<Stop, Orphan> orphans = new LinkedHashMap<>();
    astray.forEach(
        (stop, metres) -> {
          tables.warn(
              "parent-far-off",
              "%s lies %s m from its parent %s (%s), and is drawn as a station of its own."
                  .formatted(
                      stop.describe(),
                      Math.round(metres),
                      stop.parent(),
                      stops.name(stop.parent())));
          orphans.put(stop, new Orphan(stops.orphaned(stop), stop.parent(), metres));
        });
    return orphans;
  }

  /** Platforms with the parent's name first, and then those nearest to it. */
  private static Comparator<Stop> likeliestFirst(String parent, Stops stops) {
    return Comparator.comparing((Stop stop) -> isNamedOtherwise(stop, stops))
        .thenComparingDouble(
            stop -> stops.place(parent).map(at -> Distances.metres(at, stop.at())).orElse(0.0))
        .thenComparing(Stop::id);
  }

  private static boolean isNamedOtherwise(Stop stop, Stops stops) {
    return Names.isOfPlace(stop.name()) && !Names.related(stop.name(), stops.name(stop.parent()));
  }
}
