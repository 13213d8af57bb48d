package org.ringmap.internal.layout.spacing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.ringmap.internal.layout.centre.Centre;
import org.ringmap.internal.layout.planarize.PlaneGraph;

/** The lines that run through a hub, which want their two spokes opposite. */
final class Hub {
  /** Spokes within this angle of opposite are drawn towards it; others make an honest corner. */
  static final double STRAIGHTENED = 1.0;

  private static final double CORNER = Math.toRadians(35);

  /** The joints of two spokes, and the lines between them. */
  record Through(int first, int second, double lines) {}

  private Hub() {}

  static List<Through> throughs(Variables grid, Room room) {
    if (!grid.cylinder().centre().isHub()) {
      return List.of();
    }
    PlaneGraph graph = grid.graph();
    Map<Integer, Integer> jointOfLink = new HashMap<>();
    for (int joint = 0; joint < grid.skeleton().joints().size(); joint++) {
      if (room.isHub(joint)) {
        for (int dart : graph.darts(grid.skeleton().joints().get(joint))) {
          jointOfLink.put(graph.span(dart).link(), joint);
        }
      }
    }
    int node = graph.vertices().get(grid.cylinder().centre().hub()).node();
    return graph.services().passages(node).stream()
        .map(
            way ->
                new Through(
                    Objects.requireNonNull(jointOfLink.get(way.linkA())),
                    Objects.requireNonNull(jointOfLink.get(way.linkB())),
                    way.weight()))
        .toList();
  }

  /** Whether track merely runs through the hub. As at any plain station, it takes no turn there. */
  static boolean isPlain(Variables grid) {
    Centre centre = grid.cylinder().centre();
    return centre.isHub()
        && grid.graph().services().linksAt(grid.graph().vertices().get(centre.hub()).node()).size()
            == 2;
  }

  /** Ties that keep a line straight through the hub where the earlier drawing has it so. */
  static Stream<Tie> keptStraight(Placement at) {
    IntToDoubleFunction earlier =
        joint -> at.grid.cylinder().targets().get(at.grid.vertex(joint)).angle();
    return throughs(at.grid, at.room).stream()
        .filter(
            through ->
                Math.abs(
                        Math.IEEEremainder(
                            earlier.applyAsDouble(through.first)
                                - earlier.applyAsDouble(through.second)
                                - Math.PI,
                            Variables.TURN))
                    < 1e-3)
        .map(
            through -> {
              int a = at.grid.joint(through.first).spoke();
              int b = at.grid.joint(through.second).spoke();
              return new Tie(
                  a,
                  b,
                  Math.PI
                      + Variables.TURN * Math.rint((at.x[a] - at.x[b] - Math.PI) / Variables.TURN),
                  1);
            });
  }

  static int corners(Variables grid, Room room, double[] x) {
    double corners = 0;
    for (Through through : throughs(grid, room)) {
      corners += Math.abs(offOpposite(grid, through, x)) > CORNER ? through.lines : 0;
    }
    return (int) Math.round(corners);
  }

  static double offOpposite(Variables grid, Through through, double[] x) {
    return Math.IEEEremainder(
        grid.joint(through.second).angle(x) - grid.joint(through.first).angle(x) - Math.PI,
        Variables.TURN);
  }
}
