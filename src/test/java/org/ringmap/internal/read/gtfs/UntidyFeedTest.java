package org.ringmap.internal.read.gtfs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.read.Reading;
import org.ringmap.internal.read.TestFeed;

class UntidyFeedTest extends FeedTestBase {
  /** Ways in which people save a table. */
  enum Saved {
    BYTE_ORDER_MARK,
    UTF_16,
    UTF_16_UNMARKED,
    SEMICOLONS,
    TABS,
    PADDED,
    UPPER_CASE_HEADER,
    TITLE,
    BLANK_ROWS,
    RAGGED,
    SHUFFLED,
    OLD_MAC;

    byte[] save(String text) {
      String header = text.substring(0, text.indexOf('\n') + 1);
      String body = text.substring(header.length());
      return switch (this) {
        case BYTE_ORDER_MARK -> ("\uFEFF" + text).getBytes(UTF_8);
        case UTF_16 -> text.getBytes(StandardCharsets.UTF_16);
        case UTF_16_UNMARKED -> text.getBytes(StandardCharsets.UTF_16LE);
        case SEMICOLONS -> ("sep=;\r\n" + text.replace(',', ';').replace('.', ',')).getBytes(UTF_8);
        case TABS -> text.replace(',', '\t').getBytes(UTF_8);
        case PADDED -> text.replace(",", " , ").getBytes(UTF_8);
        case UPPER_CASE_HEADER -> (header.toUpperCase(Locale.ROOT) + body).getBytes(UTF_8);
        case TITLE -> ("Timetable export, \"final\n\n" + text).getBytes(UTF_8);
        case BLANK_ROWS -> text.replace("\n", "\n\n,,,\n").getBytes(UTF_8);
        case RAGGED ->
            (header + body.replaceAll(",+\n", "\n").replace("0\n", "0,,,,,,,\n")).getBytes(UTF_8);
        case SHUFFLED -> (header + shuffled(body)).getBytes(UTF_8);
        case OLD_MAC -> text.replace('\n', '\r').getBytes(UTF_8);
      };
    }

    private static String shuffled(String body) {
      List<String> rows = new ArrayList<>(body.lines().toList());
      Collections.shuffle(rows, new Random(1));
      return String.join("\n", rows);
    }
  }

  @ParameterizedTest
  @EnumSource
  void givesTheSameNetworkAsACleanFeed(Saved saved) throws IOException {
    TestFeed feed =
        TestFeed.oneLine()
            .station("x", "Schloß – Süd", 2000, 2000)
            .metro("2")
            .bothWays("2", 5, "A C x");
    Network untidy =
        Reading.of(feed.writeZip(folder.resolve("saved.zip"), "export/gtfs/", saved::save))
            .network();
    assertThat(untidy).isEqualTo(Reading.of(feed.writeFolder(folder.resolve("clean"))).network());
    assertThat(untidy.stations()).contains(new Station("x*", "Schloß – Süd"));
  }

  @Test
  void faultsThatAMapSurvivesAreCountedWarnings() throws IOException {
    TestFeed feed =
        TestFeed.oneLine()
            .row("stops.txt", "zero,Nowhere,0,0")
            .stop("blank", "", 5000, 0, "lost")
            .oneWay("1", 3, "D ghost zero E blank")
            .row("trips.txt", "no-route,weekdays,x")
            .row("stop_times.txt", "no-trip,12:00:00,A,1")
            .row("stop_times.txt", "t0,,,9,2,2,zone")
            .table("transfers.txt", "not a table")
            .table("pathways.txt", "\"never read");
    Reading reading = read(feed);
    assertThat(reading.links("1")).isEqualTo("A-B B-C C-D D-Nowhere E-Nowhere E-blank");
    assertThat(reading.count("unknown-stop")).isEqualTo(3);
    assertThat(
            List.of(
                "stop-at-null-island",
                "blank-name",
                "unknown-parent",
                "unknown-route",
                "unknown-trip",
                "flex-row",
                "unreadable-table"))
        .allSatisfy(code -> assertThat(reading.count(code)).as(code).isEqualTo(1));
  }

  @Test
  void aFaultInANeededTableNamesIt() {
    assertThatThrownBy(() -> read(TestFeed.oneLine().without("trips.txt")))
        .hasMessageContaining("feed.zip: trips.txt is missing");
    assertThatThrownBy(() -> read(TestFeed.oneLine().table("routes.txt")))
        .hasMessageContaining("routes.txt has no rows");
    assertThatThrownBy(() -> read(TestFeed.oneLine().table("stops.txt", "stop_id,stop_lat", "A,1")))
        .hasMessageContaining("stops.txt has no column stop_lon");
    assertThatThrownBy(() -> read(TestFeed.oneLine().row("stops.txt", "F,\"Open,1,1")))
        .hasMessageContainingAll("stops.txt, row 7", "quote");
    assertThatThrownBy(() -> read(TestFeed.oneLine().row("stops.txt", "x".repeat(5_000_000))))
        .hasMessageContainingAll("stops.txt, row 7", "Get the feed again");
  }

  @Test
  void aTableThatBreaksOffIsRefusedButAShortLastRowIsNot() throws IOException {
    Path feed = TestFeed.oneLine().writeFolder(folder.resolve("feed"));
    Path calls = feed.resolve("stop_times.txt");
    String whole = Files.readString(calls);
    Files.writeString(calls, whole + "Total");
    assertThat(Reading.of(feed).stations()).hasSize(5);
    Files.writeString(calls, whole.substring(0, whole.indexOf("t12,") + 7));
    assertThatThrownBy(() -> Reading.of(feed))
        .hasMessageContainingAll("stop_times.txt, row 62", "truncated");
  }

  @Test
  void creditsTheAgencyAndThoseWhomTheFeedAttributes() throws IOException {
    TestFeed feed =
        TestFeed.oneLine()
            .table(
                "attributions.txt",
                "organization_name,route_id",
                "Invented Survey,",
                "Coach Hire,9");
    assertThat(read(feed).network().credits())
        .containsExactly("Invented Transit", "Invented Survey");
  }

  @Test
  void aStopWithSwappedCoordinatesKeepsItsPlaceInTheOrderOfCalls() throws IOException {
    TestFeed feed =
        TestFeed.oneLine()
            .row("stops.txt", "X,Swapped,10.01,50,,0")
            .metro("2")
            .bothWays("2", 5, "A X B C D E");
    Reading reading = read(feed);
    assertThat(reading.links("2")).isEqualTo("A-Swapped B-C B-Swapped C-D D-E");
    assertThat(reading.count("stop-far-off")).isEqualTo(1);
  }
}
