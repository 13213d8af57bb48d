package org.ringmap.internal.read.edits;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;

/** Takes stations and lines off the map, and the track that then leads nowhere. */
final class Hiding {
  private Hiding() {}

  /** Lines run on through a hidden station, and those that ended there end at their last stop. */
  static void hideStation(NetworkDraft draft, String station) {
    List<Node> nodes = draft.nodesOf(station);
    draft.stationIds().remove(station);
    nodes.forEach(node -> draft.assign(node, null, Set.of()));
    nodes.forEach(node -> tidy(draft, node.id()));
  }

  /** A station at which only this line called goes with it. */
  static void hideLine(NetworkDraft draft, String line) {
    Set<String> touched = new LinkedHashSet<>();
    for (Edge edge : draft.edgesOf(line)) {
      draft.removeRuns(edge, line::equals);
      touched.add(edge.from());
      touched.add(edge.to());
    }
    draft.lineIds().remove(line);
    for (String id : touched) {
      if (draft.linesCallingAt(draft.node(id)).isEmpty()) {
        draft.assign(draft.node(id), null, Set.of());
      }
    }
    touched.forEach(id -> tidy(draft, id));
  }

  /** Cuts back the lines that end at a node without calling, and drops the node if it is idle. */
  static void tidy(NetworkDraft draft, String node) {
    Set<String> touched = new LinkedHashSet<>(List.of(node));
    for (String line : draft.linesAt(node)) {
      String end = node;
      while (endsIdly(draft, end, line)) {
        String before = draft.neighbours(end, line).get(0);
        for (Edge edge : draft.edgesAt(end)) {
          draft.removeRuns(edge, line::equals);
        }
        end = before;
        touched.add(end);
      }
    }
    touched.forEach(id -> dissolveIfIdle(draft, draft.node(id)));
  }

  private static boolean endsIdly(NetworkDraft draft, String node, String line) {
    return draft.neighbours(node, line).size() == 1
        && !draft.linesCallingAt(draft.node(node)).contains(line);
  }

  /** Makes one edge of two where a node is no station and nothing changes at it. */
  private static void dissolveIfIdle(NetworkDraft draft, Node node) {
    List<Edge> edges = draft.edgesAt(node.id());
    if (node.station() != null || edges.size() != 2) {
      return;
    }
    String from = edges.get(0).other(node.id());
    String to = edges.get(1).other(node.id());
    List<Run> runs = NetworkDraft.withEnd(edges.get(0), node.id(), to).runs();
    List<Run> onward = NetworkDraft.withEnd(edges.get(1), node.id(), from).runs();
    if (draft.between(from, to) != null
        || !new HashSet<>(runs).equals(new HashSet<>(onward))
        || runs.stream()
            .map(Run::line)
            .anyMatch(
                line ->
                    !draft.status(line, edges.get(0)).equals(draft.status(line, edges.get(1))))) {
      return;
    }
    List<LonLat> via = edges.get(0).viaFrom(from);
    via.add(node.at());
    via.addAll(edges.get(1).viaFrom(node.id()));
    edges.forEach(draft::remove);
    draft.addFor(edges.get(0), new Edge(from, to, runs, via));
    draft.repoint(from, node.id(), to, line -> true);
    draft.repoint(to, node.id(), from, line -> true);
  }
}
