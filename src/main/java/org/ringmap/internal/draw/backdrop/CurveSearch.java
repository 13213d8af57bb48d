package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.support.diagnostics.Interruption;
import org.ringmap.internal.support.raster.CostQueue;

/**
 * Finds the cheapest walk on the grid along some waypoints. There is one search for each step from
 * a waypoint to the next. It starts from all the good ends of the last search, and ends across the
 * waypoint's link, or near the waypoint. A state is a node and the heading that it was reached in.
 * Crossing a wrong link or missing a right one is not forbidden but very dear, so a walk is always
 * found. Costs are in units of length.
 */
final class CurveSearch {

  /**
   * Where a walk ends, after its last waypoint.
   *
   * @param states those that it may end in
   * @param passable the links that it may cross on the way there, by number
   * @param drawn whether it should stay near the last waypoint
   * @param patience the cost beyond which it gives up and ends at the last waypoint
   * @param otherwise what it tries before it gives up
   */
  record Goal(
      IntPredicate states,
      IntPredicate passable,
      boolean drawn,
      double patience,
      @Nullable Goal otherwise) {}

  /**
   * A walk.
   *
   * @param states each at the node that it has reached
   * @param stages for each state, the number of the waypoint that it was heading for
   */
  @SuppressWarnings("ArrayRecordComponent") // Large, and never compared.
  record Walk(int[] states, int[] stages, double cost, boolean arrived) {}

  @SuppressWarnings("ArrayRecordComponent") // Large, and never compared.
  private record Exits(int[] entries, float[] costs, double total) {}

  /**
   * How many corners dearer than the best a walk may be and still be carried on: usually, and in a
   * retry.
   */
  private static final double BREADTH = 1.6;

  private static final double BROAD = 12;
  private static final int STAGES_RETRIED = 6;
  private static final int MOST_RETRIES = 6;

  static final float WRONG_SIDE = 800;
  private static final float LENGTH = 0.45f;

  /** On a curve that is to be followed, length and corners cost this share. */
  private static final float FOLLOWING = 0.15f;

  /** The cost of a corner, on a usual sheet. */
  private static final double CORNER = 8;

  /**
   * The distance from the waypoints at which a unit of length costs one more, on a usual sheet; and
   * by how much it grows with each unit of distance from the stations. A leg that is shorter makes
   * its corner dearer.
   */
  private static final double SLACK = 2.6;

  private static final double LOOSENING = 0.6;

  /** Tolls level off towards this, or a long narrow passage would seem like a wall. */
  private static final float MOST_TOLL = 13;

  private static final float LAGGING = 3;
  private static final float PASSING = 6;
  private static final float OUT_OF_TURN = 12;

  private final PolarGrid grid;
  private final Terrain terrain;
  private final CrossingTurns turns;
  private final CostQueue queue = new CostQueue();

  /** For each state: its cost, its entry in the trail, and the search in which those were set. */
  private final float[] cost;

  private final int[] entry;
  private final int[] stamp;
  private int search;

  private final Trail trail = new Trail();

  /** The ends of the current search, as entries of the trail with their costs, and the cheapest. */
  private int[] exits = new int[256];

  private float[] exitCosts = new float[256];
  private int exitCount;
  private float bestExit;
  private float beam;
  private final double cornerCost;
  private final double leastSlack;
  private double slack;
  private @Nullable Point aim;

  CurveSearch(PolarGrid grid, Terrain terrain, CrossingTurns turns, double boldness) {
    cornerCost = CORNER * Math.max(1, boldness);
    leastSlack = SLACK * boldness;
    this.grid = grid;
    this.terrain = terrain;
    this.turns = turns;
    cost = new float[4 * grid.size()];
    entry = new int[cost.length];
    stamp = new int[cost.length];
  }

