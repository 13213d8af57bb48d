package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.backdrop.River;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.PlannedRiver;
import org.ringmap.internal.model.layout.Polar;

/** Routes each river after the water that it flows into, or keeps it as the last map had it. */
final class Rivers {
  /** What a river would like to keep from stations and track, beyond its banks. */
  private static final double CLEARANCE = 0.2;

  /** How far a river runs on into open water, whose corners are yet to be rounded. */
  private static final double MOUTH_DEPTH = 0.3;

  /** A path this near to a waypoint, in units on a usual sheet, goes by it. */
  private static final double ON_COURSE = 7;

  /** A link with less room than this for each river gets rings or spokes of the grid for them. */
  private static final double TIGHT_LINK = 1.4;

  /**
   * A river's axis.
   *
   * @param river its place among the rivers on the ground
   * @param stranded those of its ends that reach neither other water nor the sheet's edge
   * @param misplaced the links that it has on a wrong side, by number
   */
  record Axis(
      int river,
      List<Polar> path,
      double halfWidth,
      List<Point> stranded,
      List<Integer> misplaced) {}

  /** A part of a river that shows on the sheet. */
  private record Reach(
      int river, List<Waypoint> course, River.Mouth start, River.Mouth end, double halfWidth) {}

  private final MapInk ink;
  private final Barriers barriers;
  private final PolarArea open;
  private final List<List<Polar>> earlier;

  /** The last map's rivers, and the paths that a fresh layout has left free. */
  private final List<List<Polar>> followed;

  private final List<River> rivers;
  private final RoughCourses rough;
  private final Confluences confluences;
  private final List<List<Waypoint>> courses = new ArrayList<>();
  private final Leeway leeway;
  private final List<Axis> axes = new ArrayList<>();
  private final LegIndex drawn;
  private @Nullable CurveRouter router;

  Rivers(
      List<River> rivers,
      MapInk ink,
      Barriers barriers,
      GroundWarp warp,
      PolarArea open,
      List<List<Polar>> earlier,
      List<PlannedRiver> planned) {
    this.rivers = rivers;
    this.ink = ink;
    this.barriers = barriers;
    this.open = open;
    this.earlier = earlier;
    followed = Stream.concat(earlier.stream(), planned.stream().map(PlannedRiver::path)).toList();
    rough = new RoughCourses(barriers, ink);
    confluences = new Confluences(barriers);
    for (River river : rivers) {
      List<Waypoint> warped = rough.fromGround(river.course(), warp);
      List<Waypoint> course = warped;
      for (PlannedRiver reach : planned) {
        course = rough.along(reach.path(), course, end -> isOnAnother(end, reach, planned));
      }
      // A planned river has room for all its bridges.
      course = course.equals(warped) ? confluences.shortened(river, course) : course;
      confluences.noteBridges(course);
      boolean closed = river.course().get(0).equals(river.course().get(river.course().size() - 1));
      courses.add(
          closed ? Stream.concat(course.stream(), Stream.of(course.get(0))).toList() : course);
    }
    leeway = new Leeway(ink.stations(), barriers.tracks());
    drawn = new LegIndex(ink.sheet());
  }

  /** Rivers are planned after those that they flow into. */
  private static boolean isOnAnother(Point at, PlannedRiver own, List<PlannedRiver> planned) {
    return planned.subList(0, planned.indexOf(own)).stream()
        .anyMatch(
            other ->
                Polylines.distance(at, PolarPaths.sampled(PolarPaths.legs(other.path())))
                    < other.width() / 2);
  }

  /** The width is a multiple of the usual one. */
  List<Axis> route(double width) {
    List<List<Polar>> unused = new ArrayList<>(earlier);
    for (int i = 0; i < rivers.size(); i++) {
      River river = rivers.get(i);
      List<Waypoint> whole = courses.get(i);
      for (int[] run : rough.shownRuns(whole)) {
        Reach reach =
            new Reach(
                i,
                whole.subList(run[0], run[1] + 1),
                run[0] == 0 ? river.start() : River.Mouth.NOTHING,
                run[1] == whole.size() - 1 ? river.end() : River.Mouth.NOTHING,
                width * river.width() / 2);
        Axis axis =
            unused.stream()
                .filter(path -> stillFits(path, reach))
                .findFirst()
                .map(path -> new Axis(reach.river(), path, reach.halfWidth(), List.of(), List.of()))
                .orElseGet(() -> search(reach));
        unused.remove(axis.path());
        if (axis.path().size() > 1) {
          axes.add(axis);
          drawn.add(axis.path(), 0, i);
        }
      }
    }
    return axes;
  }

