package org.ringmap.internal.input.geojson;

import java.util.List;
import org.ringmap.internal.network.Mode;

/**
 * A line with its track. Those that the user has not selected are kept until the stations are
 * shared out, so that their stations do not fall to a line nearby.
 *
 * @param name its long name, or empty
 * @param color six hex digits, or empty
 * @param aliases all that a station or the user may call it, its label first
 */
record Route(
    String label,
    String name,
    String color,
    Mode mode,
    List<String> aliases,
    Tracks tracks,
    boolean selected) {

  @Override
  public boolean equals(Object other) {
    return other instanceof Route route && tracks.equals(route.tracks);
  }

  @Override
  public int hashCode() {
    return label.hashCode();
  }
}
