package org.ringmap.internal.run.job;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.model.network.Symbol;
import org.ringmap.internal.read.edits.Edits;
import org.ringmap.internal.read.edits.StationEdit;
import org.ringmap.internal.read.frame.MapArea;
import org.ringmap.internal.run.fetch.Source;
import org.ringmap.internal.support.diagnostics.Failure;

/** Reads a job from TOML. Every fault is a usage failure that gives its line. */
public final class JobFile {
  /** The newest version of the format. A job that names none is of version 1. */
  static final int VERSION = 1;

  private static final List<String> OWN_KEYS = List.of("version", "inputs", "edits", "editions");

  private static final String EDITION_NAME = "[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_-]{0,39}";

  private final TomlFile toml;
  private final Path folder;

  private JobFile(Path file, TomlFile toml) {
    this.toml = toml;
    folder = file.resolveSibling("");
  }

  public static Job read(Path file) {
    return read(file, new TomlFile(file, null));
  }

  /** The job that a file would be if it had this text. */
  public static Job parse(Path file, String text) {
    return read(file, new TomlFile(file, text));
  }

  private static Job read(Path file, TomlFile toml) {
    JobFile reader = new JobFile(file, toml);
    reader.checkVersion();
    Settings settings = reader.settings();
    Edits edits = reader.edits(JsonPointer.empty(), settings);
    return new Job(
        reader.inputs(), settings, edits, reader.editions(settings), file, reader.toml.warnings());
  }

  /** A path from a folder, without its {@code ..} unless a link makes those matter. */
  static Path resolve(Path folder, String path) {
    Path joined = folder.resolve(Value.path(path));
    for (Path part = folder; part != null; part = part.getParent()) {
      if (Files.isSymbolicLink(part)) {
        return joined;
      }
    }
    return folder.toString().isEmpty() ? joined : joined.normalize();
  }

  private void checkVersion() {
    JsonNode version = toml.root().path("version");
    if (version.isMissingNode()) {
      return;
    }
    if (!version.isIntegralNumber() || version.doubleValue() < 1) {
      throw toml.fault(pointer("version"), "version must be a whole number, such as 1.");
    }
    if (version.doubleValue() > VERSION) {
      throw toml.fault(
          pointer("version"),
          "this job is of version %s, and this Ringmap reads up to version %s. Upgrade Ringmap."
              .formatted(version, VERSION));
    }
  }

  private Settings settings() {
    Settings settings = Settings.NONE;
    for (Map.Entry<String, JsonNode> entry : toml.root().properties()) {
      String name = entry.getKey();
      if (!OWN_KEYS.contains(name)) {
        Key<?> key = at(name, "", () -> Keys.named(name, OWN_KEYS));
        Settings before = settings;
        settings = at(name, name + ": ", () -> with(before, key, entry.getValue()));
      }
    }
    return settings;
  }

  /** Those of the job or of an edition, whose settings name the theme that draws its symbols. */
  private Edits edits(JsonPointer owner, Settings settings) {
    Edits edits = EditsTable.read(toml, owner);
    Set<String> known = new LinkedHashSet<>(Symbol.words());
    for (int i = 0; i < edits.stations().size(); i++) {
      StationEdit edit = edits.stations().get(i);
      for (String word : Stream.concat(edit.symbols().stream(), edit.without().stream()).toList()) {
        if (!known.contains(word)) {
          Theme theme = Theme.load(settings.get(Keys.THEME, Theme.BUILT_IN.get(0)));
          known.addAll(theme.additions().symbols().keySet());
        }
        if (!known.contains(word)) {
          throw toml.fault(
              owner
                  .append(JsonPointer.compile("/edits/stations/" + i))
                  .appendProperty(edit.symbols().contains(word) ? "symbols" : "without"),
              "in this edit, \"%s\" is no symbol. Use %s, or add it to the job's theme."
                  .formatted(word, String.join(", ", known)));
        }
      }
    }
    return edits;
  }

  private List<JobEdition> editions(Settings shared) {
    JsonNode listed = toml.root().path("editions");
    if (!listed.isMissingNode() && !listed.isArray()) {
      throw toml.fault(
          pointer("editions"), "begin each edition with [[editions]], in double brackets.");
    }
    List<JobEdition> editions = new ArrayList<>();
    for (int i = 0; i < listed.size(); i++) {
      JsonPointer table = pointer("editions").appendIndex(i);
      JsonNode given = listed.get(i).path("name");
      String name = given.isValueNode() ? given.asText() : "";
      if (!name.matches(EDITION_NAME)) {
        throw toml.fault(
            table.appendProperty("name"),
            "give the edition a name of letters, digits and hyphens, as in name = \"night\".");
      }
      // Some file systems ignore case.
      if (editions.stream().anyMatch(other -> other.name().equalsIgnoreCase(name))) {
        throw toml.fault(
            table.appendProperty("name"), "another edition is called " + name + " too.");
      }
      Settings own = editionSettings(table);
      editions.add(new JobEdition(name, own, edits(table, shared.overriddenBy(own))));
    }
    return editions;
  }

