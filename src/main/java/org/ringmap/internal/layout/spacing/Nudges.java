package org.ringmap.internal.layout.spacing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * Small changes that a step cannot make, each tried with its neighbourhood redrawn: a crowded name
 * takes another seat, or a stop goes round a corner. A change stays if it lowers the cost.
 */
final class Nudges {
  /** How far from its subject a nudge lets the drawing give way, in layout units. */
  private static final double REACH = 3;

  private static final int STEPS = 3;

  /** What a label's own cost counts for, beside what it presses on, when it is chosen. */
  private static final double STANCE = 0.2;

  /** The same for what a stop would save by going round a corner. */
  private static final double RELIEF = 1.5;

  private final Relaxation whole;
  private final Placement at;

  private final SplittableRandom random;

  Nudges(Relaxation whole, SplittableRandom random) {
    this.whole = whole;
    at = whole.at;

    this.random = random;
  }

  /**
   * Tries about so many, the most strained first. The terms must have been stated, without
   * collisions.
   */
  void run(int count) {
    record Ranked(double promise, int label, int leg, int way) {}
    List<Ranked> ranked = new ArrayList<>();
    for (int label = 0; label < at.seats.length; label++) {
      double cost =
          whole.names.strain[label]
              + whole.sheet.strain[whole.names.placer.boxes()[label].site]
              + STANCE * whole.names.placer.stance(label);
      ranked.add(new Ranked(cost * random.nextDouble(), label, 0, 0));
    }
    double[] loads = whole.model.loads();
    for (int leg = 0; leg + 1 < at.grid.legs().size(); leg++) {
      for (int way = -1; way <= 1; way += 2) {
        if (at.mayPassCorner(leg, way)) {
          double room = way > 0 ? at.gap(leg, at.stops(leg)) : at.gap(leg + 1, 0);
          double relief = way * (stepCost(leg, loads) - stepCost(leg + 1, loads));
          double promise = (room < 0.6 ? 0.25 : 0.1 / room) + RELIEF * Math.max(0, relief);
          ranked.add(new Ranked(promise * random.nextDouble(), -1, leg, way));
        }
      }
    }
    ranked.removeIf(
        nudge ->
            !whole
                .scope
                .points[
                nudge.label >= 0
                    ? whole.names.placer.boxes()[nudge.label].site
                    : at.grid.end(nudge.leg).joint()]);
    ranked.sort(Comparator.comparingDouble(nudge -> -nudge.promise));
    for (Ranked nudge : ranked.subList(0, Math.min(count, ranked.size()))) {
      if (nudge.label >= 0) {
        attempt(
            Objects.requireNonNull(at.seats[nudge.label]).site(),
            nudge.label,
            local -> local.names.placer.displace(nudge.label, random));
      } else {
        passCorner(nudge.leg, nudge.way);
      }
    }
    whole.review();
  }

  /** Takes one stop after another round a corner, for as long as that gains. */
  private void passCorner(int leg, int way) {
    Predicate<Relaxation> pass =
        local -> {
          at.passCorner(leg, way);
          local.look();
          return true;
        };
    boolean gained = true;
    while (gained && at.mayPassCorner(leg, way)) {
      gained = attempt(at.firstStop[leg + 1] - (way > 0 ? 1 : 0), -1, pass);
    }
  }

  /** What one more stop would cost on a leg: the length of a step times the force along it. */
  private double stepCost(int leg, double[] loads) {
    int stops = at.stops(leg);
    double force = 0;
    for (int i = 1; i <= stops; i++) {
      force += whole.model.of(loads, at.alongVariable(leg, i)) / stops;
    }
    return force * Math.abs(at.along(leg, stops + 1) - at.along(leg, 0)) / (stops + 1);
  }

  /** Tells whether the change has stayed. */
  private boolean attempt(int point, int label, Predicate<Relaxation> change) {
    BitSet subject = new BitSet();
    subject.set(point);
    if (label < 0) {
      subject.set(at.grid.start(at.leg[point]).joint());
      subject.set(at.grid.end(at.leg[point]).joint());
    }
    Relaxation local = whole.within(Scope.around(at, subject, REACH, new BitSet()));
    double before = local.review();
    Placement.Snapshot saved = at.snapshot();
    double after = before;
    if (change.test(local)) {
      local.reseat(label, point, 1.5 * REACH);
      after = local.state();
      for (int step = 0; step < STEPS && (step == 0 || after < before + 0.5 / step); step++) {
        after = local.step(false);
      }
    }

    if (after >= before - 0.003 || !local.isClear()) {
      at.restore(saved);
      return false;
    }
    return true;
  }
}
