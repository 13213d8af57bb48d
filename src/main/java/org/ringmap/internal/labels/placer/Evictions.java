package org.ringmap.internal.labels.placer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds a label a better seat by moving those in its way, which may move others in their turn. It
 * is for print, where the track stands still and so a label's seats can be listed once.
 */
final class Evictions {
  private static final int MOST_RIVALS = 2;

  /** How many taken seats are contended for, by the label itself and by each that it displaces. */
  private static final int FIRST_CONTENDS = 12;

  private static final int OTHERS_CONTEND = 3;

  /** The limits under which a label's seats are listed, each only once the last are used up. */
  private static final double[] TIERS = {Prices.SLANTED, Prices.LED, Prices.TOUCHING};

  /**
   * With so many labels that touch whatever moves, the type is too large, and more work is wasted.
   */
  private static final int MOST_HOPELESS = 6;

  /** The most seats that are looked at for the sake of one label. */
  private static final int MOST_WORK = 2000;

  private record Move(int label, @Nullable Seat seat) {}

  /** Moves to be made in this order, and what they add to the cost of the map. */
  private record Plan(List<Move> moves, double cost) {}

  private record Listed(int label, int tier) {}

  private final NamePlacer placer;
  private final Crowding crowding;
  private final Map<Listed, List<Cheapest.Option>> options = new HashMap<>();
  private final BitSet moving = new BitSet();
  private int work;
  private int hopeless;
  private final NameBox box = new NameBox();

  Evictions(NamePlacer placer) {
    this.placer = placer;
    crowding = placer.crowding;
  }

  /**
   * Improves the labels that cost more than this. One that was kept moves only if it touches.
   *
   * @param depth how many labels in a row may make way
   */
  void improveAll(double above, int depth) {

    for (int label = 0; label < placer.labels.size() && hopeless < MOST_HOPELESS; label++) {
      Seat now = Objects.requireNonNull(placer.seat(label));
      double cost = placer.cost(label, now);
      if (cost >= (now.kept() ? Prices.TOUCHING : above)) {
        placer.put(label, null);
        work = 0;
        Plan plan = seat(label, Math.min(cost, Prices.TOUCHING) - 1e-6, depth, FIRST_CONTENDS);
        (plan == null ? List.of(new Move(label, now)) : plan.moves).forEach(this::make);
        hopeless += plan == null && cost >= Prices.TOUCHING ? 1 : 0;
      }
    }
  }

  private void make(Move move) {
    placer.put(move.label, move.seat);
  }

  /** The cheapest way to seat a label that has no seat, if any is within the budget. */
  private @Nullable Plan seat(int label, double budget, int depth, int contends) {
    Plan best = null;
    double least = budget;
    int left = depth == 0 ? 0 : contends;
    moving.set(label);
    for (int tier = 0; tier < TIERS.length && (tier == 0 || TIERS[tier - 1] < least); tier++) {
      for (Cheapest.Option option : options(label, tier)) {
        if (option.cost() >= least || (++work > MOST_WORK && contends != FIRST_CONTENDS)) {
          break;
        }
        List<Integer> rivals = new ArrayList<>();
        double cost = option.cost() + crowd(label, option.seat(), rivals);
        Plan plan = null;
        if (rivals.isEmpty()) {
          cost += placer.discord(label, option.seat());
          plan = cost < least ? new Plan(List.of(new Move(label, option.seat())), cost) : null;
        } else if (left > 0 && rivals.size() <= MOST_RIVALS && cost < least) {
          left--;
          plan = take(new Move(label, option.seat()), cost, rivals, least, depth);
        }
        best = plan == null ? best : plan;
        least = plan == null ? least : plan.cost;
      }
      left = depth == 0 ? 0 : Math.max(left, OTHERS_CONTEND);
    }
    moving.clear(label);
    return best;
  }

  private List<Cheapest.Option> options(int label, int tier) {
    return options.computeIfAbsent(
        new Listed(label, tier),
        key ->
            placer.options(label, TIERS[tier], false).stream()
                .filter(option -> tier == 0 || option.cost() >= TIERS[tier - 1])
                .toList());
  }

  /** The cost of a seat to the labels near it, but for those that it touches and that can move. */
  private double crowd(int label, Seat seat, List<Integer> rivals) {
    placer.shape(label, seat, box);
    double near = crowding.cushion.width() + crowding.em + (seat.led() ? box.distance : 0);
    int count = crowding.index.find(box.x, box.y, box.boxX + near, box.boxY + near);
    double cost = 0;
    for (int i = 0; i < count; i++) {
      int other = crowding.index.found[i];
      if (other < crowding.boxes.length && placer.seat(other) != null) {
        double between = crowding.between(box, crowding.boxes[other]);
        if (between >= Prices.TOUCHING && !moving.get(other)) {
          rivals.add(other);
        } else {
          cost += between;
        }
      }
    }
    return cost;
  }

  /** Tries a seat, and leaves all as it was. Each pair of labels is priced once. */
  private @Nullable Plan take(Move move, double own, List<Integer> rivals, double most, int depth) {
    List<Move> moves = new ArrayList<>();
    List<Move> undo = new ArrayList<>();
    double cost = own;
    for (int rival : rivals) {
      Seat seat = placer.seat(rival);
      cost -= seat == null ? 0 : placer.cost(rival, seat);
      record(new Move(rival, null), moves, undo);
    }
    cost += move.seat == null ? 0 : placer.discord(move.label, move.seat);
    record(move, moves, undo);
    for (int i = 0; i < rivals.size() && cost < most; i++) {
      Plan refuge =
          seat(rivals.get(i), Math.min(most - cost, Prices.TOUCHING), depth - 1, OTHERS_CONTEND);
      cost += refuge == null ? Double.POSITIVE_INFINITY : refuge.cost;
      for (Move next : refuge == null ? List.<Move>of() : refuge.moves) {
        record(next, moves, undo);
      }
    }
    undo.forEach(this::make);
    return cost < most ? new Plan(moves, cost) : null;
  }

  private void record(Move move, List<Move> moves, List<Move> undo) {
    undo.add(0, new Move(move.label, placer.seat(move.label)));
    moves.add(move);
    make(move);
  }
}
