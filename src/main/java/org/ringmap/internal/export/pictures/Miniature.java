package org.ringmap.internal.export.pictures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Ink;

/** A layout drawn small and plain: lines side by side, dots for stations, and no names. */
final class Miniature {
  private static final double LONGEST_STEP = Math.toRadians(2);

  /** In points: a network of a few stations is not drawn fat. */
  private static final double WIDEST_PITCH = 4;

  private final Layout layout;
  private final Viewport view;
  private final double pitch;

  Miniature(Layout layout, Viewport view) {
    this.layout = layout;
    this.view = view;
    this.pitch = Math.min(WIDEST_PITCH, 1.25 * Layout.LINE_PITCH * view.scale());
  }

  /** Points that a view must show. */
  static List<Point> extent(Layout layout) {
    return layout.tracks().stream().flatMap(track -> course(track).stream()).toList();
  }

  Point position(Polar at) {
    return view.place(at.onPage());
  }

  /** Draws the lines, each in what {@code tint} makes of its colour. */
  void drawLines(PicturePage page, UnaryOperator<String> tint) {
    Map<String, String> colors = new HashMap<>();
    layout.lines().forEach(line -> colors.put(line.id(), tint.apply(line.color())));
    for (Track track : layout.tracks()) {
      for (int i = 0; i < track.runs().size(); i++) {
        String color = colors.getOrDefault(track.runs().get(i).line(), PicturePage.INK);
        page.draw(run(track, i), Ink.stroked(color, pitch));
      }
    }
  }

  /** The path of one line of a bundle. */
  Contour run(Track track, int index) {
    List<Point> course = course(track).stream().map(view::place).toList();
    double right = ((track.runs().size() - 1) / 2.0 - index) * pitch;
    List<Point> shifted = new ArrayList<>();
    for (int i = 0; i < course.size(); i++) {
      int end = Math.max(i, 1);
      int start = Math.min(i, course.size() - 2);
      Point in = course.get(end).minus(course.get(end - 1)).unit();
      Point out = course.get(start + 1).minus(course.get(start)).unit();
      // Along the mitre, by as much as keeps the distance from both legs.
      shifted.add(course.get(i).plus(in.plus(out).right(), right / Math.max(0.5, 1 + in.dot(out))));
    }
    return Contour.polyline(shifted);
  }

  void drawStations(PicturePage page, String outline) {
    Map<String, Integer> widest = new HashMap<>();
    for (Track track : layout.tracks()) {
      widest.merge(track.from(), track.runs().size(), Math::max);
      widest.merge(track.to(), track.runs().size(), Math::max);
    }
    for (Place place : layout.places()) {
      if (place.station() != null) {
        double radius = pitch * (0.4 + 0.3 * widest.getOrDefault(place.id(), 1));
        page.draw(
            Contour.circle(position(place.at()), radius),
            Ink.outlined(PicturePage.WHITE, outline, 0.3 * pitch));
      }
    }
  }

  private static List<Point> course(Track track) {
    List<Point> course = new ArrayList<>(List.of(track.path().get(0).onPage()));
    for (int i = 1; i < track.path().size(); i++) {
      Polar from = track.path().get(i - 1);
      Polar to = track.path().get(i);
      double sweep = to.angle() - from.angle();
      int steps = Math.max(1, (int) Math.ceil(Math.abs(sweep) / LONGEST_STEP));
      for (int step = 1; step <= steps; step++) {
        course.add(new Polar(to.radius(), from.angle() + sweep * step / steps).onPage());
      }
    }
    return course;
  }
}
