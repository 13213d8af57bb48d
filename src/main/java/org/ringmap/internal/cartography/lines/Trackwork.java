package org.ringmap.internal.cartography.lines;

import java.util.List;
import java.util.NavigableMap;
import org.ringmap.internal.cartography.space.Extent;
import org.ringmap.internal.cartography.space.Grid;
import org.ringmap.internal.drawing.Layout;

/**
 * The lines of a map as they are drawn.
 *
 * @param runs the ids of the stations that follow one another along one arc or spoke
 * @param arrows on the lines that run one way, pointing that way
 * @param rings for each radius that has track, the length of it
 */
public record Trackwork(
    Gauge gauge,
    List<Strand> strands,
    List<Platform> platforms,
    List<List<String>> runs,
    List<Call> arrows,
    List<Interlace> interlaces,
    NavigableMap<Double, Double> rings,
    Grid<Chord> chords,
    Extent extent) {

  public static Trackwork lay(Layout layout, Gauge gauge) {
    return new TrackLayer(layout, gauge).trackwork();
  }
}
