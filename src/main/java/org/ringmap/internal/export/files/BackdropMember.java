package org.ringmap.internal.export.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Backdrop;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.network.LonLat;

/**
 * The {@code backdrop} member of a layout file. Ringmap reads back each feature's {@code polar}.
 */
final class BackdropMember {
  private BackdropMember() {}

  static void write(Backdrop backdrop, Overlay overlay, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    json.writeArrayFieldStart("features");
    for (Backdrop.Part part : backdrop.parts()) {
      boolean river = part.kind() == Backdrop.Kind.RIVER;
      json.writeStartObject();
      json.writeStringField("type", "Feature");
      json.writeObjectFieldStart("geometry");
      json.writeStringField("type", river ? "LineString" : "MultiPolygon");
      json.writeFieldName("coordinates");
      if (river) {
        Pairs.writeCourse(overlay.course(part.paths().get(0)), json);
      } else {
        writePolygons(part.paths().stream().map(path -> ring(overlay.course(path))).toList(), json);
      }
      json.writeEndObject();
      writeProperties(part, json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeProperties(Backdrop.Part part, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("properties");
    json.writeStringField("kind", part.kind() == Backdrop.Kind.ZONE ? "zone" : "water");
    if (!part.name().isEmpty()) {
      json.writeStringField("name", part.name());
    }
    writePaths(part, json);

    json.writeEndObject();
  }

  /** A part of an earlier map, which only Ringmap reads. */
  static void writeRemembered(Backdrop.Part part, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("kind", part.kind().name().toLowerCase(Locale.ROOT));
    json.writeStringField("name", part.name());
    writePaths(part, json);

    json.writeEndObject();
  }

  static Backdrop.Part readRemembered(Member part) {
    return new Backdrop.Part(
        part.get("kind").constant(Backdrop.Kind.class),
        part.get("name").text(),
        part.get("polar").list(path -> path.list(BackdropMember::corner)));
  }

  private static void writePaths(Backdrop.Part part, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("polar");
    for (List<Polar> path : part.paths()) {
      Pairs.writePath(path, json);
    }
    json.writeEndArray();
  }

  /** Exactly closed, and turned about, since GeoJSON has an area on the left of its rings. */
  private static List<LonLat> ring(List<LonLat> course) {
    List<LonLat> ring = new ArrayList<>(course);
    ring.set(ring.size() - 1, ring.get(0));
    Collections.reverse(ring);
    return ring;
  }

  /** Each hole goes with the smallest outer ring round it. */
  private static void writePolygons(List<List<LonLat>> rings, JsonGenerator json)
      throws IOException {
    List<List<Point>> flat =
        rings.stream()
            .map(ring -> ring.stream().map(at -> new Point(at.lon(), at.lat())).toList())
            .toList();
    double[] areas = flat.stream().mapToDouble(Polylines::area).toArray();
    int[] shells = new int[rings.size()];
    for (int i = 0; i < shells.length; i++) {
      Point on = flat.get(i).get(0).towards(flat.get(i).get(1), 0.5);
      shells[i] =
          areas[i] > 0
              ? i
              : IntStream.range(0, shells.length)
                  .boxed()
                  .filter(j -> areas[j] > 0 && Polylines.encloses(flat.get(j), on))
                  .min(Comparator.comparingDouble(j -> areas[j]))
                  .orElse(-1);
    }
    json.writeStartArray();
    for (int shell = 0; shell < shells.length; shell++) {
      if (shells[shell] == shell) {
        json.writeStartArray();
        Pairs.writeCourse(rings.get(shell), json);
        for (int hole = 0; hole < shells.length; hole++) {
          if (shells[hole] == shell && hole != shell) {
            Pairs.writeCourse(rings.get(hole), json);
          }
        }
        json.writeEndArray();
      }
    }
    json.writeEndArray();
  }

  static Backdrop read(Member root) {
    return root.has("backdrop")
        ? new Backdrop(root.get("backdrop").get("features").list(BackdropMember::part))
        : Backdrop.NONE;
  }

  private static Backdrop.Part part(Member feature) {
    Member properties = feature.get("properties");
    boolean line = feature.get("geometry").get("type").text().equals("LineString");
    Backdrop.Kind kind =
        properties.get("kind").text().equals("zone")
            ? Backdrop.Kind.ZONE
            : line ? Backdrop.Kind.RIVER : Backdrop.Kind.OPEN_WATER;
    return new Backdrop.Part(
        kind,
        properties.textOrEmpty("name"),
        properties.listOrEmpty("polar", path -> path.list(BackdropMember::corner)));
  }

  private static Polar corner(Member pair) {
    Polar corner = Pairs.polar(pair);
    if (corner.radius() < 0 || corner.radius() > 1e4 || Math.abs(corner.angle()) > 100) {
      throw pair.damaged("is far off any map");
    }
    return corner;
  }
}
