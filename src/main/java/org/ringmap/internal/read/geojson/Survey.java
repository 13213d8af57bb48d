package org.ringmap.internal.read.geojson;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.read.common.LineLabels;
import org.ringmap.internal.read.common.Median;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.track.TrackIndex;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * The lines and stops that the files hold, in metres, before anything is joined.
 *
 * @param guessed the layers whose line property was found unaided
 * @param choices the options that name the properties that were used, as words of a command
 */
record Survey(
    List<LineGeometry> routes,
    List<StopPoint> stops,
    Plane plane,
    List<Layer> guessed,
    List<String> choices) {

  static Survey of(List<Document> documents, ReadOptions options, Findings findings) {
    Reprojection.toWgs84(documents, options, findings);
    List<Layer> tracks = Layer.of(documents, Feature.Kind.TRACK);
    List<Layer> points = Layer.of(documents, Feature.Kind.POINT);
    requireBoth(documents, tracks, points);
    Layer.require(tracks, "--line-name", options.lineName());
    Layer.require(tracks, "--line-color", options.lineColor());
    Layer.require(points, "--station-name", options.stationName());
    Where where = new Where(options.where(), tracks, points);
    Plane plane = planeOf(documents);

    LineGeometryReader routeReader = new LineGeometryReader(options, where, plane, findings);
    List<TrackSchema> trackSchemas = new ArrayList<>();
    for (Layer layer : tracks) {
      TrackSchema schema = TrackSchema.of(layer, options);
      if (schema.label() == null && layer.features().size() > 1 && tracks.size() == 1) {
        throw TrackSchema.unclear(layer);
      }
      routeReader.add(layer, schema);
      trackSchemas.add(schema);
    }
    List<String> lineKeys =
        trackSchemas.stream().map(TrackSchema::label).filter(Objects::nonNull).toList();
    List<Layer> stations =
        points.stream().map(layer -> StopReader.stations(layer, where, options, findings)).toList();
    List<PointSchema> pointSchemas =
        stations.stream().map(layer -> PointSchema.of(layer, options, lineKeys)).toList();
    Set<String> mentioned = linesMentioned(stations, pointSchemas);
    List<LineGeometry> routes =
        routeReader.routes(name -> mentioned.contains(LineLabels.key(name)));

    LineLookup lookup = new LineLookup(routes);
    StopReader stopReader = new StopReader(plane, findings);
    for (int i = 0; i < stations.size(); i++) {
      Layer layer = stations.get(i);
      PointSchema schema = pointSchemas.get(i);
      stopReader.add(
          layer, schema, lookup.bestKey(layer, schema.lines()), new Traits(layer, where, options));
    }
    List<StopPoint> stops = stopReader.stops();
    if (routes.isEmpty()) {
      refuseIfNotInUse(documents, "tracks", findings);
    }
    if (stations.stream().allMatch(layer -> layer.features().isEmpty())) {
      refuseIfNotInUse(documents, "points", findings);
    }
    if (stops.isEmpty()) {
      throw PointSchema.unclear(points.get(0));
    }

    List<String> choices = new ArrayList<>();
    choose(choices, "--line-name", lineKeys);
    choose(
        choices,
        "--line-color",
        trackSchemas.stream().map(TrackSchema::color).filter(Objects::nonNull).toList());
    choose(
        choices,
        "--station-name",
        pointSchemas.stream()
            .filter(schema -> !schema.names().isEmpty())
            .map(schema -> schema.names().get(schema.names().size() - 1))
            .toList());
    return new Survey(
        routes, stops, plane, options.lineName() == null ? tracks : List.of(), choices);
  }

  private static void refuseIfNotInUse(List<Document> documents, String kind, Findings findings) {
    findings.all().stream()
        .filter(finding -> finding.code().equals("not-in-use"))
        .flatMap(finding -> finding.details().stream())
        .filter(detail -> detail.contains(" " + kind + " have "))
        .findFirst()
        .ifPresent(
            detail -> {
              throw Failure.badInput(
                  "%s: the %s are all planned or closed. --planned, or --where with the property that says so, draws them.\n  %s"
                      .formatted(fileNames(documents), kind, detail));
            });
  }

  /** Whether the stations would lie on the tracks with their two coordinates exchanged. */
  boolean hasSwappedStops() {
    long fitting =
        stops.stream()
            .map(stop -> plane.unproject(stop.at()))
            .map(at -> plane.project(new LonLat(at.lat(), at.lon())))
            .filter(
                at ->
                    routes.stream()
                        .anyMatch(
                            r ->
                                r.tracks().distance(at, TrackIndex.FARTHEST_STOP)
                                    < TrackIndex.FARTHEST_STOP))
            .count();
    return 2 * fitting > stops.size();
  }

  /** The median is in the city even where some features are not. */
  private static Plane planeOf(List<Document> documents) {
    List<Coordinate> all = documents.stream().flatMap(Document::coordinates).toList();
    double lon = Median.of(all.stream().mapToDouble(position -> position.x).toArray());
    double lat = Median.of(all.stream().mapToDouble(position -> position.y).toArray());
    return new Plane(new LonLat(Math.rint(lon), Math.rint(lat * 10) / 10));
  }

  static String fileNames(List<Document> documents) {
    return documents.stream().map(Document::file).collect(Collectors.joining(", "));
  }

  private static void requireBoth(
      List<Document> documents, List<Layer> tracks, List<Layer> points) {
    String files = fileNames(documents);
    if (tracks.isEmpty() && points.isEmpty()) {
      throw Failure.badInput(
          files + ": there are no lines and no stations. Export them as LineStrings and Points.");
    }
    if (points.isEmpty()) {
      throw Failure.badInput(
          files
              + ": there are tracks, but no station points. Give the file of stations as a further"
              + " input.");
    }
    if (tracks.isEmpty()) {
      throw Failure.badInput(
          files
              + ": there are points, but no tracks for the lines. Give the file of lines as a"
              + " further input.");
    }
  }

  private static Set<String> linesMentioned(List<Layer> layers, List<PointSchema> schemas) {
    Set<String> mentioned = new HashSet<>();
    for (int i = 0; i < layers.size(); i++) {
      for (String key : schemas.get(i).lines()) {
        for (String value : layers.get(i).values(key)) {
          LineNames.items(value).forEach(item -> mentioned.add(LineLabels.key(item)));
        }
      }
    }
    return mentioned;
  }

  /** An option holds for all the files, so it is named only where they agree. */
  private static void choose(List<String> choices, String option, List<String> keys) {
    if (keys.stream().distinct().count() == 1) {
      choices.addAll(List.of(option, keys.get(0)));
    }
  }
}
