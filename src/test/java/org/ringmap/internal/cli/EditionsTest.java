package org.ringmap.internal.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringmap.internal.export.files.NetworkFile;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.TownPlan;

/** Editions, walks, statuses and frames, from the command line, on a town of three short lines. */
class EditionsTest {
  private static final String[] TOWN = {
    "Red: a3 b3 c3 d3 e3 f3", "Blue: c1 c2 c3 c4 c5", "Green: a5 b4 c3 d2 e1"
  };

  private static final String FUTURE =
      """
      [[editions]]
      name = 'future'
      edits.new-stations = [{name = 'd4', position = '0.04,0.03'}]
      edits.new-lines = [{name = 'P', stations = ['c4', 'd4', 'e3'], status = 'planned'}]
      """;

  private static final String RED = "[[editions]]\nname = 'red'\nlines = ['Red']\ntheme = 'dark'\n";

  @TempDir Path folder;

  @BeforeEach
  void writeFeed() throws IOException {
    feed(TOWN);
  }

  @Test
  void allEditionsHaveEachStationInOnePlaceOnOnePage() throws IOException {
    Invocation run = run("format = ['svg', 'html']\n" + FUTURE + RED).endsWith(0);
    assertThat(run.err()).doesNotContain("edition-");
    assertThat(places("town-future")).containsAllEntriesOf(places("town")).containsKey("d4");
    assertThat(places("town")).containsAllEntriesOf(places("town-red")).doesNotContainKey("d4");
    assertThat(places("town-red")).hasSize(6);
    assertThat(page("town-future")).isEqualTo(page("town")).isEqualTo(page("town-red"));
    assertThat(text("town-future.svg")).contains("key-planned", "stroke-dasharray");
    assertThat(text("town-red.html")).contains("href=\"town.html\"", "href=\"town-future.html\"");
    assertThat(run("format = ['svg', 'html']\n" + FUTURE + RED).out()).contains("unchanged");
  }

  @Test
  void anEditionThatIsAddedLeavesTheApprovedMapAsItWas() throws IOException {
    run("").endsWith(0);
    Map<String, List<Long>> approved = places("town");
    String svg = text("town.svg");
    run(FUTURE).endsWith(0);
    assertThat(text("town.svg")).isEqualTo(svg);
    assertThat(places("town-future")).containsAllEntriesOf(approved);
    run(FUTURE.replace("'c4', 'd4', 'e3'", "'c2', 'e3'")).endsWith(0);
    assertThat(places("town-future")).isEqualTo(approved);
  }

  @Test
  void plannedTrackOpensWhereTheEditionHadIt() throws IOException {
    run(FUTURE).endsWith(0);
    Map<String, List<Long>> planned = places("town-future");
    feed(TOWN[0], TOWN[1], TOWN[2], "P: c4 d4 e3");
    assertThat(run(FUTURE).endsWith(0).err()).contains("Edition future:", "edit-superseded");
    assertThat(places("town")).isEqualTo(planned);
    assertThat(text("town-future.changes.md")).contains("Line P: planned → open");
  }

  @Test
  void oneEditionThatLosesTooMuchHoldsBackAll() throws IOException {
    run(RED).endsWith(0);
    Map<String, String> before = Invocation.snapshot(folder.resolve("out"));
    feed("Red: a3 b3 c3 d3", TOWN[1], TOWN[2]);
    assertThat(run(RED).endsWith(5).err()).contains("edition red: the network has lost 2 of its 6");
    assertThat(Invocation.snapshot(folder.resolve("out"))).isEqualTo(before);
    run("accept-changes = true\n" + RED).endsWith(0);
    assertThat(places("town-red")).hasSize(4);
  }

