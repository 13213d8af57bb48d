package org.ringmap.internal.read.edits;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Signage;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.Palette;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;

/** Adds the stations, lines and extensions that the input lacks, for as long as it lacks them. */
final class Additions {
  /** What the ids of added stations and lines start with. */
  private static final String NEW = "new:";

  /** A namesake in the input is the same station within this distance of a planner's position. */
  private static final double NAMESAKE_METRES = 1500;

  /** So is one whose name has more words, within this. */
  private static final double LONGER_NAME_METRES = 200;

  /** A line has an added link already if its own way is at most so many times as long. */
  private static final double MOST_DETOUR = 2;

  /**
   * A new station lies at most this far from the network's middle: in its radii, and in metres
   * more.
   */
  private static final double FARTHEST_RADII = 3;

  private static final double FARTHEST_METRES = 100_000;

  private final NetworkDraft draft;
  private final SubjectFinder finder;
  private final Findings findings;

  /** The stations of the input that stand in for new ones. */
  private final Set<String> gained = new HashSet<>();

  private Additions(SubjectFinder finder, Findings findings) {
    draft = finder.draft();
    this.finder = finder;
    this.findings = findings;
  }

  static void apply(Edits edits, SubjectFinder finder, Findings findings) {
    Additions additions = new Additions(finder, findings);
    NetworkDraft draft = finder.draft();
    Set<String> before = Set.copyOf(draft.stationIds());
    edits.newStations().forEach(additions::add);
    edits.newLines().forEach(additions::add);
    edits.extend().forEach(additions::add);
    for (String id : List.copyOf(draft.stationIds())) {
      if (!before.contains(id) && draft.linesCallingAt(id).isEmpty()) {
        finder.leftOut(
            "the new station \"" + draft.stationName(id) + "\"",
            "no line calls there. List it in the \"stations\" of a new line or an extension");
        draft.stationIds().remove(id);
      } else if (!before.contains(id)) {
        findings.merged("station-added", "The job adds the station " + draft.stationName(id) + ".");
      }
    }
    draft.sweep();
  }

  private void add(NewStation edit) {
    String name = Names.tidy(edit.name());
    List<String> ends =
        edit.between().isEmpty()
            ? List.of()
            : finder.nearestPair(edit.between().get(0), edit.between().get(1));
    if (ends.size() < edit.between().size()) {
      return;
    }
    LonLat at =
        edit.position() == null
            ? Distances.middle(ends.stream().map(draft::positionOf).toList())
            : Values.place(edit.position(), "position");
    double reach =
        Math.max(
            NAMESAKE_METRES, edit.position() == null ? draft.metres(ends.get(0), ends.get(1)) : 0);
    Optional<String> existing =
        draft.stationIds().stream().filter(id -> isSame(id, name, at, reach)).findFirst();
    if (existing.isPresent()) {
      gained.add(existing.get());
      finder.stations().add(existing.get(), name);
      gaveWay("the station " + draft.stationName(existing.get()));
      return;
    }
    checkNear(name, at);
    String id =
        unusedId(name, Stream.concat(draft.stationIds().stream(), draft.nodeIds().stream()));
    Status status = Values.status(edit.status(), edit.note(), Status.OPEN);
    draft.put(new Station(id, name, Signage.NONE.with(status)));
    draft.put(new Node(id, at, id, List.of(), List.of()));
    finder.stations().add(id, name);
    if (!ends.isEmpty()) {
      putOnTrack(edit, id, ends);
    }
  }

  private boolean isSame(String station, String name, LonLat at, double reach) {
    double metres = Distances.metres(at, draft.positionOf(station));
    return metres <= reach
        && (!finder.stations().find(name, null, List.of(station)).isEmpty()
            || (metres <= LONGER_NAME_METRES
                && !station.startsWith(NEW)
                && Names.key(draft.stationName(station)).contains(Names.key(name))));
  }

