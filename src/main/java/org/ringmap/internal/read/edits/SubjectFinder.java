package org.ringmap.internal.read.edits;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.diagnostics.Findings;

/** Finds the stations and lines that edits name, and warns where a name fits none or several. */
record SubjectFinder(
    NetworkDraft draft, NameDirectory stations, NameDirectory lines, Findings findings) {
  List<String> linesNamed(List<String> namesOrIds) {
    List<String> ids = new ArrayList<>();
    for (String nameOrId : namesOrIds) {
      List<String> found = lines.find(nameOrId, draft.lineIds());
      if (found.isEmpty()) {
        unmatched("line", nameOrId, lines, draft.lineIds());
      }
      ids.addAll(found);
    }
    return ids;
  }

  /** All that answer to the word. */
  List<String> stationsNamed(String nameOrId) {
    List<String> found = stations.find(nameOrId, draft.stationIds());
    if (found.isEmpty()) {
      unmatched("station", nameOrId, stations, draft.stationIds());
    }
    return found;
  }

  /** Of several namesakes, the one at which one of the lines calls. */
  @Nullable String stationOn(String nameOrId, List<String> lineIds) {
    List<String> found = stationsNamed(nameOrId);
    List<String> served =
        found.stream()
            .filter(id -> !Collections.disjoint(draft.linesCallingAt(id), lineIds))
            .toList();
    List<String> meant = served.isEmpty() ? found : served;
    if (meant.size() > 1) {
      ambiguous(nameOrId, meant, "Give its id instead.");
    }
    return meant.size() == 1 ? meant.get(0) : null;
  }

  /** The nearest two that answer to the words, or none. */
  List<String> nearestPair(String one, String other) {
    List<String> others = stationsNamed(other);
    List<List<String>> pairs = new ArrayList<>();
    stationsNamed(one).forEach(from -> others.forEach(to -> pairs.add(List.of(from, to))));
    List<String> nearest =
        pairs.stream()
            .filter(pair -> !pair.get(0).equals(pair.get(1)))
            .min(Comparator.comparingDouble(pair -> draft.metres(pair.get(0), pair.get(1))))
            .orElse(List.of());
    if (nearest.isEmpty() && !pairs.isEmpty()) {
      leftOut("\"" + one + "\" and \"" + other + "\"", "they are one station");
    }
    return nearest;
  }

  void leftOut(String subject, String reason) {
    findings.warn("edit-unmatched", "The edit of " + subject + " is left out: " + reason + ".");
  }

  void unmatched(String kind, String typed, NameDirectory directory, Collection<String> among) {
    if (directory.isHidden(typed, kind.equals("line") ? draft.lineIds() : draft.stationIds())) {
      findings.dropped("edit-of-hidden", "An edit of " + typed + " waits until that is shown.");
      return;
    }
    List<String> nearest = directory.nearestNames(typed, among);
    String hint = nearest.isEmpty() ? "" : " Nearest: " + String.join(", ", nearest) + ".";
    findings.warn(
        "edit-unmatched", "An edit names \"" + typed + "\", which is no " + kind + "." + hint);
  }

  void ambiguous(String subject, List<String> found, String mend) {
    List<String> described =
        found.stream()
            .map(id -> "id " + id + " on " + lineNames(draft.linesCallingAt(id)))
            .toList();
    findings.warn(
        "edit-ambiguous",
        "The edit of \"%s\" is left out, as it fits several stations: %s. %s"
            .formatted(subject, String.join("; ", described), mend));
  }

  String lineNames(Collection<String> ids) {
    return String.join(", ", ids.stream().map(draft::lineName).toList());
  }
}
