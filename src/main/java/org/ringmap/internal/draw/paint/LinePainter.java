package org.ringmap.internal.draw.paint;

import java.util.ArrayList;
import java.util.List;
import org.ringmap.internal.draw.lines.Bridge;
import org.ringmap.internal.draw.lines.Call;
import org.ringmap.internal.draw.lines.Crossings;
import org.ringmap.internal.draw.lines.Platform;
import org.ringmap.internal.draw.lines.Strand;
import org.ringmap.internal.draw.lines.Trackwork;
import org.ringmap.internal.draw.markers.Marker;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.space.SpatialGrid;
import org.ringmap.internal.draw.theme.Contrast;
import org.ringmap.internal.draw.theme.LineStyle;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Item;

/** Paints the lines, their bridges and their arrows. */
public final class LinePainter {
  /** The width of a casing on each side, in usual line widths. */
  private static final double CASING = 0.13;

  private final Liveries liveries;
  private final Trackwork work;
  private final String background;
  private final TrackStatus status;
  private final Theme theme;
  private final List<Marker> markers;
  private final SpatialGrid<Box> covered;

  /** The crossings whose marker is only a bar, and hides too little to do without bridges. */
  private final List<Box> crossings = new ArrayList<>();

  public LinePainter(
      Liveries liveries, Trackwork work, List<Marker> markers, TrackStatus status, Theme theme) {
    covered = new SpatialGrid<>(work.extent());
    for (Marker marker : markers) {
      for (Box shape : marker.shapes()) {
        if (marker.track() == Platform.Kind.CROSSING) {
          crossings.add(Box.disc(shape.centre(), shape.halfLength() + shape.radius()));
        } else {
          covered.add(shape, shape.extent());
        }
      }
    }
    this.liveries = liveries;
    this.work = work;
    this.markers = markers;
    this.status = status;
    this.theme = theme;
    background = theme.colors().background();
  }

  /**
   * The strokes of one path of a line.
   *
   * @param along how far along its strand the path starts, to keep the dashes in step
   */
  public static List<Item> strokes(
      Contour path, LineStyle style, double width, double along, String background) {
    return levels(path, style, width, along, background).stream().flatMap(List::stream).toList();
  }

  /** The casing, the body and the core, each with one stroke or none. */
  private static List<List<Item>> levels(
      Contour path, LineStyle style, double usual, double along, String background) {
    double whole = style.width() * usual;
    double width = style.casing().isEmpty() ? whole : whole - 2 * CASING * usual;
    List<Double> dashes = style.dashes().stream().map(dash -> dash * whole).toList();
    double phase = dashes.isEmpty() ? 0 : along % dashes.stream().mapToDouble(d -> d).sum();
    Ink body = Ink.stroked(style.color(), width).squareEnded();
    Ink core = Ink.stroked(background, style.core() * width).dashed(dashes, phase);
    return List.of(
        style.casing().isEmpty()
            ? List.of()
            : List.of(new Figure(path, Ink.stroked(style.casing(), whole).squareEnded())),
        List.of(new Figure(path, style.core() == 0 ? body.dashed(dashes, phase) : body)),
        style.core() == 0 ? List.of() : List.of(new Figure(path, core)));
  }

  public static Item arrow(Point at, Point direction, double width, String color) {
    Point back = at.plus(direction, -0.2 * width);
    Point wing = direction.right().times(0.3 * width);
    Contour chevron =
        Contour.polyline(
            List.of(back.plus(wing), at.plus(direction, 0.2 * width), back.minus(wing)));
    return new Figure(chevron, Ink.stroked(color, 0.2 * width));
  }

  public Group lines() {
    List<Item> groups = new ArrayList<>();
    for (Livery livery : liveries.all()) {
      List<List<Item>> stack = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
      for (Strand strand : work.strands()) {
        if (strand.line().equals(livery.line().id())) {
          for (TrackStatus.Stretch stretch : status.stretches(strand, markers)) {
            LineStyle style = StatusLook.line(livery.style(), stretch.kind(), theme);
            List<List<Item>> levels = levels(stretch.contour(), style, width(), 0, background);
            for (int level = 0; level < stack.size(); level++) {
              stack.get(level).addAll(levels.get(level));
            }
          }
        }
      }
      // Each level lies over all of the one before, so that branches open into one another.
      List<Item> strokes = stack.stream().flatMap(List::stream).toList();
      groups.add(new Group("line-" + livery.key(), livery.title(), strokes));
    }
    return new Group("lines", "Lines", groups);
  }

