package org.ringmap.internal.support.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.tika.detect.AutoDetectReader;
import org.apache.tika.exception.TikaException;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that are text, and their character set. All decoding is done here.
 *
 * @param bytes opens them anew at each call
 */
public record TextBytes(IOSupplier<InputStream> bytes, Charset charset) {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /**
   * Text with a byte-order mark or in UTF-8 is that. Other text is in the code page, or as Tika
   * finds it if that is null.
   */
  public static TextBytes of(IOSupplier<InputStream> bytes, @Nullable Charset codePage)
      throws IOException {
    try (BOMInputStream in = unmarked(bytes)) {
      if (in.hasBOM()) {
        return new TextBytes(bytes, Charset.forName(in.getBOMCharsetName()));
      }
      // UTF-16 of plain letters is valid UTF-8 too, with a zero beside each.
      Reader strict = new InputStreamReader(in, UTF_8.newDecoder());
      int first = strict.read();
      if (first == 0 || strict.read() == 0) {
        return new TextBytes(bytes, Tika.charset(bytes));
      }
      strict.transferTo(Writer.nullWriter());
      return new TextBytes(bytes, UTF_8);
    } catch (CharacterCodingException notUtf8) {
      Charset found = Tika.charset(bytes);
      boolean wide = found.name().matches("UTF-(16|32).*");
      // Tika takes text with very few letters beyond ASCII for damaged UTF-8.
      Charset likely = found.equals(UTF_8) ? WESTERN : found;
      return new TextBytes(bytes, codePage == null || wide ? likely : codePage);
    }
  }

  /** A file that is written by hand, such as a job: in Unicode, or else in Windows-1252. */
  public static TextBytes of(Path file) throws IOException {
    return of(() -> Files.newInputStream(file), WESTERN);
  }

  /** The text of a file's first bytes, to tell its kind by. Only its ASCII is to be trusted. */
  public static String start(Path file, int count) throws IOException {
    try (BOMInputStream in = unmarked(() -> Files.newInputStream(file))) {
      String mark = in.getBOMCharsetName();
      Charset charset = mark == null ? UTF_8 : Charset.forName(mark);
      return new String(in.readNBytes(count), charset).replace("\0", "");
    }
  }

  public boolean isUnicode() {
    return charset.name().startsWith("UTF-");
  }

  public Reader open() throws IOException {
    return new InputStreamReader(unmarked(bytes), charset);
  }

  public String read() throws IOException {
    try (Reader reader = open()) {
      return IOUtils.toString(reader);
    }
  }

  private static BOMInputStream unmarked(IOSupplier<InputStream> bytes) throws IOException {
    return BOMInputStream.builder()
        .setInputStream(bytes.get())
        .setByteOrderMarks(
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE,
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE)
        .get();
  }

  /** A class apart, so that Tika is loaded only for text that needs it. */
  private static final class Tika {
    static Charset charset(IOSupplier<InputStream> bytes) throws IOException {
      try (InputStream in = bytes.get();
          AutoDetectReader reader = new AutoDetectReader(in)) {
        return reader.getCharset();
      } catch (TikaException e) {
        throw new IOException("it is not text", e);
      }
    }
  }
}
