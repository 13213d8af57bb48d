package org.ringmap.internal.layout.spacing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ringmap.internal.labels.placer.Seat;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.layout.planarize.Span;
import org.ringmap.internal.layout.shape.Chain;
import org.ringmap.internal.layout.shape.Leg;
import org.ringmap.internal.layout.shape.Shape;
import org.ringmap.internal.layout.shape.Skeleton;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Polar;

/** First values for the variables of a shape. They may have collisions. */
final class Starts {
  /** A point that is further than this from where it was, in layout units, has moved. */
  private static final double MOVED = 0.05;

  /** How much say a vertex that is not held has in where its ring and its spoke start. */
  private static final double LOOSE_WEIGHT = 1e-5;

  /**
   * A drawing carried over to a like shape.
   *
   * @param points those that changed their place or their track
   * @param legs likewise
   * @param shifted the variables that did not keep their values
   */
  record Carried(Placement at, BitSet points, BitSet legs, BitSet shifted) {}

  private final Placement at;
  private final Variables grid;
  private final double[] sums;
  private final double[] weights;

  private Starts(Shape shape, NameModel names) {
    at = Placement.of(shape, names);
    grid = at.grid;
    sums = new double[grid.size()];
    weights = new double[grid.size()];
  }

  /** As near as can be to some places, whose angles go on as those of the cylinder's targets. */
  static Placement near(Shape shape, NameModel names, List<Polar> places) {
    return new Starts(shape, names).near(places, vertex -> 1);
  }

  private Placement near(List<Polar> places, IntToDoubleFunction weight) {
    for (int joint = 0; joint < grid.joints(); joint++) {
      int vertex = grid.vertex(joint);
      if (vertex != Skeleton.BEND) {
        want(
            grid.joint(joint),
            places.get(vertex),
            weight.applyAsDouble(vertex),
            weight.applyAsDouble(vertex));
      }
    }
    grid.skeleton().chains().forEach(chain -> wantLegs(chain, places::get, weight));
    average();
    IntStream.range(0, grid.legs().size()).forEach(at::spreadStops);
    at.refresh();
    return at;
  }

  /** At the cylinder's targets, as far as the shape lets those that are held agree. */
  static Placement at(Shape shape, NameModel names, IntPredicate held) {
    List<Polar> targets = shape.cylinder().targets();
    Starts starts = new Starts(shape, names);
    Placement at = starts.near(targets, vertex -> held.test(vertex) ? 1 : LOOSE_WEIGHT);
    for (Chain chain : shape.skeleton().chains()) {
      starts.placeStops(chain, targets, held);
    }
    at.refresh();
    return at;
  }

  /** A tail that is not held at all is laid out from its root. */
  private void placeStops(Chain chain, List<Polar> targets, IntPredicate held) {
    boolean stays = true;
    for (int leg = chain.firstLeg(); leg <= chain.lastLeg(); leg++) {
      for (int point = at.firstStop[leg]; point < at.firstStop[leg + 1]; point++) {
        Polar place = targets.get(grid.vertex(point));
        at.x[grid.own(point)] =
            grid.isArc(leg) ? place.angle() + grid.wound(point) : place.radius();
        stays &= !held.test(grid.vertex(point));
      }
    }
    if (stays
        && chain.darts().stream().filter(dart -> held.test(grid.graph().head(dart))).count()
                + (held.test(grid.graph().tail(chain.darts().get(0))) ? 1 : 0)
            < 2) {
      unrollTail(chain, targets::get);
      IntStream.rangeClosed(chain.firstLeg(), chain.lastLeg()).forEach(at::spreadStops);
    }
  }

  /** What is unchanged stays exactly as it is in the parent, and the rest is laid near it. */
  static Carried carry(Shape shape, NameModel names, Placement parent) {
    return new Starts(shape, names).carry(parent);
  }

