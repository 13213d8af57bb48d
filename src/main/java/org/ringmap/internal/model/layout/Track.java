package org.ringmap.internal.model.layout;

import java.util.List;
import org.ringmap.internal.model.network.Run;

/**
 * The centre line of a bundle between two places.
 *
 * @param path its ends and corners. Consecutive points have exactly the same radius (an arc) or
 *     exactly the same angle (a spoke). Angles are not reduced, so the difference is an arc's
 *     signed sweep, and the ends match their places only up to whole turns. An end at a hub has
 *     radius 0 and the angle of its spoke.
 * @param runs the rightmost first, going from {@code from} to {@code to} on a map with north up
 */
public record Track(String from, String to, List<Polar> path, List<Run> runs) {
  public Track {
    path = List.copyOf(path);
    runs = List.copyOf(runs);
  }

  public boolean carries(String line) {
    return runs.stream().anyMatch(run -> run.line().equals(line));
  }
}
