package org.ringmap.internal.read.gtfs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.LineFilter;
import org.ringmap.internal.read.common.LineLabels;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.common.SourceText;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.text.HexColor;

/** routes.txt, and which of its routes the options select. */
final class Routes {
  /** A long name that is a line's name and then one trip's ends, as in "RED_Zoo to Harbour". */
  private static final Pattern LINE_AND_ENDS =
      Pattern.compile("([^_:]{2,30}?) ?(_|:| [-–] ) ?(.+(?: to | [-–] |[→>]).+)");

  private Routes() {}

  static List<Route> read(int feed, Tables tables, Translations translations, boolean keepNames) {
    Map<String, String> networks = new HashMap<>();
    tables.optional(
        "route_networks.txt",
        List.of("network_id", "route_id"),
        row -> networks.putIfAbsent(row.text("route_id"), row.text("network_id")));
    Map<String, Route> routes = new LinkedHashMap<>();
    tables.required(
        "routes.txt",
        List.of("route_id", "route_type"),
        row -> {
          Route route = route(feed, row, networks, translations, keepNames);
          if (route.type() < 0) {
            tables.warn(
                "bad-value",
                row,
                "route_type '"
                    + row.text("route_type")
                    + "' is not a number; --modes all selects the route.");
          }
          Route earlier = routes.putIfAbsent(route.id(), route);
          if (earlier != null && !earlier.equals(route)) {
            tables.warn(
                "duplicate-id",
                row,
                "route " + route.id() + " is defined twice; the first stands.");
          }
        });
    return List.copyOf(routes.values());
  }

  private static Route route(
      int feed,
      Row row,
      Map<String, String> networks,
      Translations translations,
      boolean keepNames) {

    String shortName = SourceText.lineName(row.text("route_short_name"));
    String longName = SourceText.lineName(row.text("route_long_name"));
    Matcher parts = LINE_AND_ENDS.matcher(longName);
    // A short name with an underscore is the operator's code, and on no sign.
    if ((shortName.isEmpty() || shortName.contains("_"))
        && parts.matches()
        && (parts.group(2).equals("_")
            || LineLabels.saysLine(parts.group(1))
            || !LineLabels.color(parts.group(1)).isEmpty())) {
      shortName = Names.titleCase(parts.group(1));
      longName = parts.group(3);
    }
    String id = row.text("route_id");
    int type = row.whole("route_type", -1);
    String name = translations.of("routes", "route_long_name", id, longName);
    return new Route(
        feed,
        new Line(
            id,
            translations.of("routes", "route_short_name", id, shortName),
            keepNames ? name : Names.mixedCase(name),
            color(row, "route_color"),
            Modes.ofRouteType(type),
            color(row, "route_color").isEmpty() ? "" : color(row, "route_text_color")),
        row.text("agency_id"),
        networks.getOrDefault(id, row.text("network_id")),
        shortName,
        longName,
        row.text("route_desc"),
        type,
        row.whole("route_sort_order", Integer.MAX_VALUE),
        List.of(row.text("route_short_name"), row.text("route_long_name")));
  }

  /**
   * Without {@code --modes}, a value of {@code --lines} that names nothing on rails may name a bus.
   */
  static List<Route> select(List<Route> routes, ReadOptions options, Findings findings) {
    List<Route> ofModes =
        routes.stream().filter(r -> Modes.selects(options.modes(), r.type())).toList();
    List<String> offRails =
        options.lines().stream()
            .filter(value -> options.modes().isEmpty())
            .filter(
                value -> ofModes.stream().noneMatch(r -> LineFilter.names(value, r.idsAndNames())))
            .toList();
    List<Route> selected = new ArrayList<>();
    Map<Mode, Integer> others = new TreeMap<>();
    for (Route route : routes) {
      boolean ofMode =
          Modes.selects(options.modes(), route.type())
              || offRails.stream().anyMatch(value -> LineFilter.names(value, route.idsAndNames()));
      if (!ofMode || !LineFilter.keeps(options, route.idsAndNames())) {
        others.merge(route.mode(), 1, Integer::sum);
        continue;
      }
      if (Replacements.isOne(route, options) && !isAskedFor(route, routes, options)) {
        Replacements.report(
            "Route " + route.describe() + " is taken for a replacement service, and left out.",
            route,
            0.55,
            findings);
      } else {
        selected.add(route);
      }
    }
    others.forEach(
        (mode, count) ->
            findings.dropped(
                "not-selected",
                "Routes of the mode "
                    + Modes.name(mode)
                    + " that are not selected: "
                    + count
                    + "."));
    return selected;
  }

  /** A name that a railway shares with its replacement means the railway. */
  private static boolean isAskedFor(Route replacement, List<Route> routes, ReadOptions options) {
    return options.keptRoutes().contains(replacement.id())
        || options.lines().stream()
            .filter(value -> LineFilter.names(value, replacement.idsAndNames()))
            .anyMatch(
                value ->
                    routes.stream()
                        .filter(route -> LineFilter.names(value, route.idsAndNames()))
                        .allMatch(route -> Replacements.isOne(route, options)));
  }

  /** A spreadsheet takes 009952 for a number and drops its zeros. */
  private static String color(Row row, String column) {
    String color = row.text(column);
    return HexColor.parse(
        color.matches("\\d{4,5}") ? "0".repeat(6 - color.length()) + color : color);
  }
}
