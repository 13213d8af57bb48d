package org.ringmap.internal.run.job;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.read.edits.Edits;
import org.ringmap.internal.run.fetch.Downloads;
import org.ringmap.internal.run.fetch.Fetcher;
import org.ringmap.internal.support.diagnostics.Progress;
import org.ringmap.internal.support.text.Encoding;

/**
 * All that is asked for one map.
 *
 * @param inputs at least one
 * @param file the job's file, or null for a map that is drawn just once. Only a job with a file
 *     starts from its last layout.
 * @param warnings about the file itself
 */
public record Job(
    List<Input> inputs,
    Settings settings,
    Edits edits,
    List<JobEdition> editions,
    @Nullable Path file,
    List<String> warnings) {
  private static final int LONGEST_DEFAULT_NAME = 60;

  public Job {
    inputs = List.copyOf(inputs);
    editions = List.copyOf(editions);
    warnings = List.copyOf(warnings);
  }

  public static Job once(List<Input> inputs, Settings settings) {
    return new Job(inputs, settings, Edits.NONE, List.of(), null, List.of());
  }

  public Job overriddenBy(Settings others) {
    List<JobEdition> alike =
        editions.stream()
            .map(
                each ->
                    new JobEdition(
                        each.name(),
                        each.settings().overriddenBy(others.only(JobEdition::takes)),
                        each.edits()))
            .toList();
    return new Job(inputs, settings.overriddenBy(others), edits, alike, file, warnings);
  }

  public Job withEdits(Edits others) {
    return new Job(inputs, settings, others, editions, file, warnings);
  }

  /** For a map that is cut from a finished layout. */
  public Job withoutLayoutKeys() {
    Settings kept = settings.only(key -> key.group() != Key.Group.LAYOUT);
    return new Job(inputs, kept, edits.withoutWishes(), editions, file, warnings);
  }

  /** One of its editions as a job of its own, to be cut from a finished layout. */
  public Job of(JobEdition edition) {
    Settings own =
        settings
            .only(JobEdition::inherits)
            .overriddenBy(edition.settings())
            .with(Keys.NAME, name() + "-" + edition.name());
    return new Job(
        inputs, own, edits.and(edition.edits()).withoutWishes(), editions, file, List.of());
  }

  /** The settings of a run. A standing job keeps the code pages that its last report names. */
  public Settings runSettings() {
    return file == null
        ? settings
        : settings.withEarlier(Encoding.reportedIn(output().resolve(name() + ".report.json")));
  }

  /** For one run, which closes them. */
  public Downloads downloads(Progress progress) {
    return new Downloads(new Fetcher(settings.isOn(Keys.OFFLINE)), progress);
  }

  /** The inputs on this machine, after any downloads. */
  public List<Path> obtainInputs(Downloads downloads) {
    return inputs.stream().map(each -> each.obtain(downloads)).toList();
  }

  /** Gives the inputs to a reader, and keeps the downloads among them if it succeeds. */
  public <T> T readInputs(Progress progress, Function<List<Path>, T> reader) {
    try (Downloads downloads = downloads(progress)) {
      List<Path> files = obtainInputs(downloads);
      return downloads.read(() -> reader.apply(files));
    }
  }

  public String name() {
    String source = file == null ? inputs.get(0).shortName() : String.valueOf(file.getFileName());
    String stem =
        source.replaceFirst("\\.[^.]*$", "").replaceAll("[^\\p{L}\\p{M}\\p{N}_]+", " ").strip();
    stem = stem.substring(0, Math.min(stem.length(), LONGEST_DEFAULT_NAME)).replace(' ', '-');
    return settings.get(Keys.NAME, stem.isEmpty() ? "map" : stem);
  }

  public Path output() {
    return settings.get(Keys.OUTPUT, Path.of("output"));
  }
}
