package org.ringmap.internal.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

/** Reads a job's inputs once for each thing that its maps take from them. */
final class Readings {
  /** A network before any edit, and what reading it found. */
  record Given(Network network, Findings findings) {}

  private final Supplier<List<Path>> inputs;
  private final Map<ReadOptions, Given> known = new HashMap<>();

  /** Starts from the reading of the job's own map. */
  Readings(Supplier<List<Path>> inputs, ReadOptions options, Given given) {
    this.inputs = inputs;
    known.put(options, given);
  }

  Given of(Job job, StageOptions options, Progress progress) {
    return known.computeIfAbsent(
        options.readOptions(),
        unread -> {
          Findings findings = new Findings();
          return new Given(
              new Pipeline(options, findings, progress).readInputs(job, inputs.get()), findings);
        });
  }
}
