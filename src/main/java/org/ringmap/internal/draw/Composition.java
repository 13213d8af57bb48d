package org.ringmap.internal.draw;

import java.util.Map;
import org.ringmap.internal.draw.paint.Livery;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.scene.Scene;

/** A finished map. */
public record Composition(Scene scene, Lettering lettering, Figures figures, MapKeys keys) {

  /** What ids in the scene end with: by a station's id its key, and by a line's id its livery. */
  public record MapKeys(Map<String, String> stations, Map<String, Livery> lines) {}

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
      double level,
      Makeshifts makeshifts) {}
}
