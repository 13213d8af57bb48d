package org.ringmap.internal.read.assembly;

import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.read.common.Median;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.stated.Journey;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.read.stated.Site;
import org.ringmap.internal.read.stated.Statement;
import org.ringmap.internal.read.stated.Stop;

/** Which lines and which of their journeys call at each site. */
final class SiteUse {
  private static final class Use {
    /** The journeys, and after them the variants of drawn lines. */
    final BitSet rides = new BitSet();

    final Set<Route> routes = new LinkedHashSet<>();
    final Set<String> lines = new HashSet<>();
    double trips;
  }

  /** Trips that turn short or run to the depot visit both sides of a street; they are this few. */
  private static final double ODD_TRIPS = 0.05;

  private static final double RECURRING_NAMES = 0.03;

  private final List<Journey> journeys;
  private final Map<Site, Use> uses = new HashMap<>();
  private final Map<Stop, Site> sites = new HashMap<>();

  SiteUse(List<Statement> inputs) {
    journeys = inputs.stream().flatMap(input -> input.journeys().stream()).toList();
    inputs.stream()
        .flatMap(input -> input.sites().stream())
        .forEach(
            site -> {
              uses.put(site, new Use());
              site.stops().forEach(stop -> sites.put(stop, site));
            });
    for (int i = 0; i < journeys.size(); i++) {
      for (Stop stop : journeys.get(i).stops()) {
        add(stop, journeys.get(i).route(), i);
      }
    }
    addStoppings(inputs.stream().flatMap(input -> input.stoppings().stream()).toList());
  }

  /** A stop that is a member of no variant of its line may be on any of them. */
  private void addStoppings(List<Statement.Stopping> stoppings) {
    Map<Route, Set<String>> variants = new HashMap<>();
    for (Statement.Stopping stopping : stoppings) {
      stopping
          .own()
          .forEach(
              route ->
                  variants
                      .computeIfAbsent(route, key -> new LinkedHashSet<>(List.of("")))
                      .addAll(stopping.variants()));
    }
    Map<List<String>, Integer> numbers = new HashMap<>();
    for (Statement.Stopping stopping : stoppings) {
      for (Route route : stopping.own()) {
        for (String variant :
            stopping.variants().isEmpty()
                ? variants.getOrDefault(route, Set.of())
                : stopping.variants()) {
          add(
              stopping.stop(),
              route,
              numbers.computeIfAbsent(
                  List.of(route.id(), variant), key -> journeys.size() + numbers.size()));
        }
      }
    }
  }

  private void add(Stop stop, Route route, int ride) {
    Use use = of(site(stop));
    use.rides.set(ride);
    use.trips += trips(ride);
    if (use.routes.add(route)) {
      use.lines.add(
          route.source() + " " + route.type() + " " + route.mode() + " " + route.lineLabel());
    }
  }

  private double trips(int ride) {
    return ride < journeys.size() ? journeys.get(ride).ever() : 1;
  }

  Site site(Stop stop) {
    return Objects.requireNonNull(sites.get(stop));
  }

  Set<Route> routes(Site site) {
    return of(site).routes;
  }

  /** A word for each line, which its routes share. */
  Set<String> lines(Site site) {
    return of(site).lines;
  }

  /** Whether only trams and buses call, whose stops lie closer together than stations do. */
  private boolean onStreet(Site site) {
    return !routes(site).isEmpty() && routes(site).stream().allMatch(Route::onStreet);
  }

  /** The same of either site. */
  boolean onStreet(SitePair pair) {
    return onStreet(pair.a()) || onStreet(pair.b());
  }

  boolean shareLine(Site a, Site b) {
    return !Collections.disjoint(lines(a), lines(b));
  }

  /** Whether trips regularly call at both, which makes them two stations of a line. */
  boolean onOneTrip(Site a, Site b) {
    BitSet both = (BitSet) of(a).rides.clone();
    both.and(of(b).rides);
    return both.stream().mapToDouble(this::trips).sum()
        > ODD_TRIPS * Math.min(of(a).trips, of(b).trips);
  }

  /** Whether a trip goes from one straight to the other. */
  boolean inTurn(Site a, Site b) {
    return goes(a, b) || goes(b, a);
  }

  /** The same in this order only. */
  boolean goes(Site from, Site to) {
    return of(from).rides.stream()
        .filter(i -> i < journeys.size())
        .mapToObj(i -> journeys.get(i).stops().stream().map(this::site).toList())
        .anyMatch(calls -> Collections.indexOfSubList(calls, List.of(from, to)) >= 0);
  }

  /** The usual metres between the stops of trams and buses. */
  double streetHop() {
    return Median.of(
        journeys.stream()
            .filter(journey -> journey.route().onStreet())
            .flatMapToDouble(journey -> Stop.hops(journey.stops()))
            .toArray());
  }

  /** Whether a fair share of the names of railway stations are in use at places this far apart. */
  boolean namesRecur(List<Site> all, double apart) {
    Collection<List<Site>> namesakes =
        all.stream()
            .filter(site -> !onStreet(site))
            .collect(Collectors.groupingBy(site -> Names.key(site.name())))
            .values();
    long recurring =
        namesakes.stream()
            .filter(
                group ->
                    group.stream()
                        .anyMatch(site -> Distances.metres(site.at(), group.get(0).at()) > apart))
            .count();
    return recurring >= Math.max(3, RECURRING_NAMES * namesakes.size());
  }

  private Use of(Site site) {
    return Objects.requireNonNull(uses.get(site));
  }
}