  /**
   * Searches.
   *
   * @param start a state, or -1 to start anywhere near the first waypoint
   */
  Walk walk(List<Waypoint> course, int start, @Nullable Goal goal) {
    slack = leastSlack;
    beam = (float) (BREADTH * cornerCost);
    trail.clear();
    aim = null;
    exitCount = 0;
    bestExit = Float.POSITIVE_INFINITY;
    if (start >= 0) {
      exit(trail.start(start), 0);
    } else {
      startNear(course.get(0).at());
    }
    List<Exits> before = new ArrayList<>();
    double total = 0;
    int broadUpTo = 0;
    int retries = 0;
    while (before.size() < course.size() - 1) {
      Interruption.check();
      int stage = before.size() + 1;
      before.add(exits(total));
      total += bestExit;
      beam = (float) (cornerCost * (stage <= broadUpTo ? BROAD : BREADTH));
      search(stage, course.get(stage - 1).at(), course.get(stage), null);
      if (bestExit > WRONG_SIDE / 6 && stage > broadUpTo && retries++ < MOST_RETRIES) {
        // The way on may have been given up a little earlier, for seeming too dear.
        broadUpTo = stage + 1;
        List<Exits> undone = before.subList(Math.max(0, stage - 1 - STAGES_RETRIED), stage);
        total = resume(undone.get(0));
        undone.clear();
      }
    }
    int last = cheapestExit();
    total += bestExit;
    Exits ends = exits(total);
    for (Goal tried = goal; tried != null; tried = tried.otherwise()) {
      Waypoint end = course.get(course.size() - 1);
      search(course.size(), end.at(), Waypoint.near(end.at()), tried);
      if (exitCount > 0) {
        return trail.walkTo(cheapestExit(), total + bestExit, true);
      }
      resume(ends);
    }
    return trail.walkTo(last, total, goal == null);
  }

  private Exits exits(double total) {
    return new Exits(Arrays.copyOf(exits, exitCount), Arrays.copyOf(exitCosts, exitCount), total);
  }

  /** Goes back to the ends of an earlier search, and returns the cost up to that. */
  private double resume(Exits earlier) {
    aim = null;
    exitCount = 0;
    bestExit = Float.POSITIVE_INFINITY;
    for (int i = 0; i < earlier.entries().length; i++) {
      exit(earlier.entries()[i], earlier.costs()[i]);
    }
    return earlier.total();
  }

  private void startNear(Point at) {
    float[] away = new float[grid.size()];
    float least = Float.POSITIVE_INFINITY;
    for (int node = 0; node < away.length; node++) {
      away[node] = 2 * straying(node, at, at);
      least = away[node] < least ? away[node] : least;
    }
    for (int node = 0; node < away.length; node++) {
      for (int heading = 0; heading < 4 && away[node] < least + beam / 2; heading++) {
        exit(trail.start(4 * node + heading), away[node] + terrain.toll(node, heading));
      }
    }
  }

  /**
   * A search that is dear is likely in a tight place or a dead end, and keeps more of its walks.
   */
  private float cutOff() {
    return bestExit + beam + Math.min(bestExit, WRONG_SIDE / 4);
  }

  private int cheapestExit() {
    int best = 0;
    for (int i = 1; i < exitCount; i++) {
      best = exitCosts[i] < exitCosts[best] ? i : best;
    }
    return exits[best];
  }

  private void search(int stage, Point from, Waypoint to, @Nullable Goal goal) {
    search++;
    slack = leastSlack + LOOSENING * terrain.remoteness(from.towards(to.at(), 0.5));
    queue.clear();
    aim = goal == null ? to.at() : null;
    float least = Float.POSITIVE_INFINITY;
    for (int i = 0; i < exitCount; i++) {
      least = Math.min(least, exitCosts[i]);
    }
    for (int i = 0; i < exitCount; i++) {
      int state = trail.state(exits[i]);
      float reached = exitCosts[i] - least + toGo(state >> 2);
      if (improves(state, reached)) {
        reach(state, reached, exits[i]);
      }
    }
    exitCount = 0;
    bestExit = Float.POSITIVE_INFINITY;
    while (!queue.isEmpty() && queue.leastCost() <= (goal == null ? cutOff() : goal.patience())) {
      float reached = queue.leastCost();
      int state = queue.poll();
      if (reached > cost[state]) {
        continue;
      }
      int here = entry[state];
      if (goal == null) {
        exit(here, reached + leaving(state >> 2, to));
      } else if (goal.states().test(state)) {
        exit(here, reached);
        return;
      }
      for (int turn = -1; turn <= 1; turn++) {
        step(stage, state, turn, from, to, goal);
      }
    }
  }

