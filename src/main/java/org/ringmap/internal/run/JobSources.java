package org.ringmap.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.ringmap.internal.export.files.StoredLayout;
import org.ringmap.internal.layout.search.MapToFollow;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.run.fetch.Downloads;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.run.job.Settings;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Progress;

/** Tells a draft that stays open for long whether what it was drawn from has changed since. */
public final class JobSources {
  private JobSources() {}

  /**
   * Text that changes with the job's inputs, water and zones, and with its published network.
   * Nothing is downloaded: the cache has whatever a run has published.
   */
  public static String stamp(Job job) {
    try (Downloads cache = offline(job).downloads(Progress.SILENT)) {
      Path published = job.output().resolve(job.name() + ".network.json");
      List<String> inputs = job.obtainInputs(cache).stream().map(Fingerprint::content).toList();
      return inputs
          + Fingerprint.content(Scenery.obtain(job, cache))
          + (published.toFile().exists() ? Fingerprint.content(published) : "");
    } catch (Failure notCached) {
      return UUID.randomUUID().toString();
    }
  }

  /** The map that a run would draw now, from the cache if a server cannot be had. */
  public static MapDraft reopen(Job job, Listener listener) {
    try {
      return MapDraft.open(job, listener);
    } catch (Failure failure) {
      if (failure.kind() != Failure.Kind.UNAVAILABLE) {
        throw failure;
      }
      return MapDraft.open(offline(job), listener);
    }
  }

  /** Of the published map and those before it, the one that a run would follow for a network. */
  public static Optional<StoredLayout> recalled(Job job, Network network) {
    return Optional.ofNullable(History.published(job, message -> {}))
        .map(last -> last.recalling(MapToFollow.of(network, History.recollection(last))));
  }

  /** Why a run would hold the later map back, if it would. */
  public static Optional<String> tooMuchChange(MapDraft earlier, MapDraft later) {
    try {
      ChangeGuard.check(earlier.unedited(), null, later.unedited(), false);
      return Optional.empty();
    } catch (Failure held) {
      return Optional.of(String.valueOf(held.getMessage()).replaceFirst(" The last map is.*", ""));
    }
  }

  private static Job offline(Job job) {
    return job.overriddenBy(Settings.NONE.with(Keys.OFFLINE, "true"));
  }
}
