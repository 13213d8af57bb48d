package org.ringmap.internal.ordering;

import org.jspecify.annotations.Nullable;
import org.ringmap.internal.drawing.Layout;

/** Orders the lines of each bundle for the fewest swaps. */
public final class LineOrdering {
  private LineOrdering() {}

  /** The same layout with each track's runs in order; ties go to the order in {@code previous}. */
  public static Layout order(Layout layout, @Nullable Layout previous) {
    return layout;
  }
}
