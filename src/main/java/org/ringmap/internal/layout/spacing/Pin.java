package org.ringmap.internal.layout.spacing;

import java.util.List;

/**
 * A radius or an angle that a person has decided. It names a vertex, and so holds for any shape: a
 * joint has both a ring and a spoke, and a plain vertex only the one that it lies on. A pin that
 * its vertex cannot take, or that the bounds forbid, is missed; the caller sees that in the result.
 */
public sealed interface Pin {
  int vertex();

  default List<Integer> vertices() {
    return this instanceof SameRing same ? List.of(same.vertex, same.other) : List.of(vertex());
  }

  /** The ring through a vertex has this radius. */
  record Radius(int vertex, double radius) implements Pin {}

  /** The spoke through a vertex has this angle, counted on as the vertex's target is. */
  record Angle(int vertex, double angle) implements Pin {}

  /** The rings through two vertices have one radius. */
  record SameRing(int vertex, int other) implements Pin {}
}
