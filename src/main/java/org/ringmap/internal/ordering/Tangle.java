package org.ringmap.internal.ordering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Bundles that meet at junctions. Their order has no bearing on any other bundle's. */
record Tangle(List<Stretch> stretches, List<Junction> junctions) {
  static List<Tangle> of(BundleGraph graph) {
    Map<Stretch, List<Junction>> ends = new HashMap<>();
    for (Junction junction : graph.junctions()) {
      for (Stretch stretch : junction.bundles()) {
        ends.computeIfAbsent(stretch, key -> new ArrayList<>()).add(junction);
      }
    }
    List<Tangle> tangles = new ArrayList<>();
    Set<Stretch> seen = new HashSet<>();
    for (Stretch start : graph.stretches()) {
      if (start.size() < 2 || !seen.add(start)) {
        continue;
      }
      List<Stretch> stretches = new ArrayList<>(List.of(start));
      Set<Junction> junctions = new LinkedHashSet<>();
      for (int i = 0; i < stretches.size(); i++) {
        for (Junction junction : ends.getOrDefault(stretches.get(i), List.of())) {
          junctions.add(junction);
          for (Stretch next : junction.bundles()) {
            if (seen.add(next)) {
              stretches.add(next);
            }
          }
        }
      }
      tangles.add(new Tangle(stretches, List.copyOf(junctions)));
    }
    return tangles;
  }

  long cost() {
    long cost = 0;
    for (Stretch stretch : stretches) {
      cost += stretch.cost();
    }
    for (Junction junction : junctions) {
      cost += junction.cost();
    }
    return cost;
  }

  int swaps() {
    return (int) (cost() / Penalty.SWAP);
  }

  int[][] orders() {
    int[][] orders = new int[stretches.size()][];
    for (int i = 0; i < orders.length; i++) {
      orders[i] = stretches.get(i).order();
    }
    return orders;
  }
}
