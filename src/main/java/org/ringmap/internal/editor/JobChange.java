package org.ringmap.internal.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.read.frame.MapArea;
import org.ringmap.internal.support.diagnostics.Failure;

/**
 * What one gesture does to a job, as the page sends it.
 *
 * @param label what Undo calls it
 * @param keys values for keys of the job itself; null removes a key
 * @param edits each with its {@code table}. One with {@code was} alone removes the edit that has
 *     those values, one with {@code values} alone is added, and one with both is amended
 * @param layout where the layout comes from
 * @param alternative which of the alternatives that were last shown, from 0
 * @param newPage whether to fit the page and set all names anew
 * @param insists whether to make it even if the map is the worse for it
 */
record JobChange(
    String label,
    JsonNode keys,
    List<JsonNode> edits,
    Origin layout,
    int alternative,
    boolean newPage,
    boolean insists,
    EditionChange editions) {
  /** Where the layout of the changed map comes from. */
  enum Origin {
    KEPT,
    FRESH,
    IMPROVED,
    ALTERNATIVE
  }

  /** No key here can name a file or an address, but for a theme, which must be a built-in one. */
  static final Set<String> OPEN_KEYS =
      Set.of(
          "title",
          "credit",
          "paper",
          "theme",
          "center",
          "rings",
          "pick",
          "format",
          "index",
          "step-free",
          "date",
          "encoding",
          "where",
          "area",
          "modes",
          "day",
          "hours",
          "language",
          "walks",
          "planned");

  static JobChange of(JsonNode request) {
    JsonNode keys = request.path("keys");
    keys.properties().forEach(entry -> check(entry.getKey(), entry.getValue()));
    List<JsonNode> edits = new ArrayList<>();
    request.path("edits").forEach(edits::add);
    String layout = request.path("layout").asText("kept");
    return new JobChange(
        request.path("label").asText("Change"),
        keys,
        edits,
        Arrays.stream(Origin.values())
            .filter(origin -> origin.name().equalsIgnoreCase(layout))
            .findFirst()
            .orElseThrow(() -> Failure.usage("there is no layout '" + layout + "'.")),
        request.path("alternative").asInt(),
        request.path("newPage").asBoolean() || keys.has("paper"),
        request.path("insists").asBoolean(),
        EditionChange.NONE);
  }

  JobChange with(EditionChange others) {
    return new JobChange(label, keys, edits, layout, alternative, newPage, insists, others);
  }

  private static void check(String key, JsonNode value) {
    if (!OPEN_KEYS.contains(key)
        || (key.equals("area") && !value.isNull() && !MapArea.isBox(value.asText()))
        || (key.equals("theme") && !value.isNull() && !Theme.BUILT_IN.contains(value.asText()))) {
      throw Failure.usage(
          "the editor cannot set " + key + " to that. Change it in the job's file.");
    }
  }

  /** Changes the job's values and gives them back. To do so twice does no more than once. */
  ObjectNode applyTo(ObjectNode job) {
    assign(job, keys);
    editions.applyTo(job);
    ObjectNode tables = job.withObjectProperty("edits");
    for (String table : edits.stream().map(JobChange::table).distinct().toList()) {
      ArrayNode list =
          job.arrayNode().addAll(changed(table, JobValues.members(tables.path(table))));
      if (list.isEmpty()) {
        tables.remove(table);
      } else {
        tables.set(table, list);
      }
    }
    return tables.isEmpty() ? job.without("edits") : job;
  }

  /** Each change is aimed at the edits as they were before any. */
  private List<JsonNode> changed(String table, List<JsonNode> before) {
    List<JsonNode> after = new ArrayList<>(before);
    for (JsonNode edit : edits.stream().filter(each -> table(each).equals(table)).toList()) {
      JsonNode values = edit.path("values");
      int index = edit.has("was") ? find(before, edit.path("was")).orElse(-1) : -1;
      if (index >= 0) {
        after.set(
            index,
            values.isObject() && after.get(index) instanceof ObjectNode old
                ? assign(old.deepCopy(), values)
                : NullNode.getInstance());
      } else if (values instanceof ObjectNode given && !edit.has("was")) {
        JsonNode added = assign(given.objectNode(), given);
        if (after.stream().noneMatch(other -> JobValues.same(other, added))) {
          after.add(added);
        }
      } else if (values.valueStream().anyMatch(value -> !value.isNull())) {
        throw Failure.usage("that pin has been released meanwhile.");
      }
    }
    after.removeIf(JsonNode::isNull);
    return after;
  }

  /** The edit with these values; or else the one that decides the same things of that subject. */
  private static Optional<Integer> find(List<JsonNode> list, JsonNode was) {
    List<Integer> alike =
        IntStream.range(0, list.size())
            .filter(i -> JobValues.same(JobValues.subject(list.get(i)), JobValues.subject(was)))
            .filter(i -> was.propertyStream().allMatch(entry -> list.get(i).has(entry.getKey())))
            .boxed()
            .toList();
    return alike.stream()
        .filter(i -> JobValues.same(list.get(i), was))
        .findFirst()
        .or(() -> alike.stream().filter(i -> list.get(i).size() == was.size()).findFirst());
  }

  /** A null value removes its key, at any depth. */
  private static ObjectNode assign(ObjectNode table, JsonNode values) {
    values.forEachEntry(
        (key, value) -> {
          if (value.isNull()) {
            table.remove(key);
          } else {
            table.set(key, value.isObject() ? assign(table.objectNode(), value) : value);
          }
        });
    return table;
  }

  /** Whether it makes a wish about the track, and not only takes some back. */
  boolean steers() {
    return edits.stream()
        .filter(edit -> Set.of("track", "places").contains(table(edit)))
        .anyMatch(edit -> edit.path("values").valueStream().anyMatch(value -> !value.isNull()));
  }

  /** Whether it turns or straightens track, which may well make the map worse. */
  boolean turns() {
    return !drags() && edits.stream().anyMatch(edit -> edit.path("values").hasNonNull("run"));
  }

  /** Whether it gives something a radius or an angle, as a drag does. */
  private boolean drags() {
    return edits.stream()
        .map(edit -> edit.path("values"))
        .anyMatch(values -> values.hasNonNull("radius") || values.hasNonNull("angle"));
  }

  private static String table(JsonNode edit) {
    return edit.path("table").asText();
  }
}
