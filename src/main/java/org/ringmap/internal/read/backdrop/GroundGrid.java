package org.ringmap.internal.read.backdrop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.read.common.Median;
import org.ringmap.internal.support.raster.CostQueue;

/**
 * A square grid of cells over a network and its surroundings. Like the map, it is finest in the
 * middle. It knows how far apart the stations are at each cell, which is the scale that water is
 * judged at. Points of the grid are in cells from its top left corner.
 */
final class GroundGrid {
  static final int SIDE = 1200;
  static final int CELLS = SIDE * SIDE;

  /** How far the grid reaches, as a multiple of the distance to the outermost station. */
  private static final double REACH = 1.8;

  /**
   * And by at least so many station spacings, or the sea round a small island would seem a river.
   */
  private static final double LEAST_SURROUND = 6;

  /** By how much the scale grows with each metre away from the network. */
  private static final double COARSENING = 0.25;

  /** The scale is kept for blocks of this many cells each way. */
  private static final int BLOCK = 8;

  private static final int BLOCKS = SIDE / BLOCK;
  private static final Point MIDDLE = new Point(SIDE / 2.0, SIDE / 2.0);

  private final Ground ground;

  /** In metres: within this radius cells are of about one size, and beyond it they grow. */
  private final double core;

  private final double finestCell;
  private final float[] spacing = new float[BLOCKS * BLOCKS];
  private final float[] metres = new float[BLOCKS * BLOCKS];
  private final float[] nearness = new float[BLOCKS * BLOCKS];

  GroundGrid(Ground ground) {
    this.ground = ground;
    double[] radii = ground.nodes().values().stream().mapToDouble(Point::length).sorted().toArray();
    core = Math.max(500, 0.6 * radii[radii.length / 2]);
    finestCell = core * asinh(reach(ground) / core) / MIDDLE.x();
    List<Ground.Chord> links = ground.links();
    Point[] middles =
        links.stream().map(link -> link.from().towards(link.to(), 0.5)).toArray(Point[]::new);
    double[] lengths = usualLengths(links, middles);
    for (int block = 0; block < spacing.length; block++) {
      int row = block / BLOCKS;
      Point onGrid = new Point((block % BLOCKS + 0.5) * BLOCK, (row + 0.5) * BLOCK);
      Point at = toGround(onGrid);
      double scale = Double.POSITIVE_INFINITY;
      double away = Double.POSITIVE_INFINITY;
      for (int i = 0; i < middles.length; i++) {
        double dx = at.x() - middles[i].x();
        double dy = at.y() - middles[i].y();
        double distance = Math.sqrt(dx * dx + dy * dy);
        double here = lengths[i] + COARSENING * distance;
        scale = here < scale ? here : scale;
        away = distance < away * lengths[i] ? distance / lengths[i] : away;
      }
      double across = at.length() / onGrid.distance(MIDDLE);
      metres[block] =
          (float) Math.sqrt(across * finestCell * StrictMath.hypot(1, at.length() / core));
      spacing[block] = (float) Math.max(2, scale / metres[block]);
      nearness[block] = (float) (1 / (1 + away * away / 9));
    }
  }

  /** For each link the median length of those near it, so that no single one sets the scale. */
  private static double[] usualLengths(List<Ground.Chord> links, Point[] middles) {
    double[] usual = new double[middles.length];
    for (int i = 0; i < usual.length; i++) {
      CostQueue nearest = new CostQueue();
      for (int j = 0; j < usual.length; j++) {
        nearest.add(j, (float) middles[i].distance(middles[j]));
      }
      double[] lengths = new double[Math.min(7, usual.length)];
      Arrays.setAll(lengths, k -> links.get(nearest.poll()).length());
      Arrays.sort(lengths);
      usual[i] = Math.max(100, lengths[lengths.length / 2]);
    }
    return usual;
  }

  /** In metres from the middle. */
  static double reach(Ground ground) {
    double outermost = ground.nodes().values().stream().mapToDouble(Point::length).max().orElse(0);
    double spacing = Median.of(ground.links().stream().mapToDouble(Ground.Chord::length).toArray());
    return Math.max(3000, Math.max(REACH * outermost, outermost + LEAST_SURROUND * spacing));
  }

  Ground ground() {
    return ground;
  }

  Point toGrid(Point onGround) {
    return MIDDLE.plus(onGround.unit(), core * asinh(onGround.length() / core) / finestCell);
  }

