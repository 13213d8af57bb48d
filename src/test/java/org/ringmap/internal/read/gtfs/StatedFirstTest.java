package org.ringmap.internal.read.gtfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Symbol;
import org.ringmap.internal.model.network.Walk;
import org.ringmap.internal.read.Reading;
import org.ringmap.internal.read.TestFeed;
import org.ringmap.internal.read.TestOptions;
import org.ringmap.internal.support.diagnostics.Doubt;

/** What a feed states wins over names and nearness, and the audit doubts what is left. */
class StatedFirstTest extends FeedTestBase {
  private static TestFeed cross(String west, String hub, String otherHub, double apart) {
    return new TestFeed()
        .stop("W", west, -900, 0, "")
        .stop("H", hub, 0, 0, "")
        .stop("E", 900, 0)
        .stop("N", 0, 1200)
        .stop("G", otherHub, 0, apart, "")
        .stop("S", 0, -900)
        .metro("1")
        .bothWays("1", 5, "W H E")
        .metro("2")
        .bothWays("2", 5, "N G S");
  }

  @Test
  void aTripIsNotLedThroughATerminusThatItAvoids() throws IOException {
    TestFeed feed =
        new TestFeed()
            .stop("N", 0, 2000)
            .stop("T", 700, 1000)
            .stop("S", 0, 0)
            .metro("1")
            .bothWays("1", 9, "N T")
            .bothWays("1", 9, "S T")
            .bothWays("1", 9, "N S");
    assertThat(read(feed).links("1")).isEqualTo("N-S N-T S-T");
  }

  @Test
  void aLineTakesNoLinkThatNobodyStatesToPassAStationNearItsWay() throws IOException {
    TestFeed feed =
        TestFeed.street("A B C D")
            .metro("1")
            .bothWays("1", 5, "A B C")
            .metro("2")
            .bothWays("2", 5, "A D");
    assertThat(read(feed).links("2")).isEqualTo("A-D");
  }

