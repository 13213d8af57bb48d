package org.ringmap.internal.read.gis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.Modes;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.gis.Outline;
import org.ringmap.internal.support.gis.SourceFeature;
import org.ringmap.internal.support.gis.SourceLayer;
import org.ringmap.internal.support.osm.OsmElement;
import org.ringmap.internal.support.osm.OsmExtract;
import org.ringmap.internal.support.osm.OsmFile;
import org.ringmap.internal.support.osm.Wanted;
import org.ringmap.internal.support.text.JsonFile;

/**
 * The routes of an OpenStreetMap file and their stops, as the features that overpass turbo would
 * export, so that both are read alike. A route also has {@code @calls}, the order of its stops.
 */
final class OsmRoutes {
  static final String CREDIT = "https://www.openstreetmap.org/copyright";

  private static final String TRACK = "rail|subway|light_rail|tram|monorail|funicular|narrow_gauge";
  private static final Set<String> ROUTE_KEYS =
      Set.of(
          "route",
          "disused:route",
          "abandoned:route",
          "was:route",
          "proposed:route",
          "planned:route",
          "construction:route");

  private final OsmExtract extract;
  private final Map<OsmElement.Ref, OsmElement> masters;
  private final StopAreas areas;
  private final List<SourceFeature> features = new ArrayList<>();

  /** The properties of each stop, to which each route that calls there adds itself. */
  private final Map<OsmElement.Ref, ObjectNode> stops = new HashMap<>();

  private OsmRoutes(OsmExtract extract, List<OsmElement> relations) {
    this.extract = extract;
    masters = StopAreas.parents(relations.stream().filter(OsmRoutes::isMaster));
    areas = new StopAreas(extract, relations);
  }

  static SourceLayer read(OsmFile file, String title, ReadOptions options, Findings findings) {
    Map<String, Integer> others = new TreeMap<>();
    Set<String> keys = new HashSet<>(ROUTE_KEYS);
    keys.addAll(List.of("type", "public_transport"));
    List<OsmElement> relations =
        file.relations(
            new Wanted(
                keys,
                relation -> {
                  Mode mode = mode(relation);
                  if (mode != Mode.UNKNOWN && !Modes.selects(options.modes(), mode)) {
                    others.merge(Modes.name(mode), 1, Integer::sum);
                    return false;
                  }
                  return mode != Mode.UNKNOWN
                      || isMaster(relation)
                      || relation.tags().containsKey("public_transport");
                }));
    String offer =
        others.entrySet().stream()
            .map(each -> each.getValue() + " " + each.getKey())
            .collect(Collectors.joining(", "));
    List<OsmElement> routes =
        relations.stream().filter(each -> mode(each) != Mode.UNKNOWN).toList();
    if (routes.isEmpty() && !options.modes().isEmpty() && !others.isEmpty()) {
      throw Failure.badInput(
          title + ": --modes selects none of its routes, which are " + offer + ".");
    }
    if (!others.isEmpty()) {
      findings.dropped(
          "not-selected", title + ": routes of other modes are not selected: " + offer + ".");
    }
    // Where there are no routes, the tracks may still have the names of their lines.
    Predicate<OsmElement> isWanted =
        element ->
            RouteStops.isStop(element)
                || (routes.isEmpty() && element.tag("railway").matches(TRACK));
    Wanted tagged = new Wanted(Set.of("railway"), isWanted);
    OsmRoutes reader =
        new OsmRoutes(
            new OsmExtract(file, StopAreas.withTheirAreas(routes, relations), tagged, tagged),
            relations);
    if (routes.isEmpty()) {
      reader.addBareTracks(title, offer);
    } else {
      reader.addRoutes(routes, title, findings);
    }
    return new SourceLayer(reader.features, "", CREDIT, file.timestamp());
  }

  /** Unknown for all but the routes of vehicles. A route=railway is a line as built. */
  private static Mode mode(OsmElement relation) {
    String route = relation.tag("route");
    return Stream.concat(
            Stream.of(route, route.matches("construction|proposed") ? relation.tag(route) : ""),
            ROUTE_KEYS.stream().sorted().map(relation::tag))
        .filter(value -> !value.equals("railway") && !isMaster(relation))
        .map(Modes::ofName)
        .filter(mode -> mode != Mode.UNKNOWN)
        .findFirst()
        .orElse(Mode.UNKNOWN);
  }

  private static boolean isMaster(OsmElement relation) {
    return relation.tag("type").endsWith("route_master");
  }

