package org.ringmap.internal.input.gtfs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.diagnostics.Finding;
import org.ringmap.internal.diagnostics.Findings;
import org.ringmap.internal.input.common.Modes;
import org.ringmap.internal.network.Edge;
import org.ringmap.internal.network.Line;
import org.ringmap.internal.network.Network;
import org.ringmap.internal.network.Node;
import org.ringmap.internal.network.Run;

/** The table of lines that {@code inspect} prints. */
final class NetworkSummary {
  private NetworkSummary() {}

  static String describe(Network network, Findings findings) {
    Map<String, Node> nodes =
        network.nodes().stream().collect(Collectors.toMap(Node::id, node -> node));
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
        + " lines (select with --lines or --exclude-lines, by line or id)\n"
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
            .append(row.get(column))
            .append(" ".repeat(widths[column] - row.get(column).length()));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static String warnings(Findings findings) {
    String warnings =
        findings.all().stream()
            .filter(finding -> finding.kind() == Finding.Kind.WARNING)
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
}
