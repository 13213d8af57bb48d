package org.ringmap.internal.model.scene;

import org.ringmap.internal.model.geometry.Point;

/** Something on a page. Later items are painted over earlier ones. */
public sealed interface Item permits Group, Figure, Text, Inset {
  /** This item scaled about the origin and then moved. */
  Item placed(double scale, Point offset);
}
