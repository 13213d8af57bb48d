package org.ringmap.internal.model.network;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the stations of two versions of a network. No one of id, name and position is trusted
 * alone: feeds renumber, reuse ids, rename, repeat names and mend coordinates.
 */
public final class StationMatching {
  private static final Pattern NOT_IN_KEY = Pattern.compile("[^\\p{L}\\p{N}]+");

  private record Sighting(String id, String key, List<String> partKeys, LonLat at) {}

  private record Pair(Sighting before, Sighting after, double metres) {}

  private final Map<String, String> earlier = new LinkedHashMap<>();
  private final Map<String, String> later = new HashMap<>();
  private final List<Sighting> unpairedBefore;
  private final List<Sighting> unpairedAfter;

  private StationMatching(Network before, Network after) {
    unpairedBefore = sightings(before);
    unpairedAfter = sightings(after);
  }

  /** Each station is paired at most once, on the surest evidence first. */
  public static StationMatching between(Network before, Network after) {
    StationMatching matching = new StationMatching(before, after);
    matching.pair(Sighting::id, (a, b) -> a.key().equals(b.key()), 20);
    matching.pair(Sighting::key, (a, b) -> true, 10);
    matching.pair(Sighting::id, (a, b) -> a.key().equals(b.key()), 300);
    matching.pair(Sighting::key, (a, b) -> true, 1500);
    matching.pair(any -> "", (a, b) -> !Collections.disjoint(a.partKeys(), b.partKeys()), 500);
    matching.pair(any -> "", (a, b) -> true, 25);
    matching.pair(Sighting::id, (a, b) -> true, 300);
    matching.pair(any -> "", (a, b) -> true, 100);
    matching.pair(Sighting::id, (a, b) -> a.key().equals(b.key()), Double.POSITIVE_INFINITY);
    return matching;
  }

  /** The id that a station of the later network had, or null if it is new. */
  public @Nullable String before(String afterId) {
    return earlier.get(afterId);
  }

  /** The id that a station of the earlier network has now, or null if it is gone. */
  public @Nullable String after(String beforeId) {
    return later.get(beforeId);
  }

  /** The same, but for one that is gone an id that no station has. */
  public String presentKey(String beforeId) {
    return later.getOrDefault(beforeId, "\0" + beforeId);
  }

  /** Pairs, the nearest first, stations that agree in {@code shared} and pass the test. */
  private void pair(
      Function<Sighting, String> shared, BiPredicate<Sighting, Sighting> test, double reach) {
    Map<String, List<Sighting>> groups = new HashMap<>();
    for (Sighting before : unpairedBefore) {
      groups.computeIfAbsent(shared.apply(before), key -> new ArrayList<>()).add(before);
    }
    List<Pair> pairs = new ArrayList<>();
    for (Sighting after : unpairedAfter) {
      for (Sighting before : groups.getOrDefault(shared.apply(after), List.of())) {
        double north = Math.abs(before.at().lat() - after.at().lat()) * Distances.METRES_PER_DEGREE;
        if (north <= reach && test.test(before, after)) {
          pairs.add(new Pair(before, after, StrictMath.hypot(north, east(before, after))));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::metres));
    for (Pair pair : pairs) {
      String before = pair.before().id();
      String after = pair.after().id();
      if (pair.metres() <= reach && !later.containsKey(before) && !earlier.containsKey(after)) {
        later.put(before, after);
        earlier.put(after, before);
      }
    }
    unpairedBefore.removeIf(station -> later.containsKey(station.id()));
    unpairedAfter.removeIf(station -> earlier.containsKey(station.id()));
  }

  private static double east(Sighting a, Sighting b) {
    double degrees = Math.IEEEremainder(a.at().lon() - b.at().lon(), 360);
    return degrees * Distances.METRES_PER_DEGREE * StrictMath.cos(Math.toRadians(a.at().lat()));
  }

  private static List<Sighting> sightings(Network network) {
    Map<String, LonLat> positions = new HashMap<>();
    for (Node node : network.nodes()) {
      if (node.station() != null) {
        // The southernmost, so that the order of a station's nodes does not matter.
        positions.merge(node.station(), node.at(), (a, b) -> a.lat() <= b.lat() ? a : b);
      }
    }
    List<Sighting> sightings = new ArrayList<>();
    for (Station station : network.stations()) {
      LonLat at = positions.get(station.id());
      if (at != null) {
        List<String> parts =
            Arrays.stream(station.name().split(" / ", -1)).map(StationMatching::key).toList();
        sightings.add(new Sighting(station.id(), String.join("", parts), parts, at));
      }
    }
    return sightings;
  }

  private static String key(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return NOT_IN_KEY.matcher(plain).replaceAll("");
  }
}
