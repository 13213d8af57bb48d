package org.ringmap.internal.layout.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.layout.centre.Centre;
import org.ringmap.internal.layout.centre.Warp;
import org.ringmap.internal.layout.planarize.IndexedLines;
import org.ringmap.internal.layout.planarize.Planarizer;
import org.ringmap.internal.layout.planarize.PlaneGraph;
import org.ringmap.internal.layout.planarize.Projection;
import org.ringmap.internal.layout.search.TownNetwork;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;

class CycleMenderTest {
  /**
   * A loop that spirals gently outward and comes back at once: its best labels only ever point in.
   */
  private static Cylinder spiral() {
    TownNetwork town = new TownNetwork();
    List<String> route = new ArrayList<>();
    for (int i = 0; i < 24; i++) {
      double radius = 3 + i / 8.0;
      town.station(
          "S" + i, radius * Math.sin(i * Math.PI / 11.6), radius * Math.cos(i * Math.PI / 11.6));
      route.add("S" + i);
    }
    route.add("S0");
    Network network = town.line("L", route).network();
    Projection projection = Projection.about(network);
    PlaneGraph graph =
        Planarizer.planarize(PlaneGraph.chords(new IndexedLines(network), projection));
    return Cylinder.wrap(
        graph,
        Centre.inFace(projection.project(new LonLat(10, 45))),
        Warp.NONE,
        List.of(),
        Map.of());
  }

  @Test
  void pinsAndNotchesBothMendAMonotoneCycle() {
    for (int mostRemedies : new int[] {CycleMender.MOST_REMEDIES, 0}) {
      Shape shape = new CycleMender(spiral(), ShapeWeights.of(0.3), mostRemedies).mend();
      assertThat(shape.mendedCycles()).hasSize(1);
      Set<Integer> spokes =
          shape.skeleton().legs().stream()
              .filter(leg -> !leg.isArc())
              .map(Leg::sense)
              .collect(Collectors.toSet());
      assertThat(spokes)
          .as("what goes in must come out")
          .hasSizeBetween(mostRemedies == 0 ? 2 : 0, 2)
          .matches(senses -> senses.size() != 1);
      assertThat(Math.abs(shape.witness().sweeps().stream().mapToDouble(sweep -> sweep).sum()))
          .isCloseTo(2 * Math.PI, within(1e-9));
    }
  }

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void notchesAloneGiveADrawingOfAnyTangle(@ForAll long seed) {
    Network network = TownNetwork.tangled(seed).network();
    Projection projection = Projection.about(network);
    PlaneGraph graph =
        Planarizer.planarize(PlaneGraph.chords(new IndexedLines(network), projection));
    Centre centre = Centre.inFace(projection.project(new LonLat(10.0301, 45.0233)));
    Shape shape =
        new CycleMender(
                Cylinder.wrap(graph, centre, Warp.NONE, List.of(), Map.of()), ShapeWeights.of(3), 0)
            .mend();
    Witness witness = shape.witness();
    for (int l = 0; l < shape.skeleton().legs().size(); l++) {
      Leg leg = shape.skeleton().legs().get(l);
      double advance =
          leg.isArc()
              ? witness.sweeps().get(l)
              : witness.radii().get(leg.to()) - witness.radii().get(leg.from());
      assertThat(advance * leg.sense()).isPositive();
    }
  }
}
