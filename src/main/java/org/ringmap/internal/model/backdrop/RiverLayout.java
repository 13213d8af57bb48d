package org.ringmap.internal.model.backdrop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.PlannedRiver;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;

/**
 * A map with the rivers that were drawn on it as {@link RiverTracks}, so that a search which moves
 * all of it keeps their room.
 */
public record RiverLayout(Network network, Layout layout) {
  /** In station spacings: the step along a river, and how near to a place it needs room. */
  private static final double STEP = 0.5;

  private static final double BY_PLACES = 2.5;

  public static RiverLayout of(Network network, Layout layout, List<PlannedRiver> rivers) {
    List<Line> lines = new ArrayList<>();
    List<Node> nodes = new ArrayList<>(network.nodes());
    List<Edge> edges = new ArrayList<>(network.edges());
    List<Place> places = new ArrayList<>(layout.places());
    List<Track> tracks = new ArrayList<>(layout.tracks());
    for (PlannedRiver river : rivers) {
      List<Polar> path = inTown(river.path(), layout);
      if (path.isEmpty()) {
        continue;
      }
      Line line = RiverTracks.line(river.width(), lines.size());
      List<String> ends = new ArrayList<>();
      for (Polar end : List.of(path.get(0), path.get(path.size() - 1))) {
        String id = RiverTracks.nodeId(nodes.size());
        nodes.add(new Node(id, onGround(end, layout), null, List.of(), List.of()));
        places.add(new Place(id, end, null, List.of(), List.of()));
        ends.add(id);
      }
      List<Run> runs = List.of(Run.bothWays(line.id()));
      lines.add(line);
      // The tracks of the links come first, in their order.
      tracks.add(edges.size(), new Track(ends.get(0), ends.get(1), path, runs));
      edges.add(new Edge(ends.get(0), ends.get(1), runs, List.of()));
    }
    return new RiverLayout(
        new Network(
            joined(network.lines(), lines),
            network.stations(),
            nodes,
            edges,
            network.credits(),
            network.remarks()),
        new Layout(
            layout.anchor(), joined(layout.lines(), lines), layout.stations(), places, tracks));
  }

  private static List<Line> joined(List<Line> lines, List<Line> more) {
    List<Line> all = new ArrayList<>(lines);
    all.addAll(more);
    return all;
  }

  /**
   * From where a path first comes near a place to where it last does; empty if it never does. It
   * ends within its legs, and so short of any river that it joins.
   */
  private static List<Polar> inTown(List<Polar> path, Layout layout) {
    record Step(int leg, Polar at) {}
    List<Step> near = new ArrayList<>();
    for (int leg = 1; leg < path.size(); leg++) {
      Polar from = path.get(leg - 1);
      double rise = path.get(leg).radius() - from.radius();
      double sweep = path.get(leg).angle() - from.angle();
      int steps = (int) ((Math.abs(rise) + from.radius() * Math.abs(sweep)) / STEP);
      for (int step = 2; step < steps - 1; step++) {
        Polar at =
            new Polar(from.radius() + rise * step / steps, from.angle() + sweep * step / steps);
        if (layout.places().stream()
            .anyMatch(place -> place.at().point().distance(at.point()) < BY_PLACES)) {
          near.add(new Step(leg, at));
        }
      }
    }
    if (near.size() < 2) {
      return List.of();
    }
    Step last = near.get(near.size() - 1);
    List<Polar> kept = new ArrayList<>(List.of(near.get(0).at));
    IntStream.range(near.get(0).leg, last.leg).mapToObj(path::get).forEach(kept::add);
    kept.add(last.at);
    return kept;
  }

  /** Only roughly, since no bearing is taken to it. */
  private static LonLat onGround(Polar at, Layout layout) {
    LonLat centre = layout.anchor().centre();
    Point degrees =
        new Point(at.x(), at.y())
            .times(layout.anchor().metresPerUnit() / Distances.METRES_PER_DEGREE);
    return new LonLat(
        Distances.wrap(centre.lon() + degrees.x()),
        centre.lat() + degrees.y() * StrictMath.cos(Math.toRadians(centre.lat())));
  }
}
