package org.ringmap.internal.read.backdrop;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.backdrop.Zoning;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.read.Inputs;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.gtfs.ZonedStop;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.gis.Outline;

/** Finds the zones of each station, from polygons or from a feed's {@code zone_id}. */
final class ZoneReader {
  private static final List<String> NAME_KEYS =
      List.of("zone", "zone_name", "zone_id", "fare_zone", "name");

  /** A station this near to a second polygon is on the border. */
  private static final double BORDER_METRES = 25;

  /**
   * A stop belongs to a station of its name within the first distance, or else to any within the
   * second.
   */
  private static final double NAMESAKE_METRES = 500;

  private static final double NEAREST_METRES = 150;
  private static final int MOST_ZONES = 40;
  private static final Pattern SEPARATOR = Pattern.compile("\\s*[/,;+|&]\\s*");

  private final Network network;
  private final Ground ground;
  private final Findings findings;
  private final Map<String, Point> places = new HashMap<>();

  ZoneReader(Network network, Ground ground, Findings findings) {
    this.network = network;
    this.ground = ground;
    this.findings = findings;
    for (Node node : network.nodes()) {
      if (node.station() != null) {
        places.putIfAbsent(node.station(), ground.project(node.at()));
      }
    }
  }

  /** Where polygons overlap, as discs within discs do, a station is in the smallest. */
  Zoning ofPolygons(List<GroundFeature> features, List<Path> files) {
    List<GroundFeature> areas =
        features.stream()
            .filter(feature -> feature.form() == Outline.Form.AREA)
            .sorted(Comparator.comparingDouble(area -> Math.abs(Polylines.area(area.outline()))))
            .toList();
    String key = nameKey(areas, files);
    Map<String, NavigableSet<String>> zones = new LinkedHashMap<>();
    for (Station station : network.stations()) {
      NavigableSet<String> own = new TreeSet<>();
      for (GroundFeature area : areas) {
        Point at = place(station);
        boolean onEdge =
            area.parts().stream().anyMatch(ring -> Polylines.distance(at, ring) < BORDER_METRES);
        boolean inside =
            area.parts().stream().filter(ring -> Polylines.encloses(ring, at)).count() % 2 == 1;
        if ((onEdge || inside) && !area.tag(key).isEmpty()) {
          own.add(area.tag(key));
          if (!onEdge) {
            break;
          }
        }
      }
      zones.put(station.id(), own);
      if (own.isEmpty()) {
        findings.warn("station-without-zone", station.name() + " is outside all zones.");
      }
    }
    Zoning zoning = zoning(zones);
    if (zoning.zones().isEmpty()) {
      throw Failure.badInput(
          WaterReader.files(files)
              + ": no station lies in any of its zones. Check that the file is this network's.");
    }
    if (zoning.zones().size() > MOST_ZONES) {
      throw Failure.badInput(
          "%s: the stations lie in %s zones, and a map can show %s. Merge them, or draw fewer lines."
              .formatted(WaterReader.files(files), zoning.zones().size(), MOST_ZONES));
    }
    areas.stream()
        .map(area -> area.tag(key))
        .distinct()
        .filter(name -> !zoning.zones().contains(name))
        .sorted()
        .forEach(
            name ->
                findings.dropped(
                    "zone-not-drawn",
                    name.isEmpty()
                        ? "Polygons with no " + key + " are not drawn."
                        : "Zone " + name + " has no station."));
    return zoning;
  }

  /** A usual key, or one with a word for zone in it, or the only one. */
  private static String nameKey(List<GroundFeature> areas, List<Path> files) {
    List<String> keys =
        areas.stream().flatMap(area -> area.tags().keySet().stream()).distinct().toList();
    return Stream.of(
            NAME_KEYS.stream().filter(keys::contains),
            keys.stream().filter(key -> key.matches(".*(zon|tarif|ring|name|nom|label|ref).*")),
            keys.stream().filter(key -> keys.size() == 1 || key.equals("id")))
        .flatMap(found -> found)
        .findFirst()
        .orElseThrow(
            () ->
                Failure.badInput(
                    WaterReader.files(files)
                        + ": its polygons have no names. Give each a property called zone or name."));
  }

