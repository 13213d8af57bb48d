package org.ringmap.internal.export.artwork;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.export.artwork.svg.Drawn;

/** What Ringmap's ids say, and what drawing programs make of them. */
final class ObjectIds {
  /** An object of a station: its kind, and the station's key. */
  static final Pattern OF_STATION =
      Pattern.compile("(station|label|name|second|symbols|halo|badge)-(?!names$)(.+)");

  static final Pattern OF_LINE = Pattern.compile("(line|legend)-(.+)");

  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{2,4})_");
  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{M}\\p{Nd}]+");
  private static final Pattern SUFFIX = Pattern.compile("-(\\d+|copy(-\\d+)?)$");
  private static final Pattern GLUED_DIGIT = Pattern.compile("(?<=[^-])\\d$");

  private ObjectIds() {}

  /** The key of the station that an object of Ringmap's belongs to, if any. */
  static @Nullable String station(Drawn node) {
    Drawn parent = node.parent();
    Matcher id = OF_STATION.matcher(node.id());
    return id.matches() ? id.group(2) : parent == null ? null : station(parent);
  }

  /** The nearest that has an id, of an object of Ringmap's and those round it. */
  static Drawn owner(Drawn node) {
    Drawn parent = node.parent();
    return parent == null || !node.id().isEmpty() ? node : owner(parent);
  }

  /** The ids that an object in a user's file may have had, the least altered first. */
  static List<String> guesses(Drawn node) {
    List<String> guesses = new ArrayList<>();
    for (String name : List.of(node.id(), node.element().getAttribute("data-name"))) {
      if (!name.isEmpty()) {
        String plain = plain(name);
        guesses.add(plain);
        guesses.add(SUFFIX.matcher(plain).replaceFirst(""));
        guesses.add(GLUED_DIGIT.matcher(plain).replaceFirst(""));
      }
    }
    return guesses.stream().distinct().toList();
  }

  /** Illustrator writes a character as {@code _x2D_}, and Figma each byte as a character. */
  static String unescaped(String id) {
    String text =
        ESCAPE
            .matcher(id)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
    String decoded = new String(text.getBytes(ISO_8859_1), UTF_8);
    return text.chars().allMatch(c -> c < 256) && !decoded.contains("\uFFFD") ? decoded : text;
  }

  /** In lower case, with single hyphens between its words. */
  static String plain(String id) {
    String text = Normalizer.normalize(unescaped(id), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    return SEPARATORS.matcher(text).replaceAll(" ").strip().replace(' ', '-');
  }

  /** Whether an object in a user's file is called as Ringmap calls its own. */
  static boolean soundsOurs(Drawn node) {
    return guesses(node).stream()
        .anyMatch(id -> OF_STATION.matcher(id).matches() || OF_LINE.matcher(id).matches());
  }
}
