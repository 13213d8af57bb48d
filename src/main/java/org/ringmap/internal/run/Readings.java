package org.ringmap.internal.run;

import java.util.HashMap;
import java.util.Map;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.run.fetch.Downloads;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

/** Reads a job's inputs once for each thing that its maps take from them, and keeps their water. */
final class Readings {
  /** A network before any edit, and what reading it found. */
  record Given(Network network, Findings findings) {}

  private final Map<ReadOptions, Given> known = new HashMap<>();

  /** The last of each map, by its name. */
  private final Map<String, Scenery> sceneries = new HashMap<>();

  /** Starts from the reading of the job's own map. */
  Readings(ReadOptions options, Network network, Findings findings) {
    known.put(options, new Given(network, findings.copy()));
  }

  synchronized Given of(Job job, StageOptions options, Downloads downloads, Progress progress) {
    return known.computeIfAbsent(
        options.readOptions(),
        unread -> {
          Pipeline pipeline = new Pipeline(options, new Findings(), progress);
          return new Given(
              pipeline.readInputs(job, job.obtainInputs(downloads)), pipeline.findings());
        });
  }

  synchronized Scenery scenery(Job job, StageOptions options, Network network, Progress progress) {
    return sceneries.compute(
        job.name(), (name, last) -> Scenery.of(job, options, network, last, progress));
  }
}
