package org.ringmap.internal.read.linegraph;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Exclusion;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Remarks;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Section;
import org.ringmap.internal.model.network.Signage;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.model.network.Symbol;
import org.ringmap.internal.model.network.Walk;
import org.ringmap.internal.read.common.LineLabels;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.text.Encoding;
import org.ringmap.internal.support.text.HexColor;
import org.ringmap.internal.support.text.JsonFile;

/** Turns the features of one line graph into a network. */
final class LineGraphParser {
  private final Path file;
  private final Findings findings;
  private final Map<String, Line> lines = new LinkedHashMap<>();

  /** Each edge repeats the entries of its lines, and tidying them takes time. */
  private final Map<JsonNode, Line> tidied = new HashMap<>();

  private final Map<String, Station> stations = new LinkedHashMap<>();
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<List<String>, Edge> edges = new LinkedHashMap<>();

  LineGraphParser(Path file, Findings findings) {
    this.file = file;
    this.findings = findings;
  }

  /** The result may still hold nodes that are on no edge. */
  Network parse(Encoding encoding) {
    List<JsonNode> features = new ArrayList<>();
    JsonNode root = JsonFile.read(file, encoding, findings, features::add);
    for (int i = 0; i < features.size(); i++) {
      if (isOfType(features.get(i), "Point")) {
        addNode(features.get(i), i + 1);
      }
    }
    for (int i = 0; i < features.size(); i++) {
      if (isOfType(features.get(i), "LineString")) {
        addEdge(features.get(i), i + 1);
      } else if (!isOfType(features.get(i), "Point")) {
        findings.dropped("other-geometry", place(i + 1) + " is neither a Point nor a LineString");
      }
    }
    List<String> credits = new ArrayList<>();
    root.path("credits").forEach(credit -> credits.add(credit.asText()));
    List<Line> byLabel =
        lines.values().stream()
            .sorted(Comparator.comparing(line -> LineLabels.sortKey(line.label())))
            .toList();
    return new Network(
        inOrder(root.path("line_order"), lines, byLabel),
        inOrder(root.path("station_order"), stations, stations.values()),
        List.copyOf(nodes.values()),
        List.copyOf(edges.values()),
        credits,
        remarks(root));
  }

  /** Ringmap's own files have these. The network drops what refers to nothing in it. */
  private static Remarks remarks(JsonNode root) {
    List<Walk> walks = new ArrayList<>();
    for (JsonNode entry : root.path("walks")) {
      Walk walk =
          new Walk(
              id(entry.path("from")),
              id(entry.path("to")),
              entry.path("minutes").isInt() ? entry.path("minutes").asInt() : null);
      if (!walk.from().equals(walk.to())
          && walks.stream().noneMatch(known -> known.joins(walk.from(), walk.to()))) {
        walks.add(walk);
      }
    }
    Map<String, Status> whole = new HashMap<>();
    List<Section> sections = new ArrayList<>();
    for (JsonNode entry : root.path("statuses")) {
      if (entry.has("from")) {
        sections.add(
            new Section(
                id(entry.path("line")),
                id(entry.path("from")),
                id(entry.path("to")),
                status(entry)));
      } else {
        whole.put(id(entry.path("line")), status(entry));
      }
    }
    return new Remarks(walks, whole, sections);
  }

  private static Status status(JsonNode holder) {
    Status.Kind kind = Status.Kind.named(holder.path("status").asText()).orElse(Status.Kind.OPEN);
    return new Status(kind, Names.tidy(holder.path("note").asText("")));
  }

  /** Ringmap's own files state an order; what that leaves out follows in the default one. */
  private static <T> List<T> inOrder(JsonNode ids, Map<String, T> byId, Collection<T> byDefault) {
    Set<T> ordered = new LinkedHashSet<>();
    for (JsonNode id : ids) {
      T found = byId.get(id(id));
      if (found != null) {
        ordered.add(found);
      }
    }
    ordered.addAll(byDefault);
    return List.copyOf(ordered);
  }

  private static boolean isOfType(JsonNode feature, String type) {
    return feature.path("geometry").path("type").asText().equals(type);
  }

