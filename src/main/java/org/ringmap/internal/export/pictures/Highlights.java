package org.ringmap.internal.export.pictures;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ringmap.internal.export.changes.Changes;
import org.ringmap.internal.export.changes.Changes.Altered;
import org.ringmap.internal.export.changes.Changes.Link;
import org.ringmap.internal.export.changes.Changes.Reroute;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Station;

/**
 * What only one of two layouts has. Each map goes from a station's id to its caption.
 *
 * @param stops stations that both layouts have, at which a line calls in this one alone
 */
record Highlights(
    Set<TrackRun> runs,
    Set<TrackRun> alteredRuns,
    Map<String, String> stations,
    Map<String, String> stops,
    Map<String, String> alteredStations) {

  /** A line on one track. */
  record TrackRun(Track track, String line) {}

  /** Links that follow each other through stops that only one layout has, and their outer ends. */
  private record Chain(List<Link> links, Set<Station> stops, Set<String> endNames) {}

  static Highlights ofBefore(Changes changes, Layout layout) {
    Highlights found = of(layout, changes.stationsRemoved(), changes.linesRemoved());
    for (Reroute line : changes.linesRerouted()) {
      found.addRoute(
          layout,
          line.before(),
          chains(line.linksRemoved(), line.stopsRemoved()),
          chains(line.linksAdded(), line.stopsAdded()));
    }
    return found;
  }

  static Highlights ofAfter(Changes changes, Layout layout) {
    Highlights found = of(layout, changes.stationsAdded(), changes.linesAdded());
    for (Reroute line : changes.linesRerouted()) {
      found.addRoute(
          layout,
          line.after(),
          chains(line.linksAdded(), line.stopsAdded()),
          chains(line.linksRemoved(), line.stopsRemoved()));
    }
    for (Altered station : changes.stationsRenamed()) {
      found.alteredStations.put(station.id(), station.after() + " (was " + station.before() + ")");
    }
    for (Altered service : changes.statuses()) {
      if (layout.stations().stream()
          .anyMatch(each -> each.id().equals(service.id()) && each.name().equals(service.name()))) {
        found.alteredStations.putIfAbsent(
            service.id(), service.name() + " (" + service.after() + ")");
      }
    }
    for (List<Altered> lines : List.of(changes.linesRenamed(), changes.linesRecoloured())) {
      lines.forEach(line -> found.alteredRuns.addAll(runsOf(layout, line.id())));
    }
    return found;
  }

  private static Highlights of(Layout layout, List<Station> stations, List<Line> lines) {
    Highlights found =
        new Highlights(
            new HashSet<>(),
            new HashSet<>(),
            new LinkedHashMap<>(),
            new LinkedHashMap<>(),
            new LinkedHashMap<>());
    stations.forEach(station -> found.stations.put(station.id(), station.name()));
    lines.forEach(line -> found.runs.addAll(runsOf(layout, line.id())));
    return found;
  }

  /** A stop that opens or closes along a line changes two links but no track. */
  private void addRoute(Layout layout, Line line, List<Chain> own, List<Chain> others) {
    for (Chain chain : own) {
      boolean sameTrack =
          chain.endNames().size() == 2
              && others.stream()
                  .filter(other -> other.stops().isEmpty() || chain.stops().isEmpty())
                  .anyMatch(other -> other.endNames().equals(chain.endNames()));
      if (sameTrack) {
        chain.stops().forEach(stop -> addStop(stop, line));
      } else {
        chain.links().forEach(link -> runs.addAll(way(layout, line.id(), link)));
      }
    }
  }

  private void addStop(Station stop, Line line) {
    if (!stations.containsKey(stop.id())) {
      String first = stop.name() + ": stop of " + line.label();
      stops.merge(stop.id(), first, (caption, unused) -> caption + ", " + line.label());
    }
  }

  private static List<Chain> chains(List<Link> links, List<Station> ownStops) {
    List<Chain> chains = new ArrayList<>();
    for (Link link : links) {
      Chain chain =
          new Chain(new ArrayList<>(List.of(link)), new LinkedHashSet<>(), new HashSet<>());
      for (Station end : List.of(link.from(), link.to())) {
        if (ownStops.contains(end)) {
          chain.stops().add(end);
        } else {
          chain.endNames().add(end.name());
        }
      }
      for (Chain other : List.copyOf(chains)) {
        if (!Collections.disjoint(other.stops(), chain.stops())) {
          chains.remove(other);
          chain.links().addAll(other.links());
          chain.stops().addAll(other.stops());
          chain.endNames().addAll(other.endNames());
        }
      }
      chains.add(chain);
    }
    return chains;
  }

  /** The fewest tracks of a line from one stop to the next. */
  private static List<TrackRun> way(Layout layout, String line, Link link) {
    List<TrackRun> all = runsOf(layout, line);
    Set<String> goals = placesOf(layout, link.to());
    Map<String, List<TrackRun>> ways = new HashMap<>();
    Deque<String> open = new ArrayDeque<>(placesOf(layout, link.from()).stream().sorted().toList());
    open.forEach(place -> ways.put(place, List.of()));
    while (!open.isEmpty()) {
      String here = open.remove();
      List<TrackRun> way = ways.getOrDefault(here, List.of());
      if (goals.contains(here)) {
        return way;
      }
      for (TrackRun run : all) {
        Track track = run.track();
        String next = track.from().equals(here) ? track.to() : track.from();
        if ((track.from().equals(here) || track.to().equals(here)) && !ways.containsKey(next)) {
          List<TrackRun> longer = new ArrayList<>(way);
          longer.add(run);
          ways.put(next, longer);
          open.add(next);
        }
      }
    }
    return List.of();
  }

  private static Set<String> placesOf(Layout layout, Station station) {
    return layout.places().stream()
        .filter(place -> station.id().equals(place.station()))
        .map(Place::id)
        .collect(Collectors.toSet());
  }

  private static List<TrackRun> runsOf(Layout layout, String line) {
    return layout.tracks().stream()
        .filter(track -> track.carries(line))
        .map(track -> new TrackRun(track, line))
        .toList();
  }
}
