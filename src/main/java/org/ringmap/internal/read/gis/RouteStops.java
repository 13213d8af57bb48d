package org.ringmap.internal.read.gis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.support.osm.OsmElement;
import org.ringmap.internal.support.osm.OsmExtract;

/**
 * Finds where an OpenStreetMap route stops. It may list a stop position, a platform or both for
 * each call, or no stops at all. Distances are in metres.
 */
final class RouteStops {
  /** A stop position is at a platform, and a station at a track, within this distance. */
  private static final double BESIDE = 100;

  /** A stop without a name takes that of a station within this distance. */
  private static final double IN_STATION = 300;

  /** The straight ways from stop to stop are no longer than the track, give or take this factor. */
  private static final double MOST_OVER_TRACK = 1.1;

  private static final Pattern STOP_ROLE =
      Pattern.compile("(.*[_:])?(stop|platform|station|halt).*");
  private static final Pattern NOT_SERVED =
      Pattern.compile(".*(inactive|closed|disused|construction|proposed).*");

  /** A stop, with the names that it has or takes from its station. */
  record Halt(OsmElement.Ref ref, Map<String, String> tags, Coordinate at) {}

  /**
   * @param calls the ids of the stops in order, with an empty one where the file lacks some; none
   *     if the route gives no order
   * @param isMuddled whether it gives an order that its track refutes
   */
  record Found(List<Halt> stops, List<String> calls, boolean isMuddled) {}

  /** A member of a route that stands for a call. It has no runs if the file lacks it. */
  private record Listed(
      OsmElement.Ref ref, boolean isPlatform, Map<String, String> tags, List<Coordinate[]> runs) {}

  private final OsmExtract extract;
  private final StopAreas areas;
  private final STRtree stations = new STRtree();

  RouteStops(OsmExtract extract, StopAreas areas) {
    this.extract = extract;
    this.areas = areas;
    for (OsmElement each : extract.all()) {
      List<Coordinate[]> runs =
          isStop(each) && !each.tag("name").isEmpty() ? extract.runs(each) : List.of();
      if (!runs.isEmpty()) {
        stations.insert(
            new Envelope(middle(runs)), new Halt(each.ref(), each.tags(), middle(runs)));
      }
    }
  }

  static boolean isStop(OsmElement element) {
    return element.tag("railway").matches("station|halt|stop|tram_stop");
  }

  /** By its role, or by its tags if it has none. A node has no other business in a route. */
  static boolean isStop(OsmElement.Member member, @Nullable OsmElement element) {
    return STOP_ROLE.matcher(member.role()).matches()
        || (element == null
            ? member.ref().kind() == OsmElement.Kind.NODE
            : isStop(element)
                || isPlatform(element.tags())
                || element.tag("public_transport").equals("stop_position")
                || element.tag("highway").equals("bus_stop"));
  }

  private static boolean isPlatform(Map<String, String> tags) {
    return "platform".equals(tags.get("public_transport"))
        || "platform".equals(tags.get("railway"));
  }

  Found of(OsmElement route, Mode mode, List<Coordinate[]> track) {
    List<Listed> listed = new ArrayList<>();
    for (OsmElement.Member member : route.members()) {
      OsmElement element = extract.get(member.ref());
      if (isStop(member, element) && !NOT_SERVED.matcher(member.role()).matches()) {
        Map<String, String> tags = element == null ? Map.of() : element.tags();
        listed.add(
            new Listed(
                member.ref(),
                member.role().contains("platform") || (member.role().isEmpty() && isPlatform(tags)),
                tags,
                element == null ? List.of() : extract.runs(element)));
      }
    }
    if (listed.isEmpty()) {
      return new Found(along(track, mode), List.of(), false);
    }
    boolean hasPositions = listed.stream().anyMatch(each -> !each.isPlatform);
    List<Halt> stops = new ArrayList<>();
    List<String> calls = new ArrayList<>();
    for (int i = 0; i < listed.size(); i++) {
      Listed call = listed.get(i);
      if (call.runs.isEmpty()) {
        // A stop position and the platform after it are one call, for which either will do.
        Listed twin =
            listed.get(Math.max(0, Math.min(listed.size() - 1, call.isPlatform ? i - 1 : i + 1)));
        if (!(call.isPlatform && hasPositions)
            && (twin.isPlatform == call.isPlatform || twin.runs.isEmpty())) {
          calls.add("");
        }
      } else if (!call.isPlatform
          || listed.stream().noneMatch(other -> !other.isPlatform && areOneCall(other, call))) {
        stops.add(named(call, listed, mode));
        calls.add(call.ref.toString());
      }
    }
    boolean isMuddled = !calls.contains("") && isMuddled(stops, track);
    return new Found(stops, isMuddled ? List.of() : calls, isMuddled);
  }

  private boolean areOneCall(Listed position, Listed platform) {
    if (position.runs.isEmpty() || platform.runs.isEmpty()) {
      return false;
    }
    boolean namesakes =
        position.tags.containsKey("name")
            && position.tags.get("name").equals(platform.tags.get("name"));
    return areas.together(position.ref, platform.ref)
        || distance(middle(position.runs), platform.runs) < (namesakes ? IN_STATION : BESIDE);
  }

