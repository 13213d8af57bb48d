package org.ringmap.internal.read.common;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Run;

/**
 * Finds where lines enter and leave a downtown loop between two of its stations. Data with stations
 * alone shows that as two links to a station off the loop, so each line seems to have a loop of its
 * own, and the one that they share is not seen.
 */
final class LoopPortals {
  /** A loop has at least five stations, and so this many links besides the one at the portal. */
  private static final int FEWEST_LINKS = 4;

  /** A line shares a loop if it runs on this much of it. */
  private static final double SHARE = 0.6;

  /** From a station off the loop, the two on it are seen within this cosine: a right angle. */
  private static final double WIDEST_COSINE = 0;

  /**
   * A gap in a shared loop.
   *
   * @param first the id of the loop's node on one side of it
   * @param second that on the other side
   * @param outside the nodes off the loop that lines run round it from
   */
  record Portal(String first, String second, List<String> outside) {}

  /** A line that comes from a node, runs round from first to second, and goes back to the node. */
  private record Circuit(String line, String outside, String first, String second, Set<Edge> way) {
    boolean sameGap(Circuit other) {
      return first.equals(other.first) && second.equals(other.second);
    }
  }

  private final Map<String, LonLat> places;
  private final Map<String, List<Edge>> links;

  private LoopPortals(Network network) {
    places = network.nodePositions();
    links = Network.byEnds(network.edges());
  }

  static Optional<Portal> first(Network network) {
    LoopPortals portals = new LoopPortals(network);
    List<Circuit> circuits =
        network.nodes().stream()
            .filter(node -> node.station() != null)
            .flatMap(node -> portals.circuitsFrom(node.id()).stream())
            .toList();
    return circuits.stream()
        .filter(circuit -> portals.shared(circuit, circuits))
        .findFirst()
        .map(
            found ->
                new Portal(
                    found.first(),
                    found.second(),
                    circuits.stream()
                        .filter(found::sameGap)
                        .map(Circuit::outside)
                        .distinct()
                        .toList()));
  }

  private List<Circuit> circuitsFrom(String node) {
    List<Circuit> circuits = new ArrayList<>();
    for (String line : linksAt(node).stream().flatMap(LoopPortals::lines).distinct().toList()) {
      List<String> next = linksOf(line, node).map(edge -> edge.other(node)).sorted().toList();
      for (int i = 0; i < next.size() && next.size() > 2; i++) {
        String first = next.get(i);
        for (String second : next.subList(i + 1, next.size())) {
          Set<Edge> way =
              seenTogether(node, first, second) ? wayRound(line, node, first, second) : Set.of();
          if (way.size() >= FEWEST_LINKS) {
            circuits.add(new Circuit(line, node, first, second, way));
          }
        }
      }
    }
    return circuits;
  }

  /** Whether a line that runs on most of the loop closes the gap, or comes in from elsewhere. */
  private boolean shared(Circuit circuit, List<Circuit> circuits) {
    Stream<String> closing =
        linksAt(circuit.first()).stream()
            .filter(edge -> edge.other(circuit.first()).equals(circuit.second()))
            .flatMap(LoopPortals::lines);
    Stream<String> entering =
        circuits.stream()
            .filter(other -> other.sameGap(circuit) && !other.outside().equals(circuit.outside()))
            .map(Circuit::line);
    return Stream.concat(closing, entering)
        .filter(line -> !line.equals(circuit.line()))
        .anyMatch(
            line ->
                circuit.way().stream().filter(edge -> edge.carries(line)).count()
                    >= SHARE * circuit.way().size());
  }

  private boolean seenTogether(String node, String first, String second) {
    return direction(node, first).dot(direction(node, second)) > WIDEST_COSINE;
  }

  private Point direction(String from, String to) {
    LonLat origin = Objects.requireNonNull(places.get(from));
    LonLat place = Objects.requireNonNull(places.get(to));
    return new Point(Distances.east(origin, place), Distances.north(origin, place)).unit();
  }

  /** The line's shortest way from first to second, neither direct nor by the node outside. */
  private Set<Edge> wayRound(String line, String outside, String first, String second) {
    Map<String, Edge> arrivals = new HashMap<>();
    Set<String> seen = new HashSet<>(List.of(outside, first));
    Deque<String> queue = new ArrayDeque<>(List.of(first));
    while (!queue.isEmpty() && !arrivals.containsKey(second)) {
      String node = queue.remove();
      for (Edge edge : linksOf(line, node).toList()) {
        String next = edge.other(node);
        if (!(node.equals(first) && next.equals(second)) && seen.add(next)) {
          arrivals.put(next, edge);
          queue.add(next);
        }
      }
    }
    Set<Edge> way = new HashSet<>();
    String node = second;
    for (Edge edge = arrivals.get(node); edge != null; edge = arrivals.get(node)) {
      way.add(edge);
      node = edge.other(node);
    }
    return way;
  }

  private List<Edge> linksAt(String node) {
    return links.getOrDefault(node, List.of());
  }

  private Stream<Edge> linksOf(String line, String node) {
    return linksAt(node).stream().filter(edge -> edge.carries(line));
  }

  static Stream<String> lines(Edge edge) {
    return edge.runs().stream().map(Run::line);
  }
}
