package org.ringmap.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ringmap.internal.export.files.StoredLayout;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.run.job.Job;

/** Guards a job's editions against too much change, and draws their files in memory. */
final class EditionFiles {
  private final Job job;
  private final Editions editions;
  private final Map<String, History> histories = new HashMap<>();
  private final Map<String, byte[]> contents = new LinkedHashMap<>();

  /**
   * Fails if any edition has changed too much since its last map.
   *
   * @param guarded false if a person has accepted all changes
   * @param sameInputs whether only the job or the program has changed
   */
  EditionFiles(Job job, Editions editions, boolean guarded, boolean sameInputs) {
    this.job = job;
    this.editions = editions;
    for (Editions.Member member : editions.members()) {
      History history = History.after(member.last());
      Network network = member.edited().network();
      histories.put(
          member.job().name(),
          member.named(
              () -> history.accepting(guarded ? history.check(network, sameInputs) : null)));
    }
  }

  /** Whether some edition's network is not the last that a person accepted. */
  boolean hasUnaccepted() {
    return histories.values().stream().anyMatch(history -> history.accepted() != null);
  }

  /** Draws them all, and gives what to add to the line that sums up the job's own map. */
  String draw(SharedLayout shared, StoredLayout own) {
    StringBuilder summary = new StringBuilder();
    for (Editions.Member member : editions.members()) {
      member.pipeline().progress().stage("Drawing the edition " + member.edition().name());
      History history = requireNonNull(histories.get(member.job().name()));
      MapFiles files =
          new MapFiles(
              member.job(), member.pipeline(), member.edited(), member.edited(), editions.pages());
      String line =
          member.named(
              () ->
                  files.write(
                      shared.cut(member, job, own),
                      history,
                      false,
                      List.of(),
                      history.changesTo(member.edited().network())));
      contents.putAll(files.contents());
      summary.append(". Edition ").append(member.edition().name()).append(": ").append(line);
    }
    return summary.toString();
  }

  /** By the name of each file. */
  Map<String, byte[]> contents() {
    return contents;
  }
}
