package org.ringmap.internal.read.gtfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.read.Reading;
import org.ringmap.internal.read.TestFeed;
import org.ringmap.internal.read.TestOptions;
import org.ringmap.internal.read.common.Limits;
import org.ringmap.internal.read.common.ReadOptions;

/** Feeds as publishers and spreadsheets leave them, and refusals that lead with their cause. */
class FeedsAsTheyComeTest extends FeedTestBase {

  private static ReadOptions options(String encoding, String... feeds) {
    String names = String.join(",", feeds);
    return encoding == null
        ? TestOptions.of("feed", names)
        : TestOptions.of("feed", names, "encoding", encoding);
  }

  private static TestFeed named(String... names) {
    TestFeed feed = new TestFeed().metro("1");
    for (int i = 0; i < names.length; i++) {
      feed.stop("s" + i, names[i], 1000 * i, 0, "");
    }
    return feed.bothWays(
        "1",
        3,
        IntStream.range(0, names.length).mapToObj(i -> "s" + i).collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1250, Náměstí Míru;Křižíkova;Přístaviště;U Lávky",
    "windows-1250, Łąkowa;Świętego Jana;Plac Wolności;Żabia",
    "windows-1251, Речной вокзал;Площадь Мира;Садовая;Заводская улица",
    "Shift_JIS, 中央公園;さくら台;市役所前;港センター",
    "GBK, 人民广场;体育中心;大学城北;火车东路",
    "Big5, 市政府;體育館;中央公園;國際機場",
    "EUC-KR, 시청;중앙공원;대학로;종합운동장;서울역;동대문역사문화공원;을지로입구;고속터미널;강남구청;국회의사당",
    "windows-1252, Mühlenstraße;Königsplatz;Südtor;Am Gärtchen",
    "windows-1252, Hôtel de Ville;Les Prés;Rivière;Château"
  })
  void aCodePageIsDetected(String encoding, String names) throws IOException {
    String[] stations = names.split(";", -1);
    Reading reading =
        Reading.of(
            named(stations)
                .writeZip(
                    folder.resolve("feed.zip"),
                    "",
                    text -> text.getBytes(Charset.forName(encoding))));
    assertThat(reading.stations()).containsExactly(stations);
    assertThat(reading.warnings("not-utf-8")).contains("stops.txt", "--encoding");
  }

  @Test
  void aStatedCodePageIsTakenWithoutAWarning() throws IOException {
    Path feed =
        named("Peč", "Mill")
            .writeZip(
                folder.resolve("feed.zip"),
                "",
                text -> text.getBytes(Charset.forName("windows-1250")));
    assertThat(Reading.of(options("1250"), feed).stations()).contains("Peč");
    assertThat(Reading.of(options("1252"), feed).stations()).contains("Peè");
    assertThat(Reading.of(options("1250"), feed).count("not-utf-8")).isZero();
  }

  @Test
  void bareQuotesInACellAreKept() throws IOException {
    assertThat(
            read(named(
                    "\"Hall \"Rex\"\"",
                    "\"The \"Old, Mill\" Inn\"",
                    "\"A \"\"B\"\", C\"",
                    "\"Two\nRows\""))
                .stations())
        .containsExactly("Hall \"Rex\"", "The \"Old, Mill\" Inn", "A \"B\", C", "Two Rows");
  }

  @Test
  void aNameThatHasLostLettersIsWarnedOf() throws IOException {
    assertThat(read(named("Caf\uFFFD Square", "M?hle", "Mill")).warnings("garbled-name"))
        .contains("Square", "M?hle")
        .hasLineCount(2);
  }

  @Test
  void aPlatformsCodeIsNoPartOfAName() throws IOException {
    TestFeed feed =
        named("Alder Park C", "Terminal 2", "Birch Lane (B)", "Vitamin D")
            .replace("stops.txt", "location_type", "location_type,platform_code")
            .replace("stops.txt", "(?m)^(s[012],[^,]*(\\w)\\)?,.*)$", "$1,$2");
    assertThat(read(feed).stations())
        .containsExactly("Alder Park", "Terminal 2", "Birch Lane", "Vitamin D");
  }

  @Test
  void aRoutesTranslationRenamesNoStation() throws IOException {
    TestFeed feed =
        named("Harbour", "Mill")
            .replace("routes.txt", "1,1,,", "1,1,Harbour,")
            .table(
                "translations.txt",
                "table_name,field_name,language,translation,record_id,field_value",
                "routes,route_long_name,fr,Ligne du Port,,Harbour",
                "stops,stop_name,fr,Moulin,,Mill",
                "stops,tts_stop_name,fr,Pohr,,Harbour");
    Reading reading = read(feed, Reading.on(null, "fr"));
    assertThat(reading.stations()).containsExactly("Harbour", "Moulin");
    assertThat(reading.network().lines()).map(Line::name).containsExactly("Ligne du Port");
  }

