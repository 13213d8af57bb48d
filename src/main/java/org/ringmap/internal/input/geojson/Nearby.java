package org.ringmap.internal.input.geojson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds stops by place. */
final class Nearby {
  private final List<Stop> stops;
  private final STRtree index = new STRtree();

  Nearby(List<Stop> stops) {
    this.stops = stops;
    for (int i = 0; i < stops.size(); i++) {
      index.insert(new Envelope(stops.get(i).at()), i);
    }
  }

  /** The indexes of the stops within a radius, the nearest first. */
  List<Integer> within(Coordinate point, double radius) {
    Envelope box = new Envelope(point);
    box.expandBy(radius);
    List<Integer> found = new ArrayList<>();
    index.query(box, item -> found.add((Integer) item));
    found.removeIf(i -> Strand.distance(stops.get(i).at(), point) > radius);
    found.sort(
        Comparator.comparingDouble((Integer i) -> Strand.distance(stops.get(i).at(), point))
            .thenComparing(i -> i));
    return found;
  }

  /** The usual distance from a stop to the nearest of another name, up to 2 km. */
  double spacing() {
    double most = 2000;
    return Median.of(
        stops.stream()
            .mapToDouble(
                stop ->
                    within(stop.at(), most).stream()
                        .map(stops::get)
                        .filter(other -> !other.name().equals(stop.name()))
                        .findFirst()
                        .map(other -> Strand.distance(other.at(), stop.at()))
                        .orElse(most))
            .toArray());
  }
}
