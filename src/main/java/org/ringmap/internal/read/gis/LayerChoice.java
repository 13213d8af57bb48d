package org.ringmap.internal.read.gis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.LogText;
import org.ringmap.internal.support.gis.NamedLayer;
import org.ringmap.internal.support.gis.Outline;
import org.ringmap.internal.support.gis.SourceLayer;

/**
 * Chooses among the layers of one file. Those that are named for the purpose are taken, with any
 * that have the same properties. Where none is, those whose names tell nothing are taken. A layer
 * that is named for something else is not even read.
 */
final class LayerChoice {
  /** Some placemarks of one kind have these, and others do not. */
  private static final Set<String> OPTIONAL_KEYS = Set.of("description", "stroke");

  private static final List<String> OSM_DUMP =
      List.of("points", "lines", "multilinestrings", "multipolygons");

  private final Path file;
  private final List<NamedLayer> layers;
  private final Purpose purpose;
  private final Map<NamedLayer, SourceLayer> read = new HashMap<>();
  private final Set<NamedLayer> taken = new HashSet<>();

  /** With no names that fit a layer of this file, it chooses unaided. */
  LayerChoice(
      Path file, List<NamedLayer> layers, List<String> names, Purpose purpose, boolean withBuses) {
    this.file = file;
    this.layers = layers;
    this.purpose = purpose;
    layers.stream()
        .filter(
            layer -> layers.size() == 1 || names.stream().anyMatch(name -> isCalled(layer, name)))
        .forEach(taken::add);
    if (taken.isEmpty()) {
      choose(
          layers.stream()
              .collect(Collectors.groupingBy(layer -> purpose.fit(layer.name(), withBuses))));
    }
  }

  /** In any case. The name of a folder stands for all that is in it. */
  static boolean isCalled(NamedLayer layer, String name) {
    return ("/" + layer.name() + "/")
        .toLowerCase(Locale.ROOT)
        .contains("/" + name.strip().toLowerCase(Locale.ROOT) + "/");
  }

  private void choose(Map<Purpose.Fit, List<NamedLayer>> byFit) {
    if (layers.stream().map(NamedLayer::name).toList().containsAll(OSM_DUMP)) {
      throw Failure.badInput(
          "%s is GDAL's copy of a whole OpenStreetMap file, with every road and shop. Give that file itself, or choose with %s."
              .formatted(file, purpose.option()));
    }
    List<Set<Outline.Form>> needs =
        switch (purpose) {
          case NETWORK -> List.of(Set.of(Outline.Form.LINE), Set.of(Outline.Form.POINT));
          case WATER -> List.of(Set.of(Outline.Form.LINE, Outline.Form.AREA));
          case LAND, ZONES -> List.of(Set.of(Outline.Form.AREA));
        };
    List<NamedLayer> named = byFit.getOrDefault(Purpose.Fit.NAMED, List.of());
    taken.addAll(named);
    for (Set<Outline.Form> forms : needs) {
      Set<Set<String>> schemas =
          having(named, forms).stream().map(this::keys).collect(Collectors.toSet());
      List<NamedLayer> untold = having(byFit.getOrDefault(Purpose.Fit.UNTOLD, List.of()), forms);
      // Tracks are checked against stations later on, but nothing would show water to be wrong.
      boolean clear =
          purpose == Purpose.NETWORK || untold.stream().map(this::keys).distinct().count() == 1;
      untold.stream()
          .filter(layer -> schemas.isEmpty() ? clear : schemas.contains(keys(layer)))
          .forEach(taken::add);
    }
    if (taken.isEmpty() && purpose == Purpose.NETWORK) {
      taken.addAll(layers);
    }
    if (taken.isEmpty()) {
      throw Failure.badInput(
          "%s: cannot tell which of its layers to use. Choose with %s among %s."
              .formatted(file, purpose.option(), names(layers)));
    }
  }

  private List<NamedLayer> having(List<NamedLayer> some, Set<Outline.Form> forms) {
    return some.stream()
        .filter(layer -> forms.stream().anyMatch(form -> count(layer, form) > 0))
        .toList();
  }

  private long count(NamedLayer layer, Outline.Form form) {
    return contents(layer).features().stream()
        .filter(feature -> feature.outlines().stream().anyMatch(outline -> outline.form() == form))
        .count();
  }

  private Set<String> keys(NamedLayer layer) {
    return contents(layer).features().stream()
        .flatMap(feature -> feature.properties().propertyStream())
        .map(Map.Entry::getKey)
        .filter(key -> !OPTIONAL_KEYS.contains(key))
        .collect(Collectors.toSet());
  }

  private SourceLayer contents(NamedLayer layer) {
    return read.computeIfAbsent(layer, each -> each.reader().get());
  }

  /** The layers that are taken, in the order of the file. The others go into the findings. */
  List<ChosenLayer> chosen(Findings findings) {
    List<ChosenLayer> chosen = new ArrayList<>();
    // Folders that are named like lines say more than the names of the paths in them.
    boolean byLine =
        purpose == Purpose.NETWORK
            && taken.stream()
                    .map(LayerChoice::line)
                    .filter(line -> !line.isEmpty())
                    .distinct()
                    .count()
                > 1;
    for (NamedLayer layer : layers) {
      if (taken.contains(layer)) {
        if (byLine && !line(layer).isEmpty() && Set.of("name").containsAll(keys(layer))) {
          contents(layer).features().stream()
              .filter(
                  feature ->
                      feature.outlines().stream()
                          .anyMatch(each -> each.form() == Outline.Form.LINE))
              .forEach(feature -> ((ObjectNode) feature.properties()).put("line", line(layer)));
        }
        chosen.add(
            new ChosenLayer(
                file,
                layers.size() == 1 ? file.toString() : file + " (" + layer.name() + ")",
                layer.name().replaceFirst(".*/", ""),
                contents(layer)));
        continue;
      }
      String note =
          "%s: the layer %s is not used. %s chooses."
              .formatted(file, layer.name(), purpose.option());
      // One that was read had to be judged, and the judgement may be wrong.
      if (read.containsKey(layer)
          && count(layer, Outline.Form.LINE) + count(layer, Outline.Form.POINT) > 0
          && purpose == Purpose.NETWORK) {
        findings.leftOut("layer-left-out", note);
      } else {
        findings.dropped("layer-left-out", note);
      }
    }
    return chosen;
  }

  private static String line(NamedLayer layer) {
    return Stream.of(layer.name().split("/", -1))
        .filter(Purpose::namesOneLine)
        .reduce("", (outer, inner) -> inner);
  }

  /** A table of the layers for {@code inspect}, or nothing for a file of one. */
  String listing() {
    if (layers.size() == 1) {
      return "";
    }
    int width = layers.stream().mapToInt(layer -> layer.name().length()).max().orElse(0);
    StringBuilder text =
        new StringBuilder("Layers of " + file + " (choose with " + purpose.option() + ")\n");
    for (NamedLayer layer : layers) {
      text.append(
          "  " + LogText.line(layer.name()) + " ".repeat(width - layer.name().length() + 2));
      text.append(taken.contains(layer) ? "used" : "not used");
      for (Outline.Form form : Outline.Form.values()) {
        long count = read.containsKey(layer) ? count(layer, form) : 0;
        if (count > 0) {
          text.append(
              ", " + count + " " + form.name().toLowerCase(Locale.ROOT) + (count > 1 ? "s" : ""));
        }
      }
      text.append('\n');
    }
    return text.append('\n').toString();
  }

  static String names(List<NamedLayer> layers) {
    return layers.stream()
        .map(layer -> LogText.line(layer.name()))
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
