package org.ringmap.internal.support.text;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.diagnostics.Failure;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A job or theme as parsed.
 *
 * @param table can be changed, and written again with its comments and layout
 */
public record TomlDocument(MutableTomlTable table) {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  /**
   * Fails as a usage error with the line of the first fault.
   *
   * @param advice how such a file is written, for that message
   */
  public static TomlDocument parse(String text, Object file, String advice) {
    TomlParseResult parsed = Toml.parse(TomlText.plain(text));
    if (parsed.hasErrors()) {
      TomlParseError first = parsed.errors().get(0);
      throw Failure.usage(
          "%s, line %s: this is not TOML (%s). %s"
              .formatted(file, first.position().line(), first.getMessage(), advice));
    }
    return new TomlDocument(parsed);
  }

  /** The values, as a tree of the caller's own. A date is its text. */
  public ObjectNode toJson() {
    return (ObjectNode) json(table);
  }

  /** The line of a key, or of the nearest thing that holds it if it is not there. */
  public int lineOf(JsonPointer key) {
    int line = 1;
    Object holder = table;
    for (JsonPointer rest = key; holder != null && !rest.matches(); rest = rest.tail()) {
      TomlPosition position = null;
      int index = rest.getMatchingIndex();
      if (holder instanceof TomlArray array && index >= 0 && index < array.size()) {
        position = array.inputPositionOf(index);
        holder = array.get(index);
      } else if (holder instanceof TomlTable inner) {
        position = inner.inputPositionOf(List.of(rest.getMatchingProperty()));
        holder = inner.get(List.of(rest.getMatchingProperty()));
      }
      line = position == null ? line : position.line();
    }
    return line;
  }

  /** A parsed value as JSON. Fingerprints hold the text of numbers: 1.50 is 1.5, and 1.0 is 1. */
  public static JsonNode json(@Nullable Object value) {
    if (value instanceof TomlTable inner) {
      ObjectNode object = JSON.objectNode();
      inner.entrySet().forEach(entry -> object.set(entry.getKey(), json(entry.getValue())));
      return object;
    }
    if (value instanceof TomlArray array) {
      ArrayNode members = JSON.arrayNode();
      array.toList().forEach(member -> members.add(json(member)));
      return members;
    }
    if (value instanceof Long whole) {
      return whole == whole.intValue() ? JSON.numberNode(whole.intValue()) : JSON.numberNode(whole);
    }
    if (value instanceof Double number) {
      return Double.isFinite(number)
          ? JSON.numberNode(BigDecimal.valueOf(number).stripTrailingZeros())
          : JSON.numberNode(number);
    }
    if (value instanceof Boolean flag) {
      return JSON.booleanNode(flag);
    }
    return value == null ? JSON.missingNode() : JSON.textNode(value.toString());
  }
}
