package org.ringmap.internal.layout.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ringmap.internal.layout.planarize.Span;
import org.ringmap.orthoradial.MonotoneCycle;
import org.ringmap.orthoradial.Validity;

/**
 * Labels a cylinder, runs the validity test, and mends each monotone cycle that it finds.
 *
 * <p>A cycle is first mended by the cheaper of two remedies: one dart the other way, or the whole
 * cycle flat. Remedies can undo each other, so after a few the labels stay and a notch is cut
 * instead. That must end: a notch leaves every dart's label as it is, and rules out for good that
 * its span is on such a cycle with these labels.
 */
final class CycleMender {
  static final int MOST_REMEDIES = 12;

  /** A dart on a monotone cycle, with what to add to its label to get the cycle's. */
  private record OnCycle(int dart, int lift) {}

  private final Cylinder cylinder;
  private final Labeller labeller;
  private final int mostRemedies;
  private final Set<Integer> bound;
  private final Map<Integer, TreeSet<Integer>> notches = new HashMap<>();
  private SortedMap<Integer, Integer> forced = new TreeMap<>();
  private List<Integer> labels;

  CycleMender(Cylinder cylinder, ShapeWeights shapeWeights, int mostRemedies) {
    this.cylinder = cylinder;
    this.mostRemedies = mostRemedies;
    bound = shapeWeights.bound().keySet();
    labeller = new Labeller(cylinder, shapeWeights);
    labels = labeller.solve(forced).labels();
  }

  Shape mend() {
    List<List<Integer>> mended = new ArrayList<>();
    while (true) {
      Skeleton skeleton = Skeleton.trace(cylinder, this::tour);
      SkeletonRepresentation represented = new SkeletonRepresentation(cylinder, skeleton, labels);
      Optional<MonotoneCycle> found = Validity.findMonotoneCycle(represented.representation());
      if (found.isEmpty()) {
        return new Shape(cylinder, labels, skeleton, represented, mended);
      }
      List<OnCycle> cycle = darts(found.get(), skeleton, represented);
      int missing = found.get().kind() == MonotoneCycle.Kind.DECREASING ? -1 : 1;
      OnCycle weakest =
          Collections.min(cycle, Comparator.comparingDouble(on -> reluctance(on, missing)));
      if (mended.size() < mostRemedies && !bound.contains(weakest.dart)) {
        remedy(cycle, weakest, missing);
      } else {
        notches
            .computeIfAbsent(weakest.dart / 2, span -> new TreeSet<>())
            .add(missing - weakest.lift);
      }
      mended.add(cycle.stream().map(on -> on.dart / 2).distinct().toList());
    }
  }

  private List<OnCycle> darts(
      MonotoneCycle cycle, Skeleton skeleton, SkeletonRepresentation represented) {
    List<OnCycle> darts = new ArrayList<>();
    List<Integer> vertices = cycle.vertices();
    for (int i = 0; i < vertices.size(); i++) {
      Leg leg =
          skeleton
              .legs()
              .get(represented.leg(vertices.get(i), vertices.get((i + 1) % vertices.size())));
      for (int dart : leg.darts()) {
        darts.add(new OnCycle(dart, cycle.labels().get(i) - labels.get(dart)));
      }
    }
    return darts;
  }

  /** Roughly what it costs to give a dart the label that the cycle lacks. */
  private double reluctance(OnCycle on, int missing) {
    int span = on.dart / 2;
    boolean fixed =
        cylinder.onRing(span) || cylinder.graph().spans().get(span).kind() == Span.Kind.CONNECTOR;
    double misfit = missing - on.lift - cylinder.heading(span);
    int detour = Math.abs(missing - on.lift - labels.get(on.dart));
    return misfit * misfit
        + detour * Math.sqrt(cylinder.graph().lineCount(span))
        + (fixed ? 100 : 0)
        + (bound.contains(on.dart) ? 1e4 : 0)
        + (forced.containsKey(on.dart) ? 10 : 0);
  }

  private void remedy(List<OnCycle> cycle, OnCycle weakest, int missing) {
    SortedMap<Integer, Integer> turned = new TreeMap<>(forced);
    turned.put(weakest.dart, missing - weakest.lift);
    SortedMap<Integer, Integer> flat = new TreeMap<>(forced);
    cycle.forEach(on -> flat.put(on.dart, -on.lift));
    Labeller.Labelled byTurn = labeller.solve(turned);
    Labeller.Labelled byFlat = labeller.solve(flat);
    boolean flatten = byFlat.cost() < byTurn.cost();
    forced = flatten ? flat : turned;
    labels = (flatten ? byFlat : byTurn).labels();
  }

  /**
   * The labels that a span takes on, step by step, from its start through its notches to its end.
   */
  private List<Integer> tour(int span) {
    List<Integer> tour = new ArrayList<>(2);
    tour.add(labels.get(2 * span));
    TreeSet<Integer> notch = notches.get(span);
    if (notch != null) {
      extend(tour, notch.first());
      extend(tour, notch.last());
    }
    extend(tour, labels.get(2 * span + 1));
    return tour;
  }

  private static void extend(List<Integer> tour, int goal) {
    for (int label = tour.get(tour.size() - 1); label != goal; ) {
      label += Integer.signum(goal - label);
      tour.add(label);
    }
  }
}