  Point toGround(Point onGrid) {
    Point away = onGrid.minus(MIDDLE);
    return away.unit().times(core * StrictMath.sinh(away.length() * finestCell / core));
  }

  /** The cell at a point of the grid, or -1 beyond its edge. */
  static int cell(Point onGrid) {
    boolean within = onGrid.x() >= 0 && onGrid.y() >= 0 && onGrid.x() < SIDE && onGrid.y() < SIDE;
    return within ? ((int) onGrid.y()) * SIDE + (int) onGrid.x() : -1;
  }

  static Point middleOf(int cell) {
    int row = cell / SIDE;
    return new Point(cell % SIDE + 0.5, row + 0.5);
  }

  /** The usual distance between stations here, in cells. */
  float spacing(int cell) {
    return spacing[block(cell)];
  }

  /** The size of a cell. */
  float metres(int cell) {
    return metres[block(cell)];
  }

  /** From 1 among the stations, down towards 0 far from them. */
  float nearness(int cell) {
    return nearness[block(cell)];
  }

  /** The cells of the network's nodes. */
  BitSet nodeCells() {
    BitSet cells = new BitSet();
    ground.nodes().values().forEach(node -> cells.set(cell(toGrid(node))));
    return cells;
  }

  /** Visits the cells along a line on the ground. Each shares a side with the one before it. */
  void stroke(List<Point> line, IntConsumer visitor) {
    int last = -1;
    for (Point at : Polylines.divided(bent(line), 0.7)) {
      int cell = cell(at);
      if (cell >= 0 && cell != last) {
        if (last >= 0 && cell % SIDE != last % SIDE && cell / SIDE != last / SIDE) {
          visitor.accept(last - last % SIDE + cell % SIDE);
        }
        visitor.accept(cell);
      }
      last = cell;
    }
  }

  /** Visits the cells whose middles are within an odd number of these rings, valid or not. */
  void fill(List<List<Point>> rings, IntConsumer visitor) {
    LongStream.Builder crossings = LongStream.builder();
    for (List<Point> ring : rings) {
      List<Point> points = bent(ring);
      for (int i = 0; i < points.size(); i++) {
        Point a = points.get(i);
        Point b = points.get((i + 1) % points.size());
        int first = Math.max(0, (int) Math.ceil(Math.min(a.y(), b.y()) - 0.5));
        int end = Math.min(SIDE, (int) Math.ceil(Math.max(a.y(), b.y()) - 0.5));
        for (int row = first; row < end; row++) {
          double x = a.x() + (b.x() - a.x()) * (row + 0.5 - a.y()) / (b.y() - a.y());
          crossings.add((long) row * SIDE + Math.max(0, Math.min(SIDE, Math.round(x))));
        }
      }
    }
    long[] sorted = crossings.build().sorted().toArray();
    for (int i = 0; i + 1 < sorted.length; i += 2) {
      for (int cell = (int) sorted[i]; cell < sorted[i + 1]; cell++) {
        visitor.accept(cell);
      }
    }
  }

  /** Visits the cells within so many cells of this one. */
  static void disc(int centre, double radius, IntConsumer visitor) {
    int x = centre % SIDE;
    int y = centre / SIDE;
    for (int row = Math.max(0, y - (int) radius);
        row <= Math.min(SIDE - 1, y + (int) radius);
        row++) {
      int half = (int) Math.sqrt(radius * radius - (row - y) * (row - y));
      for (int column = Math.max(0, x - half); column <= Math.min(SIDE - 1, x + half); column++) {
        visitor.accept(row * SIDE + column);
      }
    }
  }

  /** A line of the ground on the grid, where its long pieces are curves. */
  List<Point> bent(List<Point> line) {
    List<Point> points = new ArrayList<>(List.of(toGrid(line.get(0))));
    for (int i = 1; i < line.size(); i++) {
      bend(line.get(i - 1), line.get(i), points);
    }
    return points;
  }

  private void bend(Point from, Point to, List<Point> points) {
    Point end = toGrid(to);
    if (end.distance(points.get(points.size() - 1)) <= BLOCK) {
      points.add(end);
    } else {
      bend(from, from.towards(to, 0.5), points);
      bend(from.towards(to, 0.5), to, points);
    }
  }

  private static int block(int cell) {
    return cell / (SIDE * BLOCK) * BLOCKS + cell % SIDE / BLOCK;
  }

  private static double asinh(double x) {
    return StrictMath.log(x + Math.sqrt(x * x + 1));
  }
}
