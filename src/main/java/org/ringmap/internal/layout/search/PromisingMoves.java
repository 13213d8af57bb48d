package org.ringmap.internal.layout.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.layout.planarize.Span;
import org.ringmap.internal.layout.planarize.Vertex;
import org.ringmap.internal.layout.shape.Chain;
import org.ringmap.internal.layout.shape.Leg;
import org.ringmap.internal.layout.shape.Shape;
import org.ringmap.internal.layout.spacing.Spacer;
import org.ringmap.internal.model.layout.Polar;

/** The moves that might improve a trial, the more promising the likelier to come first. */
final class PromisingMoves {

  private static final double ISO = Math.sqrt(2);

  /** What a fold may add to the cost of the corners: enough for the first corner of a map. */
  private static final double FOLD_TOLERANCE = 1.01 * Score.FIRST_CORNER;

  // The promise of a fold in a leg that is off its bearings, and in a tail at the sheet's edge.
  private static final double FOLD_ASTRAY = 0.04;
  private static final double FOLD_AT_EDGE = 0.7;

  /** What a blemish nearby adds to the promise of a move, for each 1 that it has in the score. */
  private static final double MENDING = 60;

  /** The share of a blemish that counts at the far end of each chain that meets it. */
  private static final double FADING = 0.5;

  private record Ranked(Move move, double rank) {}

  private final Trial trial;
  private final Shape shape;
  private final PlaneGraph graph;

  private final SplittableRandom random;
  private final double[] errors;
  private final double[] forces;
  private final double[] blemishes;
  private final Envelope extent = new Envelope();
  private final List<Ranked> moves = new ArrayList<>();

  private PromisingMoves(Trial trial, SplittableRandom random) {
    this.trial = trial;
    this.random = random;
    shape = trial.shape();
    graph = shape.cylinder().graph();
    Spacer.Stress stress = Spacer.stress(trial.geometry(), trial.drawer().aims());
    forces = stress.forces();
    blemishes = spread(stress.blemishes());
    errors = new double[graph.vertices().size()];
    Arrays.setAll(
        errors, v -> trial.geometry().bearing(v) / Math.max(1, trial.geometry().bearing()));
    trial.geometry().places().forEach(place -> extent.expandToInclude(place.x(), place.y()));
  }

  static List<Move> from(Trial trial, SplittableRandom random) {
    PromisingMoves moves = new PromisingMoves(trial, random);
    trial.shape().skeleton().chains().forEach(moves::addChain);
    moves.addSplits();
    moves.addJunctions();
    return moves.moves.stream()
        .sorted(Comparator.comparingDouble(Ranked::rank))
        .map(Ranked::move)
        .toList();
  }

  private void addChain(Chain chain) {
    int first = chain.darts().get(0);
    if (graph.span(first).kind() != Span.Kind.TRACK || shape.cylinder().onRing(first / 2)) {
      return;
    }
    List<Leg> legs = shape.skeleton().legs().subList(chain.firstLeg(), chain.lastLeg() + 1);
    double lines = Math.sqrt(graph.lineCount(first / 2));
    for (int i = 0; i < legs.size(); i++) {
      Leg leg = legs.get(i);

      for (int turn = -1; turn <= 1; turn += 2) {
        int label = leg.label() + turn;
        int straightened =
            (i > 0 && legs.get(i - 1).label() == label ? 1 : 0)
                + (i + 1 < legs.size() && legs.get(i + 1).label() == label ? 1 : 0);
        if (straightened > 0) {
          wish(leg.darts(), turn, 1.5 * lines * straightened * pressed(chain.firstLeg() + i), 0);
        } else if (i == 0 || i == legs.size() - 1) {
          boolean astray = error(leg) > 1.2;
          wish(
              leg.darts(),
              turn,
              (astray ? 0.3 : 0.1) * lines * pressed(chain.firstLeg() + i),
              0.12);
        }
      }
    }
    if (legs.size() > 1) {
      addSlides(legs, lines);
    }
    int last = chain.darts().get(chain.darts().size() - 1);
    addFolds(
        chain,
        legs,
        graph.darts(graph.tail(first)).size() == 1,
        graph.darts(graph.head(last)).size() == 1);
  }

  /** Turns a whole chain by a quarter, which may trade a corner at one end for one at the other. */
  private void addSlides(List<Leg> legs, double lines) {
    List<Integer> darts = legs.stream().flatMap(leg -> leg.darts().stream()).toList();
    for (int turn = -1; turn <= 1; turn += 2) {
      wish(darts, turn, 0.15 * lines, 0);
    }
  }

  /**
   * Bends an end of a leg aside: likeliest for a tail at the edge of the sheet, or one far off its
   * bearings.
   */
  private void addFolds(Chain chain, List<Leg> legs, boolean looseStart, boolean looseEnd) {
    for (int i = 0; i < legs.size(); i++) {
      Leg leg = legs.get(i);
      List<Integer> darts = leg.darts();
      int stops = leg.stops().size();
      for (int end = 0; end < 2 && stops >= 2; end++) {
        boolean loose = end == 0 ? looseStart && i == 0 : looseEnd && i == legs.size() - 1;
        double outermost =
            loose
                ? outerness(
                    end == 0
                        ? trial.geometry().start(chain.firstLeg())
                        : trial.geometry().end(chain.lastLeg()))
                : 0;
        double promise =
            Math.sqrt(stops)
                * pressed(chain.firstLeg() + i)
                * (loose
                    ? FOLD_ASTRAY * error(leg) * error(leg)
                        + FOLD_AT_EDGE * Math.max(0, outermost - 0.85)
                    : 0.6 * FOLD_ASTRAY * error(leg) * error(leg));
        int count =
            1 + 2 * (int) (stops * (0.12 + 0.55 * random.nextDouble() * random.nextDouble()));
        count = Math.min(count, darts.size() - 1);
        List<Integer> part =
            end == 0 ? darts.subList(0, count) : darts.subList(darts.size() - count, darts.size());
        wish(part, -1, promise, FOLD_TOLERANCE);
        wish(part, 1, promise, FOLD_TOLERANCE);
      }
    }
  }

