package org.ringmap.internal.read.edits;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.labels.NameChoice;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Mend;

/** Finds the subject of each edit, carries the edit out, and tells the report. */
final class EditApplier {
  private final NetworkDraft draft;
  private final Findings findings;
  private final int givenStations;
  private final NameDirectory lines;
  private final NameDirectory stations;
  private final EditIds ids;
  private final Map<String, Integer> bearings = new LinkedHashMap<>();
  private final Map<String, Integer> slants = new LinkedHashMap<>();
  private final Set<String> placed = new HashSet<>();
  private final Map<String, List<String>> rows = new LinkedHashMap<>();
  private final Map<String, String> headings = new LinkedHashMap<>();

  private SubjectFinder finder;

  EditApplier(Network network, EditIds ids, Findings findings) {
    this.ids = ids;
    lines = new NameDirectory(ids::line, name -> Optional.empty());
    stations = new NameDirectory(ids::station, ids::stationOnceCalled);
    this.draft = new NetworkDraft(network, findings);
    this.findings = findings;
    for (Line line : network.lines()) {
      lines.add(line.id(), line.label());
      lines.add(line.id(), line.name());
    }
    network.stations().forEach(station -> stations.add(station.id(), station.name()));
    findings
        .aliases()
        .forEach(alias -> (alias.ofLine() ? lines : stations).addAlias(alias.id(), alias.name()));
    givenStations = network.stations().size();
    finder = new SubjectFinder(draft, stations, lines, findings);
  }

  /**
   * Carries out a job's or an edition's edits, and tells {@code misses} of those that do not fit.
   */
  void apply(Edits edits, Findings misses) {
    finder = new SubjectFinder(draft, stations, lines, misses);
    // An edit of something new must wait until that is there.
    Set<String> newLines = keys(edits.newLines().stream().map(NewLine::name));
    Set<String> newStations = keys(edits.newStations().stream().map(NewStation::name));
    for (boolean ofNew : List.of(false, true)) {
      if (ofNew) {
        Additions.apply(edits, finder, findings);
      }
      edits.lines().stream()
          .filter(edit -> isAmong(edit.name(), newLines) == ofNew)
          .forEach(this::apply);
      edits.stations().stream()
          .filter(edit -> isAmong(edit.name(), newStations) == ofNew)
          .forEach(this::apply);
    }
    edits.link().forEach(edit -> apply(edit, true));
    edits.unlink().forEach(edit -> apply(edit, false));
    Remarking remarking = new Remarking(draft, finder, findings);
    edits.sections().forEach(remarking::apply);
    edits.walk().forEach(remarking::apply);
    findings.settle(doubt -> !draft.stationIds().containsAll(doubt.stations()));
    edits
        .places()
        .forEach(place -> placed.addAll(stations.find(place.station(), draft.stationIds())));
    rows.entrySet().removeIf(entry -> !spellsName(entry.getKey(), entry.getValue()));
    if (draft.stationIds().size() < Math.min(2, givenStations)) {
      throw Failure.usage("the job's edits leave fewer than two stations. Hide or merge less.");
    }
  }

  Edited result() {
    new Remarking(draft, finder, findings).settleStations();
    Network network = draft.toNetwork();
    return new Edited(
        network, network, nameChoices(), headings, stations, lines, ids, findings.language());
  }

  private Map<String, NameChoice> nameChoices() {
    Map<String, NameChoice> choices = new LinkedHashMap<>();
    for (String id : draft.stationIds()) {
      NameChoice choice =
          new NameChoice(
              bearings.get(id),
              rows.getOrDefault(id, List.of()),
              slants.get(id),
              placed.contains(id));
      if (!choice.equals(NameChoice.NONE)) {
        choices.put(id, choice);
      }
    }
    return choices;
  }

