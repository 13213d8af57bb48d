package org.ringmap.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.backdrop.Geography;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.read.backdrop.BackdropSources;
import org.ringmap.internal.read.backdrop.GeographyReader;
import org.ringmap.internal.run.fetch.Downloads;
import org.ringmap.internal.run.job.Input;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.job.Key;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.run.job.Settings;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

/**
 * The water and the zones that were read for one network, kept so that a draft need not read them
 * again at each change.
 *
 * @param keys the settings that they were read with
 * @param content a digest of their files
 */
record Scenery(
    String keys, Network network, Geography geography, String content, Findings findings) {
  /** The files that a job names, on this machine after any downloads. */
  static BackdropSources obtain(Job job, Downloads downloads) {
    Settings settings = job.settings();
    Function<Key<List<Input>>, List<Path>> files =
        key ->
            settings.get(key, List.of()).stream()
                .filter(input -> !input.equals(Keys.FEED_ZONES))
                .map(input -> input.obtain(downloads))
                .toList();
    boolean fromFeed = settings.get(Keys.ZONES, List.of()).contains(Keys.FEED_ZONES);
    return new BackdropSources(
        files.apply(Keys.WATER),
        files.apply(Keys.LAND),
        files.apply(Keys.ZONES),
        fromFeed ? job.obtainInputs(downloads) : List.of(),
        settings.get(Keys.WATERS, List.of()),
        settings.get(Keys.EXCLUDE_WATERS, List.of()),
        new BackdropSources.LayerNames(
            settings.get(Keys.WATER_LAYERS, List.of()),
            settings.get(Keys.LAND_LAYERS, List.of()),
            settings.get(Keys.ZONE_LAYERS, List.of())));
  }

  /** The last if that still holds, and else what the job's files give now. */
  static Scenery of(
      Job job, StageOptions options, Network network, @Nullable Scenery last, Progress progress) {
    String keys =
        job.settings().summary(key -> key.group() == Key.Group.BACKDROP) + options.readOptions();
    if (last != null && last.keys.equals(keys) && last.network.equals(network)) {
      return last;
    }
    try (Downloads downloads = job.downloads(progress)) {
      BackdropSources sources = obtain(job, downloads);
      String content = Fingerprint.content(sources);
      Findings findings = new Findings();
      Geography geography =
          downloads.read(
              () ->
                  GeographyReader.read(
                      sources, network, options.readOptions(), findings, progress));
      return new Scenery(keys, network, geography, content, findings);
    }
  }

  /** A pipeline that draws these, and reports what reading them found. */
  Pipeline addedTo(Pipeline pipeline) {
    pipeline.findings().addAll(findings);
    return pipeline.with(geography);
  }
}
