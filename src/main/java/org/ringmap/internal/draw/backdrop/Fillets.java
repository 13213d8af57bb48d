package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.space.SpatialGrid;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.scene.Segment;

/**
 * Rounds the corners of paths on rings and spokes, as widely as their legs and the stations allow.
 */
final class Fillets {
  private static final double SHRINK = 0.88;
  private static final double LEAST_RADIUS = 0.02;

  /** Below this radius a corner is not tightened for a station's sake. */
  private static final double TIGHT = 0.2;

  private static final double AREA_CLEARANCE = 0.3;

  /** What stands in for a corner, from a point of the leg before to one of the leg after. */
  private record Curve(Polar from, Polar to, List<Segment> segments) {}

  private final SpatialGrid<Box> stations;

  /** Corners keep off these only where they are free of them when sharp. */
  private final SpatialGrid<Box> names;

  /** Points that must stay on the path: where a river joins it, or where three zones meet. */
  private final List<Point> junctions;

  Fillets(MapInk ink, List<Point> junctions) {
    stations = ink.stations();
    names = ink.stationsAndNames();
    this.junctions = junctions;
  }

  /** The outlines of an area. */
  List<List<Segment>> round(PolarArea area, double radius) {
    return area.outlines().stream()
        .map(outline -> round(outline, true, radius, AREA_CLEARANCE))
        .toList();
  }

  /** A closed path starts and ends at one corner, unless it is a whole ring. */
  List<Segment> round(List<Polar> path, boolean closed, double radius, double clearance) {
    if (path.size() == 2) {
      return PolarPaths.legs(path);
    }
    List<Polar> corners = closed ? fromLongestLeg(path) : path;
    List<Segment> segments = new ArrayList<>();
    Polar from = corners.get(0);
    for (int next = 1; next < corners.size(); next++) {
      Polar corner = corners.get(next);
      boolean spoke = PolarPaths.isSpoke(corners.get(next - 1), corner);
      Curve curve =
          next + 1 < corners.size() ? fillet(corners, next, radius, clearance) : sharp(corner);
      Segment leg =
          spoke
              ? new Segment.Straight(PolarPaths.point(from), PolarPaths.point(curve.from()))
              : PolarPaths.arc(from, curve.from());
      if (leg.length() > 1e-6) {
        segments.add(leg);
      }
      segments.addAll(curve.segments());
      from = curve.to();
    }
    return segments;
  }

  /** The same closed path, from the middle of its longest leg. */
  private static List<Polar> fromLongestLeg(List<Polar> path) {
    List<Segment> legs = PolarPaths.legs(path);
    int longest = legs.indexOf(Collections.max(legs, Comparator.comparingDouble(Segment::length)));
    double turn = path.get(path.size() - 1).angle() - path.get(0).angle();
    Polar middle = PolarPaths.between(path.get(longest), path.get(longest + 1), 0.5);
    List<Polar> corners = new ArrayList<>(List.of(middle));
    corners.addAll(path.subList(longest + 1, path.size()));
    path.subList(1, longest + 1)
        .forEach(at -> corners.add(new Polar(at.radius(), at.angle() + turn)));
    corners.add(new Polar(middle.radius(), middle.angle() + turn));
    return corners;
  }

  private static Curve sharp(Polar corner) {
    return new Curve(corner, corner, List.of());
  }

  /** How much of the leg to a neighbouring point a corner may take. */
  private static double share(List<Polar> path, int neighbour) {
    return neighbour == 0 || neighbour == path.size() - 1 ? 0.9 : 0.5;
  }

  private Curve fillet(List<Polar> path, int i, double most, double clearance) {
    Polar corner = path.get(i);
    int ring = PolarPaths.isSpoke(path.get(i - 1), corner) ? i + 1 : i - 1;
    int spoke = 2 * i - ring;
    double sweep = (path.get(ring).angle() - corner.angle()) * share(path, ring);
    double rise = (path.get(spoke).radius() - corner.radius()) * share(path, spoke);
    Point sharp = PolarPaths.point(corner);
    double widest =
        Math.min(toJunction(sharp), Math.min(most, (rise < 0 ? 0.42 : 4) * corner.radius()));
    for (double radius = widest; radius > LEAST_RADIUS; radius *= SHRINK) {
      double away = corner.radius() + Math.signum(rise) * radius;
      double turn = StrictMath.asin(radius / away);
      Polar onRing = new Polar(corner.radius(), corner.angle() + Math.signum(sweep) * turn);
      Polar onSpoke = new Polar(away * StrictMath.cos(turn), corner.angle());
      Polar from = ring < i ? onRing : onSpoke;
      Polar to = ring < i ? onSpoke : onRing;
      Point centre = PolarPaths.point(new Polar(away, onRing.angle()));
      double start = PolarPaths.point(from).minus(centre).angle();
      Segment arc =
          new Segment.Arc(
              centre,
              radius,
              start,
              PolarPaths.wrapped(PolarPaths.point(to).minus(centre).angle() - start));
      if (turn <= Math.abs(sweep)
          && Math.abs(onSpoke.radius() - corner.radius()) <= Math.abs(rise)
          && (radius < TIGHT || keepsClear(arc, sharp, clearance))) {
        return new Curve(from, to, List.of(arc));
      }
    }
    return sharp(corner);
  }

  private double toJunction(Point at) {
    return junctions.stream().mapToDouble(at::distance).min().orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Whether an arc comes little nearer to a station or a name than the sharp corner does, and leaps
   * no station.
   */
  private boolean keepsClear(Segment arc, Point sharp, double clearance) {
    return keepsClear(arc, sharp, clearance, stations, false)
        && keepsClear(arc, sharp, clearance, names, true);
  }

  private static boolean keepsClear(
      Segment arc, Point sharp, double clearance, SpatialGrid<Box> boxes, boolean mayTouch) {
    double wanted = clearance;
    double found = clearance;
    for (double share = 0; share < 1; share += 0.25) {
      wanted = Math.min(wanted, MapInk.gap(boxes, arc.start().towards(sharp, share), clearance));
      wanted = Math.min(wanted, MapInk.gap(boxes, arc.end().towards(sharp, share), clearance));
      found = Math.min(found, MapInk.gap(boxes, arc.at(share + 0.125), clearance));
      found = Math.min(found, MapInk.gap(boxes, arc.at(0.5).towards(sharp, share), clearance));
    }
    return (found >= 0.8 * wanted && found > 0)
        || (mayTouch
            && (wanted < clearance / 2
                || (arc instanceof Segment.Arc bend && bend.radius() < 1.6 * clearance)));
  }
}
