package org.ringmap.internal.support.type;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.TextAttribute;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Turns characters of one font and one direction into glyphs, with the JDK's HarfBuzz. */
final class Shaper {
  /** Neither hinted nor rounded to pixels. */
  static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

  /** The JDK pads a row that has lost glyphs to ligatures with this code and the next. */
  private static final int PADDING = 0xFFFE;

  private static final int FIRST_COMBINING_MARK = 0x300;

  private Shaper() {}

  /** With what browsers and drawing programs turn on unasked. */
  static Font ready(Font font, float size) {
    return font.deriveFont(
        Map.of(
            TextAttribute.SIZE, size,
            TextAttribute.KERNING, TextAttribute.KERNING_ON,
            TextAttribute.LIGATURES, TextAttribute.LIGATURES_ON));
  }

  /** Whether the bundled fonts set a character by its width and its kerning pairs alone. */
  static boolean plain(int codePoint) {
    int type = Character.getType(codePoint);
    if (codePoint < FIRST_COMBINING_MARK || type == Character.FORMAT) {
      return type != Character.FORMAT;
    }
    return !Scripts.mark(codePoint) && Scripts.european(Character.UnicodeScript.of(codePoint));
  }

  static SetRow set(FontFace font, String run, boolean rightToLeft) {
    if (font instanceof FontFile file
        && file.bundled()
        && !rightToLeft
        && run.codePoints().allMatch(Shaper::plain)) {
      return kerned(file, run, List.of());
    }
    try {
      return shaped(font, run, rightToLeft);
    } catch (RuntimeException | LinkageError | InternalError noFontSystem) {
      if (!(font instanceof FontFile file)) {
        throw noFontSystem;
      }
      // Without fontconfig or FreeType there is no shaper. That harms only some scripts.
      return kerned(
          file,
          rightToLeft ? new StringBuilder(run).reverse().toString() : run,
          run.codePoints().filter(c -> !plain(c)).mapToObj(Character::toString).toList());
    }
  }

  private static SetRow kerned(FontFile font, String run, List<String> missing) {
    List<Glyph> glyphs = new ArrayList<>();
    double x = 0;
    int last = 0;
    for (int c : run.codePoints().toArray()) {
      int index = font.glyph(c);
      x += font.kerning(last, index);
      glyphs.add(new Glyph(font, index, x, 0, Character.toString(c)));
      x += font.advance(index);
      last = index;
    }
    return new SetRow(glyphs, x, missing);
  }

  static SetRow shaped(FontFace font, String run, boolean rightToLeft) {
    int direction = rightToLeft ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT;
    GlyphVector row =
        font.awt().layoutGlyphVector(EXACT, run.toCharArray(), 0, run.length(), direction);
    double size = font.awt().getSize2D();
    List<Integer> real = new ArrayList<>();
    TreeSet<Integer> starts = new TreeSet<>(List.of(run.length()));
    for (int i = 0; i < row.getNumGlyphs(); i++) {
      if (row.getGlyphCode(i) < PADDING) {
        real.add(i);
        starts.add(row.getGlyphCharIndex(i));
      }
    }
    List<Glyph> glyphs = new ArrayList<>();
    for (int i = 0; i < real.size(); ) {
      int start = row.getGlyphCharIndex(real.get(i));
      List<Glyph> cluster = new ArrayList<>();
      for (; i < real.size() && row.getGlyphCharIndex(real.get(i)) == start; i++) {
        Point2D at = row.getGlyphPosition(real.get(i));
        int index = row.getGlyphCode(real.get(i));
        cluster.add(
            new Glyph(font, index, Math.rint(at.getX()) / size, Math.rint(at.getY()) / size, ""));
      }
      String letters = run.substring(start, starts.tailSet(start, false).first());
      glyphs.addAll(spelt(cluster, letters, rightToLeft));
    }
    return new SetRow(
        glyphs, Math.rint(row.getGlyphPosition(row.getNumGlyphs()).getX()) / size, List.of());
  }

  /**
   * Deals the letters of a cluster out to its glyphs, so that they can be found in a PDF. Readers
   * disagree on the order within a glyph that is read from the right, so each of those gets one.
   */
  private static List<Glyph> spelt(List<Glyph> cluster, String text, boolean rightToLeft) {
    List<String> letters =
        new ArrayList<>(text.codePoints().mapToObj(Character::toString).toList());
    if (rightToLeft) {
      Collections.reverse(letters);
    }
    List<Glyph> spelt = new ArrayList<>();
    int spare = cluster.size() - letters.size();
    int next = 0;
    for (Glyph glyph : cluster) {
      if (next == letters.size() || (spare > 0 && glyph.advance() == 0)) {
        spelt.add(glyph);
        spare--;
      } else {
        spelt.add(glyph.standingFor(letters.get(next++)));
      }
    }
    Glyph last = spelt.get(spelt.size() - 1);
    List<String> rest = letters.subList(next, letters.size());
    if (rightToLeft) {
      double end = last.x() + last.advance();
      rest.forEach(letter -> spelt.add(new Glyph(last.font(), Glyph.BLANK, end, 0, letter)));
    } else {
      spelt.set(spelt.size() - 1, last.standingFor(last.text() + String.join("", rest)));
    }
    return spelt;
  }
}
