package org.ringmap.internal.read.geojson;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Signage;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.track.StopIndex;
import org.ringmap.internal.support.diagnostics.Findings;

/** Makes named stops of the points of all the files. */
final class StopReader {
  /** A point without a name belongs to a named one within this many metres. */
  private static final double SAME_STATION = 150;

  private record Unnamed(Layer layer, StopPoint stop, String areaName) {}

  private final Plane plane;
  private final Findings findings;
  private final List<StopPoint> named = new ArrayList<>();
  private final List<Unnamed> unnamed = new ArrayList<>();

  StopReader(Plane plane, Findings findings) {
    this.plane = plane;
    this.findings = findings;
  }

  /** The points of a layer that are selected, in use, and not entrances or the like. */
  static Layer stations(Layer layer, Where where, ReadOptions options, Findings findings) {
    Traits traits = new Traits(layer, where, options);
    traits.warnIfUndated(findings);
    Tally left = new Tally();
    List<String> nameKeys = Vocabulary.STATION_NAME.keysOf(layer);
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
                String name = feature.attributes().firstOf(nameKeys);
                left.add(
                    "not-in-use",
                    layer.file(),
                    "points have " + status,
                    name.isEmpty() ? "one without a name" : name);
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
    List<StopPoint> stops = new ArrayList<>();
    for (Feature feature : layer.features()) {
      Attributes attributes = feature.attributes();
      String name = attributes.firstOf(schema.names());
      Signage signage = schema.signage().read(attributes).with(traits.status(feature, 0));
      for (Coordinate[] point : feature.parts()) {
        StopPoint stop =
            new StopPoint(
                feature.id(),
                name,
                Names.withoutPlatform(
                    Names.withoutPlatform(
                        name.replaceAll("(?<=\\S) ?; ?(?=\\S)", " / "),
                        attributes.first("platform_code")),
                    attributes.first("local_ref")),
                plane.project(new LonLat(point[0].x, point[0].y)),
                traits.mode(feature, 0),
                attributes.all(linesKey).stream().filter(value -> !value.isEmpty()).toList(),
                attributes.all(OsmExport.ROUTES),
                String.join(" ", attributes.all(schema.codes())),
                attributes.first(schema.complex()),
                signage,
                schema.signage().stepFree() != null && !signage.stepFree());
        if (name.isEmpty()) {
          unnamed.add(new Unnamed(layer, stop, attributes.first(OsmExport.STOP_AREA)));
        } else {
          stops.add(stop);
        }
      }
    }
    List<String> cleaned = Names.clean(stops.stream().map(StopPoint::name).toList(), "");
    for (int i = 0; i < stops.size(); i++) {
      named.add(stops.get(i).named(withoutRepeats(cleaned.get(i))));
    }
  }

  /** "Zoo / U Zoo" is "Zoo", while "Spandau / Rathaus Spandau" names two places. */
  private static String withoutRepeats(String name) {
    List<String> parts = List.of(name.split(" / ", -1));
    String joined = Names.join(parts);
    return parts.size() > 1
            && joined.equals(Collections.min(parts, Comparator.comparingInt(String::length)))
        ? joined
        : name;
  }

  /** The stops, in an order that does not depend on that of the features. */
  List<StopPoint> stops() {
    List<StopPoint> stops = new ArrayList<>(named);
    List<StopPoint> areas =
        unnamed.stream()
            .filter(point -> !point.areaName().isEmpty())
            .map(point -> point.stop().named(point.areaName()))
            .toList();
    StopIndex nearNamed = StopPoint.index(named);
    StopIndex nearAreas = StopPoint.index(areas);
    for (Unnamed point : unnamed) {
      List<Integer> hosts = nearNamed.within(point.stop().at(), SAME_STATION);
      List<Integer> areaHosts = nearAreas.within(point.stop().at(), SAME_STATION);
      boolean isStop = !point.stop().lines().isEmpty() || !point.areaName().isEmpty();
      if (isStop && !hosts.isEmpty()) {
        stops.add(point.stop().named(named.get(hosts.get(0)).name()));
      } else if (isStop && !areaHosts.isEmpty()) {
        stops.add(point.stop().named(areas.get(areaHosts.get(0)).name()));
      } else {
        var place = plane.unproject(point.stop().at());
        findings.warn(
            "station-without-name",
            "%s: the point at %s,%s has no name, and is left out. Name it, or add a file of named stations."
                .formatted(point.layer().file(), place.lat(), place.lon()));
      }
    }
    stops.sort(Comparator.comparing(StopPoint::name).thenComparing(StopPoint::at));
    return stops;
  }
}
