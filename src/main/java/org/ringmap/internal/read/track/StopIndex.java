package org.ringmap.internal.read.track;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ringmap.internal.read.common.Median;
import org.ringmap.internal.read.common.Nearby;
import org.ringmap.internal.read.common.Plane;

/** Finds stops by place. */
public final class StopIndex {
  private static final int WIDEST_SPACING = 2000;

  private final List<Coordinate> stops;
  private final Nearby<Integer> index;

  public StopIndex(List<Coordinate> stops) {
    this.stops = stops;
    this.index =
        new Nearby<>(
            IntStream.range(0, stops.size()).boxed().toList(), i -> new Envelope(stops.get(i)));
  }

  /** The indexes of the stops within a radius, the nearest first. */
  public List<Integer> within(Coordinate point, double radius) {
    return index.around(new Envelope(point), radius).stream()
        .filter(i -> Plane.distance(stops.get(i), point) <= radius)
        .sorted(Comparator.comparingDouble(i -> Plane.distance(stops.get(i), point)))
        .toList();
  }

  /** The usual distance from a stop to the nearest of another name, up to 2 km. */
  public double spacing(List<String> names) {
    return Median.of(
        IntStream.range(0, stops.size()).mapToDouble(i -> toNextStation(i, names)).toArray());
  }

  private double toNextStation(int stop, List<String> names) {
    for (int radius = WIDEST_SPACING / 8; radius <= WIDEST_SPACING; radius *= 2) {
      for (int other : within(stops.get(stop), radius)) {
        if (!names.get(other).equals(names.get(stop))) {
          return Plane.distance(stops.get(other), stops.get(stop));
        }
      }
    }
    return WIDEST_SPACING;
  }
}
