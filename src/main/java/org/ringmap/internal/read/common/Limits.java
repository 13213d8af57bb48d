package org.ringmap.internal.read.common;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;

/** The sizes past which an input is refused, all well above any city's rail network. */
public final class Limits {
  public static final int MOST_STATIONS = 5_000;
  private static final int MOST_CROSSINGS = 500;

  /** Of one table of a feed, unpacked. */
  public static final long MOST_TABLE_BYTES = 4_000_000_000L;

  /** Of the zips that are read from inside one zip, and their bytes in all. */
  public static final int MOST_NESTED_ZIPS = 50;

  public static final long MOST_NESTED_BYTES = 2_000_000_000L;

  /** A network has more of something than a map can show. {@code inspect} carries on past it. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * @param amount what there is, such as "6000 stations"
     */
    public Exceeded(String amount, int limit) {
      super(
          "The network has "
              + amount
              + ", and the limit for one map is "
              + limit
              + ". Narrow it with --modes or --lines, or for GeoJSON with --where.");
    }
  }

  private Limits() {}

  /** Stops a vast input early. Merging leaves no fewer stations than a quarter of the stops. */
  public static void checkStops(int stops) {
    if (stops > 4 * MOST_STATIONS) {
      throw new Exceeded(
          "over " + 4 * MOST_STATIONS + " stops and so too many stations", MOST_STATIONS);
    }
  }

  /** Crossings are counted between straight links, as the layout counts them. */
  public static void check(Network network) {
    if (network.stations().size() > MOST_STATIONS) {
      throw new Exceeded(network.stations().size() + " stations", MOST_STATIONS);
    }
    if (crossings(network) > MOST_CROSSINGS) {
      throw new Exceeded("too many crossings without a station", MOST_CROSSINGS);
    }
  }

  /** Stops counting soon after the limit. */
  private static int crossings(Network network) {
    if (network.nodes().isEmpty()) {
      return 0;
    }
    Plane plane = new Plane(Distances.middle(network.nodes().stream().map(Node::at).toList()));
    Map<String, Coordinate> points =
        network.nodes().stream()
            .collect(Collectors.toMap(Node::id, node -> plane.project(node.at())));
    List<LineSegment> links =
        network.edges().stream()
            .map(edge -> new LineSegment(points.get(edge.from()), points.get(edge.to())))
            .toList();
    Nearby<LineSegment> nearby = new Nearby<>(links, link -> new Envelope(link.p0, link.p1));
    RobustLineIntersector intersector = new RobustLineIntersector();
    int twice = 0;
    for (int i = 0; i < links.size() && twice / 2 <= MOST_CROSSINGS; i++) {
      LineSegment link = links.get(i);
      for (LineSegment other : nearby.around(new Envelope(link.p0, link.p1), 0)) {
        intersector.computeIntersection(link.p0, link.p1, other.p0, other.p1);
        twice += intersector.isProper() ? 1 : 0;
      }
    }
    return twice / 2;
  }
}
