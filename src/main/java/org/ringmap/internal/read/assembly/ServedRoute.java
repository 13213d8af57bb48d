package org.ringmap.internal.read.assembly;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.read.common.LineLabels;
import org.ringmap.internal.read.stated.Route;

/**
 * A route with what it serves.
 *
 * @param label without a direction, a destination or a word for an extension
 */
record ServedRoute(
    Route route,
    String label,
    List<Itinerary> itineraries,
    Set<Complex> stations,
    Set<Step> steps) {
  /** Takes the stations that its drawn track serves, if it has any. */
  static ServedRoute of(Route route, List<Itinerary> itineraries, Set<Complex> onTrack) {
    Set<Complex> stations = new LinkedHashSet<>(onTrack);
    Set<Step> steps = new HashSet<>();
    for (Itinerary itinerary : itineraries) {
      stations.addAll(itinerary.calls());
      steps.addAll(Step.along(itinerary.calls()));
    }
    return new ServedRoute(
        route,
        LineLabels.core(route.lineLabel(), stations.stream().map(Complex::name).toList()),
        itineraries,
        stations,
        steps);
  }

  /** How many the feed lists for any day. */
  double trips() {
    return itineraries.stream().mapToDouble(i -> i.journey().ever()).sum();
  }

  boolean runsByDay() {
    return itineraries.stream().anyMatch(i -> i.journey().daytime() > 0);
  }

  boolean endsAt(Complex station) {
    return itineraries.stream()
        .anyMatch(i -> i.first().equals(station) || i.last().equals(station));
  }

  /** In either direction. */
  boolean makes(Step step) {
    return steps.contains(step) || steps.contains(step.reversed());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ServedRoute served && route.equals(served.route);
  }

  @Override
  public int hashCode() {
    return route.id().hashCode();
  }
}
