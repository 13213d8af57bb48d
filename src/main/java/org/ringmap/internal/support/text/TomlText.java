package org.ringmap.internal.support.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes TOML of a job or theme as editors and web pages leave it. */
public final class TomlText {

  /** A string or comment, which is kept, or else a space that TOML does not know. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"{3,5}|'{3}.*?'{3,5}|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'[^'\\n]*+'|#[^\\n]*+|([\\p{Zs}\\u200b\\ufeff&&[^ ]])");

  private TomlText() {}

  /** With line feeds for all line ends, and plain spaces outside its strings. */
  static String plain(String text) {
    return TOKEN
        .matcher(text.replaceAll("\\r\\n?", "\n"))
        .replaceAll(
            token -> token.group(1) == null ? Matcher.quoteReplacement(token.group()) : " ");
  }

  /**
   * One of a few known words as it is compared: in lower case, without any kind of space around.
   */
  public static String keyword(String text) {
    return text.replaceAll("\\p{Zs}", " ").strip().toLowerCase(Locale.ROOT);
  }
}
