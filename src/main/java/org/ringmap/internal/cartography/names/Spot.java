package org.ringmap.internal.cartography.names;

import java.util.List;
import org.ringmap.internal.cartography.space.Box;
import org.ringmap.internal.cartography.space.Extent;
import org.ringmap.internal.scene.Point;

/**
 * A tag in one pose at one size, clear of all lines and markers.
 *
 * @param em the size of its type
 * @param origin the top of its block, at the left, the middle or the right as it is aligned
 * @param boxes its rows, and last its leader if it has one
 * @param index of its tag
 */
public record Spot(
    int index,
    Tag tag,
    Pose pose,
    double em,
    Point origin,
    List<Box> boxes,
    Extent extent,
    double cost) {
  /** Between two tags, in ems. Ends keep further apart, or two names would read as one. */
  static final double APART = 0.2;

  static final double ENDS_APART = 0.22;

  /** Where the first row's baseline is held. */
  public Point baseline() {
    return origin.plus(pose.axis().right(), Block.ASCENT * em);
  }

  /** How far apart the extents of two spots may be while the spots still clash. */
  double margin() {
    return (APART + 2 * ENDS_APART) * em;
  }

  boolean clashes(Spot other) {
    if (!extent.near(other.extent, margin())) {
      return false;
    }
    double ends = tag.badge() || other.tag.badge() ? 0 : 2 * ENDS_APART * em;
    for (Box box : boxes) {
      Box longer =
          new Box(box.centre(), box.axis(), box.halfLength() + ends, box.halfWidth(), box.radius());
      for (Box theirs : other.boxes) {
        if (longer.near(theirs, APART * em)
            || (box.axis().dot(theirs.axis()) < 0.99 && box.near(theirs, 1.5 * APART * em))) {
          return true;
        }
      }
    }
    return false;
  }
}
