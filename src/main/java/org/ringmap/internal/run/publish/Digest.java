package org.ringmap.internal.run.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import org.ringmap.internal.support.diagnostics.Interruption;

/**
 * Tells whether a content has changed, by its length and two checksums. They guard against chance
 * and not against forgery; SHA-256 would take a second for each 100 MB of an unchanged feed.
 */
public final class Digest {
  private final CRC32 crc = new CRC32();
  private final Adler32 adler = new Adler32();
  private long length;

  private Digest() {}

  public static String of(byte[] bytes) {
    Digest digest = new Digest();
    digest.add(bytes, bytes.length);
    return digest.inHex();
  }

  public static String of(String text) {
    return of(text.getBytes(UTF_8));
  }

  public static String of(Path file) throws IOException {
    return of(file, 0);
  }

  /** Of all but the first so many bytes. */
  public static String of(Path file, int skipped) throws IOException {
    Digest digest = new Digest();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(skipped);
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        Interruption.check();
        digest.add(buffer, count);
      }
    }
    return digest.inHex();
  }

  /** For the few digests that must give nothing away, or that are kept outside the manifest. */
  public static String sha256(String text) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return HexFormat.of().formatHex(digest.digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  private void add(byte[] bytes, int count) {
    crc.update(bytes, 0, count);
    adler.update(bytes, 0, count);
    length += count;
  }

  private String inHex() {
    long sums = (crc.getValue() << 32) | adler.getValue();
    return HexFormat.of().toHexDigits(sums) + Long.toHexString(length);
  }
}
