package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Polar;

/** Routes a whole river, from mouth to mouth. */
final class CurveRouter {
  /** How many waypoints are looked at to find a good state to start from. */
  private static final int RUN_UP = 5;

  /** The most that a curve pays to reach the edge of the sheet or other water. */
  private static final double PATIENCE = 0.4 * CurveSearch.WRONG_SIDE;

  private static final double WELL_WITHIN = 1.5;

  /**
   * A routed river, those of its ends that are not where they should be, and its links on a wrong
   * side.
   */
  record Routed(List<Polar> path, List<Point> stranded, Set<Integer> misplaced) {}

  final PolarGrid grid;
  private final MapInk ink;
  private final Barriers barriers;
  private final Terrain terrain;
  private final CurveSearch search;

  CurveRouter(PolarGrid grid, MapInk ink, Barriers barriers, Terrain terrain, CrossingTurns turns) {
    this.grid = grid;
    this.ink = ink;
    this.barriers = barriers;
    this.terrain = terrain;
    search = new CurveSearch(grid, terrain, turns, ink.boldness());
  }

  CurveSearch.Goal offSheetOr(IntPredicate states, IntPredicate passable) {
    return new CurveSearch.Goal(states.or(this::isOffSheet), passable, false, PATIENCE, null);
  }

  /**
   * A goal near the last waypoint, or else off the sheet. The edge is often the cheaper, so for an
   * end that is well within the sheet it is only the last resort.
   */
  CurveSearch.Goal at(IntPredicate states, Point end, IntPredicate passable) {
    CurveSearch.Goal either =
        new CurveSearch.Goal(states.or(this::isOffSheet), passable, true, PATIENCE, null);
    return ink.depth(end.x(), end.y()) < WELL_WITHIN * ink.boldness()
        ? either
        : new CurveSearch.Goal(states, passable, true, PATIENCE, either);
  }

  private boolean isOffSheet(int state) {
    return ink.depth(grid.x[state >> 2], grid.y[state >> 2]) < -1.2;
  }

  /**
   * Goes to the end from the first crossing, which leaves no doubt about the side of the track that
   * it is on, and then back to the start from a little way along.
   */
  Routed route(
      List<Waypoint> course,
      CurveSearch.Goal start,
      CurveSearch.Goal end,
      double clearance,
      List<Rivers.Axis> before) {
    terrain.begin(clearance, before);
    int first =
        IntStream.range(0, course.size())
            .filter(i -> course.get(i).hit() != null)
            .findFirst()
            .orElse(0);
    List<Waypoint> onward = new ArrayList<>(List.of(Waypoint.near(course.get(first).at())));
    onward.addAll(course.subList(first, course.size()));
    CurveSearch.Walk out = search.walk(onward, -1, end);
    int last = out.steps().size() - 1;
    int pivot = 0;
    // Both steps at the pivot are of one stage, so that neither crosses a link.
    while (pivot < last
        && (out.stage(pivot) <= RUN_UP
            || pivot + 2 > last
            || out.stage(pivot) != out.stage(pivot + 1))) {
      pivot++;
    }
    int passed =
        pivot == last ? course.size() : Math.min(course.size(), first + out.stage(pivot) - 1);
    List<Waypoint> back =
        new ArrayList<>(List.of(Waypoint.near(grid.point(out.state(pivot) >> 2))));
    for (int i = passed - 1; i >= 0; i--) {
      back.add(course.get(i).reversed());
    }
    int heading = (out.state(Math.min(last, pivot + 1)) + 2) & 3;

    CurveSearch.Walk home = search.walk(back, (out.state(pivot) & ~3) | heading, start);

    List<Integer> nodes = new ArrayList<>();
    for (int i = home.steps().size() - 1; i > 0; i--) {
      nodes.add(home.state(i) >> 2);
    }
    out.steps().stream().skip(pivot).forEach(step -> nodes.add(step.state() >> 2));
    int from = Math.min(nodes.size(), stepsAfter(back, home));
    int to = Math.max(from, nodes.size() - stepsAfter(onward, out));
    List<Point> points = nodes.stream().map(grid::point).toList();
    return new Routed(
        grid.corners(nodes),
        Stream.concat(
                home.arrived() ? Stream.of() : Stream.of(points.get(0)),
                out.arrived() ? Stream.of() : Stream.of(points.get(points.size() - 1)))
            .toList(),
        // On the ways on to its goals it may cross links of their own.
        out.cost() + home.cost() < CurveSearch.WRONG_SIDE
            ? Set.of()
            : barriers.misplaced(points.subList(from, to), course));
  }

  /**
   * A closed course. It is walked once to find a good state, and then from that round to itself.
   */
  Routed round(List<Waypoint> ring, double clearance, List<Rivers.Axis> before) {
    terrain.begin(clearance, before);
    CurveSearch.Walk trial = search.walk(ring, -1, null);
    int pivot = trial.steps().size() / 2;
    while (pivot > 0
        && pivot + 1 < trial.steps().size()
        && trial.stage(pivot) != trial.stage(pivot + 1)) {
      pivot--;
    }
    int start = trial.state(pivot);
    int next = Math.max(1, trial.stage(pivot));
    List<Waypoint> lap = new ArrayList<>(List.of(Waypoint.near(grid.point(start >> 2))));
    lap.addAll(ring.subList(next, ring.size()));
    lap.addAll(ring.subList(1, next));
    lap.add(lap.get(0));
    CurveSearch.Goal home =
        new CurveSearch.Goal(
            state -> state == start, link -> false, true, Double.POSITIVE_INFINITY, null);
    List<Integer> nodes =
        search.walk(lap, start, home).steps().stream().map(step -> step.state() >> 2).toList();
    return new Routed(
        grid.corners(nodes),
        List.of(),
        barriers.misplaced(nodes.stream().map(grid::point).toList(), ring));
  }

  private static int stepsAfter(List<Waypoint> course, CurveSearch.Walk walk) {
    return (int) walk.steps().stream().filter(step -> step.stage() == course.size()).count();
  }
}
