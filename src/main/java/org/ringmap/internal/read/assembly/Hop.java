package org.ringmap.internal.read.assembly;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.Plane;

/**
 * A line's step from one call to its next.
 *
 * @param itinerary the commonest that has it
 * @param regular whether it is frequent or needed enough for other hops to be led along it
 * @param needed whether only the trips that reach a seldom served station make it
 */
record Hop(
    Service service,
    Step step,
    HopPath course,
    Itinerary itinerary,
    boolean regular,
    boolean needed) {
  /** The hops of a line, each once. */
  static List<Hop> of(Service service, Plane plane) {
    Map<Step, Double> shares = new HashMap<>();
    for (Service.Working working : service.workings()) {
      for (Step step : Step.along(working.itinerary().calls())) {
        shares.merge(step.undirected(), working.needed() ? 1 : working.share(), Double::sum);
      }
    }
    Map<Step, Hop> hops = new LinkedHashMap<>();
    for (Service.Working working : service.workings()) {
      Itinerary itinerary = working.itinerary();
      List<Step> steps = Step.along(itinerary.calls());
      if (hops.keySet().containsAll(steps)) {
        continue;
      }
      List<HopPath> courses = ShapeCutter.cut(itinerary, plane);
      for (int i = 0; i < steps.size(); i++) {
        Step step = steps.get(i);
        boolean regular = Service.isRegular(shares.getOrDefault(step.undirected(), 0.0));
        hops.putIfAbsent(
            step, new Hop(service, step, courses.get(i), itinerary, regular, working.needed()));
      }
    }
    return List.copyOf(hops.values());
  }

  Mode mode() {
    return service.trackMode();
  }

  boolean onStreet() {
    return service.routes().onStreet();
  }

  /** Whether its track is drawn, and so is the line's own word on where it runs. */
  boolean isDrawn() {
    return !itinerary.paths().isEmpty();
  }

  /** Whether it is the first or last of its itinerary. */
  boolean isAtTerminus() {
    return step.from().equals(itinerary.first()) || step.to().equals(itinerary.last());
  }

  Hop withoutShape() {
    HopPath straight = HopPath.straight(step.from().point(), step.to().point(), 0);
    return new Hop(service, step, straight, itinerary, regular, needed);
  }

  /**
   * The calls of its itinerary without those of the other direction, for feeds that have the way
   * out and the way back as one trip. The calls next to its own always count.
   */
  List<Complex> callsOfItsDirection() {
    List<Complex> calls = itinerary.calls();
    int at = Step.along(calls).indexOf(step);
    int first = Math.max(0, at - 1);
    int last = Math.min(calls.size() - 1, at + 2);
    Set<Complex> seen = new HashSet<>(calls.subList(first, last + 1));
    while (first > 0 && seen.add(calls.get(first - 1))) {
      first--;
    }
    while (last < calls.size() - 1 && seen.add(calls.get(last + 1))) {
      last++;
    }
    return calls.subList(first, last + 1);
  }
}
