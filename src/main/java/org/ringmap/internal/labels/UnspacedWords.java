package org.ringmap.internal.labels;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Finds where the words of a Chinese, Japanese, Thai, Lao, Khmer or Burmese name meet, with ICU's
 * dictionary.
 */
final class UnspacedWords {

  private static final Pattern UNSPACED =
      Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}ー]{4,}");

  /** These spell with letters, and a word of one or two is a syllable that the dictionary lacks. */
  private static final Pattern SPELT =
      Pattern.compile("[\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}]{6,}");

  private static final int SHORTEST_SPELT_WORD = 3;

  /** Small, great, new, old and "number", which belong to the word after them. */
  private static final Set<String> PREFIXES = Set.of("小", "大", "新", "老", "旧", "舊", "第");

  /** The costs of a break between two words, and of one after a character that stands alone. */
  private static final double BETWEEN_WORDS = 0.7;

  private static final double AFTER_CHARACTER = 1.1;

  /** A run of this many characters is broken even if the dictionary knows no word in it. */
  private static final int LONGEST_UNBROKEN = 8;

  private static final double LAST_RESORT = 2;

  private UnspacedWords() {}

  /**
   * The cost of a break before each index at which a word begins. A character that stands alone is
   * most often an ending, such as 站 or 路, and begins no row.
   */
  static Map<Integer, Double> breaks(String name) {
    Map<Integer, Double> breaks = new HashMap<>();
    for (MatchResult run : SPELT.matcher(name).results().toList()) {
      BreakIterator words = BreakIterator.getWordInstance(ULocale.ROOT);
      words.setText(run.group());
      for (int last = 0, at = words.following(0);
          at < run.group().length();
          last = at, at = words.following(at)) {
        boolean whole = Math.min(at - last, words.following(at) - at) >= SHORTEST_SPELT_WORD;
        breaks.put(run.start() + at, whole ? BETWEEN_WORDS : LAST_RESORT);
      }
    }
    for (MatchResult run : UNSPACED.matcher(name).results().toList()) {
      String text = run.group();
      BreakIterator words = BreakIterator.getWordInstance(ULocale.ROOT);
      words.setText(text);
      int before = breaks.size();
      int last = 0;
      for (int at = words.following(0); at < text.length(); at = words.following(at)) {
        int end = words.following(at);
        boolean beginsWord =
            text.codePointCount(at, end) > 1
                || (end < text.length() - 1 && PREFIXES.contains(text.substring(at, end)));
        if (beginsWord
            && !PREFIXES.contains(text.substring(last, at))
            && text.codePointCount(0, at) > 1) {
          breaks.put(
              run.start() + at,
              text.codePointCount(last, at) > 1 ? BETWEEN_WORDS : AFTER_CHARACTER);
        }
        last = at;
      }
      if (breaks.size() == before && text.length() >= LONGEST_UNBROKEN) {
        breaks.put(
            run.start() + text.offsetByCodePoints(0, text.codePointCount(0, text.length()) / 2),
            LAST_RESORT);
      }
    }
    return breaks;
  }
}
