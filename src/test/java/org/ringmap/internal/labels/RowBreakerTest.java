package org.ringmap.internal.labels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.support.type.Typeface;

class RowBreakerTest {
  private static final Compounds GERMAN =
      new Compounds(List.of("Berliner Straße", "Leipziger Straße", "Bernauer Straße"));

  @Test
  void breaksWhereAReaderWould() {
    assertThat(twoRows("Zoological Garden / Central Park"))
        .containsExactly("Zoological Garden /", "Central Park");
    assertThat(twoRows("Chistye Prudy / Sretensky Bulvar / Turgenevskaya").get(0)).endsWith("/");
    assertThat(twoRows("Grand Avenue (Blue Line)")).containsExactly("Grand Avenue", "(Blue Line)");
    assertThat(twoRows("Delancey St-Essex St")).containsExactly("Delancey St-", "Essex St");
    assertThat(twoRows("東京都庁前スカイツリー")).containsExactly("東京都庁前", "スカイツリー");
  }

  @Test
  void aCompoundBreaksOnlyBeforeAWordThatOtherNamesHave() {
    assertThat(twoRows("Kurfürstenstraße")).containsExactly("Kurfürsten-", "straße");
    assertThat(RowBreaker.of("Kurfürstendamm", GERMAN, Typeface.STANDARD, false)).hasSize(1);
  }

  @Test
  void aShortNameAndAHeadingsWordsStayWhole() {
    assertThat(RowBreaker.of("5 Av", GERMAN, Typeface.STANDARD, false)).hasSize(1);
    assertThat(RowBreaker.ofHeading("Berlin U-Bahn and S-Bahn", Typeface.STANDARD))
        .hasSizeGreaterThan(1)
        .allMatch(block -> String.join(" ", block.rows()).equals("Berlin U-Bahn and S-Bahn"));
  }

  private static List<String> twoRows(String name) {
    return RowBreaker.of(name, GERMAN, Typeface.STANDARD, false).get(1).rows();
  }

  @Test
  void chineseAndJapaneseBreakBetweenWords() {
    assertThat(twoRows("台北小巨蛋")).containsExactly("台北", "小巨蛋");
    assertThat(twoRows("奥林匹克公园")).containsExactly("奥林匹克", "公园");
    assertThat(twoRows("南港軟體園區")).isIn(List.of("南港", "軟體園區"), List.of("南港軟體", "園區"));
    assertThat(twoRows("国際展示場正門")).isIn(List.of("国際", "展示場正門"), List.of("国際展示場", "正門"));
  }

  @Test
  void thaiAndKhmerBreakBetweenWordsAndASoftHyphenShowsOnlyAtABreak() {
    assertThat(twoRows("ท่าอากาศยานนานาชาติ")).containsExactly("ท่าอากาศยาน", "นานาชาติ");
    assertThat(twoRows("សាកលវិទ្យាល័យភ្នំពេញ").get(0)).isIn("សាកល", "សាកលវិទ្យាល័យ");
    String name = "Donau\u00addampf\u00adschiff\u00adfahrt";
    assertThat(twoRows(name)).containsExactly("Donaudampf-", "schifffahrt");
    assertThat(RowBreaker.of(name, GERMAN, Typeface.STANDARD, false).get(0).rows())
        .containsExactly("Donaudampfschifffahrt");
  }
}
