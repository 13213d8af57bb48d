package org.ringmap.internal.read.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.ringmap.internal.support.diagnostics.Interruption;
import org.ringmap.internal.support.gis.NamedLayer;
import org.ringmap.internal.support.gis.Outline;
import org.ringmap.internal.support.gis.SourceFeature;
import org.ringmap.internal.support.gis.SourceLayer;
import org.ringmap.internal.support.osm.OsmElement;
import org.ringmap.internal.support.osm.OsmExtract;
import org.ringmap.internal.support.osm.OsmFile;
import org.ringmap.internal.support.osm.Wanted;
import org.ringmap.internal.support.text.JsonFile;

/** The water, land and zones of an OpenStreetMap file. */
final class OsmGround {
  /** A lake that is cut open by more metres than this goes on beyond the file, as a sea does. */
  private static final double WIDEST_CUT = 5000;

  private static final Wanted WATER =
      new Wanted(
          Set.of("natural", "waterway", "landuse"), each -> isWaterLine(each) || isWaterArea(each));
  private static final Wanted WATER_NAMES =
      new Wanted(
          Set.of("natural", "place"),
          node ->
              node.tag("natural").matches("bay|strait") || node.tag("place").matches("sea|ocean"));
  private static final Wanted REGIONS =
      new Wanted(Set.of("boundary", "place", "zone", "fare_zone"), each -> !region(each).isEmpty());

  private final OsmExtract extract;
  private final Envelope area;

  private OsmGround(OsmExtract extract, Envelope area) {
    this.extract = extract;
    this.area = area;
  }

  /**
   * Water is one layer. Land and zones have one for each kind of boundary, as "administrative-9".
   */
  static List<NamedLayer> layers(OsmFile file, Purpose purpose, Envelope area) {
    boolean isWater = purpose == Purpose.WATER;
    Wanted wanted = isWater ? WATER : REGIONS;
    List<OsmElement> relations =
        file.relations(wanted).stream()
            .filter(each -> each.tag("type").matches("multipolygon|boundary"))
            .toList();
    OsmExtract extract =
        new OsmExtract(file, relations, wanted, isWater ? WATER_NAMES : Wanted.NONE);
    OsmGround ground = new OsmGround(extract, area);
    Map<String, List<SourceFeature>> layers = new TreeMap<>();
    for (OsmElement element : extract.all()) {
      Interruption.check();
      boolean isNode = element.ref().kind() == OsmElement.Kind.NODE;
      if (isNode ? isWater && WATER_NAMES.test().test(element) : wanted.test().test(element)) {
        ground
            .features(element)
            .forEach(
                feature ->
                    layers
                        .computeIfAbsent(
                            isWater ? "water" : region(element), name -> new ArrayList<>())
                        .add(feature));
      }
    }
    if (layers.isEmpty()) {
      layers.put("none", List.of());
    }
    return layers.entrySet().stream()
        .map(
            layer ->
                new NamedLayer(
                    layer.getKey(),
                    () -> new SourceLayer(layer.getValue(), "", OsmRoutes.CREDIT, "")))
        .toList();
  }

  /** A brook without a name is never drawn, and a region has a great many. */
  private static boolean isWaterLine(OsmElement way) {
    return way.tag("natural").equals("coastline")
        || way.tag("waterway").matches("river|canal|tidal_channel")
        || (way.tag("waterway").equals("stream") && way.tags().containsKey("name"));
  }

  private static boolean isWaterArea(OsmElement element) {
    return element.tag("natural").equals("water")
        || element.tag("waterway").matches("riverbank|dock")
        || element.tag("landuse").equals("reservoir");
  }

  private static String region(OsmElement element) {
    if (element.tags().containsKey("zone")
        || element.tags().containsKey("fare_zone")
        || element.tag("boundary").matches("fare_zone|public_transport")) {
      return "fare-zones";
    }
    if (element.tag("boundary").equals("administrative")) {
      return "administrative-" + element.tag("admin_level");
    }
    return element.tag("place").matches("island|islet") ? "islands" : element.tag("boundary");
  }

  private List<SourceFeature> features(OsmElement element) {
    List<Coordinate[]> runs = extract.runs(element);
    Envelope box = new Envelope();
    runs.forEach(run -> box.expandToInclude(CoordinateArrays.envelope(run)));
    if (!box.intersects(area)) {
      return List.of();
    }
    if (element.ref().kind() == OsmElement.Kind.NODE) {
      return feature(element, element.tags(), List.of(Outline.point(runs.get(0)[0])));
    }
    if (element.ref().kind() == OsmElement.Kind.WAY
        && isWaterLine(element)
        && !isWaterArea(element)) {
      return feature(
          element,
          element.tags(),
          runs.stream().filter(run -> run.length > 1).map(Outline::line).toList());
    }
    // A way that is open in itself is a piece of a boundary, and no area.
    long[] nodes = element.nodes();
    if (nodes.length > 0 && nodes[0] != nodes[nodes.length - 1]) {
      return List.of();
    }
    List<Coordinate[]> outers = Rings.of(nodes.length > 0 ? runs : runs(element, false));
    List<Outline> shores = new ArrayList<>();
    if (isWaterArea(element)
        && !element.tag("water").matches("river|canal")
        && !element.tags().containsKey("waterway")) {
      outers.stream()
          .filter(OsmGround::isOneShore)
          .forEach(shore -> shores.add(Outline.line(withLandOnLeft(shore))));
      outers.removeIf(OsmGround::isOneShore);
    }
    Map<String, String> asCoast = new TreeMap<>(element.tags());
    asCoast.put("natural", "coastline");
    List<SourceFeature> features = new ArrayList<>(feature(element, asCoast, shores));
    if (!outers.isEmpty()) {
      features.addAll(
          feature(
              element,
              element.tags(),
              Outline.areas(Rings.closed(outers), Rings.closed(Rings.of(runs(element, true))))));
    }
    return features;
  }

  private List<Coordinate[]> runs(OsmElement relation, boolean inner) {
    return relation.members().stream()
        .filter(
            member ->
                member.ref().kind() == OsmElement.Kind.WAY
                    && member.role().equals("inner") == inner)
        .distinct()
        .flatMap(member -> Stream.ofNullable(extract.get(member.ref())))
        .flatMap(way -> extract.runs(way).stream())
        .toList();
  }

  /**
   * Whether the file has only the near side of a lake, which a straight cut would lay over land.
   */
  private static boolean isOneShore(Coordinate[] ring) {
    Envelope box = CoordinateArrays.envelope(ring);
    double across =
        RouteStops.metres(
            new Coordinate(box.getMinX(), box.getMinY()),
            new Coordinate(box.getMaxX(), box.getMaxY()));
    return RouteStops.metres(ring[0], ring[ring.length - 1]) > Math.max(WIDEST_CUT, across / 2);
  }

  /** The network's middle is on land, so the shore runs anticlockwise about it. */
  private Coordinate[] withLandOnLeft(Coordinate[] shore) {
    double turn = 0;
    for (int i = 1; i < shore.length; i++) {
      turn += Angle.angleBetweenOriented(shore[i - 1], area.centre(), shore[i]);
    }
    if (turn < 0) {
      CoordinateArrays.reverse(shore);
    }
    return shore;
  }

  private static List<SourceFeature> feature(
      OsmElement element, Map<String, String> tags, List<Outline> outlines) {
    return outlines.isEmpty()
        ? List.of()
        : List.of(
            new SourceFeature(
                element.ref().toString(), JsonFile.MAPPER.valueToTree(tags), outlines));
  }
}
