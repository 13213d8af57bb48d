package org.ringmap.orthoradial;

import static org.ringmap.orthoradial.Darts.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An ortho-radial representation: a connected graph with a direction for each edge and a reference
 * edge, which meets both local conditions. It may still have a monotone cycle: see {@link
 * Validity}.
 *
 * <p>The directions fix the embedding and the angles. The outer face is the one on the left of the
 * reference edge, and the central face follows from the rotations. Trees, bridges, cut vertices,
 * parallel edges and loops are allowed. Vertices and edges are numbered from 0 as they were added.
 */
public final class Representation {
  private final DartGraph graph;
  private final int[] edgeDarts;
  private final Faces faces;

  // Kept so that a caller who tests and then draws pays for one test.
  private boolean tested;
  private @Nullable MonotoneCycle monotoneCycle;

  /** Takes over a graph, which must not change afterwards. */
  Representation(DartGraph graph, int[] edgeDarts) {
    this.graph = graph;
    this.edgeDarts = edgeDarts;
    faces = new Faces(graph);
  }

  /** Starts an empty graph. */
  public static Builder builder() {
    return new Builder();
  }

  /** Collects vertices and edges. It can be added to and built again. */
  public static final class Builder {
    private final EdgeList edges = new EdgeList();

    private Builder() {}

    /** Adds a vertex and returns its number. */
    public int addVertex() {
      return edges.addVertex();
    }

    /**
     * Adds an edge that points in a direction when walked from {@code from}, and returns its
     * number.
     *
     * @throws MalformedGraphException if an end has not been added
     */
    public int addEdge(int from, int to, Direction direction) {
      return edges.addEdge(from, to, direction);
    }

    /**
     * Checks the graph, given the ends of the reference edge. That edge may have been added either
     * way round, points right, and has the outer face on its left.
     *
     * @throws MalformedGraphException if there is no such edge, or the graph is not connected
     * @throws LocalConditionException if the graph is well-formed but breaks a local condition
     */
    public Representation build(int referenceFrom, int referenceTo) {
      return new Representation(edges.toGraph(referenceFrom, referenceTo), edges.darts());
    }
  }

  /** The number of vertices. */
  public int vertexCount() {
    return graph.vertexCount();
  }

  /** The number of edges. */
  public int edgeCount() {
    return edgeDarts.length;
  }

  /** An edge by its number, the way round that it was added. */
  public DirectedEdge edge(int edge) {
    return graph.edge(edgeDarts[edge]);
  }

  /** All edges in the order of their numbers. */
  public List<DirectedEdge> edges() {
    return graph.edges(edgeDarts);
  }

  /** The reference edge, pointing right. */
  public DirectedEdge reference() {
    return graph.edge(graph.reference());
  }

  /** All faces, the outer one first. */
  public List<Face> faces() {
    return faces.toList();
  }

  /**
   * The sum of the turns between consecutive edges of a walk. Turning back counts -2. For the
   * rotation of a cycle, repeat its first edge at the end.
   *
   * @throws IllegalArgumentException if this is no walk in the graph
   */
  public int rotation(List<DirectedEdge> walk) {
    int[] darts = darts(walk);
    int rotation = 0;
    for (int i = 1; i < darts.length; i++) {
      rotation += Darts.turn(darts[i - 1], darts[i]);
    }
    return rotation;
  }

  /**
   * The label of each edge of a cycle: the rotation from the reference edge to it, along a path
   * that meets the cycle only at its end, and then along the cycle.
   *
   * @throws IllegalArgumentException unless the cycle is simple, essential and clockwise
   */
  public List<Integer> labels(List<DirectedEdge> cycle) {
    int[] darts = darts(cycle);
    BitSet vertices = new BitSet();
    cycle.forEach(edge -> vertices.set(edge.from()));
    if (darts.length == 0
        || vertices.cardinality() != darts.length
        || graph.head(darts[darts.length - 1]) != Darts.tail(darts[0])) {
      throw new IllegalArgumentException("the edges are no simple cycle");
    }
    Labeling labeling = new Labeling(graph);
    if (Darts.rotation(darts) != 0 || !labeling.isClockwise(darts)) {
      throw new IllegalArgumentException("the cycle does not run clockwise round the centre");
    }
    return Arrays.stream(labeling.labels(darts)).boxed().toList();
  }

  /**
   * The mirror image, with the same numbers: left and right change places. Each essential cycle is
   * reversed and its labels change sign, so decreasing cycles become increasing ones.
   */
  public Representation mirrored() {
    return redirected(graph.mirrored(), Darts::mirrored);
  }

  /**
   * The cylinder turned upside down, with the same numbers: every edge points the opposite way, and
   * the outer and central faces change places. Each essential cycle is reversed and keeps its
   * labels.
   *
   * @return empty if no edge of the central face has label 0 to become the reference edge, which
   *     only happens inside a monotone cycle
   */
  public Optional<Representation> flipped() {
    int centralDart = new Labeling(graph).centralDartWithLabelZero(faces);
    return centralDart == NONE
        ? Optional.empty()
        : Optional.of(redirected(graph.flipped(centralDart), Darts::flipped));
  }

  /**
   * This with a small rectangle at each vertex of degree 1, which changes no essential cycle and no
   * label. Vertices keep their numbers, and edges are numbered afresh.
   */
  public Representation normalized() {
    DartGraph normalized = graph.copy();
    Normalization.apply(normalized);
    return new Representation(normalized, normalized.edgeDarts());
  }

  private Representation redirected(DartGraph redirected, IntUnaryOperator map) {
    return new Representation(redirected, Arrays.stream(edgeDarts).map(map).toArray());
  }

  private int[] darts(List<DirectedEdge> walk) {
    IntList darts = new IntList();
    int end = NONE;
    for (DirectedEdge edge : walk) {
      int dart = Darts.dart(edge.from(), edge.direction().label());
      boolean known = edge.from() >= 0 && edge.from() < vertexCount() && graph.has(dart);
      if (!known || graph.head(dart) != edge.to()) {
        throw new IllegalArgumentException(edge + " is not in the graph");
      }
      if (end != NONE && edge.from() != end) {
        throw new IllegalArgumentException(edge + " does not start where the edge before it ends");
      }
      darts.add(dart);
      end = edge.to();
    }
    return darts.toArray();
  }

  /** The graph itself, which callers must copy before they change it. */
  DartGraph graph() {
    return graph;
  }

  Faces faceIndex() {
    return faces;
  }

  int edgeDart(int edge) {
    return edgeDarts[edge];
  }

  synchronized Optional<MonotoneCycle> monotoneCycle() {
    if (!tested) {
      monotoneCycle = Validity.search(graph).orElse(null);
      tested = true;
    }
    return Optional.ofNullable(monotoneCycle);
  }
}
