package org.ringmap.internal.shape;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a shape should be like.
 *
 * @param stiffness the cost of one line's corner, against a spacing of track a quarter turn off its
 *     heading
 * @param wishes labels for some darts, which count for much more than their headings
 */
public record Taste(double stiffness, SortedMap<Integer, Integer> wishes) {
  public Taste {
    wishes = Collections.unmodifiableSortedMap(new TreeMap<>(wishes));
  }

  public static Taste of(double stiffness) {
    return new Taste(stiffness, new TreeMap<>());
  }

  /** This taste with more wishes, which replace those for the same darts. */
  public Taste wishing(Map<Integer, Integer> more) {
    SortedMap<Integer, Integer> all = new TreeMap<>(wishes);
    all.putAll(more);
    return new Taste(stiffness, all);
  }
}
