package org.ringmap.internal.layout.spacing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ringmap.internal.labels.placer.Label;
import org.ringmap.internal.labels.placer.MarkerSite;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.layout.planarize.Span;
import org.ringmap.internal.layout.planarize.Vertex;

/** The stations of one shape as places for names. */
final class NameSites {
  // The cartographer's markers: how far a tick reaches and half its width; the radius of the ends
  // of a stop on a bundle, and of an interchange.
  private static final double TICK = 0.21;
  private static final double HALF_TICK = 0.05;
  private static final double PILL = 0.12;
  private static final double INTERCHANGE = 0.18;

  private final int[] nameAt;
  private final int[][] points;

  private final int[] lastLegs;

  /** By point, the connector across which its marker lies, or else −1. */
  private final int[] bars;

  private final BitSet unmarked = new BitSet();
  private final int[] stationPoints;

  NameSites(Variables grid, Room room, NameModel names) {
    PlaneGraph graph = grid.graph();
    List<List<Integer>> byNode = new ArrayList<>();
    graph.services().network().nodes().forEach(node -> byNode.add(new ArrayList<>(1)));
    for (int v = 0; v < graph.vertices().size(); v++) {
      Vertex vertex = graph.vertices().get(v);
      if (vertex.isStation()
          && (byNode.get(vertex.node()).isEmpty() || !room.isHub(grid.point(v)))) {
        byNode.get(vertex.node()).add(grid.point(v));
      }
    }
    nameAt = new int[grid.points()];
    Arrays.fill(nameAt, -1);
    points = new int[names.labels().size()][];
    int[] firsts = new int[points.length];
    int stations = 0;
    bars = new int[grid.points()];
    Arrays.fill(bars, -1);
    for (int label = 0; label < points.length; label++) {
      Label wanted = names.labels().get(label);
      List<Integer> parts = new ArrayList<>();
      names.owners().get(label).nodes().forEach(node -> parts.addAll(byNode.get(node)));
      points[label] = parts.size() == 1 ? new int[] {parts.get(0)} : marked(grid, parts);
      for (int part : parts) {
        nameAt[part] = wanted.badge() || unmarked.get(part) ? nameAt[part] : label;
      }
      if (!wanted.badge()) {
        firsts[stations++] = parts.get(0);
      }
    }
    stationPoints = Arrays.copyOf(firsts, stations);
    lastLegs = new int[grid.joints()];
    Arrays.fill(lastLegs, -1);
    for (int leg = 0; leg < grid.legs().size(); leg++) {
      for (Variables.End end : List.of(grid.start(leg), grid.end(leg))) {
        lastLegs[end.joint()] = grid.isTerminus(end) && !room.isHub(end.joint()) ? leg : -1;
      }
    }
  }

  /** Lays a marker on each point that has a station, as the drawing lies now. */
  void locate(Placement at, MarkerSite[] sites) {
    int before = MarkerSite.NONE;
    for (int point = 0; point < sites.length; point++) {
      MarkerSite site = sites[point];
      site.name = nameAt[point];
      site.solid = site.name != MarkerSite.NONE;
      if (site.solid) {
        site.x = at.px[point];
        site.y = at.py[point];
        site.ring = at.ring[point];
        site.spoke = at.spoke[point];
        int leg = at.leg[point];
        if (leg >= 0) {
          across(at, point, leg, at.grid.sense(leg), site);
          site.kind = MarkerSite.Kind.STOP;
          site.before =
              before != MarkerSite.NONE && at.leg[before] == leg ? before : MarkerSite.NONE;
          site.after = MarkerSite.NONE;
          if (site.before != MarkerSite.NONE) {
            sites[before].after = point;
          }
          before = point;
        } else if (lastLegs[point] >= 0) {
          across(
              at,
              point,
              lastLegs[point],
              at.grid.high(lastLegs[point]).joint() == point ? 1 : -1,
              site);
          site.kind = MarkerSite.Kind.TERMINUS;
        } else {
          atJunction(at, point, site);
        }
      }
    }
  }

