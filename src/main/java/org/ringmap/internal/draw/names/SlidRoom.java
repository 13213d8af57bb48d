package org.ringmap.internal.draw.names;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringmap.internal.draw.lines.Trackwork;
import org.ringmap.internal.draw.markers.Marker;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.draw.space.SpatialGrid;
import org.ringmap.internal.labels.Block;
import org.ringmap.internal.model.geometry.Point;

/**
 * How much room a name had at a place, as 0.1.0 and 0.2.0 judged that when they slid its stop.
 * Their layouts do not record where a stop came to lie, so these figures are part of those formats,
 * and must not follow the placer's.
 */
final class SlidRoom {
  /** The cost of a name without room. */
  static final double NONE = 5;

  /** How much further off than the least a name was tried, in ems. */
  private static final double[] STEPS = {0, 0.16, 0.36, 0.6, 0.9};

  private static final double OFF_MARKER = 0.26;
  private static final double OFF_LINE = 0.17;
  private static final int COMPASS = 16;

  /** A block that is held at a port by a share of its width and of its height. */
  private record Hang(
      Block block, Point port, Point away, Point axis, double share, double drop, double cost) {}

  private final SpatialGrid<Box> obstacles;
  private final SpatialGrid<Box> junctions;

  SlidRoom(Trackwork work, List<Marker> fixed) {
    obstacles = new SpatialGrid<>(work.extent());
    junctions = new SpatialGrid<>(work.extent());
    work.chords().all().forEach(chord -> obstacles.add(chord.box(), chord.box().extent()));
    for (Marker marker : fixed) {
      Stream.concat(
              marker.reach().stream(),
              marker.necks().stream().flatMap(neck -> neck.boxes().stream()))
          .forEach(
              box -> {
                obstacles.add(box, box.extent());
                junctions.add(box, box.extent());
              });
    }
  }

  /** The cost of the best place for a name by a plain stop. */
  double cost(Marker stop, List<Block> blocks, double em) {
    double least = NONE;
    for (Hang hang : hangs(stop, blocks)) {
      least = hang.cost < least ? Math.min(least, cost(hang, em)) : least;
    }
    return least;
  }

  private static List<Hang> hangs(Marker stop, List<Block> blocks) {
    Point right = stop.direction().right();
    List<Point> aways = new ArrayList<>(List.of(right, right.times(-1)));
    IntStream.range(0, COMPASS)
        .mapToObj(i -> Point.heading(2 * Math.PI * i / COMPASS))
        .filter(away -> Math.abs(away.dot(right)) < 0.99)
        .forEach(aways::add);
    int level = aways.size();
    IntStream.range(0, 4).forEach(i -> aways.add(Point.heading(Math.PI / 4 + i * Math.PI / 2)));
    List<Hang> hangs = new ArrayList<>();
    for (int i = 0; i < aways.size(); i++) {
      Point away = aways.get(i);
      double aside = away.dot(right);
      Box shape = stop.reach().get(0);
      Point tip = shape.centre().plus(right, Math.copySign(shape.halfLength(), aside));
      boolean across = stop.shapes().stream().allMatch(own -> own.distance(tip) > 0.01);
      Point port = tip.plus(across ? right.times(Math.signum(aside)) : away, shape.radius());
      double way = 1.6 * (1 - Math.abs(aside)) + (across ? 1.2 : 0);
      double share = Math.abs(away.x()) < 0.2 ? 0.5 : away.x() > 0 ? 0 : 1;
      for (Block block : blocks) {
        if (i < level && Math.abs(aside) > 0.55) {
          double drop = Math.max(0, Math.min(1, 0.5 - away.y() / 1.4));
          double cost =
              block.cost() + way + (away.x() < -0.2 ? 0.04 : 0) + (away.y() > 0.2 ? 0.03 : 0);
          hangs.add(new Hang(block, port, away, Box.LEVEL, share, drop, cost));
          if (share != 0.5 && Math.abs(away.x()) < 0.5) {
            hangs.add(new Hang(block, port, away, Box.LEVEL, 0.5, drop, cost + 0.2));
          }
        } else if (i >= level && Math.abs(aside) > 0.4 && block.rows().size() < 3) {
          Point axis = away.times(Math.signum(away.x()));
          double cost = block.cost() + 1.5 + 0.6 * way + (axis.y() > 0 ? 0.1 : 0);
          hangs.add(new Hang(block, port, away, axis, share, 0.5, cost));
        }
      }
    }
    return hangs;
  }

  private double cost(Hang hang, double em) {
    for (double step : STEPS) {
      List<Box> rows = rows(hang, em, step);
      if (rows.stream().noneMatch(row -> blocked(row, OFF_LINE * em))) {
        Box link =
            Box.capsule(
                hang.port.plus(hang.away, 0.3 * em),
                hang.port.plus(hang.away, (OFF_MARKER + step) * em),
                0);
        return step > 0.3 && blocked(link, 0.02 * em)
            ? NONE
            : hang.cost + 0.9 * step * (1 + step / 2) + doubt(hang, rows, em);
      }
    }
    return NONE;
  }

  /** The cost of a name that could be taken for a junction's. */
  private double doubt(Hang hang, List<Box> rows, double em) {
    Extent extent = rows.stream().map(Box::extent).reduce(Extent.NOTHING, Extent::with);
    double own = rows.stream().mapToDouble(row -> row.distance(hang.port)).min().orElseThrow();
    double other = Double.POSITIVE_INFINITY;
    for (Box junction : junctions.near(extent, 1.3 * own + 0.9 * em)) {
      other = Math.min(other, rows.stream().mapToDouble(junction::distance).min().orElseThrow());
    }
    double doubt = Math.max(0, 1 - (other - own) / (0.9 * em));
    double reach = extent.centre().distance(hang.port);
    boolean overhangs =
        other < 1.25 * em
            && junctions.find(extent, 1.25 * em, box -> box.distance(extent.centre()) < reach)
                != null;
    return other < 1.3 * own
        ? NONE
        : 4.5 * doubt * doubt + (overhangs ? 3 * (1 - other / (1.25 * em)) : 0);
  }

  private static List<Box> rows(Hang hang, double em, double step) {
    Block block = hang.block;
    List<Box> rows = new ArrayList<>();
    for (int row = 0; row < block.widths().size(); row++) {
      double width = em * block.widths().get(row);
      double height = em * block.rowHeight(row);
      Point centre =
          hang.port
              .plus(hang.away, (OFF_MARKER + step) * em)
              .plus(hang.axis, (0.5 - hang.share) * width)
              .plus(
                  hang.axis.right(),
                  height / 2 + em * (block.top(row) - hang.drop * block.height()));
      rows.add(new Box(centre, hang.axis, width / 2, height / 2, 0));
    }
    return rows;
  }

  private boolean blocked(Box box, double gap) {
    return obstacles.find(box.extent(), gap, obstacle -> obstacle.near(box, gap)) != null;
  }
}
