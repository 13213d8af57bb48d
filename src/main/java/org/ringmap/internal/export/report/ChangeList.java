package org.ringmap.internal.export.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.ringmap.internal.export.changes.Changes;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Station;

/** The part of the report that lists the changes since the last map. */
final class ChangeList {
  private ChangeList() {}

  static ObjectNode of(Changes changes) {
    ObjectNode node = JsonNodeFactory.instance.objectNode();
    node.put("summary", changes.headline());
    stations(node.putArray("stations_added"), changes.stationsAdded());
    stations(node.putArray("stations_removed"), changes.stationsRemoved());
    altered(node.putArray("stations_renamed"), changes.stationsRenamed());
    stations(node.putArray("stations_moved"), changes.stationsMoved());
    lines(node.putArray("lines_added"), changes.linesAdded());
    lines(node.putArray("lines_removed"), changes.linesRemoved());
    altered(node.putArray("lines_renamed"), changes.linesRenamed());
    altered(node.putArray("lines_recolored"), changes.linesRecoloured());
    altered(node.putArray("statuses_changed"), changes.statuses());
    altered(node.putArray("walks_changed"), changes.walks());
    altered(node.putArray("arrows_changed"), changes.arrows());
    ArrayNode rerouted = node.putArray("lines_rerouted");
    for (Changes.Reroute reroute : changes.linesRerouted()) {
      ObjectNode line = line(rerouted, reroute.after());
      stations(line.putArray("stops_added"), reroute.stopsAdded());
      stations(line.putArray("stops_removed"), reroute.stopsRemoved());
      links(line.putArray("links_added"), reroute.linksAdded());
      links(line.putArray("links_removed"), reroute.linksRemoved());
    }
    return node;
  }

  private static void stations(ArrayNode list, List<Station> stations) {
    stations.forEach(each -> list.addObject().put("id", each.id()).put("name", each.name()));
  }

  private static void lines(ArrayNode list, List<Line> lines) {
    lines.forEach(line -> line(list, line));
  }

  private static ObjectNode line(ArrayNode list, Line line) {
    return list.addObject().put("id", line.id()).put("name", line.label());
  }

  private static void altered(ArrayNode list, List<Changes.Altered> all) {
    for (Changes.Altered each : all) {
      list.addObject()
          .put("id", each.id())
          .put("name", each.name())
          .put("before", each.before())
          .put("after", each.after());
    }
  }

  private static void links(ArrayNode list, List<Changes.Link> links) {
    links.forEach(
        link -> list.addObject().put("from", link.from().name()).put("to", link.to().name()));
  }
}
