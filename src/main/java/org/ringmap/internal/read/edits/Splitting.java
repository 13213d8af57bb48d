package org.ringmap.internal.read.edits;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Signage;
import org.ringmap.internal.model.network.Station;

/**
 * Cuts a station of their own out of an interchange for some of its lines. Where its platforms were
 * is no longer known, so it is put a little way along those lines.
 */
final class Splitting {
  private static final double METRES_AWAY = 150;

  private Splitting() {}

  /** Returns the id of the new station. */
  static String split(NetworkDraft draft, String station, Set<String> lines, String name) {
    String part = NetworkDraft.unusedId(station, draft.stationIds());
    Signage whole = draft.signage(station);
    String second = name.equals(draft.stationName(station)) ? whole.secondName() : "";
    draft.put(new Station(part, name, Signage.of(second, whole.stepFree())));
    for (Node node : draft.nodesOf(station)) {
      Set<String> leaving = draft.linesCallingAt(node);
      Set<String> staying = new LinkedHashSet<>(leaving);
      leaving.retainAll(lines);
      staying.removeAll(lines);
      if (!leaving.isEmpty() && staying.isEmpty()) {
        draft.assign(node, part, leaving);
      } else if (!leaving.isEmpty()) {
        Node added = addNode(draft, node, leaving);
        draft.assign(added, part, leaving);
        draft.assign(node, station, staying);
        Hiding.tidy(draft, node.id());
      }
    }
    return part;
  }

  private static Node addNode(NetworkDraft draft, Node node, Set<String> leaving) {
    List<Edge> edges = draft.edgesAt(node.id());
    Edge along =
        Collections.max(edges, Comparator.comparingInt(edge -> runsOf(edge, leaving).size()));
    LonLat towards = draft.node(along.other(node.id())).at();
    String id = NetworkDraft.unusedId(node.id(), draft.nodeIds());
    boolean sharesTrack =
        edges.stream()
            .anyMatch(e -> !runsOf(e, leaving).isEmpty() && !runsOf(e, leaving).equals(e.runs()));
    if (sharesTrack && runsOf(along, leaving).size() == leaving.size()) {
      draft.subdivide(along, id);
      return new Node(id, moved(node.at(), towards, 0), null, List.of(), List.of());
    }
    for (Edge edge : edges) {
      List<Run> runs = runsOf(edge, leaving);
      if (!runs.isEmpty()) {
        draft.removeRuns(edge, leaving::contains);
        draft.add(
            NetworkDraft.withEnd(new Edge(edge.from(), edge.to(), runs, List.of()), node.id(), id));
        draft.repoint(edge.other(node.id()), node.id(), id, leaving::contains);
      }
    }
    // Off to one side, so that the moved track does not lie exactly on what stays.
    return new Node(id, moved(node.at(), towards, 0.2), null, List.of(), node.exclusions());
  }

  private static List<Run> runsOf(Edge edge, Set<String> lines) {
    return edge.runs().stream().filter(run -> lines.contains(run.line())).toList();
  }

  /** A place on the way to {@code towards}, and a share of that step to its side. */
  private static LonLat moved(LonLat from, LonLat towards, double aside) {
    double share = Math.min(1 / 3.0, METRES_AWAY / Distances.metres(from, towards));
    double lon = share * Math.IEEEremainder(towards.lon() - from.lon(), 360);
    double lat = share * (towards.lat() - from.lat());
    return new LonLat(
        Math.IEEEremainder(from.lon() + lon + aside * lat, 360), from.lat() + lat - aside * lon);
  }
}
