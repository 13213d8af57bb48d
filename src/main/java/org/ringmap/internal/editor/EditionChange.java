package org.ringmap.internal.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.read.edits.Edited;
import org.ringmap.internal.run.job.JobEdition;
import org.ringmap.internal.run.job.Keys;

/**
 * The part of a gesture that concerns a job's editions.
 *
 * @param shown the edition that the gesture was made on; empty for the job's own map
 * @param own what it changes in that edition alone
 * @param added the name of a new edition, or empty; and likewise {@code removed}
 */
record EditionChange(String shown, @Nullable JobChange own, String added, String removed) {
  static final EditionChange NONE = new EditionChange("", null, "", "");

  /** The tables of the wishes, which shape the layout that all editions share. */
  static final List<String> WISHES = List.of("track", "places");

  /** A gesture as a change of the whole job. Only what concerns the layout leaves its edition. */
  static JobChange aimed(JsonNode request, String shown, Version version) {
    ObjectNode common = request.deepCopy();
    ObjectNode own = common.objectNode();
    if (!shown.isEmpty()) {
      JsonNode edits = table(JobText.values(version.text()), shown).path("edits");
      request
          .path("keys")
          .forEachEntry(
              (key, value) -> {
                if (JobEdition.takes(Keys.named(key, List.of()))) {
                  own.withObjectProperty("keys").set(key, value);
                  common.withObjectProperty("keys").remove(key);
                }
              });
      ArrayNode shared = common.putArray("edits");
      for (JsonNode edit : request.path("edits")) {
        (isShared(edit, edits, version.draft().edited()) ? shared : own.withArray("edits"))
            .add(edit);
      }
    }
    return JobChange.of(common)
        .with(
            new EditionChange(
                shown,
                own.isEmpty() ? null : JobChange.of(own),
                request.path("addEdition").asText(),
                request.path("removeEdition").asText()));
  }

  /** Whether an edit is a wish that the job's own map has, or has the stations for. */
  private static boolean isShared(JsonNode edit, JsonNode editionsEdits, Edited main) {
    String table = edit.path("table").asText();
    if (!WISHES.contains(table)) {
      return false;
    }
    if (edit.has("was")) {
      return JobValues.members(editionsEdits.path(table)).stream()
          .noneMatch(
              own -> JobValues.same(JobValues.subject(own), JobValues.subject(edit.path("was"))));
    }
    JsonNode values = edit.path("values");
    return Stream.of("from", "to", "station")
            .flatMap(key -> values.findValuesAsText(key).stream())
            .noneMatch(word -> main.stationsCalled(word).isEmpty())
        && values.findValuesAsText("line").stream()
            .noneMatch(word -> main.linesCalled(word).isEmpty());
  }

  void applyTo(ObjectNode job) {
    if (own != null && table(job, shown) instanceof ObjectNode edition) {
      own.applyTo(edition);
    }
    if (!added.isEmpty() && table(job, added).isMissingNode()) {
      job.withArray("editions").addObject().put("name", added);
    }
    if (!removed.isEmpty() && job.path("editions") instanceof ArrayNode all) {
      all.removeIf(edition -> edition.path("name").asText().equals(removed));
      if (all.isEmpty()) {
        job.remove("editions");
      }
    }
  }

  /** The values of an edition; missing if the job has none of that name. */
  static JsonNode table(JsonNode job, String name) {
    return job.path("editions")
        .valueStream()
        .filter(edition -> edition.path("name").asText().equals(name))
        .findFirst()
        .orElse(job.path("editions").path(name));
  }

  /**
   * What can be changed while an edition is shown: its own keys and edits, and the job's wishes.
   */
  static ObjectNode seenFrom(ObjectNode job, String shown) {
    if (!(table(job, shown) instanceof ObjectNode edition)) {
      return job;
    }
    ObjectNode seen = job.deepCopy().setAll(edition.deepCopy());
    ObjectNode edits =
        edition.has("edits") ? seen.withObjectProperty("edits") : seen.putObject("edits");
    for (String table : WISHES) {
      edits
          .putArray(table)
          .addAll(JobValues.members(job.path("edits").path(table)))
          .addAll(JobValues.members(edition.path("edits").path(table)));
    }
    return seen;
  }
}
