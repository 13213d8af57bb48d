package org.ringmap.orthoradial;

/**
 * A drawing of a valid representation: each edge is one arc or one radial segment that points its
 * way, and no two edges cross. Each ring and each spoke has a vertex on it, and they are evenly
 * spaced. No attempt is made to keep edges short.
 */
public final class Drawing {
  private final Representation representation;
  private final Rectangulation rectangulation;
  private final GridCoordinates grid;

  private Drawing(Representation representation, Rectangulation rectangulation) {
    this.representation = representation;
    this.rectangulation = rectangulation;
    int origin = rectangulation.original().reference().from();
    grid =
        new GridCoordinates(rectangulation.representation(), origin, representation.vertexCount());
  }

  /**
   * Tests, rectangulates and draws a representation.
   *
   * @throws IllegalArgumentException if it has a monotone cycle
   */
  public static Drawing of(Representation representation) {
    return of(Rectangulation.of(representation));
  }

  /** Draws the original of a rectangulation. */
  public static Drawing of(Rectangulation rectangulation) {
    return new Drawing(rectangulation.original(), rectangulation);
  }

  /** What is drawn. The numbers of vertices and edges here are those of this representation. */
  public Representation representation() {
    return representation;
  }

  /** The rectangulation that this drawing came from. */
  public Rectangulation rectangulation() {
    return rectangulation;
  }

  /** The drawing of the whole rectangulation: these rings and spokes, with more between them. */
  public Drawing rectangulated() {
    return new Drawing(rectangulation.representation(), rectangulation);
  }

  /** A vertex's distance from the centre, a positive whole number. */
  public double radius(int vertex) {
    return grid.ring(vertex) + 1;
  }

  /** Degrees clockwise from the start of the original's reference edge, from 0 to under 360. */
  public double angle(int vertex) {
    return degrees(grid.spoke(vertex));
  }

  /**
   * The degrees that an edge covers from its {@code from} to its {@code to}: positive if it points
   * right, negative if left, and 0 on a spoke. A loop covers a full turn.
   */
  public double sweep(int edge) {
    DirectedEdge directed = representation.edge(edge);
    return switch (directed.direction()) {
      case RIGHT -> clockwise(directed.from(), directed.to());
      case LEFT -> -clockwise(directed.to(), directed.from());
      case DOWN, UP -> 0;
    };
  }

  private double clockwise(int from, int to) {
    return degrees(Math.floorMod(grid.spoke(to) - grid.spoke(from) - 1, grid.spokeCount()) + 1);
  }

  private double degrees(int spokes) {
    return 360.0 * spokes / grid.spokeCount();
  }
}
