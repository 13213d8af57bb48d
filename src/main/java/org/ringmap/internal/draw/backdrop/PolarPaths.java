package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.scene.Segment;

/**
 * Paths of arcs and spokes as points of the map, where the centre is the origin and y points down.
 */
final class PolarPaths {
  static final double TURN = 2 * Math.PI;

  /** How far a sampled arc may fall short of the true one. */
  private static final double SAG = 0.003;

  private PolarPaths() {}

  static Point point(Polar at) {
    return new Point(at.x(), -at.y());
  }

  static Polar polar(Point at) {
    return Polar.of(at.x(), -at.y());
  }

  static boolean isSpoke(Polar from, Polar to) {
    return from.radius() != to.radius();
  }

  static boolean isClosed(List<Polar> path) {
    return point(path.get(0)).distance(point(path.get(path.size() - 1))) < 1e-6;
  }

  /** A share of the way along a leg. */
  static Polar between(Polar from, Polar to, double share) {
    return new Polar(
        from.radius() + share * (to.radius() - from.radius()),
        from.angle() + share * (to.angle() - from.angle()));
  }

  static Segment leg(Polar from, Polar to) {
    return isSpoke(from, to) ? new Segment.Straight(point(from), point(to)) : arc(from, to);
  }

  static Segment arc(Polar from, Polar to) {
    return new Segment.Arc(
        Point.ORIGIN, from.radius(), from.angle() - Math.PI / 2, to.angle() - from.angle());
  }

  /** From its start to its end, in pieces no longer than one unit. */
  static List<Point> sampled(Segment segment) {
    double longest =
        segment instanceof Segment.Arc arc ? Math.min(1, Math.sqrt(8 * SAG * arc.radius())) : 1;
    int steps = Math.max(1, (int) Math.ceil(segment.length() / longest));
    return IntStream.rangeClosed(0, steps)
        .mapToObj(step -> segment.at((double) step / steps))
        .toList();
  }

  static List<Point> sampled(List<Segment> segments) {
    List<Point> points = new ArrayList<>(List.of(segments.get(0).start()));
    segments.forEach(segment -> sampled(segment).stream().skip(1).forEach(points::add));
    return points;
  }

  /** One round each piece of a line. */
  static List<Box> boxes(List<Point> line, double radius) {
    return IntStream.range(1, line.size())
        .mapToObj(i -> Box.capsule(line.get(i - 1), line.get(i), radius))
        .toList();
  }

  static List<Segment> legs(List<Polar> path) {
    return IntStream.range(1, path.size())
        .mapToObj(i -> leg(path.get(i - 1), path.get(i)))
        .toList();
  }

  /** The same angle between minus and plus half a turn. */
  static double wrapped(double angle) {
    return angle - TURN * Math.rint(angle / TURN);
  }

  /** The same angle between nought and a turn. */
  static double reduced(double angle) {
    return angle - TURN * Math.floor(angle / TURN);
  }
}
