package org.ringmap.internal.export.artwork.svg;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.ringmap.internal.support.svg.CssColors;
import org.ringmap.internal.support.svg.Declarations;
import org.ringmap.internal.support.svg.Markup;
import org.w3c.dom.Element;

/** The inherited properties of an element, each in one spelling, with lengths in its own units. */
public final class Look {
  /** The properties whose values are lengths, and scale with what they belong to. */
  public static final Set<String> LENGTHS =
      Set.of("stroke-width", "stroke-dasharray", "font-size", "letter-spacing", "word-spacing");

  private static final Set<String> BOLD = Set.of("bold", "bolder", "600", "700", "800", "900");

  private static final Map<String, String> INITIAL =
      Declarations.parse(
          """
          fill:#000000; fill-opacity:1; fill-rule:nonzero; clip-rule:nonzero; color:#000000;
          stroke:none; stroke-opacity:1; stroke-width:1; stroke-dasharray:none; stroke-dashoffset:0;
          stroke-linecap:butt; stroke-linejoin:miter; stroke-miterlimit:4; paint-order:normal;
          marker-start:none; marker-mid:none; marker-end:none; visibility:visible;
          font-family:serif; font-size:16; font-weight:normal; font-style:normal;
          font-variant:normal; font-stretch:normal; letter-spacing:0; word-spacing:0;
          text-decoration:none; text-transform:none; text-anchor:start; direction:ltr
          """);

  private record Showing(boolean text, double scale) {}

  private final Map<String, String> values;

  // A map has thousands of objects in a few dozen looks, so each is worked out once.
  private final Map<Map<String, String>, Look> children = new HashMap<>();
  private final Map<Showing, SortedMap<String, String>> showings = new HashMap<>();

  /** That of the root's parent. */
  static Look plain() {
    return new Look(INITIAL);
  }

  private Look(Map<String, String> values) {
    this.values = values;
  }

  /**
   * The look of a child.
   *
   * @param swatches gives the one colour of a gradient that has no other, and else its argument
   */
  Look within(Element element, UnaryOperator<String> swatches) {
    Map<String, String> declared = Declarations.of(element);
    declared.keySet().retainAll(INITIAL.keySet());
    return declared.isEmpty()
        ? this
        : children.computeIfAbsent(declared, first -> with(declared, swatches));
  }

  private Look with(Map<String, String> declared, UnaryOperator<String> swatches) {
    Map<String, String> next = new HashMap<>(values);
    double size = Markup.length(declared.getOrDefault("font-size", ""), size(), size());
    String color = declared.getOrDefault("color", get("color"));
    declared.forEach(
        (property, value) ->
            next.put(
                property,
                switch (property) {
                  case "fill", "stroke", "color" ->
                      CssColors.plain(
                          value.equalsIgnoreCase("currentColor") ? color : swatches.apply(value));
                  case "font-size" -> Double.toString(size);
                  case "stroke-width", "letter-spacing", "word-spacing" ->
                      Markup.number(Markup.length(value, size, 0), 6);
                  case "fill-opacity", "stroke-opacity" ->
                      Markup.number(Markup.length(value, 1, 1), 2);
                  case "stroke-dasharray" -> dashes(value);
                  case "font-weight" -> value.replace("400", "normal").replace("700", "bold");
                  case "paint-order" ->
                      value.matches("fill( stroke( markers)?)?") ? "normal" : value;
                  default -> value;
                }));
    return new Look(next);
  }

  /** Affinity pads its patterns with zeros. */
  private static String dashes(String value) {
    String dashes = Markup.times(value, 1).replaceFirst("( 0 0)+$", "");
    return dashes.matches("0( 0)?") ? "none" : dashes;
  }

  String get(String property) {
    return values.getOrDefault(property, "");
  }

  double size() {
    return Double.parseDouble(get("font-size"));
  }

  /** Illustrator and Affinity may say so in the name of the font alone. */
  boolean isBold() {
    return BOLD.contains(get("font-weight")) || firstFamily(get("font-family")).contains("-bold");
  }

  /** What an element that had this look must declare to keep it under a parent with another. */
  public SortedMap<String, String> unlike(Look other) {
    SortedMap<String, String> differing = new TreeMap<>(values);
    differing.entrySet().removeIf(each -> each.getValue().equals(other.get(each.getKey())));
    return differing;
  }

  /** The properties that show on a shape or a text, with lengths times a scale. */
  SortedMap<String, String> shown(boolean text, double scale) {
    return new TreeMap<>(
        showings.computeIfAbsent(new Showing(text, Math.round(scale * 1e4) / 1e4), this::shown));
  }

  private SortedMap<String, String> shown(Showing showing) {
    boolean text = showing.text();
    double scale = showing.scale();
    SortedMap<String, String> shown = new TreeMap<>();
    show(shown, "fill stroke visibility", scale);
    if (!get("fill").equals("none")) {
      show(shown, "fill-opacity", scale);
    }
    if (!get("stroke").equals("none")) {
      show(shown, "stroke-opacity stroke-width stroke-dasharray stroke-linecap", scale);
      show(shown, text ? "paint-order stroke-linejoin" : "paint-order", scale);
    }
    if (text) {
      show(shown, "font-family font-size font-weight font-style font-variant font-stretch", scale);
      show(shown, "letter-spacing word-spacing text-decoration text-transform", scale);
      if (isBold() && get("font-weight").equals("normal")) {
        shown.put("font-weight", "bold");
      }
    } else {
      show(shown, "marker-start marker-mid marker-end", scale);
    }
    return shown;
  }

  private void show(Map<String, String> shown, String properties, double scale) {
    for (String property : properties.split(" ", -1)) {
      String value = get(property);
      shown.put(property, LENGTHS.contains(property) ? Markup.times(value, scale) : value);
    }
  }

  /** Whether a value is what a drawing program may have made of another without being asked. */
  public static boolean same(String property, String was, String is) {
    if (was.equals(is)) {
      return true;
    }
    if (property.equals("font-family")) {
      String family = bare(firstFamily(is));
      return Arrays.stream(was.split(",", -1)).anyMatch(each -> bare(each).equals(family));
    }
    List<Double> before = Markup.numbers(was);
    List<Double> after = Markup.numbers(is);
    if (!LENGTHS.contains(property) || before.size() != after.size()) {
      return false;
    }
    for (int i = 0; i < before.size(); i++) {
      // Programs may round to a tenth.
      if (Math.abs(before.get(i) - after.get(i)) > 0.051 + 0.003 * before.get(i)) {
        return false;
      }
    }
    return true;
  }

  private static String firstFamily(String families) {
    return families.split(",", 2)[0].toLowerCase(Locale.ROOT);
  }

  /** A family without the marks of a PostScript name, as {@code arial} for 'Arial-BoldMT'. */
  private static String bare(String family) {
    return family
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "")
        .replaceFirst("(ps)?(regular|bold)?(italic|oblique)?(mt)?$", "");
  }
}
