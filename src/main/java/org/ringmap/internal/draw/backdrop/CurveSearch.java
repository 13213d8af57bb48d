package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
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

  /** A walk, from its start. */
  record Walk(List<Step> steps, double cost, boolean arrived) {
    int state(int step) {
      return steps.get(step).state();
    }

    int stage(int step) {
      return steps.get(step).stage();
    }
  }

  /**
   * The last step of a walk.
   *
   * @param state that it has reached
   * @param stage the number of the waypoint that it was heading for
   * @param turn at the last corner: -1 or 1, or 0 before the first
   * @param leg the length since then
   */
  record Step(int state, @Nullable Step before, int stage, int turn, float leg) {
    Step then(int next, int aimedAt, int turning, float length) {
      return new Step(
          next, this, aimedAt, turning == 0 ? turn : turning, turning == 0 ? leg + length : length);
    }
  }

  /** An end of a search. */
  private record Exit(Step step, float cost) {}

  private record Exits(List<Exit> all, double total) {}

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

  /** For each state: its cost, the step to it, and the search in which those were set. */
  private final float[] cost;

  private final Step[] steps;
  private final int[] stamp;
  private int search;

  /** The ends of the current search, and the cost of the cheapest. */
  private List<Exit> exits = new ArrayList<>();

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
    steps = new Step[cost.length];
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
    resume(new Exits(List.of(), 0));
    if (start >= 0) {
      exit(first(start), 0);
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
      before.add(new Exits(exits, total));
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
    total += bestExit;
    Exits ends = new Exits(exits, total);
    for (Goal tried = goal; tried != null; tried = tried.otherwise()) {
      Waypoint end = course.get(course.size() - 1);
      search(course.size(), end.at(), Waypoint.near(end.at()), tried);
      if (!exits.isEmpty()) {
        return cheapest(total + bestExit, true);
      }
      resume(ends);
    }
    return cheapest(total, goal == null);
  }

  private static Step first(int state) {
    return new Step(state, null, 0, 0, Float.MAX_VALUE);
  }

  /** Goes back to the ends of an earlier search, and returns the cost up to that. */
  private double resume(Exits earlier) {
    aim = null;
    exits = new ArrayList<>();
    bestExit = Float.POSITIVE_INFINITY;
    earlier.all().forEach(end -> exit(end.step(), end.cost()));
    return earlier.total();
  }

  private void startNear(Point at) {
    float[] away = new float[grid.size()];
    float least = Float.POSITIVE_INFINITY;
    for (int node = 0; node < away.length; node++) {
      away[node] = grid.next[4 * node] < 0 ? Float.POSITIVE_INFINITY : 2 * straying(node, at, at);
      least = away[node] < least ? away[node] : least;
    }
    for (int node = 0; node < away.length; node++) {
      for (int heading = 0; heading < 4 && away[node] < least + beam / 2; heading++) {
        exit(first(4 * node + heading), away[node] + terrain.toll(node, heading));
      }
    }
  }

  /**
   * A search that is dear is likely in a tight place or a dead end, and keeps more of its walks.
   */
  private float cutOff() {
    return bestExit + beam + Math.min(bestExit, WRONG_SIDE / 4);
  }

  private Walk cheapest(double total, boolean arrived) {
    List<Step> walked = new ArrayList<>();
    for (Step step = Collections.min(exits, Comparator.comparingDouble(Exit::cost)).step();
        step != null;
        step = step.before()) {
      walked.add(step);
    }
    Collections.reverse(walked);
    return new Walk(walked, total, arrived);
  }

  private void search(int stage, Point from, Waypoint to, @Nullable Goal goal) {
    search++;
    slack = leastSlack + LOOSENING * terrain.remoteness(from.towards(to.at(), 0.5));
    queue.clear();
    aim = goal == null ? to.at() : null;
    float least = (float) exits.stream().mapToDouble(Exit::cost).min().orElse(0);
    for (Exit end : exits) {
      float reached = end.cost() - least + toGo(end.step().state() >> 2);
      if (improves(end.step().state(), reached)) {
        reach(end.step(), reached);
      }
    }
    exits = new ArrayList<>();
    bestExit = Float.POSITIVE_INFINITY;
    while (!queue.isEmpty() && queue.leastCost() <= (goal == null ? cutOff() : goal.patience())) {
      float reached = queue.leastCost();
      int state = queue.poll();
      if (reached > cost[state]) {
        continue;
      }
      Step here = steps[state];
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
    Step here = steps[state];
    int next = 4 * ahead + heading;
    float length = grid.length[4 * node + heading];
    boolean follows = terrain.isFollowed(ahead, heading);
    float toll = terrain.toll(ahead, heading);
    float plain = LENGTH + toll / (1 + toll / MOST_TOLL);
    if (goal == null || goal.drawn()) {
      plain += straying(ahead, from, to.at());
    }
    float reached = cost[state] + length * plain * (follows ? FOLLOWING : 1);
    float fee = terrain.fee(ahead);
    // To end on another river is not to cross it.
    reached += fee > 0 && goal != null && goal.states().test(next) ? 0 : fee;
    reached = Math.max(0, reached + toGo(ahead) - toGo(node));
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
      exit(here.then(next, stage, turn, length), reached);
    } else if (improves(next, reached) && reached <= cutOff()) {
      reach(here.then(next, stage, turn, length), reached);
    }
  }

  /** A corner is dearer after a short leg: more so if it makes a hairpin than if it makes a jog. */
  private float corner(Step here, int turn) {
    double shortfall = Math.max(0, 1 - here.leg() / slack);
    return (float)
        (cornerCost * (1 + shortfall * (turn == here.turn() ? 3 * shortfall * shortfall : 1.5)));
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

  private void reach(Step step, float reached) {
    stamp[step.state()] = search;
    cost[step.state()] = reached;
    steps[step.state()] = step;
    queue.add(step.state(), reached);
  }

  private void exit(Step step, float reached) {
    if (reached <= cutOff()) {
      exits.add(new Exit(step, reached - toGo(step.state() >> 2)));
      bestExit = Math.min(bestExit, reached);
    }
  }
}
