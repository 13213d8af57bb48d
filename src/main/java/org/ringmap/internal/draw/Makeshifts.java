package org.ringmap.internal.draw;

import java.util.List;
import org.ringmap.internal.draw.names.Pose;
import org.ringmap.internal.draw.names.Setting;
import org.ringmap.internal.draw.names.Spot;

/**
 * How many names of a map had no good place. A crowded map keeps its size of type for as long as
 * these will do, so they show crowding long before that size does.
 *
 * @param led those that stand away from their stations, at the end of a leader
 */
public record Makeshifts(long led, long smaller, long slanted) {

  /** A name under this share of the map's size of type is a smaller one. */
  private static final double FULL_SIZE = 0.99;

  static Makeshifts of(Setting setting) {
    List<Spot> names = setting.names();
    return new Makeshifts(
        names.stream().map(Spot::pose).filter(Pose::led).count(),
        names.stream().filter(name -> name.em() < FULL_SIZE * setting.em()).count(),
        names.stream().filter(name -> name.pose().slant() != 0).count());
  }
}
