package org.ringmap.internal.read.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.LineLabels;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.read.stated.Site;
import org.ringmap.internal.read.stated.Statement;

/**
 * Takes from the names of sites an ending that only tells their line or mode, as in "Retiro L1" and
 * "Central Tram", and that would keep the parts of an interchange apart.
 */
final class LineSuffixes {
  private static final Pattern ENDING =
      Pattern.compile(
          "(?iuU)((?:[^(]|\\([^()]*\\)){2,}?)[ ,_/(\\[–-]+((?:(?:line|l[ií]nea|ligne|linie|linha|lijn|light|heavy) )?[\\p{L}\\d]+(?:-bahn)?)(?: (?:line|station|stop))?[)\\]]?");

  /** An ending is a habit, and no part of a name, if this share of a line's stops have one. */
  private static final double HABIT = 0.6;

  private static final int FEWEST_STOPS = 3;

  private LineSuffixes() {}

  static UnaryOperator<Site> remover(List<Statement> inputs, SiteUse use, ReadOptions options) {
    Map<Route, List<Site>> served = new HashMap<>();
    inputs.stream()
        .flatMap(input -> input.sites().stream())
        .forEach(
            site ->
                use.routes(site)
                    .forEach(
                        route ->
                            served.computeIfAbsent(route, key -> new ArrayList<>()).add(site)));
    Set<Site> suffixed = new HashSet<>();
    served.forEach(
        (route, sites) -> {
          List<Site> own =
              sites.stream()
                  .filter(site -> !without(site.name(), use.routes(site)).equals(site.name()))
                  .toList();
          if (own.size() >= Math.max(FEWEST_STOPS, HABIT * sites.size())
              && own.stream().map(site -> without(site.name(), use.routes(site))).distinct().count()
                  >= FEWEST_STOPS) {
            suffixed.addAll(own);
          }
        });
    return site ->
        suffixed.contains(site)
            ? site.named(
                without(site.name(), use.routes(site)),
                options.keepNames() ? site.shown() : without(site.shown(), use.routes(site)))
            : site;
  }

  private static String without(String name, Set<Route> routes) {
    Matcher parts = ENDING.matcher(name);
    return parts.matches()
            && (Modes.ofWords(parts.group(2)) != Mode.UNKNOWN
                || routes.stream().anyMatch(route -> isCodeOf(parts.group(2), route)))
        ? parts.group(1)
        : name;
  }

  /** "L1" and "Line 1" are codes of line 1, and the station's number "EW12" is one of line EW. */
  private static boolean isCodeOf(String word, Route route) {
    String code = LineLabels.looseKey(word);
    return Stream.of(route.label(), route.id())
        .map(LineLabels::looseKey)
        .anyMatch(
            label ->
                code.equals(label)
                    || (word.matches("\\p{Lu}+\\d+")
                        && (code.replaceAll("\\d", "").equals(label)
                            || code.replaceAll("\\D", "").equals(label))));
  }
}
