package org.ringmap.internal.read.backdrop;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.read.geojson.PlainFeature;
import org.ringmap.internal.support.gis.Outline;

/**
 * A feature of a file of water, land or zones, on the ground.
 *
 * @param tags its properties, with keys in lower case
 * @param parts the rings of a polygon with the outer first, or else the one line or point
 */
record GroundFeature(Outline.Form form, Map<String, String> tags, List<List<Point>> parts) {
  private static final List<String> NAME_KEYS =
      List.of(
          "name",
          "gnis_name",
          "fullname",
          "nom",
          "nombre",
          "nome",
          "naam",
          "nazwa",
          "namn",
          "navn",
          "label",
          "title");
  private static final Pattern NAME_KEY = Pattern.compile("(.*[_:.])?name([_:].*)?");
  private static final Pattern STRUCTURE =
      Pattern.compile("dam|weir|lock_gate|boatyard|fuel|fairway");
  private static final Pattern CANAL = Pattern.compile("(?iu)[ck]an[aá]a?[lł]|канал");

  /** Tags that say what a thing is. A feature that has one is water only if a tag says so. */
  private static final List<String> KIND_KEYS =
      List.of(
          "natural",
          "landuse",
          "leisure",
          "fclass",
          "highway",
          "railway",
          "building",
          "route",
          "man_made",
          "boundary",
          "amenity");

  private static final Pattern WET =
      Pattern.compile(
          "(?i)water|river|lake|sea|ocean|bay|strait|coast|reservoir|basin|canal|dock|stream|drain|ditch|channel|lagoon");
  private static final Pattern DRY =
      Pattern.compile(
          "(?i)wetland.*|island|islet|(water_|national_)?park|forest|wood(land)?|gardens?|cemetery|residential|industrial");

  static GroundFeature of(PlainFeature feature, Ground ground) {
    boolean isArea = feature.form() == Outline.Form.AREA;
    List<List<Point>> parts = feature.parts().stream().map(ground::project).toList();
    parts.stream()
        .filter(ring -> isArea && !ring.get(0).equals(ring.get(ring.size() - 1)))
        .forEach(ring -> ring.add(ring.get(0)));
    if (isArea && "coastline".equals(feature.tags().get("natural"))) {
      // A closed coast is an island's, whichever way round its polygon was saved.
      if (Polylines.area(parts.get(0)) > 0) {
        Collections.reverse(parts.get(0));
      }
      return new GroundFeature(Outline.Form.LINE, feature.tags(), parts.subList(0, 1));
    }
    return new GroundFeature(feature.form(), feature.tags(), parts);
  }

  /** The outer ring, the line or the point. */
  List<Point> outline() {
    return parts.get(0);
  }

  String tag(String key) {
    return tags.getOrDefault(key, "");
  }

  /** Its name, in this language if it has one there; or else empty. */
  String name(@Nullable String language) {
    String exact = language == null ? "" : language.toLowerCase(Locale.ROOT).replace('_', '-');
    Stream<String> translated =
        Stream.of(exact, exact.replaceFirst("-[^-]*$", ""), exact.replaceFirst("-.*", ""))
            .flatMap(tag -> Stream.of("name:" + tag, "name_" + tag));
    return Stream.concat(translated, NAME_KEYS.stream())
        .map(this::tag)
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** All that it is called, in any language. */
  List<String> names() {
    return tags.entrySet().stream()
        .filter(tag -> NAME_KEYS.contains(tag.getKey()) || NAME_KEY.matcher(tag.getKey()).matches())
        .map(Map.Entry::getValue)
        .toList();
  }

  /** OpenStreetMap draws these with the sea on their right. */
  boolean isCoastline() {
    return tag("natural").equals("coastline");
  }

  /** Whether its tags say that it is something else, as they do of much in a raw export. */
  boolean isNoWater() {
    if (STRUCTURE.matcher(tag("waterway")).matches()) {
      return true;
    }
    boolean isDry =
        Stream.of("natural", "fclass", "place", "leisure", "type", "class", "kind")
            .anyMatch(key -> DRY.matcher(tag(key)).matches());
    boolean isWet =
        tags.containsKey("waterway")
            || tags.containsKey("water")
            || Stream.of("natural", "landuse", "fclass")
                .anyMatch(key -> WET.matcher(tag(key)).find());
    return !tag("natural").matches("water|coastline")
        && (isDry || (!isWet && KIND_KEYS.stream().anyMatch(tags::containsKey)));
  }

  boolean isTaggedRiver() {
    return Stream.of("waterway", "water", "fclass").anyMatch(key -> tag(key).startsWith("river"));
  }

  boolean isCanal() {
    return Stream.of(tag("waterway"), tag("water"), tag("fclass"), name(null))
        .anyMatch(text -> CANAL.matcher(text).find());
  }

  boolean isUnderground() {
    return !tag("tunnel").isEmpty() && !tag("tunnel").equals("no");
  }

  /** How much a metre of it counts, by its tags, where that of a plain river counts 1. */
  double rank() {
    double kind =
        switch (tag("waterway").isEmpty() ? tag("fclass") : tag("waterway")) {
          case "canal" -> 0.6;
          case "stream" -> 0.25;
          case "ditch", "drain" -> 0.1;
          default -> 1;
        };
    boolean navigable =
        tag("boat").equals("yes") || tag("ship").equals("yes") || tags.containsKey("cemt");
    return kind * (navigable ? 2 : 1) * (isUnderground() ? 0.1 : 1);
  }
}
