package org.ringmap.internal.labels.placer;

import org.jspecify.annotations.Nullable;

/** The cost of names along one arc or spoke that neither keep to one side nor take turns. */
final class Runs {
  private final MarkerSite[] sites;
  private final @Nullable Seat[] seats;

  Runs(MarkerSite[] sites, @Nullable Seat[] seats) {
    this.sites = sites;
    this.seats = seats;
  }

  /** All that a name's side and slant add to the cost of its run. */
  double discord(int site, int side, int slant) {
    MarkerSite own = sites[site];
    Seat before = side == 0 ? null : seatAt(own.before);
    Seat after = side == 0 ? null : seatAt(own.after);
    double cost = before != null && after != null ? rhythm(before.side(), side, after.side()) : 0;
    if (before != null) {
      Seat further = seatAt(sites[own.before].before);
      cost += pair(own, side, slant, before);
      cost += further == null ? 0 : rhythm(further.side(), before.side(), side);
    }
    if (after != null) {
      Seat further = seatAt(sites[own.after].after);
      cost += pair(own, side, slant, after);
      cost += further == null ? 0 : rhythm(side, after.side(), further.side());
    }
    return cost;
  }

  /** A name's share of the cost of its run, so that the shares add up to it. */
  double share(Seat seat) {
    MarkerSite own = sites[seat.site()];
    Seat before = seat.side() == 0 ? null : seatAt(own.before);
    Seat after = seat.side() == 0 ? null : seatAt(own.after);
    return before == null
        ? 0
        : pair(own, seat.side(), seat.slant(), before)
            + (after == null ? 0 : rhythm(before.side(), seat.side(), after.side()));
  }

  /** On level track, names are expected to take turns. */
  static double pair(MarkerSite own, int side, int slant, Seat other) {
    double steepness = 0.2 + 0.8 * Math.abs(own.ty);
    return (side * other.side() < 0 ? steepness * Prices.OTHER_SIDE : 0)
        + (slant == other.slant()
            ? 0
            : slant * other.slant() < 0 ? Prices.OPPOSITE_SLANT : Prices.OTHER_SLANT);
  }

  static double rhythm(int first, int second, int third) {
    return first * third < 0 && second != 0 ? Prices.BROKEN_RHYTHM : 0;
  }

  private @Nullable Seat seatAt(int site) {
    return site == MarkerSite.NONE || sites[site].name == MarkerSite.NONE
        ? null
        : seats[sites[site].name];
  }
}
