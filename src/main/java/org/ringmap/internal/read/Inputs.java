package org.ringmap.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.read.audit.Oddities;
import org.ringmap.internal.read.audit.Unaudited;
import org.ringmap.internal.read.common.EmptyNetwork;
import org.ringmap.internal.read.common.Limits;
import org.ringmap.internal.read.common.LineFilter;
import org.ringmap.internal.read.common.LoopJunctions;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.Palette;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.common.ServicePeriod;
import org.ringmap.internal.read.common.SourceText;
import org.ringmap.internal.read.geojson.GeoJsonReader;
import org.ringmap.internal.read.gtfs.GtfsReader;
import org.ringmap.internal.read.linegraph.LineGraphReader;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

/**
 * Reads any mix of GTFS feeds, GIS files and line graphs into one network. It needs local files,
 * and tells their kinds by content. What it merges, leaves out or doubts is in the findings, and an
 * input that cannot be drawn is a {@link Failure} that leads with the cause.
 */
public final class Inputs {
  private final Map<Path, InputKind> kinds = new LinkedHashMap<>();
  private final ReadOptions options;

  /**
   * The stations that an input denies step-free access. One that says nothing of it denies none.
   */
  private final Set<Station> barred = new HashSet<>();

  private Inputs(List<Path> paths, ReadOptions options) {
    if (paths.isEmpty()) {
      throw Failure.usage("There is no input. " + InputKind.WANTED);
    }
    Modes.check(options.modes());
    paths.forEach(path -> kinds.computeIfAbsent(path, InputKind::of));
    this.options = options;
  }

  /** The network has at least one line, is within the {@link Limits}, and has all its colours. */
  public static Network read(
      List<Path> paths, ReadOptions options, Findings findings, Progress progress) {
    return read(paths, options, () -> null, findings, progress);
  }

  /**
   * The same for a map that follows an earlier one, whose network is asked for only if it matters.
   */
  public static Network read(
      List<Path> paths,
      ReadOptions options,
      Supplier<@Nullable Network> earlier,
      Findings findings,
      Progress progress) {
    try {
      return new Inputs(paths, options).network(earlier, findings, progress);
    } catch (Limits.Exceeded e) {
      throw Failure.badInput(
          names(paths) + ": " + e.getMessage() + " `ringmap inspect` lists the choices.", e);
    }
  }

  /** The inputs that are GTFS feeds. */
  public static List<Path> feedsAmong(List<Path> paths) {
    return paths.stream().filter(path -> InputKind.of(path) == InputKind.GTFS).toList();
  }

  /** Lists the modes, lines, station counts and usable properties, and how to select them. */
  public static String inspect(List<Path> paths, ReadOptions options) {
    Inputs inputs = new Inputs(paths, options);
    List<String> sections = new ArrayList<>();
    for (Path feed : inputs.of(InputKind.GTFS)) {
      sections.add(GtfsReader.inspect(feed, options));
    }
    if (!inputs.of(InputKind.GEOJSON).isEmpty()) {
      sections.add(GeoJsonReader.inspect(inputs.of(InputKind.GEOJSON), options));
    }
    for (Path graph : inputs.of(InputKind.LINE_GRAPH)) {
      sections.add(LineGraphReader.inspect(graph, options));
    }
    return String.join("\n", sections);
  }

  private Network network(
      Supplier<@Nullable Network> earlier, Findings findings, Progress progress) {
    List<Network> parts = new ArrayList<>();
    if (!of(InputKind.GTFS).isEmpty()) {
      parts.add(
          finished(
              GtfsReader.read(of(InputKind.GTFS), options, findings, progress), earlier, findings));
    }
    if (!of(InputKind.GEOJSON).isEmpty()) {
      progress.stage(
          "Reading "
              + of(InputKind.GEOJSON).stream()
                  .map(path -> String.valueOf(path.getFileName()))
                  .collect(Collectors.joining(", ")));
      parts.add(
          finished(
              GeoJsonReader.read(of(InputKind.GEOJSON), options, findings), earlier, findings));
    }
    for (Path graph : of(InputKind.LINE_GRAPH)) {
      progress.stage("Reading " + graph.getFileName());
      Network part = LineGraphReader.read(graph, options, findings);
      if (part.stations().stream().anyMatch(station -> station.signage().stepFree())) {
        part.stations().stream()
            .filter(station -> !station.signage().stepFree())
            .forEach(barred::add);
      }
      parts.add(part);
    }
    parts.forEach(Limits::check);
    Network network =
        parts.stream()
            .filter(part -> !part.lines().isEmpty())
            .reduce((first, second) -> joined(first, second, findings))
            .orElseThrow(() -> nothingSelected(findings));
    if (parts.size() > 1) {
      Limits.check(network);
    }
    warnOfUnknownLines(network, findings);
    warnOfUnusedOptions(findings);
    warnOfUnknownRoutes(findings);
    warnOfDamagedNames(network, findings);

    return Palette.complete(network, earlier, findings);
  }

