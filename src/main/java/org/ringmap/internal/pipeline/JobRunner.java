package org.ringmap.internal.pipeline;

import java.nio.file.Path;
import java.util.List;
import org.ringmap.internal.changes.Changes;
import org.ringmap.internal.diagnostics.Finding;
import org.ringmap.internal.diagnostics.Findings;
import org.ringmap.internal.edits.Edited;
import org.ringmap.internal.job.Job;
import org.ringmap.internal.job.Keys;
import org.ringmap.internal.network.Network;
import org.ringmap.internal.pipeline.Fingerprint.Part;
import org.ringmap.internal.publish.Edition;
import org.ringmap.internal.publish.OutputFolder;
import org.ringmap.internal.solver.Natives;

/** Brings a job's map up to date, with as little work as that takes. */
public final class JobRunner {
  private final Job job;
  private final Brief brief;
  private final Listener listener;
  private final OutputFolder folder;
  private final Findings findings = new Findings();

  private JobRunner(Job job, Brief brief, Listener listener, OutputFolder folder) {
    this.job = job;
    this.brief = brief;
    this.listener = listener;
    this.folder = folder;
  }

  public static Outcome run(Job job, Listener listener) {
    Brief brief = Brief.of(job);
    try (OutputFolder folder = OutputFolder.open(job.output(), job.name(), listener::notice)) {
      return new JobRunner(job, brief, listener, folder).update();
    }
  }

  private Outcome update() {
    job.warnings().forEach(warning -> findings.warn("job-encoding", warning));
    List<Path> inputs = job.obtainInputs(listener);
    Fingerprint last = new Fingerprint(folder.notes());
    Fingerprint now = Fingerprint.of(job, brief, inputs);
    boolean sameRecipe =
        now.matches(last, Part.RECIPE)
            && (last.has(Part.FRESH) || !job.settings().isOn(Keys.FRESH))
            && folder.isComplete();
    if (sameRecipe && now.matches(last, Part.INPUTS)) {
      return outcome(false, "unchanged");
    }

    Natives.preload();
    HeadStart.begin();
    Pipeline pipeline = new Pipeline(brief, findings, listener);
    Edited edited = pipeline.read(inputs);
    now = now.withNetwork(edited.network());
    if (sameRecipe && now.matches(last, Part.NETWORK)) {
      folder.amend(now.withFresh(last.has(Part.FRESH)).notes());
      return outcome(false, "unchanged (new data, same network)");
    }

    History history = History.of(job, now, last, listener);
    Network before = history.before();
    Changes changes = before == null ? null : Changes.between(before, edited.network());
    if (changes != null && history.guarded() && !job.settings().isOn(Keys.ACCEPT_CHANGES)) {
      Guard.check(changes);
    }
    MapFiles files = new MapFiles(job, pipeline, edited);
    boolean newPaper = brief.standing() && now.differs(last, Part.PAPER);
    String summary = files.draw(history, newPaper, changes);
    if (last.has(Part.JOB) && !now.has(Part.JOB)) {
      listener.notice(
          "This replaces the map of a job, whose next run starts from it. -o or --name keeps them apart.");
    }
    listener.stage("Writing the files");
    Edition edition = new Edition(files.contents(), now.withFresh(history.start() == null).notes());
    folder.publish(edition);
    return outcome(true, summary);
  }

  private Outcome outcome(boolean drawn, String summary) {
    List<Finding> warnings =
        findings.all().stream().filter(each -> each.kind() == Finding.Kind.WARNING).toList();
    return new Outcome(drawn, summary, folder.files(), warnings);
  }
}
