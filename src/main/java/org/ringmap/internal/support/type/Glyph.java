package org.ringmap.internal.support.type;

import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;

/**
 * A glyph set at a size of 1, with y pointing down from the baseline.
 *
 * @param index in its font, or {@link #BLANK}
 * @param text the characters that a search should find here; empty for a further part of a letter
 */
public record Glyph(FontFace font, int index, double x, double y, String text) {
  /** Stands for a letter that a ligature has taken in, and has no ink or width. */
  public static final int BLANK = -1;

  /** In its place, and then transformed. It must not be blank. */
  public PathIterator outline(AffineTransform transform) {
    AffineTransform placed = new AffineTransform(transform);
    placed.translate(x, y);
    return font.outline(index).getPathIterator(placed);
  }

  public double advance() {
    return index == BLANK ? 0 : font.advance(index);
  }

  public Glyph moved(double right) {
    return new Glyph(font, index, x + right, y, text);
  }

  Glyph standingFor(String characters) {
    return new Glyph(font, index, x, y, characters);
  }
}
