package org.ringmap.internal.draw.theme;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.text.HexColor;
import org.ringmap.internal.support.text.TomlText;

/**
 * One value of a theme. Asking for it in a form that it lacks fails with a message that names it.
 *
 * @param key its whole path, such as {@code colors.names}
 */
record ThemeValue(JsonNode node, String key, String source) {
  ThemeValue get(String name) {
    return new ThemeValue(node.path(name), key.isEmpty() ? name : key + "." + name, source);
  }

  /** Null where a table does not have the key. */
  <T> @Nullable T optional(String name, Function<ThemeValue, T> form) {
    return node.has(name) ? form.apply(get(name)) : null;
  }

  List<String> keys() {
    return node.properties().stream().map(Map.Entry::getKey).toList();
  }

  /** This, if it is a table with no other keys. */
  ThemeValue table(List<String> allowed) {
    if (!node.isObject() || !allowed.containsAll(keys())) {
      throw wrong("a table with any of " + String.join(", ", allowed));
    }
    return this;
  }

  <T> List<T> list(String wanted, Function<ThemeValue, T> form) {
    if (!node.isArray()) {
      throw wrong(wanted);
    }
    return IntStream.range(0, node.size())
        .mapToObj(i -> form.apply(new ThemeValue(node.get(i), key + "." + i, source)))
        .toList();
  }

  String text() {
    if (!node.isTextual()) {
      throw wrong("text in quotes");
    }
    return node.textValue();
  }

  String color() {
    String color = HexColor.parse(text());
    if (color.isEmpty()) {
      throw wrong("a colour such as \"#1c2430\"");
    }
    return color;
  }

  double number(double least, double most) {
    String word = TomlText.keyword(node.asText());
    double value =
        node.isNumber()
            ? node.doubleValue()
            : word.matches("\\d*\\.?\\d+") ? Double.parseDouble(word) : Double.NaN;
    if (!(value >= least && value <= most)) {
      throw wrong("a number from " + least + " to " + most);
    }
    return value;
  }

  boolean flag() {
    String word = TomlText.keyword(node.asText());
    if (!word.matches("true|false")) {
      throw wrong("true or false");
    }
    return word.equals("true");
  }

  /** By its name in small letters, with hyphens. */
  <E extends Enum<E>> E oneOf(E[] choices) {
    List<String> words =
        Arrays.stream(choices)
            .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    int chosen = words.indexOf(TomlText.keyword(text()));
    if (chosen < 0) {
      String others = String.join("\", \"", words.subList(0, words.size() - 1));
      throw wrong("\"" + others + "\" or \"" + words.get(words.size() - 1) + "\"");
    }
    return choices[chosen];
  }

  Failure wrong(String wanted) {
    return Failure.usage(source + ": " + key + " is " + node + ". It must be " + wanted + ".");
  }
}
