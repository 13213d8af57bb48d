package org.ringmap.internal.input.gtfs;

import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;

/** Orders routes by {@code route_sort_order}, and else by mode and name, with 2 before 10. */
final class LegendOrder {
  static final Comparator<Route> ROUTES =
      Comparator.comparingInt(Route::feed)
          .thenComparingInt(Route::sortOrder)
          .thenComparing(Route::mode)
          .thenComparing(route -> padded(route.label()))
          .thenComparing(route -> padded(route.id()))
          .thenComparing(Route::id);

  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private LegendOrder() {}

  private static String padded(String name) {
    return NUMBER
        .matcher(name.toLowerCase(Locale.ROOT))
        .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
  }
}
