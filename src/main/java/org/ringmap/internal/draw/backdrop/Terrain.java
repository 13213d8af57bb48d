package org.ringmap.internal.draw.backdrop;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.draw.space.SpatialGrid;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Polar;

/**
 * What it costs a river to run through each node, beside the plain cost of its length. Values are
 * worked out when first asked for, since a search sees little of the sheet.
 */
final class Terrain {
  /** The cost of a unit of length with no clearance from a station. */
  private static final double BY_STATION = 18;

  /** With no clearance from track, or from an earlier river, that runs the same way. */
  private static final double BY_TRACK = 16;

  private static final double BY_RIVER = 14;

  /** For each node on top of a station, and each that is shared with an earlier river. */
  private static final double ON_STATION = 120;

  private static final double ACROSS_RIVER = 40;

  private static final double IN_OPEN_WATER = 3;
  private static final double ON_NAME = 1.5;
  private static final double ON_PANEL = 6;
  private static final double BY_EDGE = 3;

  /** A node this near to a path is on it. */
  private static final double ON_PATH = 0.006;

  private static final Barriers.Hit[] NO_HITS = {};

  private final PolarGrid grid;
  private final MapInk ink;
  private final Barriers barriers;
  private final PolarArea openWater;
  private final SpatialGrid<Box> stations;
  private final SpatialGrid<Box> names;

  /** The last map's rivers, to follow exactly where they fit; and this one's, to keep off. */
  private final LegIndex followed;

  private LegIndex avoided;
  private LegIndex avoidedAxes;
  private double clearance;

  /** For each node and axis: the toll, or NaN; negative on a followed river. */
  private final float[] tolls;

  private final float[] fees;
  private final Barriers.Hit[] @Nullable [] hits;

  Terrain(
      PolarGrid grid,
      MapInk ink,
      Barriers barriers,
      PolarArea openWater,
      List<List<Polar>> earlier) {
    this.grid = grid;
    this.ink = ink;
    this.barriers = barriers;
    this.openWater = openWater;
    stations = ink.stations();
    names = new SpatialGrid<>(ink.sheet());
    ink.allNames().forEach(box -> names.add(box, box.extent()));
    avoided = new LegIndex(ink.sheet());
    avoidedAxes = avoided;
    followed = new LegIndex(ink.sheet());
    earlier.forEach(path -> followed.add(path, 0, 0));
    tolls = new float[2 * grid.size()];
    fees = new float[grid.size()];
    hits = new Barriers.Hit[2 * grid.size()][];
  }

  /** Starts a river, which should keep this far from other things and from those before it. */
  void begin(double wantedClearance, List<Rivers.Axis> before) {
    clearance = wantedClearance;
    avoided = new LegIndex(ink.sheet());
    before.forEach(river -> avoided.add(river.path(), river.halfWidth(), 0));
    avoidedAxes = new LegIndex(ink.sheet());
    before.forEach(river -> avoidedAxes.add(river.path(), 0, 0));
    Arrays.fill(tolls, Float.NaN);
  }

  /** How far a point is beyond the surroundings of the stations, up to a limit. */
  double remoteness(Point at) {
    return Math.max(0, MapInk.gap(stations, at, 8 * ink.boldness()) - 1);
  }

  float toll(int node, int heading) {
    return Math.abs(signedToll(node, heading & 1));
  }

  /** What it costs to touch a node whose toll has been asked for. */
  float fee(int node) {
    return fees[node];
  }

  boolean isFollowed(int node, int heading) {
    return signedToll(node, heading & 1) < 0;
  }

  private float signedToll(int node, int axis) {
    if (Float.isNaN(tolls[2 * node + axis])) {
      tolls[2 * node + axis] = survey(node, axis);
    }
    return tolls[2 * node + axis];
  }

  private float survey(int node, int axis) {
    Point at = grid.point(node);
    double gap = MapInk.gap(stations, at, clearance);
    double[] rivers = avoided.gaps(at, 2 * clearance);
    double[] axes = avoidedAxes.gaps(at, 2 * ON_PATH);
    fees[node] =
        (float)
            ((gap < 0.02 ? ON_STATION : 0)
                + (Math.min(axes[0], axes[1]) < ON_PATH ? ACROSS_RIVER : 0));
    double depth = ink.depth(at.x(), at.y());
    double toll =
        1e-6
            + BY_STATION * shortfall(gap, clearance)
            + BY_TRACK * shortfall(barriers.tracks().gaps(at, clearance)[axis], clearance)
            + BY_RIVER * shortfall(rivers[axis], 2 * clearance)
            + ON_NAME * (1 - Math.max(0, MapInk.gap(names, at, clearance)) / clearance)
            + (depth > -1 ? BY_EDGE * shortfall(depth, 1.3 * ink.boldness()) : 0)
            + (openWater.contains(grid.polar(node)) ? IN_OPEN_WATER : 0);
    for (Extent panel : ink.panels()) {
      toll += panel.grown(clearance).contains(at) ? ON_PANEL : 0;
    }
    return (float) (followed.gaps(at, 2 * ON_PATH)[axis] < ON_PATH ? -toll : toll);
  }

  /** From 0 with the clearance that is wanted, through 1 with none. */
  private static double shortfall(double gap, double wanted) {
    double share = Math.min(1.5, Math.max(0, 1 - gap / wanted));
    return share * share;
  }

  /** The links that a way crosses, with their letters as for the heading clockwise or outwards. */
  Barriers.Hit[] hits(int node, int heading) {
    int from = heading < 2 ? node : grid.next[4 * node + heading];
    int edge = 2 * from + (heading & 1);
    Barriers.Hit[] known = hits[edge];
    if (known == null) {
      known =
          barriers
              .asDrawn(grid.point(from), grid.point(grid.next[4 * from + (heading & 1)]))
              .toArray(NO_HITS);
      hits[edge] = known;
    }
    return known;
  }
}
