package org.ringmap.orthoradial;

import static org.ringmap.orthoradial.Darts.dart;
import static org.ringmap.orthoradial.Darts.direction;
import static org.ringmap.orthoradial.Darts.tail;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The paper's validity test, in O(n²) time and O(n) space. */
public final class Validity {
  private Validity() {}

  /**
   * Finds a monotone cycle, a decreasing one if there are both kinds. The representation remembers
   * the answer, so drawing it afterwards does not repeat the test.
   *
   * @return empty exactly if the representation is valid, and so has a {@link Drawing}
   */
  public static Optional<MonotoneCycle> findMonotoneCycle(Representation representation) {
    return representation.monotoneCycle();
  }

  static Optional<MonotoneCycle> search(DartGraph graph) {
    int[] decreasing = decreasingCycle(graph);
    if (decreasing != null) {
      return Optional.of(labelled(graph, MonotoneCycle.Kind.DECREASING, decreasing));
    }
    int[] inMirror = decreasingCycle(graph.mirrored());
    if (inMirror != null) {
      int[] increasing = graph.reversed(Arrays.stream(inMirror).map(Darts::mirrored).toArray());
      return Optional.of(labelled(graph, MonotoneCycle.Kind.INCREASING, increasing));
    }
    return Optional.empty();
  }

  private static int @Nullable [] decreasingCycle(DartGraph graph) {
    Labeling labeling = new Labeling(graph);
    LeftFirstSearch search = LeftFirstSearch.in(graph);
    for (int start : starts(graph)) {
      int[] cycle = search.essentialCycleFrom(start);
      if (cycle != null && labeling.isDecreasing(cycle)) {
        return cycle;
      }
    }
    return null;
  }

  /**
   * The darts worth searching from. The paper takes all, but one edge of least label on each cycle
   * is enough, and a cycle either reaches its least label by a left turn or has no turn at all.
   */
  private static int[] starts(DartGraph graph) {
    IntList starts = new IntList();
    for (int dart = 0; dart < graph.dartLimit(); dart++) {
      if (graph.has(dart) && graph.has(dart(tail(dart), direction(dart) - 1))) {
        starts.add(dart);
      }
    }
    for (int dart : graph.straightCycles()) {
      starts.add(dart);
    }
    return starts.toArray();
  }

  private static MonotoneCycle labelled(DartGraph graph, MonotoneCycle.Kind kind, int[] cycle) {
    int[] labels = new Labeling(graph).labels(cycle);
    return new MonotoneCycle(kind, graph.edges(cycle), Arrays.stream(labels).boxed().toList());
  }
}
