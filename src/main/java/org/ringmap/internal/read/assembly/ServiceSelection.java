package org.ringmap.internal.read.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.read.common.ServicePeriod;
import org.ringmap.internal.read.stated.Journey;
import org.ringmap.internal.support.diagnostics.Doubt;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Mend;

/**
 * Chooses what the map shows: each line's daytime service, and as little of the other trips as
 * reaches the stations which that leaves out.
 */
final class ServiceSelection {
  /** A station lies along a hop if calling at it makes the hop no longer than this many times. */
  private static final double ALONG = 1.35;

  /** The other direction is drawn too if it has this share of the first one's trips. */
  private static final double RETURN_SHARE = 0.25;

  /** A route with fewer trips than this is a special train, which nobody misses on a map. */
  private static final int FEWEST_TRIPS_OF_A_LINE = 5;

  /**
   * The calls around a left-out station, up to where the line calls anyway or the trip ends.
   *
   * @param borrowed how many of them are stations of other lines, which this one would gain
   */
  private record Approach(Service service, Itinerary part, int index, long borrowed) {
    @Nullable Complex neighbour(int side) {
      int at = index + side;
      return at < 0 || at >= part.calls().size() ? null : part.calls().get(at);
    }
  }

  private final Findings findings;
  private final Map<String, Service> services = new LinkedHashMap<>();
  private final Set<Complex> served = new HashSet<>();

  /** The stations that have regular calls by day, counting those of depot runs. */
  private final Set<Complex> frequented = new HashSet<>();

  private ServiceSelection(Findings findings) {
    this.findings = findings;
  }

  static List<Service> select(List<RouteGroup> all, ServicePeriod period, Findings findings) {
    List<RouteGroup> lines =
        period.equals(ServicePeriod.DEFAULT) ? all : within(all, period, findings);
    ServiceSelection selection = new ServiceSelection(findings);
    Depots depots = new Depots(lines);
    for (RouteGroup line : lines) {
      if (line.trips(Journey::daytime) > 0) {
        selection.addDaytime(line, depots.runsOf(line));
      }
    }
    selection.addOtherLines(lines);
    selection.reachOtherStations();
    return lines.stream()
        .flatMap(line -> Stream.ofNullable(selection.services.get(line.line().id())))
        .toList();
  }

  /** A map of a chosen day or hours has nothing that runs only at other times. */
  private static List<RouteGroup> within(
      List<RouteGroup> all, ServicePeriod period, Findings findings) {
    ToDoubleFunction<Journey> count = period.hasOwnHours() ? Journey::daytime : Journey::allDay;
    List<RouteGroup> lines = new ArrayList<>();
    for (RouteGroup line : all) {
      List<Itinerary> running =
          line.itineraries().stream().filter(i -> count.applyAsDouble(i.journey()) > 0).toList();
      if (running.isEmpty()) {
        findings.leftOut(
            "line-not-running",
            "Line " + line.line().label() + " does not run at the times of --day and --hours.");
      } else {
        lines.add(
            new RouteGroup(line.line(), line.routes(), line.onStreet(), line.named(), running));
      }
    }
    return lines;
  }

