package org.ringmap.internal.export.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.network.LonLat;

/** Points as they are stored: each a list of two numbers. */
final class Pairs {
  private Pairs() {}

  static void write(LonLat at, JsonGenerator json) throws IOException {
    write(at.lon(), at.lat(), json);
  }

  static void write(Polar at, JsonGenerator json) throws IOException {
    write(at.radius(), at.angle(), json);
  }

  static void write(double first, double second, JsonGenerator json) throws IOException {
    json.writeArray(new double[] {first, second}, 0, 2);
  }

  /** As a member of an object. */
  static void write(String name, LonLat at, JsonGenerator json) throws IOException {
    json.writeFieldName(name);
    write(at, json);
  }

  static void writeCourse(List<LonLat> course, JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (LonLat at : course) {
      write(at, json);
    }
    json.writeEndArray();
  }

  static void writePath(List<Polar> path, JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (Polar corner : path) {
      write(corner, json);
    }
    json.writeEndArray();
  }

  static LonLat position(Member pair) {
    return new LonLat(pair.get(0).number(), pair.get(1).number());
  }

  static Polar polar(Member pair) {
    return new Polar(pair.get(0).number(), pair.get(1).number());
  }
}
