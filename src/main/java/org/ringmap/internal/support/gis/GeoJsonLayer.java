package org.ringmap.internal.support.gis;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.text.Encoding;
import org.ringmap.internal.support.text.JsonFile;

/** Reads a GeoJSON file, which is one layer. */
public final class GeoJsonLayer {
  private GeoJsonLayer() {}

  public static SourceLayer read(Path file, Encoding encoding, Findings findings) {
    List<SourceFeature> features = new ArrayList<>();
    JsonNode members =
        JsonFile.read(
            file,
            encoding,
            findings,
            feature -> {
              List<Outline> outlines = new ArrayList<>();
              gather(feature.path("geometry"), outlines);
              return features.add(
                  new SourceFeature(
                      feature.path("id").asText(""), feature.path("properties"), outlines));
            });
    JsonNode crs = members.path("crs");
    String copyright = members.path("copyright").asText("");
    String attribution = members.path("attribution").asText("");
    return new SourceLayer(
        features,
        crs.isTextual()
            ? crs.asText()
            : crs.at("/properties/name").asText(crs.at("/properties/code").asText("")),
        attribution.isBlank() || copyright.contains("openstreetmap") ? copyright : attribution,
        members.path("timestamp").asText(""));
  }

  private static void gather(JsonNode geometry, List<Outline> outlines) {
    JsonNode given = geometry.path("coordinates");
    String type = geometry.path("type").asText().strip().toLowerCase(Locale.ROOT);
    for (JsonNode member : type.startsWith("multi") ? given : List.of(given)) {
      switch (type.replaceFirst("^multi", "")) {
        case "point" -> outlines.add(Outline.point(position(member)));
        case "linestring" -> outlines.add(Outline.line(positions(member)));
        case "polygon" ->
            outlines.add(
                new Outline(
                    Outline.Form.AREA, member.valueStream().map(GeoJsonLayer::positions).toList()));
        default -> geometry.path("geometries").forEach(part -> gather(part, outlines));
      }
    }
  }

  private static Coordinate[] positions(JsonNode array) {
    return array.valueStream().map(GeoJsonLayer::position).toArray(Coordinate[]::new);
  }

  private static Coordinate position(JsonNode pair) {
    return new Coordinate(number(pair.path(0)), number(pair.path(1)));
  }

  private static double number(JsonNode value) {
    return value.isNumber() ? value.asDouble() : number(value.asText().replace(',', '.'));
  }

  /** NaN for what is no number. */
  static double number(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
