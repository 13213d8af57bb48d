package org.ringmap.internal.read.geojson;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ringmap.internal.read.common.SourceText;
import org.ringmap.internal.support.diagnostics.Failure;

/**
 * The conditions of {@code --where}. Values for one key are alternatives, and all keys must hold. A
 * key binds only the layers that have it, and binds tracks or points only if one of them has a
 * wanted value: {@code name=Red Line} is not meant for the stations.
 */
final class Where {
  private static final Pattern LIST_MARK =
      Pattern.compile("\\s*[,;|]\\s*|(?<=\\p{L})\\.(?=\\p{L})");

  private record Condition(String key, List<String> wanted, List<String> unwanted) {}

  private final Map<List<Object>, List<Condition>> bindings = new LinkedHashMap<>();

  Where(List<String> given, List<Layer> tracks, List<Layer> points) {
    List<Layer> all = Stream.concat(tracks.stream(), points.stream()).toList();
    for (Condition condition : parse(given)) {
      Layer.require(all, "--where", condition.key());
      for (String value : condition.wanted()) {
        if (!occurs(all, condition.key(), List.of(value))) {
          throw noSuchValue(all, condition.key(), value);
        }
      }
      bind(condition, tracks);
      bind(condition, points);
    }
  }

  /** Whether a feature is selected; an index of 0 or more asks for one of its several lines. */
  boolean keeps(Layer layer, Feature feature, int index) {
    Attributes attributes = feature.attributes();
    for (Condition binding : bindings.getOrDefault(id(layer), List.of())) {
      List<String> values =
          index < 0 ? attributes.all(binding.key()) : List.of(attributes.at(binding.key(), index));
      if (!binding.wanted().isEmpty() && !matches(values, binding.wanted())) {
        return false;
      }
      if (!values.isEmpty() && values.stream().allMatch(v -> isAny(v, binding.unwanted()))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the user has a condition on this key, which then replaces any default rule for it. */
  boolean binds(Layer layer, String key) {
    return bindings.getOrDefault(id(layer), List.of()).stream().anyMatch(b -> b.key().equals(key));
  }

  private void bind(Condition condition, List<Layer> layers) {
    List<String> wanted =
        occurs(layers, condition.key(), condition.wanted()) ? condition.wanted() : List.of();
    for (Layer layer : layers) {
      String key = layer.find(condition.key());
      if (key != null) {
        bindings
            .computeIfAbsent(id(layer), id -> new ArrayList<>())
            .add(new Condition(key, wanted, condition.unwanted()));
      }
    }
  }

  private static List<Object> id(Layer layer) {
    return List.of(layer.file(), layer.kind());
  }

  private static List<Condition> parse(List<String> given) {
    Map<String, Condition> byKey = new LinkedHashMap<>();
    for (String text : given) {
      int equals = text.indexOf('=');
      boolean negated = equals > 0 && text.charAt(equals - 1) == '!';
      String key = equals < 0 ? "" : text.substring(0, negated ? equals - 1 : equals).strip();
      if (key.isEmpty()) {
        throw Failure.usage("--where: '" + text + "' is neither KEY=VALUE nor KEY!=VALUE.");
      }
      Condition condition =
          byKey.computeIfAbsent(
              key.toLowerCase(Locale.ROOT),
              k -> new Condition(key, new ArrayList<>(), new ArrayList<>()));
      (negated ? condition.unwanted() : condition.wanted())
          .add(SourceText.repair(text.substring(equals + 1)));
    }
    return List.copyOf(byKey.values());
  }

  private static boolean occurs(List<Layer> layers, String key, List<String> wanted) {
    return matches(values(layers, key), wanted);
  }

  private static List<String> values(List<Layer> layers, String given) {
    List<String> values = new ArrayList<>();
    for (Layer layer : layers) {
      String key = layer.find(given);
      if (key != null) {
        values.addAll(layer.values(key));
      }
    }
    return values.stream().distinct().toList();
  }

  private static boolean matches(List<String> values, List<String> wanted) {
    return values.stream()
        .flatMap(value -> Stream.concat(Stream.of(value), LIST_MARK.splitAsStream(value)))
        .anyMatch(value -> isAny(value, wanted));
  }

  private static boolean isAny(String value, List<String> others) {
    return others.stream().anyMatch(value::equalsIgnoreCase);
  }

  private static Failure noSuchValue(List<Layer> layers, String key, String value) {
    List<String> values = values(layers, key);
    List<String> files = layers.stream().map(Layer::file).distinct().toList();
    return Failure.badInput(
        "--where: no feature of %s has %s=%s. Its values are %s."
            .formatted(
                String.join(" or ", files),
                key,
                value,
                values.size() > 20 ? Layer.samples(values) : String.join(", ", values)));
  }
}
