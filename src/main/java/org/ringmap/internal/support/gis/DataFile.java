package org.ringmap.internal.support.gis;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.text.Encoding;
import org.ringmap.internal.support.text.TextBytes;

/**
 * A file on disk or in a zip.
 *
 * @param title what a message calls it
 * @param name its path within its zip or folder, with slashes
 * @param opener opens it anew at each call
 */
public record DataFile(String title, String name, long size, IOSupplier<InputStream> opener) {

  public static DataFile of(Path file) throws IOException {
    return new DataFile(
        file.toString(),
        String.valueOf(file.getFileName()),
        Files.size(file),
        () -> Files.newInputStream(file));
  }

  public InputStream open() throws IOException {
    return new BufferedInputStream(opener.get(), 1 << 16);
  }

  /** At most so many of its first bytes, each as a character. */
  public String head(int count) throws IOException {
    try (InputStream in = open()) {
      return new String(in.readNBytes(count), StandardCharsets.ISO_8859_1);
    }
  }

  /**
   * The text of all or some of its bytes, with a warning if the code page had to be detected.
   *
   * @param declared the code page that the file names, which the user's overrules
   */
  public TextBytes text(
      IOSupplier<InputStream> bytes,
      @Nullable Charset declared,
      Encoding encoding,
      Findings findings)
      throws IOException {
    if (declared != null && encoding.stated() == null) {
      return TextBytes.of(bytes, declared);
    }
    TextBytes text = TextBytes.of(bytes, encoding.codePageOf(title.replaceFirst(".*[/\\\\]", "")));
    encoding.report(title, text, findings);
    return text;
  }

  /** Its name without the ending. */
  public String stem() {
    return name.replaceFirst("\\.[^./]*$", "");
  }

  /** In lower case and without the dot. */
  public String ending() {
    return name.substring(Math.min(name.length(), stem().length() + 1)).toLowerCase(Locale.ROOT);
  }

  byte[] bytes() throws IOException {
    try (InputStream in = open()) {
      return in.readAllBytes();
    }
  }

  public void requireAtMost(int megabytes, String format) {
    if (size > (long) megabytes << 20) {
      throw Failure.badInput(
          "%s is over the limit of %s MB for %s. Export only the features that the map needs."
              .formatted(title, megabytes, format));
    }
  }

  /** The error for a file that breaks off or makes no sense. */
  public Failure damaged(String sign, @Nullable Throwable cause) {
    return damaged(title, sign, cause);
  }

  private static Failure damaged(String title, String sign, @Nullable Throwable cause) {
    return new Failure(
        Failure.Kind.BAD_INPUT,
        title + " is cut short or damaged: " + sign + ". Export or download it again.",
        cause);
  }

  public Failure unreadable(IOException cause) {
    return unreadable(title, cause);
  }

  public static Failure unreadable(String title, IOException cause) {
    return cause instanceof AccessDeniedException
        ? Failure.badInput(title + ": permission to read it is denied.", cause)
        : damaged(
            title,
            cause instanceof EOFException ? "it ends too early" : "" + cause.getMessage(),
            cause);
  }
}
