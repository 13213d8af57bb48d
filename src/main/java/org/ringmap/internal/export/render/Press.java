package org.ringmap.internal.export.render;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a print shop asks of a PDF.
 *
 * @param bleedMm how far the picture runs on beyond the cut
 * @param profile of the press, for a PDF/X-4 in CMYK; null for an ordinary PDF in sRGB
 * @param inks what to print in place of some colours, which are six hex digits
 */
public record Press(
    double bleedMm, boolean cropMarks, @Nullable PressProfile profile, Map<String, OwnInk> inks) {
  /** For screens and office printers. */
  static final Press NONE = new Press(0, false, null, Map.of());

  /**
   * The ink of a line.
   *
   * @param cmyk four percentages, or none to have them from the colour
   * @param spot the name of a plate of its own; may be empty
   */
  public record OwnInk(List<Double> cmyk, String spot) {}
}
