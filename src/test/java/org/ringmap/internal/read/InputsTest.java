package org.ringmap.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.read.common.Limits;
import org.ringmap.internal.support.diagnostics.Failure;

class InputsTest {
  @TempDir Path folder;

  private static void assertRefused(Path input, String... words) {
    assertThatThrownBy(() -> Reading.of(input))
        .isInstanceOfSatisfying(
            Failure.class, failure -> assertThat(failure.kind()).isEqualTo(Failure.Kind.BAD_INPUT))
        .hasMessageContaining(input.toString())
        .hasMessageContainingAll(words);
  }

  /** A line graph with one line, "1", between two stations. */
  private Path lineGraph(String first, LonLat a, String second, LonLat b) throws IOException {
    return Files.writeString(
        folder.resolve("graph.zip"),
        """
        {"type": "FeatureCollection", "features": [
         {"type": "Feature", "geometry": {"type": "Point", "coordinates": [%2$s, %3$s]},
          "properties": {"id": "A", "station_id": "A", "station_label": "%1$s"}},
         {"type": "Feature", "geometry": {"type": "Point", "coordinates": [%5$s, %6$s]},
          "properties": {"id": "B", "station_id": "B", "station_label": "%4$s"}},
         {"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[%2$s, %3$s], [%5$s, %6$s]]},
          "properties": {"from": "A", "to": "B", "lines": [{"id": "1", "label": "1", "color": "0000ff"}]}}]}
        """
            .formatted(first, a.lon(), a.lat(), second, b.lon(), b.lat()));
  }

  @ParameterizedTest
  @CsvSource({
    "'', empty",
    "<!DOCTYPE html><html>Sign in, web page",
    "<?xml version?><osm>, XML",
    "version https://git-lfs.github.com/spec/v1, git lfs pull",
    "stop_id;stop_name, one table",
    "Dear diary, not transit data",
    "PK, truncated"
  })
  void namesWhatAnUnrelatedFileIs(String content, String cause) throws IOException {
    assertRefused(Files.writeString(folder.resolve("feed.zip"), content), cause);
  }

  @Test
  void refusesWhatIsMissingOrHoldsNoFeed() throws IOException {
    assertRefused(folder.resolve("absent"), "no such file");
    assertRefused(folder, "empty");
    Files.writeString(folder.resolve("notes.txt"), "");
    assertRefused(folder, "not a GTFS feed", "notes.txt");
    TestFeed.oneLine().writeFolder(folder.resolve("bus"));
    TestFeed.oneLine().writeFolder(folder.resolve("rail"));
    assertRefused(folder, "several feeds", "bus/, rail/");
  }

  @Test
  void refusesATruncatedOrDamagedZip() throws IOException {
    Path zip = TestFeed.oneLine().writeZip(folder.resolve("feed.zip"));
    byte[] bytes = Files.readAllBytes(zip);
    assertRefused(Files.write(zip, Arrays.copyOf(bytes, bytes.length / 2)), "truncated");
    int directoryEntry =
        new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("stop_times.txt") - 46;
    bytes[directoryEntry + 16] ^= 1; // its checksum
    assertRefused(Files.write(zip, bytes), "stop_times.txt", "damaged");
  }

  @Test
  void refusesATableThatUnpacksPastTheLimit() throws IOException {
    Path zip = TestFeed.oneLine().writeZip(folder.resolve("feed.zip"));
    byte[] bytes = Files.readAllBytes(zip);
    int directoryEntry =
        new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("stop_times.txt") - 46;
    bytes[directoryEntry + 27] = (byte) 0xf0; // the highest byte of its size
    assertRefused(Files.write(zip, bytes), "stop_times.txt unpacks to", "--lines");
  }

