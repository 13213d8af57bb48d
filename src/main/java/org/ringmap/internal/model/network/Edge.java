package org.ringmap.internal.model.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Track between two different nodes. Two nodes share at most one edge.
 *
 * @param runs the lines on it, each once; never empty
 * @param via the real track between its ends, without them; empty where that is unknown
 */
public record Edge(String from, String to, List<Run> runs, List<LonLat> via) {
  public Edge {
    runs = List.copyOf(runs);
    via = List.copyOf(via);
  }

  public boolean carries(String line) {
    return runs.stream().anyMatch(run -> run.line().equals(line));
  }

  /** The end that is not this one. */
  public String other(String end) {
    return from.equals(end) ? to : from;
  }

  public boolean endsAt(String node) {
    return from.equals(node) || to.equals(node);
  }

  /** A new list of its real track, as it is passed from this end. */
  public List<LonLat> viaFrom(String end) {
    List<LonLat> course = new ArrayList<>(via);
    if (!from.equals(end)) {
      Collections.reverse(course);
    }
    return course;
  }
}
