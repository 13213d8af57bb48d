package org.ringmap.internal.support.gis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A term of the well-known text that describes a coordinate system, such as {@code
 * UNIT["Meter",1]}.
 *
 * @param values its words and numbers, without quotes
 */
record Wkt(String keyword, List<String> values, List<Wkt> terms) {
  private static final Wkt MISSING = new Wkt("", List.of(), List.of());
  private static final Pattern TOKEN =
      Pattern.compile("\"([^\"]*)\"|(\\w+)\\s*[\\[(]|([\\])])|([^\\s,\\[\\]()\"]+)");

  /** Where there are two terms, as ArcGIS writes for heights, the first. */
  static Wkt parse(String text) {
    Deque<Wkt> open = new ArrayDeque<>();
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.group(2) != null) {
        open.push(
            new Wkt(token.group(2).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
      } else if (token.group(3) != null && !open.isEmpty()) {
        Wkt whole = open.pop();
        if (open.isEmpty()) {
          return whole;
        }
        open.element().terms.add(whole);
      } else if (!open.isEmpty()) {
        open.element().values.add(token.group(token.group(1) != null ? 1 : 4));
      }
    }
    return MISSING;
  }

  /** The first term within it whose keyword fits this expression, or else an empty one. */
  Wkt term(String keywords) {
    return terms.stream()
        .filter(term -> term.keyword.matches(keywords))
        .findFirst()
        .orElse(MISSING);
  }

  String value(int index) {
    return index < values.size() ? values.get(index) : "";
  }

  double number(int index, double otherwise) {
    double number = GeoJsonLayer.number(value(index));
    return Double.isNaN(number) ? otherwise : number;
  }

  /**
   * Its name in lower case and with nothing but letters and digits, as writers spell it variously.
   */
  String key() {
    return key(value(0));
  }

  static String key(String name) {
    return name.replaceFirst("^D_", "").toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }
}
