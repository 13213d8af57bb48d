package org.ringmap.internal.layout.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Network;

class LooksTest {

  /** Lines that meet at a station, each with ten more along a bearing in degrees. */
  private static TownNetwork star(String suffix, double... bearings) {
    TownNetwork town = new TownNetwork().station("Middle", 0, 0);
    for (int line = 0; line < bearings.length; line++) {
      List<String> route = new ArrayList<>(List.of("Middle"));
      for (int stop = 1; stop <= 10; stop++) {
        Polar at = new Polar(stop, Math.toRadians(bearings[line]));
        route.add(line + "/" + stop + suffix);
        town.station(line + "/" + stop + suffix, at.x(), at.y());
      }
      town.line("L" + line, route);
    }
    return town;
  }

  private static Map<String, Point> aboutMiddle(TownNetwork town) {
    LayoutOptions options = new LayoutOptions("Middle", null, Effort.NORMAL, 0.5, 1, null);
    return LaidOut.positions(LaidOut.correct(town.network(), options).layout());
  }

  @Test
  void longNamesPushTheirNeighboursApart() {
    double[] bearings = {-22, 0, 22, 158, 180, 202};
    String suffix = "Llanfairpwllgwyngyll";

    Map<String, Point> brief = aboutMiddle(star("", bearings));
    Map<String, Point> wordy = aboutMiddle(star(suffix, bearings));

    assertThat(wordy.get("0/2" + suffix).distance(wordy.get("2/2" + suffix)))
        .isGreaterThan(1.05 * brief.get("0/2").distance(brief.get("2/2")));
  }

  @Test
  void aLongLinkBesideCloseStopsLeavesRoomForWater() {
    TownNetwork town = new TownNetwork();
    List<String> route = new ArrayList<>();
    double north = 0;
    for (int stop = 0; stop < 50; stop++) {
      north += stop == 10 ? 2.5 : stop == 11 ? 0.2 : 1;
      town.station("S" + stop, 0, north);
      route.add("S" + stop);
    }
    town.line("1", route);
    Map<String, Point> at =
        LaidOut.positions(LaidOut.correct(town.network(), LaidOut.quick()).layout());

    assertThat(at.get("S9").distance(at.get("S10")))
        .isGreaterThan(1.5 * at.get("S6").distance(at.get("S7")));
  }

  @Test
  void spokesThatAreNearlyLevelOrOppositeAreExactlySo() {
    Map<String, Point> at = aboutMiddle(star("", 87, 148, 330, 235));
    Point middle = at.get("Middle");

    assertThat(at.get("0/3").y()).isCloseTo(0, within(1e-6));
    assertThat(middle.bearingTo(at.get("1/3")) - middle.bearingTo(at.get("2/3")))
        .isCloseTo(Math.PI, within(1e-6));
  }

  @Test
  void aLineRunsStraightThroughAPlainStationThatIsTheHub() {
    TownNetwork town = new TownNetwork().station("Middle", 0, 0);
    List<String> route = new ArrayList<>();
    for (int stop = -6; stop <= 6; stop++) {
      route.add(stop == 0 ? "Middle" : "S" + stop);
      town.station(route.get(stop + 6), stop, 0.25 * Math.abs(stop) + 0.5 * stop);
    }

    Map<String, Point> at = aboutMiddle(town.line("L", route));

    assertThat(at.get("Middle").bearingTo(at.get("S1")) - at.get("Middle").bearingTo(at.get("S-1")))
        .isCloseTo(Math.PI, within(1e-6));
  }

  @Test
  void aCommuterNetworkIsCentredAtItsMainStation() {
    TownNetwork fan = star("", 170, 205, 240, 275, 310, 345);

    Map<String, Point> at =
        LaidOut.positions(LaidOut.correct(fan.network(), LayoutOptions.DEFAULT).layout());

    assertThat(at.get("Middle").length()).isZero();
  }

  @Test
  void aGivenSheetShapesTheDrawing() {
    Network network = star("", 0, 45, 90, 135, 180, 225, 270, 315).network();

    for (boolean landscape : List.of(true, false)) {
      LayoutOptions options =
          new LayoutOptions(
              "Middle",
              null,
              Effort.NORMAL,
              0.5,
              1,
              null,
              new LayoutOptions.Page(2, landscape, Map.of()));
      Map<String, Point> at = LaidOut.positions(LaidOut.correct(network, options).layout());

      double across = at.get("2/10").distance(at.get("6/10"));
      double down = at.get("0/10").distance(at.get("4/10"));
      assertThat(landscape ? across / down : down / across).isGreaterThan(1.1);
    }
  }

  @Test
  void noTwoArcsJustMissSharingARadius() {
    for (int seed = 1; seed <= 3; seed++) {
      Layout layout =
          LaidOut.correct(TownNetwork.generated(seed, 5, 16).network(), LaidOut.quick()).layout();
      TreeSet<Double> radii = new TreeSet<>();
      for (Track track : layout.tracks()) {
        IntStream.range(1, track.path().size())
            .filter(i -> track.path().get(i).radius() == track.path().get(i - 1).radius())
            .forEach(i -> radii.add(track.path().get(i).radius()));
      }

      assertThat(radii)
          .hasSizeGreaterThan(2)
          .allSatisfy(radius -> assertThat(radii.subSet(radius + 1e-6, radius + 0.3)).isEmpty());
    }
  }

  @Test
  void aTailThatWouldShrinkAllTheNamesFolds() {
    TownNetwork town = star("", IntStream.range(0, 14).mapToDouble(i -> 90 + 25.7 * i).toArray());
    List<String> route = town.route("L0");
    for (int stop = 11; stop <= 120; stop++) {
      route.add("0/" + stop);
      town.station("0/" + stop, stop, 0);
    }

    Map<String, Point> at = aboutMiddle(town.line("L0", route));

    double track =
        IntStream.range(1, 120)
            .mapToDouble(stop -> at.get("0/" + stop).distance(at.get("0/" + (stop + 1))))
            .sum();
    assertThat(at.get("0/1").distance(at.get("0/120"))).isLessThan(0.85 * track);
  }
}
