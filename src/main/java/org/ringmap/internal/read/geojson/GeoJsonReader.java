package org.ringmap.internal.read.geojson;

import java.nio.file.Path;
import java.util.List;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.read.assembly.Assembler;
import org.ringmap.internal.read.audit.Unaudited;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.stated.Statement;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * Reads GeoJSON files as one network. It needs tracks that name their lines and named stations, and
 * links the stations in the order in which the track passes them.
 */
public final class GeoJsonReader {
  private GeoJsonReader() {}

  /**
   * A line has an empty colour where the files give none. The network is empty where the options
   * select no line.
   */
  public static Unaudited read(List<Path> files, ReadOptions options, Findings findings) {
    List<Document> documents = Document.readAll(files, options, findings);
    Unaudited network =
        network(documents, Survey.of(documents, options, findings), options, findings);
    if (!options.modes().isEmpty() && !options.modes().contains("all")) {
      for (Line line : network.network().lines()) {
        if (line.mode() == Mode.UNKNOWN) {
          findings.warn(
              "mode-unknown",
              "Line "
                  + line.id()
                  + " is drawn whatever --modes says, since its mode is unknown. Select with --where or --exclude-lines.");
        }
      }
    }
    return network;
  }

  /** Lists the properties and lines of the files, and ends with the command that draws them. */
  public static String inspect(List<Path> files, ReadOptions options) {
    return Inspection.of(files, options);
  }

  static Unaudited network(
      List<Document> documents, Survey survey, ReadOptions options, Findings findings) {
    List<String> credits =
        documents.stream().flatMap(document -> document.credits().stream()).distinct().toList();
    Statement statement = DrawnStatement.of(survey, credits, options, findings);
    Unaudited assembled = Assembler.assemble(List.of(statement), survey.plane(), options, findings);
    Network network = assembled.network();
    int selected = statement.routes().size();
    // A property that makes a line of every hop names the sections of lines.
    boolean namesSections =
        selected > 5
            && network.edges().stream().mapToInt(edge -> edge.runs().size()).sum() < 1.5 * selected
            && !statement.sites().isEmpty();
    if ((namesSections || survey.routes().isEmpty()) && !survey.guessed().isEmpty()) {
      throw TrackSchema.unclear(survey.guessed().get(0));
    }
    if (statement.sites().isEmpty() && survey.hasSwappedStops()) {
      throw Failure.badInput(
          Survey.fileNames(documents)
              + ": either the stations or the tracks have latitude first. Swap their coordinates, as GeoJSON has longitude first.");
    }
    if (network.lines().isEmpty() && selected > 0) {
      throw Failure.badInput(
          Survey.fileNames(documents)
              + ": no line joins two stations. Check that the stations lie on the tracks, and that --crs, --where and --line-name suit all the files.");
    }
    return assembled;
  }
}
