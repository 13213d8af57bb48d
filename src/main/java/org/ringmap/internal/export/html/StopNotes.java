package org.ringmap.internal.export.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Section;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.model.network.Walk;

/** What the list of stops says of walks and statuses, which the map shows only by their look. */
final class StopNotes {
  private StopNotes() {}

  /** Empty for an open station without a walk. */
  static String ofStation(Network network, String id) {
    List<String> notes = new ArrayList<>();
    Status status = station(network, id).signage().status();
    if (!status.equals(Status.OPEN)) {
      notes.add(status.inWords());
    }
    for (Walk walk : network.remarks().walks()) {
      if (walk.endsAt(id)) {
        String other = station(network, walk.other(id)).name();
        notes.add(
            "walk to " + other + (walk.minutes() == null ? "" : ", " + walk.minutes() + " min"));
      }
    }
    return String.join("; ", notes);
  }

  /** One for the whole line, and one for its sections of each status. */
  static List<String> ofLine(Network network, Line line) {
    List<String> notes = new ArrayList<>();
    Status whole = network.remarks().ofLine(line.id());
    if (whole.kind() != Status.Kind.OPEN) {
      notes.add("The line is " + whole.inWords() + ".");
    }
    Map<Status, List<String>> ends = new LinkedHashMap<>();
    for (Section section : network.remarks().sections()) {
      if (section.line().equals(line.id())) {
        Collections.addAll(
            ends.computeIfAbsent(section.status(), first -> new ArrayList<>()),
            section.from(),
            section.to());
      }
    }
    ends.forEach(
        (status, nodes) ->
            notes.add(
                network.nodes().stream()
                        .filter(node -> Collections.frequency(nodes, node.id()) == 1)
                        .map(
                            node ->
                                node.station() == null
                                    ? "a junction"
                                    : station(network, node.station()).placeName())
                        .collect(Collectors.joining(" – "))
                    + ": "
                    + status.inWords()
                    + "."));
    return notes;
  }

  private static Station station(Network network, String id) {
    return network.stations().stream()
        .filter(each -> each.id().equals(id))
        .findFirst()
        .orElseThrow();
  }
}