  private static void across(Placement at, int point, int leg, int sense, MarkerSite site) {
    boolean arc = at.grid.isArc(leg);
    site.tx = sense * (arc ? at.cos[point] : at.sin[point]);
    site.ty = sense * (arc ? at.sin[point] : -at.cos[point]);
    double half = at.room.halfWidth(leg) - Room.HALF_LINE;
    boolean tick = half < Room.HALF_LINE / 2;
    double radius = tick ? HALF_TICK : at.leg[point] >= 0 ? PILL : INTERCHANGE;
    site.shape(-site.ty, site.tx, tick ? TICK - HALF_TICK : half, 0, radius);
  }

  /** A capsule that covers the bundles which meet there, or else a bar across a connector. */
  private void atJunction(Placement at, int point, MarkerSite site) {
    boolean hub = at.room.isHub(point);
    double wide = hub ? 0 : Math.max(0, at.room.bulk(point, false) - Room.HALF_LINE);
    double deep = hub ? 0 : Math.max(0, at.room.bulk(point, true) - Room.HALF_LINE);
    if (bars[point] >= 0) {
      int other = at.grid.end(bars[point]).joint();
      site.x = (site.x + at.px[other]) / 2;
      site.y = (site.y + at.py[other]) / 2;
      wide = at.grid.isArc(bars[point]) ? 0 : wide;
      deep = at.grid.isArc(bars[point]) ? deep : 0;
    }
    site.kind = hub ? MarkerSite.Kind.HUB : MarkerSite.Kind.JUNCTION;
    site.tx = at.cos[point];
    site.ty = at.sin[point];
    double radius = hub ? at.room.hubRadius() : INTERCHANGE + Math.min(wide, deep);
    if (wide >= deep) {
      site.shape(site.tx, site.ty, wide - deep / 2, 0, radius);
    } else {
      site.shape(-site.ty, site.tx, deep - wide / 2, 0, radius);
    }
  }

  /**
   * The parts of a split station that get its marker. As the cartographer has it, a bar across a
   * connector will do if all the lines run there, and else one part that they all touch.
   */
  private int[] marked(Variables grid, List<Integer> parts) {
    PlaneGraph graph = grid.graph();
    BitSet all = new BitSet();
    parts.forEach(part -> all.or(lines(graph, grid.vertex(part))));
    for (int leg = 0; leg < grid.legs().size(); leg++) {
      int joint = grid.start(leg).joint();
      if (grid.kind(leg) == Span.Kind.CONNECTOR
          && parts.contains(joint)
          && graph.lineCount(grid.legs().get(leg).span()) == all.cardinality()) {
        bars[joint] = leg;
        parts.stream().filter(part -> part != joint).forEach(unmarked::set);
        return new int[] {joint};
      }
    }
    int[] meeting =
        parts.stream()
            .filter(part -> lines(graph, grid.vertex(part)).equals(all))
            .mapToInt(part -> part)
            .toArray();
    return meeting.length == 1 ? meeting : parts.stream().mapToInt(part -> part).toArray();
  }

  private static BitSet lines(PlaneGraph graph, int vertex) {
    BitSet lines = new BitSet();
    for (int dart : graph.darts(vertex)) {
      for (int line = 0; line < graph.services().network().lines().size(); line++) {
        lines.set(line, lines.get(line) || graph.carries(dart / 2, line));
      }
    }
    return lines;
  }

  /** By label, the points that it may stand by. */
  int[][] ofLabels() {
    return points;
  }

  boolean isOf(int label, int point) {
    for (int own : points[label]) {
      if (own == point) {
        return true;
      }
    }
    return false;
  }

  /** A point of each station, in the order of their names. */
  int[] stationPoints() {
    return stationPoints;
  }
}
