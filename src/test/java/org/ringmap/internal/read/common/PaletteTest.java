package org.ringmap.internal.read.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.support.diagnostics.Findings;

class PaletteTest {
  /** The colours after completion. Lines whose colours are joined by "+" share a trunk. */
  private static List<String> complete(String... trunks) {
    List<Line> lines = new ArrayList<>();
    List<Edge> edges = new ArrayList<>();
    for (String trunk : trunks) {
      List<Run> runs = new ArrayList<>();
      for (String color : trunk.split("\\+", -1)) {
        String id = "L" + lines.size();
        lines.add(new Line(id, id, "", color, Mode.METRO));
        runs.add(Run.bothWays(id));
      }
      edges.add(new Edge("hub", "end" + edges.size(), runs, List.of()));
    }
    Network network = new Network(lines, List.of(), List.of(), edges, List.of());
    return Palette.complete(network, () -> null, new Findings()).lines().stream()
        .map(Line::color)
        .toList();
  }

  @Test
  void keepsTheColoursOfTrunks() {
    assertThat(complete("ee0000+ee0000", "009900+009900", "777777", "777777"))
        .containsExactly("ee0000", "ee0000", "009900", "009900", "777777", "777777");
  }

  @Test
  void replacesMissingWhiteAndAccidentallySharedColours() {
    assertThat(complete("ee0000", "ffff00", "", "ffffff", "ee0000"))
        .startsWith("ee0000", "ffff00")
        .doesNotContain("", "ffffff")
        .doesNotHaveDuplicates();
  }

  @Test
  void deepensAPaleTintAndPartsColoursThatLookTheSame() {
    List<String> colors = complete("fef0b5", "118749", "118751", "ee0000");
    assertThat(colors).startsWith("fcd221", "118749").doesNotContain("118751");
  }

  @Test
  void keepsAColourThatIsUsedAgainElsewhereOrByAVariant() {
    List<Line> lines =
        Stream.of("3", "13", "3bis", "4", "5")
            .map(id -> new Line(id, id, "", id.contains("3") ? "6ec4e8" : id.repeat(6), Mode.METRO))
            .toList();
    List<Edge> edges =
        lines.stream()
            .map(
                line ->
                    new Edge(
                        line.id().equals("13") ? "far" : "hub",
                        line.id(),
                        List.of(Run.bothWays(line.id())),
                        List.of()))
            .toList();
    assertThat(
            Palette.complete(
                    new Network(lines, List.of(), List.of(), edges, List.of()),
                    () -> null,
                    new Findings())
                .lines())
        .isEqualTo(lines);
  }

  @Test
  void replacesTheOperatorsLivery() {
    assertThat(complete("ff000c+ff000c+ff000c")).doesNotHaveDuplicates();
  }

  @Test
  void neverRunsOut() {
    assertThat(complete("+".repeat(79)))
        .hasSize(80)
        .doesNotHaveDuplicates()
        .allMatch(color -> color.matches("[0-9a-f]{6}"));
  }

  @Test
  void aLineKeepsItsInkWhenAnEarlierOneCloses() {
    List<Line> lines =
        Stream.of("1", "2", "3").map(id -> new Line(id, id, "", "", Mode.TRAM)).toList();
    Network all =
        Palette.complete(
            new Network(lines, List.of(), List.of(), List.of(), List.of()),
            () -> null,
            new Findings());
    Network rest = new Network(lines.subList(1, 3), List.of(), List.of(), List.of(), List.of());
    assertThat(Palette.complete(rest, () -> all, new Findings()).lines())
        .isEqualTo(all.lines().subList(1, 3));
  }
}
