package org.ringmap.internal.read.gtfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringmap.internal.read.Reading;
import org.ringmap.internal.read.TestFeed;

/** What is no part of the ordinary network is left out with a warning, and what is, is drawn. */
class OrdinaryNetworkTest extends FeedTestBase {

  private static TestFeed railway() {
    return TestFeed.street("A B C D E")
        .stop("X", 2000, 900)
        .route("1", "1", 2)
        .bothWays("1", 9, "A B C D E");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Rail replacement bus", "SEV Ostbahnhof", "Bus de substitution"})
  void aHeadsignMarksAReplacementBus(String headsign) throws IOException {
    TestFeed feed = railway().trips("1", TestFeed.WEEKDAYS, 12, 4, "A X E", "," + headsign);
    assertThat(read(feed).stations()).doesNotContain("X");
    assertThat(read(feed).warnings("replacement-service")).contains("route 1");
    assertThat(mended(feed).stations()).contains("X");
  }

  @Test
  void oneReplacementStopMarksABusUnlessTheLineNeedsIt() throws IOException {
    TestFeed feed = railway().stop("R", "Mill Ersatzhaltestelle", 2000, 500, "");
    Reading beside = read(feed.bothWays("1", 4, "A B R D E"));
    assertThat(beside.links("1")).isEqualTo("A-B B-C C-D D-E");
    assertThat(beside.warnings("replacement-service")).contains("route 1");
    assertThat(read(feed.route("2", "2", 0).bothWays("2", 9, "A R X")).lines()).contains("2");
  }

  @Test
  void aTrainThatConnectsWithABusIsATrain() throws IOException {
    assertThat(
            read(railway().trips("1", TestFeed.WEEKDAYS, 12, 4, "A X", ",X weiter mit SEV"))
                .stations())
        .contains("X");
  }

  @ParameterizedTest
  @CsvSource({"EV, false", "Rail replacement bus, false", "Has replacement buses on Sundays, true"})
  void aDescriptionMarksAReplacementBusIfItSaysNoMore(String description, boolean drawn)
      throws IOException {
    TestFeed feed =
        railway()
            .row("routes.txt", "9", "9", "", 2, "", "", description)
            .bothWays("9", 4, "A X E")
            .replace("routes.txt", "^(route_id.*)", "$1,route_desc");
    assertThat(read(feed).stations().contains("X")).isEqualTo(drawn);
  }

  @Test
  void aTypeMarksAReplacementBus() throws IOException {
    TestFeed trips =
        railway()
            .trips("1", TestFeed.WEEKDAYS, 12, 4, "A X E", ",,714")
            .replace("trips.txt", "trip_headsign", "trip_headsign,trip_route_type");
    TestFeed route = railway().route("bus", "1", 110).bothWays("bus", 4, "A X E");
    for (TestFeed feed : List.of(trips, route)) {
      assertThat(read(feed).stations()).doesNotContain("X");
      assertThat(read(feed).warnings("replacement-service")).isNotEmpty();
      assertThat(read(feed, Reading.selecting(List.of(), List.of("1"), List.of())).stations())
          .doesNotContain("X");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Hauptbahnhof - Ev. Krankenhaus",
        "HAUPTBAHNHOF - EV. KRANKENHAUS",
        "Ev. Kirche - Markt",
        "Sev. Město - Jih"
      })
  void anAbbreviatedPlaceIsNoReplacement(String name) throws IOException {
    assertThat(
            read(railway().row("routes.txt", "t,7", name, "0,,").bothWays("t", 9, "A X")).lines())
        .contains("7");
  }

  @Test
  void aLineThatStoppedYearsAgoIsLeftOutButASeasonalOneIsNot() throws IOException {
    TestFeed feed =
        railway()
            .row("calendar.txt", "old,1,1,1,1,1,1,1,20120101,20121231")
            .route("2", "2", 2)
            .trips("2", "old", 12, 40, "C X", ",");
    assertThat(read(feed).lines()).containsExactly("1");
    assertThat(read(feed).warnings("line-withdrawn")).contains("Line 2", "2012-12-31");
    assertThat(read(feed).count("route-without-trips")).isZero();
    assertThat(mended(feed).lines()).containsExactly("1", "2");
    assertThat(read(feed.replace("calendar.txt", "20120101,20121231", "20180601,20180831")).lines())
        .containsExactly("1", "2");
  }

  @ParameterizedTest
  @CsvSource({"A B, D E, line-in-pieces", "A B, A B C, line-closed"})
  void aLineCutByWorksIsDrawnWhole(String oneEnd, String otherEnd, String code) throws IOException {
    TestFeed feed =
        TestFeed.street("A B C D E")
            .metro("1")
            .row("calendar.txt", "works,1,1,1,1,1,0,0,20190101,20190430")
            .row("calendar.txt", "usual,1,1,1,1,1,0,0,20190501,20190630")
            .trips("1", "works", 12, 9, oneEnd, ",")
            .trips("1", "works", 12, 9, otherEnd, ",")
            .trips("1", "usual", 12, 9, "A B C D E", ",");
    Reading reading = read(feed);
    assertThat(reading.links("1")).isEqualTo("A-B B-C C-D D-E");
    assertThat(reading.warnings(code)).containsPattern("as it runs on 2019-0[56]");
    LocalDate works =
        LocalDate.parse(reading.doubts().get(0).mend().option().replace("--date ", ""));
    assertThat(read(feed, Reading.on(works, null)).links("1")).doesNotContain("C-D");
  }

  @Test
  void aLineThatIsAlwaysInPiecesIsOfferedItsMissingLink() throws IOException {
    TestFeed feed =
        TestFeed.street("A B C D").metro("1").bothWays("1", 9, "A B").bothWays("1", 9, "C D");
    assertThat(read(feed).warnings("line-in-pieces")).contains("B to C");
    assertThat(mended(feed).links("1")).isEqualTo("A-B B-C C-D");
    assertThat(mended(feed).doubts()).isEmpty();
  }

  @Test
  void aSidingIsNoTerminus() throws IOException {
    TestFeed feed =
        railway()
            .stop("Z", 5000, 0)
            .bothWays("1", 9, "A B C D E Z")
            .replace("stop_times.txt", "Z,5,0,0", "Z,5,0,1")
            .replace("stop_times.txt", "Z,0,0,0", "Z,0,1,0");
    assertThat(read(feed).links("1")).isEqualTo("A-B B-C C-D D-E");
    assertThat(read(feed).warnings("siding")).contains("Z");
    assertThat(mended(feed).stations()).contains("Z");
  }

  @Test
  void aStopThatIsClosedBothWaysIsLeftOutWithAWarning() throws IOException {
    TestFeed feed =
        railway()
            .stop("Z", 5000, 0)
            .bothWays("1", 9, "A B C D E Z")
            .replace("stop_times.txt", "Z,(\\d),0,0", "Z,$1,1,1");
    assertThat(read(feed).links("1")).isEqualTo("A-B B-C C-D D-E");
    assertThat(read(feed).warnings("siding")).contains("at Z,");
  }

  @Test
  void aFeedWithPickupAndDropOffMixedUpKeepsItsTermini() throws IOException {
    TestFeed feed =
        railway()
            .replace("stop_times.txt", ",4,0,0", ",4,0,1")
            .replace("stop_times.txt", "([AE]),0,0,0", "$1,0,1,0");
    assertThat(read(feed).links("1")).isEqualTo("A-B B-C C-D D-E");
  }

  @Test
  void droppingANightLineIsAWarning() throws IOException {
    TestFeed feed = railway().route("n", "N1", 2).trips("n", TestFeed.WEEKDAYS, 2, 6, "A B C", ",");
    assertThat(read(feed).warnings("line-not-in-daytime")).contains("N1");
    assertThat(mended(feed).lines()).contains("N1");
  }

  @Test
  void aDepotBeyondTheTerminusIsDoubted() throws IOException {
    TestFeed feed =
        TestFeed.street("A B C Depot")
            .route("1", "1", 0)
            .bothWays("1", 20, "A B C")
            .bothWays("1", 3, "A B C Depot");
    assertThat(read(feed).stations()).contains("Depot");
    assertThat(mended(feed).links("1")).isEqualTo("A-B B-C");
  }

  @ParameterizedTest
  @CsvSource({
    "2, Bus to C, false",
    "2, C (Bus), false",
    "2, Autocar C, false",
    "2, Buss ersätter tåg, false",
    "2, Bus Station, true",
    "2, Bussum, true",
    "2, Coach House, true",
    "0, C (Bus), true"
  })
  void aRailwaysTripThatIsSignedAsABusIsLeftOut(int type, String sign, boolean drawn)
      throws IOException {
    TestFeed feed =
        TestFeed.street("A B C")
            .stop("X", 1000, 900)
            .route("1", "1", type)
            .bothWays("1", 9, "A B C")
            .trips("1", TestFeed.WEEKDAYS, 12, 9, "A X C", "," + sign);
    assertThat(read(feed).stations().contains("X")).isEqualTo(drawn);
  }

  @ParameterizedTest
  @CsvSource({"1, 300, false", "1, 1000, true", "0, 300, true"})
  void aSidingJustBeyondARailwaysTerminusIsKnownByItsName(int type, int metres, boolean drawn)
      throws IOException {
    TestFeed feed =
        TestFeed.street("A B C")
            .stop("X", "Mill Sidings", 2000 + metres, 0, "")
            .route("1", "1", type)
            .bothWays("1", 9, "A B C X");
    Reading reading = read(feed);
    assertThat(reading.stations().contains("Mill Sidings")).isEqualTo(drawn);
    assertThat(reading.warnings("siding").isEmpty()).isEqualTo(drawn);
  }

  @Test
  void aLineThatIsDrawnThoughItDoesNotRunIsDoubted() throws IOException {
    TestFeed feed =
        TestFeed.oneLine()
            .stop("X", 2000, 1000)
            .metro("2")
            .row("calendar.txt", "later", 1, 1, 1, 1, 1, 0, 0, 20190624, 20190630)
            .trips("2", "later", 12, 3, "C X", ",");
    assertThat(read(feed).warnings("seldom-served")).contains("Line 2");
    assertThat(mended(feed).lines()).containsExactly("1");
  }

  @ParameterizedTest
  @CsvSource({"Bus 1, '', false", "1, Bus A - C, false", "2, Bus Stand - Airport, true"})
  void aRailwaysRouteThatIsNamedAsABusIsLeftOut(String shortName, String longName, boolean drawn)
      throws IOException {
    TestFeed feed =
        TestFeed.oneLine()
            .stop("X", 1000, 1500)
            .row("routes.txt", "r", shortName, longName, 1, "", "")
            .bothWays("r", 9, "A X C");
    assertThat(read(feed).stations().contains("X")).isEqualTo(drawn);
  }
}
