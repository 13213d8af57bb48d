package org.ringmap.orthoradial;

import java.util.Arrays;
import java.util.List;

/** A well-formed graph whose directions break one of the two local conditions. */
public final class LocalConditionException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** The two conditions that make a description an ortho-radial representation. */
  public enum Condition {
    /** The angles at a vertex are positive and add up to 360°: no two edges leave it one way. */
    ANGLES,
    /** Each face has the rotation of its {@link Face.Kind}. Only a planar embedding can. */
    ROTATION
  }

  private final Condition condition;
  private final int[] vertices;

  LocalConditionException(Condition condition, String message, int... vertices) {
    super(message);
    this.condition = condition;
    this.vertices = vertices;
  }

  /** The condition that is broken. */
  public Condition condition() {
    return condition;
  }

  /** The vertex with the wrong angles, or the walk round the face with the wrong rotation. */
  public List<Integer> vertices() {
    return Arrays.stream(vertices).boxed().toList();
  }
}
