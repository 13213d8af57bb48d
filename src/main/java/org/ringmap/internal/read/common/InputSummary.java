package org.ringmap.internal.read.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.support.diagnostics.Findings;

/** What {@code inspect} says of every kind of input. */
public final class InputSummary {
  private InputSummary() {}

  /** A table of the lines with their numbers of stations, and the warnings of reading them. */
  public static String lines(Network network, Findings findings) {
    Map<String, Node> nodes = network.nodesById();
    Map<String, Set<String>> stations = new HashMap<>();
    for (Edge edge : network.edges()) {
      for (Run run : edge.runs()) {
        Stream.of(edge.from(), edge.to())
            .map(id -> Objects.requireNonNull(nodes.get(id)))
            .filter(node -> node.station() != null && !node.notServing().contains(run.line()))
            .forEach(
                node ->
                    stations
                        .computeIfAbsent(run.line(), line -> new HashSet<>())
                        .add(node.station()));
      }
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("line", "id", "mode", "colour", "stations", "name"));
    for (Line line : network.lines()) {
      rows.add(
          List.of(
              line.label(),
              line.id(),
              Modes.name(line.mode()),
              line.color().isEmpty() ? "none" : "#" + line.color(),
              String.valueOf(stations.getOrDefault(line.id(), Set.of()).size()),
              line.name().equals(line.label()) ? "" : line.name()));
    }
    return network.stations().size()
        + " stations on "
        + network.lines().size()
        + (network.lines().size() == 1 ? " line" : " lines")
        + " (select with --lines or --exclude-lines, by line or id)\n"
        + table(rows)
        + warnings(findings);
  }

  private static String table(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    rows.forEach(
        row -> Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length())));
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        line.append("  ")
            .append(row.get(column).replaceAll("[\\r\\n]", " "))
            .append(" ".repeat(widths[column] - row.get(column).length()));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static String warnings(Findings findings) {
    String warnings =
        findings.warnings().stream()
            .map(
                finding ->
                    "  "
                        + finding.code()
                        + " ("
                        + finding.count()
                        + "): "
                        + finding.details().get(0)
                        + "\n")
            .collect(Collectors.joining());
    return warnings.isEmpty() ? "" : "\nWarnings, with the first of each\n" + warnings;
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

    add(words, "--encoding", Objects.toString(options.encoding().stated(), ""));
    add(words, "--feed", String.join(",", options.feeds()));
    add(words, "--layers", String.join(",", options.layers()));
    add(words, "--language", options.language());
    add(words, "--date", Objects.toString(options.date(), ""));
    add(
        words,
        "--day",
        options.period().day() == ServicePeriod.Day.WEEKDAY
            ? ""
            : options.period().day().name().toLowerCase(Locale.ROOT));
    add(words, "--hours", options.period().hasOwnHours() ? options.period().hours() : "");
    words.addAll(options.planned() ? List.of("--planned") : List.of());
    add(words, "--modes", String.join(",", options.modes()));
    add(words, "--lines", String.join(",", options.lines()));
    add(words, "--exclude-lines", String.join(",", options.excludeLines()));
    options.where().forEach(condition -> words.addAll(List.of("--where", condition)));
    words.addAll(List.of("-o", "maps"));
    return words.stream().map(InputSummary::quoted).collect(Collectors.joining(" ", "  ", "\n"));
  }

  private static void add(List<String> words, String option, @Nullable String value) {
    if (value != null && !value.isEmpty() && !words.contains(option)) {
      words.addAll(List.of(option, value));
    }
  }

  public static String quoted(String word) {
    return word.matches("[\\p{L}\\p{N}_./:=,@+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
