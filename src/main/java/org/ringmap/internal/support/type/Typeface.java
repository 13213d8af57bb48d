package org.ringmap.internal.support.type;

import java.awt.Font;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A family's regular and bold fonts, and behind them others for the characters that they lack.
 * Fonts are read when first needed.
 */
public final class Typeface {
  /** Controls that force a direction on the text after them, which editors treat differently. */
  private static final int FIRST_OVERRIDE = 0x202A;

  private static final int LAST_OVERRIDE = 0x202E;

  private static final Pattern QUOTES = Pattern.compile("['\"\\\\]");

  /** Arial, measured and printed as Liberation Sans, which has the same widths. */
  public static final Typeface STANDARD =
      new Typeface("Arial, 'Liberation Sans', Helvetica, sans-serif", null, null);

  /** What the fonts are, apart from a language. The kind is that of Liberation, such as Sans. */
  private record Cut(
      @Nullable FontFace regular, @Nullable FontFace bold, String kind, boolean italic) {}

  private final List<String> family;
  private final Cut cut;
  private final String language;
  private final FontStack light;
  private final FontStack heavy;
  private final Map<String, Typeface> inLanguages = new ConcurrentHashMap<>();

  /**
   * Makes a typeface.
   *
   * @param family as SVG's {@code font-family} has it; empty for that of the files
   * @param regular null for Liberation Sans
   * @param bold null for Liberation Sans Bold, or with a regular font to set all text in that
   */
  public Typeface(String family, @Nullable FontFile regular, @Nullable FontFile bold) {
    this(
        new Cut(regular, bold, "Sans", false),
        family.isBlank() ? List.of() : List.of(printable(family).split(" ?, ?", -1)),
        "");
  }

  private Typeface(Cut cut, List<String> family, String language) {
    this.family = family;
    this.cut = cut;
    this.language = language;
    light = new FontStack(cut.regular(), cut.kind(), false, cut.italic(), language);
    heavy =
        cut.regular() != null && cut.bold() == null
            ? light
            : new FontStack(cut.bold(), cut.kind(), true, cut.italic(), language);
  }

  /** For text in a language, which chooses the forms of ideographs. */
  public Typeface in(String tag) {
    return tag.equals(language)
        ? this
        : inLanguages.computeIfAbsent(tag, key -> new Typeface(cut, family, tag));
  }

  /** As a BCP 47 tag; empty where it is not known. */
  public String language() {
    return language;
  }

  /**
   * The typeface that a document means by one name in its {@code font-family}: this one, a bundled
   * one of the same widths, or one of the machine's.
   */
  public Optional<Typeface> named(String name, boolean italic) {
    if (!italic
        && (firstFamily(false).equalsIgnoreCase(name)
            || firstFamily(true).equalsIgnoreCase(name))) {
      return Optional.of(this);
    }
    // Illustrator gives PostScript names, such as Arial-BoldMT.
    String plain = name.toLowerCase(Locale.ROOT).replaceAll(" |(ps)?(-.*)?mt$|-(bold|reg).*", "");
    String kind =
        switch (plain) {
          case "arial", "helvetica", "liberationsans", "sans-serif", "sans" -> "Sans";
          case "times", "timesnewroman", "liberationserif", "serif" -> "Serif";
          case "courier", "couriernew", "liberationmono", "monospace" -> "Mono";
          default -> "";
        };
    if (!kind.isEmpty()) {
      return Optional.of(new Typeface(new Cut(null, null, kind, italic), List.of(name), language));
    }
    return InstalledFont.named(name, false, italic)
        .map(
            regular -> {
              FontFace bold = InstalledFont.named(name, true, italic).orElse(regular);
              return new Typeface(new Cut(regular, bold, "Sans", italic), List.of(name), language);
            });
  }

  /** The theme's font for regular or bold text, if it has one. */
  public Optional<FontFile> file(boolean bold) {
    FontFace face = bold && cut.bold() != null ? cut.bold() : cut.regular();
    return face instanceof FontFile file ? Optional.of(file) : Optional.empty();
  }

  /** The {@code font-weight} by which other programs find the same font. */
  public int weight(boolean bold) {
    int regular = file(false).map(FontFile::weight).orElse(FontFile.REGULAR);
    if (!bold || heavy.equals(light)) {
      return regular;
    }
    return file(true).map(FontFile::weight).filter(own -> own > regular).orElse(FontFile.BOLD);
  }

  /** The {@code font-family} of regular or bold text, with the fonts that its rows also need. */
  public String family(List<String> rows, boolean bold) {
    List<String> names = new ArrayList<>(families(bold));
    // A generic name ends the list, and nothing after it would be tried.
    int place = names.size() - (names.get(names.size() - 1).endsWith("serif") ? 1 : 0);
    FontStack stack = stack(bold);
    for (String row : rows) {
      if (stack.quick(row)) {
        continue;
      }
      for (Glyph glyph : stack.set(row, rightToLeft(row)).glyphs()) {
        String name = quoted(glyph.font().family());
        // The language chooses among the fonts for East Asia, wherever the file is opened.
        if (!glyph.font().equals(stack.first())
            && !names.contains(name)
            && glyph.text().codePoints().noneMatch(Scripts::eastAsian)) {
          names.add(place++, name);
        }
      }
    }
    return String.join(", ", names);
  }

  /** The first name in the {@code font-family} of regular or bold text, without quotes. */
  public String firstFamily(boolean bold) {
    return unquoted(families(bold).get(0));
  }

  private List<String> families(boolean bold) {
    return family.isEmpty() ? List.of(quoted(stack(bold).first().family()), "sans-serif") : family;
  }

  private static String quoted(String name) {
    return "'" + unquoted(name) + "'";
  }

  private static String unquoted(String name) {
    return QUOTES.matcher(printable(name)).replaceAll("");
  }

  /** The text with its accents composed, its spaces single, and nothing that XML forbids. */
  public static String printable(String text) {
    StringBuilder kept = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (Character.isWhitespace(c)) {
        if (!kept.isEmpty() && kept.charAt(kept.length() - 1) != ' ') {
          kept.append(' ');
        }
      } else if (!Character.isISOControl(c)
          && Character.getType(c) != Character.SURROGATE
          && !nonCharacter(c)
          && !(c >= FIRST_OVERRIDE && c <= LAST_OVERRIDE)) {
        kept.appendCodePoint(c);
      }
    }
    return Normalizer.normalize(kept, Normalizer.Form.NFC).strip();
  }

  private static boolean nonCharacter(int codePoint) {
    return (codePoint >= 0xFDD0 && codePoint <= 0xFDEF) || (codePoint & 0xFFFE) == 0xFFFE;
  }

  /** Whether a text is read from right to left as a whole. */
  public static boolean rightToLeft(String text) {
    return Bidi.requiresBidi(text.toCharArray(), 0, text.length())
        && !new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
  }

  /** The width of a row in ems, as {@link #set} sets it. */
  public double width(String row, boolean bold) {
    return stack(bold).width(row);
  }

  /**
   * Sets a row.
   *
   * @param rightToLeft the direction of the whole text, whatever this row starts with
   */
  public SetRow set(String row, boolean bold, boolean rightToLeft) {
    return stack(bold).set(row, rightToLeft);
  }

  /** Its first font, for text that others set. */
  public Font awt(boolean bold) {
    return stack(bold).first().awt();
  }

  private FontStack stack(boolean bold) {
    return bold ? heavy : light;
  }
}
