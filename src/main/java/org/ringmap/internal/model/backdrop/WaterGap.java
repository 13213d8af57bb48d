package org.ringmap.internal.model.backdrop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.network.Network;

/**
 * Two nodes that face each other across open water, so that a layout must leave room for it.
 *
 * @param width of the water and a strip of each bank, in station spacings. Markers, bundles and
 *     names come on top of that.
 */
public record WaterGap(String one, String other, double width) {
  /** The half of a strait that lies before each shore. */
  private static final double HALF_STRAIT = 0.6;

  /** Nodes are near up to this many times the length of the median link. */
  private static final double NEAR = 4;

  /** Of near neighbours on the ground. */
  public static List<WaterGap> of(Geography geography, Network network) {
    if (geography.shores().isEmpty() || network.edges().isEmpty()) {
      return List.of();
    }
    double[] lengths =
        network.edges().stream()
            .filter(edge -> geography.nodes().containsKey(edge.from()))
            .mapToDouble(edge -> metres(edge.from(), edge.to(), geography))
            .sorted()
            .toArray();
    return neighbours(geography.nodes()).stream()
        .filter(
            pair ->
                metres(pair.get(0), pair.get(1), geography) < NEAR * lengths[lengths.length / 2])
        .map(pair -> between(pair.get(0), pair.get(1), geography))
        .filter(gap -> gap.width() > 0)
        .toList();
  }

  private static double metres(String one, String other, Geography geography) {
    return at(one, geography).distance(at(other, geography));
  }

  private static Point at(String node, Geography geography) {
    return Objects.requireNonNull(geography.nodes().get(node), node);
  }

  private static WaterGap between(String one, String other, Geography geography) {
    Point from = at(one, geography);
    Point to = at(other, geography);
    double width = 0;

    for (List<Point> shore : geography.shores()) {
      width += Math.min(2, crossings(from, to, shore)) * HALF_STRAIT;
    }
    return new WaterGap(one, other, width);
  }

  private static int crossings(Point from, Point to, List<Point> line) {
    int count = 0;
    for (int i = 1; i < line.size(); i++) {
      count += Polylines.crossing(from, to, line.get(i - 1), line.get(i)) >= 0 ? 1 : 0;
    }
    return count;
  }

  /** The edges of the Delaunay triangulation, each by the ids of its ends. */
  private static List<List<String>> neighbours(Map<String, Point> nodes) {
    Map<Coordinate, String> ids = new HashMap<>();
    new TreeMap<>(nodes).forEach((id, at) -> ids.putIfAbsent(at.coordinate(), id));
    DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
    builder.setSites(ids.keySet());
    Geometry edges = builder.getEdges(new GeometryFactory());
    List<List<String>> pairs = new ArrayList<>();
    for (int i = 0; i < edges.getNumGeometries(); i++) {
      Coordinate[] ends = edges.getGeometryN(i).getCoordinates();
      pairs.add(
          List.of(
              Objects.requireNonNull(ids.get(ends[0])), Objects.requireNonNull(ids.get(ends[1]))));
    }
    return pairs;
  }
}
