package org.ringmap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringmap.internal.export.render.PlainPress;
import org.ringmap.internal.read.TestFeed;

/** From the inputs and the job to the files: symbols, second names, words and outlines. */
class SignageTest {
  @TempDir Path folder;

  @Test
  void aFeedGivesStepFreeAccessAndSecondNamesOnRequestAndEditsAddToThem() throws IOException {
    feed();
    assertThat(signage(run(""))).containsExactly("Ash", "Birch", "Cedar", "Damson", "Elm");
    assertThat(signage(run("step-free = true\nsecond-language = 'de'")))
        .containsExactly("Ash Esche step-free", "Birch step-free", "Cedar", "Damson", "Elm Ulme");
    Path edited =
        run(
            """
            step-free = true
            second-language = 'de'
            [words]
            airport = 'Flughafen'
            [[edits.stations]]
            name = 'Ash'
            rename = 'Ash Field'
            symbols = ['airport']
            [[edits.stations]]
            name = 'Birch'
            without = ['step-free']
            second = 'Birke'
            [[edits.stations]]
            name = 'Elm'
            second = ''
            [[edits.lines]]
            name = '1'
            heading = 'Tree lines'
            """);
    assertThat(signage(edited))
        .containsExactly(
            "Ash Field Esche step-free airport", "Birch Birke", "Cedar", "Damson", "Elm");
    assertThat(Files.readString(folder.resolve("out/town.svg")))
        .contains("symbols-ash-field", "second-birch", ">Flughafen<", ">Tree lines<");
    Invocation.succeeding("draw", edited, "-o", folder, "--name=again", "--format=svg");
    assertThat(signage(folder.resolve("again.network.json"))).isEqualTo(signage(edited));
  }

