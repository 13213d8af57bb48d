package org.ringmap.internal.read.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.LineLabels;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.read.stated.Site;

/**
 * Takes from the names of sites an ending that only tells their line or mode, as in "Retiro L1" and
 * "Central Tram", and that would keep the parts of an interchange apart.
 */
final class LineSuffixes {
  private static final Pattern ENDING =
      Pattern.compile(
          "(?iuU)((?:[^(]|\\([^()]*\\)){2,}?)[ ,_/(\\[–-]+((?:(?:line|l[ií]nea|ligne|linie|linha|lijn|light|heavy) )?[\\p{L}\\d]+(?:-bahn)?)(?: (?:line|station|stop))?[)\\]]?");

  /** The code of a line, of a station on it, or of an operator: "L1", "EW12" or "BTS". */
  private static final Pattern CODE =
      Pattern.compile("[A-Z]{1,3}\\d{1,3}[A-Za-z]?|(?![NS][EW]$)[A-Z]{2,4}");

  /** An ending is a habit, and no part of a name, if this share of a line's stops have one. */
  private static final double HABIT = 0.6;

  private static final int FEWEST_STOPS = 3;

  private LineSuffixes() {}

  static List<Site> remove(List<Site> sites, SiteUse use, ReadOptions options) {
    Map<Route, List<Site>> served = new HashMap<>();
    Map<Site, String> bare = new HashMap<>();
    for (Site site : sites) {
      use.routes(site)
          .forEach(route -> served.computeIfAbsent(route, key -> new ArrayList<>()).add(site));
      bare.put(site, without(site.name(), use.routes(site)));
    }
    Set<Site> suffixed = new HashSet<>();
    for (List<Site> all : served.values()) {
      List<Site> own = all.stream().filter(site -> !site.name().equals(bare.get(site))).toList();
      if (own.size() >= HABIT * all.size()
          && own.stream().map(bare::get).distinct().count() >= FEWEST_STOPS) {
        suffixed.addAll(own);
      }
    }
    return sites.stream()
        .map(
            site ->
                !suffixed.contains(site)
                    ? site
                    : site.named(
                        bare.getOrDefault(site, ""),
                        options.keepNames()
                            ? site.shown()
                            : without(site.shown(), use.routes(site))))
        .toList();
  }

  private static String without(String name, Set<Route> routes) {
    Matcher parts = ENDING.matcher(name);
    if (!parts.matches()) {
      return name;
    }
    String word = parts.group(2);
    if (Modes.ofWords(word) != Mode.UNKNOWN || CODE.matcher(word).matches()) {
      return parts.group(1);
    }
    boolean line =
        routes.stream()
            .flatMap(route -> Stream.of(route.label(), route.id()))
            .map(LineLabels::looseKey)
            .anyMatch(LineLabels.looseKey(word)::equals);
    // A mode may stand before the line, as in "Retiro Subte C".
    return line ? without(parts.group(1), Set.of()) : name;
  }
}
