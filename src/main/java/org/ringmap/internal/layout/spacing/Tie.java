package org.ringmap.internal.layout.spacing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.ringmap.internal.layout.shape.Skeleton;
import org.ringmap.internal.model.layout.Polar;

/**
 * Asks that a variable, less another if there is one, has a value.
 *
 * @param other a variable, or {@link #NONE}
 * @param scale the length on the map of one unit of the variables
 */
record Tie(int variable, int other, double value, double scale) {
  static final int NONE = -1;

  /** Under this miss, in layout units, friction acts as a spring, so that its cost is smooth. */
  private static final double STICKING = 0.02;

  /** How far it is from holding, as a length. */
  double miss(double[] x) {
    return scale * (x[variable] - (other == NONE ? 0 : x[other]) - value);
  }

  void addTo(ConvexModel model, double[] x, double weight) {
    open(model);
    model.square(miss(x), weight);
  }

  /** Pulls back with a constant force, so it holds exactly until something pulls harder. */
  void addFriction(ConvexModel model, double[] x, double force) {
    double miss = Math.abs(miss(x));
    open(model);
    model.guide(miss(x), force / (2 * Math.max(STICKING, miss)));
    model.charge(force * (miss < STICKING ? miss * miss / (2 * STICKING) : miss - STICKING / 2));
  }

  private void open(ConvexModel model) {
    model.slope(variable, scale);
    if (other != NONE) {
      model.slope(other, -scale);
    }
  }

  /** Ties that put vertices where they are wanted. */
  static List<Tie> toPlaces(Placement at, List<Polar> places, IntPredicate wanted) {
    List<Tie> ties = new ArrayList<>();
    for (int point = 0; point < at.grid.points(); point++) {
      int vertex = at.grid.vertex(point);
      if (vertex != Skeleton.BEND && wanted.test(vertex)) {
        toPlace(at, point, places.get(vertex)).forEach(ties::add);
      }
    }
    return ties;
  }

  /** The same for one point. One that is no node may slide along its leg. */
  static Stream<Tie> toPlace(Placement at, int point, Polar place) {
    boolean slides =
        at.leg[point] >= 0 && !at.grid.graph().vertices().get(at.grid.vertex(point)).hasNode();
    int sliding = slides ? at.grid.own(point) : NONE;
    return Stream.of(radius(at, point, place.radius()), angle(at, point, place))
        .filter(tie -> tie.variable != sliding && !at.room.isHub(point));
  }

  /** None if the pin asks nothing of this shape. */
  static Stream<Tie> of(Placement at, Pin pin) {
    if (pin instanceof Pin.Radius radius) {
      return Stream.of(radius(at, at.grid.point(radius.vertex()), radius.radius()));
    }
    if (pin instanceof Pin.Angle angle) {
      double radius = at.grid.cylinder().targets().get(angle.vertex()).radius();
      return Stream.of(angle(at, at.grid.point(angle.vertex()), new Polar(radius, angle.angle())));
    }
    Pin.SameRing same = (Pin.SameRing) pin;
    return Stream.of(
            new Tie(
                at.ring[at.grid.point(same.vertex())], at.ring[at.grid.point(same.other())], 0, 1))
        .filter(tie -> tie.variable != tie.other);
  }

  private static Tie radius(Placement at, int point, double radius) {
    return new Tie(at.ring[point], NONE, radius, 1);
  }

  private static Tie angle(Placement at, int point, Polar place) {
    double whole = at.angle[point] - at.x[at.spoke[point]];
    return new Tie(
        at.spoke[point],
        NONE,
        place.angle() + at.grid.wound(point) - Variables.TURN * Math.rint(whole / Variables.TURN),
        Math.max(1, place.radius()));
  }
}