  private void addDaytime(RouteGroup line, List<Itinerary> depotRuns) {
    Service whole = new Service(line, Journey::daytime);
    frequented.addAll(whole.calls());
    if (depotRuns.isEmpty()) {
      add(whole);
      return;
    }
    Set<Journey> skipped = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Itinerary run : depotRuns) {
      skipped.add(run.journey());
      findings.dropped(
          "depot-run",
          "Line "
              + line.line().label()
              + " runs from "
              + run.first().name()
              + " to "
              + run.last().name()
              + " only to or from its depot.");
    }
    add(new Service(line, journey -> skipped.contains(journey) ? 0 : journey.daytime()));
  }

  private void add(Service service) {
    services.put(service.line().id(), service);
    served.addAll(service.calls());
  }

  /** A night or weekend line is drawn if it is asked for or has stations of its own. */
  private void addOtherLines(List<RouteGroup> lines) {
    Set<Complex> reachable = new HashSet<>();
    services
        .values()
        .forEach(s -> s.routes().itineraries().forEach(i -> reachable.addAll(i.calls())));
    List<RouteGroup> others =
        lines.stream()
            .filter(line -> !services.containsKey(line.line().id()))
            .sorted(Comparator.comparingDouble(line -> -line.trips(Journey::ever)))
            .toList();
    for (RouteGroup line : others) {
      List<Complex> stations =
          line.itineraries().stream().flatMap(i -> i.calls().stream()).toList();
      if (line.named() || stations.stream().anyMatch(s -> !reachable.contains(s) && !isDepot(s))) {
        add(new Service(line, line.trips(Journey::allDay) > 0 ? Journey::allDay : Journey::ever));
        reachable.addAll(stations);
        if (!line.named() && line.trips(Journey::allDay) == 0) {
          doubtIdle(line);
        }
      } else {
        String sentence =
            "Line "
                + line.line().label()
                + " does not run in the daytime of the map's day, and is left out.";
        findings.leftOut("line-not-in-daytime", sentence + " --date or --lines shows it.");
        if (line.trips(Journey::ever) >= FEWEST_TRIPS_OF_A_LINE) {
          findings.doubt(
              new Doubt(
                  "line-not-in-daytime",
                  0.25,
                  sentence,
                  List.of(),
                  Mend.ofRoute(line.itineraries().get(0).journey().route().id(), "keep")));
        }
      }
    }
  }

  /** It may be seasonal, but as well not yet open, or closed for good. */
  private void doubtIdle(RouteGroup line) {
    String sentence =
        "Line "
            + line.line().label()
            + " does not run on the map's day, and is drawn because it has stations of its own.";
    findings.warn("seldom-served", sentence);
    findings.doubt(
        new Doubt(
            "seldom-served",
            0.45,
            sentence,
            List.of(),
            Mend.ofLine(line.line().id(), "hide", "true")));
  }

  private void reachOtherStations() {
    Set<Complex> regular = Set.copyOf(served);
    Set<Complex> leftOut = new LinkedHashSet<>();
    for (Service service : services.values()) {
      service
          .routes()
          .itineraries()
          .forEach(i -> i.calls().stream().filter(s -> !regular.contains(s)).forEach(leftOut::add));
    }
    for (Complex station : leftOut) {
      if (served.contains(station)) {
        continue;
      }
      List<Approach> approaches = approaches(station, regular);
      Approach best = approaches.get(0);
      if (!frequented.contains(station)
          && (isDepotRun(best, regular) || isDiversion(best, station))) {
        continue;
      }
      Optional<Approach> back =
          approaches.stream().filter(other -> isReturn(other, best)).findFirst();
      Stream.concat(Stream.of(best), back.stream()).forEach(this::draw);
    }
  }

  private void draw(Approach approach) {
    approach.service().extend(approach.part());
    for (Complex station : approach.part().calls()) {
      if (served.add(station)) {
        if (isDepot(station) && ends(approach).anyMatch(station::equals)) {
          String sentence =
              "%s is drawn as an end of line %s, as trips call there by day, though it may be only a depot."
                  .formatted(station.name(), approach.service().line().label());
          findings.doubt(
              new Doubt(
                  "depot-terminus",
                  0.55,
                  sentence,
                  List.of(station.id()),
                  Mend.ofStation(station.id(), station.name(), "hide", "true")));
        }
        findings.warn(
            "seldom-served",
            station.name()
                + " has little or no daytime service on the map's day; it is drawn on line "
                + approach.service().line().label()
                + ".");
      }
    }
  }

  /** The ways to reach a station, those that change the map least and run most often first. */
  private List<Approach> approaches(Complex station, Set<Complex> regular) {
    List<Approach> approaches = new ArrayList<>();
    for (Service service : services.values()) {
      for (Itinerary itinerary : service.routes().itineraries()) {
        List<Complex> calls = itinerary.calls();
        int index = calls.indexOf(station);
        if (index < 0) {
          continue;
        }
        int first = index;
        while (first > 0 && !service.calls().contains(calls.get(first))) {
          first--;
        }
        int last = index;
        while (last < calls.size() - 1 && !service.calls().contains(calls.get(last))) {
          last++;
        }
        // One call more at each end tells which way the trip turns onto the line.
        if (first > 0 && service.makes(new Step(calls.get(first - 1), calls.get(first)))) {
          first--;
        }
        if (last < calls.size() - 1
            && service.makes(new Step(calls.get(last), calls.get(last + 1)))) {
          last++;
        }
        Itinerary part = itinerary.part(first, last);
        long borrowed =
            part.calls().stream()
                .filter(s -> regular.contains(s) && !service.calls().contains(s))
                .count();
        approaches.add(new Approach(service, part, index - first, borrowed));
      }
    }
    approaches.sort(
        Comparator.comparingLong(Approach::borrowed)
            .thenComparingDouble(s -> -s.part().journey().ever()));
    return approaches;
  }

  private static boolean isReturn(Approach other, Approach best) {
    return other.service().equals(best.service())
        && other.borrowed() == best.borrowed()
        && other.part().journey().ever() >= RETURN_SHARE * best.part().journey().ever()
        && !Objects.equals(other.neighbour(-1), best.neighbour(-1))
        && !Objects.equals(other.neighbour(1), best.neighbour(1));
  }

  /** A dead end at a depot. A stop named after one on the way to somewhere else is a station. */
  private static boolean isDepotRun(Approach approach, Set<Complex> regular) {
    return ends(approach).anyMatch(end -> !regular.contains(end) && isDepot(end));
  }

  /** A detour from the line and back to it, which is rare by day and at all other times. */
  private static boolean isDiversion(Approach approach, Complex station) {
    Service service = approach.service();
    RouteGroup line = service.routes();
    double trips =
        line.itineraries().stream()
            .filter(i -> i.calls().contains(station))
            .mapToDouble(i -> i.journey().ever())
            .sum();
    return service.callShare(station) > 0
        && !Service.isRegular(trips / line.trips(Journey::ever))
        && ends(approach).allMatch(service.calls()::contains)
        && !liesAlong(station, service);
  }

  private static boolean liesAlong(Complex station, Service service) {
    for (Service.Working working : service.workings()) {
      List<Complex> calls =
          working.itinerary().calls().stream().filter(service.calls()::contains).toList();
      for (int i = 1; i < calls.size(); i++) {
        Complex from = calls.get(i - 1);
        Complex to = calls.get(i);
        if (from.distance(station) + station.distance(to) <= ALONG * from.distance(to)) {
          return true;
        }
      }
    }
    return false;
  }

  private static Stream<Complex> ends(Approach approach) {
    return Stream.of(approach.part().first(), approach.part().last());
  }

  private static boolean isDepot(Complex station) {
    return Depots.isNamed(station.name());
  }
}
