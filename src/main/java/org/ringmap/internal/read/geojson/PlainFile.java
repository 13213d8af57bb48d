package org.ringmap.internal.read.geojson;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.text.JsonFile;

/** The features of a GeoJSON file as they are, polygons too, in WGS84; and who published them. */
public record PlainFile(List<PlainFeature> features, List<String> credits) {
  /** The options give the code page, and the coordinate system of a file that does not say. */
  public static PlainFile read(Path file, ReadOptions options, Findings findings) {
    Gatherer gatherer = new Gatherer();
    JsonNode members = JsonFile.read(file, options.encoding(), findings, gatherer::add);
    if (gatherer.broken > 0) {
      findings.warn(
          "bad-position",
          "%s: %s positions or geometries are empty or not numbers, and are left out."
              .formatted(file, gatherer.broken));
    }
    Document document =
        new Document(
            file.toString(),
            "",
            gatherer.features,
            Document.crs(members.path("crs")),
            Document.credits(members, gatherer.osm, gatherer.features),
            "");
    Reprojection.toWgs84(
        List.of(document), document.crs().isBlank() ? options.crs() : null, findings);
    List<PlainFeature> features = new ArrayList<>();
    for (int i = 0; i < gatherer.features.size(); i++) {
      Feature feature = gatherer.features.get(i);
      if (!feature.parts().isEmpty()) {
        features.add(
            new PlainFeature(
                gatherer.forms.get(i),
                tags(feature.attributes()),
                feature.parts().stream()
                    .map(part -> Stream.of(part).map(at -> new LonLat(at.x, at.y)).toList())
                    .toList()));
      }
    }
    return new PlainFile(features, document.credits());
  }

  private static Map<String, String> tags(Attributes attributes) {
    Map<String, String> tags = new LinkedHashMap<>();
    for (String key : attributes.keys()) {
      if (!attributes.first(key).isEmpty()) {
        tags.putIfAbsent(
            key.toLowerCase(Locale.ROOT).replaceFirst("^(other_)?tags\\.", ""),
            attributes.first(key));
      }
    }
    return tags;
  }

  /** Makes a feature of each polygon, so that the parts of one that overlap do not cancel. */
  private static final class Gatherer {
    private final OsmExport osm = new OsmExport();
    private final List<Feature> features = new ArrayList<>();
    private final List<PlainFeature.Form> forms = new ArrayList<>();
    private int number;
    private int broken;

    boolean add(JsonNode feature) {
      number++;
      gather(
          feature.path("geometry"), Attributes.of(osm.plain(feature, Feature.Kind.TRACK, number)));
      return true;
    }

    private void gather(JsonNode geometry, Attributes attributes) {
      JsonNode given = geometry.path("coordinates");
      String type = geometry.path("type").asText().strip().toLowerCase(Locale.ROOT);
      for (JsonNode member : type.startsWith("multi") ? given : List.of(given)) {
        switch (type.replaceFirst("^multi", "")) {
          case "point" -> add(PlainFeature.Form.POINT, attributes, List.of(List.of(member)), 1);
          case "linestring" -> add(PlainFeature.Form.LINE, attributes, List.of(member), 2);
          case "polygon" -> add(PlainFeature.Form.AREA, attributes, member, 3);
          case "geometrycollection" ->
              geometry.path("geometries").forEach(part -> gather(part, attributes));
          default -> broken++;
        }
      }
    }

    private void add(
        PlainFeature.Form form,
        Attributes attributes,
        Iterable<? extends Iterable<JsonNode>> given,
        int fewest) {
      List<Coordinate[]> parts = new ArrayList<>();
      for (Iterable<JsonNode> positions : given) {
        List<Coordinate> part = new ArrayList<>();
        for (JsonNode position : positions) {
          Coordinate at =
              new Coordinate(
                  position.path(0).asDouble(Double.NaN), position.path(1).asDouble(Double.NaN));
          if (Double.isFinite(at.x + at.y)) {
            part.add(at);
          } else {
            broken++;
          }
        }
        if (part.size() >= fewest) {
          parts.add(part.toArray(Coordinate[]::new));
        } else {
          broken++;
        }
      }
      features.add(new Feature(number, Feature.Kind.TRACK, attributes, parts));
      forms.add(form);
    }
  }
}
