package org.ringmap.internal.layout.incremental;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.LayoutMemory;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.PlaceIds;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.RememberedMap;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Station;

/**
 * Translates between the ids of one network and the terms of a {@link LayoutMemory}. It knows the
 * memory's nodes and the network's own, each as it was last seen.
 */
final class MemoryIndex {
  private static final String CLOSED = "closed-";

  /** The rank of the further parts of stations and of their connectors, which keep their order. */
  private static final long LAST = Long.MAX_VALUE;

  private final Network network;
  private final Map<String, Station> stations = new LinkedHashMap<>();
  private final List<Node> nodes;
  private final Map<String, Integer> numberOfNode = new HashMap<>();
  private final Map<String, String> numberOfStation = new HashMap<>();
  private final Map<Integer, Node> open = new HashMap<>();
  private final Map<String, String> keyOfLine = new HashMap<>();
  private final Map<String, Line> lineOfKey = new HashMap<>();

  MemoryIndex(LayoutMemory memory, Network network) {
    this.network = network;
    nodes = new ArrayList<>(memory.nodes());
    Network known = new Network(List.of(), memory.stations(), nodes, List.of(), List.of());
    NodeMatching.between(known, network)
        .forEach((id, node) -> numberOfNode.put(network.nodes().get(node).id(), number(id)));
    adoptStations(memory);
    for (Node node : network.nodes()) {
      int number = numberOfNode.computeIfAbsent(node.id(), id -> nodes.size());
      if (number == nodes.size()) {
        nodes.add(node);
      }
      // A closed station that stands as a junction is still known by its name when it reopens.
      String station = node.station() == null ? nodes.get(number).station() : node.station();
      nodes.set(number, bare(String.valueOf(number), node.at(), station));
      open.put(number, node);
    }
    nodes.forEach(node -> numberOfStation.putIfAbsent(node.station(), node.id()));
    for (Line line : network.lines()) {
      String key = unused(line.labelOrId(), lineOfKey.keySet());
      keyOfLine.put(line.id(), key);
      lineOfKey.put(key, line);
    }
  }

  /** An open station takes its present id and name. A closed one gives way if its id is in use. */
  private void adoptStations(LayoutMemory memory) {
    network.stations().forEach(station -> stations.put(station.id(), station));
    Map<String, String> newIds = new HashMap<>();
    for (Node node : network.nodes()) {
      Integer number = numberOfNode.get(node.id());
      if (number != null && node.station() != null) {
        newIds.put(nodes.get(number).station(), node.station());
      }
    }
    for (Station station : memory.stations()) {
      if (!newIds.containsKey(station.id())) {
        String id = unused(station.id(), stations.keySet());
        newIds.put(station.id(), id);
        stations.put(id, new Station(id, station.name()));
      }
    }
    nodes.replaceAll(node -> bare(node.id(), node.at(), newIds.get(node.station())));
  }

  /** A memory of these maps, with the nodes as they are now known. */
  LayoutMemory memoryOf(List<RememberedMap> maps) {
    return new LayoutMemory(List.copyOf(stations.values()), nodes, maps);
  }

  /** The numbers of the network's nodes. */
  Set<Integer> openNodes() {
    return open.keySet();
  }

  /** The network's links, by the numbers of their ends, with the keys of their lines. */
  Map<Set<Integer>, Set<String>> links() {
    Map<Set<Integer>, Set<String>> links = new HashMap<>();
    for (Edge edge : network.edges()) {
      links.put(
          Set.of(numberOf(edge.from()), numberOf(edge.to())),
          edge.runs().stream().map(run -> keyOfLine.get(run.line())).collect(Collectors.toSet()));
    }
    return links;
  }

  /** The network's names, by the numbers of their stations. */
  Map<String, String> names() {
    return network.stations().stream()
        .collect(Collectors.toMap(station -> numberOfStation.get(station.id()), Station::name));
  }

  /** A map of the network, in the memory's terms. */
  RememberedMap remembered(Layout layout, @Nullable Lettering lettering) {
    UnaryOperator<String> placeId =
        id -> {
          String node = PlaceIds.node(id, numberOfNode.keySet());
          return numberOf(node) + id.substring(node.length());
        };
    List<Place> places =
        layout.places().stream()
            .map(
                p ->
                    new Place(placeId.apply(p.id()), p.at(), null, keys(p.notServing()), List.of()))
            .toList();
    List<Track> tracks = renamed(layout.tracks(), placeId, this::keyOf);
    return new RememberedMap(
        layout.anchor(),
        sorted(places, place -> isFurtherPart(place.id()) ? LAST : number(place.id())),
        sorted(tracks.stream().map(MemoryIndex::ascending).toList(), MemoryIndex::rank),
        lettering == null ? null : remembered(lettering));
  }

  private Lettering remembered(Lettering lettering) {
    List<Lettering.Name> names = renamed(lettering, numberOfStation::get).names();
    return lettering.withNames(sorted(names, name -> number(name.station())));
  }

  /** In an order that no feed's ids bear on, so that two maps differ only where they really do. */
  private static <T> List<T> sorted(List<T> items, ToLongFunction<T> rank) {
    return items.stream().sorted(Comparator.comparingLong(rank)).toList();
  }

