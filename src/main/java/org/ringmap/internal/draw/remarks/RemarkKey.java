package org.ringmap.internal.draw.remarks;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ringmap.internal.draw.lines.LineMeasures;
import org.ringmap.internal.draw.page.MapKey;
import org.ringmap.internal.draw.paint.Arrowhead;
import org.ringmap.internal.draw.paint.LinePainter;
import org.ringmap.internal.draw.paint.Liveries;
import org.ringmap.internal.draw.paint.Livery;
import org.ringmap.internal.draw.paint.StatusLook;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.theme.LineStyle;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.network.Remarks;
import org.ringmap.internal.model.network.Section;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Item;
import org.ringmap.internal.model.scene.Segment;

/** The entries of the key for the walks, arrows and statuses that a map has. Lengths are in ems. */
public record RemarkKey(Layout layout, Remarks remarks, Liveries liveries, Theme theme)
    implements MapKey.More {
  private static final double TRACK = 0.5;
  private static final double PITCH = 0.56;

  @Override
  public List<MapKey.Entry> entries(double width) {
    List<MapKey.Entry> entries = new ArrayList<>();
    Segment across = new Segment.Straight(Point.ORIGIN, new Point(width, 0));
    String grey = theme.colors().notes();
    if (!remarks.walks().isEmpty()) {
      entries.add(new MapKey.Entry("walk", List.of(WalkPainter.dots(across, PITCH, theme))));
    }
    if (layout.stations().stream().anyMatch(Station::isOnward)) {
      Point end = new Point(width - 1.6 * PITCH, 0);
      List<Item> arrow = new ArrayList<>(track(end.x(), new LineStyle(grey, 0, List.of())));
      arrow.addAll(
          Arrowhead.paint(
              List.of(end), List.of(grey), Box.LEVEL, new LineMeasures(PITCH, TRACK, 0)));
      entries.add(new MapKey.Entry("onward", arrow));
    }
    for (Status.Kind kind : Status.Kind.values()) {
      entries.addAll(ofTrack(kind, width));
      if (kind != Status.Kind.OPEN
          && layout.stations().stream().anyMatch(each -> each.signage().status().kind() == kind)) {
        Box disc = Box.disc(across.at(0.5), 0.5);
        entries.add(
            new MapKey.Entry(
                kind.word() + "-station", StatusLook.marker(disc, kind, grey, theme.colors())));
      }
    }
    return entries;
  }

  /**
   * One for the look, and one in its line's colour for each note. A line's own is in the legend.
   */
  private List<MapKey.Entry> ofTrack(Status.Kind kind, double width) {
    Set<List<String>> noted = new LinkedHashSet<>();
    boolean plain = remarks.lines().values().stream().anyMatch(status -> status.kind() == kind);
    for (Section section : remarks.sections()) {
      if (section.status().kind() == kind && section.status().note().isEmpty()) {
        plain = true;
      } else if (section.status().kind() == kind) {
        noted.add(List.of(section.line(), section.status().note()));
      }
    }
    List<MapKey.Entry> entries = new ArrayList<>();
    if (plain && kind != Status.Kind.OPEN) {
      LineStyle grey = new LineStyle(theme.colors().notes(), 0, List.of());
      entries.add(new MapKey.Entry(kind.word(), track(width, StatusLook.line(grey, kind, theme))));
    }
    for (List<String> lineAndNote : noted) {
      Livery livery = liveries.of(lineAndNote.get(0));
      String whose = livery.badge().isEmpty() ? "" : livery.badge() + ", ";
      entries.add(
          new MapKey.Entry(
              kind.word(),
              track(width, StatusLook.line(livery.style(), kind, theme)),
              whose + lineAndNote.get(1)));
    }
    return entries;
  }

  private List<Item> track(double length, LineStyle style) {
    Contour path = Contour.polyline(List.of(Point.ORIGIN, new Point(length, 0)));
    return LinePainter.strokes(path, style, TRACK, 0, theme.colors().background());
  }
}
