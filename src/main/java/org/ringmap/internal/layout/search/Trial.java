package org.ringmap.internal.layout.search;

import java.util.Comparator;
import org.ringmap.internal.layout.shape.Shape;
import org.ringmap.internal.layout.spacing.Geometry;
import org.ringmap.internal.layout.spacing.Spacer;

/**
 * A recipe, drawn and scored.
 *
 * @param drawer knows what is held, and draws whatever is made of this trial
 * @param score the lower the better
 */
record Trial(RecipeDrawer drawer, Recipe recipe, Geometry geometry, double score) {
  static final Comparator<Trial> BEST_FIRST = Comparator.comparingDouble(Trial::score);

  /** The share of a draft's strain that further work is expected to mend. */
  private static final double MENDABLE = 0.5;

  /** Work can mend blemishes but not the centre, so until the last round they count less. */
  static final Comparator<Trial> BY_PROMISE =
      Comparator.comparingDouble(trial -> trial.score - MENDABLE * trial.geometry.strain());

  Shape shape() {
    return geometry.shape();
  }

  /** The same shape with the whole drawing given time to follow its parts. */
  Trial settled(int steps, int nudges, long seed) {
    Trial settled = with(Spacer.settle(geometry, drawer.aims(), steps, nudges, seed));
    return settled.score < score ? settled : this;
  }

  /** The same on a sheet that lies the other way. */
  Trial turned(int steps) {
    return with(Spacer.turn(geometry, drawer.aims(), steps));
  }

  Trial finished(int nudges, long seed) {
    return with(Spacer.finish(geometry, drawer.aims(), nudges, seed));
  }

  private Trial with(Geometry other) {
    return drawer.scored(recipe, other);
  }
}
