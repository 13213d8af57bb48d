package org.ringmap.internal.read.backdrop;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.support.raster.Chamfer;

/**
 * Water as cells of a {@link GroundGrid}, in which pieces unite and invalid polygons do no harm.
 */
final class WetCells {
  /** A river has up to so many cells of a water that only flows into it. */
  static final int MERE_TOUCH = 5;

  /** What lies behind a cut reaches this many times as far from the middle. */
  private static final double BEYOND = 50;

  /** The sine of the least angle between a cut and the line of sight from the middle. */
  private static final double LEAST_FACING = 0.45;

  /** A cell measures a thin river too wide, so its polygon's mean width, times this, is a limit. */
  private static final double MOST_OVER_MEAN = 1.3;

  /** In metres. */
  final float[] widest = new float[GroundGrid.CELLS];

  /** Within a polygon of water, or outside the land. */
  final BitSet filled = new BitSet();

  /** On the outline of such a polygon, which holds together a river that is thinner than a cell. */
  final BitSet banks = new BitSet();

  final BitSet lines = new BitSet();

  /** On a line that is a canal, a stream or a tunnel: the lesser way where a river divides. */
  final BitSet lesser = new BitSet();

  /** Within a polygon that is tagged as a river. */
  final BitSet rivers = new BitSet();

  /** Within a polygon of a canal. */
  final BitSet canals = new BitSet();

  /** Within a polygon that is round enough to be a lake, however small. */
  final BitSet compact = new BitSet();

  private final GroundGrid grid;
  private final Envelope bounds = new Envelope();
  private final List<String> names = new ArrayList<>(List.of(""));
  private final Map<String, Integer> numbers = new HashMap<>(Map.of("", 0));
  private final int[] nameOf = new int[GroundGrid.CELLS];

  WetCells(GroundGrid grid) {
    this.grid = grid;
  }

  /** Floods all but this land, and returns whether it was cut off at an inland border. */
  boolean addAllBut(List<GroundFeature> land) {
    cover(land);
    BitSet dry = new BitSet();
    land.forEach(area -> grid.fill(area.parts(), dry::set));
    BitSet beyond = new BitSet();
    for (GroundFeature area : land) {
      List<Point> outer = area.outline();
      BiPredicate<Point, Point> exposed = exposure(outer, dry);
      Stream.concat(
              CutEdges.edges(outer, exposed).stream(), CutEdges.borders(outer, exposed).stream())
          .forEach(cut -> fillBeyond(cut, beyond));
    }
    dry.or(beyond);
    dry.flip(0, GroundGrid.CELLS);
    filled.or(dry);
    return !beyond.isEmpty();
  }

  void addAreas(List<GroundFeature> areas, @Nullable String language) {
    cover(areas);
    BitSet own = new BitSet();
    for (GroundFeature area : areas) {
      int name = number(area.name(language));
      List<Point> outer = area.outline();
      double girth = Polylines.length(outer);
      float width = (float) (MOST_OVER_MEAN * 2 * Math.abs(Polylines.area(outer)) / girth);
      BitSet kind = area.isCanal() ? canals : area.isTaggedRiver() ? rivers : new BitSet();
      boolean round = Math.abs(Polylines.area(outer)) > girth * girth / 60;
      grid.fill(
          area.parts(),
          cell -> {
            mark(own, cell, name);
            widest[cell] = Math.max(widest[cell], width);
            kind.set(cell);
            if (round) {
              compact.set(cell);
            }
          });
      area.parts().forEach(ring -> grid.stroke(ring, cell -> mark(banks, cell, name)));
    }
    filled.or(own);
    // Only a sea is cut off; the straight sides of a canal or a dock are shores.
    for (GroundFeature area : areas) {
      List<Point> outer = area.outline();
      if (Math.abs(Polylines.area(outer)) > 1000 * Polylines.length(outer)) {
        CutEdges.edges(outer, exposure(outer, own)).forEach(cut -> fillBeyond(cut, filled));
      }
    }
  }

