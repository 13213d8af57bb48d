package org.ringmap.internal.read.geojson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.read.common.InputSummary;
import org.ringmap.internal.read.common.Limits;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.gis.GisInputs;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;

/** The text of {@code inspect}. It also serves files that cannot be drawn yet, and says why. */
final class Inspection {

  private Inspection() {}

  static String of(List<Path> files, ReadOptions options) {
    Findings findings = new Findings();
    GisInputs inputs = GisInputs.ofNetwork(files, options, findings);
    List<Document> documents = Document.of(inputs.layers(), findings);
    StringBuilder text = new StringBuilder(inputs.listing());
    findings.all().stream()
        .filter(finding -> finding.code().equals("not-selected"))
        .forEach(finding -> text.append(String.join("\n", finding.details())).append("\n\n"));
    for (Feature.Kind kind : Feature.Kind.values()) {
      for (Layer layer : Layer.of(documents, kind)) {
        text.append(layer.title() + ": " + layer.features().size() + ", with these properties\n");
        text.append(layer.candidates()).append("\n\n");
      }
    }
    List<String> choices = new ArrayList<>();
    try {
      Survey survey = Survey.of(documents, options, findings);
      Network network =
          GeoJsonReader.network(documents, survey, options, findings).audited(findings);
      text.append(InputSummary.lines(network, findings))
          .append('\n')
          .append(unselected(survey.routes()));
      text.append("Select also with --modes or --where KEY=VALUE.\n");
      text.append("To draw it:\n");
      choices.addAll(survey.choices());
      if (network.lines().isEmpty() && options.modes().isEmpty()) {
        choices.addAll(List.of("--modes", "all"));
      }
    } catch (Limits.Exceeded exceeded) {
      text.append(exceeded.getMessage()).append("\nThen draw it with:\n");
      choices.addAll(List.of("--where", "KEY=VALUE"));
    } catch (Failure failure) {
      if (failure.kind() != Failure.Kind.BAD_INPUT) {
        throw failure;
      }
      String cause = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
      text.append("This cannot be drawn yet. " + cause.replaceFirst(":$", ".") + "\n");
      text.append("Then draw it with:\n");
      if (cause.contains("with --crs")) {
        choices.addAll(List.of("--crs", "EPSG:N"));
      }
      for (String option : List.of("--line-name", "--station-name")) {
        if (cause.contains("with " + option) || cause.startsWith(option)) {
          choices.addAll(List.of(option, "PROPERTY"));
        }
      }
    }
    return text.append(InputSummary.command(files, options, choices)).toString();
  }

  private static String unselected(List<LineGeometry> routes) {
    StringBuilder text = new StringBuilder();
    for (Mode mode : Mode.values()) {
      List<String> labels =
          routes.stream()
              .filter(r -> !r.selected() && r.mode() == mode)
              .map(LineGeometry::label)
              .toList();
      if (!labels.isEmpty()) {
        String kind = mode == Mode.UNKNOWN ? "" : " (" + Modes.name(mode) + ")";
        text.append("Not selected" + kind + ": " + Layer.samples(labels) + "\n");
      }
    }
    return text.toString();
  }
}
