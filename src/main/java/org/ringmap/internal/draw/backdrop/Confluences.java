package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.backdrop.River;
import org.ringmap.internal.model.geometry.Point;

/**
 * What a river may do at its ends. A link just above a confluence may bridge both rivers. The later
 * one then stops short of it, or it would have to cross and curl back to reach the other.
 */
final class Confluences {
  /**
   * On its way to its mouth or off the sheet, a river may cross links that pass this near its end.
   */
  private static final double NEAR_END_METRES = 270;

  private final Barriers barriers;

  /** The links over the rivers so far, by number. */
  private final Set<Integer> bridges = new HashSet<>();

  Confluences(Barriers barriers) {
    this.barriers = barriers;
  }

  /** The bridges of the rivers that it flows into must have been noted. */
  List<Waypoint> shortened(River river, List<Waypoint> course) {
    List<Point> ground = river.course();
    List<Waypoint> kept = new ArrayList<>(course);
    if (river.end() == River.Mouth.RIVER) {
      stopShort(kept, near(ground, ground.get(ground.size() - 1)));
    }
    if (river.start() == River.Mouth.RIVER) {
      Collections.reverse(kept);
      stopShort(kept, near(ground, ground.get(0)));
      Collections.reverse(kept);
    }
    return kept;
  }

  void noteBridges(List<Waypoint> course) {
    for (Waypoint waypoint : course) {
      Barriers.Hit hit = waypoint.hit();
      if (hit != null) {
        bridges.add(hit.barrier());
      }
    }
  }

  private void stopShort(List<Waypoint> course, IntPredicate nearMouth) {
    for (int i = course.size() - 1; i > 0; i--) {
      Barriers.Hit hit = course.get(i).hit();
      if (hit != null) {
        if (bridges.contains(hit.barrier()) && nearMouth.test(hit.barrier())) {
          course.set(i, Waypoint.near(course.get(i).at()));
          course.subList(i + 1, course.size()).clear();
        }
        return;
      }
    }
  }

  /** The links that pass near the last reach of a river, and the unseen ones. */
  IntPredicate near(List<Point> course, Point end) {
    List<Point> reach =
        course.stream().filter(at -> at.distance(end) < 3 * NEAR_END_METRES).toList();
    return number -> {
      Barriers.Barrier link = barriers.get(number);
      return link.halfWidth() == 0
          || reach.stream()
              .anyMatch(
                  at ->
                      Polylines.distance(at, link.groundFrom(), link.groundTo()) < NEAR_END_METRES);
    };
  }
}