  private Network finished(Unaudited part, Supplier<@Nullable Network> earlier, Findings findings) {
    Network network = LoopJunctions.add(part.audited(findings), earlier, findings);
    network.stations().stream()
        .filter(station -> part.barred().contains(station.id()))
        .forEach(barred::add);
    return network;
  }

  private Network joined(Network first, Network second, Findings findings) {
    Network union = NetworkUnion.of(first, second, barred, findings);
    // A line graph is taken as clean.
    if (of(InputKind.LINE_GRAPH).size() < kinds.size()) {
      Oddities.raiseBetween(
          union, first.stations().stream().map(Station::id).collect(Collectors.toSet()), findings);
    }
    return union;
  }

  private Failure nothingSelected(Findings findings) {
    Optional<String> cause = EmptyNetwork.cause(findings);
    if (cause.isPresent()) {
      return Failure.badInput(names(kinds.keySet()) + ": " + cause.get());
    }
    String warnings =
        findings.warnings().stream()
            .limit(3)
            .map(finding -> "\n  " + finding.details().get(0))
            .collect(Collectors.joining());
    boolean narrowed =
        !options.modes().isEmpty()
            || !options.lines().isEmpty()
            || !options.excludeLines().isEmpty();
    return Failure.badInput(
        names(kinds.keySet())
            + (narrowed
                ? ": --modes, --lines and --exclude-lines leave no line with trips between two stations. "
                : ": no line on rails has trips between two stations. --modes selects other kinds. ")
            + of(InputKind.GTFS).stream()
                .map(feed -> GtfsReader.offer(feed, options))
                .collect(Collectors.joining(" "))
            + warnings);
  }

  /** Only a warning, so that a job goes on when one of its lines is withdrawn. */
  private void warnOfUnknownLines(Network network, Findings findings) {
    if (options.lines().isEmpty() && options.excludeLines().isEmpty()) {
      return;
    }
    List<String> known = new ArrayList<>();
    network.lines().forEach(line -> known.addAll(List.of(line.id(), line.label(), line.name())));
    of(InputKind.GTFS).forEach(feed -> known.addAll(GtfsReader.routeNames(feed, options)));
    // Of the lines that other readers leave out nothing is known here.
    boolean allKnown = of(InputKind.GTFS).size() == kinds.size();
    Stream.concat(
            options.lines().stream(), allKnown ? options.excludeLines().stream() : Stream.empty())
        .filter(value -> !LineFilter.names(value, known))
        .forEach(
            value ->
                findings.warn(
                    "line-not-found",
                    "No line is called '" + value + "'; `ringmap inspect` lists them."));
  }

  private void warnOfUnknownRoutes(Findings findings) {
    Set<String> edited = new TreeSet<>(options.keptRoutes());
    edited.addAll(options.separateRoutes());
    if (!edited.isEmpty()) {
      of(InputKind.GTFS)
          .forEach(feed -> GtfsReader.routeIds(feed, options).forEach(edited::remove));
    }
    edited.forEach(
        id ->
            findings.warn(
                "edit-unmatched", "An edit names the route \"" + id + "\", which no feed has."));
  }

  private static void warnOfDamagedNames(Network network, Findings findings) {
    Stream.concat(
            network.stations().stream().map(Station::name),
            network.lines().stream().flatMap(line -> Stream.of(line.label(), line.name())))
        .filter(SourceText::isDamaged)
        .distinct()
        .forEach(
            name ->
                findings.warn(
                    "garbled-name",
                    "\""
                        + name
                        + "\" has lost letters in the input. An edit with \"rename\" gives it the right name."));
  }

  private void warnOfUnusedOptions(Findings findings) {
    if (!options.feeds().isEmpty() && of(InputKind.GTFS).isEmpty()) {
      findings.warn("option-unused", "--feed is for GTFS, and no input is a feed.");
    }
    if (((options.date() != null && of(InputKind.GEOJSON).isEmpty())
            || options.walks()
            || !options.period().equals(ServicePeriod.DEFAULT))
        && of(InputKind.GTFS).isEmpty()) {
      findings.warn(
          "option-unused",
          "--date, --day, --hours and --walks are for GTFS, and no input is a feed.");
    }
    boolean forGeoJson =
        !options.where().isEmpty()
            || !options.layers().isEmpty()
            || Stream.of(options.lineName(), options.lineColor(), options.stationName())
                .anyMatch(Objects::nonNull);
    if (forGeoJson && of(InputKind.GEOJSON).isEmpty()) {
      findings.warn(
          "option-unused",
          "--where, --layers, --line-name, --line-color and --station-name are for the tracks and stations of GIS files, and no input has those.");
    }
  }

  private List<Path> of(InputKind kind) {
    return kinds.keySet().stream().filter(path -> kinds.get(path) == kind).toList();
  }

  private static String names(Collection<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(", "));
  }
}
