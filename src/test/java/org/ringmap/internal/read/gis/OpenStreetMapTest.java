package org.ringmap.internal.read.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringmap.internal.read.gis.TownFiles.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.read.Reading;
import org.ringmap.internal.read.TestOptions;

class OpenStreetMapTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"town.osm", "town.osm.pbf", "json"})
  void routesGiveLinesByTheirMastersStopsAndStopAreas(String name) throws IOException {
    Reading reading =
        Reading.of(
            name.equals("json") ? saved(TownFiles.overpassJson()) : TownFiles.copy(name, folder));
    assertThat(reading.lines()).containsExactly("U1", "U2", "7");
    assertThat(reading.links("U1")).isEqualTo(TownFiles.U1);
    assertThat(reading.links("U2")).isEqualTo(TownFiles.U2);
    // It lists no stops, and has two on its track.
    assertThat(reading.links("7")).isEqualTo("Hafen-Werft");
    assertThat(reading.network().lines().get(0).color()).isEqualTo("d7261e");
    assertThat(reading.network().credits()).containsExactly("OpenStreetMap contributors");
  }

  @Test
  void aRouteWithoutWaysIsLedThroughItsStops() throws IOException {
    assertThat(
            Reading.of(TestOptions.of("modes", "bus"), TownFiles.copy("town.osm", folder))
                .links("100"))
        .isEqualTo("Mühle-Nord");
  }

  @Test
  void aRouteCallsOnlyAtTheStopsThatItLists() throws IOException {
    Reading reading = Reading.of(changed("<member type=\"node\" ref=\"7\" role=\"stop\"/>", ""));
    assertThat(reading.links("U2")).isEqualTo("Hafen-Markt Markt-Nord");
  }

  @Test
  void anOrderOfStopsThatTheTrackRefutesIsNotFollowed() throws IOException {
    Reading reading =
        Reading.of(
            changed(
                "(?s)(<member type=\"node\" ref=\"5\" role=\"stop\"/>)(.*?ref=\"8\" role=\"stop\"/>)",
                "$2$1"));
    assertThat(reading.links("U2")).isEqualTo(TownFiles.U2);
    assertThat(reading.warnings("stops-out-of-order")).contains("U2");
  }

  @Test
  void noLinkIsMadeAcrossWhatAnExtractLacks() throws IOException {
    Reading reading = Reading.of(changed("<node id=\"7\".*", ""));
    assertThat(reading.links("U2")).isEqualTo("Markt-Nord");
    assertThat(reading.warnings("line-cut-off")).contains("U2");
  }

  @Test
  void whatJosmHasDeletedIsGoneAndWhatItHasAddedCounts() throws IOException {
    String text =
        TownFiles.text("town.osm")
            .replace("\"7\" lat", "\"-7\" lat")
            .replace("ref=\"7\"", "ref=\"-7\"");
    Reading reading =
        Reading.of(
            saved(text.replace("<relation id=\"3\"", "<relation id=\"3\" action=\"delete\"")));
    assertThat(reading.lines()).containsExactly("U1", "U2");
    assertThat(reading.links("U2")).isEqualTo(TownFiles.U2);
  }

  @Test
  void whatIsMissingIsNamed() throws IOException {
    assertRefused(changed("<tag k=\"name\"[^>]*>", ""), "no names", "out body");
    assertRefused(changed("(?s)<way .*</relation>", ""), "no tracks");
    assertRefused(changed("(?s)<node .*</way>", ""), "two stations", "members");
    assertRefused(
        changed("</osm>", "<remark> runtime error: Query timed out </remark></osm>"),
        "incomplete",
        "timed out");
  }

  @Test
  void theBanksOfARiverThatIsCutOffMakeOneRing() {
    Coordinate[] north = {new Coordinate(0, 1), new Coordinate(5, 1)};
    Coordinate[] northOn = {new Coordinate(10, 1), new Coordinate(5, 1)};
    Coordinate[] south = {new Coordinate(0, 0), new Coordinate(10, 0)};
    List<Coordinate[]> rings = Rings.closed(Rings.of(List.of(north, south, northOn)));
    assertThat(rings).hasSize(1);
    assertThat(org.locationtech.jts.algorithm.Area.ofRing(rings.get(0))).isEqualTo(10);
  }

  private Path changed(String expression, String replacement) throws IOException {
    return saved(TownFiles.text("town.osm").replaceAll(expression, replacement));
  }

  private Path saved(String text) throws IOException {
    return Files.writeString(folder.resolve("export"), text);
  }
}
