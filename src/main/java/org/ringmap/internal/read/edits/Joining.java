package org.ringmap.internal.read.edits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Exclusion;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Walk;
import org.ringmap.internal.read.common.Signages;

/** Makes one station of two, and one line of several. */
final class Joining {
  private Joining() {}

  /** The merged station is one node, midway between, and has the names of both. */
  static void mergeStations(NetworkDraft draft, String id, String other) {
    List<Node> nodes = new ArrayList<>(draft.nodesOf(id));
    nodes.addAll(draft.nodesOf(other));
    List<String> group = nodes.stream().map(Node::id).toList();
    Set<String> calling = new LinkedHashSet<>();
    Map<String, Passages> passages = new LinkedHashMap<>();
    for (Node node : nodes) {
      calling.addAll(draft.linesCallingAt(node));
      draft.linesAt(node.id()).forEach(line -> passages.put(line, new Passages()));
    }
    passages.forEach((line, ways) -> ways.addAll(draft, line, group));

    String kept = group.get(0);
    group.subList(1, group.size()).forEach(node -> moveEdges(draft, node, kept));
    List<Exclusion> exclusions = new ArrayList<>();
    passages.forEach(
        (line, ways) -> exclusions.addAll(ways.exclusions(line, draft.neighbours(kept, line))));
    LonLat middle = Distances.middle(nodes.stream().map(Node::at).toList());
    draft.assign(new Node(kept, middle, id, List.of(), exclusions), id, calling);
    nodes.subList(1, nodes.size()).forEach(node -> draft.assign(node, null, Set.of()));

    Set<String> names = new LinkedHashSet<>();
    Collections.addAll(names, draft.stationName(id).split(" / ", -1));
    Collections.addAll(names, draft.stationName(other).split(" / ", -1));
    draft.put(
        new Station(
            id,
            String.join(" / ", names),
            Signages.join(List.of(draft.signage(id), draft.signage(other)))));
    draft.stationIds().remove(other);
    moveWalks(draft.walks(), other, id);
    // A junction that lay between the two is now the end of a stub.
    draft.edgesAt(kept).forEach(edge -> Hiding.tidy(draft, edge.other(kept)));
  }

  /** The first of the members takes over the track and the stops of the others. */
  static void groupLines(NetworkDraft draft, List<String> members) {
    String id = members.get(0);
    List<String> others = members.subList(1, members.size());
    Map<String, Passages> passages = new LinkedHashMap<>();
    Map<String, Set<String>> calling = new LinkedHashMap<>();
    for (String node : draft.nodeIds()) {
      if (!Collections.disjoint(draft.linesAt(node), others)) {
        Passages ways = new Passages();
        members.forEach(member -> ways.addAll(draft, member, List.of(node)));
        passages.put(node, ways);
        calling.put(node, draft.linesCallingAt(draft.node(node)));
      }
    }
    for (String other : others) {
      for (Edge edge : draft.edgesOf(other)) {
        List<Run> renamed =
            edge.runs().stream()
                .filter(run -> run.line().equals(other))
                .map(run -> new Run(id, run.towards()))
                .toList();
        draft.removeRuns(edge, other::equals);
        draft.add(new Edge(edge.from(), edge.to(), renamed, edge.via()));
      }
      draft.lineIds().remove(other);
    }
    calling.forEach(
        (node, lines) -> {
          if (lines.removeIf(others::contains)) {
            lines.add(id);
          }
          draft.assign(draft.node(node), draft.node(node).station(), lines);
        });
    passages.forEach(
        (node, ways) -> {
          List<Exclusion> exclusions = new ArrayList<>(draft.node(node).exclusions());
          exclusions.removeIf(exclusion -> members.contains(exclusion.line()));
          exclusions.addAll(ways.exclusions(id, draft.neighbours(node, id)));
          draft.setExclusions(node, exclusions);
        });
  }

  private static void moveWalks(List<Walk> walks, String from, String to) {
    for (Walk walk : List.copyOf(walks)) {
      if (walk.endsAt(from)) {
        String far = walk.other(from);
        walks.remove(walk);
        if (!far.equals(to) && walks.stream().noneMatch(kept -> kept.joins(far, to))) {
          walks.add(new Walk(to, far, walk.minutes()));
        }
      }
    }
  }

  private static void moveEdges(NetworkDraft draft, String from, String to) {
    for (Edge edge : draft.edgesAt(from)) {
      draft.remove(edge);
      String neighbour = edge.other(from);
      if (!neighbour.equals(to)) {
        draft.addFor(edge, NetworkDraft.withEnd(edge, from, to));
        draft.repoint(neighbour, from, to, line -> true);
      }
    }
  }
}
