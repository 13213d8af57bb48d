package org.ringmap.internal.support.svg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;

/** The properties that an element sets, whether as attributes or in its {@code style}. */
public final class Declarations {
  /** Those that say how a drawing looks. Others, such as {@code position}, act on a web page. */
  private static final Pattern OF_DRAWINGS =
      Pattern.compile(
          "(fill|stroke|font|text|marker|clip|mask|stop|flood|color|shape|solid|-inkscape)(-[a-z-]+)?"
              + "|opacity|display|visibility|overflow|filter|direction|isolation|paint-order"
              + "|(letter|word)-spacing|line-height|white-space|inline-size|writing-mode"
              + "|unicode-bidi|[a-z]+-baseline|baseline-shift|mix-blend-mode|vector-effect"
              + "|image-rendering|lighting-color|enable-background");

  /** These need not be put to that pattern, which would take a tenth of reading a map. */
  private static final Set<String> USUAL =
      Set.of("fill", "stroke", "stroke-width", "stroke-linejoin", "font-family", "font-size");

  private static final Set<String> USUAL_OTHERS = Set.of("id", "d", "x", "y", "style", "transform");

  private static final Pattern DECLARATION =
      Pattern.compile("([-\\w]++)\\s*+:((?:[^;(\"']++|\\([^)]*+\\)|\"[^\"]*+\"|'[^']*+')++)");
  private static final Pattern FONT =
      Pattern.compile("(.*?)([\\d.]+(?:[a-z]+|%))(?:\\s*/\\s*\\S+)?\\s+(.+)");

  private Declarations() {}

  public static Map<String, String> of(Element element) {
    Map<String, String> declared = new LinkedHashMap<>();
    for (Attr attribute : Markup.attributes(element)) {
      if (isOfDrawings(attribute.getName())) {
        declared.put(attribute.getName(), attribute.getValue().strip());
      }
    }
    declared.putAll(parse(element.getAttribute("style")));
    declared.values().removeIf(value -> value.isEmpty() || value.equals("inherit"));
    return declared;
  }

  static boolean isOfDrawings(String property) {
    return !USUAL_OTHERS.contains(property)
        && (USUAL.contains(property) || OF_DRAWINGS.matcher(property).matches());
  }

  public static Map<String, String> parse(String style) {
    Map<String, String> declared = new LinkedHashMap<>();
    for (Matcher found = DECLARATION.matcher(style); found.find(); ) {
      String property = found.group(1).toLowerCase(Locale.ROOT);
      String value = found.group(2).strip();
      Matcher font = FONT.matcher(property.equals("font") ? value : "");
      if (font.matches()) {
        declared.put("font-style", font.group(1).contains("italic") ? "italic" : "normal");
        declared.put(
            "font-weight", font.group(1).matches(".*(bold|[6-9]00).*") ? "bold" : "normal");
        declared.put("font-size", font.group(2));
        declared.put("font-family", font.group(3));
      } else if (property.equals("marker")) {
        List.of("start", "mid", "end").forEach(end -> declared.put("marker-" + end, value));
      } else {
        declared.put(property, value);
      }
    }
    return declared;
  }

  static void write(Element element, Map<String, String> style) {
    if (style.isEmpty()) {
      element.removeAttribute("style");
    } else {
      element.setAttribute(
          "style",
          style.entrySet().stream()
              .map(each -> each.getKey() + ":" + each.getValue())
              .collect(Collectors.joining(";")));
    }
  }

  /** As an attribute, unless the style would overrule that or SVG has no such attribute. */
  public static void set(Element element, String property, String value) {
    Map<String, String> style = parse(element.getAttribute("style"));
    if (style.containsKey(property)
        || property.matches("mix-blend-mode|text-transform|line-height|white-space")) {
      style.put(property, value);
      write(element, style);
    } else {
      element.setAttribute(property, value);
    }
  }
}