  private void addNode(JsonNode feature, int number) {
    JsonNode properties = feature.path("properties");
    String id = id(properties.has("id") ? properties.path("id") : feature.path("id"));
    if (id.isEmpty() || nodes.containsKey(id)) {
      String fault = id.isEmpty() ? "has no id" : "repeats the id \"" + id + "\"";
      throw Failure.badInput(place(number) + " " + fault + ". Give each Point an id of its own.");
    }
    String label = Names.tidy(properties.path("station_label").asText(""));
    String station = null;
    if (!label.isEmpty()) {
      String given = id(properties.path("station_id"));
      station = given.isEmpty() ? id(properties.path("station_label")) : given;
      List<String> symbols = new ArrayList<>();
      properties.path("symbols").forEach(word -> symbols.add(word.asText()));
      String second = Names.tidy(properties.path("second_label").asText(""));
      stations.putIfAbsent(
          station,
          new Station(
              station, label, new Signage(second, Symbol.named(symbols), status(properties))));
    } else if (id.startsWith(Station.ONWARD) && !properties.path("onward").asText("").isBlank()) {
      station = id;
      stations.put(id, new Station(id, Names.tidy(properties.path("onward").asText())));
    }
    List<String> notServing = new ArrayList<>();
    properties.path("not_serving").forEach(line -> notServing.add(id(line)));
    List<Exclusion> exclusions = new ArrayList<>();
    for (JsonNode entry : properties.path("excluded_conn")) {
      String line = id(entry.path("line"));
      String from = id(entry.path("node_from"));
      String to = id(entry.path("node_to"));
      if (exclusions.stream().noneMatch(known -> known.forbids(line, from, to))) {
        exclusions.add(new Exclusion(line, from, to));
      }
    }
    LonLat at = position(feature.path("geometry").path("coordinates"), number);
    nodes.put(id, new Node(id, at, station, notServing, exclusions));
  }

  private void addEdge(JsonNode feature, int number) {
    JsonNode properties = feature.path("properties");
    Node from = end(properties, "from", number);
    Node to = end(properties, "to", number);
    if (from.id().equals(to.id())) {
      findings.dropped("self-loop", place(number) + " starts and ends at node " + from.id());
      return;
    }
    List<Run> runs = new ArrayList<>();
    for (JsonNode entry : properties.path("lines")) {
      Line line = tidied.computeIfAbsent(entry, each -> line(each, number));
      lines.putIfAbsent(line.id(), line);
      String direction = id(entry.path("direction"));
      boolean oneWay = direction.equals(from.id()) || direction.equals(to.id());
      runs.add(new Run(line.id(), oneWay ? direction : null));
    }
    if (runs.isEmpty()) {
      findings.dropped("track-without-line", place(number) + " carries no line");
      return;
    }
    List<String> ends = List.of(from.id(), to.id()).stream().sorted().toList();
    Edge twin = edges.get(ends);
    if (twin == null) {
      List<LonLat> via = via(feature.path("geometry").path("coordinates"), from.at(), number);
      edges.put(ends, new Edge(from.id(), to.id(), Run.eachOnce(runs), via));
    } else {
      runs.addAll(0, twin.runs());
      edges.put(ends, new Edge(twin.from(), twin.to(), Run.eachOnce(runs), twin.via()));
      findings.merged(
          "parallel-edges", place(number) + " joins the same two nodes as an earlier edge");
    }
  }

  private Node end(JsonNode properties, String key, int number) {
    String id = id(properties.path(key));
    Node node = nodes.get(id);
    if (node == null) {
      throw Failure.badInput(
          "%s has \"%s\": \"%s\", but no Point has that id. Add the Point or remove the edge."
              .formatted(place(number), key, id));
    }
    return node;
  }

  private Line line(JsonNode entry, int number) {
    String id = id(entry.path("id"));
    if (id.isEmpty()) {
      throw Failure.badInput(place(number) + " lists a line without an id. Give each line one.");
    }
    return new Line(
        id,
        Names.tidy(entry.path("label").asText("")),
        Names.tidy(entry.path("name").asText("")),
        HexColor.parse(entry.path("color").asText("")),
        Modes.ofName(entry.path("mode").asText("")),
        HexColor.parse(entry.path("text_color").asText("")));
  }

  /** Some writers give the geometry from {@code to} to {@code from}. */
  private List<LonLat> via(JsonNode coordinates, LonLat start, int number) {
    List<LonLat> path = new ArrayList<>();
    coordinates.forEach(position -> path.add(position(position, number)));
    if (path.size() < 3) {
      return List.of();
    }
    if (separation(path.get(0), start) > separation(path.get(path.size() - 1), start)) {
      Collections.reverse(path);
    }
    return path.subList(1, path.size() - 1);
  }

  private static double separation(LonLat a, LonLat b) {
    return StrictMath.hypot(Math.IEEEremainder(a.lon() - b.lon(), 360), a.lat() - b.lat());
  }

  private LonLat position(JsonNode position, int number) {
    double lon = position.path(0).asDouble(Double.NaN);
    double lat = position.path(1).asDouble(Double.NaN);
    if (!(Math.abs(lon) <= 360 && Math.abs(lat) <= 90)) {
      throw Failure.badInput(
          "%s is at %s, which is no longitude and latitude. A line graph must be in WGS84."
              .formatted(place(number), position));
    }
    return new LonLat(lon, lat);
  }

  /** Some of LOOM's tools write an id with a second pair of quotes inside the string. */
  private static String id(JsonNode value) {
    String text = value.asText("");
    return text.indexOf('"') < 0 ? text : text.replaceAll("^\"+|\"+$", "");
  }

  private String place(int number) {
    return file + ": feature " + number;
  }
}
