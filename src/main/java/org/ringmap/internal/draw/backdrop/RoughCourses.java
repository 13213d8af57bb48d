package org.ringmap.internal.draw.backdrop;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Polar;

/** Turns a river's course into waypoints on the map, with the links that it crosses. */
final class RoughCourses {
  /**
   * A line that crosses a link and comes back without going further than this does not cross it.
   */
  private static final double GRAZE = 1.3;

  /** A course is drawn where it comes this far onto the sheet, or this near to the stations. */
  private static final double LEAST_DEPTH = 1.5;

  private static final double BY_STATIONS = 2.5;

  /** In waypoints. */
  private static final int LONGEST_LOOP = 12;

  private static final double TOLERANCE = 0.45;
  private static final double LONGEST_STEP = 3.4;

  /** How many links ahead a curve may look where links cross one another. */
  private static final int MOST_SWAPPED = 3;

  private final Barriers barriers;
  private final MapInk ink;

  RoughCourses(Barriers barriers, MapInk ink) {
    this.barriers = barriers;
    this.ink = ink;
  }

  List<Waypoint> fromGround(List<Point> line, GroundWarp warp) {
    return withSwaps(
        withoutLoops(
            thinned(
                withoutGrazes(
                    waypoints(
                        line, warp::toMap, barriers::onGround, share -> 0.25 + 0.5 * share)))));
  }

  /**
   * The same course, but along a planned path from where that crosses its first link to where it
   * crosses its last.
   *
   * @param isMouth whether the course ends with an end of that path
   */
  List<Waypoint> along(List<Polar> planned, List<Waypoint> course, Predicate<Point> isMouth) {
    List<Point> line = PolarPaths.sampled(PolarPaths.legs(planned));
    List<Waypoint> own = thinned(waypoints(line, at -> at, barriers::asDrawn, share -> share));
    int[] ownHits = hits(own);
    int[] hits = hits(course);
    List<Integer> letters = parted(own);
    for (int first = 0; first < hits.length && !letters.isEmpty(); first++) {
      for (int last = hits.length - 1; last >= first; last--) {
        if (parted(course.subList(hits[first], hits[last] + 1)).equals(letters)) {
          List<Waypoint> joined = new ArrayList<>(own);
          Waypoint start = own.get(0);
          Waypoint end = own.get(own.size() - 1);
          if (!isMouth.test(start.at())) {
            int before = beyond(course, hits[first], -1, own.get(ownHits[0]), start);
            joined.addAll(0, course.subList(0, before + 1));
          }
          if (!isMouth.test(end.at())) {
            int after = beyond(course, hits[last], 1, own.get(ownHits[ownHits.length - 1]), end);
            joined.addAll(course.subList(after, course.size()));
          }
          return joined;
        }
      }
    }
    return course;
  }

  /**
   * From a crossing on, the first waypoint that the end of a planned path has not passed already.
   */
  private static int beyond(
      List<Waypoint> course, int from, int step, Waypoint crossing, Waypoint end) {
    int index = from + step;
    while (index >= 0
        && index < course.size()
        && course.get(index).hit() == null
        && course.get(index).at().distance(crossing.at())
            < course.get(index).at().distance(end.at()) + end.at().distance(crossing.at()) / 2) {
      index += step;
    }
    return index;
  }

  private static int[] hits(List<Waypoint> course) {
    return IntStream.range(0, course.size()).filter(i -> course.get(i).hit() != null).toArray();
  }

  /** The links that a course parts, by number. */
  private List<Integer> parted(List<Waypoint> course) {
    return List.copyOf(barriers.misplaced(List.of(), course));
  }

  private List<Waypoint> waypoints(
      List<Point> line,
      UnaryOperator<Point> toMap,
      BiFunction<Point, Point, List<Barriers.Hit>> crossings,
      DoubleUnaryOperator share) {
    List<Waypoint> all = new ArrayList<>(List.of(Waypoint.near(toMap.apply(line.get(0)))));
    for (int i = 1; i < line.size(); i++) {
      for (Barriers.Hit hit : crossings.apply(line.get(i - 1), line.get(i))) {
        all.add(
            new Waypoint(
                barriers.get(hit.barrier()).at(share.applyAsDouble(hit.share())),
                hit,
                List.of(hit.letter())));
      }
      all.add(Waypoint.near(toMap.apply(line.get(i))));
    }
    return all;
  }

  private List<Waypoint> withoutGrazes(List<Waypoint> course) {
    List<Waypoint> kept = new ArrayList<>();
    Deque<Integer> crossings = new ArrayDeque<>();
    for (Waypoint next : course) {
      Barriers.Hit hit = next.hit();
      if (hit != null
          && !crossings.isEmpty()
          && kept.get(crossings.peek()).letters().contains(-hit.letter())) {
        List<Waypoint> beyond = kept.subList(crossings.peek(), kept.size());
        List<Point> track = barriers.get(hit.barrier()).drawn();
        if (beyond.stream().allMatch(each -> Polylines.distance(each.at(), track) < GRAZE)) {
          beyond.clear();
          crossings.pop();
          continue;
        }
      }
      if (hit != null) {
        crossings.push(kept.size());
      }
      kept.add(next);
    }
    return kept;
  }

