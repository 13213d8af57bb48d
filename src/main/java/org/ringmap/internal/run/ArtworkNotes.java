package org.ringmap.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.publish.OutputFolder;
import org.ringmap.internal.support.diagnostics.Finding;
import org.ringmap.internal.support.diagnostics.Findings;

/** What a run notes for the next about the finishing work that its maps carry. */
final class ArtworkNotes {
  private static final String CARRIED = "artwork";

  private final Map<String, String> last;
  private final String state;
  private final boolean named;

  /** Also keeps the folder from ever writing to the job's artwork. */
  ArtworkNotes(Job job, OutputFolder folder) {
    Finishing.named(job).forEach(folder::spare);
    last = folder.notes();
    state = Finishing.state(job);
    named = !Finishing.named(job).isEmpty();
  }

  /**
   * Whether the last map has the work as it is now. A current SVG that is being edited in place
   * asks for no second map beside it.
   */
  boolean isCarried() {
    return last.containsKey(CARRIED) ? state.equals(last.get(CARRIED)) : !named;
  }

  /** For a map that has just been drawn. */
  Map<String, String> addedTo(Map<String, String> notes, Findings findings) {
    Map<String, String> all = new HashMap<>(notes);
    if (!state.isEmpty()) {
      all.put(CARRIED, state);
    }
    findings.all().stream()
        .filter(finding -> finding.code().equals(Finishing.OUT_OF_DATE))
        .forEach(finding -> all.put(finding.code(), String.join(" ", finding.details())));
    return all;
  }

  /** For a map that stays as it was. */
  Map<String, String> keptIn(Map<String, String> notes) {
    Map<String, String> all = new HashMap<>(last);
    all.keySet().retainAll(List.of(CARRIED, Finishing.OUT_OF_DATE));
    all.putAll(notes);
    return all;
  }

  /** An edited SVG stays out of date on the runs that draw nothing. */
  Optional<Finding> standingWarning() {
    return Optional.ofNullable(last.get(Finishing.OUT_OF_DATE))
        .map(
            detail -> new Finding(Finding.Kind.WARNING, Finishing.OUT_OF_DATE, 1, List.of(detail)));
  }
}
