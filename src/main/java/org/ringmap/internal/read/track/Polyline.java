package org.ringmap.internal.read.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.ringmap.internal.read.common.Plane;

/** A polyline in metres. A place on it is given by its measure: the distance from its start. */
public final class Polyline {
  /** Headings are taken over this many metres, to be free of the jitter of single vertices. */
  private static final double HEADING_BASE = 15;

  /** Straight pieces of this many metres are longer than a station. */
  private static final double SCHEMATIC_PIECE = 150;

  private final Coordinate[] vertices;
  private final double[] measures;

  /** Takes two or more vertices. */
  public Polyline(List<Coordinate> vertices) {
    this.vertices = vertices.toArray(Coordinate[]::new);
    this.measures = new double[vertices.size()];
    for (int i = 1; i < measures.length; i++) {
      measures[i] = measures[i - 1] + Plane.distance(this.vertices[i - 1], this.vertices[i]);
    }
  }

  public double length() {
    return measures[measures.length - 1];
  }

  public List<Coordinate> vertices() {
    return List.of(vertices);
  }

  /** Whether it is drawn in long straight pieces, so that no vertex lies at a station by chance. */
  public boolean isSchematic() {
    return length() > SCHEMATIC_PIECE * segments();
  }

  public int segments() {
    return vertices.length - 1;
  }

  public LineSegment segment(int index) {
    return new LineSegment(vertices[index], vertices[index + 1]);
  }

  /** The measure of the place on one segment that is nearest to a point. */
  double measureOn(int segment, Coordinate point) {
    double fraction = segment(segment).segmentFraction(point);
    return fraction >= 1
        ? measures[segment + 1]
        : measures[segment] + fraction * (measures[segment + 1] - measures[segment]);
  }

  /** The measure of the place on the whole strand that is nearest to a point. */
  public double measureOf(Coordinate point) {
    int best = 0;
    double least = Double.MAX_VALUE;
    for (int i = 0; i < segments(); i++) {
      double distance = Plane.distance(point, vertices[i], vertices[i + 1]);
      if (distance < least) {
        least = distance;
        best = i;
      }
    }
    return measures[best] == measures[best + 1] ? measures[best] : measureOn(best, point);
  }

  public double distanceTo(Coordinate point) {
    return Plane.distance(at(measureOf(point)), point);
  }

  /** The place at a measure, or the end that the measure lies beyond. */
  public Coordinate at(double measure) {
    int found = Arrays.binarySearch(measures, Math.max(0, Math.min(measure, length())));
    if (found >= 0) {
      return vertices[found];
    }
    int before = -found - 2;
    double span = measures[before + 1] - measures[before];
    return segment(before).pointAlong((measure - measures[before]) / span);
  }

  /** The unit vector of leaving a place forwards (1) or backwards (-1); zero at a dead end. */
  Vector2D heading(double measure, int direction) {
    return unit(at(measure), at(measure + direction * HEADING_BASE));
  }

  public static Vector2D unit(Coordinate from, Coordinate to) {
    double length = Plane.distance(from, to);
    return length == 0 ? new Vector2D() : new Vector2D(from, to).divide(length);
  }

  /** The vertices from one measure to another, which may be the smaller, with both ends. */
  public List<Coordinate> between(double from, double to) {
    double low = Math.min(from, to);
    double high = Math.max(from, to);
    List<Coordinate> part = new ArrayList<>();
    part.add(at(low));
    int found = Arrays.binarySearch(measures, low);
    for (int i = found >= 0 ? found + 1 : -found - 1;
        i < measures.length && measures[i] < high;
        i++) {
      part.add(vertices[i]);
    }
    part.add(at(high));
    if (from > to) {
      Collections.reverse(part);
    }
    return part;
  }

  public Polyline reversed() {
    return new Polyline(between(length(), 0));
  }
}
