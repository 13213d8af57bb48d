package org.ringmap.internal.run.city;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ringmap.internal.support.diagnostics.LogText;

/**
 * A city or town as OpenStreetMap has it.
 *
 * @param element its place node, or its boundary if it has no node, as Overpass gives it
 * @param boundary the id of the relation of its boundary, or null if it has none
 */
record Town(JsonNode element, @Nullable Long boundary) {
  /** As in "node/12". */
  String id() {
    return element.path("type").asText() + "/" + element.path("id").asLong();
  }

  String tag(String key) {
    return element.path("tags").path(key).asText("");
  }

  /** Zero if it is not known. */
  long population() {
    String digits = tag("population").replaceAll("[ ,.]", "");
    return digits.matches("\\d{1,12}") ? Long.parseLong(digits) : 0;
  }

  Coordinate middle() {
    return box(element).centre();
  }

  /** That of a node has no size. */
  static Envelope box(JsonNode element) {
    JsonNode bounds = element.path("bounds");
    return bounds.isObject()
        ? new Envelope(
            bounds.path("minlon").asDouble(), bounds.path("maxlon").asDouble(),
            bounds.path("minlat").asDouble(), bounds.path("maxlat").asDouble())
        : new Envelope(
            new Coordinate(element.path("lon").asDouble(), element.path("lat").asDouble()));
  }

  /** What tells it from its namesakes. The title of its article often names the region. */
  String description() {
    return LogText.line(
        String.format(
            Locale.ROOT,
            "%s, at %.2f,%.2f%s",
            tag("wikipedia").isEmpty()
                ? tag("name")
                : tag("wikipedia").replaceFirst("^[\\w-]+:", ""),
            middle().y,
            middle().x,
            population() == 0 ? "" : ", population " + population()));
  }
}
