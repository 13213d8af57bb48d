package org.ringmap.internal.support.gis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.text.Encoding;
import org.ringmap.internal.support.text.JsonFile;

/**
 * Reads KML, in which each folder with placemarks is a layer. A placemark's properties are its
 * name, its extended data, and as {@code stroke} the colour of its line. No link is followed.
 */
final class Kml {
  private static final int MOST_MEGABYTES = 100;

  /** GDAL and QGIS give this red to every line that has no style. */
  private static final String STOCK_RED = "#ff0000";

  /** What Google Earth calls a placemark until it is given a name. */
  private static final Pattern UNTITLED = Pattern.compile("(?i)untitled (path|placemark|polygon)");

  private final Map<String, XmlElement> styles = new HashMap<>();
  private final Map<String, List<SourceFeature>> folders = new LinkedHashMap<>();

  private Kml() {}

  static List<NamedLayer> layers(DataFile file, Encoding encoding, Findings findings) {
    file.requireAtMost(MOST_MEGABYTES, "KML");
    List<XmlElement> top = new ArrayList<>();
    XmlElement.stream(file, encoding, findings, top::add);
    XmlElement root = new XmlElement("kml", Map.of(), "", top);
    Kml kml = new Kml();
    root.all()
        .filter(each -> each.name().matches("Style|StyleMap|CascadingStyle"))
        .filter(each -> !each.attribute("id").isEmpty())
        .forEach(style -> kml.styles.putIfAbsent(style.attribute("id"), style));
    kml.walk(root, "");
    kml.dropStockColour();
    if (root.all().anyMatch(Kml::linksOutside)) {
      String advice =
          " links to data elsewhere, which is not fetched. Export it again with the data in it, not as a network link.";
      if (kml.folders.isEmpty()) {
        throw Failure.badInput(file.title() + " only" + advice);
      }
      findings.leftOut("layer-left-out", file.title() + advice);
    }
    String title = root.child("Document").child("name").text();
    List<NamedLayer> layers = new ArrayList<>();
    kml.folders.forEach(
        (folder, features) ->
            layers.add(
                new NamedLayer(
                    !folder.isEmpty() ? folder : title.isEmpty() ? file.stem() : title,
                    () -> new SourceLayer(features, ""))));
    return layers;
  }

  /** A link to another file of the same KMZ needs no following, as all of those are read. */
  private static boolean linksOutside(XmlElement element) {
    return element.name().equals("NetworkLink")
        && element
            .all()
            .anyMatch(each -> each.name().equals("href") && each.text().contains("://"));
  }

  /** The outermost Document is no folder, but GDAL writes each layer as one within it. */
  private void walk(XmlElement container, String path) {
    for (XmlElement child : container.children()) {
      if (child.name().equals("Placemark")) {
        folders.computeIfAbsent(path, key -> new ArrayList<>()).add(feature(child));
      } else if (child.name().matches("Folder|Document")) {
        String name = child.child("name").text();
        boolean isFolder =
            !name.isEmpty() && (child.name().equals("Folder") || !container.name().equals("kml"));
        walk(child, !isFolder ? path : path.isEmpty() ? name : path + "/" + name);
      }
    }
  }

  private SourceFeature feature(XmlElement placemark) {
    ObjectNode properties = JsonFile.MAPPER.createObjectNode();
    String name = placemark.child("name").text();
    if (!name.isEmpty() && !UNTITLED.matcher(name).matches()) {
      properties.put("name", name);
    }
    describe(placemark.child("description").text(), properties);
    for (XmlElement data : placemark.child("ExtendedData").all().toList()) {
      String value = data.name().equals("Data") ? data.child("value").text() : data.text();
      if (data.name().matches("(Simple)?Data") && !value.isEmpty()) {
        properties.put(data.attribute("name"), value);
      }
    }
    List<Outline> outlines = new ArrayList<>();
    gather(placemark, outlines);
    // A point beside a line or polygon only holds its label.
    if (outlines.stream().anyMatch(outline -> outline.form() != Outline.Form.POINT)) {
      outlines.removeIf(outline -> outline.form() == Outline.Form.POINT);
      colour(placemark, 0).ifPresent(colour -> properties.put("stroke", colour));
    }
    return new SourceFeature("", properties, outlines);
  }

