package org.ringmap.orthoradial;

/** A graph that no choice of angles could make a representation. */
public final class MalformedGraphException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** What is wrong with the graph. */
  public enum Fault {
    /** An edge ends at a number that is no vertex. */
    UNKNOWN_VERTEX,
    /** No edge joins the ends of the reference edge. */
    REFERENCE_MISSING,
    /** The reference edge does not point right. */
    REFERENCE_NOT_RIGHT,
    /** A vertex cannot be reached from the reference edge. */
    DISCONNECTED
  }

  private final Fault fault;
  private final int vertex;

  MalformedGraphException(Fault fault, int vertex, String message) {
    super(message);
    this.fault = fault;
    this.vertex = vertex;
  }

  /** What is wrong. */
  public Fault fault() {
    return fault;
  }

  /** The unknown or unreachable vertex, or the start of the reference edge. */
  public int vertex() {
    return vertex;
  }
}
