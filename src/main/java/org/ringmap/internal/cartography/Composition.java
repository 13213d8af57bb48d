package org.ringmap.internal.cartography;

import java.util.List;
import org.ringmap.internal.drawing.Lettering;
import org.ringmap.internal.scene.Scene;

/**
 * A finished map.
 *
 * @param crowded the ids of the stations whose names keep the type from being larger
 */
public record Composition(Scene scene, Lettering lettering, Figures figures, List<String> crowded) {
  public Composition {
    crowded = List.copyOf(crowded);
  }

  /**
   * For the report.
   *
   * @param paper such as {@code A2 landscape}
   * @param namePt the size of the names
   * @param smallestNamePt the size of the few that had to be set smaller
   * @param namePtOnA2 the size of the names with the page scaled to A2
   * @param level the share of the names that are not slanted
   */
  public record Figures(
      String paper,
      double widthMm,
      double heightMm,
      double namePt,
      double smallestNamePt,
      double namePtOnA2,
      double level) {}
}
