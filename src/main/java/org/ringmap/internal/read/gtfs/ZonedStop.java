package org.ringmap.internal.read.gtfs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.ReadOptions;

/**
 * A stop of a feed in a fare zone. One that lies in several areas is listed for each.
 *
 * @param parent the id of its station, or empty
 */
public record ZonedStop(String id, String parent, String name, LonLat at, String zone) {
  /** All of a feed's. Faults of the table were reported when the network was read. */
  public static List<ZonedStop> read(Path feed, ReadOptions options) {
    List<ZonedStop> stops = new ArrayList<>();
    FeedFiles.forEach(
        feed,
        options.feeds(),
        files -> stops.addAll(read(Tables.silent(files, options.encoding()))));
    return stops;
  }

  /**
   * By {@code zone_id}, or else by areas. The reference ignores a station's {@code zone_id}, so
   * that comes last.
   */
  private static List<ZonedStop> read(Tables tables) {
    List<ZonedStop> platforms = new ArrayList<>();
    List<ZonedStop> stations = new ArrayList<>();
    tables.optional(
        "stops.txt",
        List.of("stop_id"),
        row -> {
          LonLat at = new LonLat(row.decimal("stop_lon"), row.decimal("stop_lat"));
          int type = row.whole("location_type", 0);
          if (type < 2 && Distances.isPlace(at)) {
            (type == 0 ? platforms : stations)
                .add(
                    new ZonedStop(
                        row.text("stop_id"),
                        row.text("parent_station"),
                        row.text("stop_name"),
                        at,
                        Names.tidy(row.text("zone_id"))));
          }
        });
    return Stream.of(platforms, inAreas(platforms, tables), stations)
        .map(stops -> stops.stream().filter(stop -> !stop.zone().isEmpty()).toList())
        .filter(stops -> !stops.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** A platform is in the areas of its station, unless it has its own. */
  private static List<ZonedStop> inAreas(List<ZonedStop> platforms, Tables tables) {
    Map<String, String> names = new HashMap<>();
    tables.optional(
        "areas.txt",
        List.of("area_id"),
        row -> names.put(row.text("area_id"), Names.tidy(row.text("area_name"))));
    names.values().removeIf(String::isEmpty);
    Map<String, List<String>> areas = new HashMap<>();
    tables.optional(
        "stop_areas.txt",
        List.of("area_id", "stop_id"),
        row ->
            areas
                .computeIfAbsent(row.text("stop_id"), id -> new ArrayList<>())
                .add(names.getOrDefault(row.text("area_id"), row.text("area_id"))));
    return platforms.stream()
        .flatMap(
            stop ->
                areas.getOrDefault(stop.id(), areas.getOrDefault(stop.parent(), List.of())).stream()
                    .map(
                        area ->
                            new ZonedStop(stop.id(), stop.parent(), stop.name(), stop.at(), area)))
        .toList();
  }
}