  @Test
  void transfersBetweenTripsOnlyAreNoFault() throws IOException {
    assertThat(
            read(TestFeed.oneLine()
                    .table("transfers.txt", "from_trip_id,to_trip_id,transfer_type", "t0,t1,4"))
                .count("unreadable-table"))
        .isZero();
  }

  @Test
  void aZipOfZipsIsReadWholeOrInPart() throws IOException {
    Path outer =
        zipOf(
            "outer.zip",
            Map.of(
                "1/feed.zip",
                TestFeed.oneLine().writeZip(folder.resolve("a.zip")),
                "coast.zip",
                TestFeed.street("P Q")
                    .metro("9")
                    .bothWays("9", 3, "P Q")
                    .writeZip(folder.resolve("b.zip"))));
    assertThat(Reading.of(outer).lines()).containsExactly("1", "9");
    assertThat(Reading.of(options(null, "coast"), outer).lines()).containsExactly("9");
    assertThat(Reading.of(options(null, "1"), outer).lines()).containsExactly("1");
    assertThatThrownBy(() -> Reading.of(options(null, "bus"), outer))
        .hasMessageContainingAll("--feed", "1/feed.zip, coast.zip");
    Path deeper = zipOf("deeper.zip", Map.of("outer.zip", outer));
    assertThatThrownBy(() -> Reading.of(deeper)).hasMessageContaining("Give the zip");
    Path many =
        zipOf(
            "many.zip",
            IntStream.rangeClosed(0, Limits.MOST_NESTED_ZIPS)
                .boxed()
                .collect(Collectors.toMap(i -> i + ".zip", i -> outer)));
    assertThatThrownBy(() -> Reading.of(many)).hasMessageContainingAll("limit", "--feed");
  }

  @Test
  void idsThatDifferInZerosAreMatched() throws IOException {
    TestFeed feed = TestFeed.street("001 002 003").route("07", "7", 1).bothWays("7", 3, "1 2 3");
    assertThat(read(feed).links("07")).isEqualTo("001-002 002-003");
    assertThat(read(feed).warnings("id-mismatch")).contains("zeros");
  }

  @Test
  void columnsOfCoordinatesThatCanOnlyBeExchangedAreSwappedBack() throws IOException {
    Reading reading = read(named("Mill", "Kiln").move("s0", 136, 35).move("s1", 136, 35.01));
    assertThat(reading.place("Mill")).isEqualTo(new LonLat(136, 35));
    assertThat(reading.count("coordinates-swapped")).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "stops.txt | 50\\.[\\d.]+,[\\d.]+ | , | the stops have no position",
        "stops.txt | 50\\.[\\d.]+,[\\d.]+ | 0,0 | the stops have no position",
        "stops.txt | 50\\.[\\d.]+,[\\d.]+ | 5540000,570000 | the stops have no position",
        "stops.txt | (?m)^([A-E]), | x$1, | the stop ids",
        "trips.txt | ,t(\\d) | ,x$1 | the trip ids",
        "trips.txt | (?m)^1, | x, | the route ids"
      })
  void aRefusalLeadsWithItsCause(String table, String regex, String replacement, String cause) {
    assertThatThrownBy(() -> read(TestFeed.oneLine().replace(table, regex, replacement)))
        .hasMessageContaining("feed.zip: " + cause)
        .hasMessageNotContaining("--modes");
  }

  private Path zipOf(String name, Map<String, Path> members) throws IOException {
    Path file = folder.resolve(name);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, Path> member : members.entrySet()) {
        zip.putNextEntry(new ZipEntry(member.getKey()));
        Files.copy(member.getValue(), zip);
      }
    }
    return file;
  }

  @Test
  void aRefusalSaysThatAllStopsHaveOnePosition() {
    TestFeed feed = TestFeed.oneLine();
    List.of("A", "B", "C", "D", "E").forEach(stop -> feed.move(stop, 50, 10));
    assertThatThrownBy(() -> read(feed)).hasMessageContaining("they all lie at 50,10");
  }

  @Test
  void aRefusalSaysThatNobodyMayBoard() {
    TestFeed feed = TestFeed.oneLine().replace("stop_times.txt", "(?m),0,0,$", ",1,1,");
    assertThatThrownBy(() -> read(feed)).hasMessageContaining("let nobody on or off");
  }
}
