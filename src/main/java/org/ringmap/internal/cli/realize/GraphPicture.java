package org.ringmap.internal.cli.realize;

import java.util.ArrayList;
import java.util.List;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Item;
import org.ringmap.internal.model.scene.Scene;
import org.ringmap.internal.model.scene.Segment;
import org.ringmap.internal.model.scene.Text;
import org.ringmap.internal.support.type.Typeface;

/** A picture of a graph that lies in a circle about the origin, under a heading and a key. */
final class GraphPicture {
  static final String INK = "1f2328";
  static final String REFERENCE = "0b62c4";
  static final String FAULT = "d1242f";
  private static final double TYPE_SIZE = 9;

  private static final String PAPER = "ffffff";
  private static final String GUIDE = "dde1e6";
  private static final double MARGIN = 24;
  private static final double HEADER = 64;
  private static final double LEAST_WIDTH = 480;

  /** Viewers and editors refuse much larger pages. */
  private static final double GREATEST_WIDTH = 4000;

  private final List<Item> guides = new ArrayList<>();
  private final List<Item> edges = new ArrayList<>();
  private final List<Item> vertices = new ArrayList<>();
  private final List<Item> words = new ArrayList<>();
  private double reach;

  /** The unit vector at so many degrees clockwise from the top. */
  static Point outwards(double degrees) {
    return Point.heading(Math.toRadians(degrees - 90));
  }

  void guide(Contour contour) {
    guides.add(new Figure(contour, Ink.stroked(GUIDE, 0.6)));
  }

  void edge(List<Segment> path, String color, boolean dashed) {
    Ink ink = Ink.stroked(color, color.equals(INK) ? 1.2 : 2.2);
    edges.add(
        new Figure(new Contour(path, false), dashed ? ink.dashed(List.of(4.0, 2.5), 0) : ink));
    for (Segment segment : path) {
      reach = Math.max(reach, segment.at(0.5).length());
    }
  }

  /** An arrowhead at the middle of a segment. */
  void arrow(Segment segment, String color) {
    Point ahead = segment.direction(0.5);
    Point tip = segment.at(0.5).plus(ahead, 4);
    Point base = tip.plus(ahead, -8);
    List<Point> corners =
        List.of(tip, base.plus(ahead.right(), 3.5), base.plus(ahead.right(), -3.5), tip);
    edges.add(new Figure(Contour.polyline(corners), Ink.filled(color)));
  }

  void vertex(Point at, String color) {
    vertices.add(new Figure(Contour.circle(at, 2.8), Ink.outlined(PAPER, color, 1.4)));
    reach = Math.max(reach, at.length());
  }

  /** Writes beside a point, on the side that a unit vector points to. */
  void caption(String text, Point at, Point side, String color, boolean bold) {
    double halfWidth = Typeface.STANDARD.width(Typeface.printable(text), bold) * TYPE_SIZE / 2;
    Point middle = at.plus(side, 6).plus(new Point(side.x() * halfWidth, side.y() * TYPE_SIZE / 2));
    Point baseline = middle.plus(new Point(0, 0.35 * TYPE_SIZE));
    words.add(Text.of(text, baseline, TYPE_SIZE, bold, Text.Align.CENTRE, color));
    reach = Math.max(reach, middle.length() + halfWidth);
  }

  Scene toScene(String heading, String key) {
    double width = Math.min(GREATEST_WIDTH, Math.max(LEAST_WIDTH, 2 * (reach + MARGIN)));
    double scale = (width / 2 - MARGIN) / reach;
    Point centre = new Point(width / 2, HEADER + width / 2 - MARGIN);
    double height = centre.y() + width / 2;
    Item paper = new Figure(Contour.rectangle(0, 0, width, height), Ink.filled(PAPER));
    List<Item> title =
        List.of(
            Text.of(heading, new Point(MARGIN, MARGIN + 8), 15, true, Text.Align.LEFT, INK),
            Text.of(key, new Point(MARGIN, MARGIN + 24), TYPE_SIZE, false, Text.Align.LEFT, INK));
    return new Scene(
        width,
        height,
        heading,
        Typeface.STANDARD,
        List.of(
            new Group("background", "Background", List.of(paper)),
            new Group("guides", "Guides", guides).placed(scale, centre),
            new Group("edges", "Edges", edges).placed(scale, centre),
            new Group("vertices", "Vertices", vertices).placed(scale, centre),
            new Group("labels", "Labels", words).placed(scale, centre),
            new Group("title", "Title", title)));
  }
}
