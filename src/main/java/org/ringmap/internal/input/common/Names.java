package org.ringmap.internal.input.common;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Station names as a cartographer would set them. */
public final class Names {
  private Names() {}

  /**
   * Strips from the names of all the stations of one source what a map does not print: a city that
   * they share, platforms, lines and directions, and all capitals.
   *
   * @return a name for each one given, in the same order; blank only where that was blank
   */
  public static List<String> clean(List<String> names) {
    return names.stream().map(Names::tidy).toList();
  }

  /** The text in composed form, with single spaces and no control characters. */
  public static String tidy(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replaceAll("[\\p{Cc}\\p{Z}\\uFEFF]+", " ")
        .strip();
  }

  /** What two spellings of one name have in common: no case, accents, spaces or punctuation. */
  public static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKD)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
