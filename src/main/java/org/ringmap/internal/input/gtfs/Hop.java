package org.ringmap.internal.input.gtfs;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ringmap.internal.input.common.Plane;
import org.ringmap.internal.network.Mode;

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
    Course course,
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
      List<Course> courses = ShapeCutter.cut(itinerary, plane);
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
}
