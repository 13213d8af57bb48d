package org.ringmap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringmap.internal.cli.Invocation.json;
import static org.ringmap.internal.cli.Invocation.snapshot;
import static org.ringmap.internal.cli.Invocation.succeeding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a job does as its feed changes, week after week. */
class YearsTest {
  private static final TownFeed TOWN =
      TownFeed.USUAL
          .with("C", "North 3", "North 2", "North 1", "Centre 0", "East 1", "East 2")
          .with("D", "West 3", "West 4", "West 5");

  @TempDir Path folder;
  private Path job;
  private Path maps;

  @BeforeEach
  void writeJob() throws IOException {
    maps = folder.resolve("maps");
    job("");
  }

  @Test
  void aClosureMovesNothingAndAReopeningGivesTheSameMapWhateverCameBetween() throws IOException {
    run(TOWN);
    String svg = Files.readString(maps.resolve("town.svg"));
    Map<String, Set<JsonNode>> first = places();
    List<TownFeed> closures =
        List.of(
            TOWN.with("D"),
            TOWN.with("R", "North 2", "East 2", "South 2"),
            TOWN.with("A", "North 3", "North 2", "North 1", "Centre 0", "South 1", "South 3"),
            without(TOWN, "Centre 0"),
            without(TOWN, "East 2"));
    for (TownFeed closure : closures) {
      assertThat(run(new TownFeed(closure.lines(), 11, "new-")).err())
          .doesNotContain("--fresh", "afresh");
      places().forEach((name, at) -> assertThat(first.get(name)).as(name).containsAll(at));
    }
    run(
        TOWN.with(
            "B", "West 3", "West 2", "West 1", "Centre 0", "East 1", "East 2", "East 3", "East 4"));

    run(TOWN);

    assertThat(places()).isEqualTo(first);
    assertThat(maps.resolve("town.svg")).hasContent(svg);
  }

  @Test
  void waterAndZonesStayWhileTrainsRunThroughAClosedInterchange() throws IOException {
    String feature =
        "{'features':[{'properties':{'name':'1'},'geometry':{'type':'%s','coordinates':%s}}]}";
    Files.writeString(
        folder.resolve("river.geojson"),
        feature.formatted("LineString", "[[7.9,49.995],[8.1,49.995]]").replace('\'', '"'));
    Files.writeString(
        folder.resolve("zone.geojson"),
        feature.formatted("Polygon", "[[[7,49],[9,49],[9,51],[7,51],[7,49]]]").replace('\'', '"'));
    job("water = 'river.geojson'\nzones = 'zone.geojson'");
    run(TOWN);
    List<JsonNode> first = backdropShapes();

    run(without(TOWN, "East 2"));

    assertThat(maps.resolve("town.report.json")).content().contains("run-through");
    assertThat(backdropShapes()).hasSize(2).isEqualTo(first);
  }

  @Test
  void typeThatOneWeekHasCostComesBack() throws IOException {
    job("paper = 'A4'");
    Path file = maps.resolve("town.layout.json");
    run(TOWN);
    JsonNode size = json(file).at("/lettering/type_size");
    Map<String, Set<JsonNode>> first = places();
    run(TOWN.with("D"));
    JsonNode crowded = json(file);
    ((ObjectNode) crowded.get("lettering")).put("type_size", size.asDouble() / 2);
    Files.writeString(file, crowded.toString());

    Invocation next = run(without(TOWN.with("D"), "South 3"));

    assertThat(next.err()).contains("[names-set-anew]").doesNotContain("worse-than-fresh");
    assertThat(json(file).at("/lettering/type_size").asDouble())
        .isGreaterThan(0.9 * size.asDouble());
    assertThat(first).containsAllEntriesOf(places());
  }

  @Test
  void newTrackLeavesRoomForClosedTrack() throws IOException {
    run(TOWN);
    Map<String, Set<JsonNode>> first = places();
    TownFeed longer = TOWN.with("E", "South 3", "South 4");
    run(longer.with("D"));
    Map<String, Set<JsonNode>> between = places();

    run(longer);

    assertThat(places()).containsAllEntriesOf(between).containsEntry("West 5", first.get("West 5"));
  }

  @Test
  void aLostCircleIsInTheSummaryUntilItComesBack() throws IOException {
    run(TOWN);

    Invocation bent =
        run(
            TOWN.with(
                "R", "North 2", "East 2", "South 2", "South 1", "Centre 0", "North 1", "North 2"));

    assertThat(bent.err()).contains("[circle-lost]", "0 circles against 1", "[worse-than-fresh]");
    assertThat(bent.out()).contains("line R is no longer a circle", "worse than a fresh map");
    assertThat(maps.resolve("town.report.json")).content().contains("circle-lost");
    assertThat(run(TOWN).out()).doesNotContain("circle", "worse");
  }

  @Test
  void aNewLineThatEndsTwiceOnOneSideOfTheRingLeavesItRound() throws IOException {
    run(TOWN);

    run(TOWN.with("E", "East 3", "North 2", "West 3").with("F", "South 3", "East 2", "North 1"));

    assertThat(json(maps.resolve("town.report.json")).at("/quality/circles").asInt()).isOne();
  }