  /** ArcGIS writes a feature's fields as a table in its description, and nowhere else. */
  private static void describe(String description, ObjectNode properties) {
    if (!description.toLowerCase(Locale.ROOT).contains("<tr")) {
      if (!description.isEmpty()) {
        properties.put("description", description);
      }
      return;
    }
    for (Element row : Jsoup.parse(description).select("tr:not(:has(tr))")) {
      if (row.childrenSize() == 2 && !row.child(1).text().equals("<Null>")) {
        properties.put(row.child(0).text(), row.child(1).text());
      }
    }
  }

  /** The colour of the line of a placemark, a style or a pair of styles, whose own comes first. */
  private Optional<String> colour(XmlElement styled, int hops) {
    // It is written backwards, as opacity, blue, green and red.
    String abgr = styled.child("LineStyle").child("color").text();
    if (abgr.matches("#?(\\p{XDigit}{2}){3,4}")) {
      return Optional.of(abgr.replaceFirst(".*(..)(..)(..)$", "#$3$2$1").toLowerCase(Locale.ROOT));
    }
    String id = styled.child("styleUrl").text().replaceFirst(".*#", "");
    return Stream.of(
            styled.children("Style"),
            styled.children("StyleMap"),
            styled.children("Pair").filter(pair -> pair.child("key").text().equals("normal")),
            Stream.ofNullable(hops < 3 ? styles.get(id) : null))
        .flatMap(Function.identity())
        .flatMap(style -> colour(style, hops + 1).stream())
        .findFirst();
  }

  private void dropStockColour() {
    List<JsonNode> all =
        folders.values().stream().flatMap(List::stream).map(SourceFeature::properties).toList();
    if (all.stream().allMatch(each -> each.path("stroke").asText(STOCK_RED).equals(STOCK_RED))) {
      all.forEach(each -> ((ObjectNode) each).remove("stroke"));
    }
  }

  private static void gather(XmlElement parent, List<Outline> outlines) {
    for (XmlElement part : parent.children()) {
      switch (part.name()) {
        case "Point" -> Stream.of(positions(part)).map(Outline::point).forEach(outlines::add);
        case "LineString", "LinearRing" -> outlines.add(Outline.line(positions(part)));
        case "Track" ->
            outlines.add(
                Outline.line(
                    part.children("coord")
                        .map(at -> position(at.text().split("\\s+", -1)))
                        .toArray(Coordinate[]::new)));
        case "Polygon" ->
            outlines.add(
                new Outline(
                    Outline.Form.AREA,
                    Stream.concat(
                            part.children("outerBoundaryIs"), part.children("innerBoundaryIs"))
                        .flatMap(boundary -> boundary.children("LinearRing"))
                        .map(Kml::positions)
                        .toList()));
        case "MultiGeometry", "MultiTrack" -> gather(part, outlines);
        default -> {}
      }
    }
  }

  /** Google Earth accepts spaces after the commas, so files have them. */
  private static Coordinate[] positions(XmlElement geometry) {
    return Stream.of(
            geometry.child("coordinates").text().replaceAll("\\s*,\\s*", ",").split("\\s+", -1))
        .map(tuple -> position(tuple.split(",", -1)))
        .toArray(Coordinate[]::new);
  }

  private static Coordinate position(String[] numbers) {
    return new Coordinate(
        GeoJsonLayer.number(numbers[0]),
        numbers.length > 1 ? GeoJsonLayer.number(numbers[1]) : Double.NaN);
  }
}
