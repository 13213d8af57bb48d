package org.ringmap.internal.layout.search;

import java.util.List;
import java.util.Set;
import org.ringmap.internal.layout.shape.Cylinder;
import org.ringmap.internal.layout.shape.ShapeWeights;
import org.ringmap.internal.layout.spacing.Pin;

/**
 * A change to an earlier drawing, stated as what must hold.
 *
 * @param drawn the graph, with its vertices where the earlier layout has them
 * @param weights the directions that its track has, as wishes, and those that are decided, as bound
 * @param pins the radii and angles that are decided
 * @param placed the vertices that have a place to keep. The others are new, or have turned
 * @param anchored those of them that move only if they are pushed, however near the change they are
 * @param disturbed those round which room is made for names, even if nothing has to move there
 */
public record Constraints(
    Cylinder drawn,
    ShapeWeights weights,
    List<Pin> pins,
    Set<Integer> placed,
    Set<Integer> anchored,
    Set<Integer> disturbed) {
  /** How much of the earlier drawing may move. */
  public enum Freedom {
    /** Nothing that has a place. */
    NONE,
    /** Only what is in the way. */
    IN_THE_WAY,
    /** That, and what the names near it need. */
    NEARBY,
    /** The same, and the track near it may change its shape. */
    RESHAPE_NEARBY,
    /** All that is not pinned or bound. */
    ALL
  }
}
