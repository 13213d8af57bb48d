package org.ringmap.internal.input.geojson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.ringmap.internal.diagnostics.Failure;

/** Parses a JSON input. */
public final class JsonFile {
  private JsonFile() {}

  public static JsonNode parse(Path file) {
    try {
      return new ObjectMapper().readTree(file.toFile());
    } catch (IOException e) {
      throw Failure.badInput(file + " cannot be read as JSON: " + e.getMessage(), e);
    }
  }
}
