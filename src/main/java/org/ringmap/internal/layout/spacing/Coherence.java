package org.ringmap.internal.layout.spacing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ringmap.internal.layout.planarize.Span;
import org.ringmap.internal.support.sets.UnionFind;

/**
 * Lines a drawing up. Arcs of nearly one radius share it, rings lie at even steps, and spokes that
 * are nearly level, upright, opposite or in line are exactly so. Each tie is tried in turn, longest
 * track first, and kept if it costs less than that much track is worth.
 */
final class Coherence {
  static final double TIED = 400;

  /**
   * What lining up all the track is worth, in per cent of the score. Rings have more, as they must
   * stand up to the weight of the names.
   */
  private static final double SPOKES = 100;

  private static final double RINGS = 260;

  /** A small network has few pieces, and none of them is worth more than this share. */
  private static final double LARGEST_SHARE = 0.025;

  private static final double NEAR_AXIS = Math.toRadians(13);
  private static final double NEAR_OPPOSITE = Math.toRadians(10);

  /**
   * A spoke that cannot be level or upright is turned at least this far off, so as to look meant.
   */
  private static final double CLEARLY_OFF = Math.toRadians(7);

  /** What it is worth, in the score, that a line runs straight through the hub. */
  private static final double HUB = 0.45;

  private static final int TIES_PER_STEP = 10;

  /**
   * Each try solves for all the variables, so in a huge drawing only the longest track is lined up.
   */
  private static final int MOST_WORK = 30_000;

  private final Relaxation whole;
  private final double perScore;
  private final Variables grid;

  /** By variable: the length of the track that lies on it, and how far out that reaches. */
  private final double[] lengths;

  private final double[] reaches;
  private final double total;
  private final UnionFind groups;
  private final BitSet fixed = new BitSet();
  private final ConvexModel model;
  private double[] step;
  private double cost;
  private int kept;

  Coherence(Relaxation whole, double perScore) {
    this.whole = whole;
    this.perScore = perScore;
    grid = whole.at.grid;
    lengths = new double[grid.ringsAndSpokes()];
    reaches = new double[grid.ringsAndSpokes()];
    double[] x = whole.at.x;
    for (int leg = 0; leg < grid.legs().size(); leg++) {
      if (grid.kind(leg) == Span.Kind.TRACK) {
        Variables.End high = grid.high(leg);
        int variable = grid.legs().get(leg).isArc() ? high.ring() : high.spoke();
        lengths[variable] += grid.length(x, leg);
        reaches[variable] = Math.max(reaches[variable], high.radius(x));
      }
    }
    total = Arrays.stream(lengths).sum();
    groups = new UnionFind(grid.ringsAndSpokes());
    IntStream.range(0, lengths.length).filter(v -> !whole.scope.isFree(v)).forEach(fixed::set);
    model = whole.model;
    step = new double[model.size()];
  }

  /** Takes the cost anew, for the drawing as it is now. */
  private void refresh() {
    whole.review();
    step = model.minimise(8);
    cost = model.cost(step);
  }

  private void straightenHub() {
    for (Hub.Through through : Hub.throughs(grid, whole.at.room)) {
      int a = grid.joint(through.first()).spoke();
      int b = grid.joint(through.second()).spoke();
      if (Math.abs(Hub.offOpposite(grid, through, whole.at.x)) < Math.toRadians(30)) {
        join(
            a,
            b,
            Math.PI * Math.rint((now(a) - now(b)) / Math.PI),
            HUB * perScore * Math.sqrt(through.lines()));
      }
    }
  }

  void alignSpokes() {
    refresh();
    straightenHub();
    List<Integer> spokes = longestFirst(grid.rings(), grid.ringsAndSpokes());
    for (int i = 0; i < spokes.size(); i++) {
      int spoke = spokes.get(i);
      double axis = Math.PI / 2 * Math.rint(now(spoke) / (Math.PI / 2));
      double miss = Math.abs(now(spoke) - axis) / NEAR_AXIS;
      double aside = axis + Math.copySign(CLEARLY_OFF, now(spoke) - axis);
      if ((miss < 1 && fix(spoke, axis, allowance(spoke, miss)))
          || (miss * NEAR_AXIS < CLEARLY_OFF && fix(spoke, aside, 3 * allowance(spoke, miss)))) {
        continue;
      }
      IntToDoubleFunction off =
          other -> Math.abs(Math.IEEEremainder(now(spoke) - now(other), Math.PI));
      for (int other : nearest(spokes.subList(0, i), off, NEAR_OPPOSITE)) {
        double apart = Math.PI * Math.rint((now(spoke) - now(other)) / Math.PI);
        if (join(spoke, other, apart, allowance(spoke, off.applyAsDouble(other) / NEAR_AXIS))) {
          break;
        }
      }
    }
  }

