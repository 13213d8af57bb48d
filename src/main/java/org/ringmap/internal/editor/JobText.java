package org.ringmap.internal.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.ringmap.internal.support.text.TomlDocument;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlArray;
import org.tomlj.TomlComment;
import org.tomlj.TomlElement;
import org.tomlj.TomlEntry;
import org.tomlj.TomlTable;
import org.tomlj.TomlWriteOptions;

/**
 * Gives a job's text other values. Every line whose value stays is left as it is and where it is,
 * and no comment is lost, even with the edit that it was about.
 */
final class JobText {
  private static final int LINE_WIDTH = 1000;

  /** The comments of removed tables after which no other table follows. They go to the end. */
  private final List<String> orphans = new ArrayList<>();

  private JobText() {}

  static ObjectNode values(String text) {
    return parse(text).toJson();
  }

  static String rewritten(String text, JsonNode values) {
    TomlDocument job = parse(text);
    if (JobValues.same(job.toJson(), values)) {
      return text;
    }
    JobText writer = new JobText();
    writer.update(job.table(), values, "");
    StringBuilder written =
        new StringBuilder(
            job.table()
                .toToml(
                    TomlWriteOptions.defaults()
                        .withLineSeparator("\n")
                        .withMaxLineWidth(LINE_WIDTH)));
    written.append(writer.orphans.isEmpty() ? "" : "\n");
    writer.orphans.forEach(line -> written.append(("# " + line).strip()).append('\n'));
    return written.toString().replace("\n", text.contains("\r\n") ? "\r\n" : "\n");
  }

  private static TomlDocument parse(String text) {
    return TomlDocument.parse(text, "the job", "Mend it there, and save again.");
  }

  /** The name is that of the table's own key. */
  private void update(MutableTomlTable table, JsonNode wanted, String name) {
    for (String key : List.copyOf(table.keySet())) {
      if (!wanted.has(key)) {
        remove(table, key);
      }
    }
    for (Map.Entry<String, JsonNode> entry : wanted.properties()) {
      String key = entry.getKey();
      JsonNode value = entry.getValue();
      Object old = table.get(List.of(key));
      boolean headed = isHeaded(name, key);
      if (old instanceof MutableTomlTable inner && value.isObject()) {
        update(inner, value, key);
      } else if (old instanceof MutableTomlArray array && value.isArray()) {
        update(array, value.valueStream().toList(), key, headed);
      } else if (old == null) {
        add(table, key, toml(value, key, headed));
      } else if (!JobValues.same(TomlDocument.json(old), value)) {
        addComments(elements(old), orphans);
        table.set(List.of(key), toml(value, key, headed));
      }
    }
  }

  private void update(MutableTomlArray array, List<JsonNode> wanted, String name, boolean headed) {
    List<JsonNode> old = TomlDocument.json(array).valueStream().toList();
    int[] origins = JobValues.origins(old, wanted);
    TreeSet<Integer> staying = new TreeSet<>();
    for (int i = 0; i < origins.length; i++) {
      // A member that has moved to the front is written anew.
      origins[i] = staying.ceiling(origins[i]) == null ? origins[i] : -1;
      staying.add(origins[i]);
    }
    for (int i = old.size() - 1; i >= 0; i--) {
      if (!staying.contains(i)) {
        remove(array, i);
      }
    }
    for (int i = 0; i < origins.length; i++) {
      if (origins[i] >= 0) {
        if (array.get(i) instanceof MutableTomlTable member) {
          update(member, wanted.get(i), name);
        }
      } else if (i < array.size()) {
        array.insertBefore(i, toml(wanted.get(i), name, headed));
      } else {
        array.add(toml(wanted.get(i), name, headed));
      }
    }
  }

  /** The job that init writes has each key as a comment, and the key goes under that. */
  private static void add(MutableTomlTable table, String key, Object value) {
    for (TomlElement element : table.elements()) {
      if (element instanceof TomlComment comment
          && !holdsTables(value)
          && comment.lines().stream().anyMatch(line -> line.startsWith(key + " ="))) {
        table.insertAfter(comment, key, value);
        return;
      }
    }
    table.set(List.of(key), value);
  }

  private void remove(MutableTomlTable table, String key) {
    TomlEntry entry = Objects.requireNonNull(table.entry(List.of(key)));
    List<String> comments = new ArrayList<>();
    addComments(List.of(entry), holdsTables(entry.value().get()) ? orphans : comments);
    if (!comments.isEmpty()) {
      table.insertCommentBefore(entry, comments);
    }
    table.remove(List.of(key));
  }

  /** A comment that stood free between tables would make tomlj write them all inline. */
  private void remove(MutableTomlArray array, int index) {
    List<String> comments = new ArrayList<>();
    addComments(List.of(array.entry(index)), comments);
    if (!comments.isEmpty() && !array.isTable(index)) {
      array.insertCommentBefore(index, comments);
    } else if (!comments.isEmpty() && index + 1 < array.size()) {
      TomlComment own = array.comment(index + 1, TomlComment.Placement.ABOVE);
      comments.addAll(own == null ? List.of() : own.lines());
      array.setCommentAbove(index + 1, comments);
    } else {
      orphans.addAll(0, comments);
    }
    array.remove(index);
  }

  private static void addComments(List<? extends TomlElement> elements, List<String> lines) {
    for (TomlElement element : elements) {
      if (element instanceof TomlComment comment) {
        lines.addAll(comment.lines());
      } else if (element instanceof TomlEntry entry) {
        addComments(entry.comments(), lines);
        addComments(elements(entry.value().get()), lines);
      }
    }
  }

  private static List<TomlElement> elements(Object value) {
    if (value instanceof TomlTable table) {
      return table.elements();
    }
    return value instanceof TomlArray array ? array.elements() : List.of();
  }

  private static boolean holdsTables(Object value) {
    return value instanceof TomlTable
        || (value instanceof TomlArray array && !array.isEmpty() && array.isTable(0));
  }

  /** Edits and editions stand under headers, and any other table on its key's line. */
  private static boolean isHeaded(String holder, String key) {
    return holder.equals("edits") || key.equals("edits") || key.equals("editions");
  }

  private static Object toml(JsonNode value, String name, boolean headed) {
    if (value.isArray()) {
      MutableTomlArray array = MutableTomlArray.create();
      value.forEach(member -> array.add(toml(member, name, headed)));
      return array;
    }
    if (value.isObject()) {
      MutableTomlTable table = headed ? MutableTomlTable.create() : MutableTomlTable.createInline();
      value.forEachEntry(
          (key, member) -> table.set(List.of(key), toml(member, key, isHeaded(name, key))));
      return table;
    }
    if (value.isNumber()) {
      return value.canConvertToExactIntegral() ? (Object) value.asLong() : value.asDouble();
    }
    return value.isBoolean() ? value.asBoolean() : value.asText();
  }
}
