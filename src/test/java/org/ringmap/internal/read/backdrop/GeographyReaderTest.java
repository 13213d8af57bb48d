package org.ringmap.internal.read.backdrop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringmap.internal.model.backdrop.Geography;
import org.ringmap.internal.model.backdrop.Polylines;
import org.ringmap.internal.model.backdrop.WaterName;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.read.Reading;
import org.ringmap.internal.read.TestOptions;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.gis.TownFiles;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

class GeographyReaderTest {
  private static final String SHORE =
      "[[13.34,52.45],[13.34,52.54],[13.44,52.54],[13.44,52.45],[13.34,52.45]]";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"town.osm", "town.osm.pbf"})
  void oneFileGivesTheRiverAndTheSea(String name) throws IOException {
    Geography water = read(TownFiles.copy(name, folder), "language", "de-CH");
    assertThat(water.names()).map(WaterName::text).contains("Aue");
    assertThat(water.rivers()).hasSize(1);
    assertThat(isSea(water, 0, 8000)).isTrue();
    assertThat(isSea(water, 0, -5000)).isFalse();
  }

  @Test
  void anExtractWithoutWaterIsNoError() throws IOException {
    assertThat(read(Files.writeString(folder.resolve("dry.json"), "{\"elements\": []}")).rivers())
        .isEmpty();
  }

  @Test
  void aLakeOfWhichAnExtractHasOneShoreGoesOnBeyondIt() throws IOException {
    String lake =
        """
        {"elements": [{"type": "relation", "id": 1, "tags": {"type": "multipolygon", "natural": "water"}, "members": [
          {"type": "way", "ref": 2, "role": "outer"},
          {"type": "way", "ref": 1, "role": "outer", "geometry": [
            {"lat": 52.65, "lon": 13.38}, {"lat": 52.5, "lon": 13.44}, {"lat": 52.35, "lon": 13.38}]}]}]}""";
    Geography water = read(Files.writeString(folder.resolve("lake.json"), lake));
    assertThat(isSea(water, 8000, 0)).isTrue();
    assertThat(isSea(water, 0, 0)).isFalse();
  }

  @Test
  void theWaterIsFoundAmongTheLayers() throws IOException {
    assertThat(read(TownFiles.copy("town.gpkg", folder)).names())
        .map(WaterName::text)
        .containsExactly("Au");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[5,45],[20,45],[20,60],[5,60],[5,45]]",
        "[[-180,-90],[180,-90],[180,90],[-180,90],[-180,-90]]"
      })
  void anOceanRoundAnIslandIsSea(String ocean) throws IOException {
    assertIsAnIsland(read(file("\"name\":\"Ocean\"", "Polygon", "[" + ocean + "," + SHORE + "]")));
  }

  @Test
  void aClosedCoastIsAnIslandWhicheverWayItRuns() throws IOException {
    assertIsAnIsland(
        read(file("\"natural\":\"coastline\",\"place\":\"island\"", "Polygon", "[" + SHORE + "]")));
  }

  @Test
  void aMoatIsOneClosedRiver() throws IOException {
    String ring = "[[13.37,52.49],[13.39,52.49],[13.39,52.51],[13.37,52.51],[13.37,52.49]]";
    assertThat(read(file("\"name\":\"Moat\"", "LineString", ring)).rivers())
        .singleElement()
        .satisfies(moat -> assertThat(moat.course()).endsWith(moat.course().get(0)));
  }

  @ParameterizedTest
  @CsvSource({
    "leisure,park,false",
    "landuse,forest,false",
    "fclass,meadow,false",
    "natural,heath,false",
    "landuse,reservoir,true",
    "name,Mere,true"
  })
  void parksAndLandUseAreNoWater(String key, String value, boolean isWater) throws IOException {
    String east = "[[[13.44,52.4],[13.6,52.4],[13.6,52.6],[13.44,52.6],[13.44,52.4]]]";
    assertThat(isSea(read(file("\"%s\":\"%s\"".formatted(key, value), "Polygon", east)), 8000, 0))
        .isEqualTo(isWater);
  }

  @Test
  void crsIsForTheWaterIfThatNeedsItAndTheNetworkHasItsOwn() throws IOException {
    Path water =
        file(
            "\"name\":\"Au\"",
            "LineString",
            "[[1490570,6902000],[1490680,6891000],[1497200,6878000]]");
    Path town = TownFiles.copy("town-shp.zip", folder);
    ReadOptions options = TestOptions.of("crs", "EPSG:3857", "water", water.toString());
    Reading reading = Reading.of(options, town);
    assertThat(reading.place("Hafen").lat()).isCloseTo(52.465, within(1e-5));
    assertThat(read(water, reading, options).rivers()).hasSize(1);
  }

  private static void assertIsAnIsland(Geography water) {
    assertThat(water.rivers()).isEmpty();
    assertThat(isSea(water, 0, 0)).isFalse();
    assertThat(isSea(water, 6000, 0)).isTrue();
    assertThat(isSea(water, 0, -7000)).isTrue();
  }

  /** So many metres east and south of the middle. */
  private static boolean isSea(Geography water, double east, double south) {
    return water.shores().stream()
                .filter(ring -> Polylines.encloses(ring, new Point(east, south)))
                .count()
            % 2
        == 1;
  }

  private Path file(String properties, String type, String coordinates) throws IOException {
    return Files.writeString(
        folder.resolve("water.geojson"),
        "{\"type\":\"Feature\",\"properties\":{%s},\"geometry\":{\"type\":\"%s\",\"coordinates\":%s}}"
            .formatted(properties, type, coordinates));
  }

  private Geography read(Path water, String... options) throws IOException {
    return read(water, Reading.of(TownFiles.copy("town.geojson", folder)), TestOptions.of(options));
  }

  private static Geography read(Path water, Reading town, ReadOptions options) {
    BackdropSources sources =
        new BackdropSources(
            List.of(water),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            BackdropSources.LayerNames.NONE);
    return GeographyReader.read(sources, town.network(), options, new Findings(), Progress.SILENT);
  }
}
