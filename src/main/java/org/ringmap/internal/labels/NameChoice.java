package org.ringmap.internal.labels;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The user's wishes for one name.
 *
 * @param bearing from the marker to the name, in degrees clockwise from north; null for any
 * @param rows the name as it is to be broken; empty to have that chosen
 * @param slant −1 for a name that rises, 0 for a level one and 1 for one that falls; null for any
 * @param placed whether the user has placed the station, so that it must not slide to suit its name
 */
public record NameChoice(
    @Nullable Integer bearing, List<String> rows, @Nullable Integer slant, boolean placed) {
  public static final NameChoice NONE = new NameChoice(null, List.of());

  /** By how many degrees a name may miss the side that the user asked for. */
  public static final int TOLERANCE = 50;

  public NameChoice {
    rows = List.copyOf(rows);
  }

  public NameChoice(@Nullable Integer bearing, List<String> rows) {
    this(bearing, rows, null, false);
  }

  /** Whether a slant, in degrees clockwise, is of the kind that was asked for. */
  public boolean allowsSlant(int degrees) {
    return slant == null || slant == Integer.signum(degrees);
  }

  /** The bearing of a vector on the page. */
  public static int bearing(double across, double down) {
    return Math.floorMod(Math.round(Math.toDegrees(StrictMath.atan2(down, across))) + 90, 360);
  }

  /** How many degrees lie between two bearings. */
  public static int between(int a, int b) {
    return Math.abs(Math.floorMod(a - b + 180, 360) - 180);
  }
}
