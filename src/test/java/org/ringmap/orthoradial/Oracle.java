package org.ringmap.orthoradial;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Validity by its definition: lists every simple cycle, in exponential time. */
final class Oracle {
  /** A clockwise essential cycle and its labels. */
  record Labelled(List<DirectedEdge> edges, List<Integer> labels) {
    Optional<MonotoneCycle.Kind> kind() {
      int least = Collections.min(labels);
      int greatest = Collections.max(labels);
      if (least >= 0 && greatest > 0) {
        return Optional.of(MonotoneCycle.Kind.DECREASING);
      }
      return greatest <= 0 && least < 0
          ? Optional.of(MonotoneCycle.Kind.INCREASING)
          : Optional.empty();
    }
  }

  private final Plan plan;
  private final List<Labelled> cycles = new ArrayList<>();

  Oracle(Representation representation) {
    plan = Plan.of(representation);
    for (int lowest = 0; lowest < plan.size(); lowest++) {
      enumerate(lowest, lowest, new ArrayList<>(), new boolean[plan.size()]);
    }
  }

  List<Labelled> essentialCycles() {
    return cycles;
  }

  Set<MonotoneCycle.Kind> monotoneKinds() {
    Set<MonotoneCycle.Kind> kinds = EnumSet.noneOf(MonotoneCycle.Kind.class);
    cycles.forEach(cycle -> cycle.kind().ifPresent(kinds::add));
    return kinds;
  }

  private void enumerate(int lowest, int end, List<DirectedEdge> path, boolean[] onPath) {
    onPath[end] = true;
    for (DirectedEdge edge : plan.edgesFrom(end)) {
      path.add(edge);
      if (edge.to() == lowest) {
        if (Plan.rotation(path) == 0 && hasOuterFaceOnItsLeft(path)) {
          cycles.add(new Labelled(List.copyOf(path), labels(path)));
        }
      } else if (edge.to() > lowest && !onPath[edge.to()]) {
        enumerate(lowest, edge.to(), path, onPath);
      }
      path.remove(path.size() - 1);
    }
    onPath[end] = false;
  }

  /** Floods the faces from the outer one until one touches the cycle. */
  private boolean hasOuterFaceOnItsLeft(List<DirectedEdge> cycle) {
    Set<DirectedEdge> onCycle = new HashSet<>(cycle);
    Set<DirectedEdge> flooded = new HashSet<>();
    Deque<DirectedEdge> open = new ArrayDeque<>(List.of(plan.reference().reversed()));
    while (true) {
      DirectedEdge first = open.remove();
      if (!flooded.contains(first)) {
        for (DirectedEdge edge : plan.face(first)) {
          if (onCycle.contains(edge) || onCycle.contains(edge.reversed())) {
            return onCycle.contains(edge.reversed());
          }
          flooded.add(edge);
          open.add(edge.reversed());
        }
      }
    }
  }

  /** Comes down from the outer face onto the reference edge, and searches depth-first from it. */
  private List<Integer> labels(List<DirectedEdge> cycle) {
    record Arrival(DirectedEdge edge, int label) {}
    List<Integer> vertices = cycle.stream().map(DirectedEdge::from).toList();
    Deque<Arrival> open = new ArrayDeque<>();
    open.push(new Arrival(plan.reference(), 0));
    if (!cycle.contains(plan.reference())) {
      open.push(new Arrival(plan.reference().reversed(), 2));
    }
    Set<Integer> visited = new HashSet<>();
    Arrival arrival = open.pop();
    while (!vertices.contains(arrival.edge().to())) {
      if (visited.add(arrival.edge().to())) {
        for (DirectedEdge edge : plan.edgesFrom(arrival.edge().to())) {
          if (!edge.equals(arrival.edge().reversed())
              && !edge.equals(plan.reference())
              && !edge.equals(plan.reference().reversed())) {
            int turn = Plan.turn(arrival.edge().direction(), edge.direction());
            open.push(new Arrival(edge, arrival.label() + turn));
          }
        }
      }
      arrival = open.pop();
    }
    int entry = vertices.indexOf(arrival.edge().to());
    List<Integer> labels = new ArrayList<>();
    for (int i = 0; i < cycle.size(); i++) {
      DirectedEdge edge = cycle.get((entry + i) % cycle.size());
      int turn = Plan.turn(arrival.edge().direction(), edge.direction());
      arrival = new Arrival(edge, arrival.label() + turn);
      labels.add(arrival.label());
    }
    Collections.rotate(labels, entry);
    return labels;
  }
}
