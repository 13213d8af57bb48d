package org.ringmap.internal.run.publish;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Interruption;

/**
 * The files of one map in an output folder, locked against other runs while this is open.
 *
 * <p>An edition is first written whole into {@code .ringmap/NAME/staged}. Renaming its manifest to
 * {@code next} commits it. Its files are then renamed into place, and {@code next} to {@code
 * manifest}. Opening finishes an edition that was committed, and discards one that was not.
 */
public final class OutputFolder implements AutoCloseable {
  private final Path folder;
  private final String mapName;
  private final Path own;
  private final Path staged;
  private final Path next;
  private final Path current;
  private final Consumer<String> notices;
  private final Disk disk;
  private final List<Path> spared = new ArrayList<>();
  private @Nullable FolderLock lock;

  /**
   * Opens the folder, waiting for any other run that is making a map of this name in it. Where no
   * such map has been, nothing is made or locked before there is one, so a failure leaves no trace.
   */
  public static OutputFolder open(Path folder, String name, Consumer<String> notices) {
    return open(folder, name, notices, new Disk());
  }

  static OutputFolder open(Path folder, String name, Consumer<String> notices, Disk disk) {
    OutputFolder opened = new OutputFolder(folder, name, notices, disk);
    try {
      if (Files.exists(opened.own)) {
        opened.claim();
      }
      return opened;
    } catch (IOException e) {
      opened.close();
      throw unwritable(folder, e);
    }
  }

  private OutputFolder(Path folder, String name, Consumer<String> notices, Disk disk) {
    this.folder = folder;
    mapName = name;
    this.notices = notices;
    this.disk = disk;
    own = folder.resolve(".ringmap").resolve(name);
    staged = own.resolve("staged");
    next = own.resolve("next");
    current = own.resolve("manifest");
  }

