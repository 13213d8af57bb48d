package org.ringmap.internal.export.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ringmap.internal.model.layout.Anchor;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.PlaceIds;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Remarks;
import org.ringmap.internal.support.diagnostics.Failure;

/**
 * {@code NAME.layout.json}: the drawing as a line graph laid over its city. The geometry is for
 * other programs; Ringmap reads the exact {@code polar} property of each feature instead.
 */
public final class LayoutFile {
  /** The newest version of the format, and the one that is written. */
  private static final int VERSION = 2;

  private static final String FORMAT = "ringmap-layout";

  private LayoutFile() {}

  public static byte[] toBytes(StoredLayout stored) {
    return Json.document(json -> write(stored, json));
  }

  /** Fails as bad input if the file is missing, damaged, not a layout or of a newer version. */
  public static StoredLayout read(Path file) {
    Member root = Json.read(file, "layout");
    if (!root.has("format") || !root.get("format").text().equals(FORMAT)) {
      throw Failure.badInput(
          file + " is not a layout written by Ringmap. Give the NAME.layout.json of a map.");
    }
    int version = (int) root.get("version").number();
    if (version > VERSION) {
      throw Failure.badInput(
          file
              + " is a layout of version "
              + version
              + ", and this Ringmap reads up to version "
              + VERSION
              + ". Upgrade Ringmap, or start anew without this layout (--fresh in a job).");
    }
    return read(root);
  }

  static StoredLayout read(Member root) {
    return new StoredLayout(
        layout(root),
        NetworkFile.read(root.get("network")),
        LetteringMember.read(root.get("lettering"), BackdropMember.read(root)),
        JobRecord.read(root));
  }

  static void write(StoredLayout stored, JsonGenerator json) throws IOException {
    Layout layout = stored.layout();
    Overlay overlay = new Overlay(layout.anchor());
    LineGraphWriter graph =
        new LineGraphWriter(json, layout.lines(), layout.stations(), Remarks.NONE);
    graph.begin();
    json.writeStringField("format", FORMAT);
    json.writeNumberField("version", VERSION);
    Pairs.write("center", layout.anchor().centre(), json);
    json.writeNumberField("metres_per_unit", layout.anchor().metresPerUnit());
    graph.beginFeatures(stored.network().credits());
    boolean hasBackdrop = !stored.lettering().backdrop().parts().isEmpty();
    Set<String> nodes = stored.network().nodes().stream().map(Node::id).collect(Collectors.toSet());
    for (Place place : layout.places()) {
      graph.beginPoint(
          new Node(
              place.id(),
              overlay.position(place.at()),
              place.station(),
              place.notServing(),
              place.exclusions()));
      // Whoever checks the water against the ground must find each end of a track in the network.
      if (hasBackdrop && place.station() == null && !nodes.contains(place.id())) {
        json.writeStringField("station_id", PlaceIds.node(place.id(), nodes));
      }
      json.writeFieldName("polar");
      Pairs.write(place.at(), json);
      graph.endFeature();
    }
    for (Track track : layout.tracks()) {
      graph.beginLineString(track.from(), track.to(), track.runs(), overlay.course(track.path()));
      json.writeFieldName("polar");
      Pairs.writePath(track.path(), json);
      graph.endFeature();
    }
    json.writeEndArray();
    if (hasBackdrop) {
      json.writeFieldName("backdrop");
      BackdropMember.write(stored.lettering().backdrop(), overlay, json);
    }
    json.writeFieldName("lettering");
    LetteringMember.write(stored.lettering(), json);
    json.writeFieldName("network");
    NetworkFile.write(stored.network(), json);
    stored.past().write(json);
    json.writeEndObject();
  }

  private static Layout layout(Member root) {
    StoredGraph graph = new StoredGraph(root);
    return new Layout(
        new Anchor(Pairs.position(root.get("center")), root.get("metres_per_unit").size()),
        graph.lines(),
        graph.stations(),
        graph.points().stream().map(point -> place(graph.node(point), point)).toList(),
        graph.lineStrings().stream().map(line -> track(graph.edge(line), line)).toList());
  }

  private static Place place(Node node, Member feature) {
    Polar at = Pairs.polar(feature.get("properties").get("polar"));
    return new Place(node.id(), at, node.station(), node.notServing(), node.exclusions());
  }

  private static Track track(Edge edge, Member feature) {
    Member corners = feature.get("properties").get("polar");
    List<Polar> path = corners.list(Pairs::polar);
    if (path.size() < 2) {
      throw corners.damaged("has fewer than two points");
    }
    return new Track(edge.from(), edge.to(), path, edge.runs());
  }
}
