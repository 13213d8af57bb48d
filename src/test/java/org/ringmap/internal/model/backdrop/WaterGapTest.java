package org.ringmap.internal.model.backdrop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Run;

class WaterGapTest {
  /** A line along each bank of a strait at y = 0, and one bridge. */
  @Test
  void theBridgeAndTheStationsThatFaceEachOtherNeedRoomAndThoseOnOneBankNone() {
    Map<String, Point> nodes =
        new TreeMap<>(
            Map.of(
                "a",
                new Point(0, -300),
                "b",
                new Point(900, -300),
                "y",
                new Point(0, 300),
                "z",
                new Point(1000, 400)));
    List<Point> shore =
        List.of(
            new Point(-5000, -50),
            new Point(5000, -50),
            new Point(5000, 50),
            new Point(-5000, 50),
            new Point(-5000, -50));
    Geography geography =
        new Geography(
            new LonLat(0, 0), nodes, List.of(shore), List.of(), List.of(), Zoning.NONE, List.of());
    List<Edge> edges = List.of(edge("a", "b"), edge("y", "z"), edge("a", "y"));
    List<WaterGap> gaps =
        WaterGap.of(geography, new Network(List.of(), List.of(), List.of(), edges, List.of()));
    assertThat(gaps.stream().map(gap -> gap.one() + gap.other()))
        .containsExactlyInAnyOrder("ay", "yb", "bz");
    assertThat(gaps).allMatch(gap -> gap.width() >= 1);
  }

  private static Edge edge(String from, String to) {
    return new Edge(from, to, List.of(Run.bothWays("1")), List.of());
  }
}
