package org.ringmap.internal.model.scene;

import java.util.List;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.support.type.Typeface;

/**
 * Rows of live text.
 *
 * @param id unique in its scene, and fit for XML; or empty
 * @param at on the first row's baseline, at its left end, middle or right end
 * @param turn in degrees clockwise about {@code at}
 * @param color six hex digits without {@code #}
 * @param indent how far the last row is moved to the right, in ems
 * @param halo above 0, this is only a border of so many ems round the letters, to lie behind them
 */
public record Text(
    String id,
    List<String> rows,
    Point at,
    double size,
    boolean bold,
    Align align,
    double turn,
    String color,
    double indent,
    double halo)
    implements Item {
  /** From one baseline to the next, in ems. */
  public static final double LEADING = 1.08;

  /** Which point of each row lies under {@code at}, whatever the direction of writing. */
  public enum Align {
    LEFT,
    CENTRE,
    RIGHT;

    /** The share of a row's width that lies to the left of that point. */
    public double share() {
      return switch (this) {
        case LEFT -> 0;
        case CENTRE -> 0.5;
        case RIGHT -> 1;
      };
    }
  }

  public Text {
    rows = rows.stream().map(Typeface::printable).toList();
  }

  public Text(
      String id,
      List<String> rows,
      Point at,
      double size,
      boolean bold,
      Align align,
      double turn,
      String color) {
    this(id, rows, at, size, bold, align, turn, color, 0, 0);
  }

  /** The border to lie behind this text. */
  public Text halo(double ems, String behind) {
    return new Text("", rows, at, size, bold, align, turn, behind, indent, ems);
  }

  /** From {@code at} to where a row is held, before the text is turned. */
  public Point offset(int row) {
    return new Point(row == rows.size() - 1 ? indent : 0, row * LEADING).times(size);
  }

  /** One level row without an id. */
  public static Text of(
      String row, Point at, double size, boolean bold, Align align, String color) {
    return new Text("", List.of(row), at, size, bold, align, 0, color);
  }

  @Override
  public Text placed(double scale, Point offset) {
    return new Text(
        id, rows, offset.plus(at, scale), size * scale, bold, align, turn, color, indent, halo);
  }
}