  /** The bridges lie in a layer of their own, so that the lines under them stay whole. */
  public Group bridges() {
    List<String> order = liveries.all().stream().map(livery -> livery.line().id()).toList();
    double gap = work.lineMeasures().pitch() - width();
    List<Item> items = new ArrayList<>();
    List<Item> decks = new ArrayList<>();
    Bridge last = null;
    for (Bridge bridge : Crossings.bridges(work, order, at -> underMarker(at, 0))) {
      boolean ring = bridge.level() == Bridge.Level.RING;
      // A casing must not cut into a deck of its own bundle, or of its own line.
      if (last != null
          && (last.level() != bridge.level() || (!ring && !last.line().equals(bridge.line())))) {
        items.addAll(decks);
        decks.clear();
      }
      items.add(casing(bridge, margin(bridge, gap)));
      decks.addAll(deck(bridge));
      last = bridge;
    }
    items.addAll(decks);
    return new Group("bridges", "Bridges", items);
  }

  /** Where a marker cannot go round a line that does not stop, the line goes over it. */
  public Group overMarkers() {
    List<Item> items = new ArrayList<>();
    for (Marker marker : markers) {
      List<Bridge> bridges = Crossings.over(work, marker.solids(width()), marker.lines());
      bridges.forEach(
          bridge -> items.add(casing(bridge, (work.lineMeasures().pitch() - width()) / 2)));
      bridges.forEach(bridge -> items.addAll(deck(bridge)));
    }
    return new Group("passing", "Lines passing over markers", items);
  }

  public Group arrows() {
    List<Item> items = new ArrayList<>();
    for (Call call : work.arrows()) {
      if (underMarker(call.at(), width() / 2)) {
        continue;
      }
      LineStyle style = styleAt(call.line(), call.at());
      if (style.core() > 0 || !style.dashes().isEmpty()) {
        // A patterned line needs a plain patch for its arrow to show on.
        Point half = call.direction().times(0.8 * width());
        Contour patch = Contour.polyline(List.of(call.at().minus(half), call.at().plus(half)));
        items.add(
            new Figure(patch, Ink.stroked(style.color(), style.width() * width()).squareEnded()));
      }
      items.add(
          arrow(
              call.at(),
              call.direction(),
              style.width() * width(),
              Contrast.textOn(style.color())));
    }
    return new Group("arrows", "One-way arrows", items);
  }

  /** At a station there is only a hairline, so that the lines below still seem to reach its bar. */
  private double margin(Bridge bridge, double gap) {
    if (bridge.level() != Bridge.Level.RING) {
      return gap;
    }
    Point middle = bridge.casing().segments().get(0).at(0.5);
    boolean atStation = crossings.stream().anyMatch(zone -> zone.distance(middle) < 0);
    return atStation ? 0.55 * gap : Math.max(gap, 0.33 * width());
  }

  private boolean underMarker(Point at, double within) {
    return covered.find(Box.disc(at, 0).extent(), within, box -> box.distance(at) < within) != null;
  }

  private Item casing(Bridge bridge, double margin) {
    double own = liveries.of(bridge.line()).style().width() * width();
    return new Figure(bridge.casing(), Ink.stroked(background, own + 2 * margin).squareEnded());
  }

  private List<Item> deck(Bridge bridge) {
    LineStyle style = styleAt(bridge.line(), bridge.deck().segments().get(0).at(0.5));
    return strokes(bridge.deck(), style, width(), bridge.along(), background);
  }

  private LineStyle styleAt(String line, Point at) {
    return StatusLook.line(liveries.of(line).style(), status.at(line, at), theme);
  }

  private double width() {
    return work.lineMeasures().width();
  }
}
