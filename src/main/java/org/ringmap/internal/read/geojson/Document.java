package org.ringmap.internal.read.geojson;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.text.JsonFile;

/**
 * The points and tracks of one file, in the file's own coordinates.
 *
 * @param crs what its {@code crs} member says, or else empty
 * @param timestamp when it was exported, if it says so as overpass turbo does; or else empty
 */
record Document(
    String file,
    String name,
    List<Feature> features,
    String crs,
    List<String> credits,
    String timestamp) {

  /**
   * An area is a station if its tags say so, it has the properties of the points, or there are no
   * points.
   */
  static List<Document> readAll(List<Path> files, ReadOptions options, Findings findings) {
    List<Collector> collectors = files.stream().map(file -> new Collector(file, findings)).toList();
    List<JsonNode> members =
        collectors.stream()
            .map(
                collector ->
                    JsonFile.read(collector.file, options.encoding(), findings, collector::add))
            .toList();
    List<Feature> points =
        collectors.stream()
            .flatMap(collector -> collector.features.stream())
            .filter(feature -> feature.kind() == Feature.Kind.POINT)
            .toList();
    Set<String> names =
        points.stream().map(point -> point.attributes().first("name")).collect(Collectors.toSet());
    Set<Set<String>> schemas =
        points.stream()
            .map(point -> point.attributes().keys())
            .filter(keys -> keys.size() > 1)
            .collect(Collectors.toSet());
    List<Document> documents = new ArrayList<>();
    for (Collector collector : collectors) {
      JsonNode own = members.get(documents.size());
      collector.takeAreas(
          area ->
              points.isEmpty()
                  || ((isStation(area) || schemas.contains(area.keys()))
                      && !names.contains(area.first("name"))));
      List<Feature> features = collector.osm.finish(collector.features);
      documents.add(
          new Document(
              collector.file.toString(),
              String.valueOf(collector.file.getFileName()).replaceFirst("\\.[^.]*$", ""),
              features,
              crs(own.path("crs")),
              credits(own, collector.osm, features),
              own.path("timestamp").asText("")));
    }
    return documents;
  }

  private static boolean isStation(Attributes area) {
    return !area.first("name").isEmpty()
        && (area.first("railway").matches("station|halt|tram_stop")
            || (area.first("public_transport").equals("station")
                && !area.first("amenity").matches("bus_station|ferry_terminal")));
  }

  Stream<Coordinate> coordinates() {
    return features.stream().flatMap(feature -> feature.parts().stream()).flatMap(Stream::of);
  }

  static String crs(JsonNode member) {
    JsonNode properties = member.path("properties");
    return member.isTextual()
        ? member.asText()
        : properties.path("name").asText(properties.path("code").asText(""));
  }

  static List<String> credits(JsonNode members, OsmExport osm, List<Feature> features) {
    boolean hasOsmIds =
        features.stream()
            .flatMap(feature -> feature.attributes().keys().stream())
            .distinct()
            .anyMatch(key -> key.matches("(?i)(.*\\.)?osm_?(\\w+_)?ids?"));
    if (osm.isRecognised()
        || hasOsmIds
        || members.path("copyright").asText().contains("openstreetmap")) {
      return List.of("OpenStreetMap contributors");
    }
    return Stream.of("attribution", "copyright")
        .map(key -> Names.tidy(members.path(key).asText("")))
        .filter(credit -> !credit.isEmpty())
        .limit(1)
        .toList();
  }

  private static final class Collector {
    private final Path file;
    private final Findings findings;
    private final OsmExport osm = new OsmExport();
    private final List<Feature> features = new ArrayList<>();
    private int number;

    /** Each as a point at its middle. */
    private final List<Feature> areas = new ArrayList<>();

    Collector(Path file, Findings findings) {
      this.file = file;
      this.findings = findings;
    }

    boolean add(JsonNode feature) {
      number++;
      List<Coordinate[]> points = new ArrayList<>();
      List<Coordinate[]> tracks = new ArrayList<>();
      Envelope area = new Envelope();
      gather(feature.path("geometry"), points, tracks, area);
      // Some converters leave the outline of a station as a closed line.
      if (feature.at("/properties/railway").asText().matches("station|halt")) {
        tracks.stream().flatMap(Stream::of).forEach(area::expandToInclude);
        tracks.clear();
      }
      if (!area.isNull() && points.isEmpty() && tracks.isEmpty()) {
        List<Coordinate[]> middle = new ArrayList<>();
        middle.add(new Coordinate[] {area.centre()});
        areas.add(feature(Feature.Kind.POINT, feature, middle));
      }
      if (!tracks.isEmpty()) {
        features.add(feature(Feature.Kind.TRACK, feature, tracks));
      }
      if (!points.isEmpty()) {
        features.add(feature(Feature.Kind.POINT, feature, points));
      }
      return true;
    }

    void takeAreas(Predicate<Attributes> isStation) {
      List<Feature> stations =
          areas.stream().filter(area -> isStation.test(area.attributes())).toList();
      features.addAll(stations);
      if (areas.size() > stations.size()) {
        findings.dropped(
            "polygon", file + ": " + (areas.size() - stations.size()) + " polygons are not drawn.");
      }
    }

    private Feature feature(Feature.Kind kind, JsonNode feature, List<Coordinate[]> parts) {
      return new Feature(number, kind, Attributes.of(osm.plain(feature, kind, number)), parts);
    }

    private void gather(
        JsonNode geometry, List<Coordinate[]> points, List<Coordinate[]> tracks, Envelope area) {
      JsonNode coordinates = geometry.path("coordinates");
      switch (geometry.path("type").asText().strip().toLowerCase(Locale.ROOT)) {
        case "point" -> addPoint(coordinates, points);
        case "multipoint" -> coordinates.forEach(point -> addPoint(point, points));
        case "linestring" -> addTrack(coordinates, tracks);
        case "multilinestring" -> coordinates.forEach(track -> addTrack(track, tracks));
        case "polygon" -> addOutline(coordinates.path(0), area);
        case "multipolygon" -> coordinates.forEach(polygon -> addOutline(polygon.path(0), area));
        case "geometrycollection" ->
            geometry.path("geometries").forEach(part -> gather(part, points, tracks, area));
        default -> warn("feature-without-geometry", "has no geometry, and is left out");
      }
    }

    private static void addOutline(JsonNode positions, Envelope area) {
      for (JsonNode position : positions) {
        double x = number(position.path(0));
        double y = number(position.path(1));
        if (Double.isFinite(x + y)) {
          area.expandToInclude(x, y);
        }
      }
    }

    private void addPoint(JsonNode position, List<Coordinate[]> points) {
      Coordinate point = coordinate(position);
      if (point != null) {
        points.add(new Coordinate[] {point});
      }
    }

    private void addTrack(JsonNode positions, List<Coordinate[]> tracks) {
      List<Coordinate> track = new ArrayList<>();
      for (JsonNode position : positions) {
        Coordinate vertex = coordinate(position);
        if (vertex != null && (track.isEmpty() || !vertex.equals2D(track.get(track.size() - 1)))) {
          track.add(vertex);
        }
      }
      if (track.size() > 1) {
        tracks.add(track.toArray(Coordinate[]::new));
      } else {
        warn("track-without-length", "has a track of no length, which is left out");
      }
    }

    private @Nullable Coordinate coordinate(JsonNode position) {
      double x = number(position.path(0));
      double y = number(position.path(1));
      if (!Double.isFinite(x) || !Double.isFinite(y)) {
        warn("bad-position", "has a position that is not two numbers, which is left out");
        return null;
      }
      if (x == 0 && y == 0) {
        warn("position-at-null-island", "has a position at 0,0, which is left out");
        return null;
      }
      return new Coordinate(x, y);
    }

    private static double number(JsonNode value) {
      if (value.isNumber()) {
        return value.asDouble();
      }
      try {
        return Double.parseDouble(value.asText().replace(',', '.'));
      } catch (NumberFormatException e) {
        return Double.NaN;
      }
    }

    private void warn(String code, String fault) {
      findings.warn(code, file + ": feature " + number + " " + fault + ".");
    }
  }
}
