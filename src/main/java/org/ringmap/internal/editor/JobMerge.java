package org.ringmap.internal.editor;

import static org.ringmap.internal.editor.JobValues.same;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Joins the editor's changes to a job with those that were made to its file meanwhile, key by key.
 * The result has the file's comments and order. Only a key that both have set, and differently, is
 * a conflict.
 */
final class JobMerge {
  /** Whose value stands in a conflict. */
  enum Side {
    MINE,
    DISK
  }

  /** Each conflict is in words. */
  record Merged(String text, List<String> conflicts) {}

  private static final JsonNode ABSENT = MissingNode.getInstance();

  private final Side winner;
  private final List<String> conflicts = new ArrayList<>();

  private JobMerge(Side winner) {
    this.winner = winner;
  }

  /** The base is the text that both began with. */
  static Merged of(String base, String mine, String disk, Side winner) {
    if (disk.equals(base)) {
      return new Merged(mine, List.of());
    }
    JobMerge merge = new JobMerge(winner);
    JsonNode values =
        merge.tables(JobText.values(base), JobText.values(mine), JobText.values(disk), "");
    return new Merged(JobText.rewritten(disk, values), List.copyOf(merge.conflicts));
  }

  /** The name is that of the edit or edition which the table is, or empty. */
  private ObjectNode tables(JsonNode base, JsonNode mine, JsonNode disk, String name) {
    ObjectNode merged = JsonNodeFactory.instance.objectNode();
    for (String key : keys(disk, mine)) {
      JsonNode was = base.path(key);
      JsonNode value;
      if (key.equals("edits")) {
        value = edits(was, mine.path(key), disk.path(key));
      } else if (key.equals("editions")) {
        value = lists(was, mine.path(key), disk.path(key));
      } else {
        value = values(was, mine.path(key), disk.path(key), name + key);
      }
      if (!value.isMissingNode()) {
        merged.set(key, value);
      }
    }
    return merged;
  }

  private JsonNode values(JsonNode base, JsonNode mine, JsonNode disk, String name) {
    if (same(mine, base) || same(mine, disk)) {
      return disk;
    }
    if (same(disk, base)) {
      return mine;
    }
    conflicts.add(name + " is " + shown(mine) + " here, and " + shown(disk) + " on disk");
    return winner == Side.MINE ? mine : disk;
  }

  private JsonNode edits(JsonNode base, JsonNode mine, JsonNode disk) {
    ObjectNode merged = JsonNodeFactory.instance.objectNode();
    for (String table : keys(disk, mine)) {
      JsonNode list = lists(base.path(table), mine.path(table), disk.path(table));
      if (!list.isMissingNode()) {
        merged.set(table, list);
      }
    }
    return merged.isEmpty() ? ABSENT : merged;
  }

  private JsonNode lists(JsonNode baseList, JsonNode myList, JsonNode diskList) {
    if (same(myList, baseList)) {
      return diskList;
    }
    List<JsonNode> base = JobValues.members(baseList);
    List<JsonNode> mine = JobValues.members(myList);
    List<JsonNode> disk = JobValues.members(diskList);
    List<Integer> myOrigins = IntStream.of(JobValues.origins(base, mine)).boxed().toList();
    List<Integer> diskOrigins = IntStream.of(JobValues.origins(base, disk)).boxed().toList();
    List<JsonNode> myNew = added(mine, myOrigins);
    List<JsonNode> diskNew = added(disk, diskOrigins);
    int[] twins = JobValues.origins(myNew, diskNew);

    List<JsonNode> merged = new ArrayList<>();
    int nextNew = 0;
    for (int i = 0; i < disk.size(); i++) {
      int origin = diskOrigins.get(i);
      merged.add(
          origin < 0
              ? edit(ABSENT, at(myNew, twins[nextNew++]), disk.get(i))
              : edit(base.get(origin), at(mine, myOrigins.indexOf(origin)), disk.get(i)));
    }
    for (int origin = 0; origin < base.size(); origin++) {
      if (!diskOrigins.contains(origin)) {
        merged.add(edit(base.get(origin), at(mine, myOrigins.indexOf(origin)), ABSENT));
      }
    }
    Set<Integer> twinned = IntStream.of(twins).boxed().collect(Collectors.toSet());
    IntStream.range(0, myNew.size())
        .filter(i -> !twinned.contains(i))
        .forEach(i -> merged.add(myNew.get(i)));
    merged.removeIf(JsonNode::isMissingNode);
    ArrayNode list = JsonNodeFactory.instance.arrayNode().addAll(merged);
    return list.isEmpty() ? ABSENT : list;
  }

  /** An edit that one side has removed still has its subject there, but decides nothing. */
  private JsonNode edit(JsonNode base, JsonNode mine, JsonNode disk) {
    if (same(mine, base) || same(mine, disk) || same(disk, base)) {
      return values(base, mine, disk, "");
    }
    ObjectNode subject = JobValues.subject(mine.isMissingNode() ? base : mine);
    ObjectNode merged =
        tables(
            base,
            mine.isMissingNode() ? subject : mine,
            disk.isMissingNode() ? JobValues.subject(base) : disk,
            Stream.of("name", "station", "from", "to")
                    .filter(subject::has)
                    .map(key -> subject.get(key).asText())
                    .collect(Collectors.joining(" to "))
                + ": ");
    return merged.equals(JobValues.subject(merged)) ? ABSENT : merged;
  }

  private static List<JsonNode> added(List<JsonNode> list, List<Integer> origins) {
    return IntStream.range(0, list.size())
        .filter(i -> origins.get(i) < 0)
        .mapToObj(list::get)
        .toList();
  }

  private static JsonNode at(List<JsonNode> list, int index) {
    return index < 0 ? ABSENT : list.get(index);
  }

  private static Set<String> keys(JsonNode first, JsonNode second) {
    Set<String> keys = new LinkedHashSet<>();
    first.fieldNames().forEachRemaining(keys::add);
    second.fieldNames().forEachRemaining(keys::add);
    return keys;
  }

  private static String shown(JsonNode value) {
    return value.isMissingNode() ? "not set" : value.toString();
  }
}
