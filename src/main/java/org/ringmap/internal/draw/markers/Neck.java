package org.ringmap.internal.draw.markers;

import java.util.List;
import java.util.stream.IntStream;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Segment;

/** A slim bar from one shape of a marker to another. */
public record Neck(Segment path, double halfWidth) {
  private static final double LONGEST_PIECE = 0.4;

  /** Along the ring where both ends lie on about the same one, and otherwise straight. */
  static Neck between(Point from, Point to, double halfWidth) {
    Point chord = to.minus(from);
    double radius = (from.length() + to.length()) / 2;
    double half = chord.length() / 2;
    if (Math.abs(from.length() - to.length()) > 0.4 * half || half > 0.8 * radius || half < 0.3) {
      return new Neck(new Segment.Straight(from, to), halfWidth);
    }
    double hand = Math.signum(from.cross(to));
    Point centre =
        from.towards(to, 0.5)
            .plus(chord.unit().right(), hand * Math.sqrt(radius * radius - half * half));
    double sweep = 2 * hand * StrictMath.asin(half / radius);
    return new Neck(new Segment.Arc(centre, radius, from.minus(centre).angle(), sweep), halfWidth);
  }

  /** Whether two points lie on one ring, or on a lane of one spoke. */
  static boolean onOneLane(Point from, Point to, double tolerance) {
    return Math.abs(from.length() - to.length()) < tolerance
        || Math.abs(from.plus(to).unit().cross(to.minus(from))) < tolerance;
  }

  public List<Box> boxes() {
    int pieces = Math.max(1, (int) Math.ceil(path.length() / LONGEST_PIECE));
    return IntStream.range(0, pieces)
        .mapToObj(i -> path.part((double) i / pieces, (i + 1.0) / pieces))
        .map(piece -> Box.capsule(piece.start(), piece.end(), halfWidth))
        .toList();
  }
}
