package org.ringmap.internal.draw.theme;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a theme changes for a mode or for one line. Null changes nothing. */
public record LineRule(
    @Nullable Double width,
    @Nullable String casing,
    @Nullable Double core,
    @Nullable List<Double> dashes,
    Theme.@Nullable Badge badge) {
  public LineStyle on(LineStyle style) {
    return new LineStyle(
        style.color(),
        requireNonNullElse(core, style.core()),
        requireNonNullElse(dashes, style.dashes()),
        requireNonNullElse(width, style.width()),
        requireNonNullElse(casing, style.casing()));
  }
}
