package org.ringmap.internal.draw.page;

import java.util.List;
import java.util.Locale;
import org.ringmap.internal.draw.theme.PageStyle;
import org.ringmap.internal.model.geometry.Point;

/**
 * A piece of furniture.
 *
 * @param versions from the fullest to the briefest, each in its arrangements, the best first
 * @param wish the theme's
 */
record Piece(Kind kind, List<List<Panel>> versions, PageStyle.Wish wish) {
  static Piece of(Kind kind, List<Panel> panels, PageStyle.Wish wish) {
    return new Piece(kind, List.of(panels), wish);
  }

  /** Whether it has one place, and the map must give way to it. */
  boolean fixed() {
    return wish.place() != PageStyle.Place.AUTO;
  }

  /** Across and down, the best first. */
  List<Point> corners() {
    return fixed() ? List.of(new Point(wish.place().across, wish.place().down)) : kind.corners;
  }

  /**
   * The size of a piece's type, which keeps in proportion to the names.
   *
   * @param usual as a multiple of theirs
   * @param most as a share of the sheet's shorter side, where the names are large
   * @param least as a multiple of theirs, whatever the sheet
   */
  private record Size(double usual, double most, double least) {}

  /** How large each kind would be, and where it would stand. */
  enum Kind {
    TITLE(
        new Size(4, 0.05, 2.4),
        0.5,
        List.of(new Point(0, 0), new Point(1, 0), new Point(0, 1), new Point(1, 1))),
    LEGEND(
        new Size(1.1, 0.019, 0.95),
        1,
        List.of(new Point(0, 1), new Point(1, 1), new Point(1, 0), new Point(0, 0))),
    INDEX(
        new Size(0.85, 0.013, 0.5),
        0.7,
        List.of(new Point(1, 0), new Point(1, 1), new Point(0, 1), new Point(0, 0))),
    LOGO(
        new Size(4, 0.05, 2.4),
        0.5,
        List.of(new Point(1, 0), new Point(1, 1), new Point(0, 0), new Point(0, 1))),
    NOTES(
        new Size(0.9, 0.015, 0.75),
        0.5,
        List.of(new Point(1, 1), new Point(0, 1), new Point(1, 0), new Point(0, 0))),
    CREDIT(new Size(0.7, 0.011, 0.4), 0.1, List.of(new Point(1, 1), new Point(0, 1)));

    @SuppressWarnings("ImmutableEnumChecker") // It is a record of numbers.
    private final Size size;

    /** How much it matters that this kind is large and in a corner. */
    final double weight;

    /** Across and down, the best first. */
    @SuppressWarnings("ImmutableEnumChecker") // It is a List.of.
    final List<Point> corners;

    Kind(Size size, double weight, List<Point> corners) {
      this.size = size;
      this.weight = weight;
      this.corners = corners;
    }

    /** In points, beside names of this many. */
    double size(Sheet sheet, double namePt) {
      return Math.max(
          size.least() * namePt,
          Math.min(size.most() * sheet.shorterSide(), size.usual() * namePt));
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
