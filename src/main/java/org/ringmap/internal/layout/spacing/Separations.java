package org.ringmap.internal.layout.spacing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.labels.placer.BoxIndex;
import org.ringmap.internal.labels.placer.TrackBox;
import org.ringmap.internal.layout.planarize.Span;

/**
 * Keeps legs apart. Two legs can be separated in four ways: either one inside the other, or either
 * one before the other. A pair that comes near gets the cheapest way that the witness satisfies, so
 * the chosen ways never contradict each other. Any drawing without collisions is the next witness.
 */
final class Separations {
  /** The least gap between the edges of two bundles. */
  private static final double GAP = 0.45;

  private static final double GAP_ABREAST = 0.3;

  /** Pairs farther apart than this are not expected to meet within one step. */
  private static final double WATCHED = 1.3;

  /** Beyond the least gap, two bundles like this much more, with this weight. */
  private static final double COMFORT = 0.45;

  private static final double COMFORT_WEIGHT = 0.3;

  /**
   * Says that {@code first} keeps inside or before {@code second}, whose angles are raised by some
   * turns.
   */
  private record Separation(int first, int second, int turns, boolean radial, double need) {
    long key() {
      return first <= second
          ? Meetings.key(first, second, turns)
          : Meetings.key(second, first, -turns);
    }
  }

  /** Each leg's extent in one drawing. */
  private final class Boxes {
    final double[] inner = new double[legs];
    final double[] outer = new double[legs];
    final double[] from = new double[legs];
    final double[] to = new double[legs];

    Boxes(double[] x) {
      for (int leg = 0; leg < legs; leg++) {
        Variables.End a = grid.start(leg);
        Variables.End b = grid.end(leg);
        boolean outward = x[a.ring()] < x[b.ring()];
        boolean clockwise = a.angle(x) < b.angle(x);
        inner[leg] = x[(outward ? a : b).ring()];
        outer[leg] = x[(outward ? b : a).ring()];
        from[leg] = (clockwise ? a : b).angle(x);
        to[leg] = (clockwise ? b : a).angle(x);
      }
    }

    double radius(int a, int b) {
      double greater = inner[a] > inner[b] ? inner[a] : inner[b];
      return greater > 0.5 ? greater : 0.5;
    }

    double gap(int first, int second, int turns, boolean radial) {
      return radial
          ? inner[second] - outer[first]
          : (from[second] + Variables.TURN * turns - to[first]) * radius(first, second);
    }

    /** The gap of the way numbered 0 to 3. */
    double gap(int a, int b, int turns, int way) {
      return way % 2 == 0 ? gap(a, b, turns, way < 2) : gap(b, a, -turns, way < 2);
    }
  }

  private record Near(int a, int b, int turns, Meetings.Kind kind) {}

  private final Variables grid;
  private final Room room;
  private final Scope scope;
  private final int[] seenFrom;
  private final int legs;
  private final List<Separation> chosen = new ArrayList<>();

  private @Nullable Boxes eased;
  private Boxes witness;
  private BitSet unknown;

  /**
   * Starts from a witness.
   *
   * @param unknown the legs of which it says nothing, and which may give way in any direction
   */
  Separations(Placement at, Scope scope, double[] witness, BitSet unknown) {
    grid = at.grid;
    room = at.room;
    this.scope = scope;
    legs = grid.legs().size();
    seenFrom = new int[legs];
    this.witness = new Boxes(witness);
    this.unknown = unknown;
  }

  /**
   * Chooses separations for the pairs that are near in a drawing, and tells whether it is free of
   * collisions.
   */
  boolean review(double[] x, TrackPieces pieces, boolean inOrder) {
    Boxes now = new Boxes(x);
    List<Near> near = nearPairs(now, pieces);
    boolean clear = inOrder;
    for (int leg = 0; leg < legs && clear; leg++) {
      clear = grid.length(x, leg) > 0.02 && now.inner[leg] > 0.3;
    }
    for (int i = 0; i < near.size() && clear; i++) {
      clear = !collides(now, near.get(i));
    }
    if (clear) {
      witness = now;
      unknown = new BitSet();
      chosen.clear();
    }
    Set<Long> settled = new HashSet<>();
    chosen.forEach(way -> settled.add(way.key()));
    for (Near pair : near) {
      // Until its legs point the right way, a new piece of track says nothing of where it belongs.
      boolean known = inOrder || !(unknown.get(pair.a) || unknown.get(pair.b));
      if (known
          && (settled.isEmpty() || !settled.contains(Meetings.key(pair.a, pair.b, pair.turns)))) {
        choose(now, pair);
      }
    }
    return clear;
  }

  /** Asks for no gap that is wider than it is in this drawing, and for no comfort. */
  void easeTo(double[] x) {
    eased = new Boxes(x);
  }

