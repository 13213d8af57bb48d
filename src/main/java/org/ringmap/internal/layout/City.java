package org.ringmap.internal.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.centre.Downtown;
import org.ringmap.internal.centre.RingLines;
import org.ringmap.internal.diagnostics.Findings;
import org.ringmap.internal.network.Network;
import org.ringmap.internal.topology.Planarizer;
import org.ringmap.internal.topology.PlaneGraph;
import org.ringmap.internal.topology.Projection;
import org.ringmap.internal.topology.Services;

/** What all the layouts of one network have in common. */
record City(Projection projection, PlaneGraph graph, Downtown downtown, RingLines rings) {
  static City of(Network network, @Nullable List<String> ringNames, Findings findings) {
    Projection projection = Projection.about(network);
    PlaneGraph graph = Planarizer.planarize(PlaneGraph.chords(new Services(network), projection));
    RingLines rings =
        ringNames == null
            ? RingLines.found(graph)
            : RingLines.chosen(graph, Requests.lines(network, ringNames, findings));
    return new City(projection, graph, Downtown.of(graph), rings);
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
