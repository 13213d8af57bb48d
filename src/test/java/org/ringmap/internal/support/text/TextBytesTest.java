package org.ringmap.internal.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextBytesTest {
  private static final Charset CENTRAL = Charset.forName("windows-1250");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16BE", "UTF-16LE", "X-UTF-32LE-BOM"})
  void unicodeIsReadWhateverCodePageIsStated(String charset) throws IOException {
    String given = "id,name\n" + "17,Große Straße 駅\uD842\uDFB7\n".repeat(40);
    TextBytes text = TextBytes.of(() -> new ByteArrayInputStream(given.getBytes(charset)), CENTRAL);
    assertThat(text.read()).isEqualTo(given);
    assertThat(text.isUnicode()).isTrue();
  }

  @Test
  void aCodePageIsNoticedFarIntoAFile() throws IOException {
    String given = "a,1\n".repeat(200_000) + "Přístaviště";
    TextBytes text = TextBytes.of(() -> new ByteArrayInputStream(given.getBytes(CENTRAL)), CENTRAL);
    assertThat(text.read()).isEqualTo(given);
  }

  /** The warnings are in the words of release 0.2.0. */
  @Test
  void aReportNamesTheCodePageOfEachInput(@TempDir Path folder) throws IOException {
    Path report =
        Files.writeString(
            folder.resolve("map.report.json"),
            """
            {"warnings": [{"code": "not-utf-8", "count": 2, "details": [
              "my feed.zip: stops.txt is not UTF-8, and was read as windows-949. If names look wrong, give its code page with --encoding.",
              "../data/tram.geojson is not UTF-8, and was read as windows-1250. If names look wrong, give its code page with --encoding."
            ]}]}""");
    Encoding earlier = Encoding.reportedIn(report);
    assertThat(earlier.codePageOf(Path.of("in/my feed.zip"))).isEqualTo(Charset.forName("ms949"));
    assertThat(earlier.codePageOf(Path.of("tram.geojson"))).isEqualTo(CENTRAL);
    assertThat(earlier.codePageOf(Path.of("other.zip"))).isNull();
    assertThat(Encoding.reportedIn(folder.resolve("none.json"))).isEqualTo(Encoding.UNKNOWN);
  }
}
