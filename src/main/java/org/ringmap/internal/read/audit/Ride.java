package org.ringmap.internal.read.audit;

import java.util.List;
import java.util.Set;

/**
 * An order of calls that an input states for a line, by their ids.
 *
 * @param passed those of the stations that its track has a vertex at, but where it does not call
 * @param ordinary whether it is service that the map is meant to show, and no rare or night trip
 * @param listed whether the calls are listed as such. Stops that no one list has may then lie
 *     between them, which drawn track rules out
 */
public record Ride(
    String line, List<String> stations, Set<String> passed, boolean ordinary, boolean listed) {
  List<String> calls() {
    return stations.stream().filter(station -> !passed.contains(station)).toList();
  }
}
