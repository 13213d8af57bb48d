package org.ringmap.internal.draw.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Item;
import org.ringmap.internal.model.scene.Text;

/**
 * Writes the hours round the map and the letters on its rings, where it has no ink. An hour stands
 * beside a small clock that shows it, and a letter between arrowheads that point to its ring's
 * borders. Both are in light type and on no plate, unlike a line's badge or a zone's name. In
 * points.
 */
final class GridMarks {
  /**
   * The size of the marks' type beside the names', and its limits as shares of the shorter side.
   */
  private static final double SIZE = 1;

  private static final double SMALLEST = 0.007;
  private static final double LARGEST = 0.014;

  /** Half the side of the square that an hour needs, and a letter, in ems. */
  private static final double DIAL = 1.2;

  private static final double LETTER = 1;

  /** The radius of a clock, and the width of its strokes and an arrowhead's, in ems. */
  private static final double CLOCK = 0.48;

  private static final double STROKE = 0.07;

  /** How far off its hour a number may stand, in hours, the best first. */
  private static final List<Double> OFF_HOUR =
      List.of(0.0, 0.08, -0.08, 0.16, -0.16, 0.26, -0.26, 0.36, -0.36);

  /** The same for a letter, which keeps off the spokes between the hours. */
  private static final List<Double> OFF_SPOKES = List.of(0.25, -0.25, 0.12, -0.12, 0.0);

  private final ClockGrid grid;
  private final InkRaster ink;
  private final List<Extent> panels;
  private final Theme theme;
  private final double em;
  private final List<Item> items = new ArrayList<>();
  private final List<Extent> places = new ArrayList<>();

  GridMarks(ClockGrid grid, InkRaster ink, List<Extent> panels, double namePt, Theme theme) {
    this.grid = grid;
    this.ink = ink;
    this.panels = List.copyOf(panels);
    this.theme = theme;
    double side = grid.sheet().shorterSide();
    em = Math.max(SMALLEST * side, Math.min(SIZE * namePt, LARGEST * side));
    for (int hour = 1; hour <= ClockGrid.HOURS; hour++) {
      markHour(hour);
    }
    Set<Integer> lettered = new HashSet<>();
    for (int quarter = 0; quarter < 4; quarter++) {
      markRay(3 * quarter + 1, lettered);
    }
    for (int ring = 0; ring < grid.borders().size(); ring++) {
      if (!lettered.contains(ring)) {
        markAnywhere(ring);
      }
    }
  }

  Group group() {
    return new Group("index-marks", "Rings and hours", items);
  }

  List<Extent> places() {
    return places;
  }

  /** On the outermost circle, or as far out as the sheet and the ink allow. */
  private void markHour(int hour) {
    double rim = scaled(grid.borders().get(grid.borders().size() - 1));
    for (double radius = rim; radius > scaled(grid.borders().get(0)); radius -= em / 2) {
      // A number stands straight on its hour unless it would have to come far in for that.
      for (int i = 0; i < OFF_HOUR.size(); i++) {
        Point at = at(hour + OFF_HOUR.get(i), radius + i * em / 2);
        if (radius + i * em / 2 <= rim && free(at, DIAL + 0.15)) {
          writeHour(hour, at);
          return;
        }
      }
    }
  }

  /** Letters the rings along the emptiest ray of the three hours from this one. */
  private void markRay(int from, Set<Integer> lettered) {
    double ray =
        rays(from, 3).stream()
            .max(Comparator.comparingInt(hour -> freeRings(hour).size()))
            .orElseThrow();
    for (int ring : freeRings(ray)) {
      writeLetter(ring, at(ray, scaled(grid.middle(ring))));
      lettered.add(ring);
    }
  }

  private static List<Double> rays(int from, int hours) {
    return IntStream.range(from, from + hours)
        .boxed()
        .flatMap(hour -> OFF_SPOKES.stream().map(off -> hour + off))
        .toList();
  }

  private List<Integer> freeRings(double hour) {
    return IntStream.range(1, grid.borders().size())
        .filter(ring -> free(at(hour, scaled(grid.middle(ring))), LETTER + 0.2))
        .boxed()
        .toList();
  }

  private void markAnywhere(int ring) {
    double half = grid.borders().get(ring) - grid.middle(ring);
    for (double room : List.of(LETTER + 0.2, LETTER - 0.4)) {
      for (double off : List.of(0.0, 0.3, -0.3, 0.6, -0.6)) {
        for (double ray : rays(0, ClockGrid.HOURS)) {
          Point at = at(ray, scaled(grid.middle(ring) + off * half));
          if (free(at, room)) {
            writeLetter(ring, at);
            return;
          }
        }
      }
    }
  }

  private void writeHour(int hour, Point at) {
    String number = Integer.toString(hour);
    double width = theme.typeface().width(number, false) + 2.4 * CLOCK;
    Point clock = at.plus(Box.LEVEL, (CLOCK - width / 2) * em);
    items.add(new Figure(Contour.circle(clock, CLOCK * em), pen()));
    List<Point> hands =
        List.of(
            clock.plus(ClockGrid.towards(0), 0.75 * CLOCK * em),
            clock,
            clock.plus(ClockGrid.towards(hour), 0.58 * CLOCK * em));
    items.add(new Figure(Contour.polyline(hands), pen()));
    write(number, at.plus(Box.LEVEL, 1.2 * CLOCK * em));
    places.add(Box.disc(at, DIAL * em).extent());
  }

  private void writeLetter(int ring, Point at) {
    Point outward = at.minus(grid.sheet().centre()).unit();
    for (int way : new int[] {1, -1}) {
      Point back = at.plus(outward, way * 0.72 * LETTER * em);
      Point wing = outward.right().times(0.25 * em);
      items.add(
          new Figure(
              Contour.polyline(
                  List.of(back.plus(wing), at.plus(outward, way * LETTER * em), back.minus(wing))),
              pen()));
    }
    write(ClockGrid.letter(ring), at);
    places.add(Box.disc(at, LETTER * em).extent());
  }

  private Ink pen() {
    return Ink.stroked(theme.furniture().references(), STROKE * em);
  }

  private void write(String text, Point at) {
    Point baseline = at.plus(new Point(0, 0.36 * em));
    items.add(
        Text.of(text, baseline, em, false, Text.Align.CENTRE, theme.furniture().references()));
  }

  private boolean free(Point at, double half) {
    Extent place = Box.disc(at, half * em).extent();
    return grid.sheet().inner(1).overhang(place) == 0
        && Stream.concat(panels.stream(), places.stream()).noneMatch(other -> other.near(place, em))
        && ink.isEmpty(grid.sheet().onMap(place));
  }

  private Point at(double hour, double radius) {
    return grid.sheet().centre().plus(ClockGrid.towards(hour), radius);
  }

  private double scaled(double spacings) {
    return spacings * grid.sheet().frame().scale();
  }
}
