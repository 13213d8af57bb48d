package org.ringmap.internal.draw.names;

import java.util.List;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.labels.Block;
import org.ringmap.internal.model.geometry.Point;

/**
 * A tag in its place.
 *
 * @param em the size of its type
 * @param origin the top of its block, at the left, the middle or the right as it is aligned
 * @param boxes its rows, and last its leader if it has one
 */
public record Spot(Tag tag, Pose pose, double em, Point origin, List<Box> boxes, Extent extent) {
  /** Where the first row's baseline is held. */
  public Point baseline() {
    return origin.plus(pose.axis().right(), Block.ASCENT * em);
  }

  /** From its marker's centre to the middle of its block. */
  Point offset() {
    Block block = pose.block();
    return origin
        .plus(pose.axis(), (0.5 - pose.align().share()) * block.width() * em)
        .plus(pose.axis().right(), block.height() * em / 2)
        .minus(tag.marker().centre());
  }
}
