package org.ringmap.internal.layout.spacing;

import org.ringmap.internal.layout.centre.Centre;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.layout.planarize.Span;
import org.ringmap.internal.layout.planarize.Vertex;
import org.ringmap.internal.layout.shape.Leg;
import org.ringmap.internal.layout.shape.Skeleton;
import org.ringmap.internal.model.layout.Layout;

/** How much room bundles, stations and corners need, in layout units. */
final class Room {
  /** The radius at which a hub's ring stands in for it. */
  static final double HUB_RING = 0.5;

  /** Half of a line's pitch as it is drawn, which is a little bolder than the least. */
  static final double HALF_LINE = 0.58 * Layout.LINE_PITCH;

  /** Half the least distance between two stops: what a row of type needs on steep track. */
  private static final double HALF_STOP = 0.3;

  private final Variables grid;
  private final double[] halfWidths;
  private final boolean[] rivers;

  /** By point, the greatest half width of the arcs that meet there, and of the spokes. */
  private final double[] arcBulk;

  private final double[] spokeBulk;
  private final boolean[] hubs;
  private final boolean[] stations;
  private final Meetings meetings;
  private final Steps steps;
  private final Jogs jogs;
  private final int hubRing;

  /** The least angle between two spokes of the hub. */
  private final double hubAngle;

  private final double hubRadius;

  Room(Variables grid) {
    this.grid = grid;
    PlaneGraph graph = grid.graph();
    hubs = new boolean[grid.points()];
    stations = new boolean[grid.points()];
    int hub = grid.cylinder().centre().hub();
    for (int point = 0; point < hubs.length; point++) {
      if (grid.vertex(point) != Skeleton.BEND) {
        Vertex vertex = graph.vertices().get(grid.vertex(point));
        stations[point] = vertex.isStation();
        hubs[point] = hub != Centre.NO_HUB && vertex.node() == graph.vertices().get(hub).node();
      }
    }
    hubRing = hub == Centre.NO_HUB ? -1 : grid.joint(grid.point(hub)).ring();
    halfWidths = new double[grid.legs().size()];
    rivers = new boolean[halfWidths.length];
    arcBulk = new double[grid.joints()];
    spokeBulk = new double[grid.joints()];
    int hubLegs = 0;
    double widestAtHub = 0;
    for (int l = 0; l < halfWidths.length; l++) {
      Leg leg = grid.legs().get(l);
      int lines = graph.lineCount(leg.span());
      for (int dart : leg.darts()) {
        lines = Math.max(lines, graph.lineCount(dart / 2));
      }
      Span span = graph.spans().get(leg.span());
      double river = span.kind() == Span.Kind.TRACK ? graph.services().riverWidth(span.link()) : 0;
      rivers[l] = river > 0;
      halfWidths[l] = Math.max(lines * HALF_LINE, river / 2);
      double[] bulk = leg.isArc() ? arcBulk : spokeBulk;
      for (int joint : new int[] {leg.from(), leg.to()}) {
        bulk[joint] = Math.max(bulk[joint], halfWidths[l]);
        widestAtHub = isHub(joint) ? Math.max(widestAtHub, halfWidths[l]) : widestAtHub;
      }
      hubLegs += grid.kind(l) == Span.Kind.HUB ? 1 : 0;
    }
    hubAngle = Math.min(0.7, 0.8 * Variables.TURN / Math.max(1, hubLegs));
    hubRadius = 0.1 + 1.3 * widestAtHub / hubAngle;
    meetings = new Meetings(grid, this::isHub);
    steps = new Steps(grid);
    jogs = new Jogs(grid, this::isHub);
  }

  Steps steps() {
    return steps;
  }

  Jogs jogs() {
    return jogs;
  }

  Meetings meetings() {
    return meetings;
  }

  boolean isHub(int point) {
    return hubs[point];
  }

  boolean isStation(int point) {
    return stations[point];
  }

  boolean isRiver(int leg) {
    return rivers[leg];
  }

  boolean isBend(int point) {
    return grid.vertex(point) == Skeleton.BEND;
  }

  /** The variable of the hub's ring, or −1 if the centre is open. */
  int hubRing() {
    return hubRing;
  }

  /** How far the marker of the hub reaches. */
  double hubRadius() {
    return hubRadius;
  }

  /** The least track between two neighbours on the hub's ring. */
  double hubGap() {
    return hubAngle * HUB_RING;
  }

  double halfWidth(int leg) {
    return grid.kind(leg) == Span.Kind.HUB ? Math.max(0, hubRadius - HUB_RING) : halfWidths[leg];
  }

  /** The greatest half width of the arcs at a joint, or of its spokes. */
  double bulk(int joint, boolean arcs) {
    return arcs ? arcBulk[joint] : spokeBulk[joint];
  }

  /** The length of a leg that one of its points takes, on either side. */
  double reach(int point, int leg) {
    if (point >= arcBulk.length) {
      return stations[point] ? HALF_STOP : 0.05;
    }
    double across = bulk(point, !grid.isArc(leg));
    if (isBend(point)) {
      return 0.12 + 0.7 * across;
    }
    if (hubs[point]) {
      return Math.max(hubRadius + HALF_STOP, 1 / hubAngle - 0.5) - HUB_RING;
    }
    return stations[point] && grid.kind(leg) != Span.Kind.CONNECTOR
        ? HALF_STOP + across
        : 0.1 + across;
  }

  /** How many of a leg's two ends are bends. */
  int bends(int leg) {
    return (isBend(grid.start(leg).joint()) ? 1 : 0) + (isBend(grid.end(leg).joint()) ? 1 : 0);
  }
}
