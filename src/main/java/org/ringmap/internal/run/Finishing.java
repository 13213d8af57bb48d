package org.ringmap.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.Composition;
import org.ringmap.internal.draw.space.KeepClear;
import org.ringmap.internal.export.artwork.Artwork;
import org.ringmap.internal.export.artwork.FinishedFile;
import org.ringmap.internal.export.artwork.Origin;
import org.ringmap.internal.export.files.LayoutFile;
import org.ringmap.internal.export.files.StoredLayout;
import org.ringmap.internal.export.render.Picture;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.scene.Scene;
import org.ringmap.internal.run.job.Job;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.run.publish.Digest;
import org.ringmap.internal.run.publish.OutputFolder;
import org.ringmap.internal.run.publish.SvgSeal;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.svg.SvgReader;
import org.ringmap.internal.support.threads.Aside;
import org.ringmap.internal.support.type.Typeface;

/**
 * The finishing work that a job's map carries: the artwork that the job names, or else the map's
 * SVG if that has been edited in place. The file is compared only when a map is drawn.
 */
final class Finishing {
  static final Finishing NONE = new Finishing(null, new byte[0], Typeface.STANDARD);

  /** The code of the warning that an SVG which was edited in place is no longer the map. */
  static final String OUT_OF_DATE = "svg-out-of-date";

  /** The file, and the job that it was found for. */
  private record Source(Job job, Path file, boolean named) {}

  private final @Nullable Source source;
  private final byte[] bytes;
  private final String digest;
  private final Typeface typeface;
  private @Nullable FinishedFile file;
  private @Nullable Artwork artwork;
  private boolean searched;
  private boolean redrawn;

  /** Why an SVG that was edited in place cannot be carried over, or empty. */
  private String unusable = "";

  private Finishing(@Nullable Source source, byte[] bytes, Typeface typeface) {
    this.source = source;
    this.bytes = bytes;
    this.typeface = typeface;
    digest = Digest.of(bytes);
  }

  static Finishing of(Job job, Typeface typeface) {
    Path named = job.settings().get(Keys.ARTWORK);
    Path path = named != null ? named : editedInPlace(job).orElse(null);
    return path == null
        ? NONE
        : new Finishing(new Source(job, path, named != null), read(path), typeface);
  }

  /** The earlier one if it is of the same file, so that the editor compares that only once. */
  Finishing orAsBefore(Finishing earlier) {
    return identity().equals(earlier.identity()) ? earlier : this;
  }

  private static Optional<Path> editedInPlace(Job job) {
    return OutputFolder.editedInPlace(job.output().resolve(job.name() + ".svg"));
  }

  private List<Object> identity() {
    return source == null
        ? List.of()
        : List.of(
            source.job().output(),
            source.job().name(),
            source.file(),
            source.named(),
            digest,
            typeface.firstFamily(false));
  }

  private static byte[] read(Path path) {
    try {
      if (Files.size(path) > SvgReader.MOST_BYTES) {
        throw Failure.badInput(
            "%s is over %s MB. Embed its images at a lower resolution."
                .formatted(path, SvgReader.MOST_BYTES >> 20));
      }
      return Files.readAllBytes(path);
    } catch (NoSuchFileException e) {
      throw Failure.badInput(
          path + " does not exist. Name a finished copy of the map's SVG as the artwork.", e);
    } catch (IOException e) {
      throw Failure.badInput(path + " cannot be read as artwork: " + e.getMessage(), e);
    }
  }

  /** What tells whether the work on a job's maps has changed. Empty if there is none. */
  static String state(Job job) {
    return String.join(
        " ",
        Stream.concat(Stream.of(job), job.editions().stream().map(job::of))
            .flatMap(
                map ->
                    Stream.concat(
                        Stream.ofNullable(map.settings().get(Keys.ARTWORK)),
                        editedInPlace(map).stream()))
            .map(path -> Digest.of(read(path)))
            .toList());
  }

  /** The files that a job and its editions name as artwork. */
  static List<Path> named(Job job) {
    return Stream.concat(Stream.of(job), job.editions().stream().map(job::of))
        .flatMap(map -> Stream.ofNullable(map.settings().get(Keys.ARTWORK)))
        .toList();
  }