  /** A position with its two numbers swapped would stretch the map across the world. */
  private void checkNear(String name, LonLat at) {
    List<LonLat> places = draft.nodeIds().stream().map(id -> draft.node(id).at()).toList();
    LonLat middle = Distances.middle(places);
    double radius = places.stream().mapToDouble(p -> Distances.metres(middle, p)).max().orElse(0);
    double metres = Distances.metres(middle, at);
    if (metres > FARTHEST_RADII * radius + FARTHEST_METRES) {
      throw Failure.usage(
          "the new station %s lies %s km from the network, which is round %s,%s. Write its position with the latitude first."
              .formatted(name, Math.round(metres / 1000), middle.lat(), middle.lon()));
    }
  }

  private void putOnTrack(NewStation edit, String id, List<String> ends) {
    Set<String> calling = draft.linesCallingAt(ends.get(0));
    calling.retainAll(draft.linesCallingAt(ends.get(1)));
    if (edit.line() != null) {
      calling.retainAll(finder.linesNamed(List.of(edit.line())));
    }
    LonLat at = draft.node(id).at();
    Optional<Edge> nearest =
        calling.stream()
            .flatMap(line -> Way.of(draft, line, ends.get(0), ends.get(1)).edges().stream())
            .min(Comparator.comparingDouble(edge -> detour(edge, at)));
    if (nearest.isEmpty()) {
      finder.leftOut(
          "the new station " + edit.name(),
          (edit.line() == null ? "no line runs" : "line " + edit.line() + " does not run")
              + " between "
              + String.join(" and ", edit.between()));
      draft.stationIds().remove(id);
      return;
    }
    draft.subdivide(nearest.get(), id);
    draft.assign(draft.node(id), id, calling);
  }

  private double detour(Edge edge, LonLat by) {
    LonLat from = draft.node(edge.from()).at();
    LonLat to = draft.node(edge.to()).at();
    return Distances.metres(from, by) + Distances.metres(by, to) - Distances.metres(from, to);
  }

  private void add(NewLine edit) {
    List<String> stops = stops(edit.stations(), List.of());
    if (Set.copyOf(stops).size() < 2) {
      finder.leftOut("the new line " + edit.name(), "fewer than two of its stations were found");
      return;
    }
    Status status = Values.status(edit.status(), edit.note(), Status.OPEN);
    List<String> namesakes = finder.lines().find(edit.name(), null, draft.lineIds());
    for (String line : draft.lineIds()) {
      long shared = stops.stream().distinct().filter(stop -> calls(line, stop)).count();
      boolean renamed =
          shared == Set.copyOf(stops).size()
              && !line.startsWith(NEW)
              && !Collections.disjoint(stops, gained);
      if (renamed || (namesakes.contains(line) && shared > 0)) {
        // What has not opened yet stays, as an extension.
        finder.lines().add(line, edit.name());
        lay(line, stops, status, (from, to) -> calls(line, from) && calls(line, to));
        return;
      }
    }
    String label = Names.tidy(edit.name());
    String id = unusedId(label, draft.lineIds().stream());
    String legend = Names.tidy(requireNonNullElse(edit.legend(), ""));
    Mode mode = edit.mode() == null ? commonestMode() : Modes.ofName(edit.mode());
    String color =
        edit.color() != null
            ? edit.color()
            : Palette.next(draft.lineIds().stream().map(line -> draft.line(line).color()).toList());
    draft.put(new Line(id, label, legend, color, mode));
    draft.setStatus(id, status);
    finder.lines().add(id, label);
    finder.lines().add(id, legend);
    lay(id, stops, status, (from, to) -> false);
  }

