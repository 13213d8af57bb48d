package org.ringmap.internal.read.assembly;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ringmap.internal.read.stated.Journey;

/** Tells depots, and the trips to and from them, by the words on stops and headsigns. */
public final class Depots {
  private static final String SIDING = "sidings?|turnback|wendeanlage|kehranlage|abstell\\w+";
  private static final Pattern SIDING_WORD = Pattern.compile("(?iuU)\\b(?:" + SIDING + ")\\b");
  private static final Pattern WORD =
      Pattern.compile(
          "(?iuU)\\b(?:d[eé]p[oô]t?|депо|garage|carhouse|car barn|remise|remiza|cocheras?|dep[oó]sito|rimessa"
              + "|vozovna|zajezdnia|kocsiszín|varikko|vagnhall|btf|"
              + SIDING
              + ")\\b|betriebshof|(?<!navy )\\byard$");

  /** A line with more of its trips ending there than this has its terminus at the depot. */
  private static final double MOST_DEPOT_TRIPS = 0.3;

  private final Set<Complex> stations = new HashSet<>();

  /** Finds the stations from which trams and buses enter and leave service. */
  Depots(List<RouteGroup> lines) {
    for (RouteGroup line : lines) {
      for (Itinerary itinerary : line.itineraries()) {
        if (itinerary.journey().toDepot()) {
          stations.add(itinerary.last());
        }
        Stream.of(itinerary.first(), itinerary.last())
            .filter(end -> isNamed(end.name()))
            .forEach(stations::add);
      }
    }
  }

  public static boolean isSiding(String name) {
    return SIDING_WORD.matcher(name).find();
  }

  public static boolean isNamed(String name) {
    return WORD.matcher(name).find();
  }

  /**
   * The daytime trips of a tram or bus line to and from a depot. They cluster round the peaks, so
   * they can pass the threshold for rare links. On railways "Depot" is as often a station's name.
   */
  List<Itinerary> runsOf(RouteGroup line) {
    List<Itinerary> runs =
        line.itineraries().stream()
            .filter(
                i ->
                    i.journey().counted()
                        && i.journey().daytime() > 0
                        && (stations.contains(i.first()) || stations.contains(i.last())))
            .toList();
    double trips = runs.stream().mapToDouble(i -> i.journey().daytime()).sum();
    return line.onStreet() && trips <= MOST_DEPOT_TRIPS * line.trips(Journey::daytime)
        ? runs
        : List.of();
  }
}
