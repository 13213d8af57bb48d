package org.ringmap.internal.read.edits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.TownPlan;

class EditionUnionTest {
  @Test
  void trackStaysOneWhereOnlyOneEditionHasAStationOnIt() {
    Network express = TownPlan.of("Red: a1 d1 e1");
    Network local = TownPlan.of("Red: a1 b1 c1 d1");
    for (Network union :
        List.of(EditionUnion.of(express, local), EditionUnion.of(local, express))) {
      assertThat(TownPlan.runs(union))
          .containsExactly("Red a1-b1", "Red b1-c1", "Red c1-d1", "Red d1-e1");
    }
  }

  @Test
  void anotherLineTakesTheTrackThatIsThereAndPassesItsStations() {
    Network union =
        EditionUnion.of(TownPlan.of("Red: a1 b1 c1"), TownPlan.withIds("n", "Night: a1 c1 c2"));
    assertThat(TownPlan.runs(union))
        .containsExactly("Red a1-b1", "Red b1-c1", "nNight a1-b1", "nNight b1-c1", "nNight c1-nc2");
    assertThat(union.nodes().get(1).notServing()).containsExactly("nNight");
  }

  @Test
  void aShortCutIsNewTrack() {
    Network union = EditionUnion.of(TownPlan.of("U: a1 a2 a3 b3 b2 b1"), TownPlan.of("X: a1 b1"));
    assertThat(TownPlan.runs(union)).contains("X a1-b1").hasSize(6);
  }

  @Test
  void aStationHasRoomForItsLongestName() {
    Network day = TownPlan.of("Red: a1 b1");
    Network union = EditionUnion.of(day, TownPlan.renamed(day, "a1", "Aberystwyth", "b1", "B"));
    assertThat(union.stations()).map(Station::name).containsExactly("Aberystwyth", "b1");
  }
}
