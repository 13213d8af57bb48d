package org.ringmap.internal.read.geojson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.diagnostics.Failure;

/**
 * The tracks of one document, or its points: features that have their properties in common.
 *
 * @param file where they are, as a message says it
 * @param name what the file or its layer is called
 */
record Layer(
    String file,
    String name,
    Feature.Kind kind,
    List<Feature> features,
    List<String> keys,
    String timestamp) {
  private static final int MOST_KEYS_SHOWN = 40;
  private static final int SAMPLES = 4;
  private static final int LONGEST_SAMPLE = 32;

  static List<Layer> of(List<Document> documents, Feature.Kind kind) {
    List<Layer> layers = new ArrayList<>();
    for (Document document : documents) {
      List<Feature> features =
          document.features().stream()
              .filter(feature -> feature.kind() == kind && !feature.parts().isEmpty())
              .toList();
      Set<String> keys = new LinkedHashSet<>();
      features.forEach(feature -> keys.addAll(feature.attributes().keys()));
      if (!features.isEmpty()) {
        layers.add(
            new Layer(
                document.file(),
                document.name(),
                kind,
                features,
                List.copyOf(keys),
                document.timestamp()));
      }
    }
    return layers;
  }

  Layer filtered(Predicate<Feature> keep) {
    return new Layer(file, name, kind, features.stream().filter(keep).toList(), keys, timestamp);
  }

  /** The key that the user means: in any case, and with or without what it is nested in. */
  @Nullable String find(String given) {
    String wanted = given.strip();
    String ending = "." + wanted.toLowerCase(Locale.ROOT);
    return Stream.<Predicate<String>>of(
            wanted::equals,
            wanted::equalsIgnoreCase,
            key -> key.toLowerCase(Locale.ROOT).endsWith(ending))
        .flatMap(test -> keys.stream().filter(test))
        .findFirst()
        .orElse(null);
  }

  /** The distinct values of a key, in the order of the file. */
  List<String> values(String key) {
    return features.stream()
        .flatMap(feature -> feature.attributes().all(key).stream())
        .filter(value -> !value.isEmpty())
        .distinct()
        .toList();
  }

  /** How many features have a value for the key. */
  long count(String key) {
    return features.stream().filter(feature -> !feature.attributes().first(key).isEmpty()).count();
  }

  /** A row for each property, with sample values; those that most features have come first. */
  String candidates() {
    List<String> used =
        keys.stream()
            .filter(key -> count(key) > 0)
            .sorted(Comparator.comparingLong(key -> -count(key)))
            .toList();
    if (used.isEmpty()) {
      return "  (no properties)";
    }
    List<String> shown = used.subList(0, Math.min(used.size(), MOST_KEYS_SHOWN));
    int width = shown.stream().mapToInt(String::length).max().orElseThrow();
    String rows =
        shown.stream()
            .map(key -> "  " + key + " ".repeat(width - key.length() + 2) + samples(values(key)))
            .collect(Collectors.joining("\n"));
    int rest = used.size() - shown.size();
    return rest == 0 ? rows : rows + "\n  and " + rest + " rarer properties";
  }

  static String samples(List<String> values) {
    String first =
        values.stream().limit(SAMPLES).map(Layer::quoted).collect(Collectors.joining(", "));
    return values.size() > SAMPLES ? first + ", ... (" + values.size() + " values)" : first;
  }

  /** Refuses an option that names a property which none of the layers has. */
  static void require(List<Layer> layers, String option, @Nullable String key) {
    if (key != null && layers.stream().allMatch(layer -> layer.find(key) == null)) {
      StringBuilder message =
          new StringBuilder(
              option + ": there is no property \"" + key + "\". Choose one of these.");
      layers.forEach(layer -> message.append("\n" + layer.title() + ":\n" + layer.candidates()));
      throw Failure.badInput(message.toString());
    }
  }

  String title() {
    return (kind == Feature.Kind.TRACK ? "Tracks in " : "Points in ") + file;
  }

  private static String quoted(String value) {
    boolean isLong = value.codePointCount(0, value.length()) > LONGEST_SAMPLE;
    String shown =
        isLong ? value.substring(0, value.offsetByCodePoints(0, LONGEST_SAMPLE)) + "..." : value;
    return "\"" + shown + "\"";
  }
}
