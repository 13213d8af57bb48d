package org.ringmap.internal.read.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.TownPlan;
import org.ringmap.internal.read.TestOptions;
import org.ringmap.internal.support.diagnostics.Findings;

class FramingTest {
  /** The squares from b1 to d3. */
  private static final MapArea MIDDLE = MapArea.box("0.005,0.005,0.035,0.035");

  private final Findings findings = new Findings();

  @Test
  void aLineThatLeavesEndsInAnArrowToAllItsTermini() {
    Network part = cut("Red: a2 b2 c2 d2 e2 f2 g2", "Red: e2 f3", "Far: f2 f1");
    assertThat(part.stations())
        .map(Station::placeName)
        .containsExactly("b2", "c2", "d2", "a2", "g2, f3");
    assertThat(part.realStations()).hasSize(3);
    assertThat(part.lines()).map(Line::label).containsExactly("Red");
    assertThat(part.nodes()).allMatch(node -> MIDDLE.contains(node.at()));
    assertThat(findings.all().toString()).contains("f1 lies outside", "Line Far has no stop");
  }

  @Test
  void aLineThatComesBackStillPointsToItsEnds() {
    assertThat(cut("Red: b1 d1 e1 e3 d3 b3").stations())
        .filteredOn(Station::isOnward)
        .map(Station::placeName)
        .containsExactly("b3", "b1");
  }

  @Test
  void aRingIsKnownByItsFarthestStopOutside() {
    assertThat(cut("Ring: d1 e1 g2 e3 d3 c2 d1").stations())
        .filteredOn(Station::isOnward)
        .map(Station::placeName)
        .containsExactly("g2", "g2");
  }

  @Test
  void aPolygonMayHaveAHole(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("area.geojson"),
            """
            {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {},
             "geometry": {"type": "Polygon", "coordinates": [
              [[-0.005, 0], [0.045, 0], [0.045, 0.04], [-0.005, 0.04], [-0.005, 0]],
              [[0.015, 0.01], [0.025, 0.01], [0.025, 0.03], [0.015, 0.03], [0.015, 0.01]]]}}]}
            """);
    MapArea area = MapArea.of(file.toString(), TestOptions.DEFAULTS, findings);
    assertThat(
            Framing.cut(TownPlan.of("Red: a2 b2 c2 d2 e2 f2"), area, "", findings).realStations())
        .map(Station::name)
        .containsExactly("a2", "b2", "d2", "e2");
  }

  @Test
  void anEmptyAreaSaysWhereTheNetworkIs() {
    assertThatThrownBy(() -> cut("Red: f1 g2"))
        .hasMessageContaining("no station")
        .hasMessageContaining("0.010,0.050,0.020,0.060");
    assertThatThrownBy(() -> MapArea.box("48.9,2.2,48.8,2.4")).hasMessageContaining("south, west");
  }

  private Network cut(String... routes) {
    return Framing.cut(TownPlan.of(routes), MIDDLE, "to", findings);
  }
}
