package org.ringmap.internal.cartography.markers;

import java.util.List;
import java.util.stream.IntStream;
import org.ringmap.internal.cartography.space.Box;
import org.ringmap.internal.scene.Point;
import org.ringmap.internal.scene.Segment;

/** A bar from the middle of one shape of a marker to that of another. */
public record Neck(Segment path, double halfWidth) {
  private static final int PIECES = 4;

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

  public List<Box> boxes() {
    return IntStream.range(0, PIECES)
        .mapToObj(i -> path.part((double) i / PIECES, (i + 1.0) / PIECES))
        .map(piece -> Box.capsule(piece.start(), piece.end(), halfWidth))
        .toList();
  }
}
