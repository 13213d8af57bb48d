package org.ringmap.internal.read.linegraph;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.read.common.InputSummary;
import org.ringmap.internal.read.common.LineFilter;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.text.JsonFile;

/**
 * Reads a line graph. It needs a file in WGS84, and takes it as already clean: its stations, ids
 * and links are kept, and the little that is merged or dropped is in the findings.
 */
public final class LineGraphReader {
  private LineGraphReader() {}

  /** Tells a line graph from other GeoJSON: its first track names two nodes and lists lines. */
  public static boolean isLineGraph(Path file) {
    List<JsonNode> tracks = new ArrayList<>();
    JsonFile.read(
        file,
        new Findings(),
        feature -> {
          if (feature.at("/geometry/type").asText().endsWith("LineString")) {
            tracks.add(feature.path("properties"));
          }
          return tracks.isEmpty();
        });
    return tracks.stream()
        .anyMatch(
            track ->
                track.has("from")
                    && track.has("to")
                    && track.path("lines").isArray()
                    && !track.path("lines").path(0).isValueNode());
  }

  /**
   * Keeps lines of every mode unless the options name some, as a line graph is already a selection.
   * A line has an empty colour where the file gives none.
   */
  public static Network read(Path file, ReadOptions options, Findings findings) {
    Network whole = new LineGraphParser(file, findings).parse(options.encoding());
    if (whole.edges().isEmpty() || whole.stations().isEmpty()) {
      throw Failure.badInput(
          file
              + " is a line graph with nothing to draw. It needs edges with lines, and Points with"
              + " a station_label.");
    }
    List<Line> lines = new ArrayList<>();
    for (Line line : whole.lines()) {
      if ((options.modes().isEmpty() || Modes.selects(options.modes(), line.mode()))
          && LineFilter.keeps(options, List.of(line.id(), line.label(), line.name()))) {
        lines.add(line);
      } else {

        findings.dropped("not-selected", "Line " + line.labelOrId() + " is not selected.");
      }
    }
    return Pruning.keep(whole, lines, findings);
  }

  /** Lists the lines, and ends with the command that draws them. */
  public static String inspect(Path file, ReadOptions options) {
    Findings findings = new Findings();
    return file
        + " is a line graph of "
        + InputSummary.lines(read(file, options, findings), findings)
        + "\nTo draw it:\n"
        + InputSummary.command(List.of(file), options, List.of());
  }
}
