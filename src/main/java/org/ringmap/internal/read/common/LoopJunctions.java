package org.ringmap.internal.read.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Exclusion;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * Gives a loop that several lines share a junction at each {@link LoopPortals portal}, as a line
 * graph has, so that it can be drawn as one circle. Every line still runs between the same
 * stations, in the same directions.
 */
public final class LoopJunctions {
  /** A junction keeps this share of the gap's width from the stations on either side. */
  private static final double OFF_STATION = 0.25;

  private final Network network;
  private final LoopPortals.Portal portal;
  private final String id;

  /** The links that are led through the junction. */
  private final List<Edge> replaced;

  private final LonLat at;

  private LoopJunctions(Network network, LoopPortals.Portal portal) {
    this.network = network;
    this.portal = portal;
    Set<String> taken = network.nodes().stream().map(Node::id).collect(Collectors.toSet());
    String name = "junction-" + portal.first() + "-" + portal.second();
    while (taken.contains(name)) {
      name += "-";
    }
    id = name;
    replaced =
        network.edges().stream()
            .filter(
                edge -> spansPortal(edge.from(), edge.to()) || spansPortal(edge.to(), edge.from()))
            .toList();
    at = position();
  }

  /**
   * The same network where it has no such loop.
   *
   * @param earlier gives the network of the map that is to be kept, or null. If that has such a
   *     loop without its junctions, none are added, since they would move its stations
   */
  public static Network add(
      Network network, Supplier<@Nullable Network> earlier, Findings findings) {
    if (LoopPortals.first(network).isEmpty()) {
      return network;
    }
    Network kept = earlier.get();
    return kept != null && LoopPortals.first(kept).isPresent()
        ? network
        : withJunctions(network, findings);
  }

  private static Network withJunctions(Network network, Findings findings) {
    Network joined = network;
    // Each junction takes at least one cycle away, so this ends.
    for (Optional<LoopPortals.Portal> portal = LoopPortals.first(joined);
        portal.isPresent();
        portal = LoopPortals.first(joined)) {
      LoopJunctions junction = new LoopJunctions(joined, portal.get());
      findings.merged(
          "loop-junction",
          "Lines join a loop between "
              + junction.name(portal.get().first())
              + " and "
              + junction.name(portal.get().second())
              + "; their links there are drawn through one junction.");
      joined = junction.network();
    }
    return joined;
  }

  private boolean spansPortal(String onLoop, String other) {
    return (onLoop.equals(portal.first()) || onLoop.equals(portal.second()))
        && (other.equals(portal.second()) || portal.outside().contains(other));
  }

  private Network network() {
    List<String> ends =
        Stream.concat(Stream.of(portal.first(), portal.second()), portal.outside().stream())
            .toList();
    List<Edge> arms = ends.stream().map(this::arm).toList();
    List<Edge> edges = new ArrayList<>(network.edges());
    edges.removeAll(replaced);
    edges.addAll(arms);
    List<Node> nodes = new ArrayList<>();
    network.nodes().forEach(node -> nodes.add(ends.contains(node.id()) ? redirected(node) : node));
    nodes.add(new Node(id, at, null, List.of(), turnsNotTaken(arms)));
    return new Network(
        network.lines(), network.stations(), nodes, edges, network.credits(), network.remarks());
  }

  /** The link from a node to the junction, with all that ran on the node's replaced links. */
  private Edge arm(String end) {
    List<Edge> links = replacedAt(end);
    List<Run> runs = new ArrayList<>();
    for (Edge link : links) {
      for (Run run : link.runs()) {
        String towards = run.towards() == null || run.towards().equals(end) ? run.towards() : id;
        runs.add(new Run(run.line(), towards));
      }
    }
    List<LonLat> course = links.get(0).viaFrom(end);
    int nearest = course.isEmpty() ? 0 : course.indexOf(nearest(course, at));
    return new Edge(end, id, Run.eachOnce(runs), course.subList(0, nearest));
  }

  private List<Exclusion> turnsNotTaken(List<Edge> arms) {
    List<Exclusion> exclusions = new ArrayList<>();
    for (int i = 0; i < arms.size(); i++) {
      String from = arms.get(i).from();
      for (Edge other : arms.subList(i + 1, arms.size())) {
        LoopPortals.lines(arms.get(i))
            .filter(other::carries)
            .filter(line -> !formerNeighbours(from, line).contains(other.from()))
            .forEach(line -> exclusions.add(new Exclusion(line, from, other.from())));
      }
    }
    return exclusions;
  }

  /**
   * A way towards the junction stays excluded only if it was so on every link that now leads there.
   */
  private Node redirected(Node node) {
    Set<Exclusion> kept = new LinkedHashSet<>();
    for (Exclusion rule : node.exclusions()) {
      List<String> former = formerNeighbours(node.id(), rule.line());
      boolean fromMoved = former.contains(rule.nodeFrom());
      boolean toMoved = former.contains(rule.nodeTo());
      String other = fromMoved ? rule.nodeTo() : rule.nodeFrom();
      if (!fromMoved && !toMoved) {
        kept.add(rule);
      } else if (fromMoved != toMoved
          && former.stream()
              .allMatch(
                  next ->
                      node.exclusions().stream()
                          .anyMatch(x -> x.forbids(rule.line(), other, next)))) {
        kept.add(new Exclusion(rule.line(), other, id));
      }
    }
    return new Node(node.id(), node.at(), node.station(), node.notServing(), List.copyOf(kept));
  }

  private List<String> formerNeighbours(String node, String line) {
    return replacedAt(node).stream()
        .filter(link -> link.carries(line))
        .map(link -> link.other(node))
        .toList();
  }

  private List<Edge> replacedAt(String node) {
    return replaced.stream().filter(link -> link.endsAt(node)).toList();
  }

  /** Where the real track across the gap comes nearest to those outside, or else its middle. */
  private LonLat position() {
    LonLat first = node(portal.first()).at();
    LonLat second = node(portal.second()).at();
    double least = OFF_STATION * Distances.metres(first, second);
    List<LonLat> course =
        replacedAt(portal.first()).stream()
            .filter(link -> link.other(portal.first()).equals(portal.second()))
            .flatMap(link -> link.via().stream())
            .filter(
                via ->
                    Math.min(Distances.metres(via, first), Distances.metres(via, second)) > least)
            .toList();
    return course.isEmpty()
        ? Distances.middle(List.of(first, second))
        : nearest(course, node(portal.outside().get(0)).at());
  }

  private static LonLat nearest(List<LonLat> course, LonLat to) {
    return Collections.min(course, Comparator.comparingDouble(via -> Distances.metres(via, to)));
  }

  private Node node(String node) {
    return network.nodes().stream()
        .filter(each -> each.id().equals(node))
        .findFirst()
        .orElseThrow();
  }

  private String name(String node) {
    String station = node(node).station();
    return network.stations().stream()
        .filter(each -> each.id().equals(station))
        .map(Station::name)
        .findFirst()
        .orElse("a junction");
  }
}
