package org.ringmap.internal.draw.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.draw.markers.Marker;
import org.ringmap.internal.draw.paint.Liveries;
import org.ringmap.internal.draw.space.Box;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.draw.space.KeepClear;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Anchor;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.model.network.Remarks;
import org.ringmap.internal.model.scene.Scene;

class PageComposerTest {
  private static final double WIDTH = 594 * Scene.POINTS_PER_MM;
  private static final double HEIGHT = 420 * Scene.POINTS_PER_MM;

  /** About 9 pt on the maps here, which are 40.8 spacings high. */
  private static final double NAMES = 0.32;

  @Test
  void aRoundMapReachesTheMarginsOfSixMillimetres() {
    Page page = page(24, List.of(Box.disc(Point.ORIGIN, 20.4)));
    assertThat(page.sheet().frame().scale()).isCloseTo(10 * Scene.POINTS_PER_MM, within(1e-6));
  }

  @Test
  void theLegendTakesTheShapeOfTheOnlyHoleAtNoCostInScale() {
    // The ink fills the sheet but for a strip along the bottom, or one down the left.
    List<Box> low = List.of(new Extent(0, 0, 58.2, 37).box(), Box.disc(new Point(58, 40.6), 0.2));
    List<Box> narrow =
        List.of(new Extent(9, 0, 58.2, 40.8).box(), Box.disc(new Point(0.2, 40.6), 0.2));
    for (List<Box> ink : List.of(low, narrow)) {
      Page page = page(24, ink);
      assertThat(page.sheet().frame().scale()).isCloseTo(10 * Scene.POINTS_PER_MM, within(1e-6));
      Extent legend = page.panels().get(1);
      assertThat(legend.width() > legend.height()).isEqualTo(ink.equals(low));
    }
  }

  @Test
  void aMapWithoutHolesGivesUpLittleAndNothingOverlaps() {
    for (int lines : List.of(6, 24, 60, 400)) {
      Extent map = new Extent(0, 0, 58.2, 40.8);
      Page page = page(lines, List.of(map.box()));
      double share = page.sheet().frame().scale() / (10 * Scene.POINTS_PER_MM);
      assertThat(share).isGreaterThan(lines <= 60 ? 0.93 : 0.7);
      for (Extent panel : page.panels()) {
        assertThat(page.sheet().inner(0.999).overhang(panel)).isZero();
        assertThat(page.sheet().onMap(panel).near(map, 0)).isFalse();
        assertThat(page.panels()).filteredOn(other -> other.near(panel, 0)).hasSize(1);
      }
    }
  }

  @Test
  void furnitureStaysWhereItWasWhenABetterCornerComesFree() {
    Box disc = Box.disc(Point.ORIGIN, 20.4);
    Page first = page(12, List.of(disc, new Extent(-29.1, -20.4, 0, 20.4).box()));
    PageComposer composer = composer(12, List.of(disc));
    assertThat(composer.furnish(first.sheet(), first.seats()).panels()).isEqualTo(first.panels());
    assertThat(composer.furnish(first.sheet(), List.of()).panels()).isNotEqualTo(first.panels());
  }

  private static Page page(int lines, List<Box> ink) {
    return composer(lines, ink).furnish(WIDTH, HEIGHT, Double.POSITIVE_INFINITY);
  }

  private static PageComposer composer(int count, List<Box> ink) {
    List<Line> lines =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new Line(
                        "l" + i,
                        "L" + i,
                        "Northern Heights – Southern Cross",
                        "336699",
                        Mode.METRO))
            .toList();
    Layout layout =
        new Layout(new Anchor(new LonLat(0, 0), 1), lines, List.of(), List.of(), List.of());
    Theme theme = Theme.classic();
    MapKey key = new MapKey(Set.of(Marker.Style.TICK, Marker.Style.INTERCHANGE), false, Set.of());
    Legend legend =
        new Legend(
            new Liveries(layout, Remarks.NONE, List.of(), theme),
            key,
            FurnitureOptions.USUAL,
            theme);
    return new PageComposer(
        ink,
        NAMES,
        new Furniture("A Town Metro", "Data: invented", legend, null, theme),
        KeepClear.NOTHING);
  }
}