  /**
   * What the next map should leave free.
   *
   * @param redraw draws an earlier layout again, for an origin that was not kept
   */
  synchronized KeepClear room(Function<StoredLayout, Scene> redraw) {
    compare();
    if (source != null && file != null && !redrawn && (artwork == null || !artwork.isSettled())) {
      earlierLayout(source.job())
          .ifPresent(stored -> consider(Origins.drawn(redraw.apply(stored), stored.network())));
    }
    redrawn = true;
    return artwork == null ? KeepClear.NOTHING : artwork.room();
  }

  /** Compares the file on a spare thread. Any failure comes again when the result is needed. */
  void begin() {
    if (source != null) {
      var unused = Aside.begin(this::compare);
    }
  }

  private synchronized boolean compare() {
    if (source != null && !searched) {
      search(source);
      searched = true;
    }
    return searched;
  }

  private void search(Source from) {
    String seal = SvgSeal.in(bytes);
    try {
      file = new FinishedFile(bytes, from.file().toString(), digest, seal, typeface);
    } catch (Failure damaged) {
      // Any file may have had the map's name. One that began as the map must not lose its work.
      if (from.named() || !seal.isEmpty() || Files.exists(inUse(from.job()))) {
        throw damaged;
      }
      unusable = "it is damaged or no SVG";
      return;
    }
    artwork = file.beside(Origins.candidates(from.job(), from.file())).orElse(null);
  }

  private static Path inUse(Job job) {
    return job.output().resolve(job.name() + Origins.IN_USE);
  }

  private static Optional<StoredLayout> earlierLayout(Job job) {
    Path previous = job.settings().get(Keys.PREVIOUS);
    return previous != null
        ? Optional.of(LayoutFile.read(previous))
        : Optional.ofNullable(History.published(job, message -> {}));
  }

  private void consider(Origin origin) {
    Artwork other = file == null ? null : file.beside(origin).orElse(null);
    artwork =
        artwork == null || other == null
            ? (other == null ? artwork : other)
            : artwork.orLikelier(other);
  }

  /**
   * Where no earlier map is known, the new one stands in for the origin.
   *
   * @return whether that has shown objects which the new map was drawn without regard to
   */
  synchronized boolean startsFrom(Composition map, Network network) {
    if (file == null || artwork != null) {
      return false;
    }
    consider(Origins.drawn(map.scene(), network));
    return artwork != null && !artwork.room().boxes().isEmpty();
  }

  /** The map's pages, with the work on them if there is any. {@link #room} must come first. */
  synchronized List<Picture> onto(Composition map, Network network, Findings findings) {
    if (source == null) {
      return Picture.pages(map.scene());
    }
    startsFrom(map, network);
    Optional<List<Picture>> finished =
        artwork == null ? Optional.empty() : artwork.onto(map, network, findings);
    if (finished.isEmpty() && source.named()) {
      throw FinishedFile.ofAnotherMap(source.file().toString());
    }
    Optional<Path> edited = editedInPlace(source.job());
    if (edited.isPresent()) {
      warnOf(edited.get(), source, finished.isPresent(), map, network, findings);
    }
    return finished.orElseGet(() -> Picture.pages(map.scene()));
  }

  private void warnOf(
      Path edited,
      Source from,
      boolean carried,
      Composition map,
      Network network,
      Findings findings) {
    String state;
    if (!edited.toAbsolutePath().normalize().equals(from.file().toAbsolutePath().normalize())) {
      state = "Its changes are not carried over, since the job names other artwork.";
    } else if (!carried || artwork == null) {
      state =
          "Its changes cannot be carried over: "
              + (unusable.isEmpty() ? "it is not a copy of this map" : unusable)
              + ".";
    } else if (!artwork.origin().svg().equals(Origins.drawn(map.scene(), network).svg())) {
      state = "Its changes are carried into the new map beside it.";
    } else {
      return;
    }
    findings.warn(
        OUT_OF_DATE, edited.getFileName() + " was edited by hand, and is out of date. " + state);
  }

  /** The origin to keep for as long as the work is carried; empty if none is. */
  synchronized Optional<Origin> origin() {
    return artwork == null ? Optional.empty() : Optional.of(artwork.origin());
  }
}