  private void addRoutes(List<OsmElement> routes, String title, Findings findings) {
    RouteStops finder = new RouteStops(extract, areas);
    Set<String> outside = new TreeSet<>();
    Set<String> cut = new TreeSet<>();
    for (OsmElement route : routes) {
      String name =
          route
              .tags()
              .getOrDefault("ref", route.tags().getOrDefault("name", route.ref().toString()));
      List<Coordinate[]> track = track(route);
      RouteStops.Found found = finder.of(route, mode(route), track);
      if (found.stops().size() < 2) {
        outside.add(name);
        continue;
      }
      if (found.calls().contains("")) {
        cut.add(name);
      }
      if (found.isMuddled()) {
        findings.warn(
            "stops-out-of-order",
            "%s: the stops of %s (%s) are not listed in the order of its track, so the track is followed."
                .formatted(title, name, route.ref()));
      }
      ObjectNode properties = JsonFile.MAPPER.valueToTree(route.tags());
      found.calls().forEach(properties.putArray("@calls")::add);
      OsmElement master = masters.get(route.ref());
      if (master != null) {
        addMembership(properties, master);
      }
      found
          .stops()
          .forEach(
              stop ->
                  addMembership(stops.computeIfAbsent(stop.ref(), ref -> addStop(stop)), route));
      List<Coordinate[]> drawn =
          track.isEmpty()
              ? List.<Coordinate[]>of(
                  found.stops().stream().map(stop -> stop.at().copy()).toArray(Coordinate[]::new))
              : track;
      features.add(
          new SourceFeature(
              route.ref().toString(), properties, drawn.stream().map(Outline::line).toList()));
    }
    if (features.isEmpty()) {
      throw Failure.badInput(
          title
              + ": none of its "
              + routes.size()
              + " routes has two stations in the file. Take a larger extract, or let the Overpass query fetch the"
              + " members too, with (._;>;);out body;");
    }
    if (stops.values().stream().noneMatch(stop -> stop.has("name"))) {
      throw Failure.badInput(
          title
              + ": its stops have no names. Let the Overpass query fetch the stop nodes with their tags:"
              + " out body, not out skel or out geom alone.");
    }
    if (!cut.isEmpty()) {
      findings.leftOut(
          "line-cut-off",
          "%s lacks some stops of these lines, which are drawn as far as it has them: %s."
              .formatted(title, String.join(", ", cut)));
    }
    if (!outside.isEmpty()) {
      findings.leftOut(
          "route-without-stops",
          "%s: routes of these lines have fewer than two stops in the file, and are left out: %s."
              .formatted(title, String.join(", ", outside)));
    }
  }

  private List<Coordinate[]> track(OsmElement route) {
    return route.members().stream()
        .filter(
            member ->
                member.ref().kind() == OsmElement.Kind.WAY
                    && !RouteStops.isStop(member, extract.get(member.ref())))
        .flatMap(member -> Stream.ofNullable(extract.get(member.ref())))
        .flatMap(way -> extract.runs(way).stream())
        .filter(run -> run.length > 1)
        .toList();
  }

  private ObjectNode addStop(RouteStops.Halt stop) {
    ObjectNode properties = JsonFile.MAPPER.valueToTree(stop.tags());
    areas.around(stop.ref()).forEach(area -> addMembership(properties, area));
    features.add(
        new SourceFeature(
            stop.ref().toString(), properties, List.of(Outline.point(stop.at().copy()))));
    return properties;
  }

  private static void addMembership(ObjectNode properties, OsmElement relation) {
    properties
        .withArrayProperty("@relations")
        .addObject()
        .put("rel", relation.ref().id())
        .set("reltags", JsonFile.MAPPER.valueToTree(relation.tags()));
  }

  private void addBareTracks(String title, String offer) {
    for (OsmElement element : extract.all()) {
      List<Coordinate[]> runs = extract.runs(element);
      List<Outline> outlines =
          RouteStops.isStop(element) && !runs.isEmpty()
              ? List.of(Outline.point(RouteStops.middle(runs)))
              : runs.stream().filter(run -> run.length > 1).map(Outline::line).toList();
      if (!outlines.isEmpty()) {
        features.add(
            new SourceFeature(
                element.ref().toString(), JsonFile.MAPPER.valueToTree(element.tags()), outlines));
      }
    }
    if (features.isEmpty()) {
      throw Failure.badInput(
          title
              + " has no routes, tracks or stations on rails. "
              + (offer.isEmpty()
                  ? "Export the route relations with their members."
                  : "--modes selects its other routes: " + offer + "."));
    }
  }
}
