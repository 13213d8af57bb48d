package org.ringmap.internal.layout;

import java.util.Comparator;
import org.ringmap.internal.metrics.Bearings;
import org.ringmap.internal.metrics.Geometry;
import org.ringmap.internal.shape.Shape;

/**
 * A recipe, drawn and judged.
 *
 * @param bearings with an entry for each of the city's stations
 * @param score the lower the better
 */
record Trial(Recipe recipe, Geometry geometry, Bearings bearings, double score) {
  static final Comparator<Trial> BEST_FIRST = Comparator.comparingDouble(Trial::score);

  Shape shape() {
    return geometry.shape();
  }
}