  Zoning ofFeeds(List<Path> inputs, ReadOptions options) {
    List<ZonedStop> stops =
        Inputs.feedsAmong(inputs).stream()
            .flatMap(feed -> ZonedStop.read(feed, options).stream())
            .toList();
    List<Point> points = stops.stream().map(stop -> ground.project(stop.at())).toList();
    Map<String, NavigableSet<String>> zones = new LinkedHashMap<>();
    List<Station> unknown = new ArrayList<>();
    for (Station station : network.stations()) {
      NavigableSet<String> own = new TreeSet<>();
      stopsOf(station, stops, points)
          .forEach(
              stop ->
                  SEPARATOR
                      .splitAsStream(stop.zone())
                      .filter(zone -> !zone.isEmpty())
                      .forEach(own::add));
      if (own.isEmpty()) {
        unknown.add(station);
      } else {
        zones.put(station.id(), own);
      }
    }
    String source = WaterReader.files(inputs);
    if (unknown.size() > zones.size()) {
      throw Failure.badInput(
          "%s: %s of the %s stations have a zone_id in a GTFS stops.txt, too few for --zones feed. Give the zones as polygons, with --zones FILE."
              .formatted(
                  source, zones.isEmpty() ? "none" : zones.size(), network.stations().size()));
    }
    Zoning zoning = zoning(zones);
    refuseUnlessAreas(zoning, source);
    unknown.forEach(
        station ->
            findings.warn(
                "station-without-zone",
                station.name() + " has no zone_id, and is drawn in a zone of its neighbours."));
    return zoning;
  }

  /** Those with its id or under it, or else those of its name nearby, or else the nearest. */
  private List<ZonedStop> stopsOf(Station station, List<ZonedStop> stops, List<Point> points) {
    Point at = place(station);
    List<ZonedStop> near =
        IntStream.range(0, stops.size())
            .filter(i -> points.get(i).distance(at) < NAMESAKE_METRES)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> points.get(i).distance(at)))
            .map(stops::get)
            .toList();
    List<ZonedStop> own =
        near.stream()
            .filter(
                stop ->
                    stop.id().equals(station.id())
                        || stop.parent().equals(station.id())
                        || Names.key(stop.name()).equals(Names.key(station.name())))
            .toList();
    return own.isEmpty()
        ? near.stream()
            .filter(
                stop ->
                    Names.alike(stop.name(), station.name())
                        || ground.project(stop.at()).distance(at) < NEAREST_METRES)
            .limit(1)
            .toList()
        : own;
  }

  /** On a map of zones most links stay within one, and most zones have several stations. */
  private void refuseUnlessAreas(Zoning zoning, String source) {
    Map<String, List<Integer>> ofNode = new HashMap<>();
    network
        .nodes()
        .forEach(
            node ->
                ofNode.put(
                    node.id(),
                    zoning
                        .ofStation()
                        .getOrDefault(Objects.requireNonNullElse(node.station(), ""), List.of())));
    int known = 0;
    int leaving = 0;
    for (Edge edge : network.edges()) {
      List<Integer> from = ofNode.getOrDefault(edge.from(), List.of());
      List<Integer> to = ofNode.getOrDefault(edge.to(), List.of());
      if (!from.isEmpty() && !to.isEmpty()) {
        known++;
        leaving += Collections.disjoint(from, to) ? 1 : 0;
      }
    }
    int count = zoning.zones().size();
    if (count > MOST_ZONES || (leaving > 2 && 2 * leaving > known)) {
      throw Failure.badInput(
          ("%s: zone_id in stops.txt is no zone for a map. It has %s values for %s stations, such as %s, and changes on %s of %s links,"
                  + " so it serves to look up fares. Give the zones as polygons with --zones FILE, or leave --zones out.")
              .formatted(
                  source,
                  count,
                  zoning.ofStation().size(),
                  String.join(", ", zoning.zones().subList(0, Math.min(3, count))),
                  leaving,
                  known));
    }
  }

  private Point place(Station station) {
    return Objects.requireNonNull(places.get(station.id()));
  }

  private static Zoning zoning(Map<String, NavigableSet<String>> byStation) {
    List<String> names =
        byStation.values().stream().flatMap(Set::stream).distinct().sorted().toList();
    Map<String, List<Integer>> numbers = new LinkedHashMap<>();
    byStation.forEach(
        (station, own) -> numbers.put(station, own.stream().map(names::indexOf).toList()));
    return new Zoning(names, numbers);
  }
}
