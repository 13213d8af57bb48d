package org.ringmap.internal.export.files;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ringmap.internal.model.network.Exclusion;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Remarks;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Symbol;

/**
 * Writes what the network's file and the layout's have in common. Each {@code begin} leaves its
 * object open for more members.
 */
final class LineGraphWriter {
  private final JsonGenerator json;
  private final Remarks remarks;
  private final Map<String, Line> lines = new LinkedHashMap<>();
  private final Map<String, Station> stations = new LinkedHashMap<>();

  LineGraphWriter(JsonGenerator json, List<Line> lines, List<Station> stations, Remarks remarks) {
    this.json = json;
    this.remarks = remarks;
    lines.forEach(line -> this.lines.put(line.id(), line));
    stations.forEach(station -> this.stations.put(station.id(), station));
  }

  void begin() throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
  }

  void beginFeatures(List<String> credits) throws IOException {
    strings("credits", credits);
    strings("line_order", lines.keySet());
    strings(
        "station_order",
        stations.values().stream().filter(each -> !each.isOnward()).map(Station::id).toList());
    RemarksMember.write(remarks, json);
    json.writeArrayFieldStart("features");
  }

  void beginPoint(Node node) throws IOException {
    beginGeometry("Point");
    Pairs.write(node.at(), json);
    beginProperties();
    json.writeStringField("id", node.id());
    Station station = node.station() == null ? null : requireNonNull(stations.get(node.station()));
    if (station != null && station.isOnward()) {
      json.writeStringField("onward", station.name());
    } else if (station != null) {
      json.writeStringField("station_id", station.id());

      json.writeStringField("station_label", station.name());
      if (!station.signage().secondName().isEmpty()) {
        json.writeStringField("second_label", station.signage().secondName());
      }
      RemarksMember.write(station.signage().status(), json);
      if (!station.signage().symbols().isEmpty()) {
        strings("symbols", station.signage().symbols().stream().map(Symbol::word).toList());
      }
    }
    if (!node.notServing().isEmpty()) {
      strings("not_serving", node.notServing());
    }
    if (!node.exclusions().isEmpty()) {
      json.writeArrayFieldStart("excluded_conn");
      for (Exclusion exclusion : node.exclusions()) {
        json.writeStartObject();
        json.writeStringField("line", exclusion.line());
        json.writeStringField("node_from", exclusion.nodeFrom());
        json.writeStringField("node_to", exclusion.nodeTo());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
  }

  void beginLineString(String from, String to, List<Run> runs, List<LonLat> course)
      throws IOException {
    beginGeometry("LineString");
    Pairs.writeCourse(course, json);
    beginProperties();
    json.writeStringField("from", from);
    json.writeStringField("to", to);
    json.writeArrayFieldStart("lines");
    for (Run run : runs) {
      write(run);
    }
    json.writeEndArray();
  }

  void endFeature() throws IOException {
    json.writeEndObject();
    json.writeEndObject();
  }

  private void write(Run run) throws IOException {
    Line line = requireNonNull(lines.get(run.line()));
    json.writeStartObject();
    json.writeStringField("id", line.id());
    json.writeStringField("label", line.label());
    json.writeStringField("color", line.color());
    if (!line.textColor().isEmpty()) {
      json.writeStringField("text_color", line.textColor());
    }
    json.writeStringField("name", line.name());
    json.writeStringField("mode", line.mode().name().toLowerCase(Locale.ROOT));
    if (run.towards() != null) {
      json.writeStringField("direction", run.towards());
    }
    json.writeEndObject();
  }

  private void beginGeometry(String type) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", type);
    json.writeFieldName("coordinates");
  }

  private void beginProperties() throws IOException {
    json.writeEndObject();
    json.writeObjectFieldStart("properties");
  }

  private void strings(String name, Iterable<String> values) throws IOException {
    json.writeArrayFieldStart(name);
    for (String value : values) {
      json.writeString(value);
    }
    json.writeEndArray();
  }
}
