package org.ringmap.internal.read.audit;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;

/** A finished network as a passenger sees it, with all the nodes of a station as one place. */
final class RiderMap {
  private final Network network;
  private final Map<String, String> names;
  private final Map<String, LonLat> places = new LinkedHashMap<>();

  /** For each line and place, its neighbours. A place is a station or a junction. */
  private final Map<String, Map<String, Set<String>>> tracks = new HashMap<>();

  private final Map<String, Set<String>> calling = new HashMap<>();

  RiderMap(Network network) {
    this.network = network;
    names = network.stationNames();
    Map<String, Node> nodes = network.nodesById();
    network.nodes().forEach(node -> places.putIfAbsent(place(node), node.at()));
    for (Edge edge : network.edges()) {
      List<Node> ends =
          Stream.of(edge.from(), edge.to())
              .map(id -> Objects.requireNonNull(nodes.get(id)))
              .toList();
      for (Run run : edge.runs()) {
        for (int end = 0; end < 2; end++) {
          track(run.line())
              .computeIfAbsent(place(ends.get(end)), key -> new LinkedHashSet<>())
              .add(place(ends.get(1 - end)));
          if (!ends.get(end).notServing().contains(run.line())) {
            linesAt(place(ends.get(end))).add(run.line());
          }
        }
      }
    }
  }

  List<String> stations() {
    return places.keySet().stream().filter(names::containsKey).toList();
  }

  /** What an edit calls a station: its name, or its id where others have that name too. */
  String reference(String station) {
    return Collections.frequency(names.values(), name(station)) == 1 ? name(station) : station;
  }

  Set<String> calls(Line line) {
    return track(line.id()).keySet().stream()
        .filter(place -> linesAt(place).contains(line.id()))
        .collect(Collectors.toSet());
  }

  Stream<String> neighbours(String place) {
    return network.lines().stream()
        .flatMap(line -> track(line.id()).getOrDefault(place, Set.of()).stream());
  }

  Map<String, Set<String>> track(String line) {
    return tracks.computeIfAbsent(line, key -> new LinkedHashMap<>());
  }

  Set<String> linesAt(String place) {
    return calling.computeIfAbsent(place, key -> new HashSet<>());
  }

  double metres(String a, String b) {
    return Distances.metres(at(a), at(b));
  }

  LonLat at(String place) {
    return Objects.requireNonNull(places.get(place));
  }

  String name(String place) {
    return names.getOrDefault(place, place);
  }

  private static String place(Node node) {
    return Objects.requireNonNullElse(node.station(), node.id());
  }
}
