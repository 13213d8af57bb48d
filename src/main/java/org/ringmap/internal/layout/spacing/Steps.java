package org.ringmap.internal.layout.spacing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.layout.planarize.Span;

/**
 * The steps from each station to the next, which may run through junctions and crossings, and the
 * distances that are asked for between stations.
 */
final class Steps {
  /** Beyond this length, in median steps, a step looks empty. */
  private static final double LONG = 3;

  /** The weight on the square of the excess. */
  private static final double EMPTY = 0.2;

  /** The weight on the square of the miss of a distance, and the miss that pulls hardest. */
  private static final double DISTANCE = 4;

  private static final double HOPELESS = 1;

  /** The most spans that are followed from one station to the next. */
  private static final int MOST_SPANS = 8;

  /** Each is given by the points along it. */
  private final List<int[]> steps = new ArrayList<>();

  Steps(Variables grid) {
    PlaneGraph graph = grid.graph();
    int[] path = new int[MOST_SPANS + 1];
    for (int vertex = 0; vertex < graph.vertices().size(); vertex++) {
      if (graph.vertices().get(vertex).isStation()) {
        path[0] = grid.point(vertex);
        for (int dart : graph.darts(vertex)) {
          if (graph.span(dart).kind() == Span.Kind.TRACK) {
            followTrack(grid, dart, path, 1);
          }
        }
      }
    }
  }

  /** Each step is found from both ends, and kept from one. */
  private void followTrack(Variables grid, int dart, int[] path, int length) {
    PlaneGraph graph = grid.graph();
    int vertex = graph.head(dart);
    path[length] = grid.point(vertex);
    if (!graph.vertices().get(vertex).isStation()) {
      for (int next : graph.darts(vertex)) {
        if (length < MOST_SPANS && goesOn(graph, dart, next)) {
          followTrack(grid, next, path, length + 1);
        }
      }
    } else if (path[0] < path[length]) {
      steps.add(Arrays.copyOf(path, length + 1));
    }
  }

  private static boolean goesOn(PlaneGraph graph, int dart, int next) {
    int vertex = graph.head(dart);
    int back = dart ^ 1;
    if (!graph.vertices().get(vertex).hasNode()) {
      return next != back && graph.span(next).link() == graph.span(dart).link();
    }
    for (PlaneGraph.Turn turn : graph.turns(vertex)) {
      if ((turn.dartA() == next && turn.dartB() == back)
          || (turn.dartB() == next && turn.dartA() == back)) {
        return true;
      }
    }
    return false;
  }

  /** In layout units. */
  double median(Placement at) {
    double[] lengths = new double[steps.size()];
    Arrays.setAll(lengths, i -> length(null, 0, at, steps.get(i)));
    Arrays.sort(lengths);
    return lengths.length == 0 ? 1 : Math.max(1, lengths[lengths.length / 2]);
  }

  /** Adds the terms, and by point what the long steps cost. */
  void addTo(
      ConvexModel model,
      Placement at,
      Scope scope,
      List<Aims.Distance> distances,
      double[] blemishes) {
    double longest = LONG * at.medianStep;
    for (int[] step : steps) {
      if (moves(step, scope) && length(null, 0, at, step) > longest - 1) {
        double before = model.energy();
        model.bound(longest - length(model, -1, at, step), EMPTY);
        for (int point : step) {
          blemishes[point] += model.energy() - before;
        }
      }
    }
    for (Aims.Distance wanted : distances) {
      int a = at.grid.point(wanted.node());
      int b = at.grid.point(wanted.other());
      double dx = at.px[b] - at.px[a];
      double dy = at.py[b] - at.py[a];
      double apart = Math.sqrt(dx * dx + dy * dy) + 1e-9;
      boolean near = apart - wanted.least() < wanted.most() - apart;
      if (scope.points[a] || scope.points[b]) {
        double unit = (near ? 1 : -1) / apart;
        at.addMovement(model, b, unit * dx, unit * dy);
        at.addMovement(model, a, -unit * dx, -unit * dy);
        model.bound(near ? apart - wanted.least() : wanted.most() - apart, DISTANCE, HOPELESS);
      }
    }
  }

  private static boolean moves(int[] points, Scope scope) {
    for (int point : points) {
      if (scope.points[point]) {
        return true;
      }
    }
    return false;
  }

  /**
   * The length along some points, as if each span had one arc and one spoke. Given a model, its
   * slopes go into the open term, times a factor.
   */
  private static double length(
      @Nullable ConvexModel model, double factor, Placement at, int[] points) {
    double length = 0;
    for (int i = 1; i < points.length; i++) {
      int a = points[i - 1];
      int b = points[i];
      double rise = at.radius[b] - at.radius[a];
      double turns = (at.angle[b] - at.angle[a]) / Variables.TURN;
      double sweep =
          at.radius[a] == 0 || at.radius[b] == 0
              ? 0
              : Variables.TURN * (turns - (long) (turns + (turns < 0 ? -0.5 : 0.5)));
      double radius = (at.radius[a] + at.radius[b]) / 2;
      length += Math.abs(rise) + radius * Math.abs(sweep);
      if (model != null) {
        model.slope(at.ring[a], factor * (Math.abs(sweep) / 2 - Math.signum(rise)));
        model.slope(at.ring[b], factor * (Math.abs(sweep) / 2 + Math.signum(rise)));
        model.slope(at.spoke[a], -factor * Math.signum(sweep) * radius);
        model.slope(at.spoke[b], factor * Math.signum(sweep) * radius);
      }
    }
    return length;
  }
}
