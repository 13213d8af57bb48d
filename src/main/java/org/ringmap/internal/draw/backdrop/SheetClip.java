package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Item;
import org.ringmap.internal.model.scene.Segment;

/** Cuts paths off at the edges of the sheet, since not every editor keeps a clipping path. */
final class SheetClip {
  private SheetClip() {}

  /**
   * What shows of some outlines as one shape, in which holes run the other way round; or nothing.
   */
  static List<Item> figure(List<List<Segment>> outlines, Extent sheet, Ink ink) {
    List<Contour> shown =
        outlines.stream()
            .map(outline -> of(outline, sheet))
            .filter(segments -> !segments.isEmpty())
            .map(segments -> new Contour(segments, true))
            .toList();
    return shown.isEmpty()
        ? List.of()
        : List.of(new Figure(shown.get(0), ink, shown.subList(1, shown.size())));
  }

  /** An open path from where it first comes onto the sheet to where it last leaves. */
  static List<Segment> ends(List<Segment> path, Extent sheet) {
    List<Segment> kept = new ArrayList<>();
    int shown = 0;
    for (Segment segment : path) {
      double[] cuts =
          Stream.of(
                  cuts(segment, new Point(1, 0), sheet.right()),
                  cuts(segment, new Point(-1, 0), -sheet.left()),
                  cuts(segment, new Point(0, 1), sheet.bottom()),
                  cuts(segment, new Point(0, -1), -sheet.top()))
              .flatMapToDouble(Arrays::stream)
              .sorted()
              .distinct()
              .toArray();
      double from = 0;
      for (double to : cuts) {
        boolean shows = sheet.contains(segment.at((from + to) / 2));
        if (shows || !kept.isEmpty()) {
          kept.add(segment.part(from, to));
          shown = shows ? kept.size() : shown;
        }
        from = to;
      }
    }
    return kept.subList(0, shown);
  }

  /** By Sutherland and Hodgman's method, which keeps arcs as arcs. The result may be empty. */
  static List<Segment> of(List<Segment> outline, Extent sheet) {
    List<Segment> kept = within(outline, new Point(1, 0), sheet.right());
    kept = within(kept, new Point(-1, 0), -sheet.left());
    kept = within(kept, new Point(0, 1), sheet.bottom());
    return within(kept, new Point(0, -1), -sheet.top());
  }

  /** The part that reaches no further than the limit in a direction. */
  private static List<Segment> within(List<Segment> outline, Point outward, double limit) {
    List<Segment> parts = new ArrayList<>();
    for (Segment segment : outline) {
      double from = 0;
      for (double to : cuts(segment, outward, limit)) {
        if (to > from && segment.at((from + to) / 2).dot(outward) < limit) {
          parts.add(segment.part(from, to));
        }
        from = to;
      }
    }
    List<Segment> closed = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Segment part = parts.get(i);
      Point next = parts.get((i + 1) % parts.size()).start();
      closed.add(part);
      if (part.end().distance(next) > 1e-6) {
        closed.add(new Segment.Straight(part.end(), next));
      }
    }
    return closed;
  }

  /** The shares at which a segment crosses the limit, in order, and then 1. */
  private static double[] cuts(Segment segment, Point outward, double limit) {
    DoubleStream shares;
    if (segment instanceof Segment.Arc arc) {
      double half = StrictMath.acos((limit - arc.centre().dot(outward)) / arc.radius());
      shares =
          DoubleStream.of(outward.angle() - half, outward.angle() + half)
              .map(
                  angle ->
                      PolarPaths.reduced((angle - arc.angle()) * Math.signum(arc.sweep()))
                          / Math.abs(arc.sweep()))
              .flatMap(
                  share -> DoubleStream.of(share, share + PolarPaths.TURN / Math.abs(arc.sweep())));
    } else {
      double start = segment.start().dot(outward);
      shares = DoubleStream.of((limit - start) / (segment.end().dot(outward) - start));
    }
    // A share is NaN where there is no crossing.
    return DoubleStream.concat(
            shares.filter(share -> share > 0 && share < 1).sorted(), DoubleStream.of(1))
        .toArray();
  }
}
