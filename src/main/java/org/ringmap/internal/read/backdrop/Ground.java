package org.ringmap.internal.read.backdrop;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.read.common.Plane;

/** A network on a flat map, in metres east and south of its middle. */
record Ground(Plane plane, Map<String, Point> nodes, List<Chord> links) {
  private static final double NEAR_DEGREES = 45;

  /** A link as a straight line. */
  record Chord(Point from, Point to) {
    double length() {
      return from.distance(to);
    }

    /** Whether a line leaves the link's ends on different sides. */
    boolean isCutBy(List<Point> line) {
      boolean cut = false;
      for (int i = 1; i < line.size(); i++) {
        cut ^= Polylines.crossing(line.get(i - 1), line.get(i), from, to) >= 0;
      }
      return cut;
    }
  }

  static Ground of(Network network) {
    return of(network, middleOf(network));
  }

  static LonLat middleOf(Network network) {
    return Distances.middle(network.nodes().stream().map(Node::at).toList());
  }

  static Ground of(Network network, LonLat middle) {
    Plane plane = new Plane(middle);
    Map<String, Point> nodes = new LinkedHashMap<>();
    network.nodes().forEach(node -> nodes.put(node.id(), project(plane, node.at())));
    List<Chord> links = new ArrayList<>();
    for (Edge edge : network.edges()) {
      links.add(
          new Chord(
              Objects.requireNonNull(nodes.get(edge.from())),
              Objects.requireNonNull(nodes.get(edge.to()))));
    }
    return new Ground(plane, nodes, links);
  }

  Point project(LonLat place) {
    return project(plane, place);
  }

  /**
   * A line or ring. One near the network may cross the date line. One that spans the globe, as an
   * ocean's does, is moved as a whole, since its edges at 180° east and west would become one.
   */
  List<Point> project(Coordinate[] positions) {
    LonLat middle = middle();
    boolean isNear =
        Stream.of(positions)
            .allMatch(
                at ->
                    Math.abs(Distances.wrap(at.x - middle.lon())) + Math.abs(at.y - middle.lat())
                        < NEAR_DEGREES);
    Envelope box = CoordinateArrays.envelope(positions);
    double turns =
        box.getMinX() <= middle.lon() && middle.lon() <= box.getMaxX()
            ? 0
            : Math.rint((box.centre().x - middle.lon()) / 360);
    double metresPerDegree = project(new LonLat(middle.lon() + 1, middle.lat())).x();
    List<Point> points = new ArrayList<>();
    for (Coordinate at : positions) {
      Point wrapped = project(new LonLat(at.x, at.y));
      points.add(
          isNear
              ? wrapped
              : new Point((at.x - 360 * turns - middle.lon()) * metresPerDegree, wrapped.y()));
    }
    return points;
  }

  LonLat middle() {
    return plane.unproject(new Coordinate(0, 0));
  }

  /** The box in degrees that reaches so many metres from the middle. */
  Envelope around(double metres) {
    LonLat middle = middle();
    Point degree = project(new LonLat(middle.lon() + 1, middle.lat() - 1));
    Envelope box = new Envelope(new Coordinate(middle.lon(), middle.lat()));
    box.expandBy(metres / degree.x(), metres / degree.y());
    return box;
  }

  private static Point project(Plane plane, LonLat place) {
    Coordinate at = plane.project(place);
    return new Point(at.x, -at.y);
  }
}
