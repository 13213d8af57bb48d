package org.ringmap.internal.layout.search;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.labels.NameChoice;
import org.ringmap.internal.layout.spacing.SheetShape;
import org.ringmap.internal.model.backdrop.Geography;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.network.Network;

/**
 * What the user asks of a layout.
 *
 * @param center a station's name or id, or {@code LAT,LON}; null to have it chosen
 * @param rings the labels or ids of the lines to draw as circles; null to have them chosen
 * @param geography from 0, for the fewest corners, to 1, for the truest bearings
 * @param count how many distinct layouts are wanted
 * @param previous a layout to stay close to
 */
public record LayoutOptions(
    @Nullable String center,
    @Nullable List<String> rings,
    Effort effort,
    double geography,
    int count,
    @Nullable Earlier previous,
    Page page) {
  public LayoutOptions(
      @Nullable String center,
      @Nullable List<String> rings,
      Effort effort,
      double geography,
      int count,
      @Nullable Earlier previous) {
    this(center, rings, effort, geography, count, previous, Page.USUAL);
  }

  /**
   * What the map will be set on, and with.
   *
   * @param aspect the sheet's long side over its short one, within its margins
   * @param landscape whether it lies on its side; null if it may be turned
   * @param names the user's wishes, by the id of their station
   * @param water that a fresh layout leaves room for
   * @param proofreader without one, finalists are judged by the room that they leave for names
   */
  public record Page(
      double aspect,
      @Nullable Boolean landscape,
      Map<String, NameChoice> names,
      Geography water,
      @Nullable Proofreader proofreader) {
    public Page(double aspect, @Nullable Boolean landscape, Map<String, NameChoice> names) {
      this(aspect, landscape, names, Geography.NONE, null);
    }

    public static final Page USUAL = new Page(SheetShape.ISO.aspect(), null, Map.of());
  }

  public static final LayoutOptions DEFAULT =
      new LayoutOptions(null, null, Effort.NORMAL, 0.5, 1, null);

  /** An earlier layout, the network that it was drawn from, and its names if it was printed. */
  public record Earlier(Layout layout, Network network, @Nullable Lettering lettering) {
    public Earlier(Layout layout, Network network) {
      this(layout, network, null);
    }
  }
}
