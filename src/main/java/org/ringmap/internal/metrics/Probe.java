package org.ringmap.internal.metrics;

import org.ringmap.internal.drawing.Polar;
import org.ringmap.internal.shape.Leg;
import org.ringmap.internal.topology.Point;

/**
 * A station as it is drawn now, and how a step moves it.
 *
 * @param at where it is on the map
 * @param out the unit vector away from the centre
 * @param outward its movement along that
 * @param clockwise its movement across that
 */
record Probe(int vertex, Point at, Point out, Form outward, Form clockwise) {
  static Probe onJoint(double[] x, int vertex, Grid.End joint) {
    double radius = joint.radius(x);
    return at(
        vertex,
        new Polar(radius, joint.angle(x)),
        new Form(0).with(joint.ring(), 1),
        new Form(0).with(joint.spoke(), radius));
  }

  /** A point of a ring that keeps its angle. */
  static Probe onRing(double[] x, Grid.End end, double angle) {
    return at(-1, new Polar(end.radius(x), angle), new Form(0).with(end.ring(), 1), new Form(0));
  }

  /** A point of a leg, from 0 at its start to 1 at its end. */
  static Probe onLeg(Grid grid, double[] x, int leg, double share) {
    Grid.End start = grid.start(leg);
    Grid.End end = grid.end(leg);
    Polar position = grid.along(x, leg, share);
    return at(
        -1,
        position,
        new Form(0).with(start.ring(), 1 - share).with(end.ring(), share),
        new Form(0)
            .with(start.spoke(), (1 - share) * position.radius())
            .with(end.spoke(), share * position.radius()));
  }

  static Probe atCentre(int vertex) {
    return at(vertex, new Polar(0, 0), new Form(0), new Form(0));
  }

  static Probe onStretch(Grid grid, double[] x, Stretch stretch, int stop, Stretch.Spot spot) {
    Leg leg = grid.legs().get(spot.leg());
    Grid.End start = grid.start(spot.leg());
    Polar position = Stretch.position(grid, x, spot);
    Form outward = new Form(0).with(start.ring(), 1);
    Form clockwise = new Form(0).with(start.spoke(), position.radius());
    if (leg.isArc()) {
      clockwise.with(start.ring(), -leg.sense() * spot.along() / position.radius());
    }
    (leg.isArc() ? clockwise : outward).plus(stretch.slide(x, stop, spot), leg.sense());
    return at(stretch.stops().get(stop), position, outward, clockwise);
  }

  private static Probe at(int vertex, Polar position, Form outward, Form clockwise) {
    Point out = Angles.unit(position.angle());
    return new Probe(
        vertex,
        new Point(out.x() * position.radius(), out.y() * position.radius()),
        out,
        outward,
        clockwise);
  }

  /** Another point that moves with this one. */
  Probe carrying(Point other) {
    return new Probe(vertex, other, out, outward, clockwise);
  }

  /** Its movement in the direction of a vector, times that vector's length. */
  Form movement(double east, double north) {
    return new Form(0)
        .plus(outward, east * out.x() + north * out.y())
        .plus(clockwise, east * out.y() - north * out.x());
  }
}
