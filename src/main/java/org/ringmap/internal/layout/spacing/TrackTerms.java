package org.ringmap.internal.layout.spacing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.layout.planarize.Span;
import org.ringmap.internal.layout.shape.Chain;

/** The cost of a drawing's track: least lengths, even spacing, compact stations, a straight hub. */
final class TrackTerms {
  /** The weight that makes a bound as good as binding. */
  static final double FIRM = 80;

  /** Points that are nearer than this along their track, in layout units, collide. */
  private static final double TOUCHING = 0.005;

  /** From stop to stop, in layout units, where nothing presses. */
  private static final double USUAL = 1.6;

  // Weights on the square of a length: under the usual, over it, and unlike the one before.
  private static final double SHORT = 0.22;
  private static final double LONG = 0.007;

  private static final double UNEVEN = 0.2;

  /** The same for a step that is unlike the mean of its leg. */
  private static final double BUNCHED = 0.5;

  /**
   * The weight on the square of the length by which the parts of a station lie needlessly apart.
   */
  private static final double DUMBBELL = 14;

  /** The same again for what exceeds a usual step, since such parts read as two stations. */
  private static final double TWO_STATIONS = 4 * DUMBBELL;

  /** Two parts of a network that are nearer than this look joined. */
  private static final double BETWEEN_PARTS = 3;

  private static final double LEAST_RING = 0.9;

  /** An arc of a smaller radius than this looks like a knot. */
  private static final double OPEN_RING = 2.2;

  private static final double TIGHT_RING = 0.6;

  private final Placement at;
  private final Variables grid;
  private final Room room;
  private final ConvexModel model;
  private final double[] blemishes;
  private @Nullable Placement eased;
  private final List<Hub.Through> throughs;

  // The gaps of the chain in hand: each one's leg, its index there, and its length.
  private final int[] legs;
  private final int[] indexes;
  private final double[] lengths;

  /** The cost of each wide station is also added to the blemishes of its points. */
  TrackTerms(Placement at, ConvexModel model, double[] blemishes) {
    this.at = at;
    grid = at.grid;
    room = at.room;
    this.model = model;
    this.blemishes = blemishes;
    throughs = Hub.throughs(grid, room);
    legs = new int[grid.points() + 1];
    indexes = new int[legs.length];
    lengths = new double[legs.length];
  }

  /** Leaves only the least lengths, and asks for none that is longer than in this drawing. */
  void easeTo(Placement earlier) {
    eased = earlier;
  }

  /** A least length, where an earlier drawing had so much. One that collided is no guide. */
  static double eased(double least, double had) {
    return had > 4 * TOUCHING && had < least ? had : least;
  }

  /** Adds the terms, and tells whether all points are in their order. */
  boolean add(Scope scope) {
    boolean inOrder = true;
    for (Chain chain : grid.skeleton().chains()) {
      if (moves(chain, scope)) {
        inOrder &= addChain(chain);
      }
    }
    return inOrder;
  }

  /** Draws the two spokes of each line through the hub towards opposite. */
  void addHub() {
    boolean plain = Hub.isPlain(grid);
    for (Hub.Through through : throughs) {
      double off = Hub.offOpposite(grid, through, at.x);
      if (plain || Math.abs(off) < Hub.STRAIGHTENED) {
        model.slope(grid.joint(through.second()).spoke(), 1);
        model.slope(grid.joint(through.first()).spoke(), -1);
        model.guide(off, plain ? 100 * FIRM : 12 * through.lines());
      }
      double counted = Math.min(Math.abs(off), Hub.STRAIGHTENED);
      model.charge((plain ? 100 * FIRM * off * off : 4 * through.lines() * counted * counted));
    }
  }

  private boolean moves(Chain chain, Scope scope) {
    boolean moves = false;
    for (int leg = chain.firstLeg(); leg <= chain.lastLeg(); leg++) {
      moves |= scope.legs[leg] || (at.stops(leg) > 0 && scope.points[at.firstStop[leg]]);
    }
    return moves;
  }

