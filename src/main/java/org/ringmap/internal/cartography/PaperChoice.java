package org.ringmap.internal.cartography;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.cartography.names.Setting;
import org.ringmap.internal.cartography.names.Spot;
import org.ringmap.internal.cartography.page.Furnisher;
import org.ringmap.internal.cartography.page.Page;
import org.ringmap.internal.cartography.page.Sheet;
import org.ringmap.internal.cartography.space.Extent;

/** Chooses the sheet, the way it lies, and the map's scale on it. */
final class PaperChoice {
  /** Automatic paper holds the names at this many points or more. */
  private static final double READABLE = 7;

  /** On a small network the names stay under this share of the sheet's shorter side. */
  private static final double LARGEST_TYPE = 1 / 36.0;

  /** A sheet stands upright only if the map is this much larger so. */
  private static final double UPRIGHT = 1.04;

  private PaperChoice() {}

  /** The paper that was asked for, or else the smallest on which every name can be read. */
  static Page choose(@Nullable Paper paper, Furnisher furnisher, Setting setting) {
    if (paper != null) {
      return best(paper, furnisher, setting.em());
    }
    double smallest = setting.names().stream().mapToDouble(Spot::em).min().orElse(setting.em());
    for (Paper sheet : Paper.ISO) {
      if (sheet.orientations().stream()
          .anyMatch(
              way -> furnisher.bareScale(way.widthPt(), way.heightPt()) * smallest >= READABLE)) {
        Page page = best(sheet, furnisher, setting.em());
        if (page.sheet().frame().scale() * smallest >= READABLE) {
          return page;
        }
      }
    }
    return best(Paper.ISO.get(Paper.ISO.size() - 1), furnisher, setting.em());
  }

  /** The sheet that a map of this extent is likely to get, but for its size. */
  static Sheet likely(@Nullable Paper paper, Extent map) {
    return (paper == null ? Paper.ISO.get(0) : paper)
        .orientations().stream()
            .map(way -> Sheet.fit(way.widthPt(), way.heightPt(), map, 1, 0.5, 0.5))
            .max(Comparator.comparingDouble(sheet -> sheet.frame().scale()))
            .orElseThrow();
  }

  private static Page best(Paper paper, Furnisher furnisher, double em) {
    double largest = LARGEST_TYPE * Math.min(paper.widthPt(), paper.heightPt()) / em;
    return paper.orientations().stream()
        .map(way -> furnisher.furnish(way.widthPt(), way.heightPt(), largest))
        .reduce((a, b) -> b.sheet().frame().scale() > UPRIGHT * a.sheet().frame().scale() ? b : a)
        .orElseThrow();
  }
}
