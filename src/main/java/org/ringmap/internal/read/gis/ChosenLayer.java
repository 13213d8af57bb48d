package org.ringmap.internal.read.gis;

import java.nio.file.Path;
import org.ringmap.internal.support.gis.SourceLayer;

/**
 * A layer that is to be used.
 *
 * @param title its file, and its name if the file has several, as a message says them
 * @param name what the layer is called, or else its file
 */
public record ChosenLayer(Path file, String title, String name, SourceLayer contents) {
  /** Whether it was picked out of OpenStreetMap's own data, and so may rightly have nothing. */
  public boolean isPickedOut() {
    return contents.credit().equals(OsmRoutes.CREDIT);
  }
}
