package org.ringmap.internal.model.backdrop;

import java.util.List;
import org.ringmap.internal.model.geometry.Point;

/**
 * The axis of a river, a canal or a strait, on the ground.
 *
 * @param breadth its usual width, as a share of the distance between the stations near it; 0 where
 *     that is unknown
 */
public record River(List<Point> course, double breadth, Mouth start, Mouth end) {
  /**
   * On the map, in station spacings: the width of a river of unknown or small breadth, and the
   * most.
   */
  private static final double WIDTH = 0.56;

  private static final double MOST_WIDTH = 0.8;

  /** The arm round an island has this share of a river's width. */
  private static final double ARM = 0.6;

  /** As it is drawn where it has room, in station spacings. */
  public double width() {
    return Math.min(MOST_WIDTH, WIDTH + 0.4 * breadth)
        * (start == Mouth.RIVER && end == Mouth.RIVER ? ARM : 1);
  }

  /** What an end runs into. */
  public enum Mouth {
    OPEN_WATER,
    RIVER,
    /** The data stops, or the river grows too small. */
    NOTHING
  }
}
