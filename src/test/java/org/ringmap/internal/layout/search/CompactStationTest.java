package org.ringmap.internal.layout.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Place;

class CompactStationTest {
  private static final int AVENUES = 3;
  private static final int STREETS = 6;
  private static final int SQUARES = 3;

  /** Avenues of three lines each run side by side, with long names between them, and meet twice. */
  private static TownNetwork avenues() {
    TownNetwork town =
        new TownNetwork().station("North Square", 0, SQUARES).station("South Square", 0, -SQUARES);
    for (int avenue = 0; avenue < AVENUES; avenue++) {
      List<String> route = new ArrayList<>();
      for (int street = -STREETS; street <= STREETS; street++) {
        String name =
            street == SQUARES
                ? "North Square"
                : street == -SQUARES
                    ? "South Square"
                    : "Metropolitan" + avenue + "Boulevard" + street;
        route.add(name);
        if (Math.abs(street) != SQUARES) {
          town.station(name, 0.7 * (avenue - 1), street);
        }
      }
      for (String service : List.of("a", "b", "c")) {
        town.line(avenue + service, route);
      }
    }
    return town;
  }

  @Test
  void anInterchangeOfSeveralBundlesStaysCompactThoughNamesPushThemApart() {
    LayoutOptions options = new LayoutOptions("45,10.06", null, Effort.NORMAL, 0.5, 1, null);
    Layout layout = LaidOut.correct(avenues().network(), options).layout();
    List<Point> parts =
        layout.places().stream()
            .filter(place -> place.station() != null && place.station().endsWith("North Square"))
            .map(CompactStationTest::point)
            .toList();
    double[] steps =
        layout.tracks().stream()
            .mapToDouble(
                track ->
                    track
                        .path()
                        .get(0)
                        .point()
                        .distance(track.path().get(track.path().size() - 1).point()))
            .sorted()
            .toArray();
    assertThat(parts).hasSizeGreaterThan(1);
    double width =
        parts.stream()
            .flatMapToDouble(a -> parts.stream().mapToDouble(a::distance))
            .max()
            .orElseThrow();
    assertThat(width / steps[steps.length / 2]).isLessThan(1.5);
  }

  private static Point point(Place place) {
    return place.at().point();
  }
}
