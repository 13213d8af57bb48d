package org.ringmap.internal.layout.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.layout.shape.Chain;
import org.ringmap.internal.layout.spacing.Displacement;
import org.ringmap.internal.layout.spacing.Holds;
import org.ringmap.internal.model.geometry.Point;

/** The part of a drawing round a change, in which room is made for names. */
final class DisturbedPart {
  private final Constraints given;
  private final PlaneGraph graph;

  /** Where things were, and are, that have changed. */
  private final List<Point> changes = new ArrayList<>();

  private final Set<Integer> moved = new HashSet<>();

  /** The stops of a chain that has changed its length, which space themselves anew. */
  private final Set<Integer> sliding = new HashSet<>();

  DisturbedPart(Constraints given, Displacement displacement) {
    this.given = given;
    graph = given.drawn().graph();
    for (int v = 0; v < graph.vertices().size(); v++) {
      if (!given.placed().contains(v) || displacement.hasMoved(v)) {
        moved.add(v);
      }
      if (moved.contains(v) || given.disturbed().contains(v)) {
        changes.addAll(List.of(target(v), displacement.place(v).point()));
      }
    }
    for (Chain chain : displacement.shape().skeleton().chains()) {
      List<Integer> darts = chain.darts();
      if (moved.contains(graph.tail(darts.get(0)))
          || darts.stream().map(graph::head).anyMatch(moved::contains)) {
        darts.subList(1, darts.size()).forEach(dart -> sliding.add(graph.tail(dart)));
      }
    }
  }

  /** All is fixed that has not had to move. */
  Holds holdsAllButMoved() {
    Map<Boolean, Set<Integer>> placed =
        given.placed().stream()
            .collect(Collectors.partitioningBy(moved::contains, Collectors.toSet()));
    return new Holds(
        given.pins(), placed.getOrDefault(false, Set.of()), placed.getOrDefault(true, Set.of()));
  }

  /** All is fixed but what lies within a distance of the change, in layout units. */
  Holds holdsWithin(double reach) {
    Set<Integer> fixed = new HashSet<>();
    Set<Integer> reluctant = new HashSet<>();
    for (int v : given.placed()) {
      Point at = target(v);
      boolean anchored = given.anchored().contains(v) && !moved.contains(v);
      if (anchored
          || (!sliding.contains(v)
              && !moved.contains(v)
              && changes.stream().noneMatch(other -> other.distance(at) < reach))) {
        fixed.add(v);
      } else if (!sliding.contains(v)) {
        reluctant.add(v);
      }
    }
    return new Holds(given.pins(), fixed, reluctant);
  }

  private Point target(int vertex) {
    return given.drawn().targets().get(vertex).point();
  }
}
