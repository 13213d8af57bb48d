package org.ringmap.internal.read.assembly;

import java.util.List;
import java.util.stream.IntStream;

/** From one station to another. */
record Step(Complex from, Complex to) {
  /** The steps between successive stations. */
  static List<Step> along(List<Complex> stations) {
    return IntStream.range(1, stations.size())
        .mapToObj(i -> new Step(stations.get(i - 1), stations.get(i)))
        .toList();
  }

  Step reversed() {
    return new Step(to, from);
  }

  /** The same for both directions. */
  Step undirected() {
    return from.id().compareTo(to.id()) <= 0 ? this : reversed();
  }

  double length() {
    return from.distance(to);
  }
}
