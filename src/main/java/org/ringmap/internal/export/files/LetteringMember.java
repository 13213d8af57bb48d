package org.ringmap.internal.export.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Backdrop;
import org.ringmap.internal.model.layout.Lettering;

/** The {@code lettering} member of a layout file. */
final class LetteringMember {
  private LetteringMember() {}

  static void write(Lettering lettering, JsonGenerator json) throws IOException {
    Lettering.Frame frame = lettering.frame();
    json.writeStartObject();
    json.writeNumberField("width", frame.width());
    json.writeNumberField("height", frame.height());
    json.writeNumberField("center_x", frame.centreX());
    json.writeNumberField("center_y", frame.centreY());
    json.writeNumberField("scale", frame.scale());
    json.writeNumberField("type_size", lettering.typeSize());
    json.writeArrayFieldStart("furniture");
    for (Lettering.Seat seat : lettering.furniture()) {
      json.writeStartObject();
      json.writeStringField("piece", seat.piece());
      json.writeNumberField("across", seat.across());
      json.writeNumberField("down", seat.down());
      json.writeNumberField("size", seat.size());
      json.writeStringField("shape", seat.shape());
      json.writeEndObject();
    }
    json.writeEndArray();
    writeNames(lettering.names(), json);
    json.writeEndObject();
  }

  static void writeNames(Collection<Lettering.Name> names, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("names");
    for (Lettering.Name name : names) {
      json.writeStartObject();
      json.writeStringField("station_id", name.station());
      json.writeStringField("name", name.name());
      json.writeNumberField("bearing", name.bearing());
      json.writeNumberField("slant", name.slant());
      json.writeNumberField("rows", name.rows());
      Lettering.Exact exact = name.exact();
      if (exact != null) {
        writeOffset("offset", exact.offset(), json);
        writeOffset("badges", exact.badges(), json);
        if (exact.badges() != null) {
          json.writeNumberField("badges_height", exact.badgesHeight());
          json.writeNumberField("badges_size", exact.badgesScale());
        }
        json.writeNumberField("size", exact.scale());
        if (exact.slides()) {
          json.writeBooleanField("slides", true);
        }
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  static Lettering read(Member lettering, Backdrop backdrop) {
    return new Lettering(
        new Lettering.Frame(
            lettering.get("width").size(),
            lettering.get("height").size(),
            lettering.get("center_x").number(),
            lettering.get("center_y").number(),
            lettering.get("scale").size()),
        lettering.get("type_size").size(),
        lettering.get("names").list(LetteringMember::name),
        lettering.listOrEmpty("furniture", LetteringMember::seat),
        backdrop);
  }

  static Lettering.Name name(Member name) {
    return new Lettering.Name(
        name.get("station_id").text(),
        name.get("name").text(),
        (int) name.get("bearing").number(),
        (int) name.get("slant").number(),
        (int) name.get("rows").number(),
        exact(name));
  }

  private static void writeOffset(String key, @Nullable Point offset, JsonGenerator json)
      throws IOException {
    if (offset != null) {
      json.writeFieldName(key);
      Pairs.write(offset.x(), offset.y(), json);
    }
  }

  private static Lettering.@Nullable Exact exact(Member name) {
    Point offset = offset(name, "offset");
    return offset == null
        ? null
        : new Lettering.Exact(
            offset,
            offset(name, "badges"),
            numberOrZero(name, "badges_height"),
            numberOrZero(name, "size"),
            numberOrZero(name, "badges_size"),
            name.has("slides"));
  }

  private static double numberOrZero(Member name, String key) {
    return name.has(key) ? name.get(key).number() : 0;
  }

  private static @Nullable Point offset(Member name, String key) {
    List<Double> both = name.listOrEmpty(key, Member::number);
    return both.size() == 2 ? new Point(both.get(0), both.get(1)) : null;
  }

  private static Lettering.Seat seat(Member seat) {
    return new Lettering.Seat(
        seat.get("piece").text(),
        seat.get("across").number(),
        seat.get("down").number(),
        seat.get("size").size(),
        seat.get("shape").text());
  }
}
