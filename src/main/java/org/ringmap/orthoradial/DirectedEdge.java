package org.ringmap.orthoradial;

/** An edge walked one way. The direction tells parallel edges apart. */
public record DirectedEdge(int from, int to, Direction direction) {

  /** The same edge walked the other way. */
  public DirectedEdge reversed() {
    return new DirectedEdge(to, from, direction.opposite());
  }
}
