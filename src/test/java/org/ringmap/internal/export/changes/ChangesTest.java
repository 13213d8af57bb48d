package org.ringmap.internal.export.changes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.export.changes.Changes.Altered;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.TownPlan;

class ChangesTest {
  private static final String RED = "Red: a2 b2 c2 d2";
  private static final String BLUE = "Blue: b1 b2 b3 b4";

  @Test
  void newIdsAndAnotherOrderAreNoChange() {
    Changes changes =
        Changes.between(TownPlan.of(RED, BLUE), TownPlan.withIds("x", BLUE, "Red: d2 c2 b2 a2"));
    assertThat(changes.isEmpty()).isTrue();
    assertThat(changes.markdown("town")).contains("as they were");
  }

  @Test
  void tellsOfEachKindOfChangeThroughNewIds() {
    Network after = TownPlan.withIds("x", "Red: a2 b2 d2 e2", "Navy: b1 b2 b3 b4", "Green: d2 d3");
    Changes changes =
        Changes.between(
            TownPlan.of(RED, BLUE, "Grey: a2 a1"), TownPlan.renamed(after, "b4", "Zoo"));
    assertThat(changes.stationsAdded()).map(Station::name).containsExactly("e2", "d3");
    assertThat(changes.stationsRemoved()).map(Station::name).containsExactly("c2", "a1");
    assertThat(changes.stationsRenamed()).containsExactly(new Altered("xb4", "Zoo", "b4", "Zoo"));
    assertThat(changes.linesAdded()).map(Line::label).containsExactly("Green");
    assertThat(changes.linesRemoved()).map(Line::label).containsExactly("Grey");
    assertThat(changes.linesRenamed())
        .containsExactly(new Altered("xNavy", "Navy", "Blue", "Navy"));
    assertThat(changes.linesRecoloured()).map(Altered::name).containsExactly("Navy");
    assertThat(changes.markdown("town"))
        .contains("## 1 line rerouted\n\n- Red now calls at e2; no longer calls at c2\n")
        .contains("## 2 stations added\n\n- e2\n- d3\n");
  }

  @Test
  void theSameStopsInAnotherOrderAreAReroute() {
    Changes changes = Changes.between(TownPlan.of(RED), TownPlan.of("Red: a2 c2 b2 d2"));
    assertThat(changes.headline()).isEqualTo("1 line rerouted");
    assertThat(changes.markdown("town"))
        .contains("Red now runs a2 – c2, b2 – d2; no longer runs a2 – b2, c2 – d2");
  }

  @Test
  void anExpressThatSkipsAStopIsRerouted() {
    Changes changes =
        Changes.between(TownPlan.of(RED, "X: a2 b2 c2 d2"), TownPlan.of(RED, "X: a2 (b2) c2 d2"));
    assertThat(changes.linesRerouted())
        .singleElement()
        .satisfies(
            line -> assertThat(line.stopsRemoved()).map(Station::name).containsExactly("b2"));
    assertThat(changes.stationsRemoved()).isEmpty();
  }

  @Test
  void markupInANameStaysText() {
    for (List<String> spelling :
        List.of(
            List.of("[x](y) <b>*", "\\[x\\](y) \\<b\\>\\*"),
            List.of("1. Mai", "1\\. Mai"),
            List.of("a\u202eb\u2066c\u2028# d", "abc \\# d"),
            List.of("$x$ :tada:", "\\$x\\$ \\:tada:"),
            List.of("https://a.test www.b.test", "https\\://a\\.test www\\.b\\.test"),
            List.of("me@c.test #12", "me@&#8288;c\\.test \\#&#8288;12"))) {
      Network after = TownPlan.renamed(TownPlan.of(RED + " e2"), "e2", spelling.get(0));
      assertThat(Changes.between(TownPlan.of(RED), after).markdown("town"))
          .contains("\n- " + spelling.get(1) + "\n");
    }
  }
}