  /** Turns a crossing or a whole interchange by a quarter, which frees the rings that it ties. */
  private void addJunctions() {
    SortedMap<Integer, List<Integer>> junctions = new TreeMap<>();
    for (int v = 0; v < graph.vertices().size(); v++) {
      Vertex vertex = graph.vertices().get(v);
      if (graph.darts(v).size() > 2) {
        junctions
            .computeIfAbsent(vertex.hasNode() ? vertex.node() : v, key -> new ArrayList<>())
            .addAll(graph.darts(v));
      }
    }
    for (List<Integer> darts : junctions.values()) {
      if (MENDING * blemish(darts) > 0.3
          && darts.stream().noneMatch(dart -> shape.cylinder().onRing(dart / 2))) {
        wish(darts, -1, 0, 0);
        wish(darts, 1, 0, 0);
      }
    }
  }

  private void addSplits() {
    // A revised drawing has its stations split as they were.
    if (trial.drawer().earlier() != null) {
      return;
    }
    double[] byNode = new double[graph.vertices().size()];
    for (int v = 0; v < byNode.length; v++) {
      int node = graph.vertices().get(v).hasNode() ? graph.vertices().get(v).node() : v;
      byNode[node] = Math.max(byNode[node], blemishes[v]);
    }
    shape
        .cylinder()
        .splitChoices()
        .forEach(
            (vertex, ways) -> {
              int current = trial.recipe().splits().getOrDefault(vertex, 0);
              double tolerance = (forces[vertex] > 1 ? 0.14 : 0.02) + 2 * byNode[vertex];
              double promise = 0.6 + Math.min(4, forces[vertex]) + 2 * MENDING * byNode[vertex];
              for (int way = 0; way < ways; way++) {
                if (way != current) {
                  add(new Move.Resplit(vertex, way, tolerance), promise / (1 + way));
                }
              }
            });
  }

  /** A move may add as much to the corners as the blemishes that it could mend are worth. */
  private void wish(List<Integer> darts, int turn, double promise, double tolerance) {
    SortedMap<Integer, Integer> labels = new TreeMap<>();
    for (int dart : darts) {
      if (trial.recipe().shapeWeights().bound().containsKey(dart)) {
        return;
      }
      if (graph.span(dart).kind() == Span.Kind.TRACK) {
        labels.put(dart, shape.label(dart) + turn);
      }
    }
    if (!labels.isEmpty()) {
      double near = blemish(darts);
      add(
          new Move.Wish(labels, tolerance + 2 * near),
          promise + (tolerance < FOLD_TOLERANCE ? 1 : 0.2) * MENDING * near);
    }
  }

  /** The most where any of these darts begins. */
  private double blemish(List<Integer> darts) {
    double most = 0;
    for (int dart : darts) {
      most = Math.max(most, blemishes[graph.tail(dart)]);
    }
    return most;
  }

  /** What holds a blemish in place is seldom the thing itself, but the track that leads to it. */
  private double[] spread(double[] own) {
    double[] spread = own.clone();
    for (Chain chain : shape.skeleton().chains()) {
      double most = 0;
      for (int dart : chain.darts()) {
        most = Math.max(most, Math.max(own[graph.tail(dart)], own[graph.head(dart)]));
      }
      for (int dart : chain.darts()) {
        spread[graph.tail(dart)] = Math.max(spread[graph.tail(dart)], FADING * most);
        spread[graph.head(dart)] = Math.max(spread[graph.head(dart)], FADING * most);
      }
    }
    return spread;
  }

  private void add(Move move, double promise) {
    moves.add(new Ranked(move, (0.15 + random.nextDouble()) / (promise + 1e-3)));
  }

  /** 1 for a leg at ease, and more where it binds the scale, or is a long and empty detour. */
  private double pressed(int index) {
    Leg leg = shape.skeleton().legs().get(index);
    double force =
        leg.darts().stream().mapToDouble(dart -> forces[graph.tail(dart)]).average().orElse(0);
    double step = trial.geometry().length(index) / (1 + leg.stops().size());
    return 1 + Math.min(8, 3 * force) + Math.min(2, Math.max(0, step / 2.5 - 1));
  }

  /** The bearing error along a leg, as a multiple of the mean. */
  private double error(Leg leg) {
    return leg.darts().stream()
        .mapToDouble(dart -> errors[graph.tail(dart)])
        .filter(error -> error > 0)
        .average()
        .orElse(1);
  }

  /**
   * How near a place is to an edge of the sheet that the map just fills: 1 on it, 0 in the middle.
   */
  private double outerness(Polar place) {
    double across = Math.abs(place.x() - extent.centre().x);
    double up = Math.abs(place.y() - extent.centre().y);
    boolean landscape = extent.getWidth() >= extent.getHeight();
    double shortSide = Math.max(extent.minExtent(), extent.maxExtent() / ISO);
    return 2 * (landscape ? Math.max(across / ISO, up) : Math.max(across, up / ISO)) / shortSide;
  }
}
