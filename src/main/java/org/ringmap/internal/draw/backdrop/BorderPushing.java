package org.ringmap.internal.draw.backdrop;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.support.diagnostics.Interruption;

/**
 * Straightens the borders between labelled cells. It pushes each leg of a border sideways, as far
 * as that lowers the sum of what the corners, the borders' length and the mislabelled cells cost. A
 * leg that comes into line with the next takes two corners away. Claimed cells never change.
 */
final class BorderPushing {
  /**
   * How boldly areas are drawn. Costs are in square units of mislabelled area, on a usual sheet.
   *
   * @param corner the cost of one
   * @param length the cost of a unit of border
   * @param fidelity how much more a mislabelled cell costs for each unit that it lies inside its
   *     area
   * @param thinnest no push makes an area thinner than this, and so none parts or joins areas. With
   *     0, any may
   */
  record Manner(double corner, double length, double fidelity, double thinnest) {}

  /** Corners grow dearer by these steps, so that short legs find their places before they join. */
  private static final double[] CORNER_SHARES = {0.03, 0.25, 1};

  private static final int MOST_ROUNDS = 8;

  /** In units on a usual sheet. */
  private static final double FURTHEST_PUSH = 10;

  /** Beyond the sheet's surroundings, borders cost this share. */
  private static final float UNSEEN = 0.02f;

  /** Two areas that touch only at a point cost as much as this many corners. */
  private static final int PINCH = 50;

  private static final double LEAST_GAIN = 1e-4;

  private final PolarCells cells;
  private final int[] labels;
  private final int[] claims;
  private final int[] wanted;
  private final float[] weights;
  private final float[] seen;
  private final Manner manner;
  private final double furthest;
  private double corner;

  /** It changes the labels in place. A cell that changes costs its weight. */
  BorderPushing(
      PolarCells cells, int[] labels, int[] claims, float[] weights, MapInk ink, Manner manner) {
    this.cells = cells;
    this.labels = labels;
    this.claims = claims;
    wanted = labels.clone();
    this.weights = weights;
    // Names and markers are no smaller on a small sheet.
    double scale = Math.max(1, ink.boldness());
    this.manner =
        new Manner(
            manner.corner() * scale * scale,
            manner.length() * scale,
            manner.fidelity(),
            manner.thinnest());
    furthest = FURTHEST_PUSH * scale;
    seen = new float[labels.length];
    Extent surroundings = ink.sheet().grown(BackdropFitter.BEYOND_SHEET);
    for (int cell = 0; cell < seen.length; cell++) {
      seen[cell] = surroundings.contains(cells.middle(cell)) ? 1 : UNSEEN;
    }
  }

  void run() {
    for (double share : CORNER_SHARES) {
      corner = share * manner.corner();
      boolean moved = true;
      for (int round = 0; moved && round < MOST_ROUNDS; round++) {
        Interruption.check();
        moved = false;
        for (int cell = 0; cell < labels.length; cell++) {
          for (int heading = 0; heading < 4; heading++) {
            moved |= pushLegsFrom(cell, heading);
          }
        }
      }
    }
  }

  /**
   * The leg between two labels that starts behind this cell, and all that runs on in line with it.
   */
  private boolean pushLegsFrom(int cell, int heading) {
    if (!hasBorderBehind(cell, heading)) {
      return false;
    }
    int[] own = leg(cell, heading, true);
    int[] whole = leg(cell, heading, false);
    return (own.length > 0 && push(own, heading))
        || (whole.length > own.length && push(whole, heading));
  }

  private boolean hasBorderBehind(int cell, int heading) {
    int behind = cells.next(cell, heading + 2);
    return behind >= 0 && labels[behind] != labels[cell];
  }

  /** The cells before a leg, or none if it does not start here. A whole ring starts at north. */
  private int[] leg(int first, int heading, boolean onePair) {
    int along = 1 - (heading & 1);
    int other = labels[cells.next(first, heading + 2)];
    IntPredicate goesOn =
        cell ->
            cell >= 0
                && hasBorderBehind(cell, heading)
                && (!onePair
                    || (labels[cell] == labels[first]
                        && labels[cells.next(cell, heading + 2)] == other));
    boolean starts = !goesOn.test(cells.next(first, along + 2));
    if (!starts && (along == 1 || first % cells.columns > 0)) {
      return new int[0];
    }
    int[] leg =
        IntStream.iterate(first, goesOn, cell -> cells.next(cell, along))
            .limit(along == 0 ? cells.columns : cells.rows)
            .toArray();
    return starts || leg.length == cells.columns ? leg : new int[0];
  }

