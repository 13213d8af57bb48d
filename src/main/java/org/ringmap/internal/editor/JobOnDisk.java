package org.ringmap.internal.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.text.TextBytes;

/** A job's file, which is replaced only while it holds what the editor last saw in it. */
final class JobOnDisk {
  private final Path file;
  private String known;

  JobOnDisk(Path file) {
    this.file = file;
    known = content();
  }

  Path file() {
    return file;
  }

  /** The text that the editor's work started from. */
  String known() {
    return known;
  }

  /** From now on, the editor's work counts as having started from this text. */
  void know(String text) {
    known = text;
  }

  /** A file that is gone counts as unchanged, and is written again. */
  String read() {
    return Files.exists(file) ? content() : known;
  }

  private String content() {
    try {
      return TextBytes.of(file).read();
    } catch (IOException e) {
      throw new Failure(Failure.Kind.USAGE, file + " cannot be read: " + e.getMessage(), e);
    }
  }

  /** Writes the text, unless the file has changed since it was last known. */
  void replace(String text) {
    boolean there = Files.exists(file);
    String now = there ? content() : "";
    if (there && !now.equals(known) && !now.equals(text)) {
      throw Failure.usage(file + " has changed again just now. Save once more.");
    }
    try {
      if (!now.equals(text)) {
        writeWhole(there ? file.toRealPath() : file, text.getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new Failure(
          Failure.Kind.USAGE, "cannot write " + file + ", which stays as it was: " + e, e);
    }
    known = text;
  }

  /** A kill at any moment leaves the old content or the new. The permissions stay. */
  static void writeWhole(Path target, byte[] content) throws IOException {
    Path draft = target.resolveSibling("." + target.getFileName() + ".writing");
    try {
      Files.deleteIfExists(draft);
      if (Files.exists(target)) {
        Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
      }
      Files.write(
          draft,
          content,
          StandardOpenOption.CREATE,
          StandardOpenOption.TRUNCATE_EXISTING,
          StandardOpenOption.WRITE,
          StandardOpenOption.SYNC);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
