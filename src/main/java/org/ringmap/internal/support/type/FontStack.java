package org.ringmap.internal.support.type;

import java.lang.Character.UnicodeScript;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Sets rows in one weight. Each letter comes from the first font that has it: the typeface's own,
 * Liberation, DejaVu Sans, and last the machine's.
 */
final class FontStack {
  private static final String LIBERATION = "/com/mpobjects/jasperreports/fonts/liberation/";
  private static final String DEJAVU = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans";

  /** A letter with its marks. */
  private static final Pattern CLUSTER = Pattern.compile("\\X");

  /** So that a program which draws map after map does not grow for ever. */
  private static final int MOST_REMEMBERED = 20_000;

  private record Wanted(String row, boolean rightToLeft) {}

  /** Characters of one font and one level of direction. The font is null where none has them. */
  private record Stretch(@Nullable FontFace font, int level, StringBuilder text) {}

  private final @Nullable FontFace own;
  private final String liberation;
  private final boolean bold;
  private final String language;
  private final Map<Wanted, SetRow> remembered = new ConcurrentHashMap<>();

  /** Makes a stack. The kind is that of Liberation: Sans, Serif or Mono. */
  FontStack(@Nullable FontFace own, String kind, boolean bold, boolean italic, String language) {
    this.own = own;
    this.bold = bold;
    this.language = language;
    String style = (bold ? "Bold" : "") + (italic ? "Italic" : "");
    liberation =
        LIBERATION + "Liberation" + kind + "-" + (style.isEmpty() ? "Regular" : style) + ".ttf";
  }

  FontFace first() {
    return own == null ? FontFile.bundled(liberation) : own;
  }

  /** Whether a row's width is known without starting Java's font system. */
  boolean quick(String row) {
    return !Double.isNaN(quickWidth(row));
  }

  double width(String row) {
    double quick = quickWidth(row);
    return Double.isNaN(quick) ? set(row, Typeface.rightToLeft(row)).width() : quick;
  }

  /** What {@link #set} would give, for the rows of most cities; NaN for others. */
  private double quickWidth(String row) {
    if (own != null) {
      return Double.NaN;
    }
    FontFile font = FontFile.bundled(liberation);
    double width = 0;
    int last = 0;
    for (int i = 0; i < row.length(); i++) {
      char c = row.charAt(i);
      int glyph = font.glyph(c);
      if (glyph != 0 && Shaper.plain(c)) {
        width = width + font.kerning(last, glyph) + font.advance(glyph);
      } else if (Scripts.square(c)) {
        width += 1;
      } else {
        return Double.NaN;
      }
      last = glyph;
    }
    return width;
  }

  SetRow set(String row, boolean rightToLeft) {
    if (remembered.size() > MOST_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(new Wanted(row, rightToLeft), this::set);
  }

  private SetRow set(Wanted wanted) {
    List<Glyph> glyphs = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    double x = 0;
    for (Stretch stretch : stretches(wanted.row(), wanted.rightToLeft())) {
      String text = stretch.text().toString();
      FontFace font = stretch.font();
      SetRow part = font == null ? box(text) : Shaper.set(font, text, stretch.level() % 2 == 1);
      for (Glyph glyph : part.glyphs()) {
        glyphs.add(glyph.moved(x));
      }
      missing.addAll(part.missing());
      x += part.width();
    }
    return new SetRow(glyphs, x, missing);
  }

  /** An empty box, in an em's room: where the SVG is opened, there may be a font for it. */
  private SetRow box(String cluster) {
    Glyph box = new Glyph(FontFile.bundled(liberation), 0, 0, 0, "");
    return new SetRow(List.of(box), 1, List.of(cluster));
  }

  /** From left to right. */
  private Stretch[] stretches(String row, boolean rightToLeft) {
    Bidi bidi =
        new Bidi(row, rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
    List<Stretch> found = new ArrayList<>();
    Stretch open = null;
    for (MatchResult cluster : CLUSTER.matcher(row).results().toList()) {
      FontFace font = fontOf(cluster.group(), row).orElse(null);
      int level = bidi.getLevelAt(cluster.start());
      if (open == null || font == null || !font.equals(open.font()) || level != open.level()) {
        open = new Stretch(font, level, new StringBuilder());
        found.add(open);
      }
      open.text().append(cluster.group());
    }
    Stretch[] ordered = found.toArray(Stretch[]::new);
    byte[] levels = new byte[ordered.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (byte) ordered[i].level();
    }
    Bidi.reorderVisually(levels, 0, ordered, 0, ordered.length);
    return ordered;
  }

  /** Letters that join or stack need one font for all of their script in the row. */
  private Optional<FontFace> fontOf(String cluster, String row) {
    int[] letters = cluster.codePoints().filter(c -> !Scripts.invisible(c)).toArray();
    if (letters.length == 0) {
      return Optional.of(first());
    }
    UnicodeScript script = UnicodeScript.of(letters[0]);
    if (Scripts.european(script) || Scripts.eastAsian(letters[0])) {
      return having(letters);
    }
    int[] kin = (cluster + row).codePoints().filter(c -> UnicodeScript.of(c) == script).toArray();
    return having(kin).filter(font -> hasAll(font, letters)).or(() -> having(letters));
  }

  private Optional<FontFace> having(int[] letters) {
    if (own != null && hasAll(own, letters)) {
      return Optional.of(own);
    }
    for (String resource : List.of(liberation, DEJAVU + (bold ? "-Bold.ttf" : ".ttf"))) {
      if (hasAll(FontFile.bundled(resource), letters)) {
        return Optional.of(FontFile.bundled(resource));
      }
    }
    return InstalledFont.having(letters, Scripts.families(letters[0], language), bold);
  }

  private static boolean hasAll(FontFace font, int[] letters) {
    return Arrays.stream(letters).allMatch(font::has);
  }
}
