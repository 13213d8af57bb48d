package org.ringmap.internal.read.geojson;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.support.diagnostics.Failure;

/**
 * Which properties of a layer of tracks say what.
 *
 * @param label names the line; null where the whole file is one line
 * @param name gives its long name
 * @param aliases the properties whose values a station may use for the line
 */
record TrackSchema(
    @Nullable String label, @Nullable String name, @Nullable String color, List<String> aliases) {

  /** Finds the properties that the options leave open. */
  static TrackSchema of(Layer layer, ReadOptions options) {
    List<String> likely =
        Stream.of(Vocabulary.LINE_LABEL, Vocabulary.LINE_NAME, Vocabulary.LINE_ID)
            .flatMap(vocabulary -> vocabulary.keysOf(layer).stream())
            .distinct()
            .filter(key -> layer.count(key) > 0 && !holdsModes(layer, key))
            .toList();
    String label = options.lineName() == null ? null : layer.find(options.lineName());
    if (label == null) {
      long most = likely.stream().mapToLong(layer::count).max().orElse(0);
      List<String> usable = likely.stream().filter(key -> 2 * layer.count(key) > most).toList();
      label = usable.isEmpty() ? null : inStep(usable);
    }
    String color = options.lineColor() == null ? null : layer.find(options.lineColor());
    if (color == null) {
      color = color(layer, label);
    }
    String name = Vocabulary.LINE_NAME.keysOf(layer).stream().findFirst().orElse(null);
    return new TrackSchema(label, name, color, likely);
  }

  /** The error for a layer whose lines cannot be told apart. */
  static Failure unclear(Layer layer) {
    return Failure.badInput(
        layer.file()
            + ": cannot tell which property names the line. Choose one with --line-name:\n"
            + layer.candidates());
  }

  /** The likeliest key, or its twin in an array of objects, whose members are surely in step. */
  private static String inStep(List<String> keys) {
    String first = keys.get(0);
    return keys.stream()
        .filter(
            key -> key.contains(".") && first.equals(key.substring(key.lastIndexOf('.') + 1) + "s"))
        .findFirst()
        .orElse(first);
  }

  /** In OpenStreetMap, "route" is the mode. */
  private static boolean holdsModes(Layer layer, String key) {
    return key.endsWith("route")
        && layer.values(key).stream()
            .anyMatch(value -> !value.contains(" ") && Modes.ofWords(value) != Mode.UNKNOWN);
  }

  /** One that is nested with the label is in step with it, and comes first. */
  private static @Nullable String color(Layer layer, @Nullable String label) {
    List<String> keys =
        Vocabulary.COLOR.keysOf(layer).stream()
            .filter(key -> holdsColors(layer.values(key)))
            .toList();
    String parent = label == null ? "" : label.substring(0, label.lastIndexOf('.') + 1);
    return Stream.concat(keys.stream().filter(key -> key.startsWith(parent)), keys.stream())
        .findFirst()
        .orElse(null);
  }

  private static boolean holdsColors(List<String> values) {
    return 2 * values.stream().filter(value -> !colors(value).isEmpty()).count() > values.size();
  }

  /** The colours of a value, which may list one for each of a feature's lines. */
  static List<String> colors(String value) {
    String whole = Colors.parse(value);
    if (!whole.isEmpty()) {
      return List.of(whole);
    }
    List<String> each = LineNames.items(value).stream().map(Colors::parse).toList();
    return each.contains("") ? List.of() : each;
  }
}