  private void add(Extension edit) {
    List<String> named = finder.linesNamed(List.of(edit.line()));
    List<String> stops = named.isEmpty() ? List.of() : stops(edit.stations(), named);
    Optional<String> line =
        named.stream().filter(id -> stops.stream().anyMatch(stop -> calls(id, stop))).findFirst();
    if (line.isPresent()) {
      Status status = Values.status(edit.status(), edit.note(), draft.status(line.get()));
      lay(line.get(), stops, status, (from, to) -> runsAlready(line.get(), from, to));
    } else if (!named.isEmpty()) {
      finder.leftOut(
          "the extension of line " + edit.line(),
          "it calls at none of the stations. Begin the list with one at which it does");
    }
  }

  private boolean runsAlready(String line, String from, String to) {
    Way way = Way.of(draft, line, from, to);
    return !way.edges().isEmpty()
        && (way.edges().size() == 1 || way.metres() <= MOST_DETOUR * draft.metres(from, to));
  }

  /** Links the stops in turn, but for the pairs that the line had before. */
  private void lay(
      String line, List<String> stops, Status status, BiPredicate<String, String> had) {
    List<Integer> missing =
        IntStream.range(1, stops.size())
            .filter(i -> !had.test(stops.get(i - 1), stops.get(i)))
            .boxed()
            .toList();
    List<Edge> before = draft.edgesOf(line);
    for (int i : missing) {
      Linking.link(draft, line, stops.get(i - 1), stops.get(i));
    }
    for (Edge edge : draft.edgesOf(line)) {
      if (before.stream().noneMatch(old -> Network.endsOf(List.of(old, edge)).size() == 2)) {
        draft.setStatus(line, edge, status);
      }
    }
    String subject = "line " + draft.lineName(line);
    if (!missing.isEmpty()) {
      findings.merged(
          before.isEmpty() ? "line-added" : "line-extended",
          "The job %s %s from %s to %s."
              .formatted(
                  before.isEmpty() ? "adds" : "extends",
                  subject,
                  draft.stationName(stops.get(missing.get(0) - 1)),
                  draft.stationName(stops.get(missing.get(missing.size() - 1)))));
    }
    if (missing.size() < stops.size() - 1) {
      gaveWay(
          "%s%s between %s and %s"
              .formatted(
                  missing.isEmpty() ? "" : "part of ",
                  subject,
                  draft.stationName(stops.get(0)),
                  draft.stationName(stops.get(stops.size() - 1))));
    }
  }

  /** Of namesakes, the one on these lines is meant, or else the nearest to the stops around it. */
  private List<String> stops(List<String> names, List<String> lines) {
    List<List<String>> choices = new ArrayList<>();
    for (String name : names) {
      List<String> found = finder.stationsNamed(name);
      List<String> served =
          found.stream().filter(id -> lines.stream().anyMatch(line -> calls(line, id))).toList();
      if (!found.isEmpty()) {
        choices.add(served.isEmpty() ? found : served);
      }
    }
    List<String> stops = new ArrayList<>();
    for (int i = 0; i < choices.size(); i++) {
      List<String> beside =
          i > 0
              ? List.of(stops.get(stops.size() - 1))
              : choices.get(Math.min(1, choices.size() - 1));
      String stop =
          Collections.min(
              choices.get(i),
              Comparator.comparingDouble(
                  id ->
                      beside.stream()
                          .mapToDouble(other -> draft.metres(id, other))
                          .min()
                          .orElse(0)));
      if (i == 0 || !beside.contains(stop)) {
        stops.add(stop);
      }
    }
    return stops;
  }

  private boolean calls(String line, String station) {
    return draft.linesCallingAt(station).contains(line);
  }

  private Mode commonestMode() {
    List<Mode> modes = draft.lineIds().stream().map(id -> draft.line(id).mode()).toList();
    return Collections.max(
        modes, Comparator.comparingInt(mode -> Collections.frequency(modes, mode)));
  }

  private void gaveWay(String subject) {
    findings.warn(
        "edit-superseded",
        "The network has " + subject + " already, so the edit that adds it gives way.");
  }

  private static String unusedId(String name, Stream<String> ids) {
    return NetworkDraft.unusedId(NEW + Names.key(name), ids.collect(Collectors.toSet()));
  }
}
