package org.ringmap.internal.draw.backdrop;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Segment;

/**
 * A river as it is painted: one stroke of one width. Where stations or track leave it less room,
 * all of it is narrower, down to a limit. It is no wider than the river that it joins.
 *
 * @param number its place among the rivers on the ground
 * @param axis with rounded corners, and cut off beyond the sheet
 * @param tightest the point where it has less than the least width, if there is one
 */
record RiverBand(
    int number,
    List<Segment> axis,
    double halfWidth,
    boolean endsInland,
    @Nullable Point tightest) {
  /** The share of its width that a river keeps in any case. */
  static final double NARROWEST = 0.65;

  /** The radius of its corners, on a sheet of the usual size. */
  private static final double CORNER = 1.25;

  private static final double STEP = 0.1;

  /** It may reach this far under a marker or a track, which hides its bank. */
  private static final double OVERLAP = 0.06;

  static RiverBand of(
      Rivers.Axis river, Fillets fillets, Leeway leeway, MapInk ink, List<RiverBand> before) {
    double radius = Math.max(CORNER * ink.boldness(), 2.2 * river.halfWidth());
    List<Segment> axis = fillets.round(river.path(), false, radius, river.halfWidth() + 0.05);
    double usual = river.halfWidth();
    for (RiverBand other : before) {
      usual =
          other.takesIn(axis.get(0).start()) || other.takesIn(axis.get(axis.size() - 1).end())
              ? Math.min(usual, other.halfWidth())
              : usual;
    }
    double least = usual;
    Point tightest = null;
    for (Segment segment : axis) {
      for (double along = 0; along < segment.length(); along += STEP) {
        double share = along / segment.length();
        double room = leeway.at(segment.at(share), segment.direction(share), least) + OVERLAP;
        if (room < least) {
          least = room;
          tightest = segment.at(share);
        }
      }
    }
    double halfWidth = Math.max(least, Math.min(usual, NARROWEST * river.halfWidth()));
    return new RiverBand(
        river.river(),
        SheetClip.ends(axis, ink.sheet().grown(halfWidth)),
        halfWidth,
        !river.stranded().isEmpty(),
        least < halfWidth ? tightest : null);
  }

  private boolean takesIn(Point mouth) {
    return Polylines.distance(mouth, PolarPaths.sampled(axis)) < halfWidth;
  }

  /** Short pieces that together cover it. */
  List<Box> boxes() {
    return PolarPaths.boxes(axis.isEmpty() ? List.of() : PolarPaths.sampled(axis), halfWidth);
  }
}
