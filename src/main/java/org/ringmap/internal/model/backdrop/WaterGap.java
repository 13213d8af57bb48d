package org.ringmap.internal.model.backdrop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Network;

/**
 * Two nodes between which water passes on the ground, so that a layout must leave room for it.
 *
 * @param linked whether a link joins them, and so bridges the water
 * @param width of the water and a strip of each bank, in station spacings. Markers, bundles and
 *     names come on top of that.
 */
public record WaterGap(String one, String other, boolean linked, double width) {
  /** What a river needs on each bank, and the half of a strait that lies before each shore. */
  private static final double BANK = 0.08;

  private static final double HALF_STRAIT = 0.5;

  /** Nodes with no link are near up to this many times the length of the median link. */
  private static final double NEAR = 4;

  /** The links that cross water, and then the near neighbours that face each other across it. */
  public static List<WaterGap> of(Geography geography, Network network) {
    if ((geography.rivers().isEmpty() && geography.shores().isEmpty())
        || network.edges().isEmpty()) {
      return List.of();
    }
    List<WaterGap> gaps = new ArrayList<>();
    Set<Set<String>> links = new HashSet<>();
    for (Edge edge : network.edges()) {
      links.add(Set.of(edge.from(), edge.to()));
      gaps.add(between(edge.from(), edge.to(), true, geography));
    }
    double[] lengths = gaps.stream().mapToDouble(gap -> gap.metres(geography)).sorted().toArray();
    for (List<String> pair : neighbours(geography.nodes())) {
      WaterGap gap = between(pair.get(0), pair.get(1), false, geography);
      if (!links.contains(Set.copyOf(pair))
          && gap.metres(geography) < NEAR * lengths[lengths.length / 2]) {
        gaps.add(gap);
      }
    }
    return gaps.stream().filter(gap -> gap.width() > 0).toList();
  }

  private double metres(Geography geography) {
    return at(one, geography).distance(at(other, geography));
  }

  private static Point at(String node, Geography geography) {
    return Objects.requireNonNull(geography.nodes().get(node), node);
  }

  private static WaterGap between(String one, String other, boolean linked, Geography geography) {
    Point from = at(one, geography);
    Point to = at(other, geography);
    double width = 0;
    for (River river : geography.rivers()) {
      // A river that comes back leaves both nodes on one bank.
      width += crossings(from, to, river.course()) % 2 * (river.width() + 2 * BANK);
    }
    for (List<Point> shore : geography.shores()) {
      width += Math.min(2, crossings(from, to, shore)) * HALF_STRAIT;
    }
    return new WaterGap(one, other, linked, width);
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