  @Test
  void refusesTooManyStations() throws IOException {
    TestFeed feed = new TestFeed().metro("1");
    for (int i = 0; i <= Limits.MOST_STATIONS / 2; i++) {
      feed.stop("a" + i, i % 50 * 2000, i / 50 * 2000)
          .stop("b" + i, i % 50 * 2000 + 1000, i / 50 * 2000)
          .oneWay("1", 1, "a" + i + " b" + i);
    }
    assertRefused(feed.writeZip(folder.resolve("feed.zip")), "5002 stations", "--modes or --lines");
  }

  @Test
  void refusesTooManyCrossings() throws IOException {
    TestFeed feed = new TestFeed();
    for (int i = 1; i <= 23; i++) {
      feed.stop("w" + i, 0, 1000 * i)
          .stop("e" + i, 24_000, 1000 * i)
          .metro("h" + i)
          .oneWay("h" + i, 1, "w" + i + " e" + i);
      feed.stop("s" + i, 1000 * i, 0)
          .stop("n" + i, 1000 * i, 24_000)
          .metro("v" + i)
          .oneWay("v" + i, 1, "s" + i + " n" + i);
    }
    Path zip = feed.writeZip(folder.resolve("feed.zip"));
    assertRefused(zip, "crossings", "--modes or --lines");
    assertThat(
            Reading.of(Reading.selecting(List.of(), List.of(), List.of("h1", "h2")), zip).lines())
        .hasSize(44);
  }

  @Test
  void feedsShareInterchangesAndTrackThoughTheirIdsClash() throws IOException {
    TestFeed other =
        new TestFeed()
            .stop("A", "Zoo", 0, 3000, "")
            .stop("B", "A", 80, 0, "")
            .stop("C", "C", 2000, 90, "")
            .route("1", "Express", 1)
            .bothWays("1", 5, "A B C");
    Reading reading =
        Reading.of(
            TestFeed.oneLine().writeZip(folder.resolve("one")),
            other.writeFolder(folder.resolve("two")));
    assertThat(reading.stations()).containsExactly("A", "B", "C", "D", "E", "Zoo");
    assertThat(reading.links("1~2")).isEqualTo("A-B A-Zoo B-C");
  }

  @Test
  void inputsOfTwoKindsShareInterchanges() throws IOException {
    Path graph = lineGraph("C", TestFeed.place(2100, 0), "Zoo", TestFeed.place(2000, 3000));
    Reading reading = Reading.of(graph, TestFeed.oneLine().writeZip(folder.resolve("feed.json")));
    assertThat(reading.stations()).containsExactly("A", "B", "C", "D", "E", "Zoo");
    assertThat(reading.links("1~2")).isEqualTo("C-Zoo");
    assertThat(reading.count("shared-interchange")).isEqualTo(1);
  }

  @Test
  void aLineThatTwoInputsHaveIsDrawnOnce() throws IOException {
    Path graph = lineGraph("E", TestFeed.place(4000, 0), "D", TestFeed.place(3000, 200));
    Reading reading = Reading.of(graph, TestFeed.oneLine().writeZip(folder.resolve("feed")));
    assertThat(reading.lines()).containsExactly("1");
    assertThat(reading.links("1")).isEqualTo("A-B B-C C-D D-E");
  }

  @Test
  void inspectListsModesLinesAndTheDay() throws IOException {
    Path zip = TestFeed.oneLine().route("b", "B7", 3).writeZip(folder.resolve("feed.zip"));
    assertThat(Inputs.inspect(List.of(zip), TestOptions.DEFAULTS))
        .containsPattern("bus +type 3 +not selected +B7")
        .containsPattern("1 +1 +metro +none +5")
        .contains("--modes", "--lines", "2019-04-01, a Monday", "ringmap draw");
  }

  @Test
  void reportsOptionsAndRoutesThatAreNotUsed() throws IOException {
    Path zip = TestFeed.oneLine().route("b", "B7", 3).writeZip(folder.resolve("feed.zip"));
    Reading reading = Reading.of(TestOptions.of("where", "mode=tram"), zip);
    assertThat(reading.count("option-unused")).isEqualTo(1);
    assertThat(reading.count("not-selected")).isEqualTo(1);
  }
}
