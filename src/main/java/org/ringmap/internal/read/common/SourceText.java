package org.ringmap.internal.read.common;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;

/** Undoes what databases, web pages and wrong encodings did to a name before it was published. */
public final class SourceText {

  private static final Pattern FILLER =
      Pattern.compile(
          "NULL|null|<[Nn]ull>|\\(null\\)|NaN|nan|\\\\N|#?N/A|n/a|<NA>|\\(blank\\)|undefined|[-–—_.?/ ]+");

  /** These could be the names of places, but not of lines. */
  private static final Pattern LINE_FILLER =
      Pattern.compile("(?i)null|none|nil|unknown|[nk]\\.a\\.?");

  private static final Pattern ENTITY =
      Pattern.compile("&amp(?= )|&(?:#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|[a-zA-Z]\\w{1,9});");

  /** How JSON and spreadsheets escape a character, or a line break. */
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\u(\\p{XDigit}{4})|_x(\\p{XDigit}{4})_|\\\\[nrt](?!\\p{Ll})");

  /** A word of a name that is garbled in part, as when two sources were pasted together. */
  private static final Pattern SUSPECT_WORD = Pattern.compile("(?<![^ ])[^ ]*(?:[ÃÂ]|â€)[^ ]+");

  /** What shows a name to be HTML, where "<A>" or "<Closed>" may be meant as it stands. */
  private static final Pattern TAG =
      Pattern.compile(
          "(?i)</?(?:(?-i:[abiu])|br|p|div|em|strong|span|font|su[bp]|small|big|nobr|wbr|img)(?: [^<>]*)?/?>|<!\\[CDATA\\[");

  /** The code pages in which UTF-8 is most often misread. */
  private static final List<Charset> MISREADINGS =
      Stream.of("windows-1252", "windows-1250", "windows-1251").map(Charset::forName).toList();

  /** What a mended name looks like: Latin letters and punctuation, or whole words of a script. */
  private static final Pattern PLAUSIBLE =
      Pattern.compile(
          "[\\x00-\\u017f\\u0218-\\u021b\\u1ea0-\\u1ef9\\u2010-\\u2026]*|.*[\\p{L}&&\\P{IsLatin}]{2}.*");

  private static final Pattern DAMAGED =
      Pattern.compile("\\uFFFD|ï¿½|\\p{L}[√├]|\\p{L}\\?+(?:\\p{Ll}| |$)|\\?\\?|Ã[\\u0080-\\u00bf]");

  /** Text may have been escaped, or misread, this many times over. */
  private static final int MOST_LAYERS = 3;

  private SourceText() {}

  /** Whether the text is what an export writes for "nothing". */
  public static boolean isFiller(String text) {
    return FILLER.matcher(text).matches();
  }

  /** Tidy text without entities, markup, stray quotes or garbled letters; empty for a filler. */
  public static String repair(String given) {
    String text = given;
    for (int layer = 0; layer < MOST_LAYERS; layer++) {
      String before = text;
      text = ungarbled(text);
      text =
          SUSPECT_WORD
              .matcher(text)
              .replaceAll(word -> Matcher.quoteReplacement(ungarbled(word.group())));
      text = ESCAPE.matcher(text).replaceAll(SourceText::unescaped);
      if (text.indexOf('&') >= 0) {
        text =
            ENTITY
                .matcher(text)
                .replaceAll(
                    entity ->
                        Matcher.quoteReplacement(Parser.unescapeEntities(entity.group(), true)));
      }
      if (text.equals(before)) {
        break;
      }
    }
    if (text.indexOf('<') >= 0 && TAG.matcher(text).find()) {
      text = Jsoup.parseBodyFragment(text).text();
    }
    text = withoutStrayQuotes(Names.tidy(text));
    return isFiller(text) ? "" : text;
  }

  /** The same for the name of a line. */
  public static String lineName(String given) {
    String text = repair(given);
    return LINE_FILLER.matcher(text).matches() ? "" : text;
  }

  /** Whether letters were lost in a way that cannot be undone. */
  public static boolean isDamaged(String text) {
    return DAMAGED.matcher(text).find();
  }

  private static String unescaped(MatchResult escape) {
    String digits = escape.group(1) != null ? escape.group(1) : escape.group(2);
    return digits == null
        ? " "
        : Matcher.quoteReplacement(Character.toString(Integer.parseInt(digits, 16)));
  }

  private static String withoutStrayQuotes(String given) {
    if (given.indexOf('"') < 0 && given.indexOf('\'') < 0) {
      return given;
    }
    String text =
        given
            .replaceAll("\\\\([\"'])", "$1")
            .replaceAll("\"{2,}", "\"")
            .replaceAll("(?<=\\p{L})''(?=\\p{L})", "'");
    long quotes = text.chars().filter(c -> c == '"').count();
    if (quotes == 1 || text.matches("\"[^\"]*\"")) {
      return text.replaceAll("^\"|\"$", "").strip();
    }
    return text.matches("'[^']+'") ? text.substring(1, text.length() - 1) : text;
  }

  /**
   * "MÃ¼hle" is the UTF-8 of "Mühle", read in a code page. Sound text is hardly ever valid UTF-8.
   */
  private static String ungarbled(String given) {
    if (given.chars().allMatch(c -> c < 0x80)) {
      return given;
    }
    // The second byte of "à" is a no-break space, which is often trimmed or made a plain one.
    String text = given.replaceAll("(?<=\\p{Ll})Ã(?= |$)", "Ã\u00a0");
    for (Charset codePage : MISREADINGS) {
      byte[] bytes = text.getBytes(codePage);
      boolean encodable = bytes.length == text.length();
      for (int i = 0; encodable && i < bytes.length; i++) {
        char c = text.charAt(i);
        if (c >= 0x80 && c < 0xa0) {
          bytes[i] = (byte) c;
        }
        encodable = bytes[i] != '?' || c == '?';
      }
      String mended = new String(bytes, StandardCharsets.UTF_8);
      if (encodable && mended.indexOf('\uFFFD') < 0 && PLAUSIBLE.matcher(mended).matches()) {
        return mended;
      }
    }
    return given;
  }
}
