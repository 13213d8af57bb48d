package org.ringmap.internal.input.geojson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.diagnostics.Findings;
import org.ringmap.internal.input.common.Names;

/** Makes named stops of the points of all the files. */
final class StopReader {
  /** A point without a name belongs to a named one within this many metres. */
  private static final double SAME_STATION = 150;

  private record Unnamed(Layer layer, Stop stop, String areaName) {}

  private final Plane plane;
  private final Findings findings;
  private final List<Stop> named = new ArrayList<>();
  private final List<Unnamed> unnamed = new ArrayList<>();

  StopReader(Plane plane, Findings findings) {
    this.plane = plane;
    this.findings = findings;
  }

  /** The points of a layer that are selected, in use, and not entrances or the like. */
  static Layer stations(Layer layer, Where where, Findings findings) {
    Traits traits = new Traits(layer, where);
    Tally left = new Tally();
    Layer stations =
        layer.filtered(
            feature -> {
              String type = traits.notAStation(feature);
              String status = traits.notInUse(feature, 0);
              if (!where.keeps(layer, feature, -1)) {
                left.add("not-selected", layer.file(), "points do not meet --where");
              } else if (!type.isEmpty()) {
                left.add("not-a-station", layer.file(), "points have " + type);
              } else if (!status.isEmpty()) {
                left.add("not-in-use", layer.file(), "points have " + status);
              } else {
                return true;
              }
              return false;
            });
    left.report(findings);
    return stations;
  }

  /** Takes a layer of stations, and the property that lists their lines where it has one. */
  void add(Layer layer, PointSchema schema, @Nullable String linesKey, Traits traits) {
    List<Stop> stops = new ArrayList<>();
    for (Feature feature : layer.features()) {
      Attributes attributes = feature.attributes();
      String name =
          schema.names().stream()
              .map(attributes::first)
              .filter(value -> !value.isEmpty())
              .findFirst()
              .orElse("");
      for (Coordinate[] point : feature.parts()) {
        Stop stop =
            new Stop(
                name,
                plane.toMetres(point[0]),
                traits.mode(feature, 0),
                attributes.all(linesKey).stream().filter(value -> !value.isEmpty()).toList(),
                String.join(" ", attributes.all(schema.codes())),
                attributes.first(schema.complex()));
        if (name.isEmpty()) {
          unnamed.add(new Unnamed(layer, stop, attributes.first(OsmExport.STOP_AREA)));
        } else {
          stops.add(stop);
        }
      }
    }
    List<String> cleaned = Names.clean(stops.stream().map(Stop::name).toList());
    for (int i = 0; i < stops.size(); i++) {
      named.add(stops.get(i).named(cleaned.get(i)));
    }
  }

  /** The stops, in an order that does not depend on that of the features. */
  List<Stop> stops() {
    List<Stop> stops = new ArrayList<>(named);
    List<Stop> areas =
        unnamed.stream()
            .filter(point -> !point.areaName().isEmpty())
            .map(point -> point.stop().named(point.areaName()))
            .toList();
    Nearby nearNamed = new Nearby(named);
    Nearby nearAreas = new Nearby(areas);
    Tally left = new Tally();
    for (Unnamed point : unnamed) {
      List<Integer> hosts = nearNamed.within(point.stop().at(), SAME_STATION);
      List<Integer> areaHosts = nearAreas.within(point.stop().at(), SAME_STATION);
      if (!hosts.isEmpty()) {
        stops.add(point.stop().named(named.get(hosts.get(0)).name()));
      } else if (!areaHosts.isEmpty()) {
        stops.add(point.stop().named(areas.get(areaHosts.get(0)).name()));
      } else {
        left.add("point-without-name", point.layer().file(), "points have no name");
        if (!point.stop().lines().isEmpty()) {
          var place = plane.toDegrees(point.stop().at());
          findings.warn(
              "station-without-name",
              "%s: the stop at %s,%s has no name, and is left out. Name it, or add a file of"
                      .formatted(point.layer().file(), place.lat(), place.lon())
                  + " named stations.");
        }
      }
    }
    left.report(findings);
    stops.sort(Comparator.comparing(Stop::name).thenComparing(Stop::at));
    return stops;
  }
}
