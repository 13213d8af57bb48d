package org.ringmap.internal.draw.backdrop;

import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.space.SpatialGrid;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.geometry.Point;

/** How much room the stations and the track leave a river. */
record Leeway(SpatialGrid<Box> stations, LegIndex tracks) {
  /** The sine of the angle below which a river runs along a track rather than across it. */
  private static final double ALONGSIDE = 0.5;

  /** From a point of a river that runs in this direction to the nearest of them, up to a limit. */
  double at(Point at, Point direction, double limit) {
    double least = MapInk.gap(stations, at, limit);
    for (LegIndex.Piece piece : tracks.near(at, at, limit)) {
      if (Math.abs(piece.to().minus(piece.from()).unit().cross(direction)) < ALONGSIDE) {
        least =
            Math.min(least, Polylines.distance(at, piece.from(), piece.to()) - piece.halfWidth());
      }
    }
    return least;
  }
}
