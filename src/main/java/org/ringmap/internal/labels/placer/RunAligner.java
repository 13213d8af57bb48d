package org.ringmap.internal.labels.placer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Chooses the seats of a whole run of stops at once, by dynamic programming along it. */
final class RunAligner {
  /** How many seats are tried of each side, slant and number of rows. */
  private static final int PER_STYLE = 2;

  /** A seat that costs this much more than a name's present one is not tried. */
  private static final double DEARER = 0.6;

  /** How many names back a name can press on another. */
  private static final int LOOKBACK = 3;

  /** A seat for each name of a run so far. */
  private record Chain(Seat seat, NameBox box, @Nullable Chain before, double cost) {}

  private final NamePlacer placer;
  private final Crowding crowding;
  private final MarkerSite[] sites;

  RunAligner(NamePlacer placer) {
    this.placer = placer;
    crowding = placer.crowding;
    sites = crowding.around.sites;
  }

  void align(IntPredicate movable) {
    for (MarkerSite first : sites) {
      List<Integer> run = new ArrayList<>();
      for (MarkerSite site = first; first.before == MarkerSite.NONE; site = sites[site.after]) {
        if (site.name != MarkerSite.NONE && placer.seat(site.name) != null) {
          run.add(site.name);
        }
        if (site.after == MarkerSite.NONE) {
          break;
        }
      }
      if (run.size() > 1 && run.stream().anyMatch(label -> isWorthTrying(label, movable))) {
        align(run, movable);
      }
    }
  }

  private boolean isWorthTrying(int label, IntPredicate movable) {
    Seat seat = Objects.requireNonNull(placer.seat(label));
    return movable.test(label) && !seat.kept() && placer.stance(label) > Prices.OTHER_SIDE / 2;
  }

  private void align(List<Integer> run, IntPredicate movable) {
    List<Seat> old = run.stream().map(label -> Objects.requireNonNull(placer.seat(label))).toList();
    double[] limits = new double[run.size()];
    for (int i = 0; i < limits.length; i++) {
      limits[i] = Math.min(Prices.LED, placer.cost(run.get(i), old.get(i)) + DEARER);
    }
    run.forEach(label -> placer.put(label, null));
    Chain asItWas = null;
    List<Chain> chains = List.of();
    for (int i = 0; i < run.size(); i++) {
      int label = run.get(i);
      Chain present = alone(label, old.get(i));
      asItWas = asItWas == null ? present : after(asItWas, present);
      List<Chain> longer = new ArrayList<>(List.of(extend(chains, present)));
      if (movable.test(label) && !old.get(i).kept()) {
        for (Cheapest.Option option : shortlist(label, limits[i])) {
          NameBox box = placer.shape(label, option.seat(), new NameBox());
          longer.add(extend(chains, new Chain(option.seat(), box, null, option.cost())));
        }
      }
      longer.sort(Comparator.comparingDouble(Chain::cost));
      chains = longer;
    }
    boolean better = asItWas == null || chains.get(0).cost < asItWas.cost - 1e-6;
    for (Chain link = better ? chains.get(0) : asItWas; link != null; link = link.before) {
      placer.put(link.box.label, link.seat);
    }
  }

  private Chain alone(int label, Seat seat) {
    NameBox box = placer.shape(label, seat, new NameBox());
    crowding.gather(box, crowding.cushion.width());
    return new Chain(
        seat, box, null, seat.cost() + crowding.cost(box, true, Double.POSITIVE_INFINITY));
  }

  private List<Cheapest.Option> shortlist(int label, double limit) {
    List<Cheapest.Option> shortlist = new ArrayList<>();
    for (Cheapest.Option option : placer.options(label, limit, true)) {
      int alike = 0;
      for (Cheapest.Option other : shortlist) {
        alike += isAlike(option.seat(), other.seat()) ? 1 : 0;
      }
      if (alike < PER_STYLE) {
        shortlist.add(option);
      }
    }
    return shortlist;
  }

  private static boolean isAlike(Seat a, Seat b) {
    return a.side() == b.side()
        && a.slant() == b.slant()
        && a.block().height() == b.block().height();
  }

  /** The chains come cheapest first. */
  private Chain extend(List<Chain> chains, Chain next) {
    Chain best = null;
    for (Chain chain : chains) {
      if (best != null && chain.cost + next.cost >= best.cost) {
        break;
      }
      Chain longer = after(chain, next);
      best = best == null || longer.cost < best.cost ? longer : best;
    }
    return best == null ? next : best;
  }

  private Chain after(Chain chain, Chain next) {
    Seat seat = next.seat;
    double cost =
        chain.cost
            + next.cost
            + Runs.pair(sites[seat.site()], seat.side(), seat.slant(), chain.seat)
            + (chain.before == null
                ? 0
                : Runs.rhythm(chain.before.seat.side(), chain.seat.side(), seat.side()));
    Chain link = chain;
    for (int back = 0; link != null && back < LOOKBACK; back++, link = link.before) {
      cost += crowding.between(next.box, link.box);
    }
    return new Chain(seat, next.box, chain, cost);
  }
}
