package org.ringmap.internal.read.edits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Signage;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.model.network.Walk;
import org.ringmap.internal.support.diagnostics.Findings;

/** Carries out the edits of walks and sections, and gives stations the status of their track. */
record Remarking(NetworkDraft draft, SubjectFinder finder, Findings findings) {
  void apply(WalkEdit edit) {
    List<String> ends = finder.nearestPair(edit.from(), edit.to());
    if (ends.isEmpty()) {
      return;
    }
    String subject =
        "the walk between %s and %s"
            .formatted(draft.stationName(ends.get(0)), draft.stationName(ends.get(1)));
    boolean had = draft.walks().removeIf(walk -> walk.joins(ends.get(0), ends.get(1)));
    if (!edit.hide()) {
      draft.walks().add(new Walk(ends.get(0), ends.get(1), edit.minutes()));
      findings.merged("walk-added", "The job adds " + subject + ".");
      findings.settle(
          doubt -> doubt.mend().action().equals("merge") && doubt.stations().containsAll(ends));
    } else if (had) {
      findings.dropped("walk-hidden", "The job hides " + subject + ".");
    } else {
      finder.leftOut(subject, "there is none to hide");
    }
  }

  void apply(SectionEdit edit) {
    List<String> lines =
        edit.line() == null
            ? List.copyOf(draft.lineIds())
            : finder.linesNamed(List.of(edit.line()));
    List<String> ends =
        edit.line() == null
            ? finder.nearestPair(edit.from(), edit.to())
            : Stream.of(edit.from(), edit.to())
                .map(end -> finder.stationOn(end, lines))
                .filter(Objects::nonNull)
                .toList();
    if (lines.isEmpty() || ends.size() < 2) {
      return;
    }
    boolean found = false;
    for (String line : lines) {
      if (!ends.get(0).equals(ends.get(1))
          && ends.stream().allMatch(end -> draft.linesCallingAt(end).contains(line))) {
        Way way = Way.of(draft, line, ends.get(0), ends.get(1));
        found |= !way.edges().isEmpty();
        alter(line, way, edit);
      }
    }
    if (!found) {
      finder.leftOut(
          "the section from " + edit.from() + " to " + edit.to(),
          (edit.line() == null ? "no line runs" : "line " + edit.line() + " does not run")
              + " between them");
    }
  }

  private void alter(String line, Way way, SectionEdit edit) {
    int first = sharesTrunk(line, way, 0, 1) ? 1 : 0;
    int edges = way.edges().size();
    int last = edges - (sharesTrunk(line, way, edges, edges - 1) ? 1 : 0);
    for (int i = first < last ? first : 0; i < (first < last ? last : edges); i++) {
      Edge edge = way.edges().get(i);
      draft.setStatus(
          line, edge, Values.status(edit.status(), edit.note(), draft.status(line, edge)));
      if (edit.oneWay() != null) {
        draft.put(edge, new Run(line, edit.oneWay() ? way.nodes().get(i + 1) : null));
      }
    }
  }

  /** Whether an end of a way leads to a junction, and on into another branch that is still open. */
  private boolean sharesTrunk(String line, Way way, int end, int next) {
    if (way.edges().size() < 2) {
      return false;
    }
    Node fork = draft.node(way.nodes().get(next));
    return fork.station() == null
        && draft.edgesAt(fork.id()).stream()
            .filter(edge -> edge.carries(line) && !way.edges().contains(edge))
            .filter(edge -> draft.status(line, edge).kind() == Status.Kind.OPEN)
            .anyMatch(
                branch ->
                    fork.exclusions().stream()
                        .noneMatch(
                            e -> e.forbids(line, way.nodes().get(end), branch.other(fork.id()))));
  }

  /** An open station that no line in service reaches takes the status of the nearest to it. */
  void settleStations() {
    if (!draft.hasStatuses()) {
      return;
    }
    for (String station : List.copyOf(draft.stationIds())) {
      List<Status.Kind> kinds = new ArrayList<>();
      for (Node node : draft.nodesOf(station)) {
        for (String line : draft.linesCallingAt(node)) {
          draft.edgesAt(node.id()).stream()
              .filter(edge -> edge.carries(line))
              .forEach(edge -> kinds.add(draft.status(line, edge).kind()));
        }
      }
      Signage signage = draft.signage(station);
      if (signage.status().kind() == Status.Kind.OPEN
          && !kinds.isEmpty()
          && !Collections.min(kinds).isServed()) {
        Status status = new Status(Collections.min(kinds), signage.status().note());
        draft.put(new Station(station, draft.stationName(station), signage.with(status)));
      }
    }
  }
}