  void shareRadii() {
    refresh();
    List<Integer> rings = longestFirst(0, grid.rings());
    for (int i = 1; i < rings.size(); i++) {
      int ring = rings.get(i);
      List<Integer> leaders =
          rings.subList(0, i).stream().filter(other -> leads(other, rings)).toList();
      for (int other :
          nearest(leaders, other -> Math.abs(now(ring) - now(other)), 0.8 + 0.06 * now(ring))) {
        if (join(ring, other, 0, 1.5 * allowance(ring))) {
          break;
        }
      }
    }
  }

  void evenRings() {
    refresh();
    List<Integer> all = longestFirst(0, grid.rings());
    List<Integer> rings = all.stream().filter(ring -> leads(ring, all)).toList();
    if (rings.size() < 3) {
      return;
    }
    double base = now(rings.get(0));
    double pitch =
        IntStream.rangeClosed(0, 50)
            .mapToObj(i -> 1.2 + i * 0.025)
            .min(Comparator.comparingDouble(p -> misfit(rings, base, p)))
            .orElseThrow();
    for (int ring : rings) {
      double level = (now(ring) - base) / pitch;
      double nearer = Math.rint(level);
      double allowance = allowance(ring);
      if (!fix(ring, base + nearer * pitch, allowance)) {
        fix(ring, base + (nearer + Math.signum(level - nearer)) * pitch, allowance);
      }
    }
  }

  private double misfit(List<Integer> rings, double base, double pitch) {
    double misfit = 0;
    for (int ring : rings) {
      double off = Math.IEEEremainder(now(ring) - base, pitch) / pitch;
      misfit += lengths[ring] * off * off * Math.sqrt(pitch);
    }
    return misfit;
  }

  /** Whether a variable is the first of its group in an order. */
  private boolean leads(int variable, List<Integer> order) {
    return order.stream()
            .filter(other -> groups.find(other) == groups.find(variable))
            .findFirst()
            .orElseThrow()
        == variable;
  }

  private List<Integer> longestFirst(int from, int to) {
    return IntStream.range(from, to)
        .filter(v -> lengths[v] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(v -> -lengths[v]))
        .limit(Math.max(8, MOST_WORK / grid.size()))
        .toList();
  }

  private static List<Integer> nearest(
      List<Integer> others, IntToDoubleFunction distance, double limit) {
    return others.stream()
        .filter(other -> distance.applyAsDouble(other) < limit)
        .sorted(Comparator.comparingDouble(distance::applyAsDouble))
        .limit(2)
        .toList();
  }

  /** The narrower a miss, as a share of the widest that counts, the more it looks like a slip. */
  private double allowance(int spoke, double miss) {
    return (5 - 3.5 * miss) * allowance(spoke);
  }

  private double allowance(int variable) {
    double share = Math.min(LARGEST_SHARE, (lengths[variable] + 2) / (total + 20));
    return (variable < grid.rings() ? RINGS : SPOKES) * share * perScore / 100;
  }

  private double now(int variable) {
    return whole.at.x[variable] + model.of(step, variable);
  }

  private boolean fix(int variable, double value, double allowance) {
    if (fixed.get(groups.find(variable))
        || !attempt(new Tie(variable, Tie.NONE, value, scale(variable)), allowance)) {
      return false;
    }
    fixed.set(groups.find(variable));
    return true;
  }

  private boolean join(int variable, int other, double difference, double allowance) {
    boolean fixedHere = fixed.get(groups.find(variable));
    boolean fixedThere = fixed.get(groups.find(other));
    if (groups.find(variable) == groups.find(other)
        || (fixedHere && fixedThere)
        || !attempt(new Tie(variable, other, difference, scale(variable)), allowance)) {
      return false;
    }
    groups.unite(variable, other);
    fixed.set(groups.find(variable), fixedHere || fixedThere);
    return true;
  }

  private double scale(int variable) {
    return variable < grid.rings() ? 1 : Math.max(1, reaches[variable]);
  }

  private boolean attempt(Tie tie, double allowance) {
    int before = model.terms();
    tie.addTo(model, whole.at.x, TIED);
    double[] tied = model.minimise(step, 3);
    double tiedCost = model.cost(tied);
    if (tiedCost - cost > allowance) {
      model.truncate(before);
      return false;
    }
    whole.ties.add(tie);
    step = tied;
    cost = tiedCost;
    if (++kept % TIES_PER_STEP == 0) {
      whole.review();
      whole.step(false);
      whole.untangle(10);
      refresh();
    }
    return true;
  }
}
