package org.ringmap.internal.read.geojson;

import java.util.List;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.read.track.TrackIndex;

/**
 * A line with its track. Those that the user has not selected are kept until the stations are
 * shared out, so that their stations do not fall to a line nearby.
 *
 * @param name its long name, or empty
 * @param color six hex digits, or empty
 * @param aliases all that a station or the user may call it, its label first
 * @param statuses that of each strand of its track
 * @param variant what tells it from other lines of its label; empty if there are none
 * @param orders the ids of its stops, for each route that lists them
 */
record LineGeometry(
    String label,
    String name,
    String color,
    Mode mode,
    List<String> aliases,
    TrackIndex tracks,
    List<Status> statuses,
    String variant,
    List<List<String>> orders,
    boolean selected) {

  @Override
  public boolean equals(Object other) {
    return other instanceof LineGeometry route && tracks.equals(route.tracks);
  }

  @Override
  public int hashCode() {
    return label.hashCode();
  }
}
