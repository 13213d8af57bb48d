package org.ringmap.internal.draw.backdrop;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.model.geometry.Point;

/**
 * Carries points from the ground to the map, by moving least squares on points of the links
 * (Schaefer, McPhail and Warren, "Image deformation using moving least squares", 2006).
 */
final class GroundWarp {
  /**
   * Beyond the network, a rim of this share of its size is squeezed onto the sheet, within a limit.
   */
  private static final double RIM = 0.25;

  private static final double MOST_SQUEEZE = 0.4;

  /**
   * Within this share of the median link, nearness adds little weight. That keeps courses smooth.
   */
  private static final double SOFTENING = 0.5;

  private final double softening;

  /** Within this many times that distance, the turn and the scale of the nearest links hold. */
  private static final double LOCAL = 2;

  /** Units to the metre, along all links together. */
  private final double scale;

  /** For each point: x and y on the ground, then on the map. */
  private final double[] anchors;

  private final Extent network;
  private final Extent sheet;

  GroundWarp(Barriers barriers, Extent sheet) {
    DoubleStream.Builder values = DoubleStream.builder();
    Extent drawn = Extent.NOTHING;
    for (Barriers.Barrier link : barriers.all()) {
      for (double share = 1 / 6.0; share < 1 && link.halfWidth() > 0; share += 1 / 3.0) {
        Point ground = link.groundFrom().towards(link.groundTo(), share);
        Point at = link.at(share);
        values.add(ground.x()).add(ground.y()).add(at.x()).add(at.y());
        drawn = drawn.with(new Extent(at.x(), at.y(), at.x(), at.y()));
      }
    }
    double[] lengths =
        barriers.all().stream()
            .mapToDouble(link -> link.groundFrom().distance(link.groundTo()))
            .sorted()
            .toArray();
    softening = 1 + SOFTENING * lengths[lengths.length / 2];
    scale =
        barriers.all().stream().mapToDouble(Barriers.Barrier::length).sum()
            / Math.max(1, Arrays.stream(lengths).sum());
    anchors = values.build().toArray();
    network = drawn.grown(1);
    this.sheet = sheet;
  }

  Point toMap(Point ground) {
    double total = 0;
    double px = 0;
    double py = 0;
    double qx = 0;
    double qy = 0;
    double dot = 0;
    double cross = 0;
    double square = 0;
    for (int i = 0; i < anchors.length; i += 4) {
      double x = anchors[i] - ground.x();
      double y = anchors[i + 1] - ground.y();
      double far = x * x + y * y + softening * softening;
      double weight = 1 / (far * far);
      total += weight;
      px += weight * x;
      py += weight * y;
      qx += weight * anchors[i + 2];
      qy += weight * anchors[i + 3];
      dot += weight * (x * anchors[i + 2] + y * anchors[i + 3]);
      cross += weight * (x * anchors[i + 3] - y * anchors[i + 2]);
      square += weight * (x * x + y * y);
    }
    Point p = new Point(px / total, py / total);
    Point q = new Point(qx / total, qy / total);
    double spread = Math.max(1e-6, square / total - p.dot(p));
    Point local = new Point(dot / total - p.dot(q), cross / total - p.cross(q)).times(1 / spread);
    // A tail may be folded or squeezed. Further off, north is up and the scale is the whole map's.
    double near = 1 / (1 + p.dot(p) / (LOCAL * LOCAL * softening * softening));
    double size = near * local.length() + (1 - near) * (local.length() + scale) / 2;
    Point turn = Point.heading(near * local.angle());
    Point at = q.plus(p, -size * turn.x()).plus(p.right(), -size * turn.y());
    return new Point(
        squeezed(at.x(), network.left(), network.right(), sheet.left(), sheet.right()),
        squeezed(at.y(), network.top(), network.bottom(), sheet.top(), sheet.bottom()));
  }

  private double squeezed(double value, double low, double high, double lowEdge, double highEdge) {
    double nearest = Math.max(low, Math.min(high, value));
    double room = value < low ? low - lowEdge : highEdge - high;
    double factor = room / (RIM * Math.max(network.width(), network.height()));
    return nearest + (value - nearest) * Math.max(MOST_SQUEEZE, Math.min(1, factor));
  }
}
