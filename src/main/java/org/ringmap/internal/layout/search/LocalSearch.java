package org.ringmap.internal.layout.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.layout.shape.Shape;
import org.ringmap.internal.support.diagnostics.Interruption;

/**
 * Improves a trial by small moves, each judged with its neighbourhood redrawn. After each sweep of
 * moves the whole drawing follows, and they are ranked anew by what then binds the scale. Moves are
 * drawn in batches of a fixed size, so the result is the same on any number of cores.
 */
final class LocalSearch {
  private static final int SEED = 1;
  private static final int BATCH = 4;
  private static final double LEAST_GAIN = 0.002;

  /** The work between two rankings, in moves drawn, and the nudges that are tried with each. */
  private static final double SWEEP = 20;

  private static final int NUDGES = 6;
  private static final int SETTLING_STEPS = 3;

  /** A move that adds corners seldom gains on a second look, so its tolerance counts against it. */
  private static final double HANDICAP = 0.1;

  /** After so many sweeps without a better shape, the search has stopped gaining. */
  private static final int PATIENCE = 4;

  /**
   * What came of a move.
   *
   * @param parent the trial that it was made on
   * @param trial null if it is hopeless
   */
  private record Outcome(Move move, Trial parent, @Nullable Trial trial, boolean drawn) {
    double loss() {
      return trial == null ? Double.POSITIVE_INFINITY : trial.score() - parent.score();
    }
  }

  private static final Comparator<Outcome> BEST_FIRST = Comparator.comparingDouble(Outcome::loss);

  private final RecipeDrawer drawer;
  private final boolean spendsCorners;
  private final SplittableRandom random = new SplittableRandom(SEED);
  private final Set<Move> tried = new HashSet<>();
  private final Deque<Move> waiting = new ArrayDeque<>();
  private final List<Outcome> nearMisses = new ArrayList<>();
  private Trial best;
  private int idle;

  LocalSearch(Trial start, boolean spendsCorners) {
    this.spendsCorners = spendsCorners;
    drawer = start.drawer();
    best = start;
  }

  Trial best() {
    return best;
  }

  /** Goes on for about the work of so many moves, and tells how much it was. */
  double run(double budget) {
    double spent = 0;
    while (spent + SWEEP / 2 < budget && idle < PATIENCE * Math.max(1, budget / 400)) {
      spent += sweep(Math.min(SWEEP, (budget - spent) / 2));
      spent += settle();
    }
    return spent;
  }

  private double sweep(double budget) {
    waiting.clear();
    PromisingMoves.from(best, random).stream()
        .filter(move -> !tried.contains(move))
        .forEach(waiting::add);
    idle++;
    double spent = 0;
    while (spent < budget && !waiting.isEmpty()) {
      Interruption.check();
      List<Move> batch = new ArrayList<>();
      while (batch.size() < BATCH && !waiting.isEmpty()) {
        batch.add(waiting.poll());
      }
      tried.addAll(batch);
      List<Outcome> outcomes = batch.parallelStream().map(this::attempt).toList();
      spent += outcomes.stream().mapToDouble(outcome -> outcome.drawn ? 1 : Budget.SHAPE).sum();
      accept(outcomes);
    }
    if (waiting.isEmpty()) {
      // What failed on an earlier drawing may work on this one.
      tried.clear();
    }
    return spent;
  }

  private Outcome attempt(Move move) {
    Recipe recipe = move.apply(best.recipe());
    Shape shape = drawer.shape(recipe, best);
    int corners = best.geometry().corners();
    int atHub = corners - best.shape().corners();
    Score score = drawer.score();
    double dearer =
        score.ofCorners(shape, shape.corners() + atHub) - score.ofCorners(best.shape(), corners);
    if (dearer > (spendsCorners ? move.tolerance() : 0) || shape.sameDirections(best.shape())) {
      return new Outcome(move, best, null, false);
    }
    return new Outcome(move, best, drawer.redraw(recipe, shape, best, -dearer).orElse(null), true);
  }

  /** Takes the best move, and tries the others that gained again on top of it. */
  private void accept(List<Outcome> outcomes) {
    boolean taken = false;
    for (Outcome outcome : outcomes.stream().sorted(BEST_FIRST).toList()) {
      if (outcome.trial == null) {
        break;
      } else if (outcome.loss() >= -LEAST_GAIN) {
        nearMisses.add(outcome);
      } else if (taken) {
        waiting.push(outcome.move);
      } else {
        best = outcome.trial;
        idle = 0;
        taken = true;
      }
    }
  }

  /**
   * Lets the whole drawing follow, with and without the move that lost most narrowly. Some moves
   * gain only once distant track has given way.
   */
  private double settle() {
    Optional<Outcome> miss =
        nearMisses.stream()
            .min(
                Comparator.comparingDouble(each -> each.loss() + HANDICAP * each.move.tolerance()));
    miss.ifPresent(chosen -> nearMisses.removeIf(each -> each.move.equals(chosen.move)));
    long seed = random.nextLong();
    List<Trial> settled =
        IntStream.range(0, miss.isPresent() ? 2 : 1)
            .parallel()
            .mapToObj(i -> i == 0 ? best : onBest(miss.orElseThrow()))
            .map(trial -> trial.settled(SETTLING_STEPS, NUDGES, seed))
            .toList();
    best = Collections.min(settled, Trial.BEST_FIRST);
    if (best.score() < settled.get(0).score() - LEAST_GAIN) {
      idle = 0;
    }
    return settled.size() * ((SETTLING_STEPS + 1) * Budget.STEP + NUDGES * Budget.NUDGE + 0.5);
  }

  /** The best trial with an earlier move made on it, or as it is if that is hopeless now. */
  @SuppressWarnings("ReferenceEquality") // Only saves work.
  private Trial onBest(Outcome earlier) {
    Trial trial = earlier.parent == best ? earlier.trial : attempt(earlier.move).trial;
    return trial == null ? best : trial;
  }
}
