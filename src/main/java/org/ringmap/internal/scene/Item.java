package org.ringmap.internal.scene;

/** Something on a page. Later items are painted over earlier ones. */
public sealed interface Item permits Group, Shape, Text {
  /** This item scaled about the origin and then moved. */
  Item placed(double scale, Point offset);
}
