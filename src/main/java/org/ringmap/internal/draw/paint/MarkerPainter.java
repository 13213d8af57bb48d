package org.ringmap.internal.draw.paint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ringmap.internal.draw.lines.Call;
import org.ringmap.internal.draw.lines.LineMeasures;
import org.ringmap.internal.draw.lines.Platform;
import org.ringmap.internal.draw.markers.LineDots;
import org.ringmap.internal.draw.markers.Marker;
import org.ringmap.internal.draw.markers.Neck;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Item;

/** Paints one station's marker. Outlines are in pitches. */
final class MarkerPainter {
  private static final double BOLD_OUTLINE = 0.27;
  private static final double DOT_OUTLINE = 0.27;

  /** The radius of a bead, and the width of its ring. */
  private static final double BEAD = 0.51;

  private static final double BEAD_OUTLINE = 0.17;

  private static final double WIDE_HUB = 2;
  private static final double ROUND_FROM = 1.3;

  private final Liveries liveries;
  private final LineMeasures lineMeasures;
  private final Theme.Colors colors;
  private final Theme.Interchange plate;

  MarkerPainter(Liveries liveries, LineMeasures lineMeasures, Theme theme) {
    this.liveries = liveries;
    this.lineMeasures = lineMeasures;
    colors = theme.colors();
    plate = theme.markers().interchange();
  }

  /**
   * The marker's figures, the lowest first.
   *
   * @param side of its line that a tick points to: 1 along its shape's axis, and -1 against it
   */
  List<Item> paint(Marker marker, int side) {
    String color = color(marker.lines().get(0));
    Box first = marker.shapes().get(0);
    return switch (marker.style()) {
      case TICK ->
          List.of(
              new Figure(tick(first, side, marker.lines().get(0)).contour(), Ink.filled(color)));
      case BAR -> bar(marker);
      case DOT -> outlined(marker, color, DOT_OUTLINE);
      case BEADS -> beads(marker);
      case INTERCHANGE -> interchange(marker);
    };
  }

  /** It starts just inside the edge of its line, so that a hollow line stays open. */
  private Box tick(Box room, int side, String line) {
    double root = 0.33 * liveries.of(line).style().width() * lineMeasures.width();
    Point centre = room.centre().plus(room.axis(), side * (root + room.halfLength()) / 2);
    return new Box(centre, room.axis(), (room.halfLength() - root) / 2, room.halfWidth(), 0);
  }

  /** Each line colours the bar from its own lane on, over the lines before it. */
  private List<Item> bar(Marker marker) {
    Box bar = marker.shapes().get(0);
    Point tip = bar.centre().plus(bar.axis(), bar.halfLength());
    List<Item> items = new ArrayList<>();
    for (Call call :
        marker.calls().stream()
            .sorted(Comparator.comparingDouble(call -> bar.axis().dot(call.at())))
            .toList()) {
      double half =
          items.isEmpty()
              ? bar.halfLength()
              : (bar.axis().dot(tip.minus(call.at())) + lineMeasures.pitch() / 2) / 2;
      Box part = new Box(tip.plus(bar.axis(), -half), bar.axis(), half, bar.halfWidth(), 0);
      items.add(new Figure(part.contour(), Ink.filled(color(call.line()))));
    }
    return items;
  }

  private List<Item> beads(Marker marker) {
    double pitch = lineMeasures.pitch();
    List<Point> threaded = new ArrayList<>();
    List<Item> items = new ArrayList<>();
    for (Call call : marker.calls()) {
      // At a corner a line calls once for each of its arms.
      if (threaded.stream().allMatch(at -> at.distance(call.at()) > pitch / 2)) {
        threaded.add(call.at());
        items.add(
            new Figure(
                Contour.circle(call.at(), (BEAD - BEAD_OUTLINE / 2) * pitch),
                Ink.outlined(colors.marker(), color(call.line()), BEAD_OUTLINE * pitch)));
      }
    }
    return items;
  }

  /** All outlines lie under all insides, which opens one part of a marker into the next. */
  private List<Item> outlined(Marker marker, String color, double pitches) {
    double outline =
        Math.min(pitches * lineMeasures.pitch(), 0.42 * marker.shapes().get(0).radius());
    List<Item> outlines = new ArrayList<>();
    List<Item> insides = new ArrayList<>();
    for (Neck neck : marker.necks()) {
      Contour path = Contour.of(neck.path());
      outlines.add(new Figure(path, Ink.stroked(color, 2 * neck.halfWidth())));
      if (neck.halfWidth() > 1.2 * outline) {
        insides.add(
            new Figure(path, Ink.stroked(colors.marker(), 2 * (neck.halfWidth() - outline))));
      }
    }
    List<Box> earlier = new ArrayList<>();
    for (Box shape : marker.shapes()) {
      Contour contour = edge(marker, shape, outline / 2);
      outlines.add(new Figure(contour, Ink.outlined(colors.marker(), color, outline)));
      for (Box under : earlier) {
        if (under.near(shape, 0)) {
          Contour inside = edge(marker, under, outline);
          insides.add(new Figure(inside, Ink.filled(colors.marker())));
        }
      }
      earlier.add(shape);
    }
    outlines.addAll(insides);
    return outlines;
  }

  /** A hub stays round, since it must hide the ends of lines from every side. */
  private Contour edge(Marker marker, Box shape, double inset) {
    boolean hub = shape.radius() > ROUND_FROM * lineMeasures.pitch();
    boolean shaped = marker.style() == Marker.Style.INTERCHANGE && !hub;
    return Plates.interchange(shape, inset, shaped ? plate : Theme.Interchange.ROUND);
  }

  /** A large one holds a dot for each line that stops; without them, a wide hub is a target. */
  private List<Item> interchange(Marker marker) {
    List<Item> items = outlined(marker, colors.markerOutline(), BOLD_OUTLINE);
    List<List<String>> groups = dotted(marker);
    List<Box> dots = LineDots.in(marker, groups, lineMeasures.pitch());
    for (int i = 0; i < dots.size(); i++) {
      items.add(new Figure(dots.get(i).contour(), Ink.filled(color(groups.get(i).get(0)))));
    }
    Box disc = marker.shapes().get(0);
    boolean wideHub =
        marker.track() == Platform.Kind.HUB && disc.radius() > WIDE_HUB * lineMeasures.pitch();
    if (wideHub && dots.isEmpty()) {
      Ink ink = Ink.stroked(colors.markerOutline(), BOLD_OUTLINE * lineMeasures.pitch());
      items.add(new Figure(Contour.circle(disc.centre(), 0.48 * disc.radius()), ink));
    }
    return items;
  }

  /**
   * The lines of each dot. Those of one colour share a dot, unless that leaves under three, which
   * look like eyes. Dots that are all grey would tell nothing.
   */
  private List<List<String>> dotted(Marker marker) {
    Map<String, List<String>> byColor = new LinkedHashMap<>();
    marker
        .lines()
        .forEach(line -> byColor.computeIfAbsent(color(line), key -> new ArrayList<>()).add(line));
    return byColor.keySet().stream().allMatch(MarkerPainter::isGrey)
        ? List.of()
        : byColor.size() < 3
            ? marker.lines().stream().map(List::of).toList()
            : List.copyOf(byColor.values());
  }

  private static boolean isGrey(String color) {
    return color.equals(color.substring(0, 2).repeat(3));
  }

  private String color(String line) {
    return liveries.of(line).style().color();
  }
}
