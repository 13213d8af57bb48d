package org.ringmap.orthoradial;

import static org.ringmap.orthoradial.Darts.NONE;

import java.util.Arrays;
import java.util.OptionalInt;

/**
 * A valid representation with O(n) vertices and edges added, so that it is still valid, each
 * regular face is a rectangle, and the outer and central faces are rings without a turn.
 */
public final class Rectangulation {
  /** How to find the edge for a horizontal port whose first candidate fails. */
  public enum Method {
    /** Bisect the candidates: O(n log n) validity tests and O(n² log n) time. */
    BINARY_SEARCH,
    /** Try them in order, then wall off those that failed: O(n) tests and O(n²) time. */
    TWO_PHASE
  }

  private final Representation original;
  private final Representation representation;
  private final int[] originalEdgeOfDart;
  private final int validityTests;

  private Rectangulation(Representation original, DartGraph graph, int validityTests) {
    this.original = original;
    this.validityTests = validityTests;
    representation = new Representation(graph, graph.edgeDarts());
    originalEdgeOfDart = new int[graph.dartLimit()];
    Arrays.fill(originalEdgeOfDart, NONE);
    for (int edge = 0; edge < original.edgeCount(); edge++) {
      int piece = original.edgeDart(edge);
      do {
        originalEdgeOfDart[piece] = edge;
        originalEdgeOfDart[graph.twin(piece)] = edge;
        piece = graph.after(piece, 0);
      } while (Darts.tail(piece) >= original.vertexCount());
    }
  }

  /**
   * Rectangulates by the method that is faster on ordinary graphs, binary search.
   *
   * @throws IllegalArgumentException if the representation has a monotone cycle
   */
  public static Rectangulation of(Representation representation) {
    return of(representation, Method.BINARY_SEARCH);
  }

  /**
   * Rectangulates by a given method.
   *
   * @throws IllegalArgumentException if the representation has a monotone cycle
   */
  public static Rectangulation of(Representation representation, Method method) {
    return of(representation, method, branch -> {});
  }

  static Rectangulation of(
      Representation original, Method method, Rectangulator.Observer observer) {
    MonotoneCycle cycle = Validity.findMonotoneCycle(original).orElse(null);
    if (cycle != null) {
      throw new IllegalArgumentException(
          "the representation has no drawing, as the cycle "
              + cycle.vertices()
              + " is "
              + cycle.kind());
    }
    DartGraph graph = original.graph().copy();
    Normalization.apply(graph);
    Frame.apply(graph);
    Rectangulator rectangulator = new Rectangulator(graph, observer);
    rectangulator.rectangulate(method);
    return new Rectangulation(original, graph, rectangulator.validityTests());
  }

  /** The representation that was rectangulated. */
  public Representation original() {
    return original;
  }

  /** The result. The original vertices keep their numbers, and edges are numbered afresh. */
  public Representation representation() {
    return representation;
  }

  /** The original edge that an edge of the result is a piece of; empty if it was added. */
  public OptionalInt originalEdge(int edge) {
    int originalEdge = originalEdgeOfDart[representation.edgeDart(edge)];
    return originalEdge == NONE ? OptionalInt.empty() : OptionalInt.of(originalEdge);
  }

  /** The number of linear-time tests of a candidate that were run. */
  public int validityTests() {
    return validityTests;
  }
}