  /** The notes of the last edition; none if there was none. */
  public Map<String, String> notes() {
    try {
      return Manifest.read(current).notes();
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  /** Whether all files of the last edition are as they were written, hand-edited SVGs aside. */
  public boolean isComplete() {
    try {
      Manifest manifest = Manifest.read(current);
      for (Map.Entry<String, String> entry : manifest.digests().entrySet()) {
        Path file = folder.resolve(entry.getKey());
        if (isUsers(file)) {
          // If it was edited before this edition, it is an older map, and this one lies beside it.
          file = folder.resolve(manifest.beside().getOrDefault(entry.getKey(), entry.getKey()));
        }
        if (!holds(file, entry.getValue()) && !isHandEdited(file)) {
          return false;
        }
      }
      return true;
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  /** Where the files of the last edition are. */
  public List<Path> files() {
    try {
      List<Path> files = new ArrayList<>();
      for (Map.Entry<String, String> entry : Manifest.read(current).digests().entrySet()) {
        Path file = folder.resolve(entry.getKey());
        Path beside = holds(file, entry.getValue()) ? file : destination(entry.getKey());
        files.add(Files.exists(beside) ? beside : file);
      }
      return files;
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  /** Replaces the notes, and touches no file of the map. */
  public void amend(Map<String, String> notes) {
    try {
      claim();
      Files.createDirectories(staged);
      Manifest last = Manifest.read(current);
      commit(new Manifest(last.digests(), last.beside(), new TreeMap<>(notes)));
      install();
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  /** Publishes an edition. A file whose content is as it was is not touched. */
  public void publish(Edition edition) {
    try {
      claim();
      Manifest manifest =
          new Manifest(new TreeMap<>(), new TreeMap<>(), new TreeMap<>(edition.notes()));
      stage(edition, manifest);
      install();
      noteOutdatedPictures(edition);
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  @Override
  public void close() {
    try {
      if (lock != null) {
        lock.close();
      }
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  /** Takes the lock, and clears up after whoever last had it. */
  private void claim() throws IOException {
    if (lock != null) {
      return;
    }
    Files.createDirectories(own);
    lock =
        FolderLock.acquire(
            own, () -> notices.accept("Waiting for another run that is drawing " + mapName + "."));
    if (Files.exists(next)) {
      notices.accept("Completing the files of a run that was interrupted.");
      install();
    }
    discardStaged();
  }

  private void stage(Edition edition, Manifest manifest) throws IOException {
    try {
      Files.createDirectories(staged);
      for (Map.Entry<String, byte[]> file : edition.files().entrySet()) {
        if (Drafts.isOne(file.getKey())) {
          Drafts.keep(own, file.getKey(), file.getValue(), disk);
          continue;
        }
        byte[] content = isSvg(file.getKey()) ? SvgSeal.put(file.getValue()) : file.getValue();
        manifest.digests().put(file.getKey(), Digest.of(content));
        Path target = destination(file.getKey());
        if (!target.equals(folder.resolve(file.getKey()))) {
          manifest.beside().put(file.getKey(), String.valueOf(target.getFileName()));
        }
        disk.write(staged.resolve(file.getKey()), content);
      }
      commit(manifest);
    } catch (IOException e) {
      // On a full disk, give the room back at once.
      discardStaged();
      throw e;
    }
  }

  private void commit(Manifest manifest) throws IOException {
    Path draft = staged.resolve(".manifest");
    disk.write(draft, manifest.toBytes());
    disk.move(draft, next);
  }

  /** Can be cut short and run again at any point. */
  private void install() throws IOException {
    Manifest manifest = Manifest.read(next);
    for (Map.Entry<String, String> entry : manifest.digests().entrySet()) {
      Path source = staged.resolve(entry.getKey());
      Path target = destination(entry.getKey());
      if (Files.exists(source) && !holds(target, entry.getValue())) {
        disk.move(source, target);
        if (!target.equals(folder.resolve(entry.getKey()))) {
          notices.accept(
              "%s has been edited by hand, and is kept. The new map is %s."
                  .formatted(folder.resolve(entry.getKey()), target));
        }
      }
    }
    removeOutdatedReview(manifest);
    disk.move(next, current);
    discardStaged();
  }

  /** A review of changes that is left from an older edition would be taken for this one's. */
  private void removeOutdatedReview(Manifest edition) throws IOException {
    for (Map.Entry<String, String> entry : Manifest.read(current).digests().entrySet()) {
      Path file = folder.resolve(entry.getKey());
      if (entry.getKey().startsWith(mapName)
          && entry.getKey().indexOf(".changes.", mapName.length()) >= 0
          && !edition.digests().containsKey(entry.getKey())
          && holds(file, entry.getValue())) {
        Files.delete(file);
      }
    }
  }

  /** A picture in a format that is no longer asked for is kept, but someone might print it. */
  private void noteOutdatedPictures(Edition edition) {
    for (String name : List.of(mapName + ".svg", mapName + ".pdf", mapName + ".png")) {
      if (!edition.files().containsKey(name) && Files.exists(folder.resolve(name))) {
        notices.accept(
            folder.resolve(name)
                + " is left from an earlier map, since its format was not asked for.");
      }
    }
  }

  /** The file of that name or, past the user's own, the first of those beside it. */
  private Path destination(String name) throws IOException {
    Path target = folder.resolve(name);
    for (int attempt = 1; isUsers(target); attempt++) {
      target = beside(folder.resolve(name), attempt);
    }
    return target;
  }

  /** NAME.new.svg, NAME.new-2.svg and so on. */
  private static Path beside(Path svg, int attempt) {
    String stem = String.valueOf(svg.getFileName()).replaceFirst("\\.svg$", "");
    return svg.resolveSibling(stem + (attempt == 1 ? ".new" : ".new-" + attempt) + ".svg");
  }

  /** Of a map's SVG and those beside it, the last that has been edited by hand. */
  public static Optional<Path> editedInPlace(Path svg) {
    try {
      Path edited = null;
      Path file = svg;
      for (int attempt = 1; isHandEdited(file); attempt++) {
        edited = file;
        file = beside(svg, attempt);
      }
      return Optional.ofNullable(edited);
    } catch (IOException e) {
      throw unwritable(svg.resolveSibling("."), e);
    }
  }

  /** Never writes to this file, even if it is a map just as it was published. */
  public void spare(Path file) {
    spared.add(file);
  }

  private boolean isUsers(Path file) throws IOException {
    for (Path own : spared) {
      if (Files.exists(file) && Files.exists(own) && Files.isSameFile(file, own)) {
        return true;
      }
    }
    return isHandEdited(file);
  }

  private void discardStaged() throws IOException {
    if (Files.isDirectory(staged)) {
      try (Stream<Path> files = Files.list(staged)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(staged);
    }
  }

  private static boolean isHandEdited(Path file) throws IOException {
    return isSvg(file.toString())
        && Files.isRegularFile(file)
        && Files.size(file) > 0
        && !SvgSeal.isIntact(Files.readAllBytes(file));
  }

  private static boolean isSvg(String name) {
    return name.endsWith(".svg");
  }

  private static boolean holds(Path file, String digest) throws IOException {
    return Files.isRegularFile(file) && Digest.of(file).equals(digest);
  }

  private static Failure unwritable(Path folder, IOException cause) {
    Interruption.check();
    if (cause instanceof FileAlreadyExistsException
        || String.valueOf(cause.getMessage()).endsWith("Not a directory")) {
      return new Failure(
          Failure.Kind.USAGE,
          folder + " cannot be the output folder: a file is in the way. Choose another.",
          cause);
    }
    String reason =
        cause instanceof AccessDeniedException
            ? "permission is denied for " + cause.getMessage()
            : cause.getMessage();
    return new Failure(
        Failure.Kind.INTERNAL,
        ("cannot write to %s: %s. No file there is damaged. Free some room or mend the"
                + " permissions, and run again.")
            .formatted(folder, reason),
        cause);
  }
}
