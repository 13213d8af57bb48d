package org.ringmap.internal.export.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;

/** {@code NAME.network.json}: the cleaned network at its real coordinates, as a line graph. */
public final class NetworkFile {
  private NetworkFile() {}

  public static byte[] toBytes(Network network) {
    return Json.document(json -> write(network, json));
  }

  /** Reads back exactly what {@link #toBytes} wrote. Line graphs from elsewhere are inputs. */
  public static Network read(Path file) {
    return read(Json.read(file, "network"));
  }

  static void write(Network network, JsonGenerator json) throws IOException {
    LineGraphWriter graph =
        new LineGraphWriter(json, network.lines(), network.stations(), network.remarks());
    graph.begin();
    graph.beginFeatures(network.credits());
    Map<String, LonLat> positions = network.nodePositions();
    for (Node node : network.nodes()) {

      graph.beginPoint(node);
      graph.endFeature();
    }
    for (Edge edge : network.edges()) {
      List<LonLat> course = new ArrayList<>(edge.via());
      course.add(0, positions.get(edge.from()));
      course.add(positions.get(edge.to()));
      graph.beginLineString(edge.from(), edge.to(), edge.runs(), course);
      graph.endFeature();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  static Network read(Member collection) {
    StoredGraph graph = new StoredGraph(collection);
    List<Edge> edges = graph.lineStrings().stream().map(graph::edge).toList();
    return new Network(
        graph.lines(),
        graph.stations(),
        graph.points().stream().map(graph::node).toList(),
        edges,
        collection.get("credits").list(Member::text),
        RemarksMember.read(collection));
  }
}
