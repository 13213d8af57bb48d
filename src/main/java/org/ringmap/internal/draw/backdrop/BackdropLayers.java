package org.ringmap.internal.draw.backdrop;

import java.util.List;
import org.ringmap.internal.model.layout.Backdrop;
import org.ringmap.internal.model.scene.Group;

/**
 * Water and zones behind a map, in the layout's units.
 *
 * @param routed the same with sharp corners, for the layout's file
 */
public record BackdropLayers(Group zones, Group water, Group names, Backdrop routed) {
  public static final BackdropLayers NONE =
      new BackdropLayers(
          new Group("zones", "Zones", List.of()),
          new Group("water", "Water", List.of()),
          new Group("backdrop-names", "Names of waters and zones", List.of()),
          Backdrop.NONE);
}
