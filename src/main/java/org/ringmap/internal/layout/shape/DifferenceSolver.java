package org.ringmap.internal.layout.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Minimises convex costs on integers and on their differences, the dual of a min-cost flow. It
 * shifts the best set of variables by one until no set gains, which for such costs is the optimum.
 */
final class DifferenceSolver {
  /** Costs are whole numbers of this size, so that sums are exact. */
  private static final double UNIT = 1e-4;

  private record Difference(int a, int b, int ideal, long over, long under) {
    long cost(int difference) {
      return difference > ideal ? over * (difference - ideal) : under * (ideal - difference);
    }
  }

  private record Preference(int variable, int value, long weight) {}

  private final long[] square;
  private final long[] linear;
  private final List<Difference> differences = new ArrayList<>();
  private final List<Preference> preferences = new ArrayList<>();

  DifferenceSolver(int variables) {
    square = new long[variables];
    linear = new long[variables];
  }

  /** Adds weight × (x − target)², less its constant. */
  void pull(int variable, double target, double weight) {
    long rounded = Math.max(1, units(weight));
    square[variable] += rounded;
    linear[variable] -= Math.round(2 * rounded * target);
  }

  /** Adds weight × |x − value|. */
  void prefer(int variable, int value, double weight) {
    preferences.add(new Preference(variable, value, units(weight)));
  }

  /** Adds a cost for each unit by which a − b is over or under the ideal. */
  void relate(int a, int b, int ideal, double over, double under) {
    if (a != b) {
      differences.add(new Difference(a, b, ideal, units(over), units(under)));
    }
  }

  int[] minimise() {
    int[] x = new int[square.length];
    Arrays.setAll(x, v -> square[v] == 0 ? 0 : (int) Math.round(-linear[v] / (2.0 * square[v])));
    int[] heads = new int[2 * differences.size()];
    for (int i = 0; i < differences.size(); i++) {
      heads[2 * i] = differences.get(i).b;
      heads[2 * i + 1] = differences.get(i).a;
    }
    MinimumCut cut = new MinimumCut(x.length, heads);
    int idle = 0;
    for (int step = 1; idle < 2; step = -step) {
      BitSet shifted = bestShift(x, step, cut);
      for (int v = shifted.nextSetBit(0); v >= 0; v = shifted.nextSetBit(v + 1)) {
        x[v] += step;
      }
      idle = shifted.isEmpty() ? idle + 1 : 0;
    }
    return x;
  }

  double cost(int[] x) {
    long cost = 0;
    for (int v = 0; v < x.length; v++) {
      cost += (square[v] * x[v] + linear[v]) * x[v];
    }
    for (Preference preference : preferences) {
      cost += preference.weight * Math.abs(x[preference.variable] - preference.value);
    }
    for (Difference term : differences) {
      cost += term.cost(x[term.a] - x[term.b]);
    }
    return cost * UNIT;
  }

  private BitSet bestShift(int[] x, int step, MinimumCut cut) {
    long[] gain = new long[x.length];
    for (int v = 0; v < x.length; v++) {
      gain[v] = -(square[v] * (2L * x[v] * step + 1) + linear[v] * step);
    }
    for (Preference preference : preferences) {
      int off = x[preference.variable] - preference.value;
      gain[preference.variable] -= preference.weight * (Math.abs(off + step) - Math.abs(off));
    }
    long[] capacity = new long[2 * differences.size()];
    for (int i = 0; i < differences.size(); i++) {
      Difference term = differences.get(i);
      int difference = x[term.a] - x[term.b];
      long onlyA = term.cost(difference + step) - term.cost(difference);
      long onlyB = term.cost(difference - step) - term.cost(difference);
      // A negative capacity becomes a gain at one end and a loss at the other.
      long moved = Math.min(0, onlyA) - Math.min(0, onlyB);
      gain[term.a] -= moved;
      gain[term.b] += moved;
      capacity[2 * i] = onlyA - moved;
      capacity[2 * i + 1] = onlyB + moved;
    }
    return cut.best(gain, capacity);
  }

  private static long units(double cost) {
    return Math.round(cost / UNIT);
  }
}
