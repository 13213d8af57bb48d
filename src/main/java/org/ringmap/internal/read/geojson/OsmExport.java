package org.ringmap.internal.read.geojson;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.ringmap.internal.support.gis.SourceFeature;
import org.ringmap.internal.support.text.JsonFile;

/**
 * Gives the features of an OpenStreetMap export the plain properties that other files have. There a
 * line is a route relation for each direction and variant, under a route master, and ways and nodes
 * list the relations that they belong to.
 */
final class OsmExport {
  /** The property that holds the lines whose routes stop at a node. */
  private static final String LINES = "lines";

  /** The property that holds the name of a node's stop area. */
  static final String STOP_AREA = "stop_area";

  /** The property that the stops of one stop area, or of one group of areas, have in common. */
  private static final String COMPLEX = "complex_id";

  /** The property that holds the ids of the routes that stop at a node. */
  static final String ROUTES = "@routes";

  private record Pending(String id, ObjectNode tags, List<JsonNode> routes, List<String> calls) {}

  private final Map<String, JsonNode> masters = new HashMap<>();
  private final Map<Integer, Pending> pending = new HashMap<>();
  private boolean recognised;
  private boolean hasRoutes;

  boolean isRecognised() {
    return recognised;
  }

  /** A feature's tags. What it takes from its routes is added by {@link #finish}. */
  JsonNode plain(SourceFeature feature, Feature.Kind kind, int number) {
    JsonNode properties = feature.properties();
    String id = properties.path("@id").asText(feature.id());
    if (!id.matches("(node|way|relation)/-?\\d+") && !properties.has("@relations")) {
      return properties;
    }
    recognised = true;
    JsonNode own = properties.path("tags").isObject() ? properties.path("tags") : properties;
    ObjectNode tags =
        own instanceof ObjectNode object ? object : JsonFile.MAPPER.createObjectNode();
    JsonNode relations =
        Attributes.unpacked(
            properties.path(properties.has("relations") ? "relations" : "@relations"));
    List<String> calls = tags.path("@calls").valueStream().map(JsonNode::asText).toList();
    tags.remove(List.of("@relations", "relations", "@calls"));
    String relation = id.substring(id.indexOf('/') + 1);
    List<JsonNode> routes = new ArrayList<>();
    if (isRoute(tags) && id.startsWith("relation")) {
      ObjectNode itself = JsonFile.MAPPER.createObjectNode().put("rel", relation);
      routes.add(itself.set("reltags", tags.deepCopy()));
    }
    for (JsonNode membership : relations) {
      JsonNode parent = membership.path("reltags");
      String role = membership.path("role").asText("");
      if (parent.has("route_master") || parent.path("type").asText().equals("route_master")) {
        masters.put(relation, parent);
      } else if (parent.path("public_transport").asText().equals(STOP_AREA)) {
        tags.put(STOP_AREA, parent.path("name").asText(""));
        tags.putIfAbsent(COMPLEX, tags.textNode(id(membership)));
      } else if (parent.path("public_transport").asText().equals("stop_area_group")) {
        tags.put(COMPLEX, id(membership));
      } else if (isRoute(parent) && (kind == Feature.Kind.POINT || isTrackRole(role))) {
        routes.add(membership);
      }
    }
    // These relations are railways as built, or paths that share a street with a tram.
    routes.removeIf(
        route ->
            route.at("/reltags/route").asText().matches("railway|tracks|road|bicycle|foot|hiking"));
    hasRoutes |= kind == Feature.Kind.TRACK && !routes.isEmpty();
    pending.put(number, new Pending(id, tags, routes, calls));
    return tags;
  }

  /** Where the file has routes, ways that belong to none are platforms, sidings and the like. */
  List<Feature> finish(List<Feature> features) {
    List<Feature> finished = new ArrayList<>();
    for (Feature feature : features) {
      Pending found = pending.get(feature.number());
      if (found == null) {
        finished.add(feature);
        continue;
      }
      ObjectNode tags = found.tags();
      if (feature.kind() == Feature.Kind.POINT) {
        TreeSet<String> lines = new TreeSet<>();
        found.routes().forEach(route -> lines.add(label(route)));
        if (!lines.isEmpty()) {
          tags.set(LINES, JsonFile.MAPPER.valueToTree(lines));
          tags.set(
              ROUTES,
              JsonFile.MAPPER.valueToTree(
                  found.routes().stream().map(OsmExport::id).distinct().toList()));
        }
      } else if (hasRoutes) {
        tags = routeTags(found.routes());
      }
      finished.add(
          new Feature(
              feature.number(),
              feature.kind(),
              Attributes.of(tags),
              feature.parts(),
              found.id(),
              found.calls()));
    }
    return finished;
  }

  private static String id(JsonNode membership) {
    return "relation/" + membership.path("rel").asText();
  }

  /** One that is out of use counts too, so that it is left out by name. */
  private static boolean isRoute(JsonNode tags) {
    return tags.properties().stream()
        .anyMatch(
            tag ->
                tag.getKey().equals("route")
                    || Lifecycle.isFormerOrFutureRoute(tag.getKey(), tag.getValue().asText("")));
  }

  private static boolean isTrackRole(String role) {
    return !role.startsWith("platform") && !role.startsWith("stop");
  }

  /** The tags of a track's routes, as arrays that are in step. */
  private ObjectNode routeTags(List<JsonNode> routes) {
    Map<String, String[]> columns = new LinkedHashMap<>();
    for (int i = 0; i < routes.size(); i++) {
      JsonNode route = routes.get(i);
      Map<String, String> tags = new LinkedHashMap<>();
      for (JsonNode source : List.of(route.path("reltags"), master(route))) {
        source.properties().forEach(tag -> tags.put(tag.getKey(), tag.getValue().asText("")));
      }
      tags.put("ref", label(route));
      for (Map.Entry<String, String> tag : tags.entrySet()) {
        columns.computeIfAbsent(tag.getKey(), key -> new String[routes.size()])[i] = tag.getValue();
      }
    }
    return JsonFile.MAPPER.valueToTree(columns);
  }

  private JsonNode master(JsonNode route) {
    return masters.getOrDefault(route.path("rel").asText(), JsonFile.MAPPER.missingNode());
  }

  private String label(JsonNode route) {
    for (String key : List.of("ref", "name")) {
      for (JsonNode tags : List.of(master(route), route.path("reltags"))) {
        String value = tags.path(key).asText("");
        if (!value.isBlank()) {
          return LineNames.withoutDirection(value);
        }
      }
    }
    return "";
  }
}
