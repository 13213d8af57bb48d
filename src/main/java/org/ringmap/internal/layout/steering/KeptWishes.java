package org.ringmap.internal.layout.steering;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.layout.planarize.Span;
import org.ringmap.internal.layout.shape.Cylinder;
import org.ringmap.internal.layout.shape.Shape;
import org.ringmap.internal.layout.shape.ShapeWeights;
import org.ringmap.internal.layout.spacing.Pin;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.wishes.Wish;

/**
 * What wishes and circles decide of a layout, in the terms of the shape and the spacing.
 *
 * @param shape the layout's own
 * @param bound labels that must stay, by dart
 * @param binders for those of them that a wish binds, that wish
 * @param pins each with its wish
 * @param stops the vertices of the plain stops that a wish has placed
 */
record KeptWishes(
    Shape shape,
    Map<Integer, Integer> bound,
    Map<Integer, Wish> binders,
    Map<Pin, Wish> pins,
    Set<Integer> stops) {
  /** The price of a corner against a change of direction, as the search has it. */
  static final double STIFFNESS = 1.6;

  /**
   * A vertex is on a ring or spoke if it misses it by less than this, in station spacings or
   * radians.
   */
  private static final double ON = 1e-4;

  /**
   * The decisions in one wrapping of a layout's graph.
   *
   * @param wishes which all hold
   * @param circles by line, the tracks of those that must stay circles
   */
  static KeptWishes of(
      LayoutIndex index,
      LayoutGraph graph,
      Cylinder cylinder,
      List<Wish> wishes,
      Map<String, List<Integer>> circles) {
    Shape shape = Shape.of(cylinder, ShapeWeights.of(STIFFNESS).wishing(graph.labels(cylinder)));
    KeptWishes kept =
        new KeptWishes(
            shape, new TreeMap<>(), new HashMap<>(), new LinkedHashMap<>(), new TreeSet<>());
    circles.forEach(kept::bindCircle);
    for (Wish wish : wishes) {
      if (wish instanceof Wish.Runs runs) {
        for (int dart : new DartRoute(cylinder.graph(), index.route(runs.track())).darts()) {
          kept.bound.put(dart, shape.label(dart));
          kept.binders.put(dart, wish);
        }
      }
      kept.pin(index, wish);
    }
    return kept;
  }

  /** The bound labels, and those round each pin, so that its ring or spoke cannot turn away. */
  Map<Integer, Integer> boundWithPins() {
    Map<Integer, Integer> all = new TreeMap<>(bound);
    for (Pin pin : pins.keySet()) {
      pin.vertices()
          .forEach(
              vertex ->
                  shape
                      .cylinder()
                      .graph()
                      .darts(vertex)
                      .forEach(dart -> all.put(dart, shape.label(dart))));
    }
    return all;
  }

  private void bindCircle(String line, List<Integer> tracks) {
    PlaneGraph graph = shape.cylinder().graph();
    for (int dart = 0; dart < 2 * graph.spans().size(); dart++) {
      Span span = graph.span(dart);
      boolean joins =
          span.kind() == Span.Kind.CONNECTOR
              && shape.isArc(dart / 2)
              && graph.carries(dart / 2, graph.services().line(line));
      if (joins || tracks.contains(span.link())) {
        bound.put(dart, shape.label(dart));
      }
    }
  }

  /** The vertex of a station's first node. */
  int vertexOf(String station) {
    List<Node> nodes = shape.cylinder().graph().services().network().nodes();
    return IntStream.range(0, nodes.size())
        .filter(node -> station.equals(nodes.get(node).station()))
        .findFirst()
        .orElseThrow();
  }

  /** The pin that puts a held ring or spoke where its wish wants it. */
  Pin pin(LayoutIndex index, Hold hold) {
    int vertex = vertexOn(index, hold);
    Polar at = index.layout().tracks().get(hold.track()).path().get(hold.corner());
    double miss = hold.isMet() ? 0 : hold.miss();
    double target = shape.cylinder().targets().get(vertex).angle();
    return hold.course() == Wish.Course.RING
        ? new Pin.Radius(vertex, at.radius() + miss)
        : new Pin.Angle(
            vertex, target + Math.IEEEremainder(at.angle() - target, RingsAndSpokes.TURN) + miss);
  }

  private void pin(LayoutIndex index, Wish wish) {
    List<Hold> holds = Hold.of(index, wish);
    if (wish instanceof Wish.SharesRing && holds.size() == 2) {
      pins.put(
          new Pin.SameRing(vertexOn(index, holds.get(0)), vertexOn(index, holds.get(1))), wish);
    } else if (wish instanceof Wish.Stands stands && holds.isEmpty()) {
      stops.add(vertexOf(stands.station()));
    } else {
      holds.forEach(hold -> pins.put(pin(index, hold), wish));
    }
  }

  /** The vertex nearest to a held point, among those on its ring or spoke. The hub is on none. */
  private int vertexOn(LayoutIndex index, Hold hold) {
    Polar at = index.layout().tracks().get(hold.track()).path().get(hold.corner());
    List<Polar> targets = shape.cylinder().targets();
    IntPredicate isOff =
        v ->
            targets.get(v).radius() == 0
                || ON
                    < Math.abs(
                        hold.course() == Wish.Course.RING
                            ? targets.get(v).radius() - at.radius()
                            : Math.IEEEremainder(
                                targets.get(v).angle() - at.angle(), RingsAndSpokes.TURN));
    return IntStream.range(0, targets.size())
        .boxed()
        .min(
            Comparator.<Integer, Boolean>comparing(isOff::test)
                .thenComparingDouble(
                    v -> shape.cylinder().graph().at(v).distance(new Point(at.x(), at.y()))))
        .orElseThrow();
  }
}
