package org.ringmap.internal.model.network;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The station or line that an id in a job's edits stood for, as the input had it.
 *
 * @param id as the job has it
 * @param presentId the id that the station had when it was last seen
 * @param at null for a line
 */
public record EditSubject(String id, String presentId, String name, @Nullable LonLat at) {
  /** What each name stands for that only one station has. */
  public static List<EditSubject> namesIn(Network network) {
    Map<String, LonLat> places = new HashMap<>();
    network.nodes().stream()
        .filter(node -> node.station() != null)
        .forEach(node -> places.putIfAbsent(node.station(), node.at()));
    Map<String, Long> counts =
        network.stations().stream().collect(groupingBy(Station::name, counting()));
    return network.stations().stream()
        .filter(station -> counts.getOrDefault(station.name(), 0L) == 1)
        .map(each -> new EditSubject(each.name(), each.id(), each.name(), places.get(each.id())))
        .filter(EditSubject::isName)
        .toList();
  }

  /** Whether the job has a station's name, and not its id. */
  public boolean isName() {
    return at != null && id.equals(name) && !id.equals(presentId);
  }
}
