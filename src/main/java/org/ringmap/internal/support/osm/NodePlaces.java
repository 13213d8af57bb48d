package org.ringmap.internal.support.osm;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The positions of the nodes that are wanted, in arrays, since a region's rivers have millions. */
final class NodePlaces {
  /** OpenStreetMap has seven decimals. */
  private static final double UNITS_PER_DEGREE = 1e7;

  private static final int UNKNOWN = Integer.MIN_VALUE;

  private final IdSet ids;
  private final int[] lons;
  private final int[] lats;

  NodePlaces(IdSet ids) {
    this.ids = ids;
    lons = new int[ids.size()];
    lats = new int[ids.size()];
    Arrays.fill(lats, UNKNOWN);
  }

  void put(long id, Coordinate at) {
    int index = ids.indexOf(id);
    if (index >= 0 && isOnGlobe(at)) {
      lons[index] = (int) Math.rint(at.x * UNITS_PER_DEGREE);
      lats[index] = (int) Math.rint(at.y * UNITS_PER_DEGREE);
    }
  }

  /** Null if the file lacks it. */
  @Nullable Coordinate get(long id) {
    int index = ids.indexOf(id);
    return index < 0 || lats[index] == UNKNOWN
        ? null
        : new Coordinate(lons[index] / UNITS_PER_DEGREE, lats[index] / UNITS_PER_DEGREE);
  }

  static boolean isOnGlobe(Coordinate at) {
    return Math.abs(at.x) <= 180 && Math.abs(at.y) <= 90;
  }
}
