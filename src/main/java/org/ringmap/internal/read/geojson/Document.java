package org.ringmap.internal.read.geojson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.gis.ChosenLayer;
import org.ringmap.internal.read.gis.GisInputs;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.gis.Outline;
import org.ringmap.internal.support.gis.SourceFeature;
import org.ringmap.internal.support.gis.SourceLayer;

/**
 * The points and tracks of one layer of a file, in the file's own coordinates.
 *
 * @param file where it is, as a message says it
 * @param crs the coordinate system that it states, or else empty
 * @param timestamp when it was exported, if it says so as overpass turbo does; or else empty
 */
record Document(
    String file,
    String name,
    List<Feature> features,
    String crs,
    List<String> credits,
    String timestamp) {

  static List<Document> readAll(List<Path> files, ReadOptions options, Findings findings) {
    return of(GisInputs.ofNetwork(files, options, findings).layers(), findings);
  }

  /**
   * An area is a station if its tags say so, it has the properties of the points, or there are no
   * points.
   */
  static List<Document> of(List<ChosenLayer> layers, Findings findings) {
    List<Collector> collectors =
        layers.stream().map(layer -> new Collector(layer, findings)).toList();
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
      collector.takeAreas(
          area ->
              points.isEmpty()
                  || ((isStation(area) || schemas.contains(area.keys()))
                      && !names.contains(area.first("name"))));
      documents.add(of(collector.layer, collector.osm, collector.osm.finish(collector.features)));
    }
    return documents;
  }

  static Document of(ChosenLayer layer, OsmExport osm, List<Feature> features) {
    SourceLayer source = layer.contents();
    return new Document(
        layer.title(),
        layer.name(),
        features,
        source.crs(),
        credits(source.credit(), osm, features),
        source.timestamp());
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

  private static List<String> credits(String stated, OsmExport osm, List<Feature> features) {
    boolean hasOsmIds =
        features.stream()
            .flatMap(feature -> feature.attributes().keys().stream())
            .distinct()
            .anyMatch(key -> key.matches("(?i)(.*\\.)?osm_?(\\w+_)?ids?"));
    if (osm.isRecognised() || hasOsmIds || stated.contains("openstreetmap")) {
      return List.of("OpenStreetMap contributors");
    }
    return Stream.of(Names.tidy(stated)).filter(credit -> !credit.isEmpty()).toList();
  }

  private static final class Collector {
    private final ChosenLayer layer;
    private final Findings findings;
    private final OsmExport osm = new OsmExport();
    private final List<Feature> features = new ArrayList<>();
    private int number;

    /** Each as a point at its middle. */
    private final List<Feature> areas = new ArrayList<>();

    Collector(ChosenLayer layer, Findings findings) {
      this.layer = layer;
      this.findings = findings;
      layer.contents().features().forEach(this::add);
    }

    private void add(SourceFeature feature) {
      number++;
      List<Coordinate[]> points = new ArrayList<>();
      List<Coordinate[]> tracks = new ArrayList<>();
      Envelope area = new Envelope();
      if (feature.outlines().isEmpty()) {
        warn("feature-without-geometry", "has no geometry, and is left out");
      }
      for (Outline outline : feature.outlines()) {
        Coordinate[] first = outline.parts().stream().findFirst().orElse(new Coordinate[0]);
        switch (outline.form()) {
          case POINT -> Stream.of(first).filter(this::isSound).forEach(at -> points.add(first));
          case LINE -> addTrack(first, tracks);
          case AREA -> Stream.of(first).filter(Coordinate::isValid).forEach(area::expandToInclude);
        }
      }
      // Some converters leave the outline of a station as a closed line.
      if (feature.properties().path("railway").asText().matches("station|halt")) {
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
    }

    void takeAreas(Predicate<Attributes> isStation) {
      List<Feature> stations =
          areas.stream().filter(area -> isStation.test(area.attributes())).toList();
      features.addAll(stations);
      if (areas.size() > stations.size()) {
        findings.dropped(
            "polygon",
            layer.title() + ": " + (areas.size() - stations.size()) + " polygons are not drawn.");
      }
    }

    private Feature feature(Feature.Kind kind, SourceFeature feature, List<Coordinate[]> parts) {
      return new Feature(number, kind, Attributes.of(osm.plain(feature, kind, number)), parts);
    }

    private void addTrack(Coordinate[] positions, List<Coordinate[]> tracks) {
      List<Coordinate> track = new ArrayList<>();
      for (Coordinate vertex : positions) {
        if (isSound(vertex) && (track.isEmpty() || !vertex.equals2D(track.get(track.size() - 1)))) {
          track.add(vertex);
        }
      }
      if (track.size() > 1) {
        tracks.add(track.toArray(Coordinate[]::new));
      } else {
        warn("track-without-length", "has a track of no length, which is left out");
      }
    }

    private boolean isSound(Coordinate at) {
      if (!at.isValid()) {
        warn("bad-position", "has a position that is not two numbers, which is left out");
      } else if (at.x == 0 && at.y == 0) {
        warn("position-at-null-island", "has a position at 0,0, which is left out");
      } else {
        return true;
      }
      return false;
    }

    private void warn(String code, String fault) {
      findings.warn(code, layer.title() + ": feature " + number + " " + fault + ".");
    }
  }
}
