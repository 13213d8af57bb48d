package org.ringmap.internal.layout.spacing;

import java.util.List;
import java.util.Set;

/**
 * What a drawing keeps of an earlier one, whose places are its cylinder's targets. A fresh map
 * holds nothing.
 *
 * @param pins radii and angles that outweigh all else
 * @param fixed the vertices that stay exactly where they were, with the rings and spokes that they
 *     lie on
 * @param reluctant those that stay unless something presses hard on them
 * @param onTheirLegs the stops that may not slide round a corner
 */
public record Holds(
    List<Pin> pins, Set<Integer> fixed, Set<Integer> reluctant, Set<Integer> onTheirLegs) {
  public static final Holds NONE = new Holds(List.of(), Set.of(), Set.of(), Set.of());

  public Holds {
    pins = List.copyOf(pins);
    fixed = Set.copyOf(fixed);
    reluctant = Set.copyOf(reluctant);
    onTheirLegs = Set.copyOf(onTheirLegs);
  }

  public Holds(List<Pin> pins, Set<Integer> fixed, Set<Integer> reluctant) {
    this(pins, fixed, reluctant, Set.of());
  }

  /** Whether some of the drawing stays, so that the rest has to fit in with it. */
  public boolean keepsPlaces() {
    return !fixed.isEmpty() || !reluctant.isEmpty();
  }
}