  /**
   * The station of its stop area has the name that passengers use, where the stop's own may be that
   * of a track. Failing those, its platform, its area or the nearest station gives one.
   */
  private Halt named(Listed call, List<Listed> listed, Mode mode) {
    Coordinate at = middle(call.runs);
    Map<String, String> tags = new TreeMap<>(call.tags);
    // A terminus may also be a buffer stop, and a stop position a signal.
    tags.remove("railway");
    Stream<Map<String, String>> nearby =
        Stream.of(at)
            .flatMap(
                place ->
                    near(List.<Coordinate[]>of(new Coordinate[] {place}), IN_STATION, mode)
                        .stream())
            .sorted(Comparator.comparingDouble(station -> metres(at, station.at)))
            .map(Halt::tags);
    Stream.of(
            areas.stations(call.ref).map(OsmElement::tags).filter(station -> serves(station, mode)),
            Stream.of(call.tags),
            listed.stream()
                .filter(other -> other.isPlatform && areOneCall(call, other))
                .map(Listed::tags),
            areas.around(call.ref).stream().map(OsmElement::tags),
            call.tags.containsKey("name") ? Stream.<Map<String, String>>empty() : nearby)
        .flatMap(Function.identity())
        .filter(source -> source.containsKey("name"))
        .findFirst()
        .ifPresent(
            source ->
                source.forEach(
                    (key, value) -> {
                      if (key.matches("name(:.*)?")
                          || (key.equals("wheelchair") && !tags.containsKey(key))) {
                        tags.put(key, value);
                      }
                    }));
    return new Halt(call.ref, tags, at);
  }

  /**
   * A route that lists no stops calls at the stops on its ways, and at the stations beside them.
   */
  private List<Halt> along(List<Coordinate[]> track, Mode mode) {
    return near(track, BESIDE, mode).stream()
        .filter(
            stop ->
                stop.tags.getOrDefault("railway", "").matches("station|halt")
                    || distance(stop.at, track) == 0)
        .toList();
  }

  private List<Halt> near(List<Coordinate[]> runs, double reach, Mode mode) {
    Map<OsmElement.Ref, Halt> found = new TreeMap<>();
    for (Coordinate[] run : runs) {
      Envelope box = CoordinateArrays.envelope(run);
      double degrees = reach / Distances.METRES_PER_DEGREE;
      box.expandBy(degrees / StrictMath.cos(Math.toRadians(run[0].y)), degrees);
      stations.query(
          box,
          item -> {
            if (item instanceof Halt stop
                && serves(stop.tags, mode)
                && distance(stop.at, List.<Coordinate[]>of(run)) < reach) {
              found.put(stop.ref, stop);
            }
          });
    }
    return List.copyOf(found.values());
  }

  /** A station that names no mode is a railway's. */
  private static boolean serves(Map<String, String> station, Mode mode) {
    List<Mode> modes =
        Stream.concat(
                Stream.of(
                    station.getOrDefault("station", ""),
                    "tram_stop".equals(station.get("railway")) ? "tram" : ""),
                station.keySet().stream().filter(key -> "yes".equals(station.get(key))))
            .map(Modes::ofName)
            .filter(Modes::onRails)
            .toList();
    return modes.isEmpty()
        ? mode == Mode.RAIL || "stop".equals(station.get("railway"))
        : modes.contains(mode);
  }

  /** Older routes list their stops in any order. Only a track that reaches them all can tell. */
  private static boolean isMuddled(List<Halt> stops, List<Coordinate[]> track) {
    double hops = length(stops.stream().map(Halt::at).toArray(Coordinate[]::new));
    return hops > MOST_OVER_TRACK * track.stream().mapToDouble(RouteStops::length).sum()
        && stops.stream().allMatch(stop -> distance(stop.at, track) < IN_STATION);
  }

  static Coordinate middle(List<Coordinate[]> runs) {
    Envelope box = new Envelope();
    runs.stream().flatMap(Stream::of).forEach(box::expandToInclude);
    return box.centre();
  }

  private static double length(Coordinate[] run) {
    return IntStream.range(1, run.length).mapToDouble(i -> metres(run[i - 1], run[i])).sum();
  }

  static double metres(Coordinate from, Coordinate to) {
    return distance(from, List.<Coordinate[]>of(new Coordinate[] {to}));
  }

  private static double distance(Coordinate from, List<Coordinate[]> runs) {
    Plane plane = new Plane(new LonLat(from.x, from.y));
    Coordinate origin = new Coordinate(0, 0);
    double least = Double.POSITIVE_INFINITY;
    for (Coordinate[] run : runs) {
      Coordinate last = null;
      for (Coordinate vertex : run) {
        Coordinate at = plane.project(new LonLat(vertex.x, vertex.y));
        least = Math.min(least, Plane.distance(origin, last == null ? at : last, at));
        last = at;
      }
    }
    return least;
  }
}
