package org.ringmap.internal.read.geojson;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * Either points or tracks, with their properties.
 *
 * @param number its place in the file, from 1
 * @param parts the vertices of each track, or each point on its own
 * @param id what the calls of a route know it by, such as "node/12"; or else empty
 * @param calls for a route that states them, the ids of its stops in order. An empty id stands for
 *     stops that the file lacks, so its two neighbours are not next to each other.
 */
record Feature(
    int number,
    Kind kind,
    Attributes attributes,
    List<Coordinate[]> parts,
    String id,
    List<String> calls) {
  Feature(int number, Kind kind, Attributes attributes, List<Coordinate[]> parts) {
    this(number, kind, attributes, parts, "", List.of());
  }

  enum Kind {
    TRACK,
    POINT
  }
}
