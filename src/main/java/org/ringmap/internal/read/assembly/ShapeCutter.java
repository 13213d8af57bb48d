package org.ringmap.internal.read.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.stated.Journey;
import org.ringmap.internal.read.track.Polyline;

/** Cuts the shape of an itinerary at its calls. */
final class ShapeCutter {
  /** A call farther than this from the shape, in metres, shows that the shape is wrong there. */
  private static final double FARTHEST_CALL = 250;

  /** The segment of the shape for each call, and the sum of the calls' distances from them. */
  private record Fit(List<Coordinate> shape, List<Integer> segments, double error) {
    LineSegment segment(int call) {
      return new LineSegment(shape.get(segments.get(call)), shape.get(segments.get(call) + 1));
    }
  }

  private ShapeCutter() {}

  /**
   * The course of each hop: along its drawn track or its shape where that fits, and else straight.
   */
  static List<HopPath> cut(Itinerary itinerary, Plane plane) {
    if (!itinerary.paths().isEmpty()) {
      return itinerary.paths().stream().map(path -> new HopPath(path, true, 0)).toList();
    }
    List<Coordinate> calls = itinerary.platforms();
    Journey journey = itinerary.journey();
    // A shape that only joins the stops knows no more than they do.
    boolean useful = journey.shape().size() > 1.5 * journey.stops().size() + 1;
    Fit fit =
        useful ? fitEitherWay(journey.shape().stream().map(plane::project).toList(), calls) : null;
    List<HopPath> courses = new ArrayList<>();
    for (int i = 1; i < calls.size(); i++) {
      Coordinate from = calls.get(i - 1);
      Coordinate to = calls.get(i);
      double miss = fit == null ? 0 : fit.segment(i).distance(to);
      if (fit == null
          || fit.segment(i - 1).distance(from) > FARTHEST_CALL
          || miss > FARTHEST_CALL) {
        courses.add(HopPath.straight(from, to, miss));
        continue;
      }
      List<Coordinate> points = new ArrayList<>();
      points.add(fit.segment(i - 1).closestPoint(from));
      points.addAll(fit.shape().subList(fit.segments().get(i - 1) + 1, fit.segments().get(i) + 1));
      points.add(fit.segment(i).closestPoint(to));
      courses.add(new HopPath(new Polyline(points), true, miss));
    }
    return courses;
  }

  /** Some feeds give both directions of a route the same shape. */
  private static Fit fitEitherWay(List<Coordinate> shape, List<Coordinate> calls) {
    Fit forward = fit(shape, calls);
    if (forward.error() < calls.size() * FARTHEST_CALL / 5) {
      return forward;
    }
    List<Coordinate> reversed = new ArrayList<>(shape);
    Collections.reverse(reversed);
    Fit backward = fit(reversed, calls);
    return backward.error() < forward.error() ? backward : forward;
  }

  /** Finds the closest fit that keeps the calls in order, as a loop passes a place twice. */
  private static Fit fit(List<Coordinate> shape, List<Coordinate> calls) {
    int count = shape.size() - 1;
    Coordinate[] corners = shape.toArray(Coordinate[]::new);
    double[] error = new double[count];
    int[][] previous = new int[calls.size()][count];
    for (int call = 0; call < calls.size(); call++) {
      double least = Double.MAX_VALUE;
      int leastAt = 0;
      Coordinate at = calls.get(call);
      for (int segment = 0; segment < count; segment++) {
        if (error[segment] < least) {
          least = error[segment];
          leastAt = segment;
        }
        previous[call][segment] = leastAt;
        error[segment] = least + Plane.distance(at, corners[segment], corners[segment + 1]);
      }
    }
    int segment =
        IntStream.range(0, count)
            .boxed()
            .min(Comparator.comparingDouble(s -> error[s]))
            .orElseThrow();
    double total = error[segment];
    int[] segments = new int[calls.size()];
    for (int call = calls.size() - 1; call >= 0; call--) {
      segments[call] = segment;
      segment = previous[call][segment];
    }
    return new Fit(shape, Arrays.stream(segments).boxed().toList(), total);
  }
}
