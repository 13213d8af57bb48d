package org.ringmap.internal.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.layout.steering.Hold;
import org.ringmap.internal.layout.steering.LayoutIndex;
import org.ringmap.internal.layout.steering.RingsAndSpokes;
import org.ringmap.internal.model.wishes.UnmetWish;
import org.ringmap.internal.model.wishes.Wish;
import org.ringmap.internal.read.edits.Edited;
import org.ringmap.internal.run.MapDraft;

/**
 * One edit of a job, with what it is about in the map.
 *
 * @param index its place in its table, from 0
 * @param values its keys as they are written
 * @param subject the id of the one station or line that it is about, if that is on the map
 */
record JobEntry(
    String table,
    int index,
    JsonNode values,
    @Nullable String subject,
    List<Wish> wishes,
    List<Wish> unmet) {

  static List<JobEntry> all(JsonNode edits, MapDraft draft, List<Wish> allWishes) {
    List<Wish> unmet = draft.steered().unmet().stream().map(UnmetWish::wish).toList();
    List<JobEntry> entries = new ArrayList<>();
    for (Map.Entry<String, JsonNode> table : edits.properties()) {
      int index = 0;
      for (JsonNode values :
          table.getValue().isArray() ? table.getValue() : List.of(table.getValue())) {
        int own = index++;
        List<Wish> wishes =
            allWishes.stream()
                .filter(
                    wish ->
                        wish.source().table().equals(table.getKey())
                            && wish.source().index() == own)
                .toList();
        String subject = subject(table.getKey(), values, wishes, draft.edited());
        entries.add(
            new JobEntry(
                table.getKey(),
                own,
                values,
                subject,
                wishes,
                wishes.stream().filter(unmet::contains).toList()));
      }
    }
    return entries;
  }

  private static @Nullable String subject(
      String table, JsonNode values, List<Wish> wishes, Edited edited) {
    if (!wishes.isEmpty()) {
      return wishes.get(0) instanceof Wish.Stands stands ? stands.station() : null;
    }
    if (!table.equals("stations") && !table.equals("lines")) {
      return null;
    }
    String word = values.path(values.has("name") ? "name" : "id").asText();
    List<String> found =
        table.equals("lines") ? edited.linesCalled(word) : edited.stationsCalled(word);
    String id = values.path("id").asText();
    return found.contains(id) ? id : found.size() == 1 ? found.get(0) : null;
  }

  ObjectNode toJson(LayoutIndex layout, RingsAndSpokes grid) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("table", table).put("index", index);
    json.put("subject", subject).put("unmet", !unmet.isEmpty()).set("values", values);
    ArrayNode words = json.putArray("words");
    ArrayNode holds = json.putArray("holds");
    Set<Integer> tracks = new LinkedHashSet<>();
    for (Wish wish : wishes) {
      words.add(wish.source().words());
      if (wish instanceof Wish.OfTrack about) {
        layout.route(about.track()).forEach(step -> tracks.add(step.track()));
      }
      for (Hold hold : unmet.contains(wish) ? List.<Hold>of() : Hold.of(layout, wish)) {
        String key =
            wish instanceof Wish.SharesRing
                ? "share"
                : hold.course() == Wish.Course.RING ? "radius" : "angle";
        holds.addObject().put("key", key).put("group", hold.line(grid));
      }
    }
    tracks.forEach(json.putArray("tracks")::add);
    return json;
  }
}