  /**
   * Whether a path goes where a reach does, between the same stations, with room, and from water to
   * water.
   */
  private boolean stillFits(List<Polar> path, Reach reach) {
    List<Point> line = PolarPaths.sampled(PolarPaths.legs(path));
    double least = RiverBand.NARROWEST * reach.halfWidth();
    return Stream.of(line.get(0), line.get(line.size() - 1))
            .allMatch(
                end ->
                    PolarPaths.isClosed(path)
                        || !ink.sheet().grown(least).contains(end)
                        || open.contains(PolarPaths.polar(end))
                        || Arrays.stream(drawn.gaps(end, 1)).anyMatch(gap -> gap < least))
        // The layout may have planned it far from where the ground would put it.
        && rough.along(path, reach.course(), end -> false).stream()
            .allMatch(
                each ->
                    !ink.sheet().contains(each.at())
                        || Polylines.distance(each.at(), line) < ON_COURSE * ink.boldness())
        && awayFromEnds(barriers.misplaced(line, reach.course()), reach).isEmpty()
        && IntStream.range(1, line.size())
            .allMatch(
                i ->
                    leeway.at(line.get(i), line.get(i).minus(line.get(i - 1)).unit(), least)
                        >= least);
  }

  /** A link that passes close by a mouth may lie over the river or over the water beyond it. */
  private List<Integer> awayFromEnds(Set<Integer> links, Reach reach) {
    return links.stream().filter(nearStart(reach).or(nearEnd(reach)).negate()::test).toList();
  }

  private IntPredicate nearStart(Reach reach) {
    List<Point> ground = rivers.get(reach.river()).course();
    return confluences.near(ground, ground.get(0));
  }

  private IntPredicate nearEnd(Reach reach) {
    List<Point> ground = rivers.get(reach.river()).course();
    return confluences.near(ground, ground.get(ground.size() - 1));
  }

  private Axis search(Reach reach) {
    if (router == null) {
      CrossingTurns turns = new CrossingTurns();
      courses.forEach(turns::book);
      PolarGrid grid = grid();
      router =
          new CurveRouter(
              grid, ink, barriers, new Terrain(grid, ink, barriers, open, followed), turns);
    }
    List<Waypoint> whole = courses.get(reach.river());
    Point source = whole.get(0).at();
    Point mouth = whole.get(whole.size() - 1).at();
    double clearance = reach.halfWidth() + CLEARANCE;
    CurveRouter.Routed routed =
        source.equals(mouth) && reach.course().size() == whole.size()
            ? router.round(whole, clearance, axes)
            : router.route(
                reach.course(),
                goal(router, reach.start(), source, mouth, nearStart(reach)),
                goal(router, reach.end(), mouth, source, nearEnd(reach)),
                clearance,
                axes);
    return new Axis(
        reach.river(),
        routed.path(),
        reach.halfWidth(),
        routed.stranded(),
        awayFromEnds(routed.misplaced(), reach));
  }

  /**
   * With the rings and spokes of the paths to follow, and those that pass squarely through tight
   * places.
   */
  private PolarGrid grid() {
    List<Polar> through = new ArrayList<>(followed.stream().flatMap(List::stream).toList());
    Map<Integer, Integer> crossings = new TreeMap<>();
    for (Waypoint waypoint : courses.stream().flatMap(List::stream).toList()) {
      Barriers.Hit hit = waypoint.hit();
      if (hit != null) {
        crossings.merge(hit.barrier(), 1, Integer::sum);
      }
    }
    crossings.forEach(
        (number, count) -> {
          List<Point> free = barriers.get(number).freePoints(leeway.stations());
          for (int i = 0;
              i < count && free.size() > 1 && Polylines.length(free) < TIGHT_LINK * count;
              i++) {
            through.add(PolarPaths.polar(free.get((int) ((free.size() - 1) * (i + 0.5) / count))));
          }
        });
    return new PolarGrid(ink, through);
  }

  /** An end may join a river, but not back where its other end leaves that one. */
  private CurveSearch.Goal goal(
      CurveRouter router, River.Mouth mouth, Point end, Point otherEnd, IntPredicate passable) {
    PolarGrid grid = router.grid;
    IntPredicate inWater =
        state -> {
          Point at = grid.point(state >> 2);
          return at.distance(end) <= at.distance(otherEnd)
              && (meetsRiver(at, state & 1) || isAfloat(grid.polar(state >> 2)));
        };
    return mouth == River.Mouth.NOTHING
        ? router.offSheetOr(inWater, passable)
        : router.at(inWater, end, passable);
  }

  private boolean isAfloat(Polar at) {
    double across = MOUTH_DEPTH / at.radius();
    return open.contains(at)
        && Stream.of(-1, 1)
            .allMatch(
                side ->
                    open.contains(
                            new Polar(Math.max(0, at.radius() + side * MOUTH_DEPTH), at.angle()))
                        && open.contains(new Polar(at.radius(), at.angle() + side * across)));
  }

  /** Squarely, and not at a corner. The axis is 0 along a ring, and 1 along a spoke. */
  private boolean meetsRiver(Point at, int axis) {
    double[] gaps = drawn.gaps(at, 0.3);
    return gaps[1 - axis] < 0.006 && gaps[axis] >= 0.3;
  }
}
