package org.ringmap.internal.run;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.backdrop.Geography;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.read.backdrop.BackdropSources;
import org.ringmap.internal.read.backdrop.GeographyReader;
import org.ringmap.internal.read.edits.Edited;
import org.ringmap.internal.run.Fingerprint.Part;
import org.ringmap.internal.run.fetch.Downloads;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.run.publish.Edition;
import org.ringmap.internal.run.publish.OutputFolder;
import org.ringmap.internal.support.diagnostics.Finding;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.LogText;

/**
 * Brings a job's map up to date, with as little work as that takes. A run either publishes all the
 * files of the map and its editions or fails, and then leaves the last ones as they were.
 */
public final class JobRunner {
  /**
   * The job's own map, before it is written.
   *
   * @param shared the layout that it was cut from, if it was
   */
  private record Drawn(
      Pipeline pipeline, Edited edited, MapFiles.Laid laid, @Nullable SharedLayout shared) {}

  private final Job job;
  private final StageOptions stageOptions;
  private final Listener listener;
  private final OutputFolder folder;
  private final Findings findings;
  private final Fingerprint last;
  private final ArtworkNotes artwork;

  private JobRunner(
      Job job,
      StageOptions stageOptions,
      Listener listener,
      OutputFolder folder,
      Findings findings) {
    this.job = job;
    this.stageOptions = stageOptions;
    this.listener = listener;
    this.folder = folder;
    this.findings = findings;
    last = new Fingerprint(folder.notes());
    artwork = new ArtworkNotes(job, folder);
  }

  public static Outcome run(Job job, Listener listener) {
    StageOptions stageOptions = StageOptions.of(job);
    try (OutputFolder folder = OutputFolder.open(job.output(), job.name(), listener::notice);
        Downloads downloads = job.downloads(listener)) {
      return new JobRunner(job, stageOptions, listener, folder, new Findings()).update(downloads);
    }
  }

  /** Publishes a map that someone has looked at, and so needs no guard against a loss. */
  static Outcome publish(
      Job job,
      MapDraft.Reading reading,
      Scenery scenery,
      Pipeline pipeline,
      Edited edited,
      Pipeline.Sheet sheet,
      Listener listener) {
    try (OutputFolder folder = OutputFolder.open(job.output(), job.name(), listener::notice);
        Downloads downloads = job.downloads(listener)) {
      JobRunner runner =
          new JobRunner(job, pipeline.stageOptions(), listener, folder, pipeline.findings());
      Editions editions = Editions.read(job, reading.readings(), downloads, listener);
      Fingerprint now =
          Fingerprint.ofAll(job, pipeline.stageOptions(), reading.files())
              .withInputsOf(reading.print())
              .withBackdrop(scenery.content())
              .andBackdropsOfEditions(job, downloads)
              .withNetwork(edited.network(), scenery.geography().zoning())
              .andNetworksOf(editions);
      History history =
          History.of(job, now, runner.last, message -> {})
              .recalledFor(edited.network())
              .accepting(null);
      Drawn drawn =
          new Drawn(pipeline, edited, new MapFiles.Laid(sheet, List.of(), List.of()), null);
      return runner.publish(
          drawn,
          history.sharing(reading.lastShared(job)),
          editions,
          new EditionFiles(job, editions, false, true),
          now);
    }
  }

  private Outcome update(Downloads downloads) {
    job.warnings().forEach(warning -> findings.warn("job-encoding", warning));
    List<Path> inputs = job.obtainInputs(downloads);
    BackdropSources backdrop = Scenery.obtain(job, downloads);
    Fingerprint given =
        Fingerprint.ofAll(job, stageOptions, inputs)
            .withBackdrop(Fingerprint.content(backdrop))
            .andBackdropsOfEditions(job, downloads);
    boolean sameRecipe =
        given.matches(last, Part.RECIPE)
            && given.matches(last, Part.BACKDROP)
            && (last.has(Part.FRESH) || !job.settings().isOn(Keys.FRESH))
            && !(last.has(Part.UNACCEPTED) && job.settings().isOn(Keys.ACCEPT_CHANGES))
            && artwork.isCarried()
            && folder.isComplete();
    if (sameRecipe
        && given.matches(last, Part.INPUTS)
        && isReported(CalendarEnds.of(folder.notes()))) {
      // These very bytes have been read before, although the cache may have lost them.
      return downloads.read(() -> outcome(false, "unchanged"));
    }

    Preloader.begin(stageOptions.formats());
    Pipeline pipeline = new Pipeline(stageOptions, findings, listener);
    record Read(Edited edited, Geography geography, Editions editions) {}
    Read read =
        downloads.read(
            () -> {
              Network network = pipeline.readInputs(job, inputs);
              Readings readings = new Readings(stageOptions.readOptions(), network, findings);
              Edited edited = pipeline.edit(network, History.subjects(job));
              return new Read(
                  edited,
                  GeographyReader.read(
                      backdrop, edited.network(), stageOptions.readOptions(), findings, listener),
                  Editions.read(job, readings, downloads, listener));
            });
    Fingerprint now =
        given
            .withNetwork(read.edited().network(), read.geography().zoning())
            .andNetworksOf(read.editions());
    if (sameRecipe
        && now.matches(last, Part.NETWORK)
        && isReported(new CalendarEnds(findings.calendarEnds()))) {
      listener.beforePublishing();
      folder.amend(
          artwork.keptIn(
              notes(
                  now.marked(Part.FRESH, last.has(Part.FRESH))
                      .marked(Part.UNACCEPTED, last.has(Part.UNACCEPTED)))));
      return outcome(false, "unchanged (new data, same network)");
    }
    return redraw(pipeline.with(read.geography()), read.edited(), read.editions(), now);
  }

