package org.ringmap.internal.read.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.audit.Ride;
import org.ringmap.internal.read.stated.Journey;

/** What the map shows of one line, before it is laid on track. */
public final class Service {
  /** A link or call on fewer than this share of a line's trips is left off the map. */
  static final double LEAST_SHARE = 0.05;

  /**
   * Trips to lay on track.
   *
   * @param share their share of the line's trips
   * @param needed whether they are drawn however few they are, as the only way to a station
   */
  record Working(Itinerary itinerary, double share, boolean needed) {}

  private final RouteGroup routes;
  private final List<Working> workings = new ArrayList<>();
  private final Set<Complex> calls = new LinkedHashSet<>();
  private final Map<Complex, Double> callShares = new LinkedHashMap<>();

  /** Takes the trips that the count gives more than zero for; there must be some. */
  Service(RouteGroup routes, ToDoubleFunction<Journey> count) {
    this.routes = routes;
    double total = routes.trips(count);
    for (Itinerary itinerary : routes.itineraries()) {
      double share =
          count.applyAsDouble(itinerary.journey()) / (itinerary.journey().counted() ? total : 1);
      if (share > 0) {
        workings.add(new Working(itinerary, share, false));
        itinerary.calls().stream()
            .filter(station -> !itinerary.passed().contains(station))
            .distinct()
            .forEach(station -> callShares.merge(station, share, Double::sum));
      }
    }
    workings.sort(Comparator.comparingDouble(Working::share).reversed());
    callShares.keySet().stream()
        .filter(station -> isRegular(callShare(station)))
        .forEach(calls::add);
  }

  /** Allows for rounding, so that one trip in twenty is regular. */
  public static boolean isRegular(double share) {
    return share >= LEAST_SHARE - 1e-9;
  }

  RouteGroup routes() {
    return routes;
  }

  Line line() {
    return routes.line();
  }

  /** The mode whose track it may share. Trams and buses share their streets. */
  Mode trackMode() {
    return routes.onStreet() ? Mode.TRAM : line().mode();
  }

  /** The commonest first. */
  List<Working> workings() {
    return Collections.unmodifiableList(workings);
  }

  /** The stations at which the map shows it calling. */
  Set<Complex> calls() {
    return Collections.unmodifiableSet(calls);
  }

  /** The stations at which it calls too seldom to be shown doing so. */
  List<Complex> rareCalls() {
    return callShares.keySet().stream().filter(station -> !calls.contains(station)).toList();
  }

  double callShare(Complex station) {
    return callShares.getOrDefault(station, 0.0);
  }

  /** Whether some of the trips on the map make this step, either way. */
  boolean makes(Step step) {
    return workings.stream()
        .filter(working -> working.needed() || isRegular(working.share()))
        .flatMap(working -> Step.along(working.itinerary().calls()).stream())
        .anyMatch(made -> made.undirected().equals(step.undirected()));
  }

  /** Adds a part of other trips, with its calls. */
  void extend(Itinerary part) {
    workings.add(new Working(part, 0, true));
    calls.addAll(part.calls());
  }

  /** All that the input states of the line, for the audit. */
  List<Ride> rides() {
    Set<Itinerary> ordinary = Collections.newSetFromMap(new IdentityHashMap<>());
    workings.stream()
        .filter(working -> working.needed() || isRegular(working.share()))
        .map(Working::itinerary)
        .forEach(ordinary::add);
    return Stream.concat(
            routes.itineraries().stream(),
            workings.stream().filter(Working::needed).map(Working::itinerary))
        .map(
            itinerary ->
                new Ride(
                    line().id(),
                    itinerary.calls().stream().map(Complex::id).toList(),
                    itinerary.passed().stream().map(Complex::id).collect(Collectors.toSet()),
                    ordinary.contains(itinerary),
                    !itinerary.isTraced()))
        .toList();
  }
}
