package org.ringmap.internal.labels.placer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Keeps the cheapest of the seats that it is offered, with all else as it stands. */
final class Cheapest implements Stances.Taker {
  /** A seat, and what it costs with what it presses on. */
  record Option(Seat seat, double cost) {}

  private final Crowding crowding;
  private final Stances stances;
  private final Runs runs;

  /** What smaller type and a leader count extra, since a step could mend what they avoid. */
  double reluctance;

  /** Shuffles the costs, so that the second best gets its turn. */
  @Nullable SplittableRandom noise;

  /** No seat like this one is taken. */
  @Nullable Seat shunned;

  @Nullable Seat best;
  double least;
  private boolean withLabels;
  private @Nullable List<Option> all;

  Cheapest(Crowding crowding, Stances stances, Runs runs) {
    this.crowding = crowding;
    this.stances = stances;
    this.runs = runs;
  }

  /** Begins to look for the best seat under a limit. */
  void begin(double limit) {
    best = null;
    least = limit;
    withLabels = true;
    reluctance = 0;
    noise = null;
    shunned = null;
    all = null;
  }

  /** Begins to list all seats under a limit, each priced without its run. */
  void beginList(double limit, boolean amongLabels) {
    begin(limit);
    withLabels = amongLabels;
    all = new ArrayList<>();
  }

  /** The cheapest first. */
  List<Option> list() {
    return all == null
        ? List.of()
        : all.stream().sorted(Comparator.comparingDouble(Option::cost)).toList();
  }

  @Override
  public double limit() {
    return noise == null ? least : 2 * least;
  }

  @Override
  public void offer(NameBox box, double own) {
    if (isShunned(box)) {
      return;
    }
    double luck = noise == null ? 1 : 0.3 + noise.nextDouble();
    double cost = own + (stances.isLastResort() ? reluctance : 0);
    if (all == null && crowding.around.sites[box.site].name == box.label) {
      cost += runs.discord(box.site, stances.side(), stances.slant());
    }
    cost += cost * luck < least ? crowding.cost(box, withLabels, least / luck - cost) : 0;
    if (cost * luck < least && all != null) {
      all.add(new Option(stances.seat(own), cost));
    } else if (cost * luck < least) {
      least = cost * luck;
      best = stances.seat(own);
    }
  }

  private boolean isShunned(NameBox box) {
    if (shunned == null) {
      return false;
    }
    NameBox now = crowding.boxes[box.label];
    boolean alike =
        shunned.site() == box.site
            && shunned.slant() == stances.slant()
            && shunned.block().height() == box.block.height()
            && now.awayX * box.awayX + now.awayY * box.awayY > 0.9;
    // The point of leaving a makeshift is to try a proper seat.
    return shunned.isMakeshift() ? stances.slant() != 0 || stances.isLastResort() : alike;
  }
}
