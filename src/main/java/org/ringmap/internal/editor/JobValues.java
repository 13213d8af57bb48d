package org.ringmap.internal.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;

/** Compares the values of jobs, and tells which edit of one job is which of another. */
final class JobValues {
  /** The keys of an edit that say what it is about, and decide nothing. */
  static final List<String> SUBJECT_KEYS =
      List.of("name", "id", "line", "station", "from", "to", "piece");

  private JobValues() {}

  /** Equal, where 8 is 8.0. */
  static boolean same(JsonNode one, JsonNode other) {
    return one.equals(
        (a, b) ->
            a.equals(b) || (a.isNumber() && b.isNumber() && a.doubleValue() == b.doubleValue())
                ? 0
                : 1,
        other);
  }

  /** Whether two edits name their subject alike, as far as both name it. */
  static boolean sameSubject(JsonNode one, JsonNode other) {
    List<String> common = SUBJECT_KEYS.stream().filter(one::has).filter(other::has).toList();
    return !common.isEmpty() && common.stream().allMatch(key -> same(one.get(key), other.get(key)));
  }

  /** An edit without its decisions. */
  static ObjectNode subject(JsonNode edit) {
    ObjectNode subject = JsonNodeFactory.instance.objectNode();
    SUBJECT_KEYS.stream().filter(edit::has).forEach(key -> subject.set(key, edit.get(key)));
    return subject;
  }

  /** The members of a list. A job may write a single one without the list. */
  static List<JsonNode> members(JsonNode list) {
    return list.isObject() ? List.of(list) : list.valueStream().toList();
  }

  /** For each member of a later list, the index of what it was in an earlier one, or −1. */
  static int[] origins(List<JsonNode> earlier, List<JsonNode> later) {
    int[] origins = new int[later.size()];
    Arrays.fill(origins, -1);
    BitSet taken = new BitSet();
    for (BiPredicate<JsonNode, JsonNode> alike :
        List.<BiPredicate<JsonNode, JsonNode>>of(JobValues::same, JobValues::sameSubject)) {
      for (int i = 0; i < origins.length; i++) {
        for (int j = 0; j < earlier.size() && origins[i] < 0; j++) {
          if (!taken.get(j) && alike.test(earlier.get(j), later.get(i))) {
            origins[i] = j;
            taken.set(j);
          }
        }
      }
    }
    return origins;
  }
}
