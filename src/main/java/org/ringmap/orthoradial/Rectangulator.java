package org.ringmap.orthoradial;

import static org.ringmap.orthoradial.Darts.dart;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.ringmap.orthoradial.Rectangulation.Method;

/**
 * Resolves the ports of a valid, normalized and framed graph, each by an edge that keeps it valid.
 *
 * <p>The paper treats a port that points left by flipping the cylinder. A flip turns all directions
 * alike, so nothing is flipped here: directions are relative to the port's.
 */
final class Rectangulator {
  /** The branches of an augmentation step, which tests and benchmarks count. */
  enum Branch {
    FIRST_CANDIDATE_FAILS,
    FIRST_CANDIDATE_FAILS_LEFTWARDS,
    HORIZONTAL_PATH_FROM_EARLIER_CANDIDATE,
    HORIZONTAL_PATH_FROM_LATER_CANDIDATE,
    SECOND_PHASE_WITH_STEP,
    SECOND_PHASE_STRAIGHT,
    SECOND_PHASE_LEFTWARDS
  }

  /** Told of each branch that is taken. */
  @FunctionalInterface
  interface Observer {
    void took(Branch branch);
  }

  /** With fewer candidates tested, none is intermediate and there is no second phase. */
  private static final int SECOND_PHASE_CANDIDATES = 4;

  private final DartGraph graph;
  private final int[] rings;
  private final LeftFirstSearch search;
  private final Observer observer;

  Rectangulator(DartGraph graph, Observer observer) {
    this.graph = graph;
    this.observer = observer;
    rings = graph.straightCycles();
    BitSet ringVertices = new BitSet();
    for (int ring : rings) {
      for (int dart = ring; !ringVertices.get(Darts.tail(dart)); dart = graph.after(dart, 0)) {
        ringVertices.set(Darts.tail(dart));
      }
    }
    search = LeftFirstSearch.between(graph, ringVertices);
  }

  void rectangulate(Method method) {
    // Searches end at a ring, so the faces beside the rings go first and open ways to them.
    for (int ring : rings) {
      Port.resolveAll(graph, Port.concaveCorners(graph, ring), port -> resolve(port, method));
    }
    // A second phase leaves concave angles at its new vertices, for one more round.
    for (int done = 0; done < graph.vertexCount(); ) {
      int[] vertices = IntStream.range(done, graph.vertexCount()).toArray();
      done = graph.vertexCount();
      Port.resolveAll(graph, vertices, port -> resolve(port, method));
    }
  }

  int validityTests() {
    return search.searches();
  }

  private void resolve(Port port, Method method) {
    // Facts 1 and 2: the first candidate can only fail at a horizontal port, and only by a
    // decreasing cycle.
    if (!port.isHorizontal() || !makesDecreasingCycle(port, port.firstCandidate())) {
      port.augment(graph, port.firstCandidate());
      return;
    }
    boolean leftwards = port.direction() == Darts.LEFT;
    observer.took(
        leftwards ? Branch.FIRST_CANDIDATE_FAILS_LEFTWARDS : Branch.FIRST_CANDIDATE_FAILS);
    int[] candidates = port.candidates(graph);
    int passing =
        method == Method.BINARY_SEARCH ? bisect(port, candidates) : scan(port, candidates);
    int failing = candidates[passing - 1];
    boolean closedRing = closeHorizontalPath(port, failing, candidates[passing]);
    if (!closedRing) {
      port.augment(graph, candidates[passing]);
    }
    if (method == Method.TWO_PHASE && passing + 1 >= SECOND_PHASE_CANDIDATES) {
      observer.took(closedRing ? Branch.SECOND_PHASE_STRAIGHT : Branch.SECOND_PHASE_WITH_STEP);
      if (leftwards) {
        observer.took(Branch.SECOND_PHASE_LEFTWARDS);
      }
      SecondPhase.apply(
          graph, port, failing, closedRing, inner -> resolve(inner, Method.BINARY_SEARCH));
    }
  }

  /** The index of the first candidate that makes no decreasing cycle. The last never does. */
  private int scan(Port port, int[] candidates) {
    int passing = 1;
    while (passing < candidates.length - 1 && makesDecreasingCycle(port, candidates[passing])) {
      passing++;
    }
    return passing;
  }

  /** The index of a candidate that makes no decreasing cycle, while the one before it does. */
  private int bisect(Port port, int[] candidates) {
    int failing = 0;
    int passing = candidates.length - 1;
    while (passing - failing > 1) {
      int middle = (failing + passing) >>> 1;
      if (makesDecreasingCycle(port, candidates[middle])) {
        failing = middle;
      } else {
        passing = middle;
      }
    }
    return passing;
  }

  /** The linear-time test: the new edge has the least label of any such cycle, so search once. */
  private boolean makesDecreasingCycle(Port port, int candidate) {
    port.augment(graph, candidate);
    int[] cycle = search.essentialCycleFrom(port.newDart());
    // From a port that points left, the search follows the cycle as the flipped cylinder has it.
    boolean decreasing =
        cycle != null
            && new Labeling(graph)
                .isDecreasing(port.direction() == Darts.RIGHT ? cycle : graph.reversed(cycle));
    port.undoAugment(graph, candidate);
    return decreasing;
  }

  /**
   * Fact 3: the passing candidate can make an increasing cycle only if a horizontal path leads to
   * the port from the end of the failing candidate or the start of the passing one. If there is
   * such a path, this closes it to a ring. It must be followed to its very end, as it may pass
   * through one of those two vertices on its way from the other.
   */
  private boolean closeHorizontalPath(Port port, int failing, int passing) {
    int start = port.vertex();
    while (graph.has(dart(start, port.direction() + 2))) {
      start = graph.head(dart(start, port.direction() + 2));
    }
    if (start == graph.head(failing)) {
      observer.took(Branch.HORIZONTAL_PATH_FROM_EARLIER_CANDIDATE);
    } else if (start == Darts.tail(passing)) {
      observer.took(Branch.HORIZONTAL_PATH_FROM_LATER_CANDIDATE);
    } else {
      return false;
    }
    graph.connect(port.vertex(), port.direction(), start);
    return true;
  }
}
