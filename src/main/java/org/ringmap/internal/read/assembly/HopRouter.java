package org.ringmap.internal.read.assembly;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.Plane;

/**
 * Finds the stations that each hop passes. Hops are laid from the shortest to the longest, so the
 * links of a stopping service are there by the time an express looks for them. A hop is only ever
 * led along links that are there; else it is a link itself.
 */
final class HopRouter {
  /**
   * How far track may stray from a hop and still be taken for its own.
   *
   * @param corridor with a shape or drawn track, the metres that a passed station may lie off it
   * @param detour without one, the length of the track as a multiple of the straight line
   */
  private record Tolerance(double corridor, double detour) {
    Tolerance widened(double metres) {
      return new Tolerance(corridor + metres, detour);
    }
  }

  /** By whose track it is: the line's own, that of a line it runs with, or any of its mode. */
  private record Tolerances(Tolerance own, Tolerance companion, Tolerance any) {}

  private static final Tolerances STREET =
      new Tolerances(new Tolerance(150, 1.5), new Tolerance(80, 1.25), new Tolerance(50, 1.1));
  private static final Tolerances METRO =
      new Tolerances(new Tolerance(500, 2), new Tolerance(250, 1.5), new Tolerance(100, 1.05));
  private static final Tolerances MAIN_LINE =
      new Tolerances(new Tolerance(500, 2), new Tolerance(300, 1.6), new Tolerance(200, 1.3));

  private static final Tolerances DRAWN =
      new Tolerances(new Tolerance(150, 1.25), new Tolerance(50, 1.25), new Tolerance(30, 1.25));

  /** A station this many metres from a course lies on it. */
  private static final double ON_COURSE = 40;

  /** A station served one way that lies closer to the way back than this makes no loop. */
  private static final double NARROWEST_LOOP = 150;

  /** The same without a shape, as a share of the length of the way back. */
  private static final double UNSURVEYED_LOOP = 0.4;

  /** How much more a metre of new link costs than a metre of one that is there. */
  private static final double NEW_LINK_COST = 3;

  /** A shape that misses a call by more metres than this is another line's, and not just coarse. */
  private static final double COARSEST_SHAPE = 1500;

  /** How often the hops are laid at most, each time with fewer spurs. */
  private static final int MOST_ROUNDS = 4;

  private record LineStep(Service service, Step step) {}

  private final List<Service> services;

  private final LaidLinks tracks = new LaidLinks();
  private final Map<LineStep, List<Complex>> routes = new HashMap<>();

  /** The steps, undirected, that pass no station, since that would make a spur. */
  private final Set<Step> direct;

  /** How far each station lies off the shapes of the trips that call there. */
  private final Map<Complex, Double> misses = new HashMap<>();

  private HopRouter(List<Service> services, List<Hop> hops, Set<Step> direct) {
    this.services = services;
    services.forEach(
        service ->
            service.workings().forEach(working -> tracks.runThrough(working.itinerary().calls())));
    this.direct = direct;
    Map<Step, List<Hop>> byEnds = new LinkedHashMap<>();
    for (Hop hop : hops) {
      byEnds.computeIfAbsent(hop.step().undirected(), ends -> new ArrayList<>()).add(hop);
      if (hop.course().miss() > ON_COURSE && hop.course().miss() < COARSEST_SHAPE) {
        misses.merge(hop.step().to(), hop.course().miss(), Math::max);
      }
    }
    byEnds.entrySet().stream()
        .sorted(
            Comparator.comparingDouble(
                entry -> direct.contains(entry.getKey()) ? 0 : entry.getKey().length()))
        .forEach(entry -> lay(entry.getValue()));
  }

  /** No trip is led to a call and back over the same link, unless its own calls say so. */
  static HopRouter of(List<Service> services, Plane plane) {
    List<Hop> hops = services.stream().flatMap(service -> Hop.of(service, plane).stream()).toList();
    Set<Step> direct = new HashSet<>();
    HopRouter router = new HopRouter(services, hops, Set.of());
    for (int round = 1; round < MOST_ROUNDS && direct.addAll(router.spurs()); round++) {
      router = new HopRouter(services, hops, Set.copyOf(direct));
    }
    return router;
  }

  /** The steps on either side of a call that are both led through one other station. */
  private List<Step> spurs() {
    List<Step> spurs = new ArrayList<>();
    for (Service service : services) {
      for (Service.Working working : service.workings()) {
        List<Step> steps = Step.along(working.itinerary().calls());
        for (int i = 1; i < steps.size() && Service.isRegular(working.share()); i++) {
          List<Complex> in = route(service, steps.get(i - 1));
          List<Complex> out = route(service, steps.get(i));
          if (in.get(in.size() - 2).equals(out.get(1))
              && !reverses(service, steps.get(i - 1), steps.get(i), out.get(1))) {
            spurs.addAll(List.of(steps.get(i - 1).undirected(), steps.get(i).undirected()));
          }
        }
      }
    }
    return spurs;
  }

