package org.ringmap.orthoradial;

import java.util.List;

/**
 * A simple essential cycle that cannot close, and so proves that a representation has no drawing.
 *
 * @param edges the cycle in clockwise order
 * @param labels the label of each edge: that at index i is for the edge from vertex i to the next
 */
public record MonotoneCycle(Kind kind, List<DirectedEdge> edges, List<Integer> labels) {

  /** The sign of the labels. */
  public enum Kind {
    /** None is negative and one is positive: the cycle winds towards the centre. */
    DECREASING,
    /** None is positive and one is negative: the cycle winds away from the centre. */
    INCREASING
  }

  /** Copies the lists. */
  public MonotoneCycle {
    edges = List.copyOf(edges);
    labels = List.copyOf(labels);
  }

  /** The vertices in clockwise order, each once. */
  public List<Integer> vertices() {
    return edges.stream().map(DirectedEdge::from).toList();
  }
}
