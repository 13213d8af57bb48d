package org.ringmap.internal.read.gis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.support.diagnostics.Interruption;

/** Joins the ways of a multipolygon, which come in any order and direction. */
final class Rings {
  private Rings() {}

  /**
   * Each run goes on with the one whose end is nearest, until its own start is nearer. So whole
   * rings come out as they are, and the two banks of a river that is cut off come out as one ring,
   * which is left open at the last cut.
   */
  static List<Coordinate[]> of(List<Coordinate[]> runs) {
    return joined(joined(runs, 0), Double.POSITIVE_INFINITY);
  }

  static List<Coordinate[]> closed(List<Coordinate[]> rings) {
    List<Coordinate[]> closed = new ArrayList<>();
    for (Coordinate[] ring : rings) {
      if (ring.length > 2) {
        CoordinateList points = new CoordinateList(ring);
        points.closeRing();
        closed.add(points.toCoordinateArray());
      }
    }
    return closed;
  }

  private static List<Coordinate[]> joined(List<Coordinate[]> runs, double widestGap) {
    List<Coordinate[]> left = new ArrayList<>(runs);
    List<Coordinate[]> rings = new ArrayList<>();
    while (!left.isEmpty()) {
      Interruption.check();
      List<Coordinate> ring = new ArrayList<>(List.of(left.remove(0)));
      for (int end = 0; end < 2; end++) {
        while (extend(ring, left, widestGap)) {
          Interruption.check();
        }
        Collections.reverse(ring);
      }
      rings.add(ring.toArray(Coordinate[]::new));
    }
    return rings;
  }

  private static boolean extend(List<Coordinate> ring, List<Coordinate[]> left, double widestGap) {
    Coordinate end = ring.get(ring.size() - 1);
    double least = Plane.distance(end, ring.get(0));
    int best = -1;
    for (int i = 0; i < 2 * left.size() && least > 0; i++) {
      Coordinate[] run = left.get(i / 2);
      double gap = Plane.distance(end, run[i % 2 == 0 ? 0 : run.length - 1]);
      if (gap < least && gap <= widestGap && !run[0].equals2D(run[run.length - 1])) {
        least = gap;
        best = i;
      }
    }
    if (best < 0) {
      return false;
    }
    List<Coordinate> next = new ArrayList<>(List.of(left.remove(best / 2)));
    if (best % 2 == 1) {
      Collections.reverse(next);
    }
    ring.addAll(next.subList(least == 0 ? 1 : 0, next.size()));
    return true;
  }
}
