package org.ringmap.internal.export.artwork;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.Composition;
import org.ringmap.internal.draw.paint.Livery;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.export.artwork.svg.SvgContent;
import org.ringmap.internal.export.changes.Changes;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.StationMatching;
import org.ringmap.internal.support.type.Typeface;

/**
 * Gives the ids of an origin their present form. Ids are made from names, so they change when a
 * station or a line is renamed; the two networks tell which is which.
 */
final class Renamings {
  private final Map<String, String> stations = new HashMap<>();
  private final Map<String, String> lines = new HashMap<>();

  /** Without the origin's network, all keeps its id. */
  Renamings(
      SvgContent origin,
      @Nullable Network before,
      SvgContent next,
      Network after,
      Composition.MapKeys keys) {
    if (before != null) {
      renameStations(origin, before, after, keys);
      boolean sameLabels = labels(before).equals(labels(after));
      for (Changes.Altered renamed :
          sameLabels ? List.<Changes.Altered>of() : Changes.between(before, after).linesRenamed()) {
        Livery livery = keys.lines().get(renamed.id());
        for (Drawn line : new MapParts(origin).lines()) {
          if (livery != null && MapParts.label(line).equals(renamed.before())) {
            lines.put(key(line), livery.key());
          }
        }
      }
    }
    renameUnlabelled(new MapParts(origin), new MapParts(next));
  }

  private static List<String> labels(Network network) {
    return network.lines().stream().map(Line::label).toList();
  }

  private void renameStations(
      SvgContent origin, Network before, Network after, Composition.MapKeys keys) {
    StationMatching matching = StationMatching.between(before, after);
    Map<String, List<String>> keysByName = new HashMap<>();
    before
        .stations()
        .forEach(
            station ->
                keysByName
                    .computeIfAbsent(Typeface.printable(station.name()), name -> new ArrayList<>())
                    .add(
                        keys.stations()
                            .getOrDefault(String.valueOf(matching.after(station.id())), "")));
    // Of namesakes, those that keep their keys are settled first, and one that is left is certain.
    List<Drawn> unsettled = new ArrayList<>();
    for (Drawn marker : new MapParts(origin).markers()) {
      List<String> open = keysByName.get(MapParts.label(marker));
      if (open != null && !open.remove(key(marker))) {
        unsettled.add(marker);
      }
    }
    for (Drawn marker : unsettled) {
      List<String> open = keysByName.getOrDefault(MapParts.label(marker), List.of());
      stations.put(key(marker), open.size() == 1 ? open.get(0) : "");
    }
  }

  /** A line without a label is keyed by its ends, which may change. Its colour then tells. */
  private void renameUnlabelled(MapParts origin, MapParts next) {
    for (Drawn line : origin.lines()) {
      if (next.drawing().get(apply(line.id())) == null) {
        List<Drawn> heirs =
            next.lines().stream()
                .filter(other -> origin.drawing().get(other.id()) == null)
                .filter(other -> next.color(other).equals(origin.color(line)))
                .toList();
        if (heirs.size() == 1) {
          lines.put(key(line), key(heirs.get(0)));
        }
      }
    }
  }

  private static String key(Drawn node) {
    return node.id().substring(node.id().indexOf('-') + 1);
  }

  /** Empty for an object of a station that has gone. */
  String apply(String id) {
    Matcher parts = ObjectIds.OF_STATION.matcher(id);
    Map<String, String> keys = parts.matches() ? stations : lines;
    if (!parts.matches() && !parts.usePattern(ObjectIds.OF_LINE).matches()) {
      return id;
    }
    String key = keys.getOrDefault(parts.group(2), parts.group(2));
    return key.isEmpty() ? "" : parts.group(1) + "-" + key;
  }
}