  /** Pushes a leg as far as it can go, and takes it back to where it was best. */
  private boolean push(int[] leg, int heading) {
    int steps = Integer.MAX_VALUE;
    for (int i = 0; i < leg.length && steps > 0; i++) {
      steps = freeSteps(leg[i], heading, steps);
    }
    int along = 1 - (heading & 1);
    if (manner.thinnest() > 0 && (along == 1 || leg.length < cells.columns)) {
      steps = stepsBeside(leg[0], heading, along + 2, steps);
      steps = stepsBeside(leg[leg.length - 1], heading, along, steps);
    }
    int[] taken = Arrays.copyOf(leg, leg.length * Math.max(1, steps));
    int[] were = new int[taken.length];
    double change = 0;
    double best = -LEAST_GAIN;
    int kept = 0;
    for (int i = 0; i < leg.length * steps; i++) {
      int cell = i < leg.length ? leg[i] : cells.next(taken[i - leg.length], heading);
      taken[i] = cell;
      were[i] = labels[cell];
      change -= cost(cell);
      labels[cell] = labels[cells.next(cell, heading + 2)];
      change += cost(cell);
      if ((i + 1) % leg.length == 0 && change < best) {
        best = change - LEAST_GAIN;
        kept = i + 1;
      }
    }
    for (int i = leg.length * steps - 1; i >= kept; i--) {
      labels[taken[i]] = were[i];
    }
    return kept > 0;
  }

  /** How many cells can be taken from this one on, up to a limit. */
  private int freeSteps(int first, int heading, int limit) {
    int label = labels[cells.next(first, heading + 2)];
    int steps = 0;
    double length = 0;
    for (int cell = first;
        cell >= 0
            && steps < Math.min(limit, cells.columns / 2)
            && length < furthest
            && (claims[cell] < 0 || claims[cell] == label);
        cell = cells.next(cell, heading)) {
      if (manner.thinnest() > 0 && room(cell, heading, labels[first]) < manner.thinnest()) {
        break;
      }
      length += cells.length(cell, heading);
      steps++;
    }
    return steps;
  }

  /** How far the end of a leg can go without leaving less room at its side, up to a limit. */
  private int stepsBeside(int end, int heading, int side, int limit) {
    double before = room(cells.next(end, heading + 2), side, labels[end]);
    int steps = 0;
    for (int cell = end; steps < limit; cell = cells.next(cell, heading)) {
      double room = room(cell, side, labels[end]);
      if (room < 0.9 * before) {
        break;
      }
      before = room;
      steps++;
    }
    return steps;
  }

  /** How far a label goes on beyond a cell, up to the least thickness. */
  private double room(int from, int heading, int label) {
    double room = 0;
    int cell = cells.next(from, heading);
    for (;
        cell >= 0 && cell != from && room < manner.thinnest();
        cell = cells.next(cell, heading)) {
      if (labels[cell] != label) {
        return room;
      }
      room += cells.length(cell, heading);
    }
    return manner.thinnest();
  }

  /** All that depends on a cell's label. */
  private double cost(int cell) {
    double cost = labels[cell] == wanted[cell] ? 0 : weights[cell];
    for (int heading = 0; heading < 4; heading++) {
      int beside = cells.next(cell, heading);
      if (beside >= 0 && labels[beside] != labels[cell]) {
        // Both cells must reckon alike with what they share.
        int first = heading < 2 ? cell : beside;
        cost += seen[first] * manner.length() * cells.length(first, heading + 1);
      }
    }
    int left = cells.next(cell, 2);
    return cost
        + cornerCost(cell)
        + cornerCost(left)
        + cornerCost(cells.next(cell, 3))
        + cornerCost(cells.next(left, 3));
  }

  /** At the outer, clockwise corner of a cell. */
  private double cornerCost(int cell) {
    int outer = cell < 0 ? -1 : cells.next(cell, 1);
    if (outer < 0) {
      return 0;
    }
    int a = labels[cell];
    int b = labels[cells.next(cell, 0)];
    int c = labels[outer];
    int d = labels[cells.next(outer, 0)];
    boolean turns = (a != b || c != d) && (a != c || b != d);
    boolean pinched = (a == d && a != b && a != c) || (b == c && b != a && b != d);
    return turns ? seen[cell] * corner * (pinched ? PINCH : 1) : 0;
  }
}