  /** As few waypoints between the crossings as show the line's shape. */
  private List<Waypoint> thinned(List<Waypoint> course) {
    List<Waypoint> kept = new ArrayList<>(List.of(course.get(0)));
    int first = 0;
    for (int i = 1; i < course.size(); i++) {
      if (course.get(i).hit() != null || i == course.size() - 1) {
        List<Point> run =
            Polylines.simplified(
                course.subList(first, i + 1).stream().map(Waypoint::at).toList(),
                TOLERANCE * ink.boldness());
        run = Polylines.divided(run, LONGEST_STEP * ink.boldness());
        for (int j = 1; j < run.size() - 1; j++) {
          // Far off the sheet only the way round it matters.
          Point last = kept.get(kept.size() - 1).at();
          if (!isFarOff(last)
              || !isFarOff(run.get(j))
              || !isFarOff(run.get(j + 1))
              || last.unit().dot(run.get(j + 1).unit()) < 0.9) {
            kept.add(Waypoint.near(run.get(j)));
          }
        }
        kept.add(course.get(i));
        first = i;
      }
    }
    return kept;
  }

  /** The warp folds where the layout is far from the ground, and a course then crosses itself. */
  private static List<Waypoint> withoutLoops(List<Waypoint> course) {
    List<Waypoint> kept = new ArrayList<>();
    for (Waypoint next : course) {
      Point last = kept.isEmpty() ? next.at() : kept.get(kept.size() - 1).at();
      for (int i = kept.size() - 1;
          i > Math.max(1, kept.size() - LONGEST_LOOP) && kept.get(i).hit() == null;
          i--) {
        if (i < kept.size() - 1
            && Polylines.crossing(kept.get(i - 1).at(), kept.get(i).at(), last, next.at()) >= 0) {
          kept.subList(i, kept.size()).clear();
          break;
        }
      }
      kept.add(next);
    }
    return kept;
  }

  /** Where links cross one another, the side of that crossing is no matter of truth. */
  private List<Waypoint> withSwaps(List<Waypoint> course) {
    int[] places = hits(course);
    int[] letters = Arrays.stream(places).map(i -> course.get(i).letters().get(0)).toArray();
    List<Waypoint> result = new ArrayList<>(course);
    for (int first = 0; first < places.length; ) {
      int last = first;
      for (int i = first; i <= last; i++) {
        for (int j = last + 1; j <= Math.min(places.length - 1, i + MOST_SWAPPED); j++) {
          if (Math.abs(letters[i]) != Math.abs(letters[j])
              && barriers.cross(Math.abs(letters[i]) - 1, Math.abs(letters[j]) - 1)) {
            last = j;
          }
        }
      }
      List<Integer> group = Arrays.stream(letters, first, last + 1).boxed().toList();
      if (group.stream().map(Math::abs).distinct().count() == group.size()) {
        for (int i = first; i <= last; i++) {
          Waypoint own = course.get(places[i]);
          result.set(places[i], new Waypoint(own.at(), own.hit(), group));
        }
      }
      first = last + 1;
    }
    return result;
  }

  private boolean shows(Waypoint waypoint) {
    double depth = ink.depth(waypoint.at().x(), waypoint.at().y());
    return waypoint.hit() != null
        || depth > LEAST_DEPTH * ink.boldness()
        || (depth > 0
            && barriers.all().stream()
                .anyMatch(link -> link.drawn().get(0).distance(waypoint.at()) < BY_STATIONS));
  }

  /** Without ends that only skirt the edge of the sheet, where they would leave slivers. */
  private int[] trimmed(List<Waypoint> course, int first, int last) {
    int[] run = {first, last};
    for (int end = 0; end < 2; end++) {
      for (int i = run[end]; i >= first && i <= last && !shows(course.get(i)); i += 1 - 2 * end) {
        run[end] = ink.sheet().contains(course.get(i).at()) ? run[end] : i;
      }
    }
    return run;
  }

  private boolean isFarOff(Point at) {
    return ink.depth(at.x(), at.y()) < -1.5;
  }

  /**
   * The first and last index of each run of a course that shows, with a point off the sheet at each
   * end.
   */
  List<int[]> shownRuns(List<Waypoint> course) {
    List<int[]> runs = new ArrayList<>();
    int first = 0;
    boolean shows = false;
    for (int i = 0; i < course.size(); i++) {
      Point at = course.get(i).at();
      shows |= shows(course.get(i));
      if (isFarOff(at) || i == course.size() - 1) {
        if (shows && i > first) {
          runs.add(trimmed(course, first, i));
        }
        first = i;
        shows = false;
      }
    }
    return runs;
  }
}
