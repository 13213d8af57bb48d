package org.ringmap.internal.layout.spacing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.ringmap.internal.labels.placer.Cushion;

/**
 * Lines up a draft's rings and spokes, and packs its names until they just have their clearance.
 */
final class Finish {
  /** The stages of the finish, and those of them over which the cushion hardens. */
  private static final int STAGES = 6;

  private static final int HARDENING_STAGES = 4;
  private static final int STEPS = 2;

  /** The cushion of the last steps, which leave no name overlapping. */
  private static final Cushion RIGID = new Cushion(0.1, 0.3, 400, false);

  /** The least gaps of the track harden with the names, which would else crush them. */
  private static final double FIRMER = 3;

  /** A tie that misses by more than this, in layout units, was pushed away. */
  private static final double REACHABLE = 0.1;

  private Finish() {}

  /** Tries about so many nudges in all. What has to fit in with kept places is not lined up. */
  static void pack(Relaxation whole, Aims aims, int nudges, long seed) {
    Placement at = whole.at;
    at.firm *= FIRMER;
    Coherence coherence = new Coherence(whole, aims.perScore());
    Nudges nudger = new Nudges(whole, new SplittableRandom(seed));
    boolean keeps = aims.holds().keepsPlaces();
    List<Runnable> lineUps =
        keeps
            ? List.of()
            : List.of(coherence::alignSpokes, coherence::shareRadii, coherence::evenRings);
    for (int stage = keeps ? HARDENING_STAGES - 2 : 0; stage < STAGES; stage += keeps ? 2 : 1) {
      if (stage % 2 == 0 && stage / 2 < lineUps.size()) {
        lineUps.get(stage / 2).run();
      }
      at.medianStep = at.room.steps().median(at);
      press(
          whole, Cushion.SOFT.towards(Cushion.HARD, Math.min(1, (stage + 1.0) / HARDENING_STAGES)));
      nudger.run(nudges / STAGES);
      whole.improve(1);
    }
    press(whole, RIGID);
  }

  private static void press(Relaxation whole, Cushion cushion) {
    whole.use(cushion);
    // The track gives way first, or names would flee an overlap that one step mends.
    whole.review();
    whole.step(false);
    whole.reseat(true);
    whole.alignRuns();
    whole.state();
    whole.improve(STEPS);
  }

  /**
   * Squares leave every tie a hair short of holding, so the last steps have them substituted. That
   * also puts back what has all but stayed in its place.
   */
  static boolean makeExact(Relaxation whole, Aims aims) {
    Placement at = whole.at;
    Placement.Snapshot before = at.snapshot();
    Substitution exact = new Substitution(at.x.length);
    Stream.of(
            at.ties(aims.holds().fixed()),
            whole.pins,
            whole.ties,
            at.ties(aims.holds().reluctant()))
        .flatMap(List::stream)
        .filter(tie -> Math.abs(tie.miss(at.x)) < REACHABLE)
        .forEach(exact::add);
    Relaxation tied = whole.within(Scope.grouped(at, exact.groups()));
    System.arraycopy(exact.enforce(at.x), 0, at.x, 0, at.x.length);
    tied.looks = whole.looks;
    tied.review();
    for (int step = 0; whole.looks && step < 2; step++) {
      tied.step(false);
    }
    if (!tied.untangle(Relaxation.MOST_UNTANGLING)) {
      at.restore(before);
      return false;
    }
    System.arraycopy(exact.enforce(at.x), 0, at.x, 0, at.x.length);
    return true;
  }
}
