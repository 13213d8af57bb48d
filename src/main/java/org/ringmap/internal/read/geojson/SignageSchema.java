package org.ringmap.internal.read.geojson;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.Signage;
import org.ringmap.internal.model.network.Symbol;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.SignageOptions;

/**
 * Which properties of a layer of points give a station's signage.
 *
 * @param secondNames the first with a value counts
 * @param stepFree null where the layer has none, or none is asked for
 * @param code likewise
 */
record SignageSchema(List<String> secondNames, @Nullable String stepFree, @Nullable String code) {
  private static final List<String> STEP_FREE_KEYS =
      List.of("wheelchair", "wheelchair_boarding", "step_free");
  private static final List<String> CODE_KEYS =
      List.of("station_code", "stop_code", "code", "ref", "railway:ref");
  private static final Set<String> YES = Set.of("yes", "true", "1", "designated");

  /** The translations are the properties that name a station in the second language. */
  static SignageSchema of(Layer layer, SignageOptions options, List<String> translations) {
    String given = options.property() == null ? null : layer.find(options.property());
    return new SignageSchema(
        given == null ? translations : List.of(given),
        options.stepFree() ? first(STEP_FREE_KEYS, layer) : null,
        options.codes() ? first(CODE_KEYS, layer) : null);
  }

  private static @Nullable String first(List<String> keys, Layer layer) {
    return keys.stream().map(layer::find).filter(Objects::nonNull).findFirst().orElse(null);
  }

  Signage read(Attributes attributes) {
    return Signage.of(
            secondNames.stream()
                .map(key -> Names.tidy(attributes.first(key)))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(""),
            YES.contains(attributes.first(stepFree).toLowerCase(Locale.ROOT)))
        .plus(Symbol.codes(Names.tidy(attributes.first(code))));
  }
}
