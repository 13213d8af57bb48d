package org.ringmap.internal.support.type;

import java.util.List;

/**
 * A row of text as it is printed.
 *
 * @param glyphs from left to right
 * @param missing the characters that could not be set rightly, for want of a font or of a shaper
 */
public record SetRow(List<Glyph> glyphs, double width, List<String> missing) {
  public SetRow {
    glyphs = List.copyOf(glyphs);
    missing = List.copyOf(missing);
  }
}