  /** Whether a trip really turns at a call: it goes back, or is a train at a dead-end station. */
  private static boolean reverses(Service service, Step in, Step out, Complex passed) {
    return in.from().equals(out.to())
        || (service.trackMode() == Mode.RAIL && passed.distance(in.to()) > NARROWEST_LOOP);
  }

  private List<Complex> route(Service service, Step step) {
    return Objects.requireNonNull(routes.get(new LineStep(service, step)));
  }

  /** The stations that a line's itinerary calls at or passes, in order. */
  List<Complex> passed(Service service, Itinerary itinerary) {
    List<Complex> passed = new ArrayList<>(itinerary.calls().subList(0, 1));
    for (Step step : Step.along(itinerary.calls())) {
      List<Complex> route = route(service, step);
      passed.addAll(route.subList(1, route.size()));
    }
    return passed;
  }

  /** The real track of a link, without its ends. */
  List<Coordinate> via(Step link) {
    return Objects.requireNonNull(tracks.find(link)).via;
  }

  /** Lays the hops between two stations. Without a shape to say otherwise, they go the same way. */
  private void lay(List<Hop> hops) {
    List<Optional<List<Complex>>> found = hops.stream().map(this::alongTrack).toList();
    List<List<Complex>> chosen = new ArrayList<>();
    for (int i = 0; i < hops.size(); i++) {
      Hop hop = hops.get(i);
      Optional<List<Complex>> route = found.get(i);
      for (int other = 0;
          other < hops.size()
              && route.isEmpty()
              && (!hop.course().surveyed() || hop.course().path().segments() == 1);
          other++) {
        Hop peer = hops.get(other);
        if (peer.mode() == hop.mode() && peer.step().equals(hop.step()) && peer.regular()) {
          route = found.get(other);
        }
      }
      chosen.add(
          direct.contains(hop.step().undirected())
              ? List.of(hop.step().from(), hop.step().to())
              : route.orElseGet(() -> amongOwnCalls(hop)));
    }
    for (int i = 0; i < hops.size(); i++) {
      tracks.lay(hops.get(i), chosen.get(i));
      routes.put(new LineStep(hops.get(i).service(), hops.get(i).step()), chosen.get(i));
    }
  }

  /** Track counts as a line's own only in the direction that it runs, which keeps loops open. */
  private Optional<List<Complex>> alongTrack(Hop hop) {
    Tolerances tolerances =
        hop.isDrawn()
            ? DRAWN
            : hop.onStreet() ? STREET : hop.mode() == Mode.RAIL ? MAIN_LINE : METRO;
    double leeway = hop.course().leeway();
    return within(
            hop, tolerances.own().widened(leeway), way -> way.regulars.contains(hop.service()))
        .or(
            () -> {
              List<Service> companions = companions(hop);
              return within(
                  hop,
                  tolerances.companion().widened(leeway),
                  way -> companions.stream().anyMatch(way.regulars::contains));
            })
        .or(
            () ->
                within(
                    hop,
                    tolerances.any().widened(hop.isDrawn() ? leeway : 0),
                    way -> way.modes.contains(hop.mode()) && !isFarSide(way, hop)))
        .or(() -> alongOwnReturn(hop, tolerances));
  }

  /**
   * A tram that goes back through the next street without a stop is drawn on one track. At the end
   * of a trip that would close a terminal loop, so there the shape decides.
   */
  private Optional<List<Complex>> alongOwnReturn(Hop given, Tolerances tolerances) {
    Hop hop = given.onStreet() && !given.isAtTerminus() ? given.withoutShape() : given;
    return within(
        hop,
        new Tolerance(tolerances.any().corridor(), STREET.own().detour()),
        way -> (isOwnReturn(way, hop) || isAcrossSquare(way, hop)) && !isFarSide(way, hop));
  }

  /** A very short link from the stop that one direction has to the stop of the other. */
  private static boolean isAcrossSquare(LaidLinks.Way way, Hop hop) {
    return way.step.length() <= LaidLinks.ACROSS_SQUARE
        && !way.regulars.isEmpty()
        && hop.service().calls().containsAll(List.of(way.step.from(), way.step.to()));
  }

