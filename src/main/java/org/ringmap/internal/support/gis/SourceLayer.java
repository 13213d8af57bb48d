package org.ringmap.internal.support.gis;

import java.util.List;

/**
 * The features of one layer, and what its file says of them.
 *
 * @param crs the coordinate system as a code or as well-known text; empty if it is not stated
 * @param credit who published it, or else empty
 * @param timestamp when it was exported, or else empty
 */
public record SourceLayer(
    List<SourceFeature> features, String crs, String credit, String timestamp) {
  /** In place of a system where a Shapefile has no .prj. */
  public static final String NO_PRJ = "no .prj";

  SourceLayer(List<SourceFeature> features, String crs) {
    this(features, crs, "", "");
  }
}