  /**
   * About the least that it costs to reach the waypoint. Within a search it is added to each cost,
   * or a walk that lags behind would seem cheaper than one that gets on.
   */
  private float toGo(int node) {
    Point at = aim;
    return at == null
        ? 0
        : LENGTH * (float) Math.sqrt(Polylines.squaredDistance(grid.x[node], grid.y[node], at));
  }

  /** The cost of turning to the next waypoint at this node. */
  private float leaving(int node, Waypoint to) {
    return to.hit() != null
        ? WRONG_SIDE + 10 * straying(node, to.at(), to.at())
        : LAGGING
            * (float)
                (Polylines.squaredDistance(grid.x[node], grid.y[node], to.at()) / (slack * slack));
  }

  private void step(int stage, int state, int turn, Point from, Waypoint to, @Nullable Goal goal) {
    int node = state >> 2;
    int heading = (state + turn) & 3;
    int ahead = grid.next[4 * node + heading];
    if (ahead < 0) {
      return;
    }
    int here = entry[state];
    int next = 4 * ahead + heading;
    float length = grid.length[4 * node + heading];
    boolean follows = terrain.isFollowed(ahead, heading);
    float toll = terrain.toll(ahead, heading);
    float plain = LENGTH + toll / (1 + toll / MOST_TOLL);
    if (goal == null || goal.drawn()) {
      plain += straying(ahead, from, to.at());
    }
    float reached = cost[state] + length * plain * (follows ? FOLLOWING : 1);
    reached = Math.max(0, reached + terrain.fee(ahead) + toGo(ahead) - toGo(node));
    if (turn != 0) {
      reached +=
          follows && terrain.isFollowed(node, state)
              ? FOLLOWING * (float) cornerCost
              : corner(here, turn);
    }
    boolean crossed = false;
    for (Barriers.Hit hit : terrain.hits(node, heading)) {
      if (!crossed && to.letters().contains(heading < 2 ? hit.letter() : -hit.letter())) {
        crossed = true;
        reached += turns.allows(to, hit) ? 0 : OUT_OF_TURN;
      } else {
        reached += goal != null && goal.passable().test(hit.barrier()) ? PASSING : WRONG_SIDE;
      }
    }
    if (crossed) {
      exit(trail.add(next, here, stage, turn, length), reached);
    } else if (improves(next, reached) && reached <= cutOff()) {
      reach(next, reached, trail.add(next, here, stage, turn, length));
    }
  }

  /** A corner is dearer after a short leg: more so if it makes a hairpin than if it makes a jog. */
  private float corner(int here, int turn) {
    double shortfall = Math.max(0, 1 - trail.leg(here) / slack);
    return (float)
        (cornerCost
            * (1 + shortfall * (turn == trail.lastTurn(here) ? 3 * shortfall * shortfall : 1.5)));
  }

  /** It grows with the square of the distance, and further off in proportion to it. */
  private float straying(int node, Point from, Point to) {
    double square =
        Polylines.squaredDistance(grid.x[node], grid.y[node], from, to) / (slack * slack);
    return (float) (square < 4 ? square : 4 * Math.sqrt(square) - 4);
  }

  private boolean improves(int state, float reached) {
    return stamp[state] != search || reached < cost[state];
  }

  private void reach(int state, float reached, int trailEntry) {
    stamp[state] = search;
    cost[state] = reached;
    entry[state] = trailEntry;
    queue.add(state, reached);
  }

  private void exit(int trailEntry, float reached) {
    if (reached > cutOff()) {
      return;
    }
    if (exitCount == exits.length) {
      exits = Arrays.copyOf(exits, 2 * exitCount);
      exitCosts = Arrays.copyOf(exitCosts, 2 * exitCount);
    }
    exits[exitCount] = trailEntry;
    exitCosts[exitCount++] = reached - toGo(trail.state(trailEntry) >> 2);
    bestExit = Math.min(bestExit, reached);
  }
}
