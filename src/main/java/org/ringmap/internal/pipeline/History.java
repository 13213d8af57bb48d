package org.ringmap.internal.pipeline;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.diagnostics.Failure;
import org.ringmap.internal.files.LayoutFile;
import org.ringmap.internal.files.NetworkFile;
import org.ringmap.internal.files.StoredLayout;
import org.ringmap.internal.job.Job;
import org.ringmap.internal.job.Keys;
import org.ringmap.internal.network.Network;
import org.ringmap.internal.pipeline.Fingerprint.Part;

/**
 * What a new map owes to earlier ones.
 *
 * @param start the layout to stay close to
 * @param before the network to list the changes from
 * @param guarded whether the new map replaces one of that network, so that a loss must be accepted
 */
record History(@Nullable StoredLayout start, @Nullable Network before, boolean guarded) {
  static History of(Job job, Fingerprint now, Fingerprint last, Listener listener) {
    boolean fresh = job.settings().isOn(Keys.FRESH);
    boolean standing = job.file() != null;
    Path chosen = fresh ? null : job.settings().get(Keys.PREVIOUS);
    if (chosen != null && job.settings().get(Keys.PICK, 1) > 1) {
      throw Failure.usage(
          "pick chooses among new layouts, and previous keeps an old one. Drop one.");
    }
    StoredLayout start = chosen == null ? null : LayoutFile.read(chosen);
    Path lastLayout = job.output().resolve(job.name() + ".layout.json");

    // A drawing with other inputs or another selection merely has the name of the last one.
    boolean replaces = standing || now.matches(last, Part.SELECTION);
    if (standing && !fresh && start == null && Files.exists(lastLayout)) {
      if (last.has(Part.STEERING) && !now.matches(last, Part.STEERING)) {
        listener.notice("The job's layout keys have changed, so the map is laid out anew.");
      } else {
        start = LayoutFile.read(lastLayout);
        return new History(start, start.network(), true);
      }
    }
    Network published = replaces ? published(job, listener) : null;
    if (published != null) {
      return new History(start, published, true);
    }
    return new History(start, start == null ? null : start.network(), false);
  }

  private static @Nullable Network published(Job job, Listener listener) {
    Path file = job.output().resolve(job.name() + ".network.json");
    try {
      return Files.exists(file) ? NetworkFile.read(file) : null;
    } catch (Failure damaged) {
      listener.notice(file + " is damaged, so the new map is not compared with the last.");
      return null;
    }
  }
}
