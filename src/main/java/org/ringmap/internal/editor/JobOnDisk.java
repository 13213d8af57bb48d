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
    known = read();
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

  String read() {
    try {
      return TextBytes.of(file).read();
    } catch (IOException e) {
      throw new Failure(Failure.Kind.USAGE, file + " cannot be read: " + e.getMessage(), e);
    }
  }

  /**
   * Writes the text, unless someone else has changed the file. A file that is gone is written
   * again.
   */
  boolean replace(String text) {
    boolean there = Files.exists(file);
    String now = there ? read() : "";
    if (there && !now.equals(known) && !now.equals(text)) {
      return false;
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
    return true;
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
