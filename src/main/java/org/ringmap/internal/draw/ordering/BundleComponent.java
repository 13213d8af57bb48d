package org.ringmap.internal.draw.ordering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Bundles that meet at junctions. Their order has no bearing on any other bundle's. */
record BundleComponent(List<Bundle> bundles, List<BundleJunction> junctions) {
  static List<BundleComponent> of(BundleGraph graph) {
    Map<Bundle, List<BundleJunction>> ends = new HashMap<>();
    for (BundleJunction junction : graph.junctions()) {
      for (Bundle bundle : junction.bundles()) {
        ends.computeIfAbsent(bundle, key -> new ArrayList<>()).add(junction);
      }
    }
    List<BundleComponent> components = new ArrayList<>();
    Set<Bundle> seen = new HashSet<>();
    for (Bundle start : graph.bundles()) {
      if (start.size() < 2 || !seen.add(start)) {
        continue;
      }
      List<Bundle> bundles = new ArrayList<>(List.of(start));
      Set<BundleJunction> junctions = new LinkedHashSet<>();
      for (int i = 0; i < bundles.size(); i++) {
        for (BundleJunction junction : ends.getOrDefault(bundles.get(i), List.of())) {
          junctions.add(junction);
          for (Bundle next : junction.bundles()) {
            if (seen.add(next)) {
              bundles.add(next);
            }
          }
        }
      }
      components.add(new BundleComponent(bundles, List.copyOf(junctions)));
    }
    return components;
  }

  private long cost() {
    long cost = 0;
    for (Bundle bundle : bundles) {
      cost += bundle.cost();
    }
    for (BundleJunction junction : junctions) {
      cost += junction.cost();
    }
    return cost;
  }

  int swaps() {
    return (int) (cost() / Penalty.SWAP);
  }

  int[][] orders() {
    int[][] orders = new int[bundles.size()][];
    for (int i = 0; i < orders.length; i++) {
      orders[i] = bundles.get(i).order();
    }
    return orders;
  }
}
