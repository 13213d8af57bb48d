package org.ringmap.internal.layout.planarize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.network.Edge;

/** Tells which nodes a link may pass on the other side than its straight chord does. */
final class RealTracks {
  /** What speaks for passing a node on the other side, the weakest first. */
  enum Evidence {
    NONE,
    /** The node is near the track, and its line goes on from there. */
    CORRIDOR,
    /** The real track passes on that side, or right under the node. */
    COURSE
  }

  /** How near a node is to a track that runs under it, or in its corridor, in median links. */
  private static final double UNDER = 0.04;

  private static final double CORRIDOR = 0.2;

  /**
   * The same where a simpler map matters more: a short walk, which no passenger knows the side of.
   */
  private static final double WIDE_CORRIDOR = 0.35;

  /** Track whose course is unknown may stray from its chord by this share of the length. */
  private static final double STRAY = 0.15;

  private final PlaneGraph chords;
  private final Projection projection;

  /** Whether the data has real courses, so that a link without one is really straight. */
  private final boolean surveyed;

  /** The real course of each link that was asked about, with its ends. */
  private final Map<Integer, Coordinate[]> courses = new HashMap<>();

  private final double corridor;

  RealTracks(PlaneGraph chords, Projection projection, boolean bold) {
    corridor = bold ? WIDE_CORRIDOR : CORRIDOR;
    this.chords = chords;
    this.projection = projection;
    List<Edge> edges = chords.services().network().edges();
    surveyed = 4 * edges.stream().filter(edge -> !edge.via().isEmpty()).count() > edges.size();
  }

  Evidence forPassing(int link, int node) {
    Coordinate[] course = courses.computeIfAbsent(link, this::course);
    Coordinate at = chords.at(node).coordinate();
    if (course.length > 2 && betweenCourseAndChord(at, course)) {
      return Evidence.COURSE;
    }
    double distance = Distance.pointToSegmentString(at, course);
    double stray = surveyed ? 0 : STRAY * course[0].distance(course[course.length - 1]);
    if (chords.darts(node).size() == 1 || distance > Math.max(corridor, stray)) {
      return Evidence.NONE;
    }
    return distance < UNDER ? Evidence.COURSE : Evidence.CORRIDOR;
  }

  private static boolean betweenCourseAndChord(Coordinate at, Coordinate[] course) {
    Coordinate[] ring = Arrays.copyOf(course, course.length + 1);
    ring[course.length] = course[0];
    return PointLocation.isInRing(at, ring);
  }

  private Coordinate[] course(int link) {
    IndexedLines lines = chords.services();
    List<Point> points = new ArrayList<>(List.of(chords.at(lines.from(link))));
    lines.network().edges().get(link).via().forEach(via -> points.add(projection.project(via)));
    points.add(chords.at(lines.to(link)));
    return points.stream().map(Point::coordinate).toArray(Coordinate[]::new);
  }
}
