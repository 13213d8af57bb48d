package org.ringmap.internal.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.editor.JobMerge.Side;
import org.ringmap.internal.export.files.StoredLayout;
import org.ringmap.internal.layout.search.Proposal;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.run.JobSources;
import org.ringmap.internal.run.MapDraft;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.job.JobFile;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.support.diagnostics.Failure;

/** The work on one job, and what of it is saved. One thread uses it at a time. */
final class EditSession implements AutoCloseable {
  private static final int ALTERNATIVES = 6;

  /** An alternative whose names are below this share of the largest is not offered. */
  private static final double USABLE = 0.8;

  /**
   * How a save ended.
   *
   * @param conflicts with the job on disk, on which the user has yet to take a side
   */
  record Saving(boolean published, List<String> conflicts) {}

  private final JobOnDisk disk;
  private final UnsavedWork unsaved;
  private final DismissedDoubts dismissed;
  private final Activity activity;
  private final Versions versions;
  private final Trials trials = new Trials();
  private Version saved;

  /** The {@link JobSources#stamp} of what the map was drawn from. */
  private String sources;

  private boolean offering;
  private List<Proposal> alternatives = List.of();
  private @Nullable Network alternativesOf;

  EditSession(Path file, Activity activity) {
    this.activity = activity;
    disk = new JobOnDisk(file);
    Job job = parse(disk.known());
    sources = JobSources.stamp(job);
    saved = new Version(disk.known(), MapDraft.open(job, activity), "");
    versions = new Versions(saved);
    Path records = job.output().resolve(".ringmap").resolve(job.name());
    unsaved = new UnsavedWork(records, activity::notice);
    dismissed = new DismissedDoubts(records, activity::notice);
    offering = unsaved.exists();
  }

  Version version() {
    return versions.current();
  }

  Versions versions() {
    return versions;
  }

  DismissedDoubts dismissed() {
    return dismissed;
  }

  boolean isSaved() {
    return version().equals(saved);
  }

  /** Whether an earlier editor left unsaved work that is neither restored nor set aside. */
  boolean isOffering() {
    return offering;
  }

  /** Begins to draw a change, without making it. */
  Work<Redraft.Result> attempt(JobChange change) {
    return trials.of(redraft(change));
  }

  /** Makes a change, unless it is refused. One that has been made already is passed over. */
  Optional<Refusal> change(JobChange change) {
    if (offering) {
      throw Failure.usage("restore or discard the unsaved work first.");
    }
    Redraft redraft = redraft(change);
    boolean searches = change.layout() != JobChange.Origin.KEPT;
    if (redraft.text().equals(version().text()) && !searches && !change.newPage()) {
      return Optional.empty();
    }
    Redraft.Result result = activity.await(trials.of(redraft));
    Refusal refusal = result.refusal();
    if (refusal != null && !(refusal instanceof Refusal.Worse && change.insists())) {
      return Optional.of(refusal);
    }
    if (!result.notice().isEmpty()) {
      activity.notice(result.notice());
    }
    versions.add(new Version(result.text(), result.draft(), change.label(), searches, false));
    keepUnsaved();
    return Optional.empty();
  }

  boolean hasEdition(String name) {
    return version().draft().job().editions().stream().anyMatch(each -> each.name().equals(name));
  }

  /** An edition's map, as it would be saved now. */
  MapDraft edition(String name) {
    MapDraft draft = version().draft();
    trials.stop();
    return activity.await(Work.begin(progress -> draft.edition(name, progress)));
  }

  /** Undoes for −1, and redoes for 1. */
  void step(int by) {
    MapDraft now = version().draft();
    versions.step(
        by,
        old ->
            old.redrawn(
                old.text(), now.following(parse(old.text()), old.draft().stored(), activity)));
    keepUnsaved();
  }

  /** Fresh maps about the map's centre, or about any, before the pins on track and stations. */
  List<MapDraft> searchAlternatives(boolean anyCentre) {
    MapDraft draft = version().draft();
    ObjectNode values = JobText.values(version().text());
    if (values.get("edits") instanceof ObjectNode edits) {
      edits.remove(List.of("track", "places"));
    }
    if (anyCentre) {
      values.remove(Keys.CENTER.name());
    } else {
      values.put(Keys.CENTER.name(), draft.proposal().centre());
    }
    Job job = parse(JobText.rewritten(version().text(), values));
    trials.stop();
    record Found(Proposal layout, MapDraft map) {
      double namePt() {
        return map.composition().figures().namePtOnA2();
      }
    }
    List<Found> found =
        activity.await(
            Work.begin(
                progress ->
                    draft.search(job, ALTERNATIVES, progress).stream()
                        .map(layout -> new Found(layout, draft.from(job, layout, progress)))
                        .toList()));
    double least = USABLE * found.stream().mapToDouble(Found::namePt).max().orElse(0);
    List<Found> usable = found.stream().filter(each -> each.namePt() >= least).toList();
    alternatives = usable.stream().map(Found::layout).toList();
    alternativesOf = draft.network();
    return usable.stream().map(Found::map).toList();
  }