  @Test
  void aWrongEditionIsNamedAndNothingIsWritten() throws IOException {
    assertThat(run("[[editions]]\nname = 'ferry'\nmodes = ['ferry']").err())
        .contains("error:", "edition ferry:");
    assertThat(run(RED + RED).endsWith(2).err()).contains("another edition is called red");
    assertThat(run("[[editions]]\nname = '../x'").endsWith(2).err()).contains("line 6", "letters");
    assertThat(run(RED + "center = 'c3'").endsWith(2).err()).contains("no edition can set it");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void walksAndArrowsAreInTheMapThePageAndTheChanges() throws IOException {
    String html = "format = ['svg', 'html']\n";
    run(html).endsWith(0);
    run(html + "area = '0,-0.01,0.06,0.045'\nedits.walk = [{from = 'c2', to = 'd2', minutes = 4}]")
        .endsWith(0);
    assertThat(text("town.svg"))
        .contains("id=\"walk-c2--d2\"", ">4 min<", "id=\"onward-to-f3\"", "key-walk", "key-onward")
        .doesNotContain("label-f3", "label-to-f3");
    assertThat(text("town.html")).contains("walk to d2, 4 min", "rm-onward\"");
    assertThat(text("town.changes.md"))
        .contains("c2 – d2: none → a walk of 4 min", "Beyond e3: none → f3");
    assertThat(json("town.report.json").at("/counts/stations").asInt()).isEqualTo(13);
    Network stored = NetworkFile.read(folder.resolve("out/town.network.json"));
    assertThat(stored.remarks().walks()).hasSize(1);
    assertThat(stored.stations())
        .filteredOn(Station::isOnward)
        .map(Station::placeName)
        .containsExactly("f3");
  }

  @Test
  void aPlannedLineMakesNoInterchange() throws IOException {
    feed("Red: a3 b3 c3 d3 e3", "Blue: c1 c2 c3 c4 c5");
    run("").endsWith(0);
    assertThat(text("town.svg")).contains("key-interchange");
    run("edits.lines = [{name = 'Blue', status = 'planned'}]").endsWith(0);
    assertThat(text("town.svg")).doesNotContain("key-interchange").contains("key-planned-station");
  }

  @Test
  void twoLinesThatMeetTwiceMakeOneCircle() throws IOException {
    feed("North: a3 b3 b4 d5 f4 f3 g3", "South: b3 b2 d1 f2 f3", "Across: d0 d1 d3 d5 d6");
    assertThat(run("rings = ['North+South']").endsWith(0).err()).doesNotContain("ring-");
    Map<String, List<Long>> places = places("town");
    assertThat(Stream.of("b3", "b4", "d5", "f4", "f3", "f2", "d1", "b2"))
        .map(station -> requireNonNull(places.get(station)).get(0))
        .containsOnly(requireNonNull(places.get("b4")).get(0));
  }

  private void feed(String... routes) throws IOException {
    Files.write(folder.resolve("feed.json"), NetworkFile.toBytes(TownPlan.of(routes)));
  }

  private Invocation run(String keys) throws IOException {
    String job = "inputs = ['feed.json']\noutput = 'out'\neffort = 'quick'\n" + keys;
    String svg =
        keys.contains("format")
            ? job
            : job.replace("effort = 'quick'", "effort = 'quick'\nformat = ['svg']");
    return Invocation.of("run", Files.writeString(folder.resolve("town.toml"), svg));
  }

  private String text(String file) throws IOException {
    return Files.readString(folder.resolve("out").resolve(file));
  }

  private JsonNode json(String file) throws IOException {
    return Invocation.json(folder.resolve("out").resolve(file));
  }

  /**
   * By name, each station's first place: its radius in thousandths, and its angle in tenths of a
   * degree.
   */
  private Map<String, List<Long>> places(String map) throws IOException {
    Map<String, List<Long>> places = new TreeMap<>();
    for (JsonNode feature : json(map + ".layout.json").path("features")) {
      JsonNode properties = feature.path("properties");
      if (properties.has("station_label")) {
        double radius = properties.at("/polar/0").asDouble();
        double angle = radius == 0 ? 0 : properties.at("/polar/1").asDouble();
        places.putIfAbsent(
            properties.path("station_label").asText(),
            List.of(
                Math.round(1000 * radius),
                Math.floorMod(Math.round(Math.toDegrees(angle) * 10), 3600L)));
      }
    }
    return places;
  }

  private List<Double> page(String map) throws IOException {
    JsonNode lettering = json(map + ".layout.json").path("lettering");
    return Stream.of("width", "height", "center_x", "center_y", "scale")
        .map(member -> lettering.required(member).asDouble())
        .toList();
  }
}
