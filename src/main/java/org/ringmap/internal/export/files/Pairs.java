package org.ringmap.internal.export.files;

import java.util.List;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.network.LonLat;import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Set;
import org.ringmap.internal.support.diagnostics.Failure;

/** Points as they are stored: each a list of two numbers. */
final class Pairs {
  private Pairs() {}

  static void write(LonLat at, JsonGenerator json) throws IOException { write(at.lon(), at.lat(), json); }

  static void write(Polar at, JsonGenerator json) throws IOException { write(at.radius(), at.angle(), json); }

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
    for (LonLat at : course) { write(at, json); }
    json.writeEndArray();
  }

  static void writePath(List<Polar> path, JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (Polar corner : path) { write(corner, json); }
    json.writeEndArray();
  }

  static LonLat position(Member pair) { return new LonLat(pair.get(0).number(), pair.get(1).number()); }

  static Polar polar(Member pair) { return new Polar(pair.get(0).number(), pair.get(1).number()); }
}
