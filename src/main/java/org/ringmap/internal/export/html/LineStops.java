package org.ringmap.internal.export.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Exclusion;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;

/** The stops of a line in the order of travel: its longest run, and then each branch. */
final class LineStops {
  private final Map<String, Node> nodes;
  private final String line;

  /** By node, the links of the line that no run has taken yet. */
  private final Map<String, List<Edge>> open;

  private LineStops(Network network, String line) {
    this.line = line;
    nodes = network.nodesById();
    open = Network.byEnds(network.edges().stream().filter(edge -> edge.carries(line)).toList());
  }

  /**
   * Runs of station ids. A branch includes the station where it parts, and a loop ends where it
   * began.
   */
  static List<List<String>> of(Network network, String line) {
    LineStops stops = new LineStops(network, line);
    List<List<String>> runs = new ArrayList<>();
    Set<String> listed = new HashSet<>();
    while (stops.open.values().stream().anyMatch(edges -> !edges.isEmpty())) {
      List<String> run = stops.takeLongest();
      if (listed.addAll(run)) {
        runs.add(run);
      }
    }
    return runs;
  }

  private List<String> takeLongest() {
    List<String> ends = open.keySet().stream().filter(node -> edges(node).size() % 2 == 1).toList();
    List<String> starts =
        ends.isEmpty()
            ? open.keySet().stream().filter(node -> !edges(node).isEmpty()).limit(1).toList()
            : ends;
    String start = Collections.max(starts, Comparator.comparingInt(node -> walk(node).size()));
    List<String> path = new ArrayList<>(List.of(start));
    boolean backwards = false;
    for (Edge edge : walk(start)) {
      String from = path.get(path.size() - 1);
      backwards |= edge.runs().contains(new Run(line, from));
      path.add(edge.other(from));
      edges(edge.from()).remove(edge);
      edges(edge.to()).remove(edge);
    }
    if (backwards) {
      Collections.reverse(path);
    }
    List<String> stations = new ArrayList<>();
    for (String id : path) {
      Node node = Objects.requireNonNull(nodes.get(id));
      String station = node.station();
      if (station != null
          && !node.notServing().contains(line)
          && (stations.isEmpty() || !stations.get(stations.size() - 1).equals(station))) {
        stations.add(station);
      }
    }
    return stations;
  }

  /** At each fork it takes the way that the line runs through to, and that has most beyond it. */
  private List<Edge> walk(String start) {
    List<Edge> walked = new ArrayList<>();
    String before = "";
    for (String at = start; ; ) {
      String here = at;
      String from = before;
      List<Exclusion> exclusions = Objects.requireNonNull(nodes.get(at)).exclusions();
      Optional<Edge> next =
          edges(at).stream()
              .filter(edge -> !walked.contains(edge))
              .filter(
                  edge ->
                      exclusions.stream().noneMatch(x -> x.forbids(line, from, edge.other(here))))
              .max(Comparator.comparingInt(edge -> beyond(here, edge.other(here))));
      if (next.isEmpty()) {
        return walked;
      }
      walked.add(next.get());
      before = at;
      at = next.get().other(at);
    }
  }

  private int beyond(String fork, String first) {
    Set<String> seen = new HashSet<>(List.of(fork, first));
    Deque<String> waiting = new ArrayDeque<>(List.of(first));
    while (!waiting.isEmpty()) {
      String node = waiting.pop();
      edges(node).stream().map(edge -> edge.other(node)).filter(seen::add).forEach(waiting::push);
    }
    return seen.size();
  }

  private List<Edge> edges(String node) {
    return Objects.requireNonNull(open.get(node));
  }
}