  /**
   * Whether an edge of a ring faces away from the network's middle, with no more data behind it.
   */
  private BiPredicate<Point, Point> exposure(List<Point> ring, BitSet known) {
    double inside = Math.signum(Polylines.area(ring));
    return (from, to) -> {
      Point middle = from.towards(to, 0.5);
      BitSet ray = new BitSet();
      grid.stroke(List.of(middle.times(1.05), middle.times(BEYOND)), ray::set);
      return inside * middle.unit().cross(to.minus(from).unit()) > LEAST_FACING
          && !ray.intersects(known);
    };
  }

  /** Fills the ground behind a cut, as seen from the network's middle. */
  private void fillBeyond(List<Point> cut, BitSet into) {
    for (int i = 1; i < cut.size(); i++) {
      Point a = cut.get(i - 1);
      Point b = cut.get(i);
      grid.fill(List.of(List.of(a, b, b.times(BEYOND), a.times(BEYOND), a)), into::set);
    }
    // The cut is simplified, and must leave no moat.
    grid.stroke(cut, cell -> GroundGrid.disc(cell, 1.5, into::set));
  }

  void addLines(List<GroundFeature> rivers, @Nullable String language) {
    cover(rivers);
    BitSet main = new BitSet();
    for (GroundFeature river : rivers) {
      int name = number(river.name(language));
      BitSet into = river.rank() < 1 || river.isCanal() ? lesser : main;
      grid.stroke(river.outline(), cell -> mark(into, cell, name));
    }
    lesser.andNot(main);
    lines.or(main);
    lines.or(lesser);
  }

  /** Floods what is nearer to the right of a coastline than to its left. */
  void addSea(List<GroundFeature> coastlines) {
    BitSet right = new BitSet();
    BitSet left = new BitSet();
    for (GroundFeature coast : coastlines) {
      List<Point> points =
          Polylines.divided(Polylines.simplified(grid.bent(coast.outline()), 1), 1);
      for (int i = 1; i < points.size(); i++) {
        Point middle = points.get(i - 1).towards(points.get(i), 0.5);
        Point across = points.get(i).minus(points.get(i - 1)).unit().right();
        int wet = GroundGrid.cell(middle.plus(across, 1.5));
        int dry = GroundGrid.cell(middle.plus(across, -1.5));
        if (wet >= 0 && dry >= 0) {
          right.set(wet);
          left.set(dry);
        }
      }
    }
    float[] toSea = Chamfer.distances(right, GroundGrid.SIDE);
    float[] toLand = Chamfer.distances(left, GroundGrid.SIDE);
    for (int cell = 0; cell < GroundGrid.CELLS; cell++) {
      if (toSea[cell] < toLand[cell]) {
        filled.set(cell);
      }
    }
  }

  /** Whether the data goes on for this many metres in each direction from a point of the ground. */
  boolean isWellWithin(Point at, double reach) {
    return bounds.covers(
        new Envelope(at.x() - reach, at.x() + reach, at.y() - reach, at.y() + reach));
  }

  private void cover(List<GroundFeature> features) {
    features.forEach(
        feature -> feature.outline().forEach(at -> bounds.expandToInclude(at.x(), at.y())));
  }

  /** The names of the waters that these cells do more than touch. */
  Set<String> namesAlong(IntStream cells) {
    Map<String, Long> counts =
        cells
            .mapToObj(this::name)
            .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    return counts.entrySet().stream()
        .filter(name -> name.getValue() > MERE_TOUCH)
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  /** The name of the water in a cell, or empty. */
  String name(int cell) {
    return names.get(nameOf[cell]);
  }

  private void mark(BitSet set, int cell, int name) {
    set.set(cell);
    nameOf[cell] = name == 0 ? nameOf[cell] : name;
  }

  private int number(String name) {
    if (numbers.putIfAbsent(name, names.size()) == null) {
      names.add(name);
    }
    return numbers.getOrDefault(name, 0);
  }
}