  private boolean addChain(Chain chain) {
    Span.Kind kind = grid.kind(chain.firstLeg());
    boolean inOrder = true;
    int count = 0;
    for (int leg = chain.firstLeg(); leg <= chain.lastLeg(); leg++) {
      int first = count;
      for (int i = 0; i <= at.stops(leg); i++, count++) {
        legs[count] = leg;
        indexes[count] = i;
        lengths[count] = at.gap(leg, i);
        inOrder &= lengths[count] > TOUCHING;
        double need =
            kind == Span.Kind.HUB
                ? room.hubGap()
                : room.reach(at.point(leg, i), leg) + room.reach(at.point(leg, i + 1), leg);
        need = eased == null ? need : eased(need, eased.gap(leg, i));
        model.bound(
            addLength(count, count + 1, 1, need) - need,
            kind == Span.Kind.HUB ? 20 * at.firm : at.firm);
      }
      addLeg(leg, first, count);
      if (eased == null) {
        addEvenness(leg);
      }
    }
    if (kind == Span.Kind.TRACK && eased == null) {
      addSpacing(
          count,
          grid.isTerminus(grid.start(chain.firstLeg()))
              || grid.isTerminus(grid.end(chain.lastLeg())));
    } else if (kind == Span.Kind.CONNECTOR) {
      double least =
          room.reach(at.point(legs[0], 0), legs[0])
              + room.reach(grid.end(chain.lastLeg()).joint(), chain.lastLeg());
      double had = eased == null ? 0 : grid.length(eased.x, legs[0]);
      double before = model.energy();
      model.bound(addLength(0, count, -1, 0) + Math.max(least, had), DUMBBELL);
      model.bound(addLength(0, count, -1, 0) + Math.max(least + USUAL, had), TWO_STATIONS);
      blemishes[at.point(legs[0], 0)] += model.energy() - before;
      blemishes[grid.end(chain.lastLeg()).joint()] += model.energy() - before;
    } else if (kind == Span.Kind.HELPER && eased == null) {
      model.bound(addLength(0, count, 1, BETWEEN_PARTS) - BETWEEN_PARTS, SHORT);
      model.square(addLength(0, count, 1, 0), 0.05 * LONG);
    }
    return inOrder;
  }

  private void addLeg(int leg, int from, int to) {
    int bends = room.bends(leg);
    if (bends > 0 && grid.kind(leg) == Span.Kind.TRACK) {
      double least = 0.45 + room.halfWidth(leg) * bends;
      least = eased == null ? least : eased(least, grid.length(eased.x, leg));
      model.bound(addLength(from, to, 1, least) - least, at.firm);
    }
    Variables.End low = grid.low(leg);
    if (!room.isHub(low.joint()) && at.x[low.ring()] < 4) {
      model.slope(low.ring(), 1);
      double least =
          eased(LEAST_RING + room.halfWidth(leg), eased == null ? 0 : eased.x[low.ring()]);
      model.bound(at.x[low.ring()] - least, at.firm);
      if (grid.isArc(leg) && eased == null) {
        model.slope(low.ring(), 1);
        model.bound(at.x[low.ring()] - OPEN_RING - 2 * room.halfWidth(leg), TIGHT_RING);
      }
    }
  }

  /** Steps that each differ a little from the last can still bunch at one end of a leg. */
  private void addEvenness(int leg) {
    int first = room.isStation(at.point(leg, 0)) ? 0 : 1;
    int last = at.stops(leg) + (room.isStation(at.point(leg, at.stops(leg) + 1)) ? 1 : 0);
    int steps = last - first;
    for (int i = first; i <= last; i++) {
      steps = room.isStation(at.point(leg, i)) ? steps : 0;
    }
    double stride = at.stride(leg);
    for (int i = first; steps > 2 && i < last; i++) {
      model.slope(at.alongVariable(leg, i + 1), stride);
      model.slope(at.alongVariable(leg, i), -stride);
      model.slope(at.alongVariable(leg, last), -stride / steps);
      model.slope(at.alongVariable(leg, first), stride / steps);
      model.square(
          at.gap(leg, i) - stride * (at.along(leg, last) - at.along(leg, first)) / steps, BUNCHED);
    }
  }

  /** A step runs from a station to the next, or to the end of the chain. */
  private void addSpacing(int count, boolean tail) {
    int before = -1;
    int from = 0;
    for (int to = 1; to <= count; to++) {
      boolean toStation = room.isStation(at.point(legs[to - 1], indexes[to - 1] + 1));
      if (!toStation && to < count) {
        continue;
      }
      boolean fromStation = room.isStation(at.point(legs[from], indexes[from]));
      double share = 0.3 + (fromStation ? 0.35 : 0) + (toStation ? 0.35 : 0);
      model.bound(addLength(from, to, 1, USUAL * share) - USUAL * share, SHORT);
      // Nothing forces a tail to be long, so there sparse stations look like a mistake.
      model.square(addLength(from, to, 1, 0) - USUAL * share, (tail ? 3 : 1) * LONG / share);

      boolean whole = fromStation && toStation;
      if (whole && before >= 0) {
        model.square(addLength(before, from, 1, 0) + addLength(from, to, -1, 0), UNEVEN);
      }
      before = whole ? from : -1;
      from = to;
    }
  }

  private double length(int from, int to) {
    double length = 0;
    for (int gap = from; gap < to; gap++) {
      length += lengths[gap];
    }
    return length;
  }

  /**
   * Adds some gaps to the open term, and gives their length times the factor. An arc grows with its
   * radius as if it had its share of the least length already.
   */
  private double addLength(int from, int to, double factor, double least) {
    for (int gap = from; gap < to; gap++) {
      int leg = legs[gap];
      double stride = at.stride(leg);
      model.slope(at.alongVariable(leg, indexes[gap] + 1), factor * stride);
      model.slope(at.alongVariable(leg, indexes[gap]), -factor * stride);
      if (grid.isArc(leg)) {
        double floor = least / (to - from);
        model.slope(
            grid.start(leg).ring(),
            factor * (lengths[gap] > floor ? lengths[gap] : floor) / Math.abs(stride));
      }
    }
    return factor * length(from, to);
  }
}
