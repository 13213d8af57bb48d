package org.ringmap.internal.draw.paint;

import java.util.HexFormat;
import java.util.List;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.theme.LineStyle;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Item;
import org.ringmap.internal.model.scene.Segment;

/** How track and stations look that are not in full service. */
public final class StatusLook {
  /** In line widths. */
  private static final List<Double> DASHES = List.of(1.7, 0.9);

  private static final List<Double> CHEQUERS = List.of(1.6, 1.6);

  /** The share of a hollow line's width that is the page's colour. */
  private static final double CORE = 0.52;

  /** The share of its colour that closed track keeps. */
  private static final double FADED = 0.3;

  /** Where a theme tells its lines apart by patterns, a status needs a tint of its own too. */
  private static final double FADED_AMONG_PATTERNS = 0.55;

  private static final int DASHES_ROUND_A_MARKER = 6;

  private StatusLook() {}

  /** Planned track is dashed, track under construction chequered, part-time hollow, closed pale. */
  public static LineStyle line(LineStyle open, Status.Kind kind, Theme theme) {
    String color =
        theme.lines().styles().isEmpty() ? open.color() : faded(open, FADED_AMONG_PATTERNS, theme);
    return switch (kind) {
      case OPEN -> open;
      case PLANNED -> open.repainted(color, 0, DASHES);
      case UNDER_CONSTRUCTION -> open.repainted(color, CORE, CHEQUERS);
      case PART_TIME -> open.repainted(color, CORE, List.of());
      case CLOSED -> open.repainted(faded(open, FADED, theme), open.core(), open.dashes());
    };
  }

  /** One shape of a marker: broken if planned, half full if being built, dotted or crossed out. */
  public static List<Item> marker(Box shape, Status.Kind kind, String color, Theme.Colors colors) {
    double outline = 0.3 * shape.radius();
    double inner = shape.radius() - outline;
    Point centre = shape.centre();
    Contour edge = shape.withRadius(shape.radius() - outline / 2).contour();
    Ink ink = Ink.outlined(colors.marker(), color, outline);
    Item ring = new Figure(edge, ink);
    return switch (kind) {
      case OPEN -> List.of(ring);
      case PLANNED -> {
        double dashes = DASHES_ROUND_A_MARKER * edge.length() / (2 * Math.PI * shape.radius());
        double step = edge.length() / Math.ceil(dashes);
        yield List.of(
            new Figure(shape.contour(), Ink.filled(colors.marker())),
            new Figure(edge, ink.dashed(List.of(0.68 * step, 0.32 * step), 0)));
      }
      case UNDER_CONSTRUCTION -> {
        Segment half = new Segment.Arc(centre, inner + outline / 2, 0, Math.PI);
        Segment level = new Segment.Straight(/* start= */ half.end(), /* end= */ half.start());
        yield List.of(ring, new Figure(new Contour(List.of(half, level), true), Ink.filled(color)));
      }
      case PART_TIME ->
          List.of(ring, new Figure(Contour.circle(centre, 0.45 * inner), Ink.filled(color)));
      case CLOSED -> {
        Point arm = new Point(1, 1).times(0.72 * shape.radius());
        Ink cross = Ink.stroked(colors.names(), outline);
        yield List.of(
            ring,
            new Figure(Contour.polyline(List.of(centre.minus(arm), centre.plus(arm))), cross),
            new Figure(
                Contour.polyline(List.of(centre.minus(arm.right()), centre.plus(arm.right()))),
                cross));
      }
    };
  }

  private static String faded(LineStyle style, double kept, Theme theme) {
    byte[] channels = HexFormat.of().parseHex(style.color());
    byte[] page = HexFormat.of().parseHex(theme.colors().background());
    for (int i = 0; i < channels.length; i++) {
      double own = Byte.toUnsignedInt(channels[i]);
      channels[i] = (byte) Math.round(kept * own + (1 - kept) * Byte.toUnsignedInt(page[i]));
    }
    return HexFormat.of().formatHex(channels);
  }
}
