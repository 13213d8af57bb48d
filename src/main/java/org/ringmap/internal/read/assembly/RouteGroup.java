package org.ringmap.internal.read.assembly;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.read.stated.Journey;
import org.ringmap.internal.read.stated.Route;

/**
 * The routes that are one line to a passenger, with all their trips.
 *
 * @param named whether {@code --lines} or an edit asks for it, so that it is drawn whenever it runs
 */
record RouteGroup(
    Line line, List<Route> routes, boolean onStreet, boolean named, List<Itinerary> itineraries) {
  double trips(ToDoubleFunction<Journey> count) {
    return itineraries.stream().map(Itinerary::journey).mapToDouble(count).sum();
  }
}