  private boolean isOwnReturn(LaidLinks.Way way, Hop hop) {
    LaidLinks.Way back = tracks.find(way.step.reversed());
    return back != null && back.regulars.contains(hop.service());
  }

  /**
   * Track that nothing regularly runs along this way is the far side of a loop, unless close.
   * Without a shape it more likely has stations that one direction skips.
   */
  private static boolean isFarSide(LaidLinks.Way way, Hop hop) {
    HopPath course = hop.course();
    double narrowest =
        course.surveyed()
            ? NARROWEST_LOOP
            : Math.max(NARROWEST_LOOP, UNSURVEYED_LOOP * course.length());
    return way.regulars.isEmpty()
        && !way.step.to().equals(hop.step().to())
        && course.distance(way.step.to()) > narrowest;
  }

  private Optional<List<Complex>> within(
      Hop hop, Tolerance tolerance, Predicate<LaidLinks.Way> whose) {
    HopPath course = hop.course();
    Step step = hop.step();
    double limit =
        hop.isDrawn() && course.surveyed()
            ? tolerance.detour() * Math.max(course.length(), step.length())
            : course.surveyed()
                ? 1.3 * Math.max(course.length(), step.length()) + tolerance.corridor()
                : tolerance.detour() * step.length();
    List<Complex> called = hop.callsOfItsDirection();

    Predicate<Complex> passable =
        station ->
            station.equals(step.to())
                || (!called.contains(station)
                    && (!course.surveyed()
                        || course.distance(station)
                            <= tolerance.corridor() + misses.getOrDefault(station, 0.0)));
    return tracks.around(
        step,
        limit,
        course.surveyed() && course.leeway() == 0,
        way -> whose.test(way) && passable.test(way.step.to()));
  }

  /** The lines of the mode that call at both ends of the hop and at the call before or after. */
  private List<Service> companions(Hop hop) {
    List<Complex> calls = hop.itinerary().calls();
    int at = Step.along(calls).indexOf(hop.step());
    List<Complex> beside =
        IntStream.of(at - 1, at + 2)
            .filter(i -> i >= 0 && i < calls.size())
            .mapToObj(calls::get)
            .toList();
    return services.stream()
        .filter(other -> other.trackMode() == hop.mode())
        .filter(
            other ->
                other.calls().contains(hop.step().from())
                    && other.calls().contains(hop.step().to()))
        .filter(other -> beside.isEmpty() || beside.stream().anyMatch(other.calls()::contains))
        .toList();
  }

  /**
   * The one gap that nearness fills: trips of a line that skip each other's stops, or that call on
   * opposite sides of a street, state no order for those stops. A traced hop has no such gap.
   */
  private List<Complex> amongOwnCalls(Hop hop) {
    List<Complex> onCourse = onCourse(hop);
    double[] cost = new double[onCourse.size()];
    int[] previous = new int[onCourse.size()];
    for (int to = 1; to < onCourse.size(); to++) {
      cost[to] = Double.MAX_VALUE;
      for (int from = 0; from < to; from++) {
        Step step = new Step(onCourse.get(from), onCourse.get(to));
        LaidLinks.Way way = tracks.find(step);
        boolean laid = way != null && way.modes.contains(hop.mode());
        double total =
            cost[from] + (laid ? step.length() : NEW_LINK_COST * step.length() + ON_COURSE);
        if (total < cost[to]) {
          cost[to] = total;
          previous[to] = from;
        }
      }
    }
    Deque<Complex> route = new ArrayDeque<>();
    for (int at = onCourse.size() - 1; at > 0; at = previous[at]) {
      route.addFirst(onCourse.get(at));
    }
    route.addFirst(onCourse.get(0));
    return List.copyOf(route);
  }

  /** The ends of the hop, and between them its line's stations on its course. */
  private List<Complex> onCourse(Hop hop) {
    HopPath course = hop.course();
    Step step = hop.step();
    double corridor = course.surveyed() ? ON_COURSE : Math.max(ON_COURSE, course.length() / 50);
    List<Complex> called = hop.callsOfItsDirection();
    List<Complex> onCourse = new ArrayList<>(List.of(step.from()));
    hop.service().calls().stream()
        .filter(
            station ->
                !hop.itinerary().isTraced()
                    && station.distance(step.from())
                        < course.length() + StationGrouping.WIDEST_STATION)
        .filter(station -> !called.contains(station))
        .filter(station -> course.distance(station) <= corridor)
        .filter(
            station ->
                course.position(station) > 1 && course.position(station) < course.length() - 1)
        .sorted(Comparator.comparingDouble(course::position))
        .forEach(onCourse::add);
    onCourse.add(step.to());
    return onCourse;
  }
}
