package org.ringmap.internal.model.network;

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
}
