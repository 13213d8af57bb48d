package org.ringmap.internal.read.geojson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringmap.internal.read.geojson.TownFeatures.edges;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringmap.internal.model.network.Exclusion;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;

class TrackShapesTest {
  private static final String ONE = "'line':'1'";

  @TempDir Path folder;
  private TownFeatures town;

  @BeforeEach
  void startTown() {
    town = new TownFeatures(folder.resolve("town.geojson"));
  }

  @Test
  void twoDirectionsAndStationsBesideThemMakeOneChain() {
    town.track(ONE, 0, 0, 3000, 0).track(ONE, 3000, 12, 0, 12);
    town.stop("A", 0, -40).stop("B", 1000, 70).stop("C", 2000, 6).stop("D", 3060, 0);
    assertThat(edges(town.read(), "1")).containsExactly("A-B", "B-C", "C-D");
  }

  @Test
  void branchesJoinTheTrunkAndNotEachOther() {
    town.track(ONE, 0, 0, 1500, 0).track(ONE, 2500, 400, 1500, 0).track(ONE, 1500, 0, 2500, -400);
    town.stop("A", 0, 0).stop("B", 1000, 0).stop("N", 2500, 400).stop("S", 2500, -400);
    Network network = town.read();
    assertThat(edges(network, "1")).containsExactly("A-B", "B-N", "B-S");
    assertThat(network.nodes())
        .flatMap(Node::exclusions)
        .containsExactly(new Exclusion("1", "n", "s"));
  }

  @Test
  void ringIsClosedAcrossAGap() {
    town.track(ONE, 600, 0, 1000, 0, 1000, 1000, 0, 1000, 0, 0, 400, 0);
    town.stop("A", 0, 0).stop("B", 1000, 0).stop("C", 1000, 1000).stop("D", 0, 1000);
    assertThat(edges(town.read(), "1")).containsExactly("A-B", "A-D", "B-C", "C-D");
    assertThat(town.codes()).contains("track-gap");
  }

  @Test
  void lineDoesNotTurnWhereItCrossesItself() {
    town.track(ONE, -1000, 0, 0, 0).track(ONE, 0, 0, 1000, 0, 1000, 1000, 0, 1000, 0, 0);
    town.track(ONE, 0, 0, 0, -1000);
    town.stop("A", -1000, 0).stop("B", 1000, 0).stop("C", 0, 1000).stop("D", 0, -1000);
    assertThat(edges(town.read(), "1")).containsExactly("A-B", "B-C", "C-D");
  }

  @Test
  void terminalLoopIsOneWayWhereEachDirectionIsDrawn() {
    town.track(ONE, 0, 0, 3000, 0, 4000, -500, 4000, 500);
    town.track(ONE, 4000, 500, 3000, 5, 0, 5);
    town.stop("A", 0, 0).stop("B", 1000, 0).stop("C", 2000, 0).stop("D", 3000, 0);
    town.stop("E", 4000, -500).stop("F", 4000, 500);
    assertThat(edges(town.read(), "1")).containsExactly("A-B", "B-C", "C-D", "D>E", "E>F", "F>D");
  }

  @Test
  void directionOnAnotherStreetMakesNoTriangle() {
    town.track(ONE, 0, 0, 2000, 0).track(ONE, 2000, 0, 1500, 110, 500, 110, 0, 0);
    town.stop("A", 0, 0).stop("B", 1000, 0).stop("C", 2000, 0);
    assertThat(edges(town.read(), "1")).containsExactly("A-B", "B-C");
  }

  @Test
  void expressDrawnAsAChordRunsAlongTheStationsThatItSkips() {
    town.track(ONE, 0, 0, 1000, 150, 2000, 150, 3000, 0).track("'line':'X'", 0, 0, 3000, 0);
    town.stop("A", "1,X", 0, 0).stop("B", "1", 1000, 150).stop("C", "1", 2000, 150);
    Network network = town.stop("D", "1,X", 3000, 0).read();
    assertThat(edges(network, "X")).containsExactly("A-B", "B-C", "C-D");
    assertThat(network.nodes())
        .filteredOn(node -> node.notServing().equals(List.of("X")))
        .map(Node::id)
        .containsExactly("b", "c");
  }

  @Test
  void lineIsNotLedOverALinkThatNobodyStates() {
    town.track(ONE, 0, 0, 2000, 0).track("'line':'X'", 0, 0, 1400, 0, 2000, 900);
    town.stop("A", "1,X", 0, 0).stop("B", "1", 1000, 0).stop("C", "1", 2000, 0);
    assertThat(edges(town.stop("D", "X", 2000, 900).read(), "X")).containsExactly("A-D");
  }

  @Test
  void lineThatCrossesUnderAStationIsNotDrawnThroughIt() {
    town.track(ONE, 0, 0, 2000, 0).track("'line':'2'", 2000, 0, 1000, -1000, 1000, 1000);
    town.stop("A", "1", 0, 0).stop("B", "1", 1000, 0).stop("C", "1,2", 2000, 0);
    town.stop("S", "2", 1000, -1000).stop("N", "2", 1000, 1000);
    assertThat(edges(town.read(), "2")).containsExactly("C-S", "N-S");
  }

  @Test
  void outlineOfAPlatformDoesNotKeepAStationOffItsLine() {
    town.track(ONE, 0, 0, 2000, 0).track(ONE, 980, 90, 1020, 90, 1020, 95, 980, 95, 980, 90);
    town.stop("A", 0, 0).stop("B", 1000, 92).stop("C", 2000, 0);
    assertThat(edges(town.read(), "1")).containsExactly("A-B", "B-C");
  }

  @Test
  void piecesFarApartAreNotJoinedButReported() {
    town.track(ONE, 0, 0, 1000, 0).track(ONE, 5000, 0, 6000, 0);
    town.stop("A", 0, 0).stop("B", 1000, 0).stop("C", 5000, 0).stop("D", 6000, 0);
    assertThat(edges(town.read(), "1")).containsExactly("A-B", "C-D");
    assertThat(town.codes()).contains("line-in-pieces");
  }

  @Test
  void windingLineSurvivesBeingCutReversedAndShuffled() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      TownFeatures shuffled = new TownFeatures(folder.resolve("shuffled.geojson"));
      List<String> expected = new ArrayList<>();
      double x = 0;
      double y = 0;
      double heading = 0;
      for (int step = 0; step <= 60; step++) {
        if (step % 5 == 0) {
          char name = (char) ('A' + step / 5);
          shuffled.stop("" + name, x + random.nextInt(81) - 40, y + random.nextInt(81) - 40);
          expected.add((char) (name - 1) + "-" + name);
        }
        heading = Math.max(-1.3, Math.min(1.3, heading + random.nextDouble() - 0.5));
        double nextX = x + 200 * Math.cos(heading);
        double nextY = y + 200 * Math.sin(heading);
        for (int track = 0; track < 1 + seed % 2; track++) {
          double shift = 8 * track + random.nextInt(4);
          if (random.nextBoolean()) {
            shuffled.track(ONE, x, y + shift, nextX, nextY + shift);
          } else {
            shuffled.track(ONE, nextX, nextY + shift, x, y + shift);
          }
        }
        x = nextX;
        y = nextY;
      }
      Collections.shuffle(shuffled.features, random);
      assertThat(edges(shuffled.read(), "1"))
          .as("seed %s", seed)
          .isEqualTo(expected.subList(1, 13));
    }
  }
}
