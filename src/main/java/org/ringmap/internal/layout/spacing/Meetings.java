package org.ringmap.internal.layout.spacing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.layout.planarize.Span;

/**
 * The pairs of legs that meet, or that one leg links. An arc can pass a leg once in each turn, so a
 * pair is always named with the whole turns between the two.
 */
final class Meetings {
  /** How a pair is joined. */
  enum Kind {
    APART,
    /** They cannot collide while the legs have their lengths. */
    JOINED,
    /** They leave one interchange side by side. */
    ABREAST
  }

  /** The legs at a hub count as joined up to so many turns apart. */
  private static final int HUB_TURNS = 3;

  private final Variables grid;

  /** By the lesser leg of a pair. They are so few that a look through them beats a map. */
  private final @Nullable Contact[] latest;

  /** By the lesser leg, a bit for each other leg modulo 64, which rules out most pairs at once. */
  private final long[] others;

  /** By leg, whether it starts on the hub's ring. */
  private final boolean[] atHub;

  Meetings(Variables grid, IntPredicate isHub) {
    this.grid = grid;
    latest = new Contact[grid.legs().size()];
    others = new long[latest.length];
    atHub = new boolean[latest.length];
    List<List<Touch>> touches = new ArrayList<>();
    grid.skeleton().joints().forEach(joint -> touches.add(new ArrayList<>(4)));
    for (int leg = 0; leg < grid.legs().size(); leg++) {
      touches.get(grid.low(leg).joint()).add(new Touch(leg, grid.low(leg).turns(), true));
      touches.get(grid.high(leg).joint()).add(new Touch(leg, grid.high(leg).turns(), false));
      atHub[leg] = isHub.test(grid.low(leg).joint());
    }
    for (int leg = 0; leg < grid.legs().size(); leg++) {
      link(leg, touches.get(grid.start(leg).joint()), touches.get(grid.end(leg).joint()));
    }
    for (List<Touch> round : touches) {
      round.forEach(a -> round.forEach(b -> put(a.leg, b.leg, a.turns - b.turns, Kind.JOINED)));
    }
  }

  private record Contact(int other, int turns, Kind kind, @Nullable Contact earlier) {}

  /** A leg's end at a joint. */
  private record Touch(int leg, int turns, boolean low) {}

  /** A name for a pair, {@code a <= b}, when the angles of {@code b} are raised by some turns. */
  static long key(int a, int b, int turns) {
    return ((long) turns << 44) + (long) a * 1_000_003 + b;
  }

  /** The latest that was put for a pair, {@code a <= b}. */
  Kind between(int a, int b, int turns) {
    if (atHub[a] && atHub[b] && Math.abs(turns) <= HUB_TURNS) {
      return Kind.JOINED;
    }
    if ((others[a] & 1L << b) == 0) {
      return Kind.APART;
    }
    for (Contact contact = latest[a]; contact != null; contact = contact.earlier) {
      if (contact.other == b && contact.turns == turns) {
        return contact.kind;
      }
    }
    return Kind.APART;
  }

  private void link(int middle, List<Touch> before, List<Touch> after) {
    boolean arc = grid.legs().get(middle).isArc();
    for (Touch a : before) {
      for (Touch b : after) {
        int turns = a.turns - grid.start(middle).turns() + grid.end(middle).turns() - b.turns;
        boolean abreast =
            a.low == b.low
                && grid.legs().get(a.leg).isArc() != arc
                && grid.legs().get(b.leg).isArc() != arc;
        if (!abreast) {
          put(a.leg, b.leg, turns, Kind.JOINED);
        } else if (grid.kind(middle) == Span.Kind.CONNECTOR) {
          put(a.leg, b.leg, turns, Kind.ABREAST);
        }
      }
    }
  }

  private void put(int a, int b, int turns, Kind kind) {
    others[Math.min(a, b)] |= 1L << Math.max(a, b);
    if (a <= b) {
      latest[a] = new Contact(b, turns, kind, latest[a]);
    } else {
      latest[b] = new Contact(a, -turns, kind, latest[b]);
    }
  }
}
