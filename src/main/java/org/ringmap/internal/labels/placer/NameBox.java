package org.ringmap.internal.labels.placer;

import org.ringmap.internal.labels.Block;
import org.ringmap.internal.model.scene.Text;

/** The box of a label on the page, and how it hangs on its marker. */
public final class NameBox extends Rect {
  private static final double DIAGONAL = Math.sqrt(0.5);
  private static final Block EMPTY = Block.ofBadges(0, 0, 0, 0);

  public int label;
  public int site;
  Block block = EMPTY;

  /** The size of its type. */
  public double em;

  /** Towards the marker, as the rows are set. */
  public Text.Align align = Text.Align.CENTRE;

  /** The shortest way from the marker: where it starts, from the middle of the box, and points. */
  public double portX;

  public double portY;
  public double awayX;
  public double awayY;
  public double distance;
  boolean led;
  private int rows;

  void shape(Block other, int slant, double size) {
    rows = other.widths().size();
    block = other;
    em = size;
    double alongX = slant == 0 ? 1 : DIAGONAL;
    double alongY = Integer.signum(slant) * DIAGONAL;
    if (slant % Stances.SLANT != 0) {
      alongX = StrictMath.cos(Math.toRadians(slant));
      alongY = StrictMath.sin(Math.toRadians(slant));
    }
    shape(alongX, alongY, size * other.width() / 2, size * other.height() / 2, 0);
  }

  /** Finds how it hangs on a marker from where it lies. */
  void hang(MarkerSite on, Gap gap) {
    gap.toMarker(this, on, on);
    double along = gap.along / halfLength;
    align = along < -0.5 ? Text.Align.LEFT : along > 0.5 ? Text.Align.RIGHT : Text.Align.CENTRE;
    distance = gap.width;
    awayX = -gap.nx;
    awayY = -gap.ny;
    portX = gap.along * ux - gap.across * uy - distance * awayX;
    portY = gap.along * uy + gap.across * ux - distance * awayY;
  }

  /** How far it is from what it belongs to: its marker, or the end of its leader. */
  double claim() {
    return led || distance < Clearances.OFF_LINE * em ? Clearances.OFF_MARKER * em : distance;
  }

  public int rows() {
    return rows;
  }

  /** Makes a rectangle one of its rows. */
  public Rect row(int row, Rect into) {
    double half = em * block.widths().get(row) / 2;
    double high = em * block.rowHeight(row) / 2;
    double along = (1 - 2 * align.share()) * (half - halfLength);
    double down = em * block.top(row) + high - halfHeight;
    into.x = x + along * ux - down * uy;
    into.y = y + along * uy + down * ux;
    into.shape(ux, uy, half, high, 0);
    return into;
  }

  /** Makes a rectangle the way from its marker to it. */
  Rect leader(Rect into) {
    into.span(x + portX, y + portY, x + portX + distance * awayX, y + portY + distance * awayY, 0);
    return into;
  }
}
