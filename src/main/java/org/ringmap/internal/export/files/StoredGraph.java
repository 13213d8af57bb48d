package org.ringmap.internal.export.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Exclusion;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Signage;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Symbol;

/** Reads what {@link LineGraphWriter} wrote. */
final class StoredGraph {
  private final Member collection;
  private final List<Member> points = new ArrayList<>();
  private final List<Member> lineStrings = new ArrayList<>();
  private final Set<String> nodeIds = new HashSet<>();

  StoredGraph(Member collection) {
    this.collection = collection;
    for (Member feature : collection.get("features").elements()) {
      if (feature.get("geometry").get("type").text().equals("Point")) {
        points.add(feature);
        nodeIds.add(feature.get("properties").get("id").text());
      } else {
        lineStrings.add(feature);
      }
    }
  }

  List<Member> points() {
    return points;
  }

  List<Member> lineStrings() {
    return lineStrings;
  }

  List<Line> lines() {
    Map<String, Line> lines = new LinkedHashMap<>();
    for (Member feature : lineStrings) {
      for (Member line : feature.get("properties").get("lines").elements()) {
        lines.computeIfAbsent(line.get("id").text(), id -> line(id, line));
      }
    }
    return inOrder(lines, collection.get("line_order"));
  }

  List<Station> stations() {
    Map<String, Station> stations = new LinkedHashMap<>();
    for (Member feature : points) {
      Member properties = feature.get("properties");
      String id = station(properties);
      if (id != null && properties.has("onward")) {
        stations.put(id, new Station(id, properties.get("onward").text()));
      } else if (id != null) {
        Signage signage =
            new Signage(
                properties.textOrEmpty("second_label"),
                properties.listOrEmpty("symbols", word -> new Symbol(word.text())),
                RemarksMember.status(properties));
        stations.put(id, new Station(id, properties.get("station_label").text(), signage));
      }
    }
    return inOrder(stations, collection.get("station_order"));
  }

  /** Null at a junction, whose further parts may have a {@code station_id} but have no label. */
  private static @Nullable String station(Member properties) {
    if (properties.has("onward")) {
      return properties.get("id").text();
    }
    return properties.has("station_label") ? properties.textOrNull("station_id") : null;
  }

  Node node(Member feature) {
    Member properties = feature.get("properties");
    return new Node(
        properties.get("id").text(),
        Pairs.position(feature.get("geometry").get("coordinates")),
        station(properties),
        properties.listOrEmpty("not_serving", Member::text),
        properties.listOrEmpty("excluded_conn", StoredGraph::exclusion));
  }

  Edge edge(Member feature) {
    Member properties = feature.get("properties");
    Member coordinates = feature.get("geometry").get("coordinates");
    List<LonLat> course = coordinates.list(Pairs::position);
    if (course.size() < 2) {
      throw coordinates.damaged("has fewer than two points");
    }
    return new Edge(
        nodeId(properties.get("from")),
        nodeId(properties.get("to")),
        properties.get("lines").list(StoredGraph::run),
        course.subList(1, course.size() - 1));
  }

  private String nodeId(Member reference) {
    if (!nodeIds.contains(reference.text())) {
      throw reference.damaged("names no Point");
    }
    return reference.text();
  }

  private static Line line(String id, Member line) {
    return new Line(
        id,
        line.get("label").text(),
        line.get("name").text(),
        line.get("color").text(),
        line.get("mode").constant(Mode.class),
        line.textOrEmpty("text_color"));
  }

  private static Run run(Member line) {
    return new Run(line.get("id").text(), line.textOrNull("direction"));
  }

  private static Exclusion exclusion(Member entry) {
    return new Exclusion(
        entry.get("line").text(), entry.get("node_from").text(), entry.get("node_to").text());
  }

  private static <T> List<T> inOrder(Map<String, T> byId, Member order) {
    List<T> ordered = new ArrayList<>();
    for (String id : order.list(Member::text)) {
      T value = byId.remove(id);
      if (value != null) {
        ordered.add(value);
      }
    }
    ordered.addAll(byId.values());
    return ordered;
  }
}
