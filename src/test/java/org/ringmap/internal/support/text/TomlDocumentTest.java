package org.ringmap.internal.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class TomlDocumentTest {
  private static final String JOB =
      """
      geography = 0.50
      date = 2026-03-17
      list = [1.0, 0.0, 100.0, 7, 12345678901,
        'two', true]
      [[edits.lines]]
      name = "a"
      [[edits.lines]]
      name = "b"
      "a.b" = { c = 1 }
      """;

  /** Jackson's parser made the fingerprints that stand beside published maps. */
  @Test
  void valuesAreSpeltAsJacksonSpellsThem() throws IOException {
    assertThat(TomlDocument.parse(JOB, "job", "").toJson())
        .hasToString(new TomlMapper().readTree(JOB).toString());
  }

  @Test
  void knowsTheLineOfAKeyOrOfWhatHoldsIt() {
    TomlDocument job = TomlDocument.parse(JOB, "job", "");
    assertThat(job.lineOf(JsonPointer.compile("/edits/lines/1/a.b"))).isEqualTo(9);
    assertThat(job.lineOf(JsonPointer.compile("/edits/lines/1/color"))).isEqualTo(7);
  }
}