  /** An edit holds for all the lines of its name. */
  private void apply(LineEdit edit) {
    List<String> found = lines.find(edit.name(), edit.id(), draft.lineIds());
    if (found.isEmpty()) {
      finder.unmatched("line", subject(edit.name(), edit.id()), lines, draft.lineIds());
      return;
    }
    warnIfRenamed(edit.name(), lines, found.get(0), draft.lineName(found.get(0)));
    if (!edit.group().isEmpty()) {
      Set<String> members = new LinkedHashSet<>(found);
      members.addAll(finder.linesNamed(edit.group()));
      group(List.copyOf(members));
      found = found.subList(0, 1);
    }
    for (String id : found) {
      if (edit.hide()) {
        findings.dropped("line-hidden", "Line " + draft.lineName(id) + " is hidden by the job.");
        Hiding.hideLine(draft, id);
      } else if (draft.lineIds().contains(id)) {
        restyle(draft.line(id), edit);
      }
    }
    draft.sweep();
  }

  private void group(List<String> members) {
    String id = members.get(0);
    for (String other : members.subList(1, members.size())) {
      findings.merged(
          "lines-grouped",
          "Line " + draft.lineName(other) + " is part of " + draft.lineName(id) + " by the job.");
      lines.absorb(id, other);
    }
    Joining.groupLines(draft, members);
    findings.settle(
        doubt ->
            doubt.mend().action().equals("group")
                && members.stream().map(Mend::quoted).filter(doubt.mend().toml()::contains).count()
                    > 1);
  }

  private void restyle(Line line, LineEdit edit) {
    String label = Names.tidy(requireNonNullElse(edit.rename(), line.label()));
    String name = Names.tidy(requireNonNullElse(edit.legend(), line.name()));
    String color = requireNonNullElse(edit.color(), line.color());
    String textColor = color.equals(line.color()) ? line.textColor() : "";
    draft.put(new Line(line.id(), label, name, color, line.mode(), textColor));
    lines.add(line.id(), label);
    draft.setStatus(line.id(), Values.status(edit.status(), edit.note(), draft.status(line.id())));
    if (edit.heading() != null) {
      headings.put(line.id(), Names.tidy(edit.heading()));
    }
  }

  private void apply(StationEdit edit) {
    String id = stationOf(edit);
    if (id == null) {
      return;
    }
    edit.merge().forEach(other -> merge(id, other));
    edit.split().forEach(part -> split(id, part));
    if (edit.position() != null) {
      draft.move(id, Values.place(edit.position(), "position"));
      settle("position", id);
    }
    if (edit.rename() != null) {
      draft.put(new Station(id, Names.tidy(edit.rename()), draft.signage(id)));
      stations.add(id, edit.rename());
      settle("rename", id);
    }
    draft.put(new Station(id, draft.stationName(id), edit.signage(draft.signage(id))));
    if (edit.side() != null) {
      bearings.put(id, 45 * StationEdit.SIDES.indexOf(edit.side()));
    }
    if (edit.slant() != null) {
      slants.put(id, StationEdit.SLANTS.indexOf(edit.slant()) - 1);
    }
    if (!edit.rows().isEmpty()) {
      rows.put(id, edit.rows().stream().map(Names::tidy).toList());
    }
    if (edit.hide()) {
      findings.dropped("station-hidden", draft.stationName(id) + " is hidden by the job.");
      Hiding.hideStation(draft, id);
    }
    draft.sweep();
  }

  private void apply(LinkEdit edit, boolean link) {
    List<String> named = finder.linesNamed(List.of(edit.line()));
    String from = finder.stationOn(edit.from(), named);
    String to = finder.stationOn(edit.to(), named);
    if (named.isEmpty() || from == null || to == null) {
      return;
    }
    String line =
        Collections.max(
            named,
            Comparator.comparingLong(
                id ->
                    Stream.of(from, to)
                        .filter(end -> draft.linesCallingAt(end).contains(id))
                        .count()));
    String subject =
        "line "
            + draft.lineName(line)
            + " between "
            + draft.stationName(from)
            + " and "
            + draft.stationName(to);
    if (link && !from.equals(to)) {
      Linking.link(draft, line, from, to);
      findings.merged("link-added", "The job adds " + subject + ".");
      findings.settle(
          doubt ->
              doubt.mend().action().equals("link")
                  && doubt.stations().containsAll(List.of(from, to)));
    } else if (!link && Linking.unlink(draft, line, from, to)) {
      findings.dropped("link-removed", "The job removes " + subject + ".");
    } else {
      finder
          .findings()
          .warn(
              "edit-unmatched",
              "The edit of "
                  + subject
                  + " is left out: "
                  + (from.equals(to) ? "they are one station." : "they are not neighbours on it."));
    }
    draft.sweep();
  }

