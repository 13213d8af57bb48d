package org.ringmap.internal.read.frame;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.geojson.PlainFile;
import org.ringmap.internal.read.gis.GisInputs;
import org.ringmap.internal.read.gis.Purpose;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.gis.Outline;

/** The part of the ground that a map shows: a box, or the polygons of a file. */
public final class MapArea {
  private static final String NUMBER = "\\s*[-+]?\\d+(\\.\\d*)?\\s*";

  private final String words;
  private final Predicate<LonLat> inside;

  private MapArea(String words, Predicate<LonLat> inside) {
    this.words = words;
    this.inside = inside;
  }

  /** Whether the text is numbers and commas, and so names no file. */
  public static boolean isBox(String text) {
    return text.matches(NUMBER + "(," + NUMBER + ")*");
  }

  /** From S,W,N,E. A west that is greater than the east spans the antimeridian. */
  public static MapArea box(String text) {
    double[] edges = Arrays.stream(text.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    if (edges.length != 4
        || edges[0] >= edges[2]
        || Math.max(Math.abs(edges[0]), Math.abs(edges[2])) > 90
        || Math.max(Math.abs(edges[1]), Math.abs(edges[3])) > 180
        || (edges[1] >= edges[3] && edges[1] - edges[3] < 180)) {
      throw Failure.usage(
          "'"
              + text
              + "' is not a box. Give its south, west, north and east in degrees, as in 48.81,2.25,48.91,2.42.");
    }
    return new MapArea(
        text,
        at ->
            at.lat() >= edges[0]
                && at.lat() <= edges[2]
                && (edges[1] < edges[3]
                    ? at.lon() >= edges[1] && at.lon() <= edges[3]
                    : at.lon() >= edges[1] || at.lon() <= edges[3]));
  }

  /** A box, or else the file that the text names. */
  public static MapArea of(String text, ReadOptions options, Findings findings) {
    if (isBox(text)) {
      return box(text);
    }
    Envelope world = new Envelope(-180, 180, -90, 90);
    GisInputs file =
        GisInputs.read(List.of(Path.of(text)), Purpose.LAND, List.of(), world, options, findings);
    List<List<Coordinate[]>> polygons =
        PlainFile.of(file.layers(), options.crs(), findings).features().stream()
            .filter(feature -> feature.form() == Outline.Form.AREA)
            .map(feature -> feature.parts().stream().map(MapArea::ring).toList())
            .toList();
    if (polygons.isEmpty()) {
      throw Failure.badInput(
          text + " has no polygons, which --area needs. Export it again with them.");
    }
    return new MapArea(text, at -> polygons.stream().anyMatch(rings -> covers(rings, at)));
  }

  public MapArea or(MapArea other) {
    return new MapArea(words + " and " + other.words, inside.or(other.inside));
  }

  boolean contains(LonLat at) {
    return inside.test(at);
  }

  @Override
  public String toString() {
    return words;
  }

  private static Coordinate[] ring(Coordinate[] corners) {
    return Stream.concat(Stream.of(corners), Stream.of(corners[0])).toArray(Coordinate[]::new);
  }

  private static boolean covers(List<Coordinate[]> rings, LonLat at) {
    Coordinate point = new Coordinate(at.lon(), at.lat());
    return rings.stream().filter(ring -> PointLocation.isInRing(point, ring)).count() % 2 == 1;
  }
}
