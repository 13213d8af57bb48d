package org.ringmap.internal.draw.backdrop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.draw.LayoutPlan;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.model.geometry.Point;

class PatchworkTest {
  private static final int LAND = 0;
  private static final int WATER = 1;

  private final MapInk ink =
      new MapInk(
          LayoutPlan.town().layout(),
          Map.of(),
          Map.of(),
          List.of(),
          new Extent(-20, -20, 20, 20),
          0.2,
          0.3);
  private final PolarCells cells = new PolarCells(ink, List.of());

  @Test
  void waterThatSpillsOverTrackDriesAndALakeOfItsOwnStays() {
    Point bay = new Point(8, 0);
    Point lake = new Point(-10, 0);
    Patchwork patchwork =
        new Patchwork(
            cells,
            ink,
            cell ->
                cells.middle(cell).distance(bay) < 7 || cells.middle(cell).distance(lake) < 2
                    ? WATER
                    : LAND);
    patchwork.claim(Box.capsule(new Point(5, -9), new Point(5, 9), 0.3), 0.3, LAND);

    int[] labels = patchwork.claimed();

    assertThat(labels[cells.at(new Point(3, 0))]).isEqualTo(LAND);
    assertThat(labels[cells.at(bay)]).isEqualTo(WATER);
    assertThat(labels[cells.at(lake)]).isEqualTo(WATER);
  }

  @Test
  void zonesAlongOneSpokeAreBandsAndNoPinwheel() {
    List<ZoneSketch.Site> sites =
        IntStream.range(0, 4)
            .mapToObj(zone -> new ZoneSketch.Site(new Point(2 + 4 * zone, 0), zone, false))
            .toList();

    var zoneOf = ZoneSketch.tiles(cells, sites);

    for (int zone = 0; zone < 4; zone++) {
      double radius = 2 + 4 * zone;
      assertThat(List.of(new Point(0, radius), new Point(0, -radius), new Point(-radius, 0)))
          .extracting(at -> zoneOf.applyAsInt(cells.at(at)))
          .containsOnly(zone);
    }
  }
}
