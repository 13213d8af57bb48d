package org.ringmap.internal.layout.incremental;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.layout.planarize.IndexedLines;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.PlaceIds;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Station;

/** Puts what has closed back into a network, so that new track can be laid out clear of it. */
public final class ClosedTrack {
  private final Network network;
  private final Layout earlier;
  private final Set<String> earlierNodes;
  private final Map<Set<String>, Edge> edges = new LinkedHashMap<>();
  private final BitSet usedTracks = new BitSet();

  /** Closed nodes on track that new stations have taken. */
  private final Set<String> builtOver = new HashSet<>();

  private ClosedTrack(Network network, MapSeries recalled) {
    this.network = network;
    earlier = recalled.layout();
    earlierNodes = recalled.network().nodes().stream().map(Node::id).collect(Collectors.toSet());
    network.edges().forEach(edge -> edges.put(Set.of(edge.from(), edge.to()), edge));
  }

  /**
   * The network with the stations, links and lines that only the recalled map has. Empty if there
   * are none, or if the network has nothing new to lay out.
   */
  public static Optional<Network> restoredTo(Network network, MapSeries recalled) {
    LayoutFit fit = LayoutFit.of(new IndexedLines(network), recalled.layout(), recalled.network());
    if (fit.linksWithoutRoom() == 0) {
      return Optional.empty();
    }
    ClosedTrack closed = new ClosedTrack(network, recalled);
    fit.routes().forEach(closed::restoreAlong);
    closed.restoreUnused();
    Network whole = closed.network(recalled.network());
    return runs(whole) > runs(network) ? Optional.of(whole) : Optional.empty();
  }

  private void restoreAlong(EarlierPaths.Route route) {
    List<Track> tracks = route.oldPath().tracks().stream().map(earlier.tracks()::get).toList();
    route.oldPath().tracks().forEach(usedTracks::set);
    if (route.links().size() > 1) {
      tracks.forEach(track -> builtOver.addAll(List.of(node(track.from()), node(track.to()))));
      network.nodes().forEach(node -> builtOver.remove(node.id()));
      return;
    }
    Edge link = network.edges().get(route.links().get(0));
    if (tracks.size() > 1) {
      edges.remove(Set.of(link.from(), link.to()));
    }
    for (Track track : tracks) {
      List<Run> runs = new ArrayList<>();
      link.runs().forEach(run -> runs.add(Run.bothWays(run.line())));
      track.runs().stream()
          .filter(run -> !runs.contains(run))
          .limit(Math.max(0, track.runs().size() - runs.size()))
          .toList()
          .forEach(runs::add);
      put(track, runs);
    }
  }

  private void restoreUnused() {
    for (int t = 0; t < earlier.tracks().size(); t++) {
      Track track = earlier.tracks().get(t);
      Set<String> ends = new HashSet<>(List.of(node(track.from()), node(track.to())));
      if (!usedTracks.get(t) && !edges.containsKey(ends) && Collections.disjoint(ends, builtOver)) {
        put(track, track.runs());
      }
    }
  }

  private void put(Track track, List<Run> runs) {
    String from = node(track.from());
    String to = node(track.to());
    if (!from.equals(to)) {
      edges.put(Set.of(from, to), new Edge(from, to, runs, List.of()));
    }
  }

  private Network network(Network before) {
    Set<String> ends = new HashSet<>();
    Set<String> running = new HashSet<>();
    for (Edge edge : edges.values()) {
      ends.addAll(List.of(edge.from(), edge.to()));
      edge.runs().forEach(run -> running.add(run.line()));
    }
    List<Node> nodes = either(network.nodes(), before.nodes(), Node::id, ends);
    Set<String> served = new HashSet<>();
    nodes.forEach(node -> served.add(node.station()));
    return new Network(
        either(network.lines(), before.lines(), Line::id, running),
        either(network.stations(), before.stations(), Station::id, served),
        nodes,
        List.copyOf(edges.values()),
        network.credits());
  }

  private static <T> List<T> either(
      List<T> open, List<T> earlier, Function<T, String> id, Set<String> wanted) {
    Set<String> missing = new HashSet<>(wanted);
    return Stream.concat(open.stream(), earlier.stream())
        .filter(item -> missing.remove(id.apply(item)))
        .toList();
  }

  private String node(String place) {
    return PlaceIds.node(place, earlierNodes);
  }

  private static int runs(Network network) {
    return network.edges().stream().mapToInt(edge -> edge.runs().size()).sum();
  }
}
