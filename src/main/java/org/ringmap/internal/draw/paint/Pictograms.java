package org.ringmap.internal.draw.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.theme.Contrast;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.labels.Block;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.network.Symbol;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Item;
import org.ringmap.internal.model.scene.Segment;
import org.ringmap.internal.model.scene.Text;
import org.ringmap.internal.support.type.Typeface;

/** Draws the symbols: each a figure in the page's colour on a square plate with round corners. */
public final class Pictograms {
  /** Lengths are in sides of the plate, from its middle, with y pointing down. */
  private static final double CORNER = 0.17;

  private final String plate;
  private final String figure;

  private Pictograms(String plate, String figure) {
    this.plate = plate;
    this.figure = figure;
  }

  /** The theme's own picture of a symbol, or else the built-in one. */
  public static Item of(Symbol symbol, Point centre, double side, Theme theme) {
    if (symbol.isCode()) {
      return code(symbol, centre, side, 0, theme.furniture().symbols(), theme);
    }
    Theme.OwnSymbol own = theme.additions().symbols().get(symbol.word());
    List<Item> items =
        own == null ? builtIn(symbol, theme) : List.of(own.graphic().within("", -0.5, -0.5, 1, 1));
    return new Group("", symbol.word(), items).placed(side, centre);
  }

  /** A station's code, on a plate that is this high and turned by so many degrees. */
  static Item code(
      Symbol symbol, Point centre, double height, double turn, String color, Theme theme) {
    double width = Block.widthOf(symbol);
    double text = theme.typeface().width(Typeface.printable(symbol.code()), true);
    double size = Math.min(Block.CODE_SIZE, (width - Block.CODE_PADDING) / text);
    Point along = Point.heading(Math.toRadians(turn));
    Contour plate =
        Contour.rounded(
            new Point(0, 0), along, width / 2 - CORNER, Block.SYMBOL / 2 - CORNER, CORNER);
    Point baseline = along.right().times(0.35 * size);
    List<Item> items =
        List.of(
            new Figure(plate, Ink.filled(color)),
            new Text(
                "",
                List.of(symbol.code()),
                baseline,
                size,
                true,
                Text.Align.CENTRE,
                turn,
                Contrast.textOn(color)));
    return new Group("", symbol.code(), items).placed(height / Block.SYMBOL, centre);
  }

  private static List<Item> builtIn(Symbol symbol, Theme theme) {
    Theme.Furniture colors = theme.furniture();
    String plate = symbol.equals(Symbol.STEP_FREE) ? colors.stepFree() : colors.symbols();
    Pictograms pen = new Pictograms(plate, theme.colors().background());
    List<Item> items = new ArrayList<>(List.of(box(0, 0, 0.5, 0.5, CORNER, plate)));
    items.addAll(
        switch (symbol.word()) {
          case "step-free" -> pen.wheelchair();
          case "not-step-free" -> pen.stairs();
          case "rail" -> pen.train();
          case "airport" -> pen.aeroplane();
          case "ferry" -> pen.boat();
          case "bus" -> pen.bus();
          case "park-and-ride" -> pen.parkAndRide();
          case "one-direction" -> pen.arrow();
          default -> pen.initial(symbol.word());
        });
    return items;
  }

  /** For a symbol of the job's theme, on a map that is drawn in another. */
  private List<Item> initial(String word) {
    String letter = word.substring(0, 1).toUpperCase(Locale.ROOT);
    return List.of(Text.of(letter, new Point(0, 0.28), 0.8, true, Text.Align.CENTRE, figure));
  }

  private List<Item> stairs() {
    return List.of(
        polygon(
            points(
                -0.33, 0.33, -0.33, 0.11, -0.11, 0.11, -0.11, -0.11, 0.11, -0.11, 0.11, -0.33, 0.33,
                -0.33, 0.33, 0.33)));
  }

  private List<Item> arrow() {
    return List.of(line(0.12, -0.29, 0, 0.27, 0), line(0.12, 0.05, -0.24, 0.29, 0, 0.05, 0.24));
  }

  private List<Item> wheelchair() {
    return List.of(
        disc(-0.09, -0.315, 0.082, figure),
        line(0.09, -0.085, -0.17, -0.065, 0.07, 0.17, 0.07, 0.27, 0.3, 0.35, 0.27),
        line(0.07, -0.07, -0.075, 0.14, -0.075),
        arc(-0.085, 0.145, 0.215, 25, 210, 0.075));
  }