  @Test
  void rareTripsJoinALineThatWouldBeInPieces() throws IOException {
    TestFeed feed =
        TestFeed.street("A B C D E")
            .metro("1")
            .bothWays("1", 40, "A B")
            .bothWays("1", 40, "C D E")
            .oneWay("1", 1, "A B C D");
    assertThat(read(feed).links("1")).isEqualTo("A-B B-C C-D D-E");
    assertThat(read(feed).warnings("audit-link-added")).contains("B to C");
    assertThat(read(feed).count("line-in-pieces")).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "A/B, B/A",
    "12/14, 14/12",
    "Hill / Coast, Coast / Hill",
    "S1+S7, S7+S1",
    "Tram 1/5, Tram 5/1",
    "Hill-Coast, Coast-Hill"
  })
  void aThroughRouteListedForEachDirectionIsOneLine(String there, String back) throws IOException {
    TestFeed feed =
        TestFeed.street("P Q R")
            .route("x", there, 2)
            .route("y", back, 2)
            .oneWay("x", 9, "P Q R")
            .oneWay("y", 8, "R Q P");
    assertThat(read(feed).lines()).containsExactly(there);
    assertThat(read(feed).links(read(feed).network().lines().get(0).id())).isEqualTo("P-Q Q-R");
  }

  @ParameterizedTest
  @CsvSource({
    "Red Line to Harbour, Red Line to Zoo, Red Line",
    "7 - Harbour, 7 - Zoo, 7",
    "M2 Harbour, M2 Zoo, M2",
    "Coast Line → Harbour, Coast Line → Zoo, Coast Line",
    "Línea 1 (Harbour), Línea 1 (Zoo), Línea 1",
    "4: Zoo - Harbour, 4: Harbour - Zoo, 4",
    "3号线（往Harbour）, 3号线：Zoo方向, 3号线",
    "Line 5 to Hbr, Line 5 to Zoo, Line 5",
    "Blue towards Harbour, Blue towards Zoo, Blue"
  })
  void aDestinationIsNoPartOfALabel(String there, String back, String label) throws IOException {
    TestFeed feed =
        TestFeed.street("Zoo Mill Harbour").route("x", there, 1).oneWay("x", 9, "Zoo Mill Harbour");
    assertThat(read(feed).lines()).containsExactly(label);
    assertThat(read(feed.route("y", back, 1).oneWay("y", 8, "Harbour Mill Zoo")).lines())
        .containsExactly(label);
  }

  @ParameterizedTest
  @CsvSource({"Zoo to Harbour", "Red Line (Express)", "Zoo - Harbour", "2 Riverside"})
  void otherLabelsStay(String label) throws IOException {
    assertThat(
            read(TestFeed.street("Zoo Mill Harbour")
                    .route("x", label, 1)
                    .bothWays("x", 9, "Zoo Mill Harbour"))
                .lines())
        .containsExactly(label);
  }

  @ParameterizedTest
  @CsvSource({
    "' L1', ' L2'",
    "' Metro', ' Tram'",
    "' - 1', ' - 2'",
    "' Line 1', ' Line 2'",
    "_L1, _L2",
    "' (MRT)', ' (LRT)'",
    "' Subway Station', ' Light Rail Station'",
    "' M1', ' T2'",
    "' BTS', ' ARL'",
    "' (BL12)', ' (G7)'",
    "' Subte 1', ' Subte 2'"
  })
  void aModeOrLineAtTheEndOfEveryNameKeepsNoInterchangeApart(String one, String other)
      throws IOException {
    TestFeed feed =
        new TestFeed()
            .stop("W", "Abbey" + one, -900, 0, "")
            .stop("H", "Opera" + one, 0, 0, "")
            .stop("E", "Castle" + one, 900, 0, "")
            .stop("N", "Harbour" + other, 0, 1200, "")
            .stop("G", "Opera" + other, 0, 280, "")
            .stop("S", "Market" + other, 0, -900, "")
            .metro("1")
            .bothWays("1", 5, "W H E")
            .metro("2")
            .bothWays("2", 5, "N G S");
    assertThat(read(feed).stations())
        .containsExactlyInAnyOrder("Abbey", "Opera", "Castle", "Harbour", "Market");
  }

  @Test
  void aStopWithNeitherNameNorPositionIsLeftOut() throws IOException {
    Reading reading =
        read(
            TestFeed.street("A B C")
                .row("stops.txt", "x17,,,,,0")
                .metro("1")
                .bothWays("1", 5, "A x17 B C"));
    assertThat(reading.links("1")).isEqualTo("A-B B-C");
    assertThat(reading.warnings("stop-without-place")).contains("x17", "left out");
  }

  @Test
  void aHubKeepsTheNameThatMostOfItsLinesUse() throws IOException {
    TestFeed feed = cross("W", "Saint Paul", "Linden-Saint Paul", 90);
    List.of("3", "4").forEach(line -> feed.metro(line).bothWays(line, 5, "W H"));
    assertThat(read(feed).stations()).contains("Saint Paul");
  }

  @Test
  void platformsForArrivingAndLeavingStayWhereTheyAre() throws IOException {
    TestFeed feed =
        TestFeed.street("A B C D")
            .stop("in", "Grand Quay Arrival", 4000, 0, "")
            .stop("out", "Grand Quay Departure", 4000, 0, "")
            .metro("1")
            .oneWay("1", 5, "A B C D in out D C B A");
    assertThat(read(feed).links("1")).isEqualTo("A-B B-C C-D D-Grand Quay");
    assertThat(read(feed).count("stop-far-off")).isZero();
  }

  @Test
  void aStopServedInOneDirectionIsMarkedAndWarnedOf() throws IOException {
    TestFeed feed =
        TestFeed.street("A B C D").metro("1").oneWay("1", 9, "A B C D").oneWay("1", 9, "D C A");
    Predicate<Station> marked =
        station -> station.signage().symbols().contains(Symbol.ONE_DIRECTION);
    assertThat(read(feed).network().stations())
        .filteredOn(marked)
        .map(Station::name)
        .containsExactly("B");
    assertThat(read(feed).warnings("one-direction-stop"))
        .isEqualTo("Line 1 calls at B only towards C.");
    assertThat(read(feed.metro("2").bothWays("2", 9, "A B C")).network().stations())
        .noneMatch(marked);
  }

  @Test
  void aLineThatCrossesAnotherWithoutAnyInterchangeIsDoubted() throws IOException {
    TestFeed feed = cross("W", "Opera", "Market", 420);
    assertThat(read(feed).doubts()).map(Doubt::code).containsExactly("no-interchange");
    assertThat(mended(feed).stations()).hasSize(5);
  }

  @Test
  void twoLinesOfOneNameOrOfTheSameStationsAreDoubted() throws IOException {
    TestFeed same =
        TestFeed.street("A B C")
            .route("x", "Harbour Link", 2)
            .route("y", "Coastal", 2)
            .bothWays("x", 9, "A B C")
            .bothWays("y", 9, "A B C");
    assertThat(read(same).doubts()).map(Doubt::code).containsExactly("twin-lines");
    assertThat(mended(same).lines()).hasSize(1);
    assertThat(mended(same).doubts()).isEmpty();
    TestFeed named =
        TestFeed.street("A B C D")
            .route("x", "5", 1)
            .route("y", "5", 1)
            .bothWays("x", 9, "A B")
            .bothWays("y", 9, "C D");
    assertThat(read(named).doubts())
        .map(Doubt::sentence)
        .containsExactly("Two lines are called 5, with the ids x and y.");
  }

  @Test
  void namesakesAsNeighboursAndAShortSpurAreDoubted() throws IOException {
    TestFeed neighbours =
        TestFeed.street("A Mill C")
            .stop("X", "Mill Bridge", 1150, 0, "")
            .metro("1")
            .bothWays("1", 9, "A Mill X C");
    assertThat(read(neighbours).doubts()).map(Doubt::code).containsExactly("near-pair");
    TestFeed spur =
        TestFeed.street("A B C")
            .stop("Loop", 1000, 220)
            .metro("1")
            .bothWays("1", 9, "A B C")
            .bothWays("1", 9, "A B Loop");
    assertThat(read(spur).doubts()).map(Doubt::code).containsExactly("short-spur");
    assertThat(mended(spur).stations()).hasSize(3);
  }

  @Test
  void aStationNamedByAnIdIsDoubted() throws IOException {
    assertThat(read(cross("de:100:7", "Opera", "Opera", 0)).doubts())
        .map(Doubt::code)
        .containsExactly("named-by-id");
  }

  @Test
  void nearStationsOfAFeedThatStatesItsInterchangesAreNotDoubted() throws IOException {
    TestFeed feed =
        new TestFeed()
            .station("a", "Mill", 0, 0)
            .station("b", "Opera", 0, 2000)
            .station("c", "Mill", 90, 0)
            .station("d", "Museum", 300, 2000)
            .metro("1")
            .metro("2")
            .bothWays("1", 5, "a b")
            .bothWays("2", 5, "c d")
            .table("transfers.txt", "from_stop_id,to_stop_id,min_transfer_time", "b*,d*,200");
    assertThat(read(feed).doubts()).isEmpty();
    Network walked = read(feed, TestOptions.of("walks", "true")).network();
    assertThat(walked.stations()).hasSize(4);
    assertThat(walked.remarks().walks()).containsExactly(new Walk("b*", "d*", 4));
  }

  @Test
  void namesCanBeKeptExactlyAsGiven() throws IOException {
    TestFeed feed = cross("WEST END PLATFORM 2", "OPERA (L1)", "OPERA (L2)", 90);
    assertThat(read(feed, TestOptions.of("keep-names", "true")).stations())
        .contains("WEST END PLATFORM 2", "OPERA (L2) / OPERA (L1)");
  }
}
