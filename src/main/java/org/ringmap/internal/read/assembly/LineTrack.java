package org.ringmap.internal.read.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.Exclusion;
import org.ringmap.internal.read.common.Reach;

/** The links of one line that the map shows, their directions, and where it runs through. */
final class LineTrack {
  private final Service service;
  private final Map<Step, Double> shares = new LinkedHashMap<>();
  private final Set<Step> needed = new HashSet<>();
  private final Map<List<Complex>, Double> turns = new HashMap<>();

  /**
   * The shares of the trips that call at the middle one of three stations, and of those that pass.
   */
  private final Map<List<Complex>, Double> stopping = new HashMap<>();

  private final Map<List<Complex>, Double> skipping = new HashMap<>();
  private final Map<Complex, Set<Complex>> neighbours = new LinkedHashMap<>();

  LineTrack(Service service, HopRouter router) {
    this.service = service;
    for (Service.Working working : service.workings()) {
      List<Complex> passed = router.passed(service, working.itinerary());
      for (Step step : new LinkedHashSet<>(Step.along(passed))) {
        shares.merge(step, working.share(), Double::sum);
        if (working.needed()) {
          needed.add(step);
        }
      }
      addTurns(passed, working.needed() ? 1 : working.share());
      for (int i = 1; i < passed.size() - 1; i++) {
        (working.itinerary().calls().contains(passed.get(i)) ? stopping : skipping)
            .merge(passed.subList(i - 1, i + 2), working.share(), Double::sum);
      }
    }
    for (Step step : shares.keySet()) {
      if (needed.contains(step) || Service.isRegular(share(step) + share(step.reversed()))) {
        neighbours.computeIfAbsent(step.from(), station -> new LinkedHashSet<>()).add(step.to());
        neighbours.computeIfAbsent(step.to(), station -> new LinkedHashSet<>()).add(step.from());
      }
    }
    List.copyOf(neighbours.keySet()).forEach(this::trim);
  }

  Service service() {
    return service;
  }

  /** Each link once, as {@link Step#undirected}. */
  List<Step> links() {
    return shares.keySet().stream().filter(this::isDrawn).map(Step::undirected).distinct().toList();
  }

  /** The links that it runs on too seldom to be drawn on them. */
  List<Step> rareLinks() {
    return shares.keySet().stream()
        .filter(step -> !isDrawn(step))
        .map(Step::undirected)
        .distinct()
        .toList();
  }

  double shareBothWays(Step link) {
    return share(link) + share(link.reversed());
  }

  Set<Complex> stations() {
    return Collections.unmodifiableSet(neighbours.keySet());
  }

  /**
   * The end that the line heads for if it is one-way here. It must have another way back, or the
   * feed merely lacks the return trips.
   */
  @Nullable Complex towards(Step link) {
    if (runs(link) == runs(link.reversed())) {
      return null;
    }
    Step step = runs(link) ? link : link.reversed();
    return reaches(step.to(), step.from()) ? step.to() : null;
  }

  /** The next station of the only trains that call, where those of the other direction pass. */
  @Nullable Complex callsOnlyTowards(Complex station) {
    List<Complex> around = List.copyOf(neighboursOf(station));
    boolean turnsHere =
        service.workings().stream()
            .anyMatch(
                w ->
                    !w.itinerary().isTraced()
                        && (w.needed()
                            ? w.itinerary().calls().contains(station)
                            : Service.isRegular(w.share())
                                && (w.itinerary().first().equals(station)
                                    || w.itinerary().last().equals(station))));
    for (int side = 0; side < 2 && around.size() == 2 && !turnsHere; side++) {
      List<Complex> back = List.of(around.get(side), station, around.get(1 - side));
      if (Service.isRegular(stopping.getOrDefault(List.of(back.get(2), station, back.get(0)), 0.0))
          && Service.isRegular(skipping.getOrDefault(back, 0.0))
          && !stopping.containsKey(back)) {
        return back.get(0);
      }
    }
    return null;
  }

  /** The pairs of neighbours between which the line does not run through a station. */
  List<Exclusion> exclusions(Complex station) {
    List<Complex> around = List.copyOf(neighboursOf(station));
    List<Exclusion> exclusions = new ArrayList<>();
    // Where all drawn track leaves on one side, trains reverse, and it does not show between which
    // links.
    if (service.workings().get(0).itinerary().isTraced()
        && turns.keySet().stream().noneMatch(turn -> turn.get(1).equals(station))) {
      return exclusions;
    }
    for (int i = 0; i < around.size(); i++) {
      for (int j = i + 1; j < around.size(); j++) {
        Complex a = around.get(i);
        Complex b = around.get(j);

        // Where two sections of a line end to end need a change of train, it is still one line.
        if (around.size() > 2 && !runsThrough(a, station, b)) {
          exclusions.add(new Exclusion(service.line().id(), a.id(), b.id()));
        }
      }
    }
    return exclusions;
  }

  /** A trip that ends where it began goes on round the loop. */
  private void addTurns(List<Complex> passed, double share) {
    for (int i = 2; i < passed.size(); i++) {
      turns.merge(passed.subList(i - 2, i + 1), share, Double::sum);
    }
    int last = passed.size() - 1;
    if (passed.get(0).equals(passed.get(last))) {
      turns.merge(List.of(passed.get(last - 1), passed.get(0), passed.get(1)), share, Double::sum);
    }
  }

  /** Whether a fair share of the trips on the quieter of two links go on to the other. */
  private boolean runsThrough(Complex a, Complex station, Complex b) {
    double share =
        turns.getOrDefault(List.of(a, station, b), 0.0)
            + turns.getOrDefault(List.of(b, station, a), 0.0);
    double quieter =
        Math.min(shareBothWays(new Step(a, station)), shareBothWays(new Step(station, b)));
    return share > 0 && share >= Service.LEAST_SHARE * quieter;
  }

  /** Cuts back a dead end at which the line does not call. */
  private void trim(Complex start) {
    Complex end = start;
    while (neighboursOf(end).size() == 1 && !service.calls().contains(end)) {
      Complex next = neighboursOf(end).iterator().next();
      neighbours.remove(end);
      neighboursOf(next).remove(end);
      if (neighboursOf(next).isEmpty()) {
        neighbours.remove(next);
      }
      end = next;
    }
  }

  private boolean runs(Step step) {
    return needed.contains(step)
        || (share(step) > 0 && Service.isRegular(share(step) / shareBothWays(step)));
  }

  private boolean reaches(Complex start, Complex goal) {
    return Reach.leads(
        start,
        goal,
        station -> neighboursOf(station).stream().filter(next -> runs(new Step(station, next))));
  }

  private boolean isDrawn(Step step) {
    return neighboursOf(step.from()).contains(step.to());
  }

  private Set<Complex> neighboursOf(Complex station) {
    return neighbours.getOrDefault(station, Set.of());
  }

  private double share(Step step) {
    return shares.getOrDefault(step, 0.0);
  }
}
