package org.ringmap.internal.read.geojson;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.ringmap.internal.read.track.TrackIndex;

/**
 * Learns the lines of stations from codes such as "NS17-CC15", where the letters stand for a line.
 * Which line they stand for shows in where the stations that have them lie.
 */
final class StationCodes {
  private static final Pattern CODE =
      Pattern.compile("\\b(\\p{Lu}{1,3})(?:[- ]?\\d{1,3}\\p{L}?)?\\b");

  /** Lines whose mean distances from some stations differ by less than this share their track. */
  private static final double SHARED_TRACK = 30;

  /** The share of the calls found by distance that the codes must bear out to be believed. */
  private static final double LEAST_AGREEMENT = 0.85;

  private StationCodes() {}

  /**
   * The lines of each stop; none at all where the codes do not stand for lines.
   *
   * @param distances from each stop to the lines near it
   * @param guessed the lines of each stop, by distance alone
   */
  static List<Set<LineGeometry>> lines(
      List<StopPoint> stops,
      List<Map<LineGeometry, Double>> distances,
      List<Set<LineGeometry>> guessed) {
    Map<String, List<Integer>> holders = new TreeMap<>();
    List<Set<LineGeometry>> lines = new ArrayList<>();
    for (int i = 0; i < stops.size(); i++) {
      lines.add(new LinkedHashSet<>());
      if (!guessed.get(i).isEmpty()) {
        for (var code : CODE.matcher(stops.get(i).codes()).results().toList()) {
          holders.computeIfAbsent(code.group(1), letters -> new ArrayList<>()).add(i);
        }
      }
    }
    for (List<Integer> holding : holders.values()) {
      for (int i : holding) {
        lines.get(i).addAll(holding.size() == 1 ? guessed.get(i) : along(holding, distances));
      }
    }
    long agreed = 0;
    long all = 0;
    for (int i = 0; i < stops.size(); i++) {
      agreed += guessed.get(i).stream().filter(lines.get(i)::contains).count();
      all += guessed.get(i).size();
    }
    boolean listsInterchanges =
        stops.stream().anyMatch(stop -> CODE.matcher(stop.codes()).results().count() > 1);
    return listsInterchanges && agreed >= LEAST_AGREEMENT * all
        ? lines
        : Collections.nCopies(stops.size(), Set.of());
  }

  private static Set<LineGeometry> along(
      List<Integer> stops, List<Map<LineGeometry, Double>> distances) {
    Map<LineGeometry, Double> means = new LinkedHashMap<>();
    for (int i : stops) {
      distances
          .get(i)
          .forEach(
              (route, distance) ->
                  means.merge(
                      route, (distance - TrackIndex.FARTHEST_STOP) / stops.size(), Double::sum));
    }
    double least = Collections.min(means.values());
    means.values().removeIf(mean -> mean > least + SHARED_TRACK);
    return means.keySet();
  }
}
