package org.ringmap.internal.support.type;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A font of this machine. Asking for the first one starts Java's font system, which is slow. */
final class InstalledFont implements FontFace {
  private static final int SIZE = 1000;

  /** Java's own names, which stand for mixtures of other fonts. */
  private static final List<String> LOGICAL =
      List.of(Font.DIALOG, Font.DIALOG_INPUT, Font.MONOSPACED, Font.SANS_SERIF, Font.SERIF);

  private static final Map<String, InstalledFont> KNOWN = new ConcurrentHashMap<>();

  private final Font font;
  private final Map<Integer, Shape> outlines = new ConcurrentHashMap<>();

  /** Listed when first needed. */
  private static final class Families {
    static final List<String> ALL = list();

    private static List<String> list() {
      try {
        return Arrays.stream(
                GraphicsEnvironment.getLocalGraphicsEnvironment()
                    .getAvailableFontFamilyNames(Locale.ROOT))
            .filter(family -> !LOGICAL.contains(family))
            .sorted()
            .toList();
      } catch (RuntimeException | LinkageError | InternalError noFontSystem) {
        // Java fails in any of these ways where fontconfig, FreeType or all fonts are missing.
        return List.of();
      }
    }
  }

  private InstalledFont(String name, int style) {
    font = Shaper.ready(new Font(name, style, SIZE), SIZE);
  }

  private static InstalledFont of(String name, boolean bold, boolean italic) {
    int style = (bold ? Font.BOLD : 0) | (italic ? Font.ITALIC : 0);
    return KNOWN.computeIfAbsent(style + name, key -> new InstalledFont(name, style));
  }

  /** By the name of its family, its full name or its PostScript name. */
  static Optional<FontFace> named(String name, boolean bold, boolean italic) {
    return Families.ALL.isEmpty()
        ? Optional.empty()
        : Optional.<FontFace>of(of(name, bold, italic))
            .filter(font -> !LOGICAL.contains(font.family()));
  }

  /**
   * The most fitting font that has all of some characters.
   *
   * @param liked families, or the starts of their names, with the best first
   */
  static Optional<FontFace> having(int[] characters, List<String> liked, boolean bold) {
    return Families.ALL.stream()
        .sorted(Comparator.comparingInt(family -> rank(family, liked)))
        .<FontFace>map(family -> of(family, bold, false))
        .filter(font -> Arrays.stream(characters).allMatch(font::has))
        .findFirst();
  }

  private static int rank(String family, List<String> liked) {
    for (int i = 0; i < liked.size(); i++) {
      if (family.regionMatches(true, 0, liked.get(i), 0, liked.get(i).length())) {
        return i;
      }
    }
    return liked.size() + (family.contains("Sans") && !family.contains("Mono") ? 0 : 1);
  }

  @Override
  public String family() {
    return font.getFamily(Locale.ROOT);
  }

  /** A font of coloured emoji claims its characters, but has no outlines for them. */
  @Override
  public boolean has(int codePoint) {
    return font.canDisplay(codePoint)
        && (Character.isSpaceChar(codePoint)
            || !font.createGlyphVector(Shaper.EXACT, Character.toChars(codePoint))
                .getVisualBounds()
                .isEmpty());
  }

  @Override
  public Font awt() {
    return font;
  }

  @Override
  public double advance(int glyph) {
    return Math.rint(alone(glyph).getGlyphMetrics(0).getAdvanceX()) / SIZE;
  }

  @Override
  public Shape outline(int glyph) {
    return outlines.computeIfAbsent(
        glyph,
        index ->
            AffineTransform.getScaleInstance(1.0 / SIZE, 1.0 / SIZE)
                .createTransformedShape(alone(index).getOutline()));
  }

  private GlyphVector alone(int glyph) {
    return font.createGlyphVector(Shaper.EXACT, new int[] {glyph});
  }
}
