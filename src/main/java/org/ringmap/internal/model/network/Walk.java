package org.ringmap.internal.model.network;

import org.jspecify.annotations.Nullable;

/**
 * A change on foot between two stations, which keep their own names and markers.
 *
 * @param from the id of a station, as is {@code to}. A walk has no direction
 * @param minutes null where that is unknown
 */
public record Walk(String from, String to, @Nullable Integer minutes) {
  public boolean joins(String a, String b) {
    return (from.equals(a) && to.equals(b)) || (from.equals(b) && to.equals(a));
  }

  public boolean endsAt(String station) {
    return from.equals(station) || to.equals(station);
  }

  /** The end that is not this one. */
  public String other(String end) {
    return from.equals(end) ? to : from;
  }
}
