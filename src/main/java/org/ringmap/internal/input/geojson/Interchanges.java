package org.ringmap.internal.input.geojson;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.diagnostics.Findings;
import org.ringmap.internal.input.common.Names;

/** Makes one station of the points for its platforms, directions and lines. */
final class Interchanges {
  /** Stops of one name are one station within this many metres. */
  private static final double SAME_NAME = 400;

  /** Stops this near are one station, whatever their names and lines. */
  private static final double SAME_PLACE = 25;

  /** The most by which differently named stops of different lines are an interchange. */
  private static final double LONGEST_PASSAGE = 200;

  private final List<Call> calls;
  private final List<String> keys;
  private final List<List<Integer>> groups = new ArrayList<>();

  private record Pair(int a, int b, double distance) {}

  private Interchanges(List<Call> calls) {
    this.calls = calls;
    this.keys = calls.stream().map(call -> key(call.stop().name())).toList();
    for (int i = 0; i < calls.size(); i++) {
      groups.add(new ArrayList<>(List.of(i)));
    }
  }

  static List<Interchange> of(List<Call> calls, Findings findings) {
    Interchanges merger = new Interchanges(calls);
    merger.merge();
    List<Interchange> stations = new ArrayList<>();
    for (int i = 0; i < calls.size(); i++) {
      List<Integer> group = merger.groups.get(i);
      if (Collections.min(group) == i) {
        Interchange station = station(group.stream().sorted().map(calls::get).toList());
        stations.add(station);
        if (group.size() > 1) {
          findings.merged(
              "points-of-station", station.name() + " is made of " + group.size() + " points.");
        }
      }
    }
    return stations;
  }

  private void merge() {
    List<Stop> stops = calls.stream().map(Call::stop).toList();
    Nearby nearby = new Nearby(stops);
    List<Pair> pairs = new ArrayList<>();
    for (int a = 0; a < stops.size(); a++) {
      for (int b : nearby.within(stops.get(a).at(), 2 * SAME_NAME)) {
        if (a < b) {
          pairs.add(new Pair(a, b, Strand.distance(stops.get(a).at(), stops.get(b).at())));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::distance));
    // Ids that tie no two names or lines together only number the stations.
    boolean hasComplexes = pairs.stream().anyMatch(p -> sameComplex(p) && onOtherLines(p));
    for (Pair pair : pairs) {
      boolean keptApart = hasComplexes && inComplexes(pair);
      if (sameComplex(pair) || (!keptApart && sameName(pair) && pair.distance() <= SAME_NAME)) {
        unite(pair);
      }
    }
    boolean pointPerLine =
        20 * pairs.stream().filter(pair -> sameName(pair) && onlyOwnLines(pair)).count()
                > stops.size()
            || calls.stream().allMatch(call -> !call.stated() || call.own().size() == 1);
    double passage = pointPerLine ? Math.min(0.2 * nearby.spacing(), LONGEST_PASSAGE) : 0;
    for (Pair pair : pairs) {
      boolean isPassage = pair.distance() <= passage && onOtherLines(pair);
      if ((pair.distance() <= SAME_PLACE || isPassage) && !(hasComplexes && inComplexes(pair))) {
        unite(pair);
      }
    }
  }

  private boolean sameName(Pair pair) {
    return keys.get(pair.a()).equals(keys.get(pair.b()));
  }

  private boolean inComplexes(Pair pair) {
    return !complex(pair.a()).isEmpty() && !complex(pair.b()).isEmpty();
  }

  private boolean sameComplex(Pair pair) {
    return inComplexes(pair) && complex(pair.a()).equals(complex(pair.b()));
  }

  private String complex(int call) {
    return calls.get(call).stop().complex();
  }

  private boolean onlyOwnLines(Pair pair) {
    return Collections.disjoint(calls.get(pair.a()).own(), calls.get(pair.b()).own());
  }

  /** Two stations that one line calls at are two stations, however near. */
  private boolean onOtherLines(Pair pair) {
    return Collections.disjoint(routes(groups.get(pair.a())), routes(groups.get(pair.b())));
  }

  private List<Route> routes(List<Integer> group) {
    return group.stream().flatMap(i -> calls.get(i).own().stream()).toList();
  }

  private void unite(Pair pair) {
    List<Integer> kept = groups.get(pair.a());
    if (!kept.contains(pair.b())) {
      List<Integer> joining = groups.get(pair.b());
      kept.addAll(joining);
      joining.forEach(i -> groups.set(i, kept));
    }
  }

  private static Interchange station(List<Call> calls) {
    boolean stated = calls.stream().anyMatch(Call::stated);
    Set<Route> routes = new LinkedHashSet<>();
    for (Call call : calls) {
      if (call.stated() || !stated) {
        routes.addAll(call.own());
        routes.addAll(call.passing());
      } else {
        call.own().stream().filter(route -> isOpen(route, calls)).forEach(routes::add);
      }
    }
    List<Coordinate> points = calls.stream().map(call -> call.stop().at()).distinct().toList();
    Coordinate middle =
        new Coordinate(
            points.stream().mapToDouble(point -> point.x).average().orElseThrow(),
            points.stream().mapToDouble(point -> point.y).average().orElseThrow());
    return new Interchange(name(calls), middle, calls, routes);
  }

  /** A line of another mode than those that the stops list is not ruled out by their silence. */
  private static boolean isOpen(Route route, List<Call> calls) {
    return calls.stream()
        .filter(Call::stated)
        .flatMap(call -> call.own().stream())
        .noneMatch(listed -> listed.mode() == route.mode());
  }

  /** Each name once, the commonest first, less those that another one holds. */
  private static String name(List<Call> calls) {
    Map<String, List<String>> spellings = new LinkedHashMap<>();
    for (Call call : calls) {
      String name = call.stop().name();
      spellings.computeIfAbsent(key(name), key -> new ArrayList<>()).add(name);
    }
    return spellings.entrySet().stream()
        .filter(
            entry ->
                spellings.keySet().stream()
                    .noneMatch(key -> !key.equals(entry.getKey()) && key.contains(entry.getKey())))
        .map(Map.Entry::getValue)
        .sorted(Comparator.comparingInt(same -> -same.size()))
        .map(
            same ->
                Collections.max(same, Comparator.comparingInt(n -> Collections.frequency(same, n))))
        .collect(Collectors.joining(" / "));
  }

  private static String key(String name) {
    String key = Names.key(name);
    return key.isEmpty() ? name : key;
  }
}
