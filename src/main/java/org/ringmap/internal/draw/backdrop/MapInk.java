package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.draw.space.SpatialGrid;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Place;

/**
 * What is on the sheet before the backdrop. All is in the layout's units, from its centre.
 *
 * @param markers the shapes of each station's marker, by its id
 * @param names the boxes of its name and badges, likewise
 * @param panels the room of the title, the legend and the like
 * @param pitch from one line of a bundle to the next
 * @param em the size of the stations' names
 */
public record MapInk(
    Layout layout,
    Map<String, List<Box>> markers,
    Map<String, List<Box>> names,
    List<Extent> panels,
    Extent sheet,
    double pitch,
    double em) {
  /** The side of a square as large as a sheet for which the lengths of the backdrop were chosen. */
  private static final double USUAL_SIDE = 45;

  /** By how much to scale those lengths, so that water is as bold on every sheet. */
  double boldness() {
    return Math.max(0.5, Math.min(1.6, Math.sqrt(sheet.width() * sheet.height()) / USUAL_SIDE));
  }

  /** Where curves may run: a little beyond the sheet, and to the centre if that is off it. */
  Extent frame() {
    return sheet.with(new Extent(0, 0, 0, 0)).grown(2.5);
  }

  /** The radius of a ring that is clear of the frame. */
  double horizon() {
    Extent frame = frame();
    return 1
        + new Point(Math.max(-frame.left(), frame.right()), Math.max(-frame.top(), frame.bottom()))
            .length();
  }

  /** How far a point is within the sheet; negative outside. */
  double depth(double x, double y) {
    return Math.min(
        Math.min(x - sheet.left(), sheet.right() - x),
        Math.min(y - sheet.top(), sheet.bottom() - y));
  }

  /** Where a place's marker is. A plain stop may have slid along its track. */
  Point shown(Place place) {
    Point at = PolarPaths.point(place.at());
    return markers.getOrDefault(Objects.requireNonNullElse(place.station(), ""), List.of()).stream()
        .map(box -> box.nearest(at))
        .min(Comparator.comparingDouble(at::distance))
        .orElse(at);
  }

  /** A place's marker, and its way there. */
  List<Box> marksOf(Place place) {
    List<Box> boxes =
        new ArrayList<>(
            markers.getOrDefault(Objects.requireNonNullElse(place.station(), ""), List.of()));
    boxes.add(Box.capsule(PolarPaths.point(place.at()), shown(place), pitch / 4));
    return boxes;
  }

  List<Box> namesOf(Place place) {
    return names.getOrDefault(Objects.requireNonNullElse(place.station(), ""), List.of());
  }

  List<Box> allNames() {
    return layout.stations().stream()
        .flatMap(station -> names.getOrDefault(station.id(), List.of()).stream())
        .toList();
  }

  /** What water and borders keep clear of: the places and their markers. */
  SpatialGrid<Box> stations() {
    SpatialGrid<Box> boxes = new SpatialGrid<>(sheet);
    layout.places().forEach(place -> marksOf(place).forEach(box -> boxes.add(box, box.extent())));
    return boxes;
  }

  SpatialGrid<Box> stationsAndNames() {
    SpatialGrid<Box> boxes = stations();
    allNames().forEach(box -> boxes.add(box, box.extent()));
    return boxes;
  }

  /** How far a point is from the nearest of some boxes, up to a limit. */
  static double gap(SpatialGrid<Box> boxes, Point at, double limit) {
    double least = limit;
    for (Box box : boxes.near(new Extent(at.x(), at.y(), at.x(), at.y()), limit)) {
      least = Math.min(least, box.distance(at));
    }
    return least;
  }
}
