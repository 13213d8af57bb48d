package org.ringmap.internal.layout.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.ringmap.internal.labels.NamePlan;
import org.ringmap.internal.layout.centre.Centre;
import org.ringmap.internal.layout.centre.Loop;
import org.ringmap.internal.layout.centre.Warp;
import org.ringmap.internal.layout.incremental.InheritedGraph;
import org.ringmap.internal.layout.incremental.KeptRings;
import org.ringmap.internal.layout.incremental.LayoutFit;
import org.ringmap.internal.layout.incremental.TracedLayout;
import org.ringmap.internal.layout.planarize.Planarizer;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.layout.planarize.Span;
import org.ringmap.internal.layout.planarize.Vertex;
import org.ringmap.internal.layout.shape.Cylinder;
import org.ringmap.internal.layout.shape.Leg;
import org.ringmap.internal.layout.shape.Shape;
import org.ringmap.internal.layout.shape.ShapeWeights;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.Sketch;
import org.ringmap.internal.support.diagnostics.Progress;
import org.ringmap.internal.support.sets.UnionFind;

/**
 * Lays a network out as nearly as possible like an earlier layout. What only lacks some of that
 * layout is traced from it, and nothing moves. What is new is a {@link Revision} of it. Either way
 * the result has passed the validity test, the rectangulation and {@link LayoutCheck}.
 */
final class IncrementalLayout {
  /**
   * With fewer of its links in the earlier layout than this, a network is better laid out afresh.
   */
  private static final double LEAST_SHARE = 0.6;

  /** New track is tried at full length, and drawn in close so that it crosses nothing. */
  private static final double[] STRIDES = {1, 0.15};

  private static final double[] STIFFNESSES = {1.6, 0.3, 6};

  /** Radii, or angles in radians, that differ by less than this are the same. */
  private static final double IN_LINE = 1e-3;

  private IncrementalLayout() {}

  /** Empty if too little of the earlier layout can be kept. Old track gives way only if it must. */
  static Optional<Proposal> follow(
      City city, LayoutOptions.Earlier earlier, LayoutOptions options) {
    LayoutFit fit = LayoutFit.of(city.graph().services(), earlier.layout(), earlier.network());
    return trace(city, fit).or(() -> extend(city, fit, earlier, options));
  }

  private static Optional<Proposal> trace(City city, LayoutFit fit) {
    Optional<Layout> traced = TracedLayout.of(fit);
    if (traced.isEmpty()) {
      return Optional.empty();
    }
    Layout layout = traced.get();
    InheritedGraph inherited = fit.graph(1).orElseThrow();
    if (LayoutCheck.fault(layout, Planarizer.planarize(inherited.graph())).isPresent()) {
      return Optional.empty();
    }
    Supplier<List<Sketch>> stages =
        () -> {
          Constraints same = constraints(inherited, layout).get(0);
          return StageSketches.of(city, Shape.of(same.drawn(), same.weights()));
        };
    return Optional.of(
        new Proposal(
            layout,
            QualityMeter.of(city.network(), layout),
            LayoutSearch.describeCentre(layout),
            stages,
            null));
  }

  private static Optional<Proposal> extend(
      City city, LayoutFit fit, LayoutOptions.Earlier earlier, LayoutOptions options) {
    Map<Shape, Constraints> ways = new LinkedHashMap<>();
    for (double stride : STRIDES) {
      InheritedGraph inherited = fit.graph(stride).orElse(null);
      if (inherited == null || inherited.share() < LEAST_SHARE) {
        return Optional.empty();
      }
      // No track may pass between the parts of an interchange, so one that is cut is split anew.
      Set<Integer> gathered = new HashSet<>();
      while (gathered.addAll(cutInterchanges(inherited))) {
        inherited = fit.graph(stride, gathered).orElseThrow();
      }
      for (Constraints each : constraints(inherited, earlier.layout())) {
        Shape shape = Shape.of(each.drawn(), each.weights());
        if (ways.keySet().stream().noneMatch(shape::sameDirections)) {
          ways.put(shape, each);
          withSteps(shape, each)
              .ifPresent(
                  stepped -> ways.put(Shape.of(stepped.drawn(), stepped.weights()), stepped));
        }
      }
      if (inherited.share() == 1) {
        break;
      }
    }
    Lettering lettering = earlier.lettering();
    NamePlan names = lettering == null ? null : NamePlan.of(lettering, city.network().stations());
    Revision revision = new Revision(city, earlier.layout(), names, options, Progress.SILENT);
    return best(revision, ways, Constraints.Freedom.NONE)
        .or(() -> best(revision, ways, Constraints.Freedom.IN_THE_WAY));
  }

  private static Optional<Proposal> best(
      Revision revision, Map<Shape, Constraints> ways, Constraints.Freedom freedom) {
    return revision.best(
        ways.entrySet().stream()
            .flatMap(way -> revision.start(way.getValue(), way.getKey(), freedom).stream())
            .toList(),
        freedom);
  }