  private Outcome redraw(Pipeline pipeline, Edited given, Editions editions, Fingerprint now) {
    History history = History.of(job, now, last, listener);
    Edited edited = History.runningThrough(given, job.edits(), history.start(), findings);
    Network network = edited.network();
    boolean guarded = !job.settings().isOn(Keys.ACCEPT_CHANGES);
    boolean sameInputs = now.matches(last, Part.INPUTS);
    Network accepted = guarded ? history.check(network, sameInputs) : null;
    EditionFiles editionFiles = new EditionFiles(job, editions, guarded, sameInputs);
    boolean fresh = history.start() == null;
    if (fresh || isNewPaper(now)) {
      Legibility.forecast(network, stageOptions.paper()).ifPresent(listener::notice);
    }
    history = history.recalledFor(network).accepting(accepted);
    Drawn drawn =
        fresh && !editions.isEmpty()
            ? cutFromUnion(pipeline, edited, editions)
            : new Drawn(
                pipeline,
                edited,
                new MapFiles(job, pipeline, edited).lay(history, isNewPaper(now)),
                null);
    if (last.has(Part.JOB) && !now.has(Part.JOB)) {
      listener.notice(
          "This replaces the map of a job, whose next run starts from it. -o or --name keeps them apart.");
    }
    boolean unaccepted = accepted != null || editionFiles.hasUnaccepted();
    return publish(
        drawn,
        history,
        editions,
        editionFiles,
        now.marked(Part.FRESH, fresh).marked(Part.UNACCEPTED, unaccepted));
  }

  private Drawn cutFromUnion(Pipeline pipeline, Edited edited, Editions editions) {
    MapFiles.Laid union = SharedLayout.search(editions, edited, pipeline);
    SharedLayout shared = new SharedLayout(union.sheet().stored());
    Pipeline.Sheet own = shared.cut(job, pipeline, edited);
    return new Drawn(pipeline, edited, new MapFiles.Laid(own, union.fresh(), List.of()), shared);
  }

  private boolean isNewPaper(Fingerprint now) {
    return stageOptions.standing() && now.differs(last, Part.PAPER);
  }

  private Outcome publish(
      Drawn drawn, History history, Editions editions, EditionFiles editionFiles, Fingerprint now) {
    expiry(new CalendarEnds(findings.calendarEnds()))
        .ifPresent(
            warning -> warning.details().forEach(detail -> findings.warn(warning.code(), detail)));
    checkCredit(drawn);
    Pipeline.Sheet sheet = drawn.laid().sheet();
    Edited union = editions.isEmpty() ? drawn.edited() : editions.union(drawn.edited());
    SharedLayout shared = drawn.shared();
    if (shared == null && !editions.isEmpty()) {
      shared =
          SharedLayout.round(
              sheet.stored(), union, editions.sharedJob(), history.shared(), findings);
    }
    MapFiles files = new MapFiles(job, drawn.pipeline(), drawn.edited(), union, editions.pages());
    String summary =
        files.write(
                sheet,
                history.sharing(shared == null ? null : shared.stored()),
                isNewPaper(now),
                drawn.laid().fresh(),
                history.changesTo(drawn.edited().network()))
            + drawn.laid().wear().stream().map(fault -> "; " + fault).collect(Collectors.joining())
            + (shared == null ? "" : editionFiles.draw(shared, sheet.stored()));
    editions.tellWarnings(findings);
    Map<String, byte[]> contents = new LinkedHashMap<>(files.contents());
    contents.putAll(editionFiles.contents());
    listener.stage("Writing the files");
    listener.beforePublishing();
    folder.publish(new Edition(contents, artwork.addedTo(notes(now), findings)));
    return outcome(true, summary);
  }

  /** A credit that names only the water's source would seem to be the network's. */
  private void checkCredit(Drawn drawn) {
    List<String> others = drawn.pipeline().stageOptions().geography().credits();
    if (job.settings().get(Keys.CREDIT) == null
        && drawn.edited().network().credits().isEmpty()
        && !others.isEmpty()) {
      findings.warn(
          "network-without-credit",
          "The network's inputs name no source, so the map credits only that of its water or zones: %s. --credit gives the whole line."
              .formatted(String.join(", ", others)));
    }
  }

  private Map<String, String> notes(Fingerprint now) {
    CalendarEnds ends = new CalendarEnds(findings.calendarEnds());
    Map<String, String> notes = ends.addedTo(now.notes());
    expiry(ends)
        .ifPresent(warning -> notes.put(CalendarEnds.REPORTED, String.valueOf(warning.count())));
    return notes;
  }

  /** Whoever names a date wants the network of that day, however long ago it was. */
  private Optional<Finding> expiry(CalendarEnds ends) {
    return job.settings().get(Keys.DATE) == null
        ? ends.warning(LocalDate.now(ZoneOffset.UTC))
        : Optional.empty();
  }

  /**
   * The report is written again when a feed runs out or is renewed, though nothing else has
   * changed.
   */
  private boolean isReported(CalendarEnds ends) {
    return String.valueOf(expiry(ends).map(Finding::count).orElse(0))
        .equals(folder.notes().getOrDefault(CalendarEnds.REPORTED, "0"));
  }

  private Outcome outcome(boolean drawn, String summary) {
    List<Finding> warnings = new ArrayList<>(findings.all());
    warnings.removeIf(each -> each.kind() != Finding.Kind.WARNING);
    if (!drawn) {
      artwork.standingWarning().ifPresent(warnings::add);
      expiry(CalendarEnds.of(folder.notes())).ifPresent(warnings::add);
    }
    return new Outcome(
        drawn, LogText.line(summary), folder.files(), List.copyOf(warnings), findings.doubts());
  }
}
