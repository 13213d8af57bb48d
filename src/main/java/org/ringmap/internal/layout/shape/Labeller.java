package org.ringmap.internal.layout.shape;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.layout.planarize.Span;

/** Gives both ends of each span the labels that best trade corners against the real headings. */
final class Labeller {
  private static final double FORBIDDEN = 1e8;
  private static final double BOUND = 1e6;
  private static final double RING = 1e5;
  private static final double MEND = 1e3;
  private static final double WISH = 6;
  private static final double LONGEST = 3;

  /** A corner under a marker hides where a line goes, so open track is the better place for it. */
  private static final double AT_STATION = 1.15;

  /** Labels by dart, each for travel from its span's {@code from} to its {@code to}. */
  record Labelled(List<Integer> labels, double cost) {}

  private final Cylinder cylinder;
  private final PlaneGraph graph;
  private final ShapeWeights shapeWeights;

  /** A dart's label is its variable plus its shift. The two darts of a plain vertex share one. */
  private final int[] variable;

  private final int[] shift;
  private final int variables;

  Labeller(Cylinder cylinder, ShapeWeights shapeWeights) {
    this.cylinder = cylinder;
    this.shapeWeights = shapeWeights;
    graph = cylinder.graph();
    variable = new int[2 * graph.spans().size()];
    shift = new int[variable.length];
    int count = 0;
    for (int v = 0; v < graph.vertices().size(); v++) {
      List<DartHeading> ports = cylinder.ports(v);
      if (cylinder.isPlain(v)) {
        variable[ports.get(0).dart()] = count;
        variable[ports.get(1).dart()] = count++;
        shift[ports.get(1).dart()] = ports.get(0).offset() + 2 - ports.get(1).offset();
      } else {
        for (DartHeading port : ports) {
          variable[port.dart()] = count++;
        }
      }
    }
    variables = count;
  }

  /** The best labels, given those that the mending of monotone cycles has asked for. */
  Labelled solve(SortedMap<Integer, Integer> mends) {
    DifferenceSolver solver = new DifferenceSolver(variables);
    for (int span = 0; span < graph.spans().size(); span++) {
      addSpan(solver, span);
    }
    for (int vertex = 0; vertex < graph.vertices().size(); vertex++) {
      if (!cylinder.isPlain(vertex)) {
        addVertex(solver, vertex);
      }
    }
    shapeWeights
        .wishes()
        .forEach(
            (dart, label) ->
                prefer(solver, dart, label, WISH * Math.max(1, shapeWeights.stiffness())));
    shapeWeights.bound().forEach((dart, label) -> prefer(solver, dart, label, BOUND));
    mends.forEach((dart, label) -> prefer(solver, dart, label, MEND));
    int[] x = solver.minimise();
    Integer[] labels = new Integer[variable.length];
    Arrays.setAll(labels, dart -> x[variable[dart]] + shift[dart]);
    return new Labelled(List.of(labels), solver.cost(x));
  }

  private void addSpan(DifferenceSolver solver, int span) {
    SpanHeading real = cylinder.spanHeading(span);
    Span.Kind kind = graph.spans().get(span).kind();
    double weight = Math.min(LONGEST, real.length()) / (kind == Span.Kind.HELPER ? 6 : 2);
    for (int dart = 2 * span; dart <= 2 * span + 1; dart++) {
      solver.pull(variable[dart], real.heading() - shift[dart], weight);
      if (real.ringLabel() != null) {
        prefer(solver, dart, real.ringLabel(), kind == Span.Kind.HUB ? FORBIDDEN : RING);
      }
    }
    double bend =
        switch (kind) {
          case TRACK -> cornerCost(graph.lineCount(span));
          case HELPER -> 0.02;
          case CONNECTOR, HUB -> MEND;
        };
    relate(solver, 2 * span, 2 * span + 1, 0, bend, bend);
  }

  private void addVertex(DifferenceSolver solver, int vertex) {
    List<DartHeading> ports = cylinder.ports(vertex);
    double factor = graph.vertices().get(vertex).isStation() ? AT_STATION : 1;
    for (int i = 0; i < ports.size(); i++) {
      DartHeading port = ports.get(i);
      DartHeading next = i + 1 < ports.size() ? ports.get(i + 1) : ports.get(0).turned(4);
      relate(solver, next.dart(), port.dart(), 1 + port.offset() - next.offset(), 0, FORBIDDEN);
      for (DartHeading later : ports.subList(i + 1, ports.size())) {
        double lines = traffic(vertex, port.dart(), later.dart());
        if (lines > 0) {
          double cost = factor * cornerCost(lines);
          relate(solver, later.dart(), port.dart(), 2 + port.offset() - later.offset(), cost, cost);
        }
      }
    }
  }

  private double traffic(int vertex, int a, int b) {
    double lines = 0;
    for (PlaneGraph.Turn turn : graph.turns(vertex)) {
      if ((turn.dartA() == a && turn.dartB() == b) || (turn.dartA() == b && turn.dartB() == a)) {
        lines += turn.weight();
      }
    }
    return lines;
  }

  /** A bundle's corner is worse than one line's, but not as bad as that many apart. */
  private double cornerCost(double lines) {
    double root = Math.sqrt(lines);
    return shapeWeights.stiffness() * root * Math.sqrt(root);
  }

  private void prefer(DifferenceSolver solver, int dart, int label, double weight) {
    solver.prefer(variable[dart], label - shift[dart], weight);
  }

  private void relate(DifferenceSolver solver, int a, int b, int ideal, double over, double under) {
    solver.relate(variable[a], variable[b], ideal - shift[a] + shift[b], over, under);
  }
}
