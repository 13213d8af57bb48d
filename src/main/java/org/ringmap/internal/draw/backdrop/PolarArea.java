package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.support.raster.CellOutlines;

/** An area that is bounded by rings and spokes, as a set of the cells between them. Immutable. */
final class PolarArea {
  static final PolarArea EMPTY = of(List.of());

  /** Radii and angles that differ by less than this are one. */
  static final double SAME = 1e-7;

  /** Both start with 0. The last column of cells runs on to a whole turn. */
  private final double[] radii;

  private final double[] angles;

  /** In rows from the outermost inwards, which puts left and right as they are on the page. */
  private final BitSet cells = new BitSet();

  private PolarArea(DoubleStream radii, DoubleStream angles) {
    this.radii = distinct(radii);
    this.angles = distinct(angles.map(angle -> PolarPaths.reduced(angle + SAME / 2) - SAME / 2));
  }

  /** What these closed paths have on their right more often than on their left. */
  static PolarArea of(List<List<Polar>> outlines) {
    List<Polar> corners = outlines.stream().flatMap(List::stream).toList();
    PolarArea area =
        new PolarArea(
            corners.stream().mapToDouble(Polar::radius),
            corners.stream().mapToDouble(Polar::angle));
    int width = area.angles.length;
    int[] steps = new int[width * area.radii.length];
    for (List<Polar> outline : outlines) {
      for (int i = 1; i < outline.size(); i++) {
        int row = area.radii.length - 1 - index(area.radii, outline.get(i).radius());
        int from = area.column(outline.get(i - 1).angle());
        int to = area.column(outline.get(i).angle());
        for (int column = Math.min(from, to); column < Math.max(from, to); column++) {
          steps[row * width + Math.floorMod(column, width)] += from < to ? 1 : -1;
        }
      }
    }
    for (int cell = 0; cell < steps.length - width; cell++) {
      steps[cell] += cell < width ? 0 : steps[cell - width];
      area.cells.set(cell, steps[cell] > 0);
    }
    return area;
  }

  /**
   * Of some of the cells between these radii and angles, which are numbered ring by ring from the
   * centre.
   */
  static PolarArea ofCells(double[] radii, double[] angles, IntPredicate cells) {
    PolarArea fine = new PolarArea(Arrays.stream(radii), Arrays.stream(angles));
    int rows = radii.length - 1;
    for (int cell = 0; cell < rows * angles.length; cell++) {
      if (cells.test(cell)) {
        fine.cells.set((rows - 1 - cell / angles.length) * angles.length + cell % angles.length);
      }
    }
    return of(fine.outlines());
  }

  boolean isEmpty() {
    return cells.isEmpty();
  }

  boolean contains(Polar at) {
    if (isEmpty()) {
      return false;
    }
    int row = radii.length - 2 - index(radii, at.radius());
    return row >= 0
        && cells.get(row * angles.length + Math.floorMod(column(at.angle()), angles.length));
  }

  /** Four points just off a point, in the cells that may meet there. */
  static Stream<Polar> beside(Polar at) {
    double step = 5 * SAME;
    return IntStream.range(0, 4)
        .mapToObj(
            i ->
                new Polar(
                    Math.max(0, at.radius() + (i < 2 ? step : -step)),
                    at.angle() + (i % 2 == 0 ? step : -step)));
  }

  /**
   * Closed paths with the area on their right. One that goes round the centre ends a turn from its
   * start.
   */
  List<List<Polar>> outlines() {
    List<List<Polar>> outlines = new ArrayList<>();
    for (List<CellOutlines.GridCorner> outline :
        CellOutlines.trace(cells, angles.length, radii.length - 1, true)) {
      List<Polar> path = new ArrayList<>();
      for (CellOutlines.GridCorner corner : outline) {
        double angle =
            angles[Math.floorMod(corner.x(), angles.length)]
                + PolarPaths.TURN * Math.floorDiv(corner.x(), angles.length);
        path.add(new Polar(radii[radii.length - 1 - corner.y()], angle));
      }
      if (path.stream().anyMatch(corner -> corner.radius() > 0)) {
        outlines.add(path);
      }
    }
    return outlines;
  }

  /** Counts on through the turns. */
  private int column(double angle) {
    int turns = (int) Math.floor((angle + SAME / 2) / PolarPaths.TURN);
    return turns * angles.length + index(angles, angle - turns * PolarPaths.TURN);
  }

  /** The last of the values that is not above this one. */
  static int index(double[] values, double value) {
    int found = Arrays.binarySearch(values, value + SAME);
    return found >= 0 ? found : -found - 2;
  }

  private static double[] distinct(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    double[] kept = new double[sorted.length + 1];
    int count = 1;
    for (double value : sorted) {
      if (value > kept[count - 1] + SAME) {
        kept[count++] = value;
      }
    }
    return Arrays.copyOf(kept, count);
  }
}
