package org.ringmap.internal.cartography.lines;

import org.ringmap.internal.drawing.Layout;
import org.ringmap.internal.theme.Theme;

/**
 * The measures of the lines, in station spacings.
 *
 * @param pitch from the middle of a line to that of its neighbour
 */
public record Gauge(double pitch, double width, double cornerRadius) {
  /** How much wider than the layout planned for the widest bundle may become. */
  private static final double SPARE_ROOM = 0.2;

  private static final double WIDEST_PITCH = 0.22;

  /** A network without wide bundles gets bolder lines. */
  public static Gauge of(Layout layout, Theme.Lines lines) {
    int widest = layout.tracks().stream().mapToInt(track -> track.runs().size()).max().orElse(1);
    double pitch = lines.width() * Math.min(WIDEST_PITCH, Layout.LINE_PITCH + SPARE_ROOM / widest);
    return new Gauge(pitch, pitch * (1 - lines.gap()), lines.cornerRadius());
  }
}
