package org.ringmap.internal.scene;

/** A painted contour. */
public record Shape(Contour contour, Ink ink) implements Item {
  @Override
  public Shape placed(double scale, Point offset) {
    return new Shape(contour.placed(scale, offset), ink.scaled(scale));
  }
}
