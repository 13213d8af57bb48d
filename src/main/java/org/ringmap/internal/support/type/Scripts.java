package org.ringmap.internal.support.type;

import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Locale;

/** What the choice of a font needs to know of characters and languages. */
public final class Scripts {
  private static final int FIRST_EAST_ASIAN = 0x2E80;

  private Scripts() {}

  /** Letters that stand apart, and so may come from several fonts; and signs common to all. */
  static boolean european(UnicodeScript script) {
    return switch (script) {
      case LATIN, GREEK, CYRILLIC, COMMON -> true;
      default -> false;
    };
  }

  static boolean mark(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  /** Joiners, variation selectors and the like, which need no glyph. */
  static boolean invisible(int codePoint) {
    return Character.getType(codePoint) == Character.FORMAT
        || (codePoint >= 0xFE00 && codePoint <= 0xFE0F)
        || (codePoint >= 0xE0100 && codePoint <= 0xE01EF);
  }

  /** Ideographs and the brackets and stops that go with them: one em wide in every font. */
  static boolean square(int codePoint) {
    return (codePoint >= FIRST_EAST_ASIAN && Character.isIdeographic(codePoint))
        || (codePoint >= 0x3000 && codePoint <= 0x3011)
        || (codePoint >= 0xFF01 && codePoint <= 0xFF60);
  }

  static boolean eastAsian(int codePoint) {
    return codePoint >= FIRST_EAST_ASIAN
        && switch (UnicodeScript.of(codePoint)) {
          case HAN, HIRAGANA, KATAKANA, HANGUL, BOPOMOFO -> true;
          default -> square(codePoint) || codePoint <= 0x33FF;
        };
  }

  /**
   * The language that decides the forms of a text's ideographs: the one given if it has forms of
   * its own, or else the one that kana or Hangul show, or else Chinese. Empty if it has none.
   */
  public static String ofIdeographs(String text, String language) {
    List<UnicodeScript> used =
        text.codePoints().filter(Scripts::eastAsian).mapToObj(UnicodeScript::of).toList();
    if (!used.contains(UnicodeScript.HAN)) {
      return "";
    }
    if (List.of("zh", "ja", "ko", "yue").contains(Locale.forLanguageTag(language).getLanguage())) {
      return language;
    }
    if (used.contains(UnicodeScript.HIRAGANA) || used.contains(UnicodeScript.KATAKANA)) {
      return "ja";
    }
    return used.contains(UnicodeScript.HANGUL) ? "ko" : "zh";
  }

  /** The starts of the names of the families that suit a character, on Linux, macOS and Windows. */
  static List<String> families(int codePoint, String language) {
    if (!eastAsian(codePoint)) {
      String script = UnicodeScript.of(codePoint).name().replace('_', ' ');
      return List.of("Noto Sans " + script, "Noto Sans");
    }
    Locale locale = Locale.forLanguageTag(language);
    if (locale.getLanguage().equals("ja")) {
      return List.of("Noto Sans CJK JP", "Noto Sans JP", "Hiragino Sans", "Yu Gothic", "Meiryo");
    }
    if (locale.getLanguage().equals("ko")) {
      return List.of("Noto Sans CJK KR", "Noto Sans KR", "Apple SD Gothic", "Malgun Gothic");
    }
    boolean cantonese =
        locale.getLanguage().equals("yue") || List.of("HK", "MO").contains(locale.getCountry());
    boolean traditional =
        locale.getScript().isEmpty()
            ? cantonese || locale.getCountry().equals("TW")
            : locale.getScript().equals("Hant");
    String region = !traditional ? "SC" : cantonese ? "HK" : "TC";
    return List.of(
        "Noto Sans CJK " + region,
        "Noto Sans " + region,
        "PingFang " + region,
        traditional ? "Microsoft JhengHei" : "Microsoft YaHei");
  }
}
