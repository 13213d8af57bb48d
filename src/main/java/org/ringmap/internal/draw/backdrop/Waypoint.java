package org.ringmap.internal.draw.backdrop;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.geometry.Point;

/**
 * A point of the rough course that a river is routed along.
 *
 * @param hit the link that the river must cross here, if any
 * @param letters that link's, and those of links that may be crossed in its place
 */
record Waypoint(Point at, Barriers.@Nullable Hit hit, List<Integer> letters) {
  static Waypoint near(Point at) {
    return new Waypoint(at, null, List.of());
  }

  /** As it is met from the other side. */
  Waypoint reversed() {
    return new Waypoint(at, hit, letters.stream().map(letter -> -letter).toList());
  }
}
