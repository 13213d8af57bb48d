package org.ringmap.internal.input.geojson;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.diagnostics.Failure;
import org.ringmap.internal.diagnostics.Findings;
import org.ringmap.internal.input.common.Limits;
import org.ringmap.internal.input.common.Modes;
import org.ringmap.internal.input.common.ReadOptions;
import org.ringmap.internal.network.Line;
import org.ringmap.internal.network.Mode;
import org.ringmap.internal.network.Network;

/** The text of {@code inspect}. It also serves files that cannot be drawn yet, and says why. */
public final class Inspection {
  private static final int WIDEST_LABEL = 44;

  private Inspection() {}

  static String of(List<Path> files, ReadOptions options) {
    Findings findings = new Findings();
    List<Document> documents = files.stream().map(file -> Document.read(file, findings)).toList();
    StringBuilder text = new StringBuilder();
    for (Feature.Kind kind : Feature.Kind.values()) {
      for (Layer layer : Layer.of(documents, kind)) {
        text.append(layer.title() + ": " + layer.features().size() + ", with these properties\n");
        text.append(layer.candidates()).append("\n\n");
      }
    }
    List<String> choices = new ArrayList<>();
    try {
      Survey survey = Survey.of(documents, options, findings);
      Network network = GeoJsonReader.network(documents, survey, findings);
      text.append(lines(network)).append(unselected(survey.routes()));
      text.append("Select with --modes, --lines, --exclude-lines or --where KEY=VALUE.\n");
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
    return text.append(command(files, options, choices)).toString();
  }

  /** A table of the lines, with their modes, colours and numbers of stations. */
  public static String lines(Network network) {
    StringBuilder text =
        new StringBuilder(
            network.lines().size() + " lines and " + network.stations().size() + " stations\n");
    int longest = network.lines().stream().mapToInt(line -> title(line).length()).max().orElse(1);
    for (Line line : network.lines()) {
      String row =
          String.format(
              Locale.ROOT,
              "  %-" + Math.min(longest, WIDEST_LABEL) + "s  %-9s %-7s %4d stations  %s",
              title(line),
              line.mode() == Mode.UNKNOWN ? "" : Modes.name(line.mode()),
              line.color().isEmpty() ? "" : "#" + line.color(),
              stations(network, line),
              line.name());
      text.append(row.stripTrailing()).append('\n');
    }
    return text.append('\n').toString();
  }

  /**
   * The {@code draw} command for these files and options, quoted for a shell.
   *
   * @param choices further options and their values, which replace those of the same name
   */
  public static String command(List<Path> files, ReadOptions options, List<String> choices) {
    List<String> words = new ArrayList<>(List.of("ringmap", "draw"));
    files.forEach(file -> words.add(file.toString()));
    words.addAll(choices);
    add(words, "--line-name", options.lineName());
    add(words, "--line-color", options.lineColor());
    add(words, "--station-name", options.stationName());
    add(words, "--crs", options.crs());
    add(words, "--language", options.language());
    add(words, "--modes", String.join(",", options.modes()));
    add(words, "--lines", String.join(",", options.lines()));
    add(words, "--exclude-lines", String.join(",", options.excludeLines()));
    options.where().forEach(condition -> words.addAll(List.of("--where", condition)));
    String name =
        String.valueOf(files.get(0).getFileName())
            .replaceFirst("\\..*", "")
            .replaceAll("[^\\p{L}\\p{N}_]+", "-")
            .replaceFirst("(?i)[-_]?(lines|routes|stations|stops)$", "");
    words.addAll(List.of("-o", "output", "--name", name.isEmpty() ? "map" : name));
    return words.stream().map(Inspection::quoted).collect(Collectors.joining(" ", "  ", "\n"));
  }

  private static void add(List<String> words, String option, @Nullable String value) {
    if (value != null && !value.isEmpty() && !words.contains(option)) {
      words.addAll(List.of(option, value));
    }
  }

  private static String title(Line line) {
    return line.label().isEmpty() ? line.id() : line.label();
  }

  private static long stations(Network network, Line line) {
    var ends =
        network.edges().stream()
            .filter(edge -> edge.runs().stream().anyMatch(run -> run.line().equals(line.id())))
            .flatMap(edge -> List.of(edge.from(), edge.to()).stream())
            .collect(Collectors.toSet());
    return network.nodes().stream()
        .filter(node -> node.station() != null && ends.contains(node.id()))
        .filter(node -> !node.notServing().contains(line.id()))
        .map(node -> node.station())
        .distinct()
        .count();
  }

  private static String unselected(List<Route> routes) {
    StringBuilder text = new StringBuilder();
    for (Mode mode : Mode.values()) {
      List<String> labels =
          routes.stream().filter(r -> !r.selected() && r.mode() == mode).map(Route::label).toList();
      if (!labels.isEmpty()) {
        String kind = mode == Mode.UNKNOWN ? "" : " (" + Modes.name(mode) + ")";
        text.append("Not selected" + kind + ": " + Layer.samples(labels) + "\n");
      }
    }
    return text.toString();
  }

  private static String quoted(String word) {
    return word.matches("[\\p{L}\\p{N}_./:=,@+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
