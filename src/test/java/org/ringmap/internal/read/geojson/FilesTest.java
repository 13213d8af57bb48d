package org.ringmap.internal.read.geojson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ringmap.internal.read.geojson.TownFeatures.edges;
import static org.ringmap.internal.read.geojson.TownFeatures.options;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.read.TestOptions;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;

class FilesTest {
  @TempDir Path folder;
  private TownFeatures town;

  @BeforeEach
  void startTown() {
    town = new TownFeatures(folder.resolve("town.geojson"));
    town.track("'line':'1'", 0, 0, 1000, 0).stop("Aÿ", 0, 0).stop("Bö", 1000, 0);
  }

  private Network read(byte[] content, String... flags) throws IOException {
    Path file = Files.write(folder.resolve("saved.json"), content);
    return GeoJsonReader.read(List.of(file), options(flags), new Findings()).network();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
  void encodingDoesNotMatter(String charset) throws IOException {
    assertThat(read(town.json().getBytes(Charset.forName(charset)))).isEqualTo(town.read());
  }

  @Test
  void featuresMayComeOneOnALineOrAsAnArray() throws IOException {
    String array = town.features.toString().replace('\'', '"');
    String sequence = "\u001e" + String.join("\n\u001e", town.features).replace('\'', '"');
    assertThat(read(array.getBytes(UTF_8))).isEqualTo(town.read());
    assertThat(read(sequence.getBytes(UTF_8))).isEqualTo(town.read());
  }

  @Test
  void linesAndStationsMayComeInSeparateFilesAsMultiGeometries() {
    TownFeatures lines = new TownFeatures(folder.resolve("lines.json"));
    lines.feature(
        "'line':'1'",
        "MultiLineString",
        List.of(TownFeatures.positions(500, 0, 1000, 0), TownFeatures.positions(500, 0, 0, 0))
            .toString());
    TownFeatures stops = new TownFeatures(folder.resolve("stops.json")).stop("A", 0, 0);
    stops.feature("'name':'B'", "MultiPoint", TownFeatures.positions(1000, 5, 1000, -5));
    List<Path> files = List.of(stops.write(), lines.write());
    assertThat(
            edges(GeoJsonReader.read(files, TestOptions.DEFAULTS, new Findings()).network(), "1"))
        .containsExactly("A-B");
    assertThatThrownBy(lines::read).hasMessageContainingAll("lines.json", "no station points");
    assertThatThrownBy(stops::read).hasMessageContainingAll("stops.json", "no tracks");
  }

  @Test
  void brokenFeaturesAreWarnedOfAndTheRestIsDrawn() {
    Network clean = town.read();
    town.feature("'name':'Nowhere'", "Point", "[0,0]").feature("'name':'Half'", "Point", "[3]");
    town.point("'name':' '", 500, 0).features.add("{'type':'Feature','geometry':null}");
    assertThat(town.read()).isEqualTo(clean);
    assertThat(town.codes())
        .contains(
            "position-at-null-island",
            "bad-position",
            "station-without-name",
            "feature-without-geometry");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|is empty",
        "{\"type\":\"FeatureCollection\",\"features\":[{\"geo|is truncated",
        "{\"features\":[{\"a\" 1}]}|line 1, column",
        "{\"name\":\"a package\"}|not GeoJSON",
        "{\"elements\":[]}|has no routes",
        "{\"type\":\"FeatureCollection\",\"features\":[]}|no lines and no stations"
      })
  void unusableFileIsRefusedWithItsNameAndTheCause(String content, String cause) {
    assertThatThrownBy(() -> read(content.getBytes(UTF_8)))
        .isInstanceOf(Failure.class)
        .hasMessageContainingAll("saved.json", cause);
  }

  @Test
  void nestingIsLimited() {
    assertThatThrownBy(() -> read("[".repeat(100_000).getBytes(UTF_8)))
        .hasMessageContaining("limit of 64");
  }

  /** In UTM zone 32 the false easting lies at 9 degrees east. */
  private static byte[] projected(String members) {
    TownFeatures utm = new TownFeatures(Path.of("unused"));
    utm.feature("'line':'1'", "LineString", "[[500000,0,12],[500000,1000,12]]");
    utm.feature("'name':'A'", "Point", "[500000,0]")
        .feature("'name':'B'", "Point", "[500000,1000]");
    return ("{" + members + utm.json().substring(1)).getBytes(UTF_8);
  }

  @Test
  void projectedCoordinatesNeedAMemberOrTheOption() throws IOException {
    Network declared =
        read(projected("\"crs\":{\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::32632\"}},"));
    LonLat north = declared.nodes().get(1).at();
    assertThat(north.lon()).isCloseTo(9, within(1e-6));
    assertThat(north.lat()).isCloseTo(1000 / 0.9996 / 110_574.3, within(1e-6));
    assertThat(read(projected(""), "--crs", "epsg:32632")).isEqualTo(declared);
    assertThatThrownBy(() -> read(projected(""))).hasMessageContaining("--crs EPSG:N");
    assertThatThrownBy(() -> read(projected(""), "--crs", "EPSG:99999"))
        .hasMessageContaining("not a known system");
  }

  @Test
  void lineMayCrossTheAntimeridian() {
    town.features.clear();
    town.feature(
        "'line':'1'", "MultiLineString", "[[[179.99,-17],[180,-17]],[[-180,-17],[-179.99,-17]]]");
    town.feature("'name':'A'", "Point", "[179.99,-17]")
        .feature("'name':'B'", "Point", "[-179.99,-17]");
    Network network = town.read();
    assertThat(edges(network, "1")).containsExactly("A-B");
    assertThat(network.nodes().get(1).at()).isEqualTo(new LonLat(-179.99, -17));
  }
}
