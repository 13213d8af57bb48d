package org.ringmap.internal.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.wishes.UnmetWish;
import org.ringmap.internal.run.MapDraft;
import org.ringmap.internal.support.diagnostics.Doubt;
import org.ringmap.internal.support.diagnostics.Finding;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Mend;

/**
 * The report's warnings and doubts, each with its stations and, where there is one, the change that
 * mends it.
 */
final class NoteList {
  private static final Pattern QUOTED = Pattern.compile("\"(.+?)\"");

  private final MapDraft draft;
  private final List<JobEntry> entries;
  private final ArrayNode notes = JsonNodeFactory.instance.arrayNode();

  private NoteList(MapDraft draft, List<JobEntry> entries) {
    this.draft = draft;
    this.entries = entries;
  }

  static ArrayNode of(MapDraft draft, List<JobEntry> entries) {
    NoteList list = new NoteList(draft, entries);
    Findings findings = draft.findings();
    for (Finding finding : findings.all()) {
      if (finding.kind() == Finding.Kind.WARNING) {
        finding.details().stream()
            .filter(detail -> !list.isOfHiddenLine(detail))
            .forEach(detail -> list.addWarning(finding.code(), detail));
      }
    }
    findings.doubts().forEach(list::addDoubt);
    return list.notes;
  }

  /** The readers warn before the edits, and so also of lines that are not on the map. */
  private boolean isOfHiddenLine(String text) {
    return lineOf(text, draft.unedited())
        .filter(line -> draft.edited().linesCalled(line.id()).isEmpty())
        .isPresent();
  }

  private static Optional<Line> lineOf(String text, Network network) {
    return network.lines().stream()
        .filter(line -> text.startsWith("Line " + line.label() + " "))
        .max(Comparator.comparingInt(line -> line.label().length()));
  }

  private ObjectNode add(String kind, String code, String text, List<String> stations) {
    ObjectNode note = notes.addObject().put("kind", kind).put("code", code).put("text", text);
    stations.forEach(note.putArray("stations")::add);
    note.putArray("cycle");
    return note;
  }

  private void addDoubt(Doubt doubt) {
    ObjectNode note = add("doubt", doubt.code(), doubt.sentence(), doubt.stations());
    note.put("key", DismissedDoubts.keyOf(doubt));
    offer(note, "mend", doubt.mend());
    if (doubt.alternative() != null) {
      offer(note, "alternative", doubt.alternative());
    }
  }

  private static void offer(ObjectNode note, String member, Mend offered) {
    JsonNode toml = JobText.values(offered.toml());
    if (toml.isEmpty()) {
      return;
    }
    String action = offered.action();
    String label =
        offered.isEdit()
            ? Character.toUpperCase(action.charAt(0)) + action.substring(1)
            : "Set " + offered.toml().strip();
    ObjectNode mend = note.putObject(member).put("label", label);
    if (offered.isEdit()) {
      for (Map.Entry<String, JsonNode> table : toml.path("edits").properties()) {
        table
            .getValue()
            .forEach(
                values ->
                    mend.withArray("edits")
                        .addObject()
                        .put("table", table.getKey())
                        .set("values", values));
      }
    } else {
      mend.set("keys", toml);
    }
  }

  private void addWarning(String code, String text) {
    List<String> stations = mentioned(text);
    ObjectNode note = add("warning", code, text, stations);
    for (UnmetWish unmet : draft.steered().unmet()) {
      if (unmet.message().equals(text)) {
        unmet.cycle().forEach(note.withArray("cycle")::add);
        remove(note, "Release this wish", entry -> entry.unmet().contains(unmet.wish()));
      }
    }
    Optional<Line> line = lineOf(text, draft.network());
    line.ifPresent(found -> note.put("line", found.id()));
    switch (code) {
      case "mode-unknown" ->
          line.ifPresent(
              found ->
                  note.putObject("mend")
                      .put("label", "Hide the line")
                      .putArray("edits")
                      .addObject()
                      .put("table", "lines")
                      .putObject("values")
                      .put("id", found.id())
                      .put("hide", true));
      case "worse-than-fresh", "circle-lost" ->
          note.putObject("mend").put("label", "Improve the layout").put("layout", "improved");
      case "small-type" ->
          note.putObject("mend")
              .put("label", "Choose the paper to fit")
              .putObject("keys")
              .putNull("paper");
      case "name-clash" ->
          note.putObject("mend").put("label", "Set all names anew").put("newPage", true);
      case "name-side-not-free" -> release(note, "side", stations);
      case "name-slant-not-free" -> release(note, "slant", stations);
      case "edit-unmatched", "edit-ambiguous" -> {
        if (text.startsWith("The rows ")) {
          release(note, "rows", stations);
          return;
        }
        Matcher quoted = QUOTED.matcher(text);
        String word = quoted.find() ? TextNode.valueOf(quoted.group(1)).toString() : "\n";
        remove(
            note,
            "Remove this edit",
            entry ->
                entry.subject() == null
                    && entry.wishes().isEmpty()
                    && entry.values().toString().contains(word));
      }
      default -> {}
    }
  }

  private void remove(ObjectNode note, String label, Predicate<JobEntry> which) {
    entries.stream().filter(which).findFirst().ifPresent(entry -> mendOf(note, label, entry));
  }

  private void release(ObjectNode note, String key, List<String> stations) {
    entries.stream()
        .filter(
            entry ->
                entry.values().has(key)
                    && entry.subject() != null
                    && stations.contains(entry.subject()))
        .findFirst()
        .ifPresent(
            entry -> mendOf(note, "Release its " + key, entry).putObject("values").putNull(key));
  }

  private static ObjectNode mendOf(ObjectNode note, String label, JobEntry entry) {
    return note.putObject("mend")
        .put("label", label)
        .putArray("edits")
        .addObject()
        .put("table", entry.table())
        .set("was", entry.values());
  }

  /**
   * A warning is only a sentence, so its stations are those that it names, but for a name within a
   * longer one.
   */
  private List<String> mentioned(String text) {
    List<Station> named =
        draft.network().stations().stream()
            .filter(station -> hasWord(text, station.name()))
            .toList();
    return named.stream()
        .filter(
            station ->
                named.stream()
                    .noneMatch(
                        other ->
                            !other.name().equals(station.name())
                                && !hasWord(text.replace(other.name(), ""), station.name())))
        .map(Station::id)
        .toList();
  }

  private static boolean hasWord(String text, String word) {
    return text.contains(word)
        && Pattern.compile("(?<![\\p{L}\\p{N}])" + Pattern.quote(word) + "(?![\\p{L}\\p{N}])")
            .matcher(text)
            .find();
  }
}
