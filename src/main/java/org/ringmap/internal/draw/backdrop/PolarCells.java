package org.ringmap.internal.draw.backdrop;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Polar;

/**
 * The sheet and its surroundings, cut into small cells by rings and spokes. Cells are numbered ring
 * by ring from the centre. The headings are clockwise, outwards, anticlockwise and inwards.
 */
final class PolarCells {
  /**
   * The depth of a cell on a usual sheet, and its limits on others. Two stations never share a
   * cell.
   */
  private static final double STEP = 0.24;

  private static final double SMALLEST_STEP = 0.16;
  private static final double LARGEST_STEP = 0.26;

  /** Cells are square at this share of the way to the horizon. */
  private static final double SQUARE_AT = 0.7;

  final int columns;
  final int rows;

  /** The borders of the rows and of the columns, from 0 to the horizon and to a whole turn. */
  private final double[] radii;

  private final double[] angles;

  /** For each column, the unit vector through its middle. */
  private final Point[] outward;

  /**
   * For each cell and heading, and for each cell and axis. They are asked for millions of times.
   */
  private final int[] neighbours;

  private final float[] lengths;

  /** Besides its own rings and spokes it has those through the given points. */
  PolarCells(MapInk ink, List<Polar> through) {
    double step = Math.max(SMALLEST_STEP, Math.min(LARGEST_STEP, STEP * ink.boldness()));
    double horizon = Math.ceil(ink.horizon());
    radii = borders(horizon, step, through.stream().mapToDouble(Polar::radius));
    angles =
        borders(
            PolarPaths.TURN,
            step / (SQUARE_AT * horizon),
            through.stream().mapToDouble(at -> PolarPaths.reduced(at.angle())));
    rows = radii.length - 1;
    columns = angles.length - 1;
    outward = new Point[columns];
    Arrays.setAll(outward, column -> PolarPaths.point(new Polar(1, angle(column))));
    neighbours = new int[4 * size()];
    lengths = new float[2 * size()];
    for (int row = 0, cell = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++, cell++) {
        neighbours[4 * cell] = column + 1 == columns ? cell - column : cell + 1;
        neighbours[4 * cell + 1] = row + 1 == rows ? -1 : cell + columns;
        neighbours[4 * cell + 2] = column == 0 ? cell + columns - 1 : cell - 1;
        neighbours[4 * cell + 3] = row == 0 ? -1 : cell - columns;
        lengths[2 * cell] = (float) (radius(cell) * (angles[column + 1] - angles[column]));
        lengths[2 * cell + 1] = (float) (radii[row + 1] - radii[row]);
      }
    }
  }

  private static double[] borders(double end, double step, DoubleStream wanted) {
    NavigableSet<Double> borders = new TreeSet<>(List.of(0.0, end));
    wanted
        .filter(at -> at > 0 && at < end)
        .forEach(at -> addUnlessNear(at, 10 * PolarArea.SAME, borders));
    for (int i = 1; i * step < end; i++) {
      addUnlessNear(Math.rint(i * step * 1e6) / 1e6, step / 3, borders);
    }
    return borders.stream().mapToDouble(at -> at).toArray();
  }

  private static void addUnlessNear(double at, double near, NavigableSet<Double> borders) {
    if (borders.subSet(at - near, at + near).isEmpty()) {
      borders.add(at);
    }
  }

  int size() {
    return rows * columns;
  }

  /** The neighbour, or -1. */
  int next(int cell, int heading) {
    return neighbours[4 * cell + (heading & 3)];
  }

  /** How far it is through a cell. */
  double length(int cell, int heading) {
    return lengths[2 * cell + (heading & 1)];
  }

  double area(int cell) {
    return length(cell, 0) * length(cell, 1);
  }

  double radius(int cell) {
    return (radii[cell / columns] + radii[cell / columns + 1]) / 2;
  }

  double angle(int cell) {
    return (angles[cell % columns] + angles[cell % columns + 1]) / 2;
  }

  /** The inner, anticlockwise one. */
  Polar corner(int cell) {
    return new Polar(radii[cell / columns], angles[cell % columns]);
  }

  Point middle(int cell) {
    return outward[cell % columns].times(radius(cell));
  }

  int at(Point point) {
    Polar at = PolarPaths.polar(point);
    return row(at.radius()) * columns + column(at.angle());
  }

  private int row(double radius) {
    return Math.max(0, Math.min(rows - 1, PolarArea.index(radii, radius)));
  }

  private int column(double angle) {
    return PolarArea.index(angles, PolarPaths.reduced(angle)) % columns;
  }

  /** The cells whose middles may be within this distance of a box. */
  IntStream near(Box box, double distance) {
    Polar centre = PolarPaths.polar(box.centre());
    double reach = box.halfLength() + box.halfWidth() + box.radius() + distance;
    boolean allRound = reach > 0.9 * centre.radius();
    double half = allRound ? 0 : StrictMath.asin(reach / centre.radius());
    int first = column(centre.angle() - half);
    int count =
        allRound ? columns : 1 + Math.floorMod(column(centre.angle() + half) - first, columns);
    int inner = row(centre.radius() - reach);
    return IntStream.range(0, count * (row(centre.radius() + reach) - inner + 1))
        .map(i -> (inner + i / count) * columns + (first + i % count) % columns);
  }

  /** The cells that some rings have on their right more often than on their left. */
  BitSet within(List<List<Point>> rings) {
    BitSet within = new BitSet();
    for (int column = 0; column < columns; column++) {
      int[] steps = new int[rows];
      Point ray = outward[column];
      for (List<Point> ring : rings) {
        for (int i = 1; i < ring.size(); i++) {
          double before = ray.cross(ring.get(i - 1));
          double after = ray.cross(ring.get(i));
          double radius =
              (before > 0) == (after > 0)
                  ? 0
                  : ray.dot(ring.get(i - 1).towards(ring.get(i), before / (before - after)));
          if (radius > 0) {
            steps[row(radius)] += after > 0 ? 1 : -1;
          }
        }
      }
      for (int row = rows - 1, turns = 0; row >= 0; row--) {
        turns += steps[row];
        within.set(row * columns + column, turns > 0);
      }
    }
    return within;
  }

  PolarArea areaOf(IntPredicate cells) {
    return PolarArea.ofCells(radii, Arrays.copyOf(angles, columns), cells);
  }
}
