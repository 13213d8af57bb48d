package org.ringmap.internal.read.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Mill &amp; Forge | Mill & Forge",
        "King&#39;s Yard | King's Yard",
        "Caf&eacute;&nbsp;Row | Café Row",
        "A &amp;amp; B | A & B",
        "Mill &amp Forge | Mill & Forge",
        "Caf\\u00e9\\nRow_x000D_ | Café Row",
        "Ã‰toile â€“ Opéra | Étoile – Opéra",
        "<b>Old</b> Mill<br/>North | Old Mill North",
        "\"Old Mill\" | Old Mill",
        "Old Mill\" | Old Mill",
        "Hall \"\"Rex\"\" | Hall \"Rex\"",
        "MÃ¼hlenstraÃŸe | Mühlenstraße",
        "MÃƒÂ¼hle | Mühle",
        "UniversitÃ | Università",
        "Kingâ€™s Yard | King’s Yard",
        "KĹ™iĹľĂ­kova | Křižíkova",
        "РЎР°РґРѕРІР°СЏ | Садовая"
      })
  void undoesWhatWasDoneToAName(String given, String meant) {
    assertThat(SourceText.repair(given)).isEqualTo(meant);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "R&D Park",
        "AT&T; East",
        "A <> B",
        "<U> Zoo",
        "'t Zand",
        "Kino \"Rex\"",
        "SÃO JOÃO",
        "MARACANÃ",
        "VÍŠKA",
        "Рівне",
        "None",
        "«CAFÉ»"
      })
  void leavesASoundNameAlone(String name) {
    assertThat(SourceText.repair(name)).isEqualTo(name);
  }

  @Test
  void aRailwayStationKeepsItsLastCharacter() {
    assertThat(Names.clean(List.of("台北車站", "河邊站", "公園站", "山下站", "东门汽车站"), ""))
        .containsExactly("台北車站", "河邊", "公園", "山下", "东门汽车站");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Caf?", "Mï¿½hle", "M√ºhle"})
  void knowsThatLettersWereLost(String name) {
    assertThat(SourceText.isDamaged(SourceText.repair(name))).isTrue();
  }
}
