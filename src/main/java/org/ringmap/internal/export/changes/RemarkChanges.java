package org.ringmap.internal.export.changes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.export.changes.Changes.Altered;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.StationMatching;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.model.network.Walk;

/** What differs in two networks' walks, onward arrows, statuses and directions of travel. */
final class RemarkChanges {
  /** What a walk or an arrow is in the network that lacks it. */
  private static final String NONE = "none";

  /** A line's track between two stations, or a station and a junction, under the present ids. */
  private record Piece(Set<String> ends, String state) {}

  private final Network before;
  private final Network after;
  private final StationMatching matching;
  private final Map<String, String> names = new HashMap<>();

  RemarkChanges(Network before, Network after, StationMatching matching) {
    this.before = before;
    this.after = after;
    this.matching = matching;
    before
        .stations()
        .forEach(station -> names.put(matching.presentKey(station.id()), station.name()));
    after.stations().forEach(station -> names.put(station.id(), station.name()));
  }

  List<Altered> walks() {
    return differences(walks(before, matching::presentKey), walks(after, id -> id));
  }

  List<Altered> arrows() {
    return differences(arrows(before, matching::presentKey), arrows(after, id -> id));
  }

  /** Of the stations that both networks have. */
  List<Altered> ofStations() {
    Map<String, Status> earlier = new HashMap<>();
    before
        .stations()
        .forEach(each -> earlier.put(matching.presentKey(each.id()), each.signage().status()));
    List<Altered> altered = new ArrayList<>();
    for (Station station : after.realStations()) {
      Status is = station.signage().status();
      Status was = earlier.getOrDefault(station.id(), is);
      if (!was.equals(is)) {
        altered.add(new Altered(station.id(), station.name(), was.inWords(), is.inWords()));
      }
    }
    return altered;
  }

  /** Of the track that a line has in both, with all pieces that changed alike as one. */
  List<Altered> ofTrack(Line was, Line is) {
    Map<Set<String>, String> earlier = new HashMap<>();
    pieces(before, was, matching::presentKey)
        .forEach(piece -> earlier.put(piece.ends(), piece.state()));
    List<Piece> pieces = pieces(after, is, id -> id);
    Map<List<String>, List<Piece>> changed = new LinkedHashMap<>();
    for (Piece piece : pieces) {
      String state = earlier.getOrDefault(piece.ends(), piece.state());
      if (!state.equals(piece.state())) {
        changed.computeIfAbsent(List.of(state, piece.state()), key -> new ArrayList<>()).add(piece);
      }
    }
    List<Altered> altered = new ArrayList<>();
    changed.forEach(
        (states, some) -> {
          String where = some.size() == pieces.size() ? "" : ", " + outerEnds(some);
          altered.add(
              new Altered(
                  is.id(), "Line " + ChangeSummary.name(is) + where, states.get(0), states.get(1)));
        });
    return altered;
  }

  private String outerEnds(List<Piece> pieces) {
    List<String> ends = pieces.stream().flatMap(piece -> piece.ends().stream()).toList();
    return ends.stream()
        .filter(end -> Collections.frequency(ends, end) == 1)
        .map(end -> names.getOrDefault(end, "a junction"))
        .sorted()
        .collect(Collectors.joining(" – "));
  }

  private static List<Piece> pieces(Network network, Line line, UnaryOperator<String> present) {
    Map<String, String> ends = stationsByNode(network, present);
    List<Piece> pieces = new ArrayList<>();
    for (Edge edge : network.edgesOf(line)) {
      boolean oneWay = !edge.runs().contains(Run.bothWays(line.id()));
      pieces.add(
          new Piece(
              new TreeSet<>(
                  List.of(
                      ends.getOrDefault(edge.from(), edge.from()),
                      ends.getOrDefault(edge.to(), edge.to()))),
              network.remarks().ofRun(line.id(), edge.from(), edge.to()).inWords()
                  + (oneWay ? ", one way" : "")));
    }
    return pieces;
  }

  private Map<String, String> walks(Network network, UnaryOperator<String> present) {
    Map<String, String> walks = new TreeMap<>();
    for (Walk walk : network.remarks().walks()) {
      walks.put(
          Stream.of(walk.from(), walk.to())
              .map(present)
              .map(names::get)
              .sorted()
              .collect(Collectors.joining(" – ")),
          walk.minutes() == null ? "a walk" : "a walk of " + walk.minutes() + " min");
    }
    return walks;
  }

  /** Their words, by the station that they lead from. */
  private Map<String, String> arrows(Network network, UnaryOperator<String> present) {
    Map<String, String> stations = stationsByNode(network, present);
    Map<String, String> arrows = new TreeMap<>();
    for (Station end : network.stations()) {
      for (Edge edge : end.isOnward() ? network.edges() : List.<Edge>of()) {
        if (edge.endsAt(end.id())) {
          String from = names.getOrDefault(stations.get(edge.other(end.id())), "a junction");
          arrows.merge("Beyond " + from, end.placeName(), (one, other) -> one + "; " + other);
        }
      }
    }
    return arrows;
  }

  private static Map<String, String> stationsByNode(
      Network network, UnaryOperator<String> present) {
    Map<String, String> stations = new HashMap<>();
    for (Node node : network.nodes()) {
      if (node.station() != null) {
        stations.put(node.id(), present.apply(node.station()));
      }
    }
    return stations;
  }

  private static List<Altered> differences(Map<String, String> was, Map<String, String> is) {
    return Stream.concat(was.keySet().stream(), is.keySet().stream())
        .distinct()
        .map(
            name ->
                new Altered("", name, was.getOrDefault(name, NONE), is.getOrDefault(name, NONE)))
        .filter(change -> !change.before().equals(change.after()))
        .toList();
  }
}
