package org.ringmap.internal.model.scene;

import org.ringmap.internal.model.geometry.Point;

/**
 * A graphic in its place.
 *
 * @param id unique in its scene, and fit for XML; or empty
 */
public record Inset(String id, Graphic graphic, double left, double top, double scale)
    implements Item {
  @Override
  public Inset placed(double factor, Point offset) {
    return new Inset(
        id, graphic, offset.x() + factor * left, offset.y() + factor * top, factor * scale);
  }
}