  void addTo(ConvexModel model, double[] x, double weight) {
    for (Separation way : chosen) {
      double had = eased == null ? 0 : eased.gap(way.first, way.second, way.turns, way.radial);
      model.bound(addGap(model, way, x) - TrackTerms.eased(way.need, had), weight);
      if (way.need >= GAP && eased == null) {
        model.bound(addGap(model, way, x) - way.need - COMFORT, COMFORT_WEIGHT);
      }
    }
  }

  /** An angle must be at least need / r. That is convex in r, so its tangent stands in for it. */
  private double addGap(ConvexModel model, Separation way, double[] x) {
    Variables.End before = grid.high(way.first);
    Variables.End after = grid.low(way.second);
    if (way.radial) {
      model.slope(after.ring(), 1);
      model.slope(before.ring(), -1);
      return x[after.ring()] - x[before.ring()];
    }
    Variables.End inner = grid.low(way.first);
    Variables.End measured = x[inner.ring()] > x[after.ring()] ? inner : after;
    double radius = measured.radius(x);
    double gap = radius * (after.angle(x) + Variables.TURN * way.turns - before.angle(x));
    model.slope(after.spoke(), radius);
    model.slope(before.spoke(), -radius);
    model.slope(measured.ring(), (gap > way.need ? gap : way.need) / radius);
    return gap;
  }

  private List<Near> nearPairs(Boxes now, TrackPieces pieces) {
    List<Near> near = new ArrayList<>();
    Arrays.fill(seenFrom, -1);
    BoxIndex index = pieces.around.index();
    double reach = scope.frozen ? GAP + COMFORT : WATCHED;
    for (int a = 0; a < legs; a++) {
      for (int p = pieces.first[a]; scope.legs[a] && p < pieces.first[a + 1]; p++) {
        TrackBox own = pieces.get(p);
        double across = own.boxX + reach;
        double down = own.boxY + reach;
        int count = index.find(own.x, own.y, across, down);
        for (int i = 0; i < count; i++) {
          TrackBox other = pieces.get(index.found[i]);
          int b = other.leg;
          if (seenFrom[b] != a
              && (b >= a || !scope.legs[b])
              && Math.abs(other.x - own.x) < across + other.boxX
              && Math.abs(other.y - own.y) < down + other.boxY) {
            seenFrom[b] = a;
            double watched = WATCHED + room.halfWidth(a) + room.halfWidth(b);
            double radius = now.radius(a, b);
            addNear(
                now,
                a < b ? a : b,
                a < b ? b : a,
                radius > watched / 2 ? watched / radius : 2,
                near);
          }
        }
      }
    }
    return near;
  }

  private void addNear(Boxes now, int a, int b, double margin, List<Near> near) {
    double behind = (now.from[a] - margin - now.to[b]) / Variables.TURN;
    int least = a == b ? 1 : (int) behind + (behind > (int) behind ? 1 : 0);
    for (int turns = least; now.from[b] + Variables.TURN * turns < now.to[a] + margin; turns++) {
      Meetings.Kind kind = room.meetings().between(a, b, turns);
      if (kind != Meetings.Kind.JOINED) {
        near.add(new Near(a, b, turns, kind));
      }
    }
  }

  private static boolean collides(Boxes now, Near pair) {
    for (int way = 0; way < 4; way++) {
      if (now.gap(pair.a, pair.b, pair.turns, way) > 0.02) {
        return false;
      }
    }
    return true;
  }

  /**
   * A pair that is apart in a way that the witness does not know is left alone: it does no harm
   * yet.
   */
  private void choose(Boxes now, Near pair) {
    int best = -1;
    double widest = Double.NEGATIVE_INFINITY;
    for (int way = 0; way < 4; way++) {
      double gap = now.gap(pair.a, pair.b, pair.turns, way);
      if (gap > widest
          && (unknown.get(pair.a)
              || unknown.get(pair.b)
              || witness.gap(pair.a, pair.b, pair.turns, way) > 1e-9)) {
        best = way;
        widest = gap;
      }
    }
    if (best < 0 || (widest <= 0.02 && !collides(now, pair))) {
      return;
    }
    double need = room.halfWidth(pair.a) + room.halfWidth(pair.b) + gapFor(pair);

    chosen.add(
        best % 2 == 0
            ? new Separation(pair.a, pair.b, pair.turns, best < 2, need)
            : new Separation(pair.b, pair.a, -pair.turns, best < 2, need));
  }

  private double gapFor(Near pair) {
    if (grid.kind(pair.a) == Span.Kind.HELPER || grid.kind(pair.b) == Span.Kind.HELPER) {
      return 0.2;
    }
    return pair.kind == Meetings.Kind.ABREAST ? GAP_ABREAST : GAP;
  }
}
