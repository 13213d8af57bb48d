package org.ringmap.internal.read.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.Ids;
import org.ringmap.internal.read.common.LineLabels;
import org.ringmap.internal.read.common.Palette;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.stated.LegendOrder;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.read.stated.Statement;
import org.ringmap.internal.support.diagnostics.Doubt;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Mend;
import org.ringmap.internal.support.sets.Groups;

/** Groups routes into lines, and puts these in the order of the legend. */
final class LineGrouping {

  private LineGrouping() {}

  static List<RouteGroup> group(
      List<Statement> inputs,
      List<Itinerary> itineraries,
      Tracing tracing,
      ReadOptions options,
      Findings findings) {
    List<ServedRoute> routes = served(inputs, itineraries, tracing, findings);
    Groups<ServedRoute> groups = new Groups<>(routes);
    Map<Mode, Set<String>> colors =
        routes.stream()
            .map(ServedRoute::route)
            .filter(route -> !route.color().isEmpty())
            .collect(
                Collectors.groupingBy(
                    Route::mode, Collectors.mapping(Route::color, Collectors.toSet())));
    Map<Complex, List<ServedRoute>> earlier = new HashMap<>();
    for (ServedRoute route : routes) {
      Set<ServedRoute> met = new LinkedHashSet<>();
      for (Complex station : route.stations()) {
        List<ServedRoute> here = earlier.computeIfAbsent(station, key -> new ArrayList<>());
        met.addAll(here);
        here.add(route);
      }
      if (tracing.has(route.route())) {
        // The sections of a drawn line may meet between its stations.
        met.addAll(routes.subList(0, routes.indexOf(route)));
      }
      boolean colorCoded = colors.getOrDefault(route.route().mode(), Set.of()).size() > 2;
      for (ServedRoute other : met) {
        if (!groups.together(route, other)
            && mayJoin(groups.of(route), groups.of(other), route, other, options)) {
          new RoutePair(other, route, colorCoded)
              .reasonToJoin(tracing)
              .ifPresent(
                  reason -> {
                    groups.join(other, route);
                    report(other, route, reason, findings);
                  });
        }
      }
    }
    Set<String> ids = new HashSet<>();
    return groups.all().stream()
        .map(group -> line(group, tracing, options, ids, findings))
        .filter(line -> !line.itineraries().isEmpty())
        .toList();
  }

  /** A route without a colour must not tie together lines of two colours. */
  private static boolean mayJoin(
      List<ServedRoute> ones,
      List<ServedRoute> others,
      ServedRoute one,
      ServedRoute other,
      ReadOptions options) {
    if (Stream.of(one, other)
        .anyMatch(served -> options.separateRoutes().contains(served.route().id()))) {
      return false;
    }
    return Stream.of(one, other).noneMatch(served -> served.route().color().isEmpty())
        || !Palette.differ(color(ones), color(others));
  }

  private static void report(
      ServedRoute one, ServedRoute other, RoutePair.Reason reason, Findings findings) {
    String sentence =
        "Routes %s and %s are one line: %s."
            .formatted(one.route().describe(), other.route().describe(), reason.clause());
    findings.merged("same-line", sentence);
    if (reason.doubt() > 0) {
      Route lesser = (one.trips() < other.trips() ? one : other).route();
      findings.doubt(
          new Doubt(
              "same-line",
              reason.doubt(),
              sentence,
              List.of(),
              Mend.ofRoute(lesser.id(), "separate")));
    }
  }

  /** That of the first route that has one; or else empty. */
  private static String color(List<ServedRoute> routes) {
    return routes.stream()
        .map(served -> served.route().color())
        .filter(color -> !color.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static List<ServedRoute> served(
      List<Statement> inputs, List<Itinerary> itineraries, Tracing tracing, Findings findings) {
    Map<Route, List<Itinerary>> byRoute =
        itineraries.stream().collect(Collectors.groupingBy(i -> i.journey().route()));
    List<ServedRoute> served = new ArrayList<>();
    for (Route route :
        inputs.stream()
            .flatMap(input -> input.routes().stream())
            .sorted(LegendOrder.ROUTES)
            .toList()) {
      List<Itinerary> own = byRoute.getOrDefault(route, List.of());
      if (own.isEmpty() && !tracing.has(route)) {
        String detail =
            "Route " + route.id() + " (" + route.label() + ") has no trips between two stations.";
        findings.warn("route-without-trips", detail);
        continue;
      }
      served.add(ServedRoute.of(route, own, tracing.stations(route)));
    }
    return served;
  }

  /** The id is that of the first route; the names and colour are those of the busiest. */
  private static RouteGroup line(
      List<ServedRoute> group,
      Tracing tracing,
      ReadOptions options,
      Set<String> ids,
      Findings findings) {
    List<ServedRoute> busiestFirst =
        group.stream()
            .sorted(
                Comparator.comparing(ServedRoute::runsByDay)
                    .thenComparingDouble(ServedRoute::trips)
                    .thenComparing(
                        served -> tracing.has(served.route()) ? -served.label().length() : 0)
                    .reversed()
                    .thenComparing(ServedRoute::route, LegendOrder.ROUTES))
            .toList();
    Route main = busiestFirst.get(0).route();
    List<String> places =
        group.stream().flatMap(served -> served.stations().stream()).map(Complex::name).toList();
    String shortName = main.shown().label();
    String longName = main.shown().name();
    if (group.size() > 1) {
      List<String> shortNames =
          group.stream().map(served -> served.route().shortName()).distinct().toList();
      String head =
          shortNames.size() > 1 && group.stream().map(ServedRoute::label).distinct().count() > 1
              ? LineLabels.sharedHead(shortNames)
              : "";
      shortName =
          !head.isEmpty() && shortName.startsWith(head) ? head : main.withoutDirection(shortName);
      longName = main.withoutDirection(longName);
      // The ends of one route are not those of the line, which the legend then finds itself.
      boolean partial =
          group.stream()
              .anyMatch(other -> !busiestFirst.get(0).stations().containsAll(other.stations()));
      longName = partial && main.isNamedByEnds() ? "" : longName;
    }
    String given =
        Stream.of(shortName, longName, main.id())
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse("");
    String label =
        group.size() == 1 && LineLabels.saysExtension(given)
            ? given
            : LineLabels.core(given, places);
    String color = color(busiestFirst).isEmpty() ? LineLabels.color(label) : color(busiestFirst);
    List<Route> routes = group.stream().map(ServedRoute::route).toList();
    String id = Ids.unique(Collections.min(routes, LegendOrder.ROUTES).id(), ids);
    routes.stream()
        .flatMap(route -> route.idsAndNames().stream())
        .forEach(alias -> findings.alias(new Findings.Alias(true, id, alias)));
    // A colour may be all that tells lines apart, but it is nothing to print on a badge.
    Line line =
        new Line(
            id,
            label.matches("#\\p{XDigit}{3,8}") ? "" : label,
            longName.equals(given) ? label : longName,
            color,
            main.mode(),
            color.equals(main.color()) ? main.shown().textColor() : "");
    List<Itinerary> itineraries =
        group.stream().flatMap(served -> served.itineraries().stream()).toList();
    return new RouteGroup(
        line,
        routes,
        main.onStreet(),
        !options.lines().isEmpty()
            || routes.stream().map(Route::id).anyMatch(options.keptRoutes()::contains),
        tracing.has(main) ? tracing.itineraries(line, routes, itineraries) : itineraries);
  }
}