  private void settle(String action, String station) {
    findings.settle(
        doubt -> doubt.mend().action().equals(action) && doubt.stations().contains(station));
  }

  private @Nullable String stationOf(StationEdit edit) {
    Set<String> among = new LinkedHashSet<>(draft.stationIds());
    String subject = subject(edit.name(), edit.id());
    if (edit.line() != null) {
      List<String> calling = finder.linesNamed(List.of(edit.line()));
      among.removeIf(id -> draft.linesCallingAt(id).stream().noneMatch(calling::contains));
    }
    List<String> found = stations.find(edit.name(), edit.id(), among);
    if (found.isEmpty()) {
      finder.unmatched(
          edit.line() == null ? "station" : "station of " + edit.line(), subject, stations, among);
      return null;
    }
    // Merging a station with its one namesake comes to the same from either side.
    if (found.size() > (edit.merge().contains(subject) ? 2 : 1)) {
      finder.ambiguous(subject, found, "Add \"line\" or \"id\" to it.");
      return null;
    }
    warnIfRenamed(edit.name(), stations, found.get(0), draft.stationName(found.get(0)));
    // Pins name a station as this edit does, which its id has led to whatever it is called now.
    stations.addAlias(found.get(0), subject);
    return found.get(0);
  }

  private void merge(String id, String otherName) {
    Set<String> others = new LinkedHashSet<>(draft.stationIds());
    others.remove(id);
    LonLat here = draft.positionOf(id);
    String other =
        stations.find(otherName, others).stream()
            .min(Comparator.comparingDouble(o -> Distances.metres(here, draft.positionOf(o))))
            .orElse(null);
    if (other == null) {
      finder.unmatched("other station", otherName, stations, others);
      return;
    }
    findings.merged(
        "stations-merged-by-edit",
        draft.stationName(other)
            + " is merged by the job with "
            + draft.stationName(id)
            + ", "
            + Math.round(Distances.metres(here, draft.positionOf(other)))
            + " m away.");
    Joining.mergeStations(draft, id, other);
    stations.absorb(id, other);
    stations.add(id, draft.stationName(id));
  }

  private void split(String id, StationEdit.Part part) {
    Set<String> calling = draft.linesCallingAt(id);
    Set<String> leaving = new LinkedHashSet<>(finder.linesNamed(part.lines()));
    leaving.retainAll(calling);
    if (leaving.isEmpty() || leaving.equals(calling)) {
      finder
          .findings()
          .warn(
              "edit-unmatched",
              "The split of "
                  + draft.stationName(id)
                  + " is left out: it must name some, but not all, of the lines that call there ("
                  + finder.lineNames(calling)
                  + ").");
      return;
    }
    String name = Names.tidy(requireNonNullElse(part.name(), draft.stationName(id)));
    stations.add(Splitting.split(draft, id, leaving, name), name);
    settle("split", id);
  }

  private boolean spellsName(String id, List<String> broken) {
    if (!draft.stationIds().contains(id)) {
      return false;
    }
    String name = draft.stationName(id);
    boolean spells = letters(String.join("", broken)).equalsIgnoreCase(letters(name));
    if (!spells) {
      finder
          .findings()
          .warn(
              "edit-unmatched",
              "The rows " + broken + " are left out, as they do not spell \"" + name + "\".");
    }
    return spells;
  }

  /** An id alone may have passed to something else, so someone should look. */
  private void warnIfRenamed(
      @Nullable String name, NameDirectory directory, String id, String now) {
    if (name != null && directory.find(name, null, List.of(id)).isEmpty()) {
      findings.warn(
          "edit-matched-by-id",
          "The edit of \"" + name + "\" is applied to \"" + now + "\", which has its id.");
    }
  }

  private static Set<String> keys(Stream<String> names) {
    return names.map(Names::key).collect(Collectors.toSet());
  }

  private static boolean isAmong(@Nullable String name, Set<String> keys) {
    return name != null && keys.contains(Names.key(name));
  }

  private static String letters(String text) {
    return text.replaceAll("[^\\p{L}\\p{N}]", "");
  }

  private static String subject(@Nullable String name, @Nullable String id) {
    return name != null ? name : requireNonNull(id);
  }
}