  /**
   * Takes in what has changed on disk, writes the job and publishes its map.
   *
   * @param winner of any conflicts; null to write nothing if there are some
   */
  Saving save(@Nullable Side winner) {
    trials.stop();
    String base = disk.known();
    String theirs = disk.read();
    Version mine = version();
    JobMerge.Merged merged =
        JobMerge.of(base, mine.text(), theirs, Objects.requireNonNullElse(winner, Side.MINE));
    if (winner == null && !merged.conflicts().isEmpty()) {
      return new Saving(false, merged.conflicts());
    }
    Job job = parse(merged.text());
    String stamp = JobSources.stamp(job);
    if (!theirs.equals(base) || !stamp.equals(sources)) {
      MapDraft source = stamp.equals(sources) ? mine.draft() : JobSources.reopen(job, activity);
      MapDraft draft = joined(source, mine.text(), mine.draft().stored(), merged.text());
      setLoserAside(merged, winner, mine.text(), theirs);
      versions.outdate(text -> JobMerge.of(base, text, theirs, Side.MINE).text());
      if (winner == Side.DISK) {
        versions.add(new Version(merged.text(), draft, "Take the values on disk"));
      } else {
        versions.replaceCurrent(mine.redrawn(merged.text(), draft));
      }
      disk.know(theirs);
      sources = stamp;
      keepUnsaved();
      if (!theirs.equals(base)) {
        activity.notice("The job had changed on disk, and those changes are kept.");
      }
      if (!draft.unedited().equals(mine.draft().unedited())) {
        Optional<String> doubt = JobSources.tooMuchChange(mine.draft(), draft);
        activity.notice(
            doubt
                .map(
                    why -> "Nothing is saved yet, as " + why + " If this map is right, save again.")
                .orElse("The feed had changed, and the map now shows it."));
        if (doubt.isPresent()) {
          return new Saving(false, List.of());
        }
      }
    }
    disk.replace(version().text());
    version().draft().publish(activity);
    sources = JobSources.stamp(job);
    saved = version();
    keepUnsaved();
    return new Saving(true, List.of());
  }

  /** Joins the unsaved work with the job as it is now, or gives the conflicts as a save does. */
  List<String> restore(@Nullable Side winner) {
    if (!offering) {
      return List.of();
    }
    UnsavedWork.Found found = unsaved.read();
    JobMerge.Merged merged =
        JobMerge.of(
            found.base(),
            found.text(),
            disk.known(),
            Objects.requireNonNullElse(winner, Side.MINE));
    if (winner == null && !merged.conflicts().isEmpty()) {
      return merged.conflicts();
    }
    MapDraft now = version().draft();
    StoredLayout layout = Objects.requireNonNullElse(found.layout(), now.stored());
    MapDraft draft = joined(now, found.text(), layout, merged.text());
    setLoserAside(merged, winner, found.text(), disk.known());
    versions.add(new Version(merged.text(), draft, "Restore unsaved work", true, false));
    offering = false;
    keepUnsaved();
    return List.of();
  }

  void discard() {
    if (offering) {
      activity.notice("The unsaved work is set aside in " + unsaved.setAllAside());
      offering = false;
    }
  }

  @Override
  public void close() {
    trials.stop();
    unsaved.close();
  }

  /**
   * The map of a merged job on the editor's layout, unless the disk asks for another.
   *
   * @param source a map of the present feed
   */
  private MapDraft joined(MapDraft source, String mine, StoredLayout layout, String merged) {
    JsonNode was = JobText.values(mine);
    JsonNode is = JobText.values(merged);
    if (JobValues.same(was, is) && source.stored().equals(layout)) {
      return source;
    }
    Job job = parse(merged);
    if (Stream.of(Keys.CENTER, Keys.RINGS, Keys.GEOGRAPHY, Keys.EFFORT, Keys.PICK)
        .anyMatch(key -> !JobValues.same(was.path(key.name()), is.path(key.name())))) {
      return JobSources.reopen(job, activity);
    }
    MapDraft draft = source.following(job, layout, activity);
    return was.path("paper").equals(is.path("paper")) ? draft : draft.changed(job, true, activity);
  }

  private void setLoserAside(
      JobMerge.Merged merged, @Nullable Side winner, String mine, String theirs) {
    if (!merged.conflicts().isEmpty()) {
      Path file = unsaved.setAside(winner == Side.DISK ? mine : theirs);
      activity.notice("The other version of the job is kept as " + file + ".");
    }
  }

  private Redraft redraft(JobChange change) {
    Proposal chosen = null;
    if (change.layout() == JobChange.Origin.ALTERNATIVE) {
      int number = change.alternative();
      if (number < 0
          || number >= alternatives.size()
          || !version().draft().network().equals(alternativesOf)) {
        throw Failure.usage("those alternatives are of another network. Look for them again.");
      }
      chosen = alternatives.get(number);
    }
    return Redraft.of(disk.file(), version(), change, versions.forebears(), chosen);
  }

  private void keepUnsaved() {
    if (!isSaved()) {
      unsaved.keep(disk.known(), version().text(), version().draft().stored());
    } else if (!offering) {
      unsaved.discard();
    }
  }

  private Job parse(String text) {
    return JobFile.parse(disk.file(), text);
  }
}
