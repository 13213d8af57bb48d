package org.ringmap.internal.draw.paint;

import org.ringmap.internal.draw.theme.LineStyle;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Status;

/**
 * How one line is shown and called.
 *
 * @param key unique among the lines, for ids
 * @param badge what its badge says; empty where it has none
 * @param caption what the legend says beside the badge
 * @param style where it is open
 * @param shape of its badges
 * @param status of the whole line
 */
public record Livery(
    Line line,
    String key,
    String badge,
    String caption,
    LineStyle style,
    Theme.Badge shape,
    Status status) {
  /** What an editor's list of layers calls it. */
  String title() {
    return line.label().isEmpty() ? caption : line.label();
  }
}
