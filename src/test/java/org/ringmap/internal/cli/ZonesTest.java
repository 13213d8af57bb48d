package org.ringmap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringmap.internal.cli.BackdropFiles.backdrop;
import static org.ringmap.internal.cli.BackdropFiles.box;
import static org.ringmap.internal.cli.BackdropFiles.feature;
import static org.ringmap.internal.cli.BackdropFiles.stations;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

/** Fare zones, measured in the layout's file by JTS. */
class ZonesTest extends OnLarkhaven {
  @Test
  void everyStationIsInItsZoneAndOneOfTwoZonesIsOnTheBorder() throws IOException {
    Path file = Path.of("data/larkhaven-zones.geojson");
    JsonNode layout = draw("--zones", file);
    Map<String, Geometry> drawn = zones(backdrop(layout, "zone"), "name");
    Map<String, Geometry> real =
        zones(BackdropFiles.list(Invocation.json(file).get("features")), "zone");
    stations(network)
        .forEach(
            (name, at) -> {
              Geometry place = stations(layout).get(name);
              assertThat(
                      drawn.keySet().stream()
                          .filter(zone -> drawn.get(zone).distance(place) < 1e-4))
                  .as(name)
                  .containsExactlyElementsOf(
                      real.keySet().stream()
                          .filter(zone -> real.get(zone).distance(at) < 2e-4)
                          .toList());
            });
    assertThat(drawn.get("1").intersection(drawn.get("2")).getArea())
        .isLessThan(1e-3 * drawn.get("1").getArea());
    assertThat(drawn.get("2").getBoundary().distance(stations(layout).get("Reservoir")))
        .isLessThan(1e-4);
  }

  @Test
  void zonesNeedNotBeRingsNorCoverEveryStation() throws IOException {
    Map<String, Geometry> real =
        Map.of(
            "West",
            box(-6.5, -9, -0.7, 9),
            "North",
            box(-0.7, 0.4, 9, 9),
            "South",
            box(-0.7, -9, 9, 0.4));
    JsonNode layout =
        draw(
            "--zones",
            file(
                new TreeMap<>(real)
                    .entrySet().stream()
                        .map(
                            zone ->
                                feature(zone.getValue(), "\"Tarifzone\":\"" + zone.getKey() + "\""))
                        .toArray(String[]::new)));
    Map<String, Geometry> drawn = zones(backdrop(layout, "zone"), "name");
    stations(network)
        .forEach(
            (name, at) ->
                real.forEach(
                    (zone, area) ->
                        assertThat(drawn.get(zone).contains(stations(layout).get(name)))
                            .as(name + " in " + zone)
                            .isEqualTo(area.contains(at))));
    assertThat(text("report.json")).contains("Airport is outside all zones");
  }

  @Test
  void eachOfManyZonesHoldsItsStationsAndHasABorder() throws IOException {
    Map<String, Geometry> real = new TreeMap<>();
    for (int x = -5; x < 5; x++) {
      for (int y = -5; y < 5; y++) {
        real.put("Z" + x + y, box(2.3 * x + 0.37, 2.3 * y + 0.61, 2.3 * x + 2.67, 2.3 * y + 2.91));
      }
    }
    JsonNode layout =
        draw(
            "--zones",
            file(
                real.entrySet().stream()
                    .map(zone -> feature(zone.getValue(), "\"zone\":\"" + zone.getKey() + "\""))
                    .toArray(String[]::new)));
    Map<String, Geometry> drawn = zones(backdrop(layout, "zone"), "name");
    assertThat(drawn).hasSizeGreaterThan(20);
    stations(network)
        .forEach(
            (name, at) ->
                real.forEach(
                    (zone, area) -> {
                      if (area.contains(at)) {
                        assertThat(drawn.get(zone).distance(stations(layout).get(name)))
                            .as(name)
                            .isLessThan(1e-4);
                      }
                    }));
    assertThat(
            Pattern.compile("<g id=\"zone-z[^>]*>\\s*<path [^>]*stroke=\"#")
                .matcher(text("svg"))
                .results())
        .hasSize(drawn.size());
  }

  @Test
  void aFeedGivesItsZonesUnlessEachStationHasItsOwn() throws IOException {
    Invocation.succeeding(
        "draw",
        feed("A", "A", "A/B", "B", "B", "C"),
        "-o",
        folder,
        "--name=town",
        "--format=svg",
        "--zones=feed");
    JsonNode layout = Invocation.json(folder.resolve("town.layout.json"));
    Map<String, Geometry> zones = zones(backdrop(layout, "zone"), "name");
    assertThat(
            stations(layout).values().stream()
                .map(
                    at ->
                        zones.keySet().stream()
                            .filter(zone -> zones.get(zone).distance(at) < 1e-4)
                            .collect(Collectors.joining("/"))))
        .containsExactly("A", "A", "A/B", "B", "B", "C");
    assertThat(
            Invocation.of("draw", feed("1", "2", "3", "4", "5", "6"), "-o", folder, "--zones=feed")
                .endsWith(3)
                .err())
        .contains("zone_id", "no zone for a map", "--zones FILE");
    assertThat(run("--zones=feed").endsWith(3).err()).contains("none of the 73 stations");
  }

  private Path feed(String... zones) throws IOException {
    Path feed = Files.createDirectories(folder.resolve("feed"));
    StringBuilder stops = new StringBuilder("stop_id,stop_name,stop_lat,stop_lon,zone_id\n");
    StringBuilder times = new StringBuilder("trip_id,departure_time,stop_id,stop_sequence\n");
    for (int i = 0; i < zones.length; i++) {
      stops.append(
          i
              + ","
              + List.of("Ash", "Birch", "Cedar", "Damson", "Elm", "Fir").get(i)
              + ",50,8.0"
              + i
              + ","
              + zones[i]
              + "\n");
      times.append("t,11:1" + i + ":00," + i + "," + i + "\n");
    }
    Files.writeString(feed.resolve("stops.txt"), stops);
    Files.writeString(feed.resolve("stop_times.txt"), times);
    Files.writeString(feed.resolve("routes.txt"), "route_id,route_short_name,route_type\nr,1,1\n");
    Files.writeString(feed.resolve("trips.txt"), "route_id,service_id,trip_id\nr,s,t\n");
    Files.writeString(
        feed.resolve("calendar_dates.txt"), "service_id,date,exception_type\ns,20990317,1\n");
    return feed;
  }

  private static Map<String, Geometry> zones(List<JsonNode> features, String key) {
    Map<String, Geometry> zones = new TreeMap<>();
    features.forEach(
        feature ->
            zones.put(
                feature.get("properties").get(key).asText(), BackdropFiles.geometry(feature)));
    return zones;
  }
}
