package org.ringmap.internal.support.gis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;

/**
 * One point, line or polygon, as a file has it: it may be invalid, and a position that is no number
 * is NaN.
 *
 * @param parts the rings of a polygon with the outer first, or else the one run of positions
 */
public record Outline(Form form, List<Coordinate[]> parts) {
  /** What its parts are. */
  public enum Form {
    POINT,
    LINE,
    AREA
  }

  public static Outline point(Coordinate at) {
    return new Outline(Form.POINT, List.<Coordinate[]>of(new Coordinate[] {at}));
  }

  public static Outline line(Coordinate[] positions) {
    return new Outline(Form.LINE, List.<Coordinate[]>of(positions));
  }

  /**
   * Polygons from loose rings. A hole belongs to the smallest outer ring round it, and one that
   * lies in none is a polygon itself.
   */
  public static List<Outline> areas(List<Coordinate[]> outers, List<Coordinate[]> holes) {
    record Polygon(List<Coordinate[]> rings, Envelope box, double size) {}
    List<Polygon> polygons = new ArrayList<>();
    for (Coordinate[] ring : outers) {
      polygons.add(
          new Polygon(
              new ArrayList<>(List.<Coordinate[]>of(ring)),
              CoordinateArrays.envelope(ring),
              Area.ofRing(ring)));
    }
    List<Outline> strays = new ArrayList<>();
    for (Coordinate[] hole : holes) {
      Envelope box = CoordinateArrays.envelope(hole);
      polygons.stream()
          .filter(each -> each.box.covers(box))
          .filter(each -> PointLocation.isInRing(hole[0], each.rings.get(0)))
          .min(Comparator.comparingDouble(Polygon::size))
          .ifPresentOrElse(
              each -> each.rings.add(hole),
              () -> strays.add(new Outline(Form.AREA, List.<Coordinate[]>of(hole))));
    }
    return Stream.concat(
            polygons.stream().map(each -> new Outline(Form.AREA, each.rings)), strays.stream())
        .toList();
  }
}
