package org.ringmap.internal.export.artwork.svg;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.support.svg.Markup;
import org.ringmap.internal.support.type.Glyph;
import org.ringmap.internal.support.type.Typeface;
import org.w3c.dom.Element;

/**
 * The rows of a text on the page. They are the same whether a program kept the text's anchor or
 * placed each row, or each syllable, by its left end.
 *
 * @param rows never empty
 * @param axis the unit vector along a baseline
 * @param share how much of a row lies to the left of the point that the file holds it by
 */
public record Wording(List<Row> rows, Point axis, double size, boolean bold, double share) {
  /** A text reaches this many ems above and below its baseline. */
  private static final double ASCENT = 0.75;

  private static final double DESCENT = 0.2;

  /** Baselines that are closer than this many ems are one. */
  private static final double SAME_ROW = 0.45;

  /** Some words, from the left end of their baseline. */
  public record Row(String words, Point left, double width) {}

  /** Pieces that share a baseline become one row. */
  static Wording joined(List<Wording> pieces) {
    Wording first = pieces.get(0);
    List<Row> rows = new ArrayList<>();
    for (Wording piece : pieces) {
      for (Row row : piece.rows) {
        Row last = rows.isEmpty() ? row : rows.get(rows.size() - 1);
        Point step = row.left().minus(last.left());
        if (!rows.isEmpty() && Math.abs(first.axis.cross(step)) < SAME_ROW * first.size) {
          double width = Math.max(last.width(), first.axis.dot(step) + row.width());
          rows.set(rows.size() - 1, new Row(last.words() + row.words(), last.left(), width));
        } else {
          rows.add(row);
        }
      }
    }
    return new Wording(rows, first.axis, first.size, first.bold, first.share);
  }

  /** Without spaces and hyphens, which come and go with the breaks between rows. */
  public String letters() {
    return rows.stream().map(Row::words).collect(Collectors.joining()).replaceAll("[-\\s]", "");
  }

  /** For a message. */
  public String words() {
    return Typeface.printable(rows.stream().map(Row::words).collect(Collectors.joining(" ")));
  }

  /** The point that has this share of a row to its left. */
  public Point at(int row, double part) {
    return rows.get(row).left().plus(axis, part * rows.get(row).width());
  }

  public Extent extent() {
    Extent extent = Extent.NOTHING;
    for (int row = 0; row < rows.size(); row++) {
      for (Point end : List.of(at(row, 0), at(row, 1))) {
        extent =
            extent
                .with(Trace.at(end.plus(axis.right(), -ASCENT * size)))
                .with(Trace.at(end.plus(axis.right(), DESCENT * size)));
      }
    }
    return extent;
  }

  /** Of the letters themselves, as when they have been turned into paths. */
  public Extent ink(Typeface typeface) {
    Extent extent = Extent.NOTHING;
    for (int row = 0; row < rows.size(); row++) {
      Point left = at(row, 0);
      Point along = axis.times(size);
      AffineTransform toPage =
          new AffineTransform(along.x(), along.y(), -along.y(), along.x(), left.x(), left.y());
      Path2D letters = new Path2D.Double();
      typeface.set(rows.get(row).words(), bold, Typeface.rightToLeft(words())).glyphs().stream()
          .filter(glyph -> glyph.index() != Glyph.BLANK)
          .forEach(glyph -> letters.append(glyph.outline(toPage), false));
      extent = extent.with(Trace.of(letters, new AffineTransform()).extent());
    }
    return extent;
  }

  public Wording transformed(AffineTransform transform) {
    Point along = Affine.apply(transform, axis).minus(Affine.apply(transform, Point.ORIGIN));
    double scale = along.length();
    return new Wording(
        rows.stream()
            .map(
                row ->
                    new Row(row.words(), Affine.apply(transform, row.left()), row.width() * scale))
            .toList(),
        along.unit(),
        size * Affine.scaleOf(transform),
        bold,
        share);
  }

  /** Makes these the rows of a text element, in the form that Ringmap writes. Its look stays. */
  public void writeTo(Element text) {
    Point origin = at(0, share);
    boolean rightToLeft = Typeface.rightToLeft(words());
    String turn = Markup.number(Math.toDegrees(axis.angle()), 2);
    text.setTextContent("");
    place(text, origin);
    put(text, "direction", rightToLeft ? "rtl" : "");
    put(text, "text-anchor", share == 0.5 ? "middle" : (share == 1) == rightToLeft ? "" : "end");
    put(
        text,
        "transform",
        turn.equals("0")
            ? ""
            : "rotate(%s %s %s)".formatted(turn, text.getAttribute("x"), text.getAttribute("y")));
    for (int row = 0; row < rows.size(); row++) {
      Point step = at(row, share).minus(origin);
      Element tspan = text.getOwnerDocument().createElementNS(Markup.SVG, "tspan");
      place(tspan, origin.plus(new Point(axis.dot(step), axis.cross(step))));
      tspan.setTextContent(Typeface.printable(rows.get(row).words()));
      text.appendChild(tspan);
    }
  }

  private static void place(Element element, Point at) {
    element.setAttribute("x", Markup.number(at.x(), 2));
    element.setAttribute("y", Markup.number(at.y(), 2));
  }

  private static void put(Element element, String name, String value) {
    if (value.isEmpty()) {
      element.removeAttribute(name);
    } else {
      element.setAttribute(name, value);
    }
  }
}
