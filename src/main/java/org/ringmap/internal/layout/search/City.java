package org.ringmap.internal.layout.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.layout.centre.Downtown;
import org.ringmap.internal.layout.centre.RingLines;
import org.ringmap.internal.layout.planarize.Planarizer;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.layout.planarize.Projection;
import org.ringmap.internal.layout.planarize.Vertex;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.support.diagnostics.Findings;

/** What all the layouts of one network have in common. */
record City(Projection projection, PlaneGraph graph, Downtown downtown, RingLines rings) {

  static City of(Network network, @Nullable List<String> ringNames, Findings findings) {
    Projection projection = Projection.about(network);
    return of(projection, Planarizer.planarize(network, projection), ringNames, findings);
  }

  private static City of(
      Projection projection,
      PlaneGraph graph,
      @Nullable List<String> ringNames,
      Findings findings) {
    Network network = graph.services().network();
    RingLines rings =
        ringNames == null
            ? RingLines.found(graph)
            : RingLines.chosen(graph, NamedPlaces.lines(network, ringNames, findings));
    return new City(projection, graph, Downtown.of(graph), rings);
  }

  /**
   * The same city in another embedding, if there is one with fewer crossings. A crossing beside a
   * station can force a line into a hook that is worse than passing that station on the wrong side.
   */
  Optional<City> untangled(LayoutOptions options) {
    if (crossings(graph) == 0) {
      return Optional.empty();
    }
    return Optional.of(Planarizer.untangled(network(), projection))
        .filter(other -> crossings(other) < crossings(graph))
        .map(other -> of(projection, other, options.rings(), new Findings()));
  }

  private static long crossings(PlaneGraph graph) {
    return graph.vertices().stream()
        .filter(vertex -> vertex.kind() == Vertex.Kind.CROSSING)
        .count();
  }

  Network network() {
    return graph.services().network();
  }

  /** The vertices of the stations. A node's vertex has the node's own index. */
  List<Integer> stations() {
    return IntStream.range(0, network().nodes().size())
        .filter(v -> graph.vertices().get(v).isStation())
        .boxed()
        .toList();
  }
}