  /** From the front, on its rails. */
  private List<Item> train() {
    return List.of(
        box(0, -0.08, 0.25, 0.3, 0.11, figure),
        box(0, -0.16, 0.18, 0.105, 0.035, plate),
        disc(-0.135, 0.095, 0.048, plate),
        disc(0.135, 0.095, 0.048, plate),
        line(0.065, -0.14, 0.27, -0.24, 0.38),
        line(0.065, 0.14, 0.27, 0.24, 0.38));
  }

  private List<Item> aeroplane() {
    List<Point> right =
        points(
            0.025, -0.4, 0.06, -0.33, 0.06, -0.13, 0.39, 0.07, 0.39, 0.17, 0.06, 0.07, 0.05, 0.25,
            0.15, 0.32, 0.15, 0.4, 0, 0.355);
    List<Point> whole = new ArrayList<>(right);
    for (int i = right.size() - 2; i >= 0; i--) {
      whole.add(new Point(-right.get(i).x(), right.get(i).y()));
    }
    return List.of(polygon(whole));
  }

  private List<Item> boat() {
    List<Item> items =
        new ArrayList<>(
            List.of(
                polygon(points(-0.38, 0, 0.41, 0, 0.26, 0.19, -0.32, 0.19)),
                polygon(points(-0.27, -0.045, -0.27, -0.19, 0.13, -0.19, 0.24, -0.045)),
                polygon(points(-0.13, -0.18, -0.16, -0.34, -0.03, -0.34, 0.02, -0.18))));
    for (int wave = -1; wave <= 1; wave++) {
      items.add(arc(0.24 * wave, 0.17, 0.157, 40, 100, 0.06));
    }
    return items;
  }

  /** From the side, so that it is not taken for the train. */
  private List<Item> bus() {
    List<Item> items = new ArrayList<>(List.of(box(0, -0.025, 0.41, 0.205, 0.07, figure)));
    for (int window = -1; window <= 1; window++) {
      items.add(box(0.245 * window, -0.085, 0.098, 0.08, 0.02, plate));
    }
    for (double x : List.of(-0.22, 0.22)) {
      items.addAll(List.of(disc(x, 0.19, 0.125, plate), disc(x, 0.19, 0.085, figure)));
    }
    return items;
  }

  /** "P+R", in strokes, so that it needs no font. */
  private List<Item> parkAndRide() {
    double width = 0.075;
    List<Item> items = new ArrayList<>();
    for (double stem : List.of(-0.37, 0.185)) {
      items.add(line(width, stem, 0.22, stem, -0.22, stem + 0.07, -0.22));
      items.add(arc(stem + 0.07, -0.105, 0.115, -90, 180, width));
      items.add(line(width, stem, 0.01, stem + 0.07, 0.01));
    }
    items.add(line(width, 0.275, 0.02, 0.375, 0.22));
    items.add(line(0.06, -0.125, 0.06, 0.055, 0.06));
    items.add(line(0.06, -0.035, -0.03, -0.035, 0.15));
    return items;
  }

  private static Item box(
      double x, double y, double halfWidth, double halfHeight, double corner, String color) {
    return new Figure(
        Contour.rounded(
            new Point(x, y), Box.LEVEL, halfWidth - corner, halfHeight - corner, corner),
        Ink.filled(color));
  }

  private static Item disc(double x, double y, double radius, String color) {
    return new Figure(Contour.circle(new Point(x, y), radius), Ink.filled(color));
  }

  /** The angles are in degrees, clockwise from the x axis. */
  private Item arc(double x, double y, double radius, double from, double sweep, double width) {
    Segment arc =
        new Segment.Arc(new Point(x, y), radius, Math.toRadians(from), Math.toRadians(sweep));
    return new Figure(Contour.of(arc), Ink.stroked(figure, width));
  }

  private Item line(double width, double... coordinates) {
    return new Figure(Contour.polyline(points(coordinates)), Ink.stroked(figure, width));
  }

  private Item polygon(List<Point> corners) {
    return new Figure(Contour.polygon(corners), Ink.filled(figure));
  }

  private static List<Point> points(double... coordinates) {
    return IntStream.range(0, coordinates.length / 2)
        .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
        .toList();
  }
}
