package org.ringmap.internal.support.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * Streams the features of a FeatureCollection, of an array, or of a file with one on each line, so
 * that only one feature's JSON is in memory at a time.
 */
public final class JsonFile {
  private static final int MOST_NESTING = 64;
  private static final long MOST_MEGABYTES = 250;

  /** Also accepts harmless slips, such as comments and trailing commas. */
  public static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxNestingDepth(MOST_NESTING).build())
              .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
              .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
              .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
              .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
              .build());

  private final Path file;
  private final Predicate<JsonNode> visitor;
  private final ObjectNode members = MAPPER.createObjectNode();
  private boolean isGeoJson;
  private boolean stopped;

  private JsonFile(Path file, Predicate<JsonNode> visitor) {
    this.file = file;
    this.visitor = visitor;
  }

  /**
   * Hands each feature to the visitor, until that returns false.
   *
   * @return the other members of the collection, such as {@code crs}
   */
  public static JsonNode read(Path file, Findings findings, Predicate<JsonNode> visitor) {
    return read(file, Encoding.UNKNOWN, findings, visitor);
  }

  /** The same with what is known of the code page of a file that is not Unicode. */
  public static JsonNode read(
      Path file, Encoding encoding, Findings findings, Predicate<JsonNode> visitor) {
    JsonFile reading = new JsonFile(file, visitor);

    try {
      if (Files.size(file) > MOST_MEGABYTES << 20) {
        throw Failure.badInput(
            file
                + " is over the limit of "
                + MOST_MEGABYTES
                + " MB for GeoJSON. Export only the lines and stations of the network.");
      }
      TextBytes text = TextBytes.of(() -> Files.newInputStream(file), encoding.codePageOf(file));
      try (JsonParser parser = MAPPER.createParser(new WithoutRecordMarks(text.open()))) {
        reading.readAll(parser);
      }
      encoding.report(file.toString(), text, findings);
    } catch (NoSuchFileException e) {
      throw Failure.badInput(file + " does not exist. Check the path.", e);
    } catch (JsonProcessingException e) {
      throw Failure.badInput(file + " " + explain(e), e);
    } catch (IOException e) {
      throw Failure.badInput(file + " cannot be read: " + e.getMessage(), e);
    }
    return reading.members;
  }

  private void readAll(JsonParser parser) throws IOException {
    if (parser.nextToken() == null) {
      throw Failure.badInput(file + " is empty. Export or download it again.");
    }
    do {
      if (parser.currentToken() == JsonToken.START_ARRAY) {
        readFeatures(parser);
      } else if (parser.currentToken() == JsonToken.START_OBJECT) {
        readObject(parser);
      }
    } while (!stopped && parser.nextToken() != null);
    if (!isGeoJson) {
      throw Failure.badInput(file + " " + otherFormat());
    }
  }

  private void readObject(JsonParser parser) throws IOException {
    ObjectNode object = MAPPER.createObjectNode();
    while (!stopped && parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      if (parser.nextToken() == JsonToken.START_ARRAY && name.equals("features")) {
        readFeatures(parser);
      } else if (name.equals("elements") || name.equals("arcs")) {
        parser.skipChildren();
        object.putNull(name);
      } else {
        object.set(name, MAPPER.readTree(parser));
      }
    }
    if (object.has("geometry")) {
      visit(object);
    } else {
      isGeoJson |= object.path("type").asText().equalsIgnoreCase("FeatureCollection");
      members.setAll(object);
    }
  }

  private void readFeatures(JsonParser parser) throws IOException {
    while (!stopped && parser.nextToken() != JsonToken.END_ARRAY) {
      visit(MAPPER.readTree(parser));
    }
  }

  private void visit(JsonNode feature) {
    isGeoJson |= feature.path("geometry").has("type");
    stopped = !visitor.test(feature);
  }

  private String otherFormat() {
    if (members.has("arcs")) {
      return "is TopoJSON, not GeoJSON. Convert it with mapshaper or ogr2ogr.";
    }
    if (members.has("spatialReference") || members.has("geometryType")) {
      return "is Esri JSON, not GeoJSON. Ask the server for f=geojson, or convert it with ogr2ogr.";
    }
    return "is JSON, but not GeoJSON: it has no features. Export the lines and stations as a"
        + " GeoJSON FeatureCollection.";
  }

  private static String explain(JsonProcessingException e) {
    String cause = e.getOriginalMessage();
    if (e instanceof StreamConstraintsException && cause.contains("nesting")) {
      return "is nested deeper than the limit of "
          + MOST_NESTING
          + " levels, where GeoJSON needs about ten. Export it again with plain properties.";
    }
    JsonLocation at = e.getLocation();
    String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
    if (cause.contains("end-of-input")) {
      return "is truncated: its JSON breaks off" + where + ". Export or download it again.";
    }
    return "is not valid JSON"
        + where
        + ": "
        + cause.replaceFirst("(?s)(: was expecting| \\(for |: expected).*", "")
        + ". Mend it there, or export it again.";
  }

  /** A GeoJSON text sequence (RFC 8142) puts a control character before each feature. */
  private static final class WithoutRecordMarks extends FilterReader {
    private static final char RECORD_SEPARATOR = 0x1e;

    WithoutRecordMarks(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      int count = super.read(target, offset, length);
      for (int i = offset; i < offset + count; i++) {
        if (target[i] == RECORD_SEPARATOR) {
          target[i] = ' ';
        }
      }
      return count;
    }
  }
}
