package org.ringmap.internal.read.linegraph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Exclusion;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.support.diagnostics.Findings;

/** Cuts a line graph down to some of its lines, leaving nothing that refers to what is gone. */
final class Pruning {
  private Pruning() {}

  static Network keep(Network network, List<Line> lines, Findings findings) {
    Set<String> kept = lines.stream().map(Line::id).collect(Collectors.toSet());
    List<Edge> edges = new ArrayList<>();
    Map<String, Map<String, Set<String>>> neighboursByLine = new HashMap<>();
    for (Edge edge : network.edges()) {
      List<Run> runs = edge.runs().stream().filter(run -> kept.contains(run.line())).toList();
      if (!runs.isEmpty()) {
        edges.add(new Edge(edge.from(), edge.to(), runs, edge.via()));
      }
      for (Run run : runs) {
        link(neighboursByLine, edge.from(), run.line(), edge.to());
        link(neighboursByLine, edge.to(), run.line(), edge.from());
      }
    }
    List<Node> nodes = new ArrayList<>();
    Set<String> reached = new HashSet<>();
    for (Node node : network.nodes()) {
      Map<String, Set<String>> neighbours = neighboursByLine.get(node.id());
      if (neighbours != null) {
        nodes.add(pruned(node, neighbours));
        if (node.station() != null) {
          reached.add(node.station());
        }
      }
    }
    List<Station> stations = new ArrayList<>();
    for (Station station : network.stations()) {
      if (reached.contains(station.id())) {
        stations.add(station);
      } else {
        findings.dropped("station-off-line", station.name() + " is on none of the lines drawn");
      }
    }
    return new Network(lines, stations, nodes, edges, network.credits(), network.remarks());
  }

  private static void link(
      Map<String, Map<String, Set<String>>> neighbours, String node, String line, String other) {
    neighbours
        .computeIfAbsent(node, id -> new HashMap<>())
        .computeIfAbsent(line, id -> new HashSet<>())
        .add(other);
  }

  private static Node pruned(Node node, Map<String, Set<String>> neighboursByLine) {
    List<String> notServing =
        node.notServing().stream().filter(neighboursByLine::containsKey).distinct().toList();
    List<Exclusion> exclusions = new ArrayList<>();
    for (Exclusion exclusion : node.exclusions()) {
      Set<String> neighbours = neighboursByLine.getOrDefault(exclusion.line(), Set.of());
      if (neighbours.contains(exclusion.nodeFrom()) && neighbours.contains(exclusion.nodeTo())) {
        exclusions.add(exclusion);
      }
    }
    return new Node(node.id(), node.at(), node.station(), notServing, exclusions);
  }
}
