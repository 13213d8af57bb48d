package org.ringmap.internal.draw.markers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ringmap.internal.draw.lines.Call;
import org.ringmap.internal.draw.lines.Platform;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.model.geometry.Point;

/** Places for a dot of each line's colour in a marker so thick that it would look like a hole. */
public final class LineDots {
  /**
   * In pitches: a dot's radius, the step from one to the next, and what they keep from the edge.
   */
  private static final double RADIUS = 0.38;

  private static final double STEP = 0.95;
  private static final double OFF_EDGE = 0.42;

  /** Dots are as large as fit, by these factors. */
  private static final double[] SCALES = {1.45, 1.25, 1.1, 1, 0.85, 0.7, 0.6};

  /** A shape is thick from this radius, in pitches. */
  private static final double THICK = 1.15;

  private LineDots() {}

  /**
   * A disc for each group of lines, on the side where those lines are; none if the marker is thin,
   * or they do not fit.
   */
  public static List<Box> in(Marker marker, List<List<String>> groups, double pitch) {
    Box shape = Collections.max(marker.shapes(), Comparator.comparingDouble(Capsules::area));
    if (marker.calls().isEmpty() || groups.size() < 3 || shape.radius() < THICK * pitch) {
      return List.of();
    }
    List<Box> dots = new ArrayList<>(discs(shape, groups.size(), pitch));
    List<Point> homes = groups.stream().map(lines -> home(marker, lines)).toList();
    for (int round = 0; round < dots.size(); round++) {
      for (int i = 0; i < dots.size(); i++) {
        for (int j = 0; j < i; j++) {
          Point between = dots.get(i).centre().minus(dots.get(j).centre());
          if (between.dot(homes.get(i).minus(homes.get(j))) < 0) {
            Collections.swap(dots, i, j);
          }
        }
      }
    }
    return dots;
  }

  /** Where some lines lie in a marker; at a hub, the direction in which the first leaves. */
  private static Point home(Marker marker, List<String> lines) {
    List<Call> calls = marker.calls().stream().filter(call -> lines.contains(call.line())).toList();
    return marker.track() == Platform.Kind.HUB
        ? calls.get(0).direction().times(-1)
        : calls.stream().map(Call::at).reduce(Point.ORIGIN, Point::plus).times(1.0 / calls.size());
  }

  private static List<Box> discs(Box shape, int count, double pitch) {
    for (double scale : SCALES) {
      double step = scale * STEP * pitch;
      double radius = scale * RADIUS * pitch;
      List<List<Point>> patterns = new ArrayList<>();
      if (shape.halfLength() == 0) {
        patterns.add(circle(shape, count, step));
      }
      for (int rows = 1; rows * rows <= count + 1; rows++) {
        patterns.add(rows(shape, count, rows, step));
      }
      for (List<Point> centres : patterns) {
        if (centres.stream().allMatch(at -> shape.distance(at) < -radius - OFF_EDGE * pitch)) {
          return centres.stream().map(at -> Box.disc(at, radius)).toList();
        }
      }
    }
    return List.of();
  }

  private static List<Point> circle(Box shape, int count, double step) {
    double radius = Math.max(step / 2 / StrictMath.sin(Math.PI / count), 0.4 * shape.radius());
    return IntStream.range(0, count)
        .mapToObj(
            i -> shape.centre().plus(Point.heading(2 * Math.PI * i / count - Math.PI / 2), radius))
        .toList();
  }

  /** Centred rows along the shape. */
  private static List<Point> rows(Box shape, int count, int rows, double step) {
    Point along = shape.axis().x() < 0 ? shape.axis().times(-1) : shape.axis();
    List<Point> centres = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      int length = (count + rows - 1 - row) / rows;
      Point middle = shape.centre().plus(along.right(), step * (row - (rows - 1) / 2.0));
      for (int i = 0; i < length; i++) {
        centres.add(middle.plus(along, step * (i - (length - 1) / 2.0)));
      }
    }
    return centres;
  }
}
