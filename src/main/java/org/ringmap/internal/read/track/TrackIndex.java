package org.ringmap.internal.read.track;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.ringmap.internal.read.common.Nearby;
import org.ringmap.internal.read.common.Plane;

/** All the track of one line, in any order and direction, indexed by place. */
public final class TrackIndex {
  /** The place where a strand comes nearest to a point, once for each time that it goes by. */
  public record Pass(int strand, double measure, double distance) {}

  /** A stop is never on a line whose track is farther off than this many metres. */
  public static final double FARTHEST_STOP = 500;

  /** Within this many metres a stop is exactly on a track or its vertex. */
  public static final double EXACT = 2;

  private record Segment(int strand, int index) {}

  /** The direction of track is taken over this many metres either way. */
  private static final double AXIS_BASE = 100;

  /** Tracks this many metres apart run together. */
  private static final double ALONGSIDE = 60;

  private static final double FAIR_SHARE = 0.3;

  private final List<Polyline> strands;
  private final Envelope extent = new Envelope();
  private final Nearby<Segment> index;

  public TrackIndex(List<Polyline> strands) {
    this.strands = List.copyOf(strands);
    strands.forEach(strand -> strand.vertices().forEach(extent::expandToInclude));
    List<Segment> segments = new ArrayList<>();
    for (int s = 0; s < strands.size(); s++) {
      for (int i = 0; i < strands.get(s).segments(); i++) {
        segments.add(new Segment(s, i));
      }
    }
    this.index =
        new Nearby<>(
            segments,
            segment -> {
              LineSegment line = strands.get(segment.strand()).segment(segment.index());
              return new Envelope(line.p0, line.p1);
            });
  }

  public List<Polyline> strands() {
    return strands;
  }

  /** The distance to the nearest track, or infinity where that is over the radius. */
  public double distance(Coordinate point, double radius) {
    if (point.x < extent.getMinX() - radius
        || point.x > extent.getMaxX() + radius
        || point.y < extent.getMinY() - radius
        || point.y > extent.getMaxY() + radius) {
      return Double.POSITIVE_INFINITY;
    }
    return passes(point, radius).stream()
        .mapToDouble(Pass::distance)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The vertices within a radius of a point. */
  public List<Coordinate> vertices(Coordinate point, double radius) {
    return index.around(new Envelope(point), radius).stream()
        .map(segment -> strands.get(segment.strand()).segment(segment.index()))
        .flatMap(line -> Stream.of(line.p0, line.p1))
        .filter(vertex -> Plane.distance(vertex, point) <= radius)
        .distinct()
        .toList();
  }

  public boolean hasVertexAt(Coordinate point) {
    return !vertices(point, EXACT).isEmpty();
  }

  /** The ends of strands from which no train can go on. */
  public List<Coordinate> deadEnds() {
    Set<Joints.Position> joined =
        Joints.of(this, Joints.TOUCHING, end -> false).stream()
            .map(Joints.Joint::from)
            .collect(Collectors.toSet());
    return Joints.ends(this).stream()
        .filter(end -> !joined.contains(end))
        .map(end -> strands.get(end.strand()).at(end.measure()))
        .toList();
  }

  /** Whether a fair share of other track, by length, runs along this. */
  public boolean carries(List<Polyline> others) {
    double along = 0;
    for (Polyline other : others) {
      for (int tenth = 0; tenth < 10; tenth++) {
        boolean near =
            distance(other.at(other.length() * (tenth + 0.5) / 10), ALONGSIDE) <= ALONGSIDE;
        along += near ? other.length() / 10 : 0;
      }
    }
    return along >= FAIR_SHARE * others.stream().mapToDouble(Polyline::length).sum();
  }

  /** The unit vector along the track that is nearest to a point, in either sense; or else zero. */
  public Vector2D axis(Coordinate point) {
    return passes(point, FARTHEST_STOP).stream()
        .min(Comparator.comparingDouble(Pass::distance))
        .map(
            pass -> {
              Polyline strand = strands.get(pass.strand());
              return Polyline.unit(
                  strand.at(pass.measure() - AXIS_BASE), strand.at(pass.measure() + AXIS_BASE));
            })
        .orElseGet(Vector2D::new);
  }

  List<Pass> passes(Coordinate point, double radius) {
    List<Pass> passes = new ArrayList<>();
    Segment last = new Segment(-1, -1);
    for (Segment segment : index.around(new Envelope(point), radius)) {
      Polyline strand = strands.get(segment.strand());
      double measure = strand.measureOn(segment.index(), point);
      Pass pass = new Pass(segment.strand(), measure, Plane.distance(strand.at(measure), point));
      if (pass.distance() > radius) {
        continue;
      }
      boolean samePass =
          last.equals(new Segment(segment.strand(), segment.index() - 1))
              && Plane.distance(strand.segment(segment.index()).p0, point) <= radius;
      if (!samePass) {
        passes.add(pass);
      } else if (pass.distance() < passes.get(passes.size() - 1).distance()) {
        passes.set(passes.size() - 1, pass);
      }
      last = segment;
    }
    return passes;
  }
}
