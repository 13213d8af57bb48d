package org.ringmap.internal.support.osm;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Interruption;
import org.ringmap.internal.support.diagnostics.LogText;
import org.ringmap.internal.support.gis.DataFile;
import org.ringmap.internal.support.gis.GisFormat;
import org.ringmap.internal.support.gis.XmlElement;
import org.ringmap.internal.support.text.Encoding;
import org.ringmap.internal.support.text.JsonFile;

/**
 * OpenStreetMap data as XML or JSON: that of its own API, of JOSM, and of Overpass, which can also
 * put the geometry of ways and members inside them.
 */
final class OsmText implements OsmFile {
  private static final int MOST_MEGABYTES = 1000;

  private final DataFile file;
  private final GisFormat format;
  private final Encoding encoding;
  private Findings findings;
  private String timestamp = "";

  OsmText(DataFile file, GisFormat format, Encoding encoding, Findings findings) {
    file.requireAtMost(MOST_MEGABYTES, "OpenStreetMap data that is not PBF");
    this.file = file;
    this.format = format;
    this.encoding = encoding;
    this.findings = findings;
  }

  @Override
  public String timestamp() {
    return timestamp;
  }

  @Override
  public void scan(
      OsmElement.Kind kind, LongPredicate ids, Set<String> keys, Consumer<OsmElement> visitor) {
    Consumer<JsonNode> each = element -> visit(element, kind, visitor);
    if (format == GisFormat.OSM_XML) {
      XmlElement.stream(file, encoding, findings, element -> each.accept(asJson(element)));
    } else {
      readJson(each);
    }
    // What there is to say of the text has been said.
    findings = new Findings();
  }

  private void readJson(Consumer<JsonNode> visitor) {
    try (JsonParser parser =
        JsonFile.MAPPER.createParser(file.text(file::open, null, encoding, findings).open())) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        if (parser.nextToken() == JsonToken.START_ARRAY && name.equals("elements")) {
          while (parser.nextToken() != JsonToken.END_ARRAY) {
            Interruption.check();
            visitor.accept(JsonFile.MAPPER.readTree(parser));
          }
        } else {
          JsonNode value = JsonFile.MAPPER.readTree(parser);
          note(
              value.path("timestamp_osm_base").asText(""),
              name.equals("remark") ? value.asText() : "");
        }
      }
    } catch (JsonProcessingException e) {
      throw file.damaged(
          "its JSON is not valid"
              + (e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr()),
          e);
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  /** Overpass has sent its status of 200 before a query fails, so it tells of that in a remark. */
  private void note(String day, String remark) {
    timestamp = day.isEmpty() ? timestamp : day;
    if (!remark.isBlank() && !remark.strip().startsWith("runtime remark")) {
      String words = LogText.line(remark.strip().replaceFirst("\\.$", ""));
      throw Failure.badInput(
          "%s is incomplete, for Overpass says: %s. Run the query again, later or for a smaller area."
              .formatted(file.title(), words),
          new Remark(words));
    }
  }

  /** An element of XML as Overpass would write it in JSON. */
  private JsonNode asJson(XmlElement element) {
    note(element.attribute("osm_base"), element.name().equals("remark") ? element.text() : "");
    ObjectNode json = JsonFile.MAPPER.createObjectNode().put("type", element.name());
    element.attributes().forEach(json::put);
    for (XmlElement child : element.children()) {
      switch (child.name()) {
        case "tag" ->
            json.withObjectProperty("tags").put(child.attribute("k"), child.attribute("v"));
        case "member" -> json.withArrayProperty("members").add(asJson(child));
        case "center" -> json.set("center", asJson(child));
        case "nd" -> {
          json.withArrayProperty("nodes").add(child.attribute("ref"));
          json.withArrayProperty("geometry").add(asJson(child));
        }
        default -> {}
      }
    }
    return json;
  }

  private static void visit(JsonNode json, OsmElement.Kind wanted, Consumer<OsmElement> visitor) {
    OsmElement.Kind kind = OsmElement.Kind.named(json.path("type").asText());
    // JOSM keeps what its user has deleted until that is uploaded.
    if (kind == null
        || json.path("action").asText().equals("delete")
        || json.path("visible").asText().equals("false")) {
      return;
    }
    List<OsmElement.Member> members = new ArrayList<>();
    for (JsonNode member : json.path("members")) {
      OsmElement.Kind of = OsmElement.Kind.named(member.path("type").asText());
      if (of != null) {
        OsmElement.Ref ref = new OsmElement.Ref(of, member.path("ref").asLong());
        members.add(new OsmElement.Member(ref, member.path("role").asText("")));
        if (of == wanted && !positions(member).isEmpty()) {
          visitor.accept(
              new OsmElement(ref, Map.of(), positions(member), OsmElement.NO_NODES, List.of()));
        }
      }
    }
    if (kind == wanted) {
      Map<String, String> tags = new TreeMap<>();
      json.path("tags")
          .properties()
          .forEach(tag -> tags.put(tag.getKey(), tag.getValue().asText()));
      visitor.accept(
          new OsmElement(
              new OsmElement.Ref(kind, json.path("id").asLong()),
              tags,
              positions(json),
              json.path("nodes").valueStream().mapToLong(JsonNode::asLong).toArray(),
              members));
    }
  }

  private static List<Coordinate> positions(JsonNode json) {
    List<JsonNode> given =
        json.path("geometry").findValue("lat") != null
            ? json.path("geometry").valueStream().toList()
            : Stream.of(json, json.path("center")).filter(each -> each.has("lat")).toList();
    return given.stream()
        .map(
            at ->
                new Coordinate(
                    at.path("lon").asDouble(Double.NaN), at.path("lat").asDouble(Double.NaN)))
        .toList();
  }
}
