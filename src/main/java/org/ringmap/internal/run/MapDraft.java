package org.ringmap.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.Composition;
import org.ringmap.internal.export.files.StoredLayout;
import org.ringmap.internal.export.render.Svg;
import org.ringmap.internal.layout.search.Proposal;
import org.ringmap.internal.model.backdrop.Geography;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.network.EditSubject;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.wishes.Wish;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.edits.Edited;
import org.ringmap.internal.run.fetch.Downloads;
import org.ringmap.internal.run.job.Format;
import org.ringmap.internal.run.job.Input;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.run.publish.OutputFolder;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

/**
 * A job's map in memory, drawn by the stages of a run but not yet published. It never changes: each
 * change gives another draft, which repeats only the stages that the change bears on.
 */
public final class MapDraft {
  /**
   * The network before the edits, what reading it found, and the state of the inputs then.
   *
   * @param shared the layout of all editions that the first draft started from
   */
  record Reading(
      ReadOptions options,
      List<Input> inputs,
      List<Path> files,
      Fingerprint print,
      Network network,
      List<EditSubject> subjects,
      Findings findings,
      Readings readings,
      @Nullable StoredLayout shared) {
    Reading with(Network other, @Nullable StoredLayout otherShared) {
      return new Reading(
          options, inputs, files, print, other, subjects, findings, readings, otherShared);
    }

    /** That of the published map, if it has one. */
    @Nullable StoredLayout lastShared(Job job) {
      StoredLayout published =
          job.editions().isEmpty() ? null : History.published(job, message -> {});
      return published == null || published.past().shared() == null
          ? shared
          : published.past().shared();
    }
  }

  /** The stages up to the edits, for a job that may differ from the last in any way. */
  private record Start(
      Job job, Reading reading, Pipeline pipeline, Edited edited, Scenery scenery) {
    static Start of(Job job, @Nullable Start before, Progress progress) {
      Reading last = before == null ? null : before.reading;
      StageOptions options = StageOptions.of(job);
      if (before != null) {
        options =
            options.with(
                options.finishing().orAsBefore(before.pipeline.stageOptions().finishing()));
      }
      Reading reading =
          last != null
                  && last.options.equals(options.readOptions())
                  && last.inputs.equals(job.inputs())
              ? last
              : read(job, options, progress);
      Pipeline pipeline = new Pipeline(options, reading.findings.copy(), progress);
      Edited edited = pipeline.edit(reading.network, reading.subjects);
      Scenery scenery =
          Scenery.of(
              job, options, edited.network(), before == null ? null : before.scenery, progress);
      return new Start(job, reading, scenery.addedTo(pipeline), edited, scenery);
    }

    private static Reading read(Job job, StageOptions options, Progress progress) {
      return job.readInputs(progress, files -> read(job, options, files, progress));
    }

    private static Reading read(
        Job job, StageOptions options, List<Path> files, Progress progress) {
      Fingerprint print = Fingerprint.of(job, options, files);
      Findings findings = new Findings();
      Network network = new Pipeline(options, findings, progress).readInputs(job, files);
      return new Reading(
          options.readOptions(),
          job.inputs(),
          files,
          print,
          network,
          History.subjects(job),
          findings,
          new Readings(options.readOptions(), network, findings),
          null);
    }

    Start sharing(@Nullable StoredLayout shared) {
      return new Start(job, reading.with(reading.network, shared), pipeline, edited, scenery);
    }

    Editions editions(Progress progress) {
      try (Downloads downloads = job.downloads(progress)) {
        return downloads.read(() -> Editions.read(job, reading.readings, downloads, progress));
      }
    }

    Start runningThrough(@Nullable StoredLayout earlier) {
      Edited through = History.runningThrough(edited, job.edits(), earlier, pipeline.findings());
      return new Start(job, reading, pipeline, through, scenery);
    }

    MapDraft following(StoredLayout earlier, boolean newPage) {
      Start through = runningThrough(earlier);
      Proposal proposal = pipeline.layOut(through.edited, 1, earlier).get(0);
      return newPage
          ? through.onNewPage(proposal, earlier)
          : through.composed(proposal, earlier.layout(), earlier.lettering());
    }

    MapDraft onNewPage(Proposal proposal, StoredLayout earlier) {
      return new MapDraft(this, Relettering.onNewPage(pipeline, edited, proposal, earlier));
    }

    MapDraft composed(Proposal proposal, @Nullable Layout last, @Nullable Lettering lettering) {
      return new MapDraft(this, pipeline.compose(edited, proposal, last, lettering));
    }
  }

  private final Start start;
  private final Pipeline.Sheet sheet;

  private MapDraft(Start start, Pipeline.Sheet sheet) {
    this.start = start;
    this.sheet = sheet;
  }

