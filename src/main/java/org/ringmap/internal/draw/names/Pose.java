package org.ringmap.internal.draw.names;

import org.ringmap.internal.labels.Block;
import org.ringmap.internal.labels.NameChoice;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Text;

/**
 * How a tag stands by its marker.
 *
 * @param port the point of the marker's edge that is nearest to it
 * @param away the unit vector from there to the tag
 * @param slant in degrees clockwise
 * @param axis the unit vector along its rows
 * @param scale of its type, as a share of the map's
 * @param side 1 to the right of its track, -1 to the left, and 0 where it has none
 * @param led whether it stands further off, at the end of a leader
 */
public record Pose(
    Block block,
    Point port,
    Point away,
    int slant,
    Point axis,
    Text.Align align,
    double scale,
    int side,
    boolean led) {
  /** In degrees clockwise from north. */
  public int bearing() {
    return NameChoice.bearing(away.x(), away.y());
  }
}
