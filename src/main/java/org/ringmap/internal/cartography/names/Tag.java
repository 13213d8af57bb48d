package org.ringmap.internal.cartography.names;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.cartography.markers.Marker;
import org.ringmap.internal.drawing.Lettering;

/**
 * A name, or a group of badges, that is to stand by a marker.
 *
 * @param wish the bearing that the user asks for, in degrees clockwise from north
 * @param before how the name stood on the last map
 */
public record Tag(
    Marker marker, List<Block> blocks, @Nullable Integer wish, Lettering.@Nullable Name before) {

  public boolean badge() {
    return blocks.get(0).rows().isEmpty();
  }
}
