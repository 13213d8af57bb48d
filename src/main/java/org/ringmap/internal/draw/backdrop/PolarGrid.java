package org.ringmap.internal.draw.backdrop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Polar;

/**
 * The nodes at which curves may turn. Spokes double in number as they go out, so that nodes are
 * about evenly spaced. A way out of a node is {@code 4 * node + heading}, and the headings are
 * clockwise, outwards, anticlockwise and inwards.
 */
final class PolarGrid {
  private static final double FINEST_STEP = 0.19;

  /** A curve that is to pass through the centre goes round it at this radius. */
  private static final double LEAST_RADIUS = 0.004;

  private static final double MOST_STEPS_ACROSS = 380;

  /** A spoke that is asked for starts at this share of the radius that it is wanted at. */
  private static final double EXTRA_SPOKE_START = 0.3;

  final float[] x;
  final float[] y;

  /** For each way the node that it leads to, or -1; and its length. */
  final int[] next;

  final float[] length;

  private final double[] radii;
  private final double[] angles;
  private final int[] ringOf;
  private final int[] spokeOf;

  /** Besides its own rings and spokes it has those through the given points. */
  PolarGrid(MapInk ink, List<Polar> onRings, List<Polar> onSpokes) {
    Extent frame = ink.frame();
    double step =
        Math.max(FINEST_STEP, Math.sqrt(frame.width() * frame.height()) / MOST_STEPS_ACROSS);
    radii =
        DoubleStream.concat(
                DoubleStream.iterate(
                    2.37 * step, radius -> radius < ink.horizon(), radius -> radius + step),
                onRings.stream()
                    .mapToDouble(Polar::radius)
                    .map(radius -> Math.max(LEAST_RADIUS, radius)))
            .map(PolarGrid::rounded)
            .sorted()
            .distinct()
            .toArray();
    NavigableMap<Double, Double> starts = spokes(ink.horizon(), step, onSpokes);
    angles = starts.keySet().stream().mapToDouble(angle -> angle).toArray();
    double[] start = starts.values().stream().mapToDouble(radius -> radius).toArray();
    double[] sines = Arrays.stream(angles).map(StrictMath::sin).toArray();
    double[] cosines = Arrays.stream(angles).map(StrictMath::cos).toArray();
    IntStream.Builder nodes = IntStream.builder();
    for (int ring = 0; ring < radii.length; ring++) {
      for (int spoke = 0; spoke < angles.length; spoke++) {
        if (radii[ring] >= start[spoke]
            && frame.contains(
                new Point(radii[ring] * sines[spoke], -radii[ring] * cosines[spoke]))) {
          nodes.add(ring * angles.length + spoke);
        }
      }
    }
    int[] cells = nodes.build().toArray();
    ringOf = Arrays.stream(cells).map(cell -> cell / angles.length).toArray();
    spokeOf = Arrays.stream(cells).map(cell -> cell % angles.length).toArray();
    x = new float[cells.length];
    y = new float[cells.length];
    next = new int[4 * cells.length];
    length = new float[next.length];
    Arrays.fill(next, -1);
    int[] lastOnSpoke = new int[angles.length];
    Arrays.fill(lastOnSpoke, -1);
    int firstOnRing = 0;
    for (int node = 0; node < cells.length; node++) {
      double radius = radii[ringOf[node]];
      x[node] = (float) (radius * sines[spokeOf[node]]);
      y[node] = (float) (-radius * cosines[spokeOf[node]]);
      int inner = lastOnSpoke[spokeOf[node]];
      if (inner >= 0) {
        join(inner, 1, node, radius - radii[ringOf[inner]]);
      }
      lastOnSpoke[spokeOf[node]] = node;
      boolean last = node + 1 == cells.length || ringOf[node + 1] != ringOf[node];
      int ahead = last ? firstOnRing : node + 1;
      double arc = radius * PolarPaths.reduced(angles[spokeOf[ahead]] - angles[spokeOf[node]]);
      // A longer arc has left the frame and come back.
      if (arc > 0 && arc < 2 * step) {
        join(node, 0, ahead, arc);
      }
      firstOnRing = last ? node + 1 : firstOnRing;
    }
  }

  /** For each angle, the radius at which its spoke starts. */
  private static NavigableMap<Double, Double> spokes(
      double horizon, double step, List<Polar> wanted) {
    NavigableMap<Double, Double> starts = new TreeMap<>();
    double from = 0;
    for (int count = 16; from < horizon; count *= 2) {
      for (int i = 0; i < count; i++) {
        // The offset keeps them off the axes, where track is likeliest.
        starts.putIfAbsent(rounded(PolarPaths.TURN * i / count + 1e-3), from);
      }
      from = 1.5 * step * count / PolarPaths.TURN;
    }
    wanted.forEach(
        at ->
            starts.merge(
                rounded(PolarPaths.reduced(at.angle())),
                EXTRA_SPOKE_START * at.radius(),
                Math::min));
    return starts;
  }

  /** So that a ring or spoke of the last map is the same number on this one. */
  private static double rounded(double value) {
    return Math.rint(value * 1e6) / 1e6;
  }

  private void join(int from, int heading, int to, double apart) {
    next[4 * from + heading] = to;
    next[4 * to + heading + 2] = from;
    length[4 * from + heading] = (float) apart;
    length[4 * to + heading + 2] = (float) apart;
  }

  int size() {
    return x.length;
  }

  Point point(int node) {
    return new Point(x[node], y[node]);
  }

  Polar polar(int node) {
    return new Polar(radii[ringOf[node]], angles[spokeOf[node]]);
  }

  /** The ends and corners of a walk from node to node. */
  List<Polar> corners(List<Integer> walk) {
    List<Polar> corners = new ArrayList<>(List.of(polar(walk.get(0))));
    int turns = 0;
    for (int i = 1; i < walk.size(); i++) {
      int node = walk.get(i);
      turns -=
          (int)
              Math.rint(
                  (angles[spokeOf[node]] - angles[spokeOf[walk.get(i - 1)]]) / PolarPaths.TURN);
      if (i == walk.size() - 1
          || (ringOf[walk.get(i - 1)] == ringOf[node])
              != (ringOf[node] == ringOf[walk.get(i + 1)])) {
        corners.add(
            new Polar(radii[ringOf[node]], angles[spokeOf[node]] + turns * PolarPaths.TURN));
      }
    }
    return corners;
  }
}
