package org.ringmap.internal.read.backdrop;

import java.nio.file.Path;
import java.util.List;

/**
 * The files that a backdrop is read from, and what to take from them.
 *
 * @param zones files of polygons
 * @param zoneFeeds the network's inputs, if the zones are to come from those; else empty
 * @param only the names of the waters to draw; empty to choose unaided
 * @param excluded the names of waters to leave out
 */
public record BackdropSources(
    List<Path> water,
    List<Path> land,
    List<Path> zones,
    List<Path> zoneFeeds,
    List<String> only,
    List<String> excluded,
    LayerNames layers) {
  /** The layers to take from files that have several. An empty list leaves the choice open. */
  public record LayerNames(List<String> water, List<String> land, List<String> zones) {
    public static final LayerNames NONE = new LayerNames(List.of(), List.of(), List.of());
  }

  public boolean isEmpty() {
    return water.isEmpty() && land.isEmpty() && zones.isEmpty() && zoneFeeds.isEmpty();
  }
}
