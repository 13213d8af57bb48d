package org.ringmap.internal.run.city;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.LogText;

/** Finds the town that a name means, among the elements that {@link Queries#towns} gives. */
final class Towns {
  /**
   * A town is meant if it has this many times the people of any namesake, as London and Paris do.
   */
  private static final int FAR_LARGER = 10;

  private static final int MOST_LISTED = 12;

  private Towns() {}

  /** The largest first. A boundary counts by itself only if there is no place node. */
  static List<Town> among(JsonNode elements) {
    List<JsonNode> boundaries =
        elements
            .valueStream()
            .filter(each -> each.path("type").asText().equals("relation"))
            .toList();
    List<Town> towns =
        elements
            .valueStream()
            .filter(each -> each.path("type").asText().equals("node"))
            .map(node -> new Town(node, boundaryOf(node, boundaries)))
            .toList();
    return (towns.isEmpty()
            ? boundaries.stream().map(each -> new Town(each, each.path("id").asLong()))
            : towns.stream())
        .sorted(Comparator.comparingLong((Town town) -> -town.population()).thenComparing(Town::id))
        .toList();
  }

  /**
   * One that is the same thing in Wikidata, or else the smallest round it: the city, not its
   * province.
   */
  private static @Nullable Long boundaryOf(JsonNode node, List<JsonNode> boundaries) {
    JsonNode item = node.at("/tags/wikidata");
    return boundaries.stream()
        .filter(each -> Town.box(each).covers(Town.box(node)))
        .min(
            Comparator.comparing(
                    (JsonNode each) ->
                        item.isMissingNode() || !item.equals(each.at("/tags/wikidata")))
                .thenComparingDouble(each -> Town.box(each).getArea()))
        .map(each -> each.path("id").asLong())
        .orElse(null);
  }

  static Town meant(String name, List<Town> towns) {
    if (towns.isEmpty()) {
      throw Failure.usage(
          ("--city: OpenStreetMap has no city or town called '%s'. Write its local or English name in full, with its"
                  + " accents and without its country, or give the id of its boundary, as in --city relation/62578.")
              .formatted(LogText.line(name)));
    }
    Town first = towns.get(0);
    // A namesake with no figure is a small one, unless it is a city too.
    if (towns.stream()
        .skip(1)
        .allMatch(
            other ->
                first.population() > FAR_LARGER * other.population()
                    && (other.population() > 0 || !other.tag("place").equals("city")))) {
      return first;
    }
    throw Failure.usage(
        "--city: %s places are called '%s'. Choose one by its id:%s"
            .formatted(towns.size(), LogText.line(name), list(towns)));
  }

  static String list(List<Town> towns) {
    return towns.stream()
        .limit(MOST_LISTED)
        .map(town -> "\n  --city " + town.id() + "  " + town.description())
        .collect(Collectors.joining());
  }
}
