package org.ringmap.internal.layout.spacing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.ringmap.internal.layout.planarize.Span;

/**
 * The short straights between two corners of one line: the jogs, staircases and hooks that the eye
 * trips over. Each costs the more the shorter it is, so the spacing stretches it or the search does
 * away with it.
 */
final class Jogs {
  /** From this length on, in median steps, a straight between two corners looks meant. */
  private static final double CALM = 1.45;

  /** The same where the line leaves it the way that it came. */
  private static final double CALM_HOOK = 1.8;

  /** The cost, for each line, of the square of a shortfall in median steps. */
  private static final double SHORT = 9;

  /** Beyond this shortfall, in median steps, a jog pulls no harder. */
  private static final double HOPELESS = 0.45;

  /** A straight with so many stops is long enough for their sake. */
  private static final int MANY_STOPS = 4;

  private static final int NONE = -1;

  /** Legs in a row along one ring or spoke. */
  record Jog(List<Integer> legs, boolean hook, boolean inStation) {}

  private final Variables grid;

  /** Each with the number of lines that make it. */
  private final Map<Jog, Integer> jogs = new LinkedHashMap<>();

  /** By joint and side, its leg: anticlockwise, clockwise, inward and outward. */
  private final int[] legsAt;

  Jogs(Variables grid, IntPredicate isHub) {
    this.grid = grid;
    legsAt = new int[4 * grid.joints()];
    Arrays.fill(legsAt, NONE);
    for (int leg = 0; leg < grid.legs().size(); leg++) {
      int axis = grid.isArc(leg) ? 0 : 2;
      if (grid.isDrawn(leg)) {
        legsAt[4 * grid.low(leg).joint() + axis + 1] =
            isHub.test(grid.low(leg).joint()) ? NONE : leg;
        legsAt[4 * grid.high(leg).joint() + axis] = leg;
      }
    }
    for (int leg = 0; leg < grid.legs().size(); leg++) {
      int from = leg;
      if (grid.isDrawn(leg) && grid.legs().get(leg).stops().size() < MANY_STOPS) {
        grid.graph().linesOn(grid.legs().get(leg).span()).forEach(line -> follow(line, from));
      }
    }
  }

  private void follow(int line, int first) {
    int axis = grid.isArc(first) ? 0 : 2;
    int entry = turn(line, grid.low(first).joint(), axis, axis);
    List<Integer> legs = new ArrayList<>();
    int stops = 0;
    for (int leg = first; entry != NONE && stops < MANY_STOPS && carries(leg, line); stops++) {
      legs.add(leg);
      stops += grid.legs().get(leg).stops().size();
      int joint = grid.high(leg).joint();
      int exit = turn(line, joint, axis, axis + 1);
      if (exit != NONE) {
        boolean inStation = legs.stream().noneMatch(own -> grid.kind(own) == Span.Kind.TRACK);
        jogs.merge(new Jog(legs, exit == entry, inStation), 1, Integer::sum);
        return;
      }
      leg = legsAt[4 * joint + axis + 1];
    }
  }

  /** The side to which a line turns off at a joint, if it neither forks nor goes on ahead. */
  private int turn(int line, int joint, int axis, int ahead) {
    boolean left = carries(legsAt[4 * joint + 2 - axis], line);
    boolean right = carries(legsAt[4 * joint + 3 - axis], line);
    return left == right || carries(legsAt[4 * joint + ahead], line) ? NONE : left ? 0 : 1;
  }

  private boolean carries(int leg, int line) {
    return leg != NONE && grid.graph().carries(grid.legs().get(leg).span(), line);
  }

  /** How often a line doubles back with no station between its two corners, however far apart. */
  int uTurns(Room room) {
    return jogs.entrySet().stream()
        .filter(each -> each.getKey().hook && !each.getKey().inStation)
        .filter(each -> isBare(each.getKey().legs, room))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  private boolean isBare(List<Integer> legs, Room room) {
    return !room.isRiver(legs.get(0))
        && legs.stream()
            .flatMap(leg -> grid.legs().get(leg).stops().stream())
            .noneMatch(vertex -> grid.graph().vertices().get(vertex).isStation())
        && legs.stream().skip(1).noneMatch(leg -> room.isStation(grid.low(leg).joint()));
  }

  /** Adds the terms, and by point what they cost. */
  void addTo(ConvexModel model, Placement at, Scope scope, double[] blemishes) {
    double weight = SHORT / (at.medianStep * at.medianStep);
    for (Map.Entry<Jog, Integer> each : jogs.entrySet()) {
      Jog jog = each.getKey();
      boolean moves = false;
      double slack = -(jog.hook ? CALM_HOOK : CALM) * at.medianStep;
      for (int leg : jog.legs) {
        moves |= scope.legs[leg];
        slack += grid.length(at.x, leg);
      }
      if (moves && slack < 1) {
        // To stretch one within a station would only make a dumbbell of that.
        for (int leg : jog.inStation ? List.<Integer>of() : jog.legs) {
          at.addLength(model, leg);
        }
        double before = model.energy();
        model.bound(slack, weight * each.getValue(), HOPELESS * at.medianStep);
        blemishes[grid.low(jog.legs.get(0)).joint()] += model.energy() - before;
        blemishes[grid.high(jog.legs.get(jog.legs.size() - 1)).joint()] += model.energy() - before;
      }
    }
  }
}
