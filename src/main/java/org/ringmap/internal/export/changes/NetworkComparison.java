package org.ringmap.internal.export.changes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ringmap.internal.export.changes.Changes.Altered;
import org.ringmap.internal.export.changes.Changes.Link;
import org.ringmap.internal.export.changes.Changes.Reroute;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.StationMatching;

/** Pairs the stations and lines of two networks, and lists what differs. */
final class NetworkComparison {
  /** A station that lies further than this from where it was has moved, and was not just mended. */
  private static final double MOVED_METRES = 300;

  private record Pair(LineCalls before, LineCalls after, double likeness) {}

  private final Network before;
  private final Network after;
  private final StationMatching stations;
  private final RemarkChanges remarks;

  NetworkComparison(Network before, Network after) {
    this.before = withoutOnwardEnds(before);
    this.after = withoutOnwardEnds(after);
    stations = StationMatching.between(this.before, this.after);
    remarks = new RemarkChanges(before, after, stations);
  }

  private static Network withoutOnwardEnds(Network network) {
    List<Node> nodes =
        network.nodes().stream()
            .map(
                node ->
                    node.id().startsWith(Station.ONWARD)
                        ? new Node(node.id(), node.at(), null, List.of(), List.of())
                        : node)
            .toList();
    return new Network(
        network.lines(), network.realStations(), nodes, network.edges(), network.credits());
  }

  Changes changes() {
    List<Line> added = new ArrayList<>(after.lines());
    List<Line> removed = new ArrayList<>(before.lines());
    List<Altered> renamed = new ArrayList<>();
    List<Altered> recoloured = new ArrayList<>();
    List<Reroute> rerouted = new ArrayList<>();
    List<Altered> statuses = new ArrayList<>();
    for (Pair pair : pairedLines()) {
      Line was = pair.before().line();
      Line is = pair.after().line();
      removed.remove(was);
      added.remove(is);
      if (!was.label().equals(is.label())) {
        renamed.add(new Altered(is.id(), ChangeSummary.name(is), was.label(), is.label()));
      }
      if (!was.color().equals(is.color())) {
        recoloured.add(new Altered(is.id(), ChangeSummary.name(is), was.color(), is.color()));
      }
      statuses.addAll(remarks.ofTrack(was, is));
      Reroute reroute = reroute(pair.before(), pair.after());
      if (!reroute.linksAdded().isEmpty() || !reroute.linksRemoved().isEmpty()) {
        rerouted.add(reroute);
      }
    }
    statuses.addAll(remarks.ofStations());
    return new Changes(
        before.stations().size(),
        before.lines().size(),
        after.stations().stream().filter(s -> stations.before(s.id()) == null).toList(),
        before.stations().stream().filter(s -> stations.after(s.id()) == null).toList(),
        renamedStations(),
        movedStations(),
        List.copyOf(added),
        List.copyOf(removed),
        List.copyOf(renamed),
        List.copyOf(recoloured),
        List.copyOf(rerouted),
        List.copyOf(statuses),
        remarks.walks(),
        remarks.arrows());
  }

  private List<Altered> renamedStations() {
    Map<String, String> earlierNames = before.stationNames();
    List<Altered> renamed = new ArrayList<>();
    for (Station station : after.stations()) {
      String was = earlierNames.getOrDefault(stations.before(station.id()), station.name());
      if (!was.equals(station.name())) {
        renamed.add(new Altered(station.id(), station.name(), was, station.name()));
      }
    }
    return List.copyOf(renamed);
  }

  private List<Station> movedStations() {
    Map<String, List<LonLat>> earlier = positions(before);
    Map<String, List<LonLat>> present = positions(after);
    List<Station> moved = new ArrayList<>();
    for (Station station : after.stations()) {
      List<LonLat> was = earlier.get(stations.before(station.id()));
      List<LonLat> is = present.get(station.id());
      if (was != null
          && is != null
          && Distances.metres(Distances.middle(was), Distances.middle(is)) > MOVED_METRES) {
        moved.add(station);
      }
    }
    return List.copyOf(moved);
  }

  private static Map<String, List<LonLat>> positions(Network network) {
    Map<String, List<LonLat>> positions = new HashMap<>();
    for (Node node : network.nodes()) {
      if (node.station() != null) {
        positions.computeIfAbsent(node.station(), id -> new ArrayList<>()).add(node.at());
      }
    }
    return positions;
  }

  /** In the order of the present legend. */
  private List<Pair> pairedLines() {
    List<LineCalls> present = LineCalls.of(after);
    List<Pair> candidates = new ArrayList<>();
    for (LineCalls was : LineCalls.of(before)) {
      Set<String> stops = was.stops().stream().map(this::earlierKey).collect(Collectors.toSet());
      for (LineCalls is : present) {
        candidates.add(new Pair(was, is, likeness(was.line(), stops, is)));
      }
    }
    candidates.sort(Comparator.comparingDouble(Pair::likeness).reversed());
    Set<Line> pairedBefore = new HashSet<>();
    Map<Line, Pair> pairs = new HashMap<>();
    for (Pair pair : candidates) {
      if (pair.likeness() >= 0.5
          && !pairs.containsKey(pair.after().line())
          && pairedBefore.add(pair.before().line())) {
        pairs.put(pair.after().line(), pair);
      }
    }
    return after.lines().stream().filter(pairs::containsKey).map(pairs::get).toList();
  }

  /**
   * The share of stops that two lines have in common. The same label makes up for all but one
   * common stop; the same id, which feeds reuse, or the same colour, for less.
   */
  private static double likeness(Line was, Set<String> earlierStops, LineCalls is) {
    long common = is.stops().stream().map(Station::id).filter(earlierStops::contains).count();
    if (common == 0) {
      return 0;
    }
    boolean sameLabel = !was.label().isEmpty() && was.label().equalsIgnoreCase(is.line().label());
    return common / (double) (earlierStops.size() + is.stops().size() - common)
        + (sameLabel ? 1 : 0)
        + (was.id().equals(is.line().id()) ? 0.1 : 0)
        + (was.color().equals(is.line().color()) ? 0.15 : 0);
  }

  private Reroute reroute(LineCalls was, LineCalls is) {
    Function<Link, Set<String>> earlier = l -> Set.of(earlierKey(l.from()), earlierKey(l.to()));
    Function<Link, Set<String>> present = l -> Set.of(l.from().id(), l.to().id());
    return new Reroute(
        was.line(),
        is.line(),
        without(is.stops(), Station::id, was.stops(), this::earlierKey),
        without(was.stops(), this::earlierKey, is.stops(), Station::id),
        without(is.links(), present, was.links(), earlier),
        without(was.links(), earlier, is.links(), present));
  }

  private String earlierKey(Station station) {
    return stations.presentKey(station.id());
  }

  private static <T, K> List<T> without(
      List<T> items, Function<T, K> key, List<T> others, Function<T, K> othersKey) {
    Set<K> known = others.stream().map(othersKey).collect(Collectors.toSet());
    return items.stream().filter(item -> !known.contains(key.apply(item))).toList();
  }
}