  private Settings editionSettings(JsonPointer table) {
    Settings settings = Settings.NONE;
    for (Map.Entry<String, JsonNode> entry : toml.root().at(table).properties()) {
      String name = entry.getKey();
      if (name.equals("name") || name.equals("edits")) {
        continue;
      }
      JsonPointer at = table.appendProperty(name);
      Key<?> key =
          OWN_KEYS.contains(name) ? null : at(at, "", () -> Keys.named(name, List.of("edits")));
      if (key == null || !JobEdition.takes(key)) {
        throw toml.fault(
            at,
            "'"
                + name
                + "' holds for all of a job's maps, and no edition can set it. Move it above the first table.");
      }
      Settings before = settings;
      settings = at(at, name + ": ", () -> with(before, key, entry.getValue()));
    }
    return settings;
  }

  private Settings with(Settings settings, Key<?> key, JsonNode value) {
    Value.Form form = key.value().form();
    String wanted = key.name() + " = " + key.example();
    if (form == Value.Form.INPUTS) {
      List<String> words = new ArrayList<>();
      for (JsonNode each : value.isArray() ? value : List.of(value)) {
        words.add(
            key.value().choices().contains(each.asText()) ? each.asText() : input(each).word());
      }
      return settings.with(key, words);
    }
    if (form.isPlural() && value.isArray()) {
      List<String> words = new ArrayList<>();
      value.forEach(member -> words.add(word(member, wanted)));
      return settings.with(key, words);
    }
    if (key.equals(Keys.WORDS) && value.isObject()) {
      return settings.with(
          key,
          value.properties().stream()
              .map(pair -> pair.getKey() + "=" + word(pair.getValue(), wanted))
              .toList());
    }
    String word = word(value, wanted);
    if (key.equals(Keys.AREA)) {
      return settings.with(key, MapArea.isBox(word) ? word : resolve(folder, word).toString());
    }
    // Where a key has names of its own, as a theme has, only a word with a dot is a path.
    boolean isPath =
        form == Value.Form.PATH && (key.value().choices().isEmpty() || word.contains("."));
    return settings.with(key, isPath ? resolve(folder, word).toString() : word);
  }

  private List<Input> inputs() {
    JsonNode listed = toml.root().path("inputs");
    if (listed.isMissingNode()) {
      throw toml.fault("the job has no inputs. Add a line such as inputs = [\"gtfs.zip\"].");
    }
    List<Input> inputs = new ArrayList<>();
    for (JsonNode input : listed.isArray() ? listed : List.of(listed)) {
      inputs.add(at("inputs", "inputs: ", () -> input(input)));
    }
    if (inputs.isEmpty()) {
      throw toml.fault(pointer("inputs"), "inputs: list at least one path or address.");
    }
    return inputs;
  }

  private Input input(JsonNode input) {
    if (input.isTextual() && !input.asText().isBlank()) {
      return Input.of(input.asText(), folder);
    }
    input
        .fieldNames()
        .forEachRemaining(name -> Value.among(name, List.of("url", "headers", "query")));
    JsonNode given = input.path("headers");
    if (!Source.isUrl(input.path("url").asText()) || !(given.isObject() || given.isMissingNode())) {
      throw Failure.usage(
          "each is a path or an address in quotes, or a table such as"
              + " { url = \"https://example.org/gtfs.zip\", headers = { Key = \"${API_KEY}\" } }.");
    }
    Map<String, String> headers = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> header : given.properties()) {
      headers.put(header.getKey(), word(header.getValue(), "Key = \"${API_KEY}\""));
    }
    String url = input.path("url").asText();
    if (input.has("query")) {
      url = Source.ofQuery(url, word(input.path("query"), "query = '''...'''")).url();
    }
    return new Input.Remote(new Source(url, headers));
  }

  private static String word(JsonNode value, String wanted) {
    if (value.isContainerNode()) {
      throw Failure.usage(
          "a "
              + (value.isArray() ? "list" : "table")
              + " does not fit here. Write it as "
              + wanted);
    }
    return value.asText();
  }

  /** Puts the line of a key before any failure of the reading. */
  private <T> T at(String key, String prefix, Supplier<T> reading) {
    return at(pointer(key), prefix, reading);
  }

  private <T> T at(JsonPointer key, String prefix, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (Failure failure) {
      throw toml.fault(key, prefix + failure.getMessage());
    }
  }

  private static JsonPointer pointer(String key) {
    return JsonPointer.empty().appendProperty(key);
  }
}
