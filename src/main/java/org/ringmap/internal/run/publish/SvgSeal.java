package org.ringmap.internal.run.publish;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A comment in an SVG that holds the digest of the rest. It tells a file as it was written from one
 * that someone has edited, wherever the file has been copied or checked out since.
 */
public final class SvgSeal {
  private static final Pattern COMMENT = Pattern.compile("<!-- Ringmap ([0-9a-f]{64}) -->\n?");
  private static final Pattern DECLARATION = Pattern.compile("<\\?xml[^>]*>\n?");

  private SvgSeal() {}

  static byte[] put(byte[] svg) {
    String text = text(svg);
    Matcher declaration = DECLARATION.matcher(text);
    int at = declaration.lookingAt() ? declaration.end() : 0;
    String comment = "<!-- Ringmap " + Digest.sha256(text) + " -->\n";
    return (text.substring(0, at) + comment + text.substring(at)).getBytes(ISO_8859_1);
  }

  /** The digest that an SVG will be sealed with. */
  public static String of(byte[] svg) {
    return Digest.sha256(text(svg));
  }

  /** The digest in a file's seal, whether or not it has been edited since; or empty. */
  public static String in(byte[] svg) {
    Matcher seal = COMMENT.matcher(text(svg));
    return seal.find() ? seal.group(1) : "";
  }

  public static String without(String svg) {
    return COMMENT.matcher(svg.replace("\r\n", "\n")).replaceFirst("");
  }

  public static boolean isIntact(byte[] svg) {
    String text = text(svg);
    Matcher seal = COMMENT.matcher(text);
    return seal.find()
        && seal.group(1)
            .equals(Digest.sha256(text.substring(0, seal.start()) + text.substring(seal.end())));
  }

  /** One character for each byte. Git on Windows changes line ends, and that is no edit. */
  private static String text(byte[] svg) {
    return new String(svg, ISO_8859_1).replace("\r\n", "\n");
  }
}
