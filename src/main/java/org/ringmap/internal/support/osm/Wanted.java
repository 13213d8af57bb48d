package org.ringmap.internal.support.osm;

import java.util.Set;
import java.util.function.Predicate;

/**
 * The elements that are wanted for their tags.
 *
 * @param keys an element without one of these is passed over before its tags are decoded
 */
public record Wanted(Set<String> keys, Predicate<OsmElement> test) {
  public static final Wanted NONE = new Wanted(Set.of(), element -> false);

  boolean accepts(OsmElement element) {
    return element.tags().keySet().stream().anyMatch(keys::contains) && test.test(element);
  }
}