  @Test
  void freshForgetsTheEarlierMaps() throws IOException {
    run(TOWN);
    run(TOWN.with("D"));
    assertThat(json(maps.resolve("town.layout.json")).has("memory")).isTrue();

    succeeding("run", job, "--fresh");

    assertThat(json(maps.resolve("town.layout.json")).has("memory")).isFalse();
  }

  @Test
  void aDamagedMemoryIsNamed() throws IOException {
    run(TOWN);
    run(TOWN.with("D"));
    Path layout = maps.resolve("town.layout.json");
    Files.writeString(
        layout,
        Files.readString(layout).replace("\"track_ranges\":[[0,", "\"track_ranges\":[[0,99"));

    assertThat(Invocation.of("run", job).endsWith(3).err())
        .contains("/memory/maps/0/track_ranges/0", "--fresh");
  }

  @Test
  void aSlowLossIsHeldBackUntilAPersonAcceptsIt() throws IOException {
    run(TOWN);
    TownFeed feed = TOWN;
    for (String station : List.of("West 5", "East 3", "South 3")) {
      feed = without(feed, station);
      run(feed);
    }
    Map<String, String> published = snapshot(maps);
    without(feed, "North 3").writeTo(folder.resolve("feed.zip"));

    assertThat(Invocation.of("run", job).endsWith(5).err())
        .contains("4 of its 15 stations since the network was last accepted");
    assertThat(snapshot(maps)).isEqualTo(published);

    // Accepting the published map is enough, although nothing about it changes.
    feed.writeTo(folder.resolve("feed.zip"));
    succeeding("run", job, "--accept-changes");
    assertThat(succeeding("run", job, "--accept-changes").out()).contains("unchanged");
    run(without(feed, "North 3"));
  }

  @Test
  void massRenamingAndMassMovingAreHeldBack() throws IOException {
    new TownFeed(TOWN.lines(), 11, "id-").writeTo(folder.resolve("feed.zip"));
    succeeding("run", job);
    String stops = table("stops.txt");

    replaceTable("stops.txt", stops.replaceAll(",[A-Z]\\w+ \\d,", ",,"));
    assertThat(Invocation.of("run", job).endsWith(5).err())
        .contains("renamed 15 of its 15 stations");

    replaceTable("stops.txt", stops.replace(",8.", ",9.").replace(",7.", ",8."));
    assertThat(Invocation.of("run", job).endsWith(5).err()).contains("moved 15 of its 15 stations");
    assertThat(succeeding("run", job, "--accept-changes").out()).contains("15 stations moved");
  }

  @Test
  void namesThatTheJobItselfChangesAreNoAlarm() throws IOException {
    run(TOWN);
    job(
        Stream.of("North 1", "North 2", "North 3", "South 1", "South 2")
            .map(
                name ->
                    "[[edits.stations]]\nname = '%s'\nrename = 'Old %s'\n".formatted(name, name))
            .collect(Collectors.joining()));

    assertThat(succeeding("run", job).out()).contains("5 stations renamed");
    run(without(TOWN, "West 5"));
  }

  @Test
  void anEditByIdStaysWithItsStationWhenTheIdPassesToAnother() throws IOException {
    job("[[edits.stations]]\nid = 'x-West 5'\nrename = 'Airport'");
    run(new TownFeed(TOWN.lines(), 11, "x-"));
    Set<JsonNode> airport = places().get("Airport");
    for (String table : List.of("stops.txt", "stop_times.txt")) {
      replaceTable(table, table(table).replace("x-West 5", "y").replace("x-East 3", "x-West 5"));
    }

    assertThat(succeeding("run", job).err())
        .contains("stood for West 5, and now belongs to East 3", "[edit-id-changed]");
    assertThat(places()).containsEntry("Airport", airport).containsKey("East 3");

    replaceTable("stop_times.txt", table("stop_times.txt").replaceAll(".*,y,.*\n", ""));
    assertThat(succeeding("run", job).err()).contains("The edit is left out");
    assertThat(places()).doesNotContainKey("Airport").containsKey("East 3");
  }

  @Test
  void anEditByIdStaysWithItsLineToo() throws IOException {
    job("[[edits.lines]]\nid = 'A'\nrename = 'Express'");
    run(TOWN);
    replaceTable("routes.txt", table("routes.txt").replace("\nA,", "\nZ,").replace("\nB,", "\nA,"));
    replaceTable("trips.txt", table("trips.txt").replace("\nA,", "\nZ,").replace("\nB,", "\nA,"));

    Invocation run = succeeding("run", job);

    assertThat(run.err()).contains("stood for A, and now belongs to B");
    assertThat(run.out()).doesNotContain("renamed");
  }

