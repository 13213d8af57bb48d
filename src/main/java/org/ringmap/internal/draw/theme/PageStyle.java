package org.ringmap.internal.draw.theme;

import java.util.Arrays;
import java.util.List;

/**
 * Where a theme wants what stands round the map.
 *
 * @param marginMm 0 for one that suits the sheet
 */
public record PageStyle(
    double marginMm, Wish title, Wish legend, Wish index, Wish logo, Wish notes) {
  /** A corner of the page or the middle of a side, as shares of the way across and down. */
  public enum Place {
    AUTO(Double.NaN, Double.NaN),
    TOP_LEFT(0, 0),
    TOP(0.5, 0),
    TOP_RIGHT(1, 0),
    LEFT(0, 0.5),
    RIGHT(1, 0.5),
    BOTTOM_LEFT(0, 1),
    BOTTOM(0.5, 1),
    BOTTOM_RIGHT(1, 1),
    /** Only for the index. */
    OVERLEAF(Double.NaN, Double.NaN);

    public final double across;
    public final double down;

    Place(double across, double down) {
      this.across = across;
      this.down = down;
    }

    static Place[] onThePage() {
      return Arrays.stream(values()).filter(place -> place != OVERLEAF).toArray(Place[]::new);
    }

    public boolean isSide() {
      return across == 0.5 || down == 0.5;
    }
  }

  /** For one piece. The size is a multiple of the usual one. */
  public record Wish(Place place, double size) {
    public static final Wish NONE = new Wish(Place.AUTO, 1);
  }

  /** Whether it leaves all to the program. */
  public boolean isUsual() {
    return marginMm == 0
        && List.of(title, legend, index, logo, notes).stream().allMatch(Wish.NONE::equals);
  }
}
