package org.ringmap.internal.read.gtfs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ringmap.internal.read.assembly.Assembler;
import org.ringmap.internal.read.audit.Unaudited;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.read.stated.Statement;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

/**
 * Reads GTFS feeds into one network. It needs stops, routes, trips and their calls. Each line
 * follows the order of its calls, whatever the positions say, and all that is left out or doubted
 * is in the findings. Colours are left empty where a feed has none.
 */
public final class GtfsReader {
  private GtfsReader() {}

  /**
   * The network has no lines if the options select none; {@link #offer} then tells what there is.
   */
  public static Unaudited read(
      List<Path> paths, ReadOptions options, Findings findings, Progress progress) {
    List<Statement> feeds = new ArrayList<>();
    for (Path path : paths) {
      FeedFiles.forEach(
          path,
          options.feeds(),
          files ->
              feeds.add(
                  FeedReader.read(feeds.size(), files, options, findings, progress).statement()));
    }
    progress.stage("Finding stations and lines");
    return Assembler.assemble(feeds, options, findings);
  }

  /** Lists the modes and routes of a feed, and how to select them. */
  public static String inspect(Path path, ReadOptions options) {
    List<String> sections = new ArrayList<>();
    FeedFiles.forEach(
        path, options.feeds(), files -> sections.add(FeedSummary.describe(path, files, options)));
    return (sections.size() > 1
            ? path + " holds " + sections.size() + " feeds (select with --feed).\n\n"
            : "")
        + String.join("\n", sections);
  }

  /** The modes and lines that a feed has, in a sentence. */
  public static String offer(Path path, ReadOptions options) {
    return FeedSummary.offer(path, options);
  }

  /** All that {@code --lines} may call the routes of a feed. */
  public static List<String> routeNames(Path path, ReadOptions options) {
    return FeedSummary.routes(path, options).stream()
        .flatMap(route -> route.idsAndNames().stream())
        .toList();
  }

  public static List<String> routeIds(Path path, ReadOptions options) {
    return FeedSummary.routes(path, options).stream().map(Route::id).toList();
  }
}