  @Test
  void aCalendarThatHasRunOutIsAWarningAtEachRunAndChangesOnlyTheReport() throws IOException {
    assertThat(run(TOWN).err()).doesNotContain("feed-expired");
    Map<String, String> published = snapshot(maps);
    replaceTable("calendar_dates.txt", "service_id,date,exception_type\nS,20200317,1\n");

    for (int night = 0; night < 2; night++) {
      assertThat(succeeding("run", job).err()).contains("ran out on 2020-03-17", "[feed-expired]");
    }
    Map<String, String> expired = snapshot(maps);
    List<String> changed =
        expired.keySet().stream()
            .filter(file -> !expired.get(file).equals(published.get(file)))
            .toList();
    assertThat(changed).singleElement().asString().endsWith(".report.json");
    assertThat(Files.readString(maps.resolve(changed.get(0)))).contains("feed-expired");
    assertThat(succeeding("run", job).out()).contains("unchanged");
    assertThat(run(TOWN).err()).doesNotContain("feed-expired");
    assertThat(Files.readString(maps.resolve(changed.get(0)))).doesNotContain("feed-expired");
  }

  @Test
  void aNewMapThatWasDeletedBesideAnEditedOneIsDrawnAgain() throws IOException {
    run(TOWN);
    Path svg = maps.resolve("town.svg");
    Files.writeString(svg, Files.readString(svg).replace("North 3", "Zoo"));
    run(TOWN.with("D"));
    assertThat(succeeding("run", job).out()).contains("unchanged");

    Files.delete(maps.resolve("town.new.svg"));

    assertThat(succeeding("run", job).out()).contains("drawn");
    assertThat(maps.resolve("town.new.svg")).content().doesNotContain("West 5");
    assertThat(svg).content().contains("Zoo");
  }

  @Test
  void feedTextBeginsNoLineOfTheLog() throws IOException {
    TOWN.writeTo(folder.resolve("feed.zip"));
    String forged = "\"x\n::error::one\r  ::error::two ##[error]three\u202e\"";
    replaceTable(
        "routes.txt",
        table("routes.txt").replace("\nD,", "\n" + forged + ",")
            + forged.replace('x', 'y')
            + ",Y,1\n");
    replaceTable("trips.txt", table("trips.txt").replace("\nD,", "\n" + forged + ","));

    for (Invocation each :
        List.of(
            succeeding("run", job),
            succeeding("inspect", folder.resolve("feed.zip")),
            Invocation.of("draw", folder.resolve("feed.zip"), "--lines", "Y", "--debug", "-o", maps)
                .endsWith(3))) {
      String log = each.out() + each.err();
      assertThat(log).contains("error::one").doesNotContain("##[", "\u202e");
      assertThat(log.lines()).noneMatch(line -> line.strip().matches(":+ ?:?error.*"));
    }
  }

  @Test
  void anOversizedTableIsRefusedUnread() throws IOException {
    Path feed = Files.createDirectory(folder.resolve("huge"));
    TOWN.writeTo(folder.resolve("feed.zip"));
    for (String table : List.of("routes.txt", "trips.txt", "stops.txt")) {
      Files.writeString(feed.resolve(table), table(table));
    }
    // Digesting a terabyte would take the best part of an hour. The file is sparse.
    try (FileChannel file =
        FileChannel.open(
            feed.resolve("stop_times.txt"),
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.WRITE,
            StandardOpenOption.SPARSE)) {
      file.write(ByteBuffer.allocate(1), 1_000_000_000_000L);
    } catch (IOException noSparseFiles) {
      Assumptions.abort("this file system has no room for a sparse terabyte");
    }

    assertThat(Invocation.of("draw", feed, "-o", maps).endsWith(3).err())
        .contains("stop_times.txt", "the limit is");
  }

  private void job(String more) throws IOException {
    job =
        Files.writeString(
            folder.resolve("town.toml"),
            "inputs = 'feed.zip'\noutput = 'maps'\nformat = 'svg'\neffort = 'quick'\n" + more);
  }

  private Invocation run(TownFeed feed) throws IOException {
    feed.writeTo(folder.resolve("feed.zip"));
    return succeeding("run", job);
  }

  /** The trains run through it. */
  private static TownFeed without(TownFeed feed, String station) {
    Map<String, List<String>> lines = new TreeMap<>(feed.lines());
    lines.replaceAll(
        (line, stops) -> stops.stream().filter(stop -> !stop.equals(station)).toList());
    return new TownFeed(lines, feed.hour(), feed.idPrefix());
  }

  private List<JsonNode> backdropShapes() throws IOException {
    return json(maps.resolve("town.layout.json")).get("backdrop").findValues("geometry");
  }

  private String table(String name) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("feed.zip"))) {
      return Files.readString(zip.getPath(name));
    }
  }

  private void replaceTable(String name, String text) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("feed.zip"))) {
      Files.writeString(zip.getPath(name), text);
    }
  }

  private Map<String, Set<JsonNode>> places() throws IOException {
    Map<String, Set<JsonNode>> places = new TreeMap<>();
    for (JsonNode feature : json(maps.resolve("town.layout.json")).get("features")) {
      JsonNode place = feature.get("properties");
      if (place.has("station_label")) {
        places
            .computeIfAbsent(place.get("station_label").asText(), name -> new HashSet<>())
            .add(place.get("polar"));
      }
    }
    return places;
  }
}
