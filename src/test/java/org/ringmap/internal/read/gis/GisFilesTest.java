package org.ringmap.internal.read.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ringmap.internal.read.gis.TownFiles.assertRefused;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.read.Inputs;
import org.ringmap.internal.read.Reading;
import org.ringmap.internal.read.TestOptions;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.text.JsonFile;

class GisFilesTest {
  private static final String KML =
      """

      <?xml version="1.0" encoding="UTF-8"?>
      <kml xmlns="http://www.opengis.net/kml/2.2"><Document xsi:schemaLocation="undeclared"><name>Town</name>
      <Folder><name>Linie U1</name>
        <Placemark><name>West</name><styleUrl>#pair</styleUrl>
          <LineString><coordinates>13.36, 52.5, 0 13.38,52.501</coordinates></LineString></Placemark>
        <Placemark><name>Untitled Path</name><styleUrl>#pair</styleUrl><MultiGeometry>
          <Point><coordinates>13.41,52.501</coordinates></Point>
          <LineString><coordinates>13.38,52.501 13.4,52.5 13.42,52.502</coordinates></LineString>
        </MultiGeometry></Placemark></Folder>
      <Folder><name>Linie U2</name>
        <Placemark><Style><LineStyle><color>ffb7660a</color></LineStyle></Style>
          <gx:Track><gx:coord>13.381 52.52 0</gx:coord><gx:coord>13.38 52.501 0</gx:coord>
          <gx:coord>13.379 52.48 0</gx:coord><gx:coord>13.39 52.465 0</gx:coord></gx:Track></Placemark></Folder>
      <Folder><name>Haltestellen</name>%s</Folder>
      <Folder><name>Hotels</name>
        <Placemark><name>Adler</name><Point><coordinates>13.37,52.5005</coordinates></Point></Placemark></Folder>
      <StyleMap id="pair"><Pair><key>highlight</key><styleUrl>#white</styleUrl></Pair>
        <Pair><key>normal</key><styleUrl>#red</styleUrl></Pair></StyleMap>
      <Style id="white"><LineStyle><color>ffffffff</color></LineStyle></Style>
      <gx:CascadingStyle kml:id="red"><Style><LineStyle><color>ff1e26d7</color></LineStyle></Style></gx:CascadingStyle>
      </Document></kml>
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"town-shp.zip", "town.gpkg"})
  void givesTheNetworkOfItsGeoJson(String name) throws IOException {
    // Under another name, since only the content tells.
    assertIsTheTown(Reading.of(Files.write(folder.resolve("download"), TownFiles.bytes(name))));
  }

  @Test
  void aShapefileMayBeLooseOrInAFolderAndNeedsNoIndex() throws IOException {
    Path parts = unzipped();
    Files.delete(parts.resolve("NETZ_ARC.shx"));
    Files.move(parts.resolve("NETZ_ARC.dbf"), parts.resolve("netz_arc.DBF"));
    assertIsTheTown(Reading.of(parts));
    try (Stream<Path> all = Files.list(parts)) {
      assertIsTheTown(Reading.of(all.sorted().toArray(Path[]::new)));
    }
  }

  @Test
  void aMissingPartIsNamedWithItsMend() throws IOException {
    Path parts = unzipped();
    Path system = parts.resolve("NETZ_NODE.prj");
    Files.writeString(system, "LOCAL_CS[\"Site grid\"]");
    assertRefused(parts, "NETZ_NODE", "Site grid", "--crs");
    assertIsTheTown(Reading.of(TestOptions.of("crs", "EPSG:25833"), parts));
    Files.delete(system);
    assertRefused(parts, "NETZ_NODE", ".prj", "--crs");
    assertIsTheTown(Reading.of(TestOptions.of("crs", "EPSG:25833"), parts));
    assertRefused(parts.resolve("NETZ_ARC.shp"), "no station");
    Files.delete(parts.resolve("NETZ_ARC.dbf"));
    assertRefused(parts, "NETZ_ARC.dbf", "beside it");
  }

  @Test
  void aRowThatIsMarkedAsDeletedTakesItsShapeWithIt() throws IOException {
    Path table = unzipped().resolve("NETZ_NODE.dbf");
    String rows = Files.readString(table, StandardCharsets.ISO_8859_1);
    Files.writeString(table, rows.replace(" Markt", "*Markt"), StandardCharsets.ISO_8859_1);
    assertThat(Reading.of(table.getParent()).links("U1")).isEqualTo("Brücke-Mühle Brücke-Zoo");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NETZ_ARC.shp",
        "NETZ_NODE.dbf",
        "town.gpkg",
        "town.osm",
        "town.osm.pbf",
        "town.kml"
      })
  void aFileThatIsCutOffAnywhereIsRefused(String name) throws IOException {
    boolean isPart = name.startsWith("NETZ");
    Path file =
        isPart
            ? unzipped().resolve(name)
            : name.endsWith("kml") ? kml() : TownFiles.copy(name, folder);
    byte[] whole = Files.readAllBytes(file);
    for (int eighths = 1; eighths < 8; eighths++) {
      Files.write(file, Arrays.copyOf(whole, whole.length * eighths / 8));
      assertRefused(isPart ? file.getParent() : file, name.replaceFirst("\\..*", ""), "cut short");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"NETZ_ARC.shp", "NETZ_NODE.dbf", "NETZ_ARC.prj", "town.osm.pbf"})
  void damagedBytesNeverGiveAnInternalError(String name) throws IOException {
    Path file = name.startsWith("NETZ") ? unzipped().resolve(name) : TownFiles.copy(name, folder);
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(Math.min(whole.length, 600))] = (byte) random.nextInt();
      Files.write(file, damaged);
      try {
        Reading.of(name.startsWith("NETZ") ? file.getParent() : file);
      } catch (Failure failure) {
        assertThat(failure.kind()).isEqualTo(Failure.Kind.BAD_INPUT);
      }
    }
  }

  @Test
  void layersAreListedAndCanBeChosen() throws IOException {
    Path file = TownFiles.copy("town.gpkg", folder);
    assertThat(Inputs.inspect(List.of(file), TestOptions.DEFAULTS))
        .containsPattern("metro_lines +used, 2 lines")
        .containsPattern("river_lines +not used");
    assertThat(Reading.of(file).count("layer-left-out")).isEqualTo(2);
    assertThatThrownBy(() -> Reading.of(TestOptions.of("layers", "Stations"), file))
        .hasMessageContaining("no tracks");
    assertThatThrownBy(() -> Reading.of(TestOptions.of("layers", "tracks"), file))
        .hasMessageContainingAll("no layer 'tracks'", "metro_lines, river_lines");
  }

  @Test
  void aGeoPackageThatWasLeftInLogModeIsRead() throws IOException {
    byte[] bytes = TownFiles.bytes("town.gpkg");
    bytes[18] = 2;
    bytes[19] = 2;
    assertIsTheTown(Reading.of(Files.write(folder.resolve("open.gpkg"), bytes)));
  }

  @Test
  void kmlGivesLinesByFolderAndColoursByStyle() throws IOException {
    Path file = kml();
    assertIsTheTown(Reading.of(file));
    Path kmz = folder.resolve("town.kmz");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(kmz))) {
      zip.putNextEntry(new ZipEntry("doc.kml"));
      zip.write(
          Files.readString(file)
              .replace("UTF-8", "ISO-8859-1")
              .getBytes(StandardCharsets.ISO_8859_1));
    }
    Reading reading = Reading.of(kmz);
    assertIsTheTown(reading);
    assertThat(reading.count("not-utf-8")).isZero();
  }

  @Test
  void noEntityOfADoctypeIsRead() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "Elsewhere");
    String doctype = "<!DOCTYPE kml [<!ENTITY name SYSTEM \"" + other.toUri() + "\">]><kml ";
    Path file = kml();
    Files.writeString(
        file, Files.readString(file).replace("<kml ", doctype).replace("West", "&name;"));
    assertThatThrownBy(() -> Reading.of(file))
        .hasMessageContaining("XML is not valid")
        .hasMessageNotContaining("Elsewhere");
  }

  /** Its stations have their names only in a table, as ArcGIS writes them. */
  private Path kml() throws IOException {
    StringBuilder stations = new StringBuilder();
    for (JsonNode feature :
        JsonFile.MAPPER.readTree(TownFiles.text("town.geojson")).path("features")) {
      if (feature.path("properties").has("name")) {
        stations.append(
            """
            <Placemark><name>0</name><description><![CDATA[<table><tr><td><table><tr><td>STATION_NAME</td>
            <td>%s</td></tr></table></td></tr></table>]]></description><Point><coordinates>%s,%s</coordinates></Point></Placemark>
            """
                .formatted(
                    feature.at("/properties/name").asText(),
                    feature.at("/geometry/coordinates/0"),
                    feature.at("/geometry/coordinates/1")));
      }
    }
    return Files.writeString(folder.resolve("town.kml"), KML.formatted(stations));
  }

  private Path unzipped() throws IOException {
    Path parts = Files.createDirectory(folder.resolve("parts"));
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(TownFiles.bytes("town-shp.zip")))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Files.copy(zip, parts.resolve(entry.getName()));
      }
    }
    return parts;
  }

  private static void assertIsTheTown(Reading reading) {
    assertThat(reading.lines()).containsExactly("U1", "U2");
    assertThat(reading.links("U1")).isEqualTo(TownFiles.U1);
    assertThat(reading.links("U2")).isEqualTo(TownFiles.U2);
    assertThat(reading.network().lines()).map(Line::color).containsExactly("d7261e", "0a66b7");
    assertThat(reading.place("Hafen").lon()).isCloseTo(13.39, within(1e-5));
    assertThat(reading.place("Hafen").lat()).isCloseTo(52.465, within(1e-5));
  }
}
