package org.ringmap.internal.layout.incremental;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ringmap.internal.model.layout.LayoutMemory;
import org.ringmap.internal.model.layout.RememberedMap;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * Leads lines through the stations at which they have ceased to call. A timetable shows such a line
 * as a direct link, which at a fork or an interchange would need track of its own and push the rest
 * aside. Earlier maps know better where the trains run.
 */
public final class ThroughRunning {
  /** A hop, and the numbers of the nodes that its line used to pass between the same ends. */
  private record Way(LineHop hop, List<Integer> nodes) {}

  /** A remembered map's track: by line and node, the next nodes. */
  private record Web(Map<String, Map<Integer, SortedSet<Integer>>> next) {
    static Web of(Map<Set<Integer>, Set<String>> links) {
      Web web = new Web(new HashMap<>());
      links.forEach(
          (ends, lines) -> {
            for (String line : lines) {
              Map<Integer, SortedSet<Integer>> own =
                  web.next.computeIfAbsent(line, key -> new HashMap<>());
              ends.forEach(end -> own.computeIfAbsent(end, n -> new TreeSet<>()).addAll(ends));
            }
          });
      return web;
    }

    /** The node itself and its neighbours; none if the line is not there. */
    SortedSet<Integer> around(String line, int node) {
      return next.getOrDefault(line, Map.of()).getOrDefault(node, Collections.emptySortedSet());
    }

    /** The line's shortest way that passes no barred node; empty if there is none. */
    List<Integer> path(String line, int from, int to, Set<Integer> barred) {
      Set<Integer> seen = new HashSet<>();
      Deque<List<Integer>> open = new ArrayDeque<>(List.of(List.of(from)));
      while (!open.isEmpty()) {
        List<Integer> path = open.remove();
        SortedSet<Integer> onward = around(line, path.get(path.size() - 1));
        if (onward.contains(to)) {
          return Stream.concat(path.stream(), Stream.of(to)).toList();
        }
        for (int node : onward) {
          if (!barred.contains(node) && seen.add(node)) {
            open.add(Stream.concat(path.stream(), Stream.of(node)).toList());
          }
        }
      }
      return List.of();
    }
  }

  private final Network network;
  private final MemoryIndex index;
  private final Web present;
  private final List<Web> newestFirst = new ArrayList<>();

  /** Nodes that were drawn as a hub or in several parts. */
  private final Set<Integer> large = new HashSet<>();

  private ThroughRunning(Network network, LayoutMemory memory) {
    this.network = network;
    index = new MemoryIndex(memory, network);
    present = Web.of(index.links());
    for (RememberedMap map : memory.maps()) {
      newestFirst.add(0, Web.of(MemoryIndex.links(map)));
      map.places().stream()
          .filter(place -> place.at().radius() == 0 || MemoryIndex.isFurtherPart(place.id()))
          .forEach(place -> large.add(MemoryIndex.number(place.id())));
    }
  }

  /**
   * The network with those lines on their old track. A closed station that is needed for that is a
   * junction, and at an open one they are not serving. Its passengers see no difference.
   *
   * @param last the last map, and the maps before it
   * @param decided the ids of the stations whose links a person has decided, which stay as they are
   */
  public static Network of(
      Network network, MapSeries last, Set<String> decided, Findings findings) {
    ThroughRunning running = new ThroughRunning(network, last.withItself());
    if (running.newestFirst.contains(running.present)) {
      return network;
    }
    List<Way> ways = running.withoutPlainNodes(running.ways(decided));
    return ways.isEmpty() ? network : running.rerouted(ways, findings);
  }

  private List<Way> ways(Set<String> decided) {
    Web last = newestFirst.get(0);
    Set<String> fixed = new HashSet<>();
    network.nodes().stream()
        .filter(node -> node.station() != null && decided.contains(node.station()))
        .forEach(node -> fixed.add(node.id()));
    // A reader may have guessed that the line now runs along some other one.
    BiPredicate<String, String> guessed =
        (node, line) -> last.around(index.keyOf(line), index.numberOf(node)).isEmpty();
    List<Way> ways = new ArrayList<>();
    for (LineHop hop : LineHop.of(network, guessed)) {
      String line = index.keyOf(hop.line());
      int from = index.numberOf(hop.from());
      int to = index.numberOf(hop.to());
      // A link that the last map has drawn is not moved to an open station.
      Set<Integer> barred =
          last.around(line, from).contains(to)
              ? index.openNodes()
              : requireNonNull(present.next.get(line)).keySet();
      if (!fixed.containsAll(List.of(hop.from(), hop.to()))) {
        newestFirst.stream()
            .map(web -> web.path(line, from, to, barred))
            .filter(path -> path.size() > (hop.passed().isEmpty() ? 2 : 1))
            .findFirst()
            .ifPresent(path -> ways.add(new Way(hop, path)));
      }
    }
    return ways;
  }

  /** Track that merely runs through a closed station needs no node there. */
  private List<Way> withoutPlainNodes(List<Way> ways) {
    Map<Integer, Set<Integer>> neighbours = new HashMap<>();
    for (Way way : ways) {
      for (int i = 1; i + 1 < way.nodes.size(); i++) {
        neighbours
            .computeIfAbsent(way.nodes.get(i), node -> new HashSet<>())
            .addAll(List.of(way.nodes.get(i - 1), way.nodes.get(i + 1)));
      }
    }
    Predicate<Integer> needed =
        node ->
            index.openNodes().contains(node)
                || large.contains(node)
                || requireNonNull(neighbours.get(node)).size() > 2;
    return ways.stream()
        .map(way -> new Way(way.hop, way.nodes.stream().filter(needed).toList()))
        .filter(way -> way.nodes.size() > 2 || !way.hop.passed().isEmpty())
        .toList();
  }

  private Network rerouted(List<Way> ways, Findings findings) {
    Rerouting rerouting = new Rerouting(network);
    Set<String> names = new TreeSet<>();
    for (Way way : ways) {
      for (int node : way.nodes.subList(1, way.nodes.size() - 1)) {
        rerouting.add(index.junction(node));
        index.stationName(node).ifPresent(names::add);
      }
      rerouting.replace(way.hop, way.hop.along(way.nodes.stream().map(index::idOf).toList()));
    }
    for (String name : names) {
      findings.merged(
          "run-through", "Lines that no longer call at " + name + " keep their track through it.");
    }
    return rerouting.result();
  }
}
