package org.ringmap.orthoradial;

import java.util.List;

/**
 * A face of a representation.
 *
 * @param boundary the closed walk that has the face on its right; a bridge is in it both ways
 */
public record Face(Kind kind, List<DirectedEdge> boundary) {

  /** Where a face lies, which fixes the rotation of its boundary. */
  public enum Kind {
    /** Bounded, and without the centre: rotation 4. */
    REGULAR,
    /** Unbounded, and without the centre: rotation 0. */
    OUTER,
    /** Bounded, and with the centre: rotation 0. */
    CENTRAL,
    /** Unbounded, and with the centre, as when no cycle is essential: rotation -4. */
    OUTER_AND_CENTRAL
  }

  /** Copies the boundary. */
  public Face {
    boundary = List.copyOf(boundary);
  }
}
