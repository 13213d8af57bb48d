package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Polar;

/**
 * The nodes at which rivers may turn: the inner, anticlockwise corner of each of some {@link
 * PolarCells}. A way out of a node is {@code 4 * node + heading}.
 */
final class PolarGrid {
  final float[] x;
  final float[] y;

  /** For each way the node that it leads to, or -1; and its length. */
  final int[] next;

  final float[] length;
  private final PolarCells cells;

  /** Besides its own rings and spokes it has those through the given points. */
  PolarGrid(MapInk ink, List<Polar> through) {
    cells = new PolarCells(ink, through);
    x = new float[cells.size()];
    y = new float[x.length];
    next = new int[4 * x.length];
    length = new float[next.length];
    Point[] outward = new Point[cells.columns];
    Arrays.setAll(outward, spoke -> PolarPaths.point(new Polar(1, polar(spoke).angle())));
    for (int node = 0; node < x.length; node++) {
      x[node] = (float) (polar(node).radius() * outward[node % cells.columns].x());
      y[node] = (float) (polar(node).radius() * outward[node % cells.columns].y());
    }
    Extent frame = ink.frame();
    for (int way = 0; way < next.length; way++) {
      int ahead = cells.next(way / 4, way);
      next[way] =
          Math.min(ahead, way / 4) >= cells.columns
                  && frame.contains(point(ahead))
                  && frame.contains(point(way / 4))
              ? ahead
              : -1;
      length[way] = next[way] < 0 ? 0 : (float) point(ahead).distance(point(way / 4));
    }
  }

  int size() {
    return x.length;
  }

  Point point(int node) {
    return new Point(x[node], y[node]);
  }

  Polar polar(int node) {
    return cells.corner(node);
  }

  /** The ends and corners of a walk from node to node. */
  List<Polar> corners(List<Integer> walk) {
    List<Polar> corners = new ArrayList<>(List.of(polar(walk.get(0))));
    int turns = 0;
    for (int i = 1; i < walk.size(); i++) {
      Polar before = polar(walk.get(i - 1));
      Polar at = polar(walk.get(i));
      turns -= (int) Math.rint((at.angle() - before.angle()) / PolarPaths.TURN);
      if (i == walk.size() - 1
          || PolarPaths.isSpoke(before, at) != PolarPaths.isSpoke(at, polar(walk.get(i + 1)))) {
        corners.add(new Polar(at.radius(), at.angle() + turns * PolarPaths.TURN));
      }
    }
    return corners;
  }
}
