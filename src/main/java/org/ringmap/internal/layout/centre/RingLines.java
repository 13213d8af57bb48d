package org.ringmap.internal.layout.centre;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ringmap.internal.layout.planarize.PlaneGraph;

/** The loops of a network's lines, and which of them can be circles about a given centre. */
public final class RingLines {
  /** A loop that doubles back for more than this share of a turn is no ring to look at. */
  private static final double MOST_BACKTRACKING = 0.2;

  private static final int FEWEST_STATIONS = 5;

  /** A line whose loop is over this share of it is a ring by itself, and no part of a joint one. */
  private static final double RING_LINE = 0.5;

  private final PlaneGraph graph;
  private final List<Loop> loops;
  private final boolean asked;

  private RingLines(PlaneGraph graph, List<Integer> lines, boolean asked) {
    this.graph = graph;
    this.asked = asked;
    Map<BitSet, Loop> found = new LinkedHashMap<>();
    List<BitSet> reached = new ArrayList<>();
    graph.services().network().lines().forEach(line -> reached.add(new BitSet()));
    for (int dart = 0; dart < 2 * graph.spans().size(); dart++) {
      int vertex = graph.tail(dart);
      graph.linesOn(dart / 2).forEach(line -> reached.get(line).set(vertex));
    }
    List<Integer> open = new ArrayList<>(lines);
    for (int line : lines) {
      for (List<Integer> cycle : cycles(span -> graph.carries(span, line), reached.get(line))) {
        if (found.computeIfAbsent(spans(cycle), key -> loop(cycle)).share() > RING_LINE) {
          open.remove(Integer.valueOf(line));
        }
      }
    }
    if (asked && open.size() > 1) {
      BitSet vertices = new BitSet();
      open.forEach(line -> vertices.or(reached.get(line)));
      for (List<Integer> cycle : cycles(span -> carriesAny(span, open), vertices)) {
        found.computeIfAbsent(spans(cycle), key -> jointLoop(cycle, open));
      }
    }
    loops =
        found.values().stream()
            .filter(loop -> asked || loop.share() > 0.99 || stations(loop) >= FEWEST_STATIONS)
            .sorted(
                Comparator.comparingDouble(
                    loop -> -loop.share() * stations(loop) * (1 + 0.2 * loop.lines().size())))
            .toList();
  }

  /** The loops of any line that are large enough to be taken for rings. */
  public static RingLines found(PlaneGraph graph) {
    return new RingLines(
        graph,
        IntStream.range(0, graph.services().network().lines().size()).boxed().toList(),
        false);
  }

  /**
   * The loops of just these lines, whatever their size and shape, and those that they form
   * together.
   */
  public static RingLines chosen(PlaneGraph graph, List<Integer> lines) {
    return new RingLines(graph, lines, true);
  }

  /** All the loops, the most ring-like first. */
  public List<Loop> loops() {
    return loops;
  }

  /** Loops that enclose the centre and do not meet each other, each running clockwise. */
  public List<Loop> around(Centre centre) {
    List<Loop> rings = new ArrayList<>();
    BitSet taken = new BitSet();
    if (centre.isHub()) {
      taken.set(centre.hub());
    }
    for (Loop loop : loops) {
      double winding = loop.winding(graph, centre);
      double covered =
          loop.darts().stream().mapToDouble(d -> Math.abs(centre.sweep(graph, d))).sum();
      boolean round =
          asked || loop.share() > 0.99 || covered < 2 * Math.PI * (1 + 2 * MOST_BACKTRACKING);
      if (Math.abs(winding) > Math.PI
          && round
          && loop.darts().stream().noneMatch(d -> taken.get(graph.tail(d)))) {
        loop.darts().forEach(dart -> taken.set(graph.tail(dart)));
        rings.add(winding > 0 ? loop : loop.reversed());
      }
    }
    return List.copyOf(rings);
  }

  private long stations(Loop loop) {
    return loop.darts().stream()
        .filter(dart -> graph.vertices().get(graph.tail(dart)).isStation())
        .count();
  }

  private Loop loop(List<Integer> cycle) {
    List<Integer> lines = new ArrayList<>();
    double share = 0;
    for (int l = 0; l < graph.services().network().lines().size(); l++) {
      int line = l;
      if (cycle.stream().allMatch(dart -> graph.carries(dart / 2, line))) {
        lines.add(line);
        long spans =
            IntStream.range(0, graph.spans().size()).filter(s -> graph.carries(s, line)).count();
        share = Math.max(share, cycle.size() / (double) spans);
      }
    }
    return new Loop(cycle, lines, share);
  }

  /** A loop that no line runs all the way round. */
  private Loop jointLoop(List<Integer> cycle, List<Integer> among) {
    List<Integer> lines =
        among.stream()
            .filter(line -> cycle.stream().anyMatch(dart -> graph.carries(dart / 2, line)))
            .toList();
    long spans =
        IntStream.range(0, graph.spans().size()).filter(span -> carriesAny(span, lines)).count();
    return new Loop(cycle, lines, cycle.size() / (double) spans);
  }

  private boolean carriesAny(int span, List<Integer> lines) {
    return lines.stream().anyMatch(line -> graph.carries(span, line));
  }

  private static BitSet spans(List<Integer> cycle) {
    BitSet spans = new BitSet();
    cycle.forEach(dart -> spans.set(dart / 2));
    return spans;
  }

  /** The fundamental cycles of a breadth-first forest of some spans. */
  private List<List<Integer>> cycles(IntPredicate spans, BitSet vertices) {
    int[] arrival = new int[graph.vertices().size()];
    int[] depth = new int[arrival.length];
    List<List<Integer>> cycles = new ArrayList<>();
    BitSet walked = new BitSet();
    for (int root : vertices.stream().toArray()) {
      Deque<Integer> queue = new ArrayDeque<>();
      if (depth[root] == 0) {
        depth[root] = 1;
        queue.add(root);
      }
      while (!queue.isEmpty()) {
        int vertex = queue.remove();
        for (int dart : graph.darts(vertex)) {
          if (!spans.test(dart / 2) || walked.get(dart / 2)) {
            continue;
          }
          walked.set(dart / 2);
          int next = graph.head(dart);
          if (depth[next] == 0) {
            depth[next] = depth[vertex] + 1;
            arrival[next] = dart;
            queue.add(next);
          } else {
            cycles.add(close(dart, arrival, depth));
          }
        }
      }
    }
    cycles.removeIf(this::turnsAtCrossing);
    return cycles;
  }

  private List<Integer> close(int dart, int[] arrival, int[] depth) {
    Deque<Integer> cycle = new ArrayDeque<>(List.of(dart));
    int start = graph.tail(dart);
    int end = graph.head(dart);
    while (start != end) {
      if (depth[start] >= depth[end]) {
        cycle.addFirst(arrival[start]);
        start = graph.tail(arrival[start]);
      } else {
        cycle.addLast(arrival[end] ^ 1);
        end = graph.tail(arrival[end]);
      }
    }
    return List.copyOf(cycle);
  }

  /** A line that crosses itself seems to have a loop there, but no train runs round it. */
  private boolean turnsAtCrossing(List<Integer> cycle) {
    for (int i = 0; i < cycle.size(); i++) {
      int next = cycle.get((i + 1) % cycle.size());
      if (!graph.vertices().get(graph.tail(next)).hasNode()
          && graph.span(next).link() != graph.span(cycle.get(i)).link()) {
        return true;
      }
    }
    return false;
  }
}
