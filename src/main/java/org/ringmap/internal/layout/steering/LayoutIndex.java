package org.ringmap.internal.layout.steering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.wishes.Wish;

/** A layout with its places and tracks ready to be looked up and followed. */
public final class LayoutIndex {
  /** A track in a direction of travel. */
  public record Step(int track, boolean forward) {
    public Step reversed() {
      return new Step(track, !forward);
    }
  }

  private final Layout layout;
  private final Map<String, Place> places = new HashMap<>();
  private final Map<String, List<Step>> exits = new HashMap<>();
  private final Map<String, List<Place>> placesOfStation = new HashMap<>();
  private final Map<String, String> names = new HashMap<>();

  public LayoutIndex(Layout layout) {
    this.layout = layout;
    layout.stations().forEach(station -> names.put(station.id(), station.name()));
    for (Place place : layout.places()) {
      places.put(place.id(), place);
      if (place.station() != null) {
        placesOfStation.computeIfAbsent(place.station(), id -> new ArrayList<>()).add(place);
      }
    }
    for (int t = 0; t < layout.tracks().size(); t++) {
      Track track = layout.tracks().get(t);
      exits.computeIfAbsent(track.from(), id -> new ArrayList<>()).add(new Step(t, true));
      exits.computeIfAbsent(track.to(), id -> new ArrayList<>()).add(new Step(t, false));
    }
  }

  public Layout layout() {
    return layout;
  }

  public Place place(String id) {
    return Objects.requireNonNull(places.get(id), id);
  }

  public List<Place> placesOf(String station) {
    return placesOfStation.getOrDefault(station, List.of());
  }

  String name(String station) {
    return names.getOrDefault(station, station);
  }

  public Track track(Step step) {
    return layout.tracks().get(step.track());
  }

  public List<Step> exits(Place place) {
    return exits.getOrDefault(place.id(), List.of());
  }

  public Place tail(Step step) {
    return place(step.forward() ? track(step).from() : track(step).to());
  }

  public Place head(Step step) {
    return tail(step.reversed());
  }

  /** The corners of a track in the order of travel. */
  List<Polar> path(Step step) {
    List<Polar> path = new ArrayList<>(track(step).path());
    if (!step.forward()) {
      Collections.reverse(path);
    }
    return path;
  }

  /** Whether a track joins two places of one station. */
  public boolean isConnector(Track track) {
    String station = place(track.from()).station();
    return station != null && station.equals(place(track.to()).station());
  }

  /** Whether track merely runs through a place, which can therefore slide along it. */
  public boolean isPlain(Place place) {
    List<Step> both = exits(place);
    return both.size() == 2
        && place.at().radius() > 0
        && (place.station() == null || placesOf(place.station()).size() == 1)
        && startsAsArc(both.get(0)) == startsAsArc(both.get(1));
  }

  private boolean startsAsArc(Step step) {
    List<Polar> path = path(step);
    return path.get(0).radius() == path.get(1).radius();
  }

  /** The way with the fewest tracks along one line. Empty if no line serves both stations. */
  public List<Step> route(Wish.Between between) {
    List<Step> preferred = shortest(between, between.lines());
    return preferred.isEmpty()
        ? shortest(between, layout.lines().stream().map(Line::id).toList())
        : preferred;
  }

  private List<Step> shortest(Wish.Between between, List<String> lines) {
    return lines.stream()
        .map(line -> along(line, between.from(), between.to()))
        .filter(route -> !route.isEmpty())
        .min(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  private List<Step> along(String line, String from, String to) {
    Map<String, Step> reachedBy = new HashMap<>();
    Deque<Place> open = new ArrayDeque<>(placesOf(from));
    while (!open.isEmpty()) {
      Place place = open.remove();
      if (to.equals(place.station())) {
        List<Step> route = new ArrayList<>();
        for (Step step = reachedBy.get(place.id());
            step != null;
            step = reachedBy.get(tail(step).id())) {
          route.add(0, step);
        }
        return route;
      }
      for (Step step : exits(place)) {
        if (track(step).carries(line)
            && !from.equals(head(step).station())
            && reachedBy.putIfAbsent(head(step).id(), step) == null) {
          open.add(head(step));
        }
      }
    }
    return List.of();
  }
}
