package org.ringmap.internal.read.gtfs;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.read.assembly.Assembler;
import org.ringmap.internal.read.common.EmptyNetwork;
import org.ringmap.internal.read.common.InputSummary;
import org.ringmap.internal.read.common.Limits;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.stated.LegendOrder;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

/** What {@code inspect} says of a feed. */
final class FeedSummary {
  private static final int MOST_LISTED = 30;

  private FeedSummary() {}

  static String describe(Path path, FeedFiles files, ReadOptions options) {
    StringBuilder text =
        new StringBuilder(files.path() + ": GTFS feed\n\nModes (select with --modes)\n");
    Tables tables = Tables.silent(files, options.encoding());
    List<Route> routes = routes(tables);
    SortedSet<String> languages = Translations.languages(tables);
    byType(routes)
        .forEach(
            (type, ofType) ->
                text.append(
                    String.format(
                        Locale.ROOT,
                        "  %-11s type %-5d %-12s %s\n",
                        Modes.name(Modes.ofRouteType(type)),
                        type,
                        Modes.selects(options.modes(), type) ? "selected" : "not selected",
                        labels(ofType))));
    if (!languages.isEmpty()) {
      text.append("\nLanguages (select with --language): ")
          .append(String.join(", ", languages))
          .append('\n');
    }
    try {
      text.append(selection(path, files, options));
    } catch (Limits.Exceeded e) {
      text.append('\n').append(e.getMessage()).append('\n');
    }
    return text.toString();
  }

  static String offer(Path path, ReadOptions options) {
    return byType(routes(path, options)).entrySet().stream()
        .map(
            entry -> Modes.name(Modes.ofRouteType(entry.getKey())) + " " + labels(entry.getValue()))
        .collect(Collectors.joining("; ", path.getFileName() + " has ", "."));
  }

  static List<Route> routes(Path path, ReadOptions options) {
    List<Route> routes = new ArrayList<>();
    FeedFiles.forEach(
        path,
        options.feeds(),
        files -> routes.addAll(routes(Tables.silent(files, options.encoding()))));
    return routes;
  }

  private static String selection(Path path, FeedFiles files, ReadOptions options) {
    Findings findings = new Findings();
    Feed feed = FeedReader.read(0, files, options, findings, Progress.SILENT);
    Network network =
        Assembler.assemble(List.of(feed.statement()), options, findings).audited(findings);
    if (network.lines().isEmpty()) {
      return EmptyNetwork.cause(findings)
          .map(cause -> "\nThis cannot be drawn: " + cause + "\n")
          .orElse("\nNo line is selected. Name a mode above with --modes.\n");
    }
    LocalDate day = feed.day();
    String dayLine =
        day == null
            ? ""
            : "\nService day (select with --date): "
                + day
                + ", a "
                + Names.mixedCase(day.getDayOfWeek().name())
                + "\n";
    return dayLine
        + "\n"
        + InputSummary.lines(network, findings)
        + "\nTo draw it:\n"
        + InputSummary.command(List.of(path), options, List.of());
  }

  private static Map<Integer, List<Route>> byType(List<Route> routes) {
    return routes.stream()
        .sorted(LegendOrder.ROUTES)
        .collect(Collectors.groupingBy(Route::type, TreeMap::new, Collectors.toList()));
  }

  private static String labels(List<Route> routes) {
    List<String> labels = routes.stream().map(Route::label).distinct().toList();
    String listed = String.join(", ", labels.subList(0, Math.min(labels.size(), MOST_LISTED)));
    return labels.size() > MOST_LISTED
        ? listed + " and " + (labels.size() - MOST_LISTED) + " more"
        : listed;
  }

  private static List<Route> routes(Tables tables) {
    return Routes.read(0, tables, new Translations(tables, null), false);
  }
}
