package org.ringmap.internal.draw;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.page.FurnitureOptions;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.labels.NameChoice;
import org.ringmap.internal.model.backdrop.Geography;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.network.Remarks;

/**
 * What the user asks of a map.
 *
 * @param paper null for the smallest ISO sheet that holds the names at 7 pt
 * @param title may be empty
 * @param credit the whole credit line; may be empty
 * @param names by the id of their station
 * @param previous the lettering to stay close to
 * @param remarks those of the network that the layout draws
 * @param pageHeld whether to keep just the previous page while the track fits it, with smaller type
 *     if need be
 */
public record MapStyle(
    Theme theme,
    @Nullable Paper paper,
    String title,
    String credit,
    Map<String, NameChoice> names,
    @Nullable Lettering previous,
    FurnitureOptions furniture,
    Geography geography,
    Remarks remarks,
    boolean pageHeld) {
  /** With no walks, and all track open. */
  public MapStyle(
      Theme theme,
      @Nullable Paper paper,
      String title,
      String credit,
      Map<String, NameChoice> names,
      @Nullable Lettering previous,
      FurnitureOptions furniture,
      Geography geography) {
    this(theme, paper, title, credit, names, previous, furniture, geography, Remarks.NONE, false);
  }

  /** With no water or zones. */
  public MapStyle(
      Theme theme,
      @Nullable Paper paper,
      String title,
      String credit,
      Map<String, NameChoice> names,
      @Nullable Lettering previous,
      FurnitureOptions furniture) {
    this(theme, paper, title, credit, names, previous, furniture, Geography.NONE);
  }

  public MapStyle with(Geography other) {
    return new MapStyle(
        theme, paper, title, credit, names, previous, furniture, other, remarks, pageHeld);
  }

  public MapStyle with(Remarks others) {
    return new MapStyle(
        theme, paper, title, credit, names, previous, furniture, geography, others, pageHeld);
  }

  /** With the usual furniture. */
  public MapStyle(
      Theme theme,
      @Nullable Paper paper,
      String title,
      String credit,
      Map<String, NameChoice> names,
      @Nullable Lettering previous) {
    this(theme, paper, title, credit, names, previous, FurnitureOptions.USUAL);
  }

  public static MapStyle plain(Theme theme) {
    return new MapStyle(theme, null, "", "", Map.of(), null);
  }
}
