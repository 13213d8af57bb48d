package org.ringmap.internal.support.diagnostics;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The edit or option that reverses a {@link Doubt}.
 *
 * @param action the key that does it, such as {@code merge} or {@code date}
 * @param toml for an edit, a whole {@code [[edits.…]]} table to append to a job; for an option, one
 *     line to put above the job's first table, in place of any with the same key
 * @param option the same for a command line; empty for an edit
 */
public record Mend(String action, String toml, String option) {

  public static Mend option(String key, String value) {
    return new Mend(key, key + " = " + quoted(value) + "\n", "--" + key + " " + value);
  }

  /** Takes the action's value as TOML. */
  public static Mend ofStation(String id, String name, String action, String value) {
    return edit(
        "stations", action, "name = " + quoted(name), "id = " + quoted(id), action + " = " + value);
  }

  /** Takes the action's value as TOML. */
  public static Mend ofLine(String id, String action, String value) {
    return edit("lines", action, "id = " + quoted(id), action + " = " + value);
  }

  /** Takes {@code keep} or {@code separate}. */
  public static Mend ofRoute(String id, String action) {
    return edit("routes", action, "id = " + quoted(id), action + " = true");
  }

  public static Mend link(String line, String from, String to) {
    return edit(
        "link", "link", "line = " + quoted(line), "from = " + quoted(from), "to = " + quoted(to));
  }

  public static Mend walk(String from, String to) {
    return edit("walk", "walk", "from = " + quoted(from), "to = " + quoted(to));
  }

  /** The text as a TOML string. */
  public static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }

  /** The texts as a TOML array. */
  public static String quoted(List<String> texts) {
    return texts.stream().map(Mend::quoted).collect(Collectors.joining(", ", "[", "]"));
  }

  public boolean isEdit() {
    return option.isEmpty();
  }

  private static Mend edit(String table, String action, String... keys) {
    return new Mend(action, "[[edits." + table + "]]\n" + String.join("\n", keys) + "\n", "");
  }
}
