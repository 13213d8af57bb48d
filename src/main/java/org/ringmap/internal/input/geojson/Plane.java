package org.ringmap.internal.input.geojson;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.input.common.Distances;
import org.ringmap.internal.network.LonLat;

/** Metres east and north of a place in the network, for measuring between its features. */
record Plane(double lon, double lat, double metresPerDegreeEast) {

  /** The median is in the city even where some features are not, or across the antimeridian. */
  static Plane about(List<Document> documents) {
    double[] lons =
        documents.stream().flatMap(Document::coordinates).mapToDouble(c -> c.x).toArray();
    double[] lats =
        documents.stream().flatMap(Document::coordinates).mapToDouble(c -> c.y).toArray();
    double lat = Math.rint(Median.of(lats) * 10) / 10;
    double scale = Math.max(StrictMath.cos(Math.toRadians(lat)), 0.01);
    return new Plane(Math.rint(Median.of(lons)), lat, Distances.METRES_PER_DEGREE * scale);
  }

  Coordinate toMetres(Coordinate degrees) {
    return new Coordinate(
        Math.IEEEremainder(degrees.x - lon, 360) * metresPerDegreeEast,
        (degrees.y - lat) * Distances.METRES_PER_DEGREE);
  }

  LonLat toDegrees(Coordinate metres) {
    double east = Math.IEEEremainder(lon + metres.x / metresPerDegreeEast, 360);
    double north = lat + metres.y / Distances.METRES_PER_DEGREE;
    return new LonLat(Math.rint(east * 1e7) / 1e7, Math.rint(north * 1e7) / 1e7);
  }
}
