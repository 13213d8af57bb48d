package org.ringmap.internal.model.network;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * What stands beside a station's name: a built-in pictogram, one of a theme's, or one of the
 * station's codes. Several stand in their natural order.
 *
 * @param word what jobs and files call it, such as {@code step-free} or {@code code:NS24}
 */
public record Symbol(String word) implements Comparable<Symbol> {
  public static final Symbol STEP_FREE = new Symbol("step-free");
  public static final Symbol NOT_STEP_FREE = new Symbol("not-step-free");
  public static final Symbol RAIL = new Symbol("rail");
  public static final Symbol AIRPORT = new Symbol("airport");
  public static final Symbol FERRY = new Symbol("ferry");
  public static final Symbol BUS = new Symbol("bus");
  public static final Symbol PARK_AND_RIDE = new Symbol("park-and-ride");

  /** A stop that is served in one direction only. */
  public static final Symbol ONE_DIRECTION = new Symbol("one-direction");

  private static final List<Symbol> BUILT_IN =
      List.of(STEP_FREE, NOT_STEP_FREE, RAIL, AIRPORT, FERRY, BUS, PARK_AND_RIDE, ONE_DIRECTION);
  private static final String CODE = "code:";

  /** The codes in a text, in which a comma, a semicolon or a slash parts several. */
  public static List<Symbol> codes(String text) {
    return Arrays.stream(text.split("[,;/]", -1))
        .filter(code -> !code.isBlank())
        .map(code -> new Symbol(CODE + code.strip()))
        .toList();
  }

  /** Those of the built-in ones. */
  public static List<String> words() {
    return BUILT_IN.stream().map(Symbol::word).toList();
  }

  /** Whether a pictogram may be called so. */
  public static boolean isWord(String word) {
    return word.matches("[a-z][a-z0-9-]*");
  }

  /** The built-in pictograms and the codes that these words name; others are passed over. */
  public static List<Symbol> named(Collection<String> words) {
    return words.stream()
        .map(Symbol::new)
        .filter(symbol -> symbol.isCode() || BUILT_IN.contains(symbol))
        .toList();
  }

  public boolean isCode() {
    return word.startsWith(CODE);
  }

  /** Empty for a pictogram. */
  public String code() {
    return isCode() ? word.substring(CODE.length()) : "";
  }

  @Override
  public int compareTo(Symbol other) {
    return Comparator.comparingInt(Symbol::rank).thenComparing(Symbol::word).compare(this, other);
  }

  private int rank() {
    return isCode() ? -1 : BUILT_IN.contains(this) ? BUILT_IN.indexOf(this) : BUILT_IN.size();
  }
}
