package org.ringmap.internal.read.stated;

import java.util.Comparator;
import org.ringmap.internal.read.common.LineLabels;

/** Orders routes by {@code route_sort_order}, and else by mode and name, with 2 before 10. */
public final class LegendOrder {
  public static final Comparator<Route> ROUTES =
      Comparator.comparingInt(Route::source)
          .thenComparingInt(Route::sortOrder)
          .thenComparing(Route::mode)
          .thenComparing(route -> LineLabels.sortKey(route.label()))
          .thenComparing(route -> LineLabels.sortKey(route.id()))
          .thenComparing(Route::id);

  private LegendOrder() {}
}
