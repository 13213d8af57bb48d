package org.ringmap.internal.draw.theme;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Spelling;
import org.ringmap.internal.support.text.TextBytes;
import org.ringmap.internal.support.text.TomlDocument;
import org.ringmap.internal.support.text.TomlText;

/** Lays the keys of a theme over those of the theme that it extends. */
final class ThemeKeys {
  private static final int VERSION = 1;
  private static final long MOST_BYTES = 1 << 20;
  private static final String ADVICE =
      "Write each key once, and colours in straight quotes, as in names = \"#202020\".";

  /** Their keys are the user's own, or are checked with their values. */
  private static final List<String> OPEN_TABLES = List.of("mode", "line", "symbols");

  private ThemeKeys() {}

  /** Every key, with its value in this built-in theme. */
  static ObjectNode builtIn(String name) {
    try (InputStream in = ThemeKeys.class.getResourceAsStream(name + ".toml")) {
      ObjectNode own =
          TomlDocument.parse(
                  new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8), name, ADVICE)
              .toJson();
      return name.equals(Theme.BUILT_IN.get(0)) ? own : complete(own, name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Every key, with its value in this file or else in the theme that it extends. */
  static ObjectNode of(Path file) {
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw Failure.usage(file + " is too large to be a theme. Name a TOML file.");
      }
      return complete(
          TomlDocument.parse(TextBytes.of(file).read(), file, ADVICE).toJson(), file.toString());
    } catch (IOException e) {
      throw new Failure(Failure.Kind.USAGE, file + " cannot be read: " + e.getMessage(), e);
    }
  }

  private static ObjectNode complete(ObjectNode own, String source) {
    JsonNode version = own.remove("version");
    if (version != null && (!version.isInt() || version.intValue() < 1)) {
      throw Failure.usage(
          source + ": version is " + version + ". Write version = " + VERSION + ".");
    }
    if (version != null && version.intValue() > VERSION) {
      throw Failure.usage(
          source
              + " is a theme of version "
              + version
              + ", and this Ringmap reads up to version "
              + VERSION
              + ". Use a newer Ringmap.");
    }
    JsonNode base = own.remove("extends");
    if (base != null && !Theme.BUILT_IN.contains(TomlText.keyword(base.asText()))) {
      throw Failure.usage(
          source
              + ": extends is "
              + base
              + ". Use one of "
              + String.join(", ", Theme.BUILT_IN)
              + ".");
    }
    ObjectNode all =
        builtIn(base == null ? Theme.BUILT_IN.get(0) : TomlText.keyword(base.asText()));
    overlay(all, own, source, "");
    return all;
  }

  private static void overlay(ObjectNode all, JsonNode own, String source, String prefix) {
    for (Map.Entry<String, JsonNode> entry : own.properties()) {
      String key = entry.getKey();
      JsonNode known = all.get(key);
      if (known == null) {
        throw Failure.usage(
            source
                + ": there is no key "
                + prefix
                + key
                + ". "
                + nearest(key, all)
                + "The keys here are "
                + names(all)
                + ".");
      }
      if (!(known instanceof ObjectNode table)) {
        all.set(key, entry.getValue());
      } else if (entry.getValue() instanceof ObjectNode entries && OPEN_TABLES.contains(key)) {
        table.setAll(entries);
      } else if (entry.getValue().isObject()) {
        overlay(table, entry.getValue(), source, key + ".");
      } else {
        throw Failure.usage(
            source
                + ": "
                + key
                + " is a table. Write ["
                + key
                + (table.isEmpty()
                    ? "] before its keys."
                    : "], and under it any of " + names(table) + "."));
      }
    }
  }

  private static String nearest(String key, ObjectNode table) {
    return Spelling.nearest(key, keys(table), 1).stream()
        .map(near -> "The nearest is " + near + ". ")
        .findFirst()
        .orElse("");
  }

  private static String names(ObjectNode table) {
    return String.join(", ", keys(table));
  }

  private static List<String> keys(ObjectNode table) {
    return table.properties().stream().map(Map.Entry::getKey).toList();
  }
}
