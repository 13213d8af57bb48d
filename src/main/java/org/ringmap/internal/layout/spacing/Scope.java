package org.ringmap.internal.layout.spacing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The part of a drawing that may move: some variables, and the points and legs that hang on them.
 * Only terms that involve these are stated, so the work is in proportion to the part.
 */
final class Scope {
  /** A ring or spoke with more points than this stays put. */
  private static final int MOST_DRAGGED = 14;

  final int[] columns;
  final boolean[] points;
  final boolean[] legs;

  /** Whether all terms are stated. */
  final boolean whole;

  /** Whether all is free that is not held. */
  final boolean broad;

  final boolean frozen;

  private Scope(Placement at, int[] columns, boolean whole, boolean broad) {
    this.broad = broad;
    Variables grid = at.grid;
    this.columns = columns;
    this.whole = whole;
    frozen = columns[grid.sheet()] == ConvexModel.FROZEN;
    points = new boolean[grid.points()];
    legs = new boolean[grid.legs().size()];
    for (int point = 0; point < points.length; point++) {
      points[point] = whole || isFree(at.ring[point]) || isFree(at.spoke[point]);
    }
    for (int leg = 0; leg < legs.length; leg++) {
      legs[leg] = points[grid.start(leg).joint()] || points[grid.end(leg).joint()];
    }
  }

  static Scope all(Placement at) {
    return grouped(at, IntStream.range(0, at.x.length).toArray());
  }

  /** All the terms, with nothing free: for the cost alone. */
  static Scope still(Placement at) {
    int[] columns = new int[at.x.length];
    Arrays.fill(columns, ConvexModel.FROZEN);
    return new Scope(at, columns, true, false);
  }

  /** All, with the variables of a group moving as one. */
  static Scope grouped(Placement at, int[] groups) {
    return new Scope(at, numbered(at, groups), at.frozen.isEmpty(), true);
  }

  /**
   * Some points, and those within a distance of them.
   *
   * @param shifted the variables that are free however much lies on them
   */
  static Scope around(Placement at, BitSet subjects, double distance, BitSet shifted) {
    int[] dragged = at.crowds();
    int[] groups = new int[at.x.length];
    Arrays.setAll(
        groups, v -> v >= at.grid.sheet() && v < at.grid.similarity() ? v : ConvexModel.FROZEN);
    for (int s = subjects.nextSetBit(0); s >= 0; s = subjects.nextSetBit(s + 1)) {
      for (int point = 0; point < at.px.length; point++) {
        double dx = at.px[point] - at.px[s];
        double dy = at.py[point] - at.py[s];
        if (dx * dx + dy * dy <= distance * distance) {
          free(
              groups,
              at.ring[point],
              dragged[at.ring[point]] <= MOST_DRAGGED || shifted.get(at.ring[point]));
          free(
              groups,
              at.spoke[point],
              dragged[at.spoke[point]] <= MOST_DRAGGED || shifted.get(at.spoke[point]));
        }
      }
    }
    // When an end of a leg slides, so must its stops.
    for (int leg = 0; leg < at.grid.legs().size(); leg++) {
      boolean slides = false;
      for (int i = 0; i <= at.stops(leg) + 1; i++) {
        slides |= groups[at.alongVariable(leg, i)] != ConvexModel.FROZEN;
      }
      for (int i = 1; i <= at.stops(leg); i++) {
        free(groups, at.alongVariable(leg, i), slides);
      }
    }
    return new Scope(at, numbered(at, groups), false, false);
  }

  private static void free(int[] groups, int variable, boolean wanted) {
    if (wanted) {
      groups[variable] = variable;
    }
  }

  /** Numbers the groups without gaps. The ring of a hub never moves, nor what is held. */
  private static int[] numbered(Placement at, int[] groups) {
    int hub = at.room.hubRing() < 0 ? ConvexModel.FROZEN : groups[at.room.hubRing()];
    int[] numbers = new int[groups.length];
    int[] columns = new int[groups.length];
    int count = 0;
    for (int v = 0; v < groups.length; v++) {
      boolean frozen = groups[v] == ConvexModel.FROZEN || groups[v] == hub || at.frozen.get(v);
      if (!frozen && numbers[groups[v]] == 0) {
        numbers[groups[v]] = ++count;
      }
      columns[v] = frozen ? ConvexModel.FROZEN : numbers[groups[v]] - 1;
    }
    return columns;
  }

  boolean isFree(int variable) {
    return columns[variable] != ConvexModel.FROZEN;
  }
}
