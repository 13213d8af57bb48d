package org.ringmap.internal.input.linegraph;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.ringmap.internal.diagnostics.Findings;
import org.ringmap.internal.input.geojson.JsonFile;
import org.ringmap.internal.network.Network;

/** Reads a line graph, keeping its stations, ids and links. */
public final class LineGraphReader {
  private LineGraphReader() {}

  /** Tells a line graph from other GeoJSON: its tracks name two nodes and list their lines. */
  public static boolean isLineGraph(Path file) {
    for (JsonNode feature : JsonFile.parse(file).path("features")) {
      JsonNode properties = feature.path("properties");
      if (properties.has("from")
          && properties.has("to")
          && properties.path("lines").path(0).has("id")) {
        return true;
      }
    }
    return false;
  }

  public static Network read(Path file, Findings findings) {
    return new LineGraphParser(file, findings).parse(JsonFile.parse(file));
  }
}
