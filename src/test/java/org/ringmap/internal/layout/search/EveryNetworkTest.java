package org.ringmap.internal.layout.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.network.LonLat;

class EveryNetworkTest {
  @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
  void aTownGetsACorrectMapWithRoomForItsStations(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int lines) {
    Proposal proposal =
        LaidOut.correct(TownNetwork.generated(seed, lines, 12).network(), LaidOut.quick());
    List<Point> stations = List.copyOf(LaidOut.positions(proposal.layout()).values());
    for (int i = 0; i < stations.size(); i++) {
      for (int j = 0; j < i; j++) {
        // Lines that leave an interchange side by side are nearest, with room for a third between.
        assertThat(stations.get(i).distance(stations.get(j)))
            .isGreaterThan(2.5 * Layout.LINE_PITCH);
      }
    }
  }

  @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
  void aTangleGetsACorrectMap(@ForAll long seed) {
    LaidOut.correct(TownNetwork.tangled(seed).network(), LaidOut.quick());
  }

  @Test
  void twoStations() {
    TownNetwork town = new TownNetwork().straight("A", new Point(0, 0), new Point(1, 0), 2);
    assertThat(LaidOut.correct(town.network(), LaidOut.quick()).quality().corners()).isZero();
  }

  @Test
  void aSingleLineStaysStraightAndKeepsItsBearing() {
    TownNetwork town = new TownNetwork().straight("A", new Point(-6, 0), new Point(6, 0), 13);
    Proposal proposal = LaidOut.correct(town.network(), LayoutOptions.DEFAULT);
    assertThat(proposal.quality().corners()).isZero();
    Map<String, Point> at = LaidOut.positions(proposal.layout());
    assertThat(Math.toDegrees(at.get("A0").bearingTo(at.get("A12")))).isCloseTo(90, within(25.0));
  }

  @Test
  void aLoneRingIsACircleWithEvenlySpacedStations() {
    Layout layout =
        LaidOut.correct(new TownNetwork().ring("R", 2, 10).network(), LaidOut.quick()).layout();
    assertThat(layout.places().stream().map(place -> place.at().radius()).distinct()).hasSize(1);
    Map<String, Point> at = LaidOut.positions(layout);
    for (int i = 1; i < 10; i++) {
      assertThat(at.get("R" + i).distance(at.get("R" + (i - 1))))
          .isCloseTo(at.get("R0").distance(at.get("R9")), withinPercentage(15));
    }
  }

  @Test
  void aTree() {
    TownNetwork town = new TownNetwork().straight("A", new Point(-5, 0), new Point(5, 0), 11);
    for (int branch = 1; branch < 10; branch += 2) {
      town.straight("B" + branch, new Point(branch - 5, 1), new Point(branch - 5, 3), 3);
      town.line(
          "B" + branch,
          Stream.concat(Stream.of("A" + branch), town.route("B" + branch).stream()).toList());
    }
    assertThat(LaidOut.correct(town.network(), LaidOut.quick()).quality().crossings()).isZero();
  }

  @Test
  void aStationOfTenEdgesAsTheHubAndAwayFromIt() {
    TownNetwork town = new TownNetwork().station("X", 0, 0);
    for (int i = 0; i < 5; i++) {
      double east = Math.sin(i * Math.PI / 5);
      double north = Math.cos(i * Math.PI / 5);
      town.station("A" + i, east, north)
          .station("B" + i, -east, -north)
          .line("L" + i, List.of("A" + i, "X", "B" + i));
    }
    assertThat(LaidOut.correct(town.network(), LaidOut.quick()).quality().corners()).isZero();
    Layout aside =
        LaidOut.correct(town.network(), new LayoutOptions("A0", null, Effort.QUICK, 0.5, 1, null))
            .layout();
    assertThat(aside.places().stream().filter(place -> "X".equals(place.station())).count())
        .isGreaterThanOrEqualTo(4);
  }

  @Test
  void separatePartsKeepTheirSides() {
    TownNetwork town =
        new TownNetwork()
            .ring("R", 2, 10)
            .straight("E", new Point(5, -2), new Point(6, 2), 5)
            .straight("I", new Point(-0.5, 0.2), new Point(0.5, 0.3), 2);
    Proposal proposal = LaidOut.correct(town.network(), LaidOut.quick());
    Map<String, Point> at = LaidOut.positions(proposal.layout());
    assertThat(proposal.quality().crossings()).isZero();
    assertThat(at.get("E2").x()).isGreaterThan(at.get("R2").x());
  }

  @Test
  void aCityOnTheAntimeridianStaysInOnePiece() {
    TownNetwork town =
        new TownNetwork(new LonLat(180, -17))
            .straight("A", new Point(-4, 0), new Point(4, 0), 9)
            .straight("B", new Point(0.5, -3.5), new Point(0.5, 3.5), 8);
    Proposal proposal = LaidOut.correct(town.network(), LaidOut.quick());
    Map<String, Point> at = LaidOut.positions(proposal.layout());
    assertThat(at.get("A0").x()).isLessThan(at.get("A8").x());
    assertThat(proposal.quality().crossings()).isOne();
    assertThat(Math.abs(proposal.layout().anchor().centre().lon())).isCloseTo(180, within(0.05));
  }
}
