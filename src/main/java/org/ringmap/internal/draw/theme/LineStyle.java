package org.ringmap.internal.draw.theme;

import java.util.List;

/**
 * The stroke of one line.
 *
 * @param core the width of a stripe of the page's colour along its middle, as a share of the line's
 *     width; 0 for none
 * @param dashes in line widths: of the core if there is one, or else of the line itself
 * @param width as a multiple of the usual one, with the casing
 * @param casing the colour of a border along both sides; empty for none
 */
public record LineStyle(
    String color, double core, List<Double> dashes, double width, String casing) {
  public LineStyle {
    dashes = List.copyOf(dashes);
  }

  public LineStyle(String color, double core, List<Double> dashes) {
    this(color, core, dashes, 1, "");
  }

  /** As wide as this one and with its casing. */
  public LineStyle repainted(String otherColor, double otherCore, List<Double> otherDashes) {
    return new LineStyle(otherColor, otherCore, otherDashes, width, casing);
  }
}