  private static long rank(Track track) {
    long from = number(track.from());
    long to = number(track.to());
    return from == to ? LAST : (from << Integer.SIZE) | to;
  }

  private static Track ascending(Track track) {
    if (number(track.from()) <= number(track.to())) {
      return track;
    }
    List<Polar> path = new ArrayList<>(track.path());
    List<Run> runs = new ArrayList<>(track.runs());
    Collections.reverse(path);
    Collections.reverse(runs);
    return new Track(track.to(), track.from(), path, runs);
  }

  /** A remembered map under the network's ids. What is closed now has made-up ones. */
  Layout layout(RememberedMap map) {
    UnaryOperator<String> placeId = id -> idOf(number(id)) + id.replaceFirst("^\\d+", "");
    Set<Station> used = new LinkedHashSet<>();
    List<Place> places = new ArrayList<>();
    for (Place place : map.places()) {
      String station = nodes.get(number(place.id())).station();
      Optional.ofNullable(stations.get(station)).ifPresent(used::add);
      places.add(new Place(placeId.apply(place.id()), place.at(), station, List.of(), List.of()));
    }
    Set<Line> lines = new LinkedHashSet<>();
    map.tracks().forEach(track -> track.runs().forEach(run -> lines.add(line(run.line()))));
    return new Layout(
        map.anchor(),
        List.copyOf(lines),
        List.copyOf(used),
        places,
        renamed(map.tracks(), placeId, key -> line(key).id()));
  }

  /** The network that {@link #layout} draws. */
  Network network(RememberedMap map) {
    Layout layout = layout(map);
    List<Node> own =
        map.places().stream()
            .map(place -> number(place.id()))
            .distinct()
            .map(n -> bare(idOf(n), nodes.get(n).at(), nodes.get(n).station()))
            .toList();
    List<Edge> edges = new ArrayList<>();
    for (int t = 0; t < map.tracks().size(); t++) {
      int from = number(map.tracks().get(t).from());
      int to = number(map.tracks().get(t).to());
      if (from != to) {
        edges.add(new Edge(idOf(from), idOf(to), layout.tracks().get(t).runs(), List.of()));
      }
    }
    return new Network(layout.lines(), layout.stations(), own, edges, network.credits());
  }

  /** A remembered lettering under the network's ids. */
  Lettering lettering(Lettering remembered) {
    return renamed(remembered, number -> nodes.get(number(number)).station());
  }

  /** The number of a remembered place's node. */
  static int number(String place) {
    int digits = 0;
    while (digits < place.length() && Character.isDigit(place.charAt(digits))) {
      digits++;
    }
    return Integer.parseInt(place, 0, digits, 10);
  }

  /** A map's links, as {@link #links()} gives the network's. */
  static Map<Set<Integer>, Set<String>> links(RememberedMap map) {
    Map<Set<Integer>, Set<String>> links = new HashMap<>();
    for (Track track : map.tracks()) {
      int from = number(track.from());
      int to = number(track.to());
      if (from != to) {
        links.put(
            Set.of(from, to), track.runs().stream().map(Run::line).collect(Collectors.toSet()));
      }
    }
    return links;
  }

  static boolean isFurtherPart(String place) {
    return !place.equals(String.valueOf(number(place)));
  }

  /** The keys of the lines that now pass a remembered place without stopping. */
  List<String> notServing(String place) {
    Node node = open.get(number(place));
    return node == null ? List.of() : keys(node.notServing());
  }

  /** A junction where a closed node was. */
  Node junction(int number) {
    return bare(idOf(number), nodes.get(number).at(), null);
  }

  Optional<String> stationName(int number) {
    return Optional.ofNullable(stations.get(nodes.get(number).station())).map(Station::name);
  }

  String keyOf(String line) {
    return keyOfLine.getOrDefault(line, line);
  }

  private List<String> keys(List<String> lines) {
    return lines.stream().map(this::keyOf).sorted().toList();
  }

  int numberOf(String node) {
    return requireNonNull(numberOfNode.get(node));
  }

  String idOf(int number) {
    Node node = open.get(number);
    return node == null ? unused(CLOSED + number, numberOfNode.keySet()) : node.id();
  }

  private Line line(String key) {
    return lineOfKey.getOrDefault(
        key, new Line(unused(CLOSED + key, keyOfLine.keySet()), key, "", "808080", Mode.UNKNOWN));
  }

  private static String unused(String id, Set<String> taken) {
    return taken.contains(id) ? unused(id + "'", taken) : id;
  }

  private static Node bare(String id, LonLat at, @Nullable String station) {
    return new Node(id, at, station, List.of(), List.of());
  }

  private static List<Track> renamed(
      List<Track> tracks, UnaryOperator<String> place, UnaryOperator<String> line) {
    return tracks.stream()
        .map(
            track ->
                new Track(
                    place.apply(track.from()),
                    place.apply(track.to()),
                    track.path(),
                    track.runs().stream().map(r -> Run.bothWays(line.apply(r.line()))).toList()))
        .toList();
  }

  private static Lettering renamed(
      Lettering lettering, Function<String, @Nullable String> station) {
    List<Lettering.Name> names = new ArrayList<>();
    for (Lettering.Name name : lettering.names()) {
      Optional.ofNullable(station.apply(name.station())).ifPresent(id -> names.add(name.of(id)));
    }
    return lettering.withNames(names);
  }
}