  private Carried carry(Placement parent) {
    int[] origins = origins(parent.grid);
    IntFunction<Polar> earlier = vertex -> parent.place(origins[vertex]);
    int[] crowds = parent.crowds();
    for (int joint = 0; joint < grid.joints(); joint++) {
      if (grid.vertex(joint) != Skeleton.BEND) {
        // Where two rings become one, the one with more on it keeps its place.
        int before = origins[grid.vertex(joint)];
        want(
            grid.joint(joint),
            parent.place(before),
            cube(crowds[parent.ring[before]]),
            cube(crowds[parent.spoke[before]]));
      }
    }
    Map<Integer, Chain> before = new HashMap<>();
    parent.grid.skeleton().chains().forEach(chain -> before.put(chain.darts().get(0), chain));
    List<Chain> changed = new ArrayList<>();
    for (Chain chain : grid.skeleton().chains()) {
      Chain old = before.get(chain.darts().get(0));
      if (old != null && isSame(chain, parent.grid, old)) {
        copy(chain, parent, old);
      } else if (!isSameConnector(chain, parent.grid, origins)) {
        changed.add(chain);
        wantLegs(chain, earlier, vertex -> 0.01);
      }
    }
    average();
    BitSet points = new BitSet();
    BitSet legs = new BitSet();
    BitSet shifted = new BitSet();
    for (Chain chain : changed) {
      unrollTail(chain, earlier);
      for (int leg = chain.firstLeg(); leg <= chain.lastLeg(); leg++) {
        at.spreadStops(leg);
        points.set(at.firstStop[leg], at.firstStop[leg + 1]);
        points.set(grid.start(leg).joint());
        points.set(grid.end(leg).joint());
      }
    }
    at.refresh();
    for (int vertex = 0; vertex < origins.length; vertex++) {
      int point = grid.point(vertex);
      if (Math.abs(at.px[point] - parent.px[origins[vertex]])
              + Math.abs(at.py[point] - parent.py[origins[vertex]])
          > MOVED) {
        points.set(point);
        shifted.set(
            at.ring[point],
            shifted.get(at.ring[point])
                || (point < grid.joints()
                    && Math.abs(at.radius[point] - parent.radius[origins[vertex]]) > MOVED));
        shifted.set(
            at.spoke[point],
            shifted.get(at.spoke[point])
                || (point < grid.joints()
                    && at.radius[point]
                            * Math.abs(at.place(point).angle() - earlier.apply(vertex).angle())
                        > MOVED));
      }
    }
    for (int leg = 0; leg < grid.legs().size(); leg++) {
      legs.set(leg, points.get(grid.start(leg).joint()) || points.get(grid.end(leg).joint()));
    }
    carrySeats(parent, origins);
    return new Carried(at, points, legs, shifted);
  }

  private static double cube(double count) {
    return count * count * count;
  }

  /** By vertex, its point in the parent. A part of a split station is known by its track. */
  private int[] origins(Variables parent) {
    PlaneGraph graph = grid.graph();
    int[] origins = new int[graph.vertices().size()];
    for (int vertex = 0; vertex < origins.length; vertex++) {
      for (int dart : graph.darts(vertex)) {
        Span.Kind kind = graph.span(dart).kind();
        if (kind == Span.Kind.TRACK || kind == Span.Kind.HELPER || graph.equals(parent.graph())) {
          origins[vertex] = parent.point(parent.graph().tail(dart));
          break;
        }
      }
    }
    return origins;
  }

  private boolean isSame(Chain chain, Variables parent, Chain old) {
    boolean same =
        chain.legCount() == old.legCount()
            && grid.kind(chain.firstLeg()) == parent.kind(old.firstLeg())
            && (grid.kind(chain.firstLeg()) != Span.Kind.CONNECTOR
                || grid.graph().equals(parent.graph()))
            && chain.darts().equals(old.darts());
    for (int i = 0; same && i < chain.legCount(); i++) {
      same =
          grid.legs().get(chain.firstLeg() + i).label()
              == parent.legs().get(old.firstLeg() + i).label();
    }
    return same;
  }

  /** Connectors and the pieces of a hub are numbered anew when any station is split anew. */
  private boolean isSameConnector(Chain chain, Variables parent, int[] origins) {
    Leg leg = grid.legs().get(chain.firstLeg());
    Span.Kind kind = grid.kind(chain.firstLeg());
    return kind == Span.Kind.HUB
        || (kind == Span.Kind.CONNECTOR
            && chain.legCount() == 1
            && parent.legs().stream()
                .anyMatch(
                    old ->
                        old.from() == origins[grid.vertex(leg.from())]
                            && old.to() == origins[grid.vertex(leg.to())]
                            && old.label() == leg.label()));
  }

  private void copy(Chain chain, Placement parent, Chain old) {
    int shift = at.firstStop[chain.firstLeg()] - parent.firstStop[old.firstLeg()];
    for (int i = 0; i < chain.legCount(); i++) {
      int leg = old.firstLeg() + i;
      at.firstStop[chain.firstLeg() + i] = parent.firstStop[leg] + shift;
      for (int stop = parent.firstStop[leg]; stop < parent.firstStop[leg + 1]; stop++) {
        at.x[grid.own(stop + shift)] = parent.x[parent.grid.own(stop)];
      }
      if (i > 0) {
        want(
            grid.start(chain.firstLeg() + i),
            parent.place(parent.grid.start(leg).joint()),
            1e-3,
            1e-3);
      }
    }
  }