  /**
   * New track that runs straight from one old place to another would pull them into line. This
   * gives each such stretch a step, by turning the span that leans most to the side. It turns away
   * from the old places if it can, since old track has their other directions.
   */
  private static Optional<Constraints> withSteps(Shape shape, Constraints given) {
    Cylinder cylinder = shape.cylinder();
    Map<Integer, Integer> turned = new HashMap<>();
    for (List<Integer> darts : stretches(shape, given.placed())) {
      List<Integer> own =
          darts.stream().filter(dart -> !given.weights().wishes().containsKey(dart)).toList();
      List<Polar> ends =
          darts.stream()
              .map(cylinder.graph()::tail)
              .filter(given.placed()::contains)
              .map(cylinder.targets()::get)
              .toList();
      if (!own.isEmpty()
          && ends.stream()
              .anyMatch(end -> !isInLine(ends.get(0), end, shape.label(own.get(0)) % 2 == 0))) {
        ToDoubleFunction<Integer> lean = dart -> cylinder.heading(dart / 2) - shape.label(dart);
        int way = own.stream().mapToDouble(lean).sum() < 0 ? -1 : 1;
        int dart =
            Collections.max(
                own,
                Comparator.comparing(
                        (Integer each) ->
                            cylinder.graph().darts(cylinder.graph().tail(each)).size() == 2
                                && !given.placed().contains(cylinder.graph().tail(each)))
                    .thenComparingDouble(each -> way * lean.applyAsDouble(each)));
        // Track runs straight through a plain vertex, so its darts turn together.
        int pivot = cylinder.graph().tail(dart);
        own.forEach(
            each ->
                turned.put(
                    each, shape.label(each) + (cylinder.graph().tail(each) == pivot ? way : 0)));
      }
    }
    return Optional.of(
            new Constraints(
                cylinder,
                given.weights().wishing(turned),
                given.pins(),
                given.placed(),
                Set.of(),
                Set.of()))
        .filter(any -> !turned.isEmpty());
  }

  /** The darts of each straight stretch between old places, which may run on through crossings. */
  private static List<List<Integer>> stretches(Shape shape, Set<Integer> placed) {
    PlaneGraph graph = shape.cylinder().graph();
    List<Leg> legs = shape.skeleton().legs();
    UnionFind inLine = new UnionFind(legs.size());
    Map<List<Object>, Integer> through = new HashMap<>();
    for (int i = 0; i < legs.size(); i++) {
      for (int dart : legs.get(i).darts()) {
        if (!placed.contains(graph.tail(dart))) {
          int leg = i;
          inLine.unite(
              leg,
              through.computeIfAbsent(
                  List.of(graph.tail(dart), legs.get(i).isArc()), first -> leg));
        }
      }
    }
    Map<Integer, List<Integer>> darts = new LinkedHashMap<>();
    for (int i = 0; i < legs.size(); i++) {
      darts.computeIfAbsent(inLine.find(i), first -> new ArrayList<>()).addAll(legs.get(i).darts());
    }
    return List.copyOf(darts.values());
  }

  private static boolean isInLine(Polar a, Polar b, boolean onRing) {
    return Math.abs(
            onRing
                ? a.radius() - b.radius()
                : Math.IEEEremainder(a.angle() - b.angle(), 2 * Math.PI))
        < IN_LINE;
  }

  /** The same for each stiffness. */
  private static List<Constraints> constraints(InheritedGraph inherited, Layout earlier) {
    Cylinder cylinder = wrap(inherited, Planarizer.planarize(inherited.graph()), earlier);
    Map<Integer, Integer> kept = keptLabels(inherited, cylinder);
    return Arrays.stream(STIFFNESSES)
        .mapToObj(
            stiffness ->
                new Constraints(
                    cylinder,
                    ShapeWeights.of(stiffness).wishing(kept),
                    List.of(),
                    inherited.held(),
                    Set.of(),
                    Set.of()))
        .toList();
  }

  /** Old places stay whole, but one on a circle may be split to let new track join it. */
  private static Cylinder wrap(InheritedGraph inherited, PlaneGraph graph, Layout earlier) {
    Centre centre =
        new Centre(
            inherited.hub() == Centre.NO_HUB ? new Point(0, 0) : graph.at(inherited.hub()),
            inherited.hub());
    Map<Integer, Integer> whole = new HashMap<>();
    inherited.held().forEach(vertex -> whole.put(vertex, Cylinder.WHOLE));
    List<Loop> rings = KeptRings.of(inherited, graph, earlier);
    rings.stream()
        .flatMap(ring -> ring.darts().stream())
        .map(graph::tail)
        .filter(v -> !graph.darts(v).stream().map(graph::span).allMatch(inherited::isOld))
        .forEach(whole::remove);
    return Cylinder.wrap(graph, centre, Warp.NONE, rings, whole);
  }

  /** The nodes that have a connector which some track crosses. */
  private static List<Integer> cutInterchanges(InheritedGraph inherited) {
    PlaneGraph graph = Planarizer.planarize(inherited.graph());
    return graph.spans().stream()
        .filter(span -> span.kind() == Span.Kind.CONNECTOR)
        .filter(span -> !graph.vertices().get(span.to()).hasNode())
        .map(span -> graph.vertices().get(span.from()))
        .filter(Vertex::hasNode)
        .map(Vertex::node)
        .toList();
  }

  /** Old track keeps its directions. Only the spans that cut its corners have none. */
  private static Map<Integer, Integer> keptLabels(InheritedGraph inherited, Cylinder cylinder) {
    PlaneGraph graph = cylinder.graph();
    Map<Integer, Integer> labels = new HashMap<>();
    for (int dart = 0; dart < 2 * graph.spans().size(); dart++) {
      double heading = cylinder.heading(dart / 2);
      if (inherited.isOld(graph.span(dart))
          && inherited.held().contains(graph.tail(dart))
          && Math.abs(heading - Math.rint(heading)) < 0.2) {
        labels.put(dart, (int) Math.rint(heading));
      }
    }
    return labels;
  }
}
