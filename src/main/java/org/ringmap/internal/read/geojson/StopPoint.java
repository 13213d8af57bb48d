package org.ringmap.internal.read.geojson;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.model.network.Signage;
import org.ringmap.internal.read.track.StopIndex;

/**
 * A point that stands for a station, or for one platform or line of it.
 *
 * @param id what the calls of a route know it by; may be empty
 * @param given its name as the file has it, and {@code name} once that is cleaned
 * @param lines what it says of its lines, as the file has it; empty where it says nothing
 * @param variants the route relations that it is a member of
 * @param codes its station codes, such as "NS17-CC15"; may be empty
 * @param complex the id that it shares with the other points of an interchange; may be empty
 * @param barred whether its layer tells of step-free access, and does not give it any
 */
record StopPoint(
    String id,
    String given,
    String name,
    Coordinate at,
    Mode mode,
    List<String> lines,
    List<String> variants,
    String codes,
    String complex,
    Signage signage,
    boolean barred) {
  StopPoint named(String other) {
    return new StopPoint(
        id,
        given.isEmpty() ? other : given,
        other,
        at,
        mode,
        lines,
        variants,
        codes,
        complex,
        signage,
        barred);
  }

  static StopIndex index(List<StopPoint> stops) {
    return new StopIndex(stops.stream().map(StopPoint::at).toList());
  }
}