  /** A leg lies where its stops are wanted, or without any, near the span that it is on. */
  private void wantLegs(Chain chain, IntFunction<Polar> places, IntToDoubleFunction weight) {
    PlaneGraph graph = grid.graph();
    int turns = 0;
    int step = 0;
    for (int leg = chain.firstLeg(); leg <= chain.lastLeg(); leg++) {
      for (int stop : grid.legs().get(leg).stops()) {
        turns += grid.cylinder().winding(chain.darts().get(step++));
        Polar place = places.apply(stop);
        want(
            grid.start(leg),
            new Polar(place.radius(), place.angle() + Variables.TURN * turns),
            grid.isArc(leg) ? weight.applyAsDouble(stop) : 0,
            grid.isArc(leg) ? 0 : weight.applyAsDouble(stop));
      }
      int dart = chain.darts().get(step);
      Polar from = places.apply(graph.tail(dart));
      Polar to = places.apply(graph.head(dart));
      Polar middle =
          new Polar(
              (from.radius() + to.radius()) / 2,
              (from.angle() + to.angle() + Variables.TURN * grid.cylinder().winding(dart)) / 2
                  + Variables.TURN * turns);
      want(grid.start(leg), middle, 1e-9, 1e-9);
      want(grid.end(leg), middle, 1e-9, 1e-9);
    }
  }

  /** Lays a tail out from its root, each leg as long as its spans were. */
  private void unrollTail(Chain chain, IntFunction<Polar> earlier) {
    boolean forwards = grid.isTerminus(grid.end(chain.lastLeg()));
    if (!forwards && !grid.isTerminus(grid.start(chain.firstLeg()))) {
      return;
    }
    for (int i = 0; i < chain.legCount(); i++) {
      int leg = forwards ? chain.firstLeg() + i : chain.lastLeg() - i;
      double length = 0;
      for (int dart : grid.legs().get(leg).darts()) {
        Polar from = earlier.apply(grid.graph().tail(dart));
        Polar to = earlier.apply(grid.graph().head(dart));
        length += new Point(from.x(), from.y()).distance(new Point(to.x(), to.y())) / 2;
      }
      double rise = (forwards ? 1 : -1) * Math.max(0.9, length) / at.stride(leg);
      Variables.End root = forwards ? grid.start(leg) : grid.end(leg);
      Variables.End tip = forwards ? grid.end(leg) : grid.start(leg);
      if (grid.isArc(leg)) {
        at.x[tip.spoke()] = root.angle(at.x) + rise - Variables.TURN * tip.turns();
      } else {
        at.x[tip.ring()] = at.x[root.ring()] + rise;
      }
    }
  }

  private void carrySeats(Placement parent, int[] origins) {
    int[] successors = new int[parent.px.length];
    Arrays.fill(successors, -1);
    for (int vertex = origins.length - 1; vertex >= 0; vertex--) {
      successors[origins[vertex]] = grid.point(vertex);
    }
    for (int label = 0; label < at.seats.length; label++) {
      Seat seat = parent.seats[label];
      at.seats[label] =
          seat != null && at.sites.isOf(label, successors[seat.site()])
              ? seat.at(successors[seat.site()])
              : null;
    }
    System.arraycopy(parent.x, parent.grid.sheet(), at.x, grid.sheet(), 3);
    at.landscape = parent.landscape;
    at.firm = parent.firm;
    at.leastHalf = parent.leastHalf;
    at.medianStep = parent.medianStep;

    at.legendCorner = parent.legendCorner;
  }

  private void want(Variables.End end, Polar place, double ringWeight, double spokeWeight) {
    sums[end.ring()] += ringWeight * place.radius();
    weights[end.ring()] += ringWeight;
    sums[end.spoke()] += spokeWeight * (place.angle() - Variables.TURN * end.turns());
    weights[end.spoke()] += spokeWeight;
  }

  private void average() {
    for (int v = 0; v < grid.ringsAndSpokes(); v++) {
      at.x[v] = v == at.room.hubRing() ? Room.HUB_RING : weights[v] == 0 ? 0 : sums[v] / weights[v];
    }
  }
}
