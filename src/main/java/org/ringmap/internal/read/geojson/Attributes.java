package org.ringmap.internal.read.geojson;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.read.common.SourceText;
import org.ringmap.internal.support.text.JsonFile;

/**
 * A feature's properties as text. A nested member has a dotted key. An array gives its key several
 * values, and the members of an array of objects stay in step: the second {@code routes.ref} goes
 * with the second {@code routes.colour}.
 */
final class Attributes {
  /** How GDAL writes the OpenStreetMap tags that have no column of their own. */
  private static final Pattern HSTORE = Pattern.compile("\"([^\"]+)\"=>\"([^\"]*)\"");

  /** How GDAL writes a list into a format that has none. */
  private static final Pattern COUNTED_LIST = Pattern.compile("\\(\\d+:(.*)\\)");

  private final Map<String, List<String>> values = new LinkedHashMap<>();
  private final List<String> arrays = new ArrayList<>(0);

  private Attributes() {}

  static Attributes of(JsonNode properties) {
    Attributes attributes = new Attributes();
    attributes.addMembers("", properties, -1);
    return attributes;
  }

  Set<String> keys() {
    return values.keySet();
  }

  /** The values of a key, with an empty text for each gap in an array. */
  List<String> all(@Nullable String key) {
    return values.getOrDefault(key, List.of());
  }

  /** The first value that is not blank, or else an empty text. */
  String first(@Nullable String key) {
    return all(key).stream().filter(value -> !value.isEmpty()).findFirst().orElse("");
  }

  /** The same for the first of these keys that has such a value. */
  String firstOf(List<String> keys) {
    return keys.stream().map(this::first).filter(value -> !value.isEmpty()).findFirst().orElse("");
  }

  /** The value that goes with one element of an array; a lone value goes with every element. */
  String at(@Nullable String key, int index) {
    List<String> all = all(key);
    if (!isArray(key)) {
      return first(key);
    }
    return index < all.size() ? all.get(index) : "";
  }

  boolean isArray(@Nullable String key) {
    return arrays.contains(key);
  }

  private void addMembers(String prefix, JsonNode object, int index) {
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      add(prefix + member.getKey().strip(), unpacked(member.getValue()), index);
    }
  }

  /** The index is the place in the array that the value lies in, or -1 outside arrays. */
  private void add(String key, JsonNode value, int index) {
    if (value.isObject()) {
      addMembers(key + ".", value, index);
    } else if (value.isArray()) {
      // An array within an array could not be kept in step.
      for (int i = 0; index < 0 && i < value.size(); i++) {
        add(key, value.path(i), i);
      }
    } else {
      put(key, text(value), index);
    }
  }

  private void put(String key, String text, int index) {
    List<String> list = values.computeIfAbsent(key.intern(), k -> new ArrayList<>(1));
    if (index >= 0 && !isArray(key)) {
      arrays.add(key);
    }
    while (list.size() < index) {
      list.add("");
    }
    list.add(text);
  }

  /** GIS programs save arrays and objects as text. */
  static JsonNode unpacked(JsonNode value) {
    if (!value.isTextual()) {
      return value;
    }
    String text = value.asText();
    if (text.startsWith("[") || text.startsWith("{")) {
      try {
        JsonNode parsed = JsonFile.MAPPER.readTree(text.contains("\"") ? text : quoted(text));
        return text.endsWith("]") || text.endsWith("}") ? parsed : value;
      } catch (JsonProcessingException e) {
        return value;
      }
    }
    if (text.startsWith("\"") && text.contains("=>")) {
      var tags = JsonFile.MAPPER.createObjectNode();
      HSTORE.matcher(text).results().forEach(tag -> tags.put(tag.group(1), tag.group(2)));
      return tags;
    }
    Matcher list = COUNTED_LIST.matcher(text);
    return list.matches() ? JsonFile.MAPPER.valueToTree(list.group(1).split(",", -1)) : value;
  }

  /** Python prints its lists with single quotes. */
  private static String quoted(String text) {
    return text.replace('\'', '"');
  }

  private static String text(JsonNode value) {
    if (value.isFloatingPointNumber() && Double.isFinite(value.asDouble())) {
      // A line number that has been through a spreadsheet comes back as 7.0.
      return BigDecimal.valueOf(value.asDouble()).stripTrailingZeros().toPlainString();
    }
    String text = value.asText("");
    return value.isTextual() ? SourceText.repair(text) : SourceText.isFiller(text) ? "" : text;
  }
}
