package org.ringmap.internal.read.gtfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.read.Reading;
import org.ringmap.internal.read.TestFeed;
import org.ringmap.internal.read.TestOptions;
import org.ringmap.internal.read.common.ReadOptions;

/** Points of the GTFS reference that are easy to miss. */
class ReferenceTest extends FeedTestBase {
  private static TestFeed stations(String... zones) {
    return new TestFeed()
        .table(
            "stops.txt",
            "stop_id,stop_name,stop_lat,stop_lon,location_type,parent_station,zone_id",
            "P,Park,50,10,1,," + zones[0],
            "p,Park,50,10,0,P," + zones[1],
            "Q,Quay,50,10.02,1,," + zones[0],
            "q,Quay,50,10.02,0,Q," + zones[2])
        .metro("1")
        .bothWays("1", 5, "p q");
  }

  private List<String> zones(TestFeed feed) throws IOException {
    return ZonedStop.read(feed.writeZip(folder.resolve("feed.zip")), TestOptions.DEFAULTS).stream()
        .map(stop -> stop.name() + " " + stop.zone())
        .toList();
  }

  @Test
  void zonesAreThoseOfThePlatformsOrElseTheirAreas() throws IOException {
    assertThat(zones(stations("9", "1", "2"))).containsExactly("Park 1", "Quay 2");
    TestFeed feed =
        stations("", "", "")
            .table("areas.txt", "area_id,area_name", "a,Inner", "b,")
            .table("stop_areas.txt", "area_id,stop_id", "a,P", "a,Q", "b,q");
    assertThat(zones(feed)).containsExactly("Park Inner", "Quay b");
  }

  @Test
  void aReadingInAnotherScriptIsNoTranslationIntoTheFeedsOwnLanguage() throws IOException {
    TestFeed feed =
        TestFeed.street("東京 銀座")
            .metro("1")
            .bothWays("1", 5, "東京 銀座")
            .table("feed_info.txt", "feed_lang", "ja")
            .table(
                "translations.txt",
                "table_name,field_name,language,translation,field_value",
                "stops,stop_name,ja-Hrkt,とうきょう,東京");
    assertThat(read(feed, Reading.on(null, "ja")).stations()).contains("東京");
    assertThat(read(feed, Reading.on(null, "ja")).count("no-translation")).isZero();
    assertThat(read(feed, Reading.on(null, "ja-Hrkt")).stations()).contains("とうきょう");
  }

  @Test
  void aBanForOneRouteLeavesTheTransferStanding() throws IOException {
    TestFeed feed =
        TestFeed.oneLine()
            .stop("X", 2000, 300)
            .stop("Y", 2000, 2000)
            .metro("2")
            .bothWays("2", 5, "X Y")
            .table(
                "transfers.txt",
                "from_stop_id,to_stop_id,to_route_id,transfer_type",
                "C,X,,2",
                "C,X,bus,3");
    assertThat(read(feed).stations()).contains("C / X");
  }

  @Test
  void theCreditAndTheTextColourAreThoseOfTheDrawnRoutes() throws IOException {
    TestFeed feed =
        TestFeed.oneLine()
            .table(
                "routes.txt",
                "route_id,agency_id,route_short_name,route_type,route_color,route_text_color",
                "1,a,1,1,0039A6,FFD700",
                "x,b,x,3,,")
            .table(
                "attributions.txt",
                "agency_id,route_id,organization_name",
                "b,,Buses Ltd",
                ",1,Trains Ltd",
                ",x,Coaches Ltd");
    Network network = read(feed).network();
    assertThat(network.credits()).containsExactly("Invented Transit", "Trains Ltd");
    assertThat(network.lines()).map(Line::textColor).containsExactly("ffd700");
  }

  @ParameterizedTest
  @CsvSource({"'', true", "0, true", "2, false"})
  void onlyAnInputThatTellsOfAccessTakesItAway(String other, boolean stepFree) throws IOException {
    String header = "stop_id,stop_name,stop_lat,stop_lon,wheelchair_boarding";
    Path first =
        new TestFeed()
            .table("stops.txt", header, "A,Hub,50,10,1", "B,Mill,50,10.02,1")
            .metro("1")
            .bothWays("1", 5, "A B")
            .writeZip(folder.resolve("one.zip"));
    Path second =
        new TestFeed()
            .table("stops.txt", header, "A,Hub,50,10," + other, "C,Zoo,50.02,10," + other)
            .metro("2")
            .bothWays("2", 5, "A C")
            .writeZip(folder.resolve("two.zip"));
    Path drawing =
        Files.writeString(
            folder.resolve("three.geojson"),
            """
        {"features": [{"properties": {"line": "3"}, "geometry": {"type": "LineString", "coordinates": [[10, 50], [10, 49.98]]}},
          {"properties": {"name": "Hub"}, "geometry": {"type": "Point", "coordinates": [10, 50]}},
          {"properties": {"name": "Bay"}, "geometry": {"type": "Point", "coordinates": [10, 49.98]}}]}
        """);
    ReadOptions options = TestOptions.of("step-free", "true");
    assertThat(Reading.of(options, first, second, drawing).network().stations())
        .filteredOn(station -> station.name().equals("Hub"))
        .map(station -> station.signage().stepFree())
        .containsExactly(stepFree);
  }
}
