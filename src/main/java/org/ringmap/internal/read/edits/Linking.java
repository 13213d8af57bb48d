package org.ringmap.internal.read.edits;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;

/** Adds and removes a line's link between two stations. */
final class Linking {

  private Linking() {}

  /** The line calls at both. It follows track that joins them already, by junctions if need be. */
  static void link(NetworkDraft draft, String line, String from, String to) {
    List<String> path =
        Way.betweenStations(draft, from, to, edge -> true, node -> node.station() == null).nodes();
    if (path.isEmpty()) {
      path = List.of(draft.nodesOf(from).get(0).id(), draft.nodesOf(to).get(0).id());
    }
    for (int i = 1; i < path.size(); i++) {
      draft.add(new Edge(path.get(i - 1), path.get(i), List.of(Run.bothWays(line)), List.of()));
    }
    for (String end : List.of(path.get(0), path.get(path.size() - 1))) {
      Node node = draft.node(end);
      Set<String> calling = draft.linesCallingAt(node);
      calling.add(line);
      draft.assign(node, node.station(), calling);
    }
  }

  /** Returns false if the line has no way between the two without another call. */
  static boolean unlink(NetworkDraft draft, String line, String from, String to) {
    List<String> path =
        Way.betweenStations(
                draft,
                from,
                to,
                edge -> edge.carries(line),
                node -> !draft.linesCallingAt(node).contains(line))
            .nodes();
    if (path.isEmpty()) {
      return false;
    }
    // Tidying takes the rest of the way, as far back as the last fork.
    int cut = path.size() - 1;
    draft.removeRuns(
        Objects.requireNonNull(draft.between(path.get(cut - 1), path.get(cut))), line::equals);
    path.forEach(node -> Hiding.tidy(draft, node));
    return true;
  }
}
