package org.ringmap.internal.labels.placer;

import org.ringmap.internal.labels.Block;

/**
 * Where a label stands by its marker. It keeps this offset while the marker moves.
 *
 * @param way the number of its direction among those of its site, or {@link #GIVEN}
 * @param scale of its type, as a share of the map's
 * @param slant in degrees clockwise
 * @param dx from the middle of the site to that of the block, like {@code dy}
 * @param side 1 to the right of a stop's track, −1 to the left, and 0 elsewhere
 * @param kept whether it is where the last map had it
 * @param cost in blemishes, whatever is near it
 * @param chosenAt what it cost in all when it was last compared with the other seats
 */
public record Seat(
    int site,
    int way,
    Block block,
    double scale,
    int slant,
    double dx,
    double dy,
    int side,
    boolean led,
    boolean kept,
    double cost,
    double chosenAt) {
  /** In place of a way: it stands at an offset that was given. */
  static final int GIVEN = -1;

  /** The same by the site that has taken this one's place. */
  public Seat at(int other) {
    return new Seat(other, way, block, scale, slant, dx, dy, side, led, kept, cost, chosenAt);
  }

  Seat chosenAt(double price) {
    return new Seat(site, way, block, scale, slant, dx, dy, side, led, kept, cost, price);
  }

  /** Whether it is slanted, smaller or on a leader. */
  public boolean isMakeshift() {
    return slant != 0 || scale < 1 || led;
  }
}