  @Test
  void geoJsonGivesThemByItsProperties() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("town.geojson"),
            """
            {"type": "FeatureCollection", "features": [
            {"type": "Feature", "properties": {"ref": "1"}, "geometry": {"type": "LineString", "coordinates": [[8, 50], [8.02, 50]]}},
            {"type": "Feature", "properties": {"name": "Ash", "name:de": "Esche", "latin": "Fraxinus", "wheelchair": "yes"}, "geometry": {"type": "Point", "coordinates": [8, 50]}},
            {"type": "Feature", "properties": {"name": "Elm", "latin": "Ulmus", "wheelchair": "limited"}, "geometry": {"type": "Point", "coordinates": [8.02, 50]}}]}
            """);
    Path network = folder.resolve("town.network.json");
    Invocation.succeeding(
        "draw", file, "-o", folder, "--format=svg", "--second-language=de", "--step-free");
    assertThat(signage(network)).containsExactly("Ash Esche step-free", "Elm");
    Invocation.succeeding("draw", file, "-o", folder, "--format=svg", "--second-name=latin");
    assertThat(signage(network)).containsExactly("Ash Fraxinus", "Elm Ulmus");
    Invocation.succeeding("draw", file, "-o", folder, "--format=svg", "--second-name=greek");
    assertThat(Files.readString(folder.resolve("town.report.json"))).contains("no-second-names");
  }

  @Test
  void theStationsThatAreNotKnownToBeStepFreeMayBeMarkedInstead() throws IOException {
    feed();
    assertThat(
            signage(
                run(
                    "not-step-free = true\n[[edits.stations]]\nname = 'Elm'\nsymbols = ['step-free']")))
        .containsExactly("Ash", "Birch", "Cedar not-step-free", "Damson not-step-free", "Elm");
    assertThat(folder.resolve("out/town.svg")).content().contains(">No step-free access<");
  }

  @Test
  void codesComeFromTheStationOrElseItsPlatformsOrAnEdit() throws IOException {
    feed();
    assertThat(
            signage(run("station-codes = true\n[[edits.stations]]\nname = 'Ash'\ncodes = ['X1']")))
        .containsExactly(
            "Ash code:X1", "Birch code:G02 code:M16", "Cedar code:G03", "Damson", "Elm");
    assertThat(folder.resolve("out/town.svg")).content().contains(">M16<", ">Station code<");
  }

  @Test
  void aThemesOwnSymbolStandsByItsNamesAndInTheKey() throws IOException {
    feed();
    Files.writeString(
        folder.resolve("zoo.svg"),
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'><path d='M0 0H9V9Z'/></svg>");
    Files.writeString(
        folder.resolve("house.toml"), "symbols.zoo = { file = 'zoo.svg', key = 'Lions' }");
    run(
        "theme = 'house.toml'\nnotes = ['Feed them not']\n[[edits.stations]]\nname = 'Ash'\nsymbols = ['zoo']");
    assertThat(folder.resolve("out/town.svg"))
        .content()
        .containsPattern("(?s)symbols-ash.*M0 0H9V9Z.*key-zoo.*M0 0H9V9Z.*>Lions<")
        .contains(">Feed them not<");
    assertThat(signage(run(""))).contains("Ash");
  }

  @Test
  void askingForThePressWritesAPdfWithALinesOwnInk() throws IOException {
    feed();
    Files.write(folder.resolve("press.icc"), PlainPress.profile());
    Path job =
        job("cmyk = 'press.icc'\nbleed = 2.5\n[[edits.lines]]\nname = '1'\nspot = 'Ash Green'");
    Invocation.succeeding(
        "run", Files.writeString(job, Files.readString(job).replace("format = ['svg']", "")));
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("out/town.pdf").toFile())) {
      assertThat(pdf.getPage(0).getTrimBox().getLowerLeftX()).isBetween(7.08f, 7.09f);
      assertThat(PlainPress.spots(pdf.getPage(0))).containsExactly("Ash Green");
    }
  }

  @Test
  void outlinesLeaveNoTextAndNoFont() throws IOException {
    Invocation.succeeding(
        "draw", feed(), "-o", folder, "--name=town", "--format=svg,pdf", "--outlines");
    assertThat(Files.readString(folder.resolve("town.svg")))
        .contains("<path id=\"label-ash\"")
        .doesNotContain("<text", "font-");
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("town.pdf").toFile())) {
      assertThat(pdf.getPage(0).getResources().getFontNames()).isEmpty();
    }
  }

  @Test
  void anUnknownSymbolIsRefusedWithTheKnownOnes() throws IOException {
    feed();
    Invocation refused =
        Invocation.of("run", job("[[edits.stations]]\nname = 'Ash'\nsymbols = ['zeppelin']"))
            .endsWith(2);
    assertThat(refused.err()).contains("zeppelin", "park-and-ride", "line 7");
  }

  /** Birch's platform is as its station, and Cedar's says otherwise. */
  private Path feed() throws IOException {
    return TestFeed.oneLine()
        .table(
            "stops.txt",
            "stop_id,stop_name,stop_lat,stop_lon,parent_station,location_type,wheelchair_boarding,stop_code",
            "A,Ash,50,8,,,1,G01",
            "B*,Birch,50,8.01,,1,1,G02;M16",
            "B,Birch,50,8.01,B*,,0,40417",
            "C*,Cedar,50,8.02,,1,1,",
            "C,Cedar,50,8.02,C*,,2,G03",
            "D,Damson,50,8.03,,,,",
            "E,Elm,50,8.04,,,2,")
        .table(
            "translations.txt",
            "table_name,field_name,language,translation,record_id",
            "stops,stop_name,de,Esche,A",
            "stops,stop_name,de,Ulme,E")
        .writeZip(folder.resolve("feed.zip"));
  }

  private Path job(String keys) throws IOException {
    return Files.writeString(
        folder.resolve("town.toml"),
        "inputs = ['feed.zip']\noutput = 'out'\nformat = ['svg']\neffort = 'quick'\n" + keys);
  }

  private Path run(String keys) throws IOException {
    Invocation.succeeding("run", job(keys));
    return folder.resolve("out/town.network.json");
  }

  private static List<String> signage(Path network) throws IOException {
    List<String> stations = new ArrayList<>();
    for (JsonNode feature : Invocation.json(network).path("features")) {
      JsonNode properties = feature.path("properties");
      if (properties.has("station_label")) {
        List<String> words = new ArrayList<>(List.of(properties.path("station_label").asText()));
        words.addAll(properties.findValuesAsText("second_label"));
        properties.path("symbols").forEach(symbol -> words.add(symbol.asText()));
        stations.add(String.join(" ", words));
      }
    }
    return stations.stream().sorted().toList();
  }
}
