package org.ringmap.internal.run.job;

import java.util.Objects;
import java.util.stream.Stream;
import org.ringmap.internal.read.edits.Edits;

/**
 * One more map of a job, cut from the same layout.
 *
 * @param name follows the job's own in the names of its files
 * @param settings the keys in which it differs from the job
 * @param edits its own, which come after the job's
 */
public record JobEdition(String name, Settings settings, Edits edits) {
  /** Whether an edition may set a key. The others concern all of a job's maps at once. */
  public static boolean takes(Key<?> key) {
    return key.group() != Key.Group.FILES
        && key.group() != Key.Group.LAYOUT
        && key.group() != Key.Group.RUN;
  }

  /** Artwork and pictures of the stages belong to the job's own map. */
  static boolean inherits(Key<?> key) {
    return key.group() != Key.Group.LAYOUT && !key.equals(Keys.DEBUG) && !key.equals(Keys.ARTWORK);
  }

  /** Whether it has a page of its own, and so cannot be laid over the job's map. */
  public boolean hasOwnPage(Job job) {
    return Stream.of(Keys.PAPER, Keys.AREA)
        .anyMatch(
            key ->
                settings.get(key) != null
                    && !Objects.equals(settings.get(key), job.settings().get(key)));
  }
}
