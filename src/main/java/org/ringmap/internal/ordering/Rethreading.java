package org.ringmap.internal.ordering;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The local search. Its one move draws a line out of all its bundles and threads it back along the
 * cheapest course between the others.
 */
final class Rethreading {
  /** A line's bundles, and for each junction on it those of them that end there. */
  private record Course(
      int line, List<Stretch> stretches, List<Junction> junctions, List<BitSet> scopes) {}

  private final Tangle tangle;
  private final List<Course> courses = new ArrayList<>();

  /** The lines that may have a better course since they were last threaded. */
  private final BitSet unsettled = new BitSet();

  Rethreading(Tangle tangle, int lineCount) {
    this.tangle = tangle;
    for (int line = 0; line < lineCount; line++) {
      courses.add(course(line));
    }
  }

  /** Threads line after line until none gains by it. */
  void descend() {
    unsettled.set(0, courses.size());
    while (!unsettled.isEmpty()) {
      for (int line = unsettled.nextSetBit(0); line >= 0; line = unsettled.nextSetBit(line + 1)) {
        thread(courses.get(line));
      }
    }
  }

  /** Moves a line only if that is strictly cheaper. */
  private void thread(Course course) {
    int line = course.line();
    List<Stretch> stretches = course.stretches();
    int[] sizes = new int[stretches.size()];
    int[] present = new int[sizes.length];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = stretches.get(i).size();
      present[i] = stretches.get(i).rank(line);
    }
    Elimination problem = new Elimination(sizes, present);
    for (int i = 0; i < sizes.length; i++) {
      Stretch stretch = stretches.get(i);
      int variable = i;
      BitSet scope = new BitSet();
      scope.set(variable);
      problem.add(
          scope,
          positions -> {
            stretch.move(line, positions[variable]);
            return stretch.cost(line);
          });
    }
    for (int i = 0; i < course.junctions().size(); i++) {
      Junction junction = course.junctions().get(i);
      BitSet scope = course.scopes().get(i);
      problem.add(
          scope,
          positions -> {
            for (int v = scope.nextSetBit(0); v >= 0; v = scope.nextSetBit(v + 1)) {
              stretches.get(v).move(line, positions[v]);
            }
            return junction.cost(line);
          });
    }
    int[] best = problem.solve();
    for (int i = 0; i < best.length; i++) {
      stretches.get(i).move(line, best[i]);
      if (best[i] != present[i]) {
        for (int other : stretches.get(i).order()) {
          unsettled.set(other);
        }
      }
    }
    unsettled.clear(line);
  }

  private Course course(int line) {
    Course course = new Course(line, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Stretch stretch : tangle.stretches()) {
      if (stretch.has(line)) {
        course.stretches().add(stretch);
      }
    }
    for (Junction junction : tangle.junctions()) {
      BitSet scope = new BitSet();
      for (Stretch stretch : junction.bundles()) {
        if (stretch.has(line)) {
          scope.set(course.stretches().indexOf(stretch));
        }
      }
      if (!scope.isEmpty()) {
        course.junctions().add(junction);
        course.scopes().add(scope);
      }
    }
    return course;
  }
}
