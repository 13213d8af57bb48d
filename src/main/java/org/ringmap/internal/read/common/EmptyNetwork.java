package org.ringmap.internal.read.common;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ringmap.internal.support.diagnostics.Finding;
import org.ringmap.internal.support.diagnostics.Findings;

/** Finds among the warnings of a reading why it left nothing to draw. */
public final class EmptyNetwork {

  /** By the code of a warning: the cause, and the mend. */
  private static final Map<String, String> CAUSES =
      Map.of(
          "unknown-stop",
          "the stop ids of stop_times.txt are not those of stops.txt. Get both tables from one version of the feed.",
          "unknown-trip",
          "the trip ids of stop_times.txt are not those of trips.txt. Get both tables from one version of the feed.",
          "unknown-route",
          "the route ids of trips.txt are not those of routes.txt. Get both tables from one version of the feed.",
          "stop-without-place",
          "the stops have no position. Give stop_lat and stop_lon in stops.txt, in degrees of WGS84.",
          "stop-at-null-island",
          "the stops have no position, for they all lie at 0,0. Give stop_lat and stop_lon in stops.txt.",
          "bad-value",
          "values that a map needs cannot be read. Mend them in the feed.",
          "siding",
          "pickup_type and drop_off_type in stop_times.txt let nobody on or off. Give 0 where passengers may.",
          "line-not-running",
          "no line runs at the chosen times. Give other --hours, or another --day.",
          "flex-row",
          "its trips serve areas on demand, and no stops.",
          "replacement-service",
          "its only services on rails are replacement buses. --lines draws those that it names.");

  private EmptyNetwork() {}

  /** A clause and its mend, and then an example; empty where the options select no line. */
  public static Optional<String> cause(Findings findings) {
    List<Finding> warnings = findings.warnings();
    Optional<Finding> idle =
        warnings.stream()
            .filter(warning -> warning.code().equals("route-without-trips"))
            .findFirst();
    return warnings.stream()
        .filter(warning -> CAUSES.containsKey(warning.code()))
        .filter(
            warning ->
                idle.isPresent()
                    || List.of("replacement-service", "line-not-running").contains(warning.code())
                    || warning.details().get(0).contains("route_type"))
        .max(Comparator.comparingInt(Finding::count))
        .map(warning -> CAUSES.get(warning.code()) + "\n  " + warning.details().get(0))
        .or(
            () ->
                idle.map(
                    warning ->
                        "the selected routes have no trips that call at two stations. Get the whole feed from its publisher.\n  "
                            + warning.details().get(0)));
  }
}