  /** The map that a run of the job would draw now. */
  public static MapDraft open(Job job, Listener listener) {
    Preloader.begin();
    Start start = Start.of(job, null, listener);
    Fingerprint now = start.reading.print;
    Fingerprint last;
    History history;
    try (OutputFolder folder = OutputFolder.open(job.output(), job.name(), listener::notice)) {
      last = new Fingerprint(folder.notes());
      history = History.of(job, now, last, listener);
    }
    start = start.runningThrough(history.start()).sharing(history.shared());
    StoredLayout earlier = history.recalledFor(start.edited.network()).start();
    if (earlier != null) {
      return start.following(earlier, now.differs(last, Fingerprint.Part.PAPER));
    }
    if (!job.editions().isEmpty()) {
      StoredLayout union =
          SharedLayout.search(start.editions(listener), start.edited, start.pipeline)
              .sheet()
              .stored();
      return start.sharing(union).following(union, false);
    }
    List<Proposal> proposals =
        start.pipeline.layOut(start.edited, job.settings().get(Keys.PICK, 1), null);
    return start.composed(proposals.get(proposals.size() - 1), null, null);
  }

  /**
   * This map after a change to its job, with as much as possible where it was.
   *
   * @param newPage whether to choose the page, the scale and the places of the names anew
   */
  public MapDraft changed(Job job, boolean newPage, Progress progress) {
    Start next = Start.of(job, start, progress);
    if (!next.edited.network().equals(network())) {
      return next.following(stored(), newPage);
    }
    return newPage
        ? next.onNewPage(sheet.proposal(), stored())
        : new MapDraft(
            next,
            next.pipeline.compose(
                next.edited, sheet.proposal(), stored().layout(), stored().lettering()));
  }

  /** The size of the names in station spacings, whatever the page. */
  public double em() {
    return stored().lettering().em();
  }

  /** A job's map that stays close to a stored layout. */
  public MapDraft following(Job job, StoredLayout earlier, Progress progress) {
    return Start.of(job, start, progress).following(earlier, false);
  }

  /** Fresh layouts for a job, the best first, before its wishes. */
  public List<Proposal> search(Job job, int count, Progress progress) {
    Start next = Start.of(job, start, progress);
    return next.pipeline.layOut(next.edited, count, null);
  }

  /** A job's map from one of the layouts that {@link #search} gave for it. */
  public MapDraft from(Job job, Proposal proposal, Progress progress) {
    return Start.of(job, start, progress).composed(proposal, null, null);
  }

  /** A better map from more search, with all that the job decides kept, if one is found. */
  public Optional<MapDraft> improved(Progress progress) {
    Start next = Start.of(job(), start, progress).runningThrough(stored());
    return next.pipeline.improve(next.edited, sheet).map(better -> new MapDraft(next, better));
  }

  /** For each of some turns, how many corners it would save by its shape alone. */
  public List<Integer> cornersSaved(List<Wish.Runs> turns) {
    return steered().cornersSaved(turns, start.pipeline.stageOptions(), edited());
  }

  /** One of the job's editions as saving this map would publish it. It is only to be looked at. */
  public MapDraft edition(String name, Progress progress) {
    Editions editions = start.editions(progress);
    Editions.Member member = editions.named(name);
    SharedLayout shared =
        SharedLayout.round(
            stored(),
            editions.union(edited()),
            editions.sharedJob(),
            start.reading.lastShared(job()),
            member.pipeline().findings());
    Reading reading = start.reading.with(member.given().network(), null);
    return new MapDraft(
        new Start(member.job(), reading, member.pipeline(), member.edited(), member.scenery()),
        member.named(() -> shared.cut(member, job(), stored())));
  }

  /** Writes this very map as a run would, so that the next run finds it current. */
  public Outcome publish(Listener listener) {
    Pipeline pipeline = new Pipeline(start.pipeline.stageOptions(), findings(), listener);
    return JobRunner.publish(
        job(), start.reading, start.scenery, pipeline, start.edited, sheet, listener);
  }

  public byte[] render(Format format) {
    Pipeline aside = start.pipeline.aside();
    return aside.render(sheet, aside.finish(edited(), sheet), format, job().name(), List.of());
  }

  /** The SVG with any artwork, and with live text whatever the job asks for. */
  public byte[] shown() {
    return Svg.bytes(start.pipeline.aside().finish(edited(), sheet).get(0).svg());
  }

  public Job job() {
    return start.job;
  }

  public Edited edited() {
    return start.edited;
  }

  /** The network before the job's edits. */
  public Network unedited() {
    return start.reading.network;
  }

  public Network network() {
    return start.edited.network();
  }

  public Geography geography() {
    return start.scenery.geography();
  }

  public Proposal proposal() {
    return sheet.proposal();
  }

  public StoredLayout stored() {
    return sheet.stored();
  }

  public Composition composition() {
    return sheet.composition();
  }

  public Steered steered() {
    return sheet.steered();
  }

  /** A copy of what its report would hold. */
  public Findings findings() {
    return start.pipeline.findings().copy();
  }
}
