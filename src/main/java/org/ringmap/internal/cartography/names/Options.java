package org.ringmap.internal.cartography.names;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The spots that one tag has at one size. They are tried only as far as they are asked for. */
final class Options {
  private final int index;
  private final Tag tag;
  private final Poses poses;
  private final Terrain terrain;
  private final double em;

  /** The least size of any name. */
  private final double floor;

  private final List<Spot> spots = new ArrayList<>();
  private final List<Pose> untried;
  private int tried;
  private boolean widened;

  Options(int index, Tag tag, Poses poses, Terrain terrain, double em, double floor) {
    this.floor = floor;
    this.index = index;
    this.tag = tag;
    this.poses = poses;
    this.terrain = terrain;
    this.em = em;
    untried = new ArrayList<>(poses.usual());
  }

  /** The spot of this rank, by the cost of its pose; null where there are no more. */
  @Nullable Spot get(int rank) {
    while (rank >= spots.size() && tried < untried.size()) {
      Spot spot = terrain.fit(index, tag, untried.get(tried++), em);
      if (spot != null) {
        spots.add(spot);
      }
    }
    return rank < spots.size() ? spots.get(rank) : null;
  }

  List<Spot> all() {
    get(Integer.MAX_VALUE);
    return spots;
  }

  /** Allows the rare poses too. */
  void widen() {
    if (!widened) {
      widened = true;
      poses.rare().stream()
          .filter(pose -> tag.badge() || pose.scale() * em >= floor)
          .forEach(untried::add);
    }
  }

  Spot forced() {
    return terrain.force(index, tag, poses.usual().get(0), em);
  }
}
