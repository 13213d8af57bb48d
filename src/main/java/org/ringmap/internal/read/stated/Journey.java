package org.ringmap.internal.read.stated;

import java.util.List;
import org.ringmap.internal.model.network.LonLat;

/**
 * The trips of one route that call at the same stops in the same order, counted for the map's day.
 *
 * @param shape the path of the vehicle, or empty
 * @param daytime how many run in the daytime of that day
 * @param allDay how many run on that day
 * @param ever how many the feed lists for any day
 * @param toDepot whether their headsign names a depot
 * @param counted whether a timetable counts it. Any other stands for regular service
 */
public record Journey(
    Route route,
    List<Stop> stops,
    List<LonLat> shape,
    double daytime,
    double allDay,
    double ever,
    boolean toDepot,
    boolean counted) {
  /** An order of calls that is stated without a timetable. */
  public static Journey listed(Route route, List<Stop> stops) {
    return new Journey(route, stops, List.of(), 1, 1, 1, false, false);
  }
}
