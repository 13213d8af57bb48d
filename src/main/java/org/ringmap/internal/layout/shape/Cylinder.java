package org.ringmap.internal.layout.shape;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.ringmap.internal.layout.centre.Centre;
import org.ringmap.internal.layout.centre.Loop;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.layout.planarize.Span;
import org.ringmap.internal.model.layout.Polar;

/**
 * A plane graph as seen from a centre, with its hub opened into a ring and its crowded vertices
 * split. No vertex has over four ports. The vertices and spans of the graph that it was made from
 * keep their numbers.
 */
public final class Cylinder {
  /** In place of a way to split a vertex: leave it whole if it has no more than four spans. */
  public static final int WHOLE = -1;

  private final PlaneGraph graph;
  private final Centre centre;
  private final List<Polar> targets;
  private final List<List<DartHeading>> ports;
  private final List<SpanHeading> spanHeadings;
  private final DartHeading outermost;
  private final SortedMap<Integer, Integer> splitChoices;
  private final int[] offsets;
  private final Function<Map<Integer, Integer>, Cylinder> resplit;

  Cylinder(
      PlaneGraph graph,
      Centre centre,
      List<Polar> targets,
      List<List<DartHeading>> ports,
      List<SpanHeading> spanHeadings,
      DartHeading outermost,
      SortedMap<Integer, Integer> splitChoices,
      Function<Map<Integer, Integer>, Cylinder> resplit) {
    this.resplit = resplit;
    this.graph = graph;
    this.centre = centre;
    this.targets = List.copyOf(targets);
    this.ports = List.copyOf(ports);
    this.spanHeadings = List.copyOf(spanHeadings);
    this.outermost = outermost;
    this.splitChoices = Collections.unmodifiableSortedMap(splitChoices);
    offsets = new int[2 * spanHeadings.size()];
    ports.forEach(round -> round.forEach(port -> offsets[port.dart()] = port.offset()));
  }

  /**
   * Wraps a graph round a centre.
   *
   * @param warp from real distance to radius
   * @param rings clockwise loops that are to be circles
   * @param splits for some vertices, which of their ways to be split to take, 0 being the likeliest
   */
  public static Cylinder wrap(
      PlaneGraph graph,
      Centre centre,
      DoubleUnaryOperator warp,
      List<Loop> rings,
      Map<Integer, Integer> splits) {
    Map<Integer, List<Split>> ways = new ConcurrentHashMap<>();
    return new CylinderBuilder(graph, centre, warp, rings, ways).finish(splits);
  }

  /** The same graph about the same centre, split in other ways. */
  public Cylinder splitting(Map<Integer, Integer> splits) {
    return resplit.apply(splits);
  }

  public PlaneGraph graph() {
    return graph;
  }

  public Centre centre() {
    return centre;
  }

  /** Where each vertex lies in the warped geography. */
  public List<Polar> targets() {
    return targets;
  }

  /** For each vertex that has a choice, the number of its ways to be split. */
  public SortedMap<Integer, Integer> splitChoices() {
    return splitChoices;
  }

  /** The whole turns to add to the angle of a dart's head, as seen from its tail. */
  public int winding(int dart) {
    int winding = spanHeadings.get(dart / 2).winding();
    return dart % 2 == 0 ? winding : -winding;
  }

  /** The real direction of a span, in the terms of labels. */
  public double heading(int span) {
    return spanHeadings.get(span).heading();
  }

  public boolean onRing(int span) {
    return spanHeadings.get(span).ringLabel() != null;
  }

  List<DartHeading> ports(int vertex) {
    return ports.get(vertex);
  }

  int offset(int dart) {
    return offsets[dart];
  }

  SpanHeading spanHeading(int span) {
    return spanHeadings.get(span);
  }

  /** A port with the outer face on its right, from which a heading of 3 leads straight out. */
  DartHeading outermost() {
    return outermost;
  }

  /** Whether track merely runs through a vertex, so that it takes no turn there. */
  boolean isPlain(int vertex) {
    List<Integer> darts = graph.darts(vertex);
    return darts.size() == 2
        && graph.span(darts.get(0)).kind() == Span.Kind.TRACK
        && graph.span(darts.get(1)).kind() == Span.Kind.TRACK;
  }
}
