package org.ringmap.internal.read.gtfs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Signage;
import org.ringmap.internal.model.network.Symbol;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.stated.Journey;
import org.ringmap.internal.read.stated.Site;
import org.ringmap.internal.read.stated.Stop;

/** Gathers the stops that are called at under their parents, and names each site. */
final class Sites {
  private static final int SHORTEST_NAME = 3;

  private Sites() {}

  static List<Site> of(
      List<Journey> journeys,
      Stops stops,
      Translations translations,
      @Nullable Translations second,
      ReadOptions options) {
    Map<String, SortedSet<Stop>> byStation = new TreeMap<>();
    for (Journey journey : journeys) {
      for (Stop stop : journey.stops()) {
        byStation
            .computeIfAbsent(stop.stationId(), id -> new TreeSet<>(Comparator.comparing(Stop::id)))
            .add(stop);
      }
    }
    List<List<Stop>> groups = byStation.values().stream().map(List::copyOf).toList();
    List<String> given = groups.stream().map(group -> name(group, stops::name)).toList();
    List<String> translated =
        groups.stream().map(group -> translated(group, stops, translations)).toList();
    List<String> names =
        respelt(given, Names.clean(given, translations.ownLanguage()), journeys, stops);
    List<String> shown =
        options.keepNames()
            ? groups.stream().map(group -> asGiven(group, stops, translations)).toList()
            : translated.equals(given) ? names : Names.clean(translated, translations.language());
    List<String> seconds =
        second == null
            ? Collections.nCopies(groups.size(), "")
            : Names.clean(
                groups.stream().map(group -> translated(group, stops, second)).toList(),
                second.language());
    boolean speaks =
        groups.stream().flatMap(List::stream).anyMatch(stop -> stops.wheelchair(stop.id()) != 0);
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      List<Stop> group = groups.get(i);
      LonLat at = Distances.middle(group.stream().map(Stop::at).toList());
      boolean stepFree = group.stream().allMatch(stop -> stops.wheelchair(stop.id()) == 1);
      sites.add(
          new Site(
              group.get(0).source(),
              group.get(0).stationId(),
              given.get(i),
              names.get(i),
              shown.get(i),
              at,
              group,
              !group.get(0).parent().isEmpty(),
              Signage.of(
                      Names.key(seconds.get(i)).equals(Names.key(shown.get(i)))
                          ? ""
                          : seconds.get(i),
                      stepFree && options.signage().stepFree())
                  .plus(options.signage().codes() ? codes(group, stops) : List.of()),
              speaks && !stepFree,
              ids(group).map(stops::givenName).distinct().toList()));
    }
    return sites;
  }

  /** That of their station, and then their own. */
  private static Stream<String> ids(List<Stop> platforms) {
    return Stream.concat(Stream.of(platforms.get(0).stationId()), platforms.stream().map(Stop::id));
  }

  private static List<Symbol> codes(List<Stop> platforms, Stops stops) {
    return platforms.stream()
        .flatMap(stop -> Symbol.codes(Names.tidy(stops.code(stop.id()))).stream())
        .toList();
  }

  private static String asGiven(List<Stop> platforms, Stops stops, Translations translations) {
    return ids(platforms)
        .map(id -> Names.tidy(translations.of("stops", "stop_name", id, stops.givenName(id))))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static List<String> respelt(
      List<String> given, List<String> cleaned, List<Journey> journeys, Stops stops) {
    if (2 * given.stream().filter(Names::isAllCapitals).count() <= given.size()) {
      return cleaned;
    }
    Spellings spellings =
        new Spellings(
            Stream.concat(
                    stops.names(), journeys.stream().map(journey -> journey.route().longName()))
                .filter(text -> !Names.key(text).isEmpty()));
    return IntStream.range(0, given.size())
        .mapToObj(
            i ->
                Names.isAllCapitals(given.get(i))
                    ? spellings.improve(cleaned.get(i))
                    : cleaned.get(i))
        .toList();
  }

  /** A feed may translate only the station, or only its platforms. */
  private static String translated(List<Stop> platforms, Stops stops, Translations translations) {
    return ids(platforms)
        .flatMap(
            id ->
                Stream.of(stops.name(id, name -> translations.of("stops", "stop_name", id, name)))
                    .filter(name -> !name.equals(stops.name(id))))
        .findFirst()
        .orElseGet(() -> name(platforms, stops::name));
  }

  /**
   * The parent's name. Where the parent is a whole interchange building and all its platforms bear
   * a part of its name, that part is the name on the signs.
   */
  private static String name(List<Stop> platforms, UnaryOperator<String> nameOf) {
    String parent = nameOf.apply(platforms.get(0).stationId());
    List<String> own =
        platforms.stream().map(Stop::name).filter(n -> !n.isEmpty()).distinct().toList();
    if (parent.isEmpty()) {
      return own.isEmpty() ? "" : own.get(0);
    }
    String key = own.size() == 1 ? Names.key(own.get(0)) : "";
    if (key.length() < SHORTEST_NAME || key.equals(Names.key(parent))) {
      return parent;
    }
    List<MatchResult> words =
        Pattern.compile("[\\p{L}\\p{M}\\p{N}]+").matcher(parent).results().toList();
    for (int first = 0; first < words.size(); first++) {
      for (int last = first; last < words.size(); last++) {
        String part = parent.substring(words.get(first).start(), words.get(last).end());
        if (Names.key(part).equals(key)) {
          return own.get(0).equals(own.get(0).toUpperCase(Locale.ROOT)) ? part : own.get(0);
        }
      }
    }
    return parent;
  }
}
