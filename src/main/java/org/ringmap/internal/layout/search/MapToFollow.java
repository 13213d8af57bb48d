package org.ringmap.internal.layout.search;

import java.util.Optional;
import org.ringmap.internal.layout.incremental.ClosedTrack;
import org.ringmap.internal.layout.incremental.LayoutFigures;
import org.ringmap.internal.layout.incremental.MapSeries;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.support.diagnostics.Findings;

/** Finds the layout that a network should follow, given all the maps that came before. */
public final class MapToFollow {
  /** Closed track may never return, so keeping its room may cost new track this many corners. */
  private static final double MOST_FOR_CLOSED_TRACK = 4;

  private MapToFollow() {}

  /**
   * The map to follow. Where new track opens while old track is closed, it is a layout of both, so
   * that the old can come back without moving anything.
   *
   * @param last the last map, and the maps before it
   */
  public static MapSeries of(Network network, MapSeries last) {
    MapSeries recalled = MapSeries.of(network, last);
    return ClosedTrack.restoredTo(network, recalled)
        .flatMap(whole -> withRoomForClosedTrack(network, whole, recalled))
        .orElse(recalled);
  }

  private static Optional<MapSeries> withRoomForClosedTrack(
      Network network, Network whole, MapSeries recalled) {
    Optional<MapSeries> roomy = follow(whole, recalled);
    Optional<MapSeries> part = roomy.flatMap(both -> follow(network, both));
    Optional<MapSeries> direct = follow(network, recalled);
    boolean affordable =
        part.isPresent()
            && (direct.isEmpty() || isAffordable(part.get().layout(), direct.get().layout()));
    return affordable ? roomy.map(MapSeries::remembered) : direct;
  }

  private static Optional<MapSeries> follow(Network network, MapSeries earlier) {
    return IncrementalLayout.follow(
            City.of(network, null, new Findings()),
            new LayoutOptions.Earlier(earlier.layout(), earlier.network(), earlier.lettering()),
            LayoutOptions.DEFAULT)
        .map(proposal -> earlier.following(proposal.layout(), network));
  }

  /** The room may cost a few corners, but no circle. */
  private static boolean isAffordable(Layout roomy, Layout direct) {
    return LayoutFigures.circles(roomy).size() >= LayoutFigures.circles(direct).size()
        && corners(roomy) <= corners(direct) + MOST_FOR_CLOSED_TRACK;
  }

  private static double corners(Layout layout) {
    return LayoutFigures.corners(layout) + Score.CROSSING * LayoutFigures.crossings(layout);
  }
}
