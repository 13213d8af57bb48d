package org.ringmap.internal.model.network;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What a map says of a network beyond its track: the walks, and which track is not in full service.
 * A station's own status is in its {@link Signage}.
 *
 * @param walks at most one for two stations
 * @param lines the status of whole lines, by their ids; the others are open
 */
public record Remarks(List<Walk> walks, Map<String, Status> lines, List<Section> sections) {
  public static final Remarks NONE = new Remarks(List.of(), Map.of(), List.of());

  public Remarks {
    walks = List.copyOf(walks);
    lines = Collections.unmodifiableMap(new TreeMap<>(lines));
    sections = List.copyOf(sections);
  }

  public Remarks withWalks(List<Walk> others) {
    return new Remarks(others, lines, sections);
  }

  public Status ofLine(String line) {
    return lines.getOrDefault(line, Status.OPEN);
  }

  /** The status of a line between two neighbouring nodes. */
  public Status ofRun(String line, String from, String to) {
    for (Section section : sections) {
      if (section.isOf(line, from, to)) {
        return section.status();
      }
    }
    return ofLine(line);
  }

  /** Those that speak of these stations and this track. */
  Remarks about(List<Station> stations, List<Edge> edges) {
    if (equals(NONE)) {
      return this;
    }
    Set<String> ids = stations.stream().map(Station::id).collect(Collectors.toSet());
    Map<String, Status> running = new HashMap<>(lines);
    running.keySet().removeIf(line -> edges.stream().noneMatch(edge -> edge.carries(line)));
    return new Remarks(
        walks.stream().filter(w -> ids.contains(w.from()) && ids.contains(w.to())).toList(),
        running,
        sections.stream()
            .filter(
                section ->
                    edges.stream()
                        .anyMatch(
                            edge ->
                                section.isOf(section.line(), edge.from(), edge.to())
                                    && edge.carries(section.line())))
            .toList());
  }
}
