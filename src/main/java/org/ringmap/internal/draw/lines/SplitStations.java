package org.ringmap.internal.draw.lines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Run;

/**
 * Keeps a split station's marker small. Lines often run from one of its places to the next, and
 * then a marker on some of the places already meets every line. The others become plain junctions,
 * but for those where lines cross close by: the marker hides that.
 */
public final class SplitStations {
  /** Every subset of the places is tried, so a station of more than this many keeps them all. */
  private static final int MOST_PLACES = 10;

  /** In station spacings. */
  private static final double CLOSE_BY = 1.1;

  private final List<Place> places;
  private final Map<String, List<Track>> tracks;

  private SplitStations(List<Place> places, Map<String, List<Track>> tracks) {
    this.places = places;
    this.tracks = tracks;
  }

  /** The ids of the places that a marker need not cover, whatever the order of the lines. */
  public static Set<String> spare(Layout layout) {
    Map<String, List<Track>> tracks = new HashMap<>();
    for (Track track : layout.tracks()) {
      tracks.computeIfAbsent(track.from(), id -> new ArrayList<>()).add(track);
      tracks.computeIfAbsent(track.to(), id -> new ArrayList<>()).add(track);
    }
    Map<String, List<Place>> stations = new LinkedHashMap<>();
    for (Place place : layout.places()) {
      if (place.station() != null) {
        stations.computeIfAbsent(place.station(), id -> new ArrayList<>()).add(place);
      }
    }
    Set<String> spare = new HashSet<>();
    for (List<Place> places : stations.values()) {
      if (places.size() > 1 && places.size() <= MOST_PLACES) {
        spare.addAll(new SplitStations(places, tracks).sparePlaces());
      }
    }
    return spare;
  }

  static Layout trimmed(Layout layout) {
    Set<String> spare = spare(layout);
    tangled(layout, spare).forEach(spare::remove);
    List<Place> places =
        layout.places().stream()
            .map(
                p ->
                    spare.contains(p.id())
                        ? new Place(p.id(), p.at(), null, List.of(), p.exclusions())
                        : p)
            .toList();
    return new Layout(layout.anchor(), layout.lines(), layout.stations(), places, layout.tracks());
  }

  /** The spare places close to a kept one at which lines cross. */
  private static List<String> tangled(Layout layout, Set<String> spare) {
    List<String> tangled = new ArrayList<>();
    for (BundleLeg leg : BundleLegs.of(layout, Layout.LINE_PITCH)) {
      for (Arm arm : List.of(leg.first(), leg.last())) {
        Place here = arm.joint().place;
        Place there = arm.opposite().joint().place;
        if (here != null
            && there != null
            && spare.contains(here.id())
            && !spare.contains(there.id())
            && Objects.equals(here.station(), there.station())
            && leg.axis.length() < CLOSE_BY
            && arm.joint().tangled()) {
          tangled.add(here.id());
        }
      }
    }
    return tangled;
  }

  private List<String> sparePlaces() {
    List<Integer> needs = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      Place place = places.get(i);
      if (place.at().radius() == 0) {
        needs.add(1 << i);
      }
      for (String line : lines(place)) {
        if (!place.notServing().contains(line)) {
          needs.add(tracksOf(place, line).size() == 2 ? met(place, line, new HashSet<>()) : 1 << i);
        }
      }
    }
    int kept =
        IntStream.range(1, 1 << places.size())
            .filter(subset -> needs.stream().allMatch(need -> (need & subset) != 0))
            .boxed()
            .min(Comparator.comparingInt(Integer::bitCount).thenComparingLong(this::bulk))
            .orElseThrow();
    return IntStream.range(0, places.size())
        .filter(i -> (kept & 1 << i) == 0)
        .mapToObj(i -> places.get(i).id())
        .toList();
  }

  /** As bits, the station's places at which a line stops on its way through this one. */
  private int met(Place place, String line, Set<String> seen) {
    if (!seen.add(place.id())) {
      return 0;
    }
    int met = place.notServing().contains(line) ? 0 : 1 << places.indexOf(place);
    for (Track track : tracksOf(place, line)) {
      for (Place other : places) {
        if (other.id().equals(track.from()) || other.id().equals(track.to())) {
          met |= met(other, line, seen);
        }
      }
    }
    return met;
  }

  /** How large the marker on these places would be, in a rough measure. */
  private long bulk(int subset) {
    long bulk = 0;
    for (int i = 0; i < places.size(); i++) {
      if ((subset & 1 << i) != 0) {
        for (Track track : tracks.getOrDefault(places.get(i).id(), List.of())) {
          bulk += track.runs().size();
        }
      }
    }
    return bulk;
  }

  private List<String> lines(Place place) {
    return tracks.getOrDefault(place.id(), List.of()).stream()
        .flatMap(track -> track.runs().stream())
        .map(Run::line)
        .distinct()
        .toList();
  }

  private List<Track> tracksOf(Place place, String line) {
    return tracks.getOrDefault(place.id(), List.of()).stream()
        .filter(track -> track.carries(line))
        .toList();
  }
}
