package org.ringmap.internal.read.common;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.support.diagnostics.Doubt;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Mend;
import org.ringmap.internal.support.sets.Groups;

/** The doubts that a network raises whatever kind of input it came from. */
public final class Doubts {

  /** Stations this many metres apart may be an interchange, or farther with like names. */
  private static final double WALK = 300;

  private static final double NAMESAKE_WALK = 450;

  /** Neighbours on a line that are this many metres apart may be one station. */
  private static final double SHORT_LINK = 100;

  private final Network network;
  private final Findings findings;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<String, String> names = new HashMap<>();

  private Doubts(Network network, Findings findings) {
    this.network = network;
    this.findings = findings;
    network.nodes().forEach(node -> nodes.put(node.id(), node));
    network.stations().forEach(station -> names.put(station.id(), station.name()));
  }

  /** As LAT,LON, which an edit takes. */
  public static String position(LonLat at) {
    return Stream.of(at.lat(), at.lon())
        .map(
            degrees ->
                Double.isFinite(degrees)
                    ? BigDecimal.valueOf(degrees)
                        .setScale(5, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                    : "?")
        .collect(Collectors.joining(","));
  }

  /** Warns of each line that is in pieces, and offers the shortest link that would join two. */
  public static void ofPieces(Network network, Findings findings) {
    Doubts doubts = new Doubts(network, findings);
    network.lines().forEach(doubts::ofPieces);
  }

  /** Offers to join the stations that lie within a walk of each other and were left apart. */
  public static void ofNearPairs(Network network, Findings findings) {
    new Doubts(network, findings).ofNearPairs();
  }

  private void ofPieces(Line line) {
    List<Edge> edges = network.edgesOf(line);
    Groups<String> pieces =
        new Groups<>(edges.stream().flatMap(edge -> Stream.of(edge.from(), edge.to())).toList());
    edges.forEach(edge -> pieces.join(edge.from(), edge.to()));
    List<List<String>> all = pieces.all();
    for (int i = 1; i < all.size(); i++) {
      List<String> piece = all.get(i);
      List<Node> ends =
          all.subList(0, i).stream()
              .flatMap(List::stream)
              .flatMap(from -> piece.stream().map(to -> List.of(node(from), node(to))))
              .min(
                  Comparator.comparingDouble(
                      pair -> Distances.metres(pair.get(0).at(), pair.get(1).at())))
              .orElseThrow();
      String sentence =
          "Line %s is drawn in pieces, as nothing in the input joins %s to %s."
              .formatted(
                  line.label().isEmpty() ? line.id() : line.label(),
                  name(ends.get(0)),
                  name(ends.get(1)));
      findings.warn("line-in-pieces", sentence);
      List<String> ids = ends.stream().map(Doubts::station).toList();
      findings.doubt(
          new Doubt(
              "line-in-pieces",
              0.75,
              sentence,
              ids,
              Mend.link(line.id(), reference(ends.get(0)), reference(ends.get(1)))));
    }
  }

  private void ofNearPairs() {
    Map<String, Set<String>> calling = new HashMap<>();
    for (Edge edge : network.edges()) {
      for (String end : List.of(edge.from(), edge.to())) {
        edge.runs().stream()
            .map(Run::line)
            .filter(line -> !node(end).notServing().contains(line))
            .forEach(calling.computeIfAbsent(end, id -> new HashSet<>())::add);
      }
    }
    // On a tramway the next stop is itself only a short walk away.
    double spacing =
        Median.of(
            network.edges().stream()
                .mapToDouble(edge -> Distances.metres(node(edge.from()).at(), node(edge.to()).at()))
                .toArray());
    double walk = Math.min(WALK, spacing / 2);
    List<Node> stations = network.nodes().stream().filter(node -> node.station() != null).toList();
    Plane plane = new Plane(network.nodes().get(0).at());
    Nearby<Node> nearby = new Nearby<>(stations, node -> new Envelope(plane.project(node.at())));
    for (Node one : stations) {
      for (Node other : nearby.around(new Envelope(plane.project(one.at())), NAMESAKE_WALK)) {
        if (station(one).compareTo(station(other)) < 0) {
          boolean alike = Names.alike(name(one), name(other));
          boolean oneLine =
              !Collections.disjoint(
                  calling.getOrDefault(one.id(), Set.of()),
                  calling.getOrDefault(other.id(), Set.of()));
          ofPair(one, other, oneLine ? SHORT_LINK : alike ? NAMESAKE_WALK : walk, alike);
        }
      }
    }
  }

  private void ofPair(Node one, Node other, double reach, boolean alike) {
    double metres = Distances.metres(one.at(), other.at());
    if (metres <= reach) {
      String sentence =
          "%s and %s are %s m apart, and are drawn as two stations."
              .formatted(name(one), name(other), Math.round(metres));
      findings.doubt(
          new Doubt(
              "near-pair",
              (alike ? 0.7 : 0.65) - 0.45 * metres / reach,
              sentence,
              List.of(station(one), station(other)),
              Mend.ofStation(
                  station(one), name(one), "merge", Mend.quoted(List.of(reference(other)))),
              Mend.walk(reference(one), reference(other))));
    }
  }

  /** What an edit calls a station: its name, or its id where others have that name too. */
  private String reference(Node node) {
    return Collections.frequency(names.values(), name(node)) == 1 ? name(node) : station(node);
  }

  private Node node(String id) {
    return Objects.requireNonNull(nodes.get(id));
  }

  private String name(Node node) {
    return names.getOrDefault(station(node), node.id());
  }

  private static String station(Node node) {
    return Objects.requireNonNullElse(node.station(), node.id());
  }
}
