package org.ringmap.internal.read.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.labels.NameChoice;
import org.ringmap.internal.model.network.Exclusion;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.TownPlan;
import org.ringmap.internal.read.Reading;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;

class EditsTest {
  private static final TomlMapper TOML = new TomlMapper();
  private static final Network CROSS = TownPlan.of("Red: a2 b2 c2 d2", "Blue: b1 b2 b3");

  private final Findings findings = new Findings();

  @Test
  void findsAStationByNameByIdAndByEitherOfBoth() throws IOException {
    Network town = TownPlan.renamed(CROSS, "a2", "Alésia", "b2", "Bank / Monument");
    Network edited =
        apply(
            town,
            """
            stations = [
              {name = "ALESIA", rename = "1"}, {name = "Monument", rename = "2"},
              {name = "Former name", id = "#c2", rename = "3"},
              {name = "d2", id = "#b1", rename = "4"}, {id = "#b3", rename = "5"}]
            """);
    assertThat(edited.stations()).map(Station::name).containsExactly("1", "2", "3", "4", "b1", "5");
    assertThat(findings.all()).hasSize(1);
    assertThat(details("edit-matched-by-id")).contains("count=1", "Former name");
  }

  @Test
  void anEditThatMatchesNothingWarnsWithTheNearestNames() throws IOException {
    Network town = TownPlan.renamed(CROSS, "a2", "Ostkreuz");
    assertThat(
            apply(
                town,
                "stations = [{name='Ostkruez', hide=true}]\nlines = [{name='Rde', hide=true}]"))
        .isEqualTo(town);
    assertThat(details("edit-unmatched")).contains("Nearest: Red", "Nearest: Ostkreuz");
  }

  @Test
  void namesakesNeedALine() throws IOException {
    Network town = TownPlan.renamed(CROSS, "a2", "Mill", "b3", "Mill");
    assertThat(apply(town, "stations = [{name='Mill', hide=true}]")).isEqualTo(town);
    assertThat(details("edit-ambiguous")).contains("id #a2 on Red", "id #b3 on Blue");
    assertThat(apply(town, "stations = [{name='Mill', line='Blue', rename='Zoo'}]").stations())
        .contains(new Station("#a2", "Mill"), new Station("#b3", "Zoo"));
    assertThat(apply(town, "stations = [{name='Mill', merge=['Mill']}]").stations())
        .filteredOn(station -> station.name().equals("Mill"))
        .hasSize(1);
  }

  @Test
  void linesRunThroughAHiddenStationAndEndBeforeAHiddenTerminus() throws IOException {
    Network town = TownPlan.of("Red>: a1 b1 c1 d1 e1", "X: c1 (d1) e1");
    Network edited = apply(town, "stations = [{name='b1', hide=true}, {name='e1', hide=true}]");
    assertThat(TownPlan.runs(edited)).containsExactly("Red a1-c1 to c1", "Red c1-d1 to d1");
    assertThat(details("line-left-by-edit")).contains("Line X");
  }

  @Test
  void aHiddenLineTakesTheStationsThatOnlyItServed() throws IOException {
    Network town = TownPlan.of("Local: a1 b1 c1 c2", "Express: a1 (b1) c1");
    Network edited = apply(town, "lines = [{name='Local', hide=true}]");
    assertThat(TownPlan.runs(edited)).containsExactly("Express a1-c1");
    assertThat(details("station-left-by-edit")).contains("b1", "c2");
  }

  @Test
  void aMergedStationIsOneNodeWithBothNames() throws IOException {
    Network town = TownPlan.of("Red: a1 b1 c1", "Blue: a2 b2 c2");
    Network edited = apply(town, "stations = [{name='b1', merge=['b2']}]");
    assertThat(TownPlan.runs(edited))
        .containsExactly("Blue a2-b1", "Blue b1-c2", "Red a1-b1", "Red b1-c1");
    assertThat(edited.stations()).contains(new Station("#b1", "b1 / b2")).hasSize(5);
    assertThat(node(edited, "#b1").at().lat()).isEqualTo(0.015);
  }

  @Test
  void mergingInventsNoThroughService() throws IOException {
    Network town = TownPlan.of("Red: a1 b1 c1 c2 b2 a2");
    assertThat(node(apply(town, "stations = [{name='b1', merge=['b2']}]"), "#b1").exclusions())
        .hasSize(4)
        .noneMatch(e -> e.forbids("#Red", "#a1", "#c1") || e.forbids("#Red", "#a2", "#c2"));
  }

  @Test
  void aSplitPartsLinesThatCross() throws IOException {
    Network edited = apply(CROSS, "stations = [{name='b2', split=[{lines=['Blue'], name='Low'}]}]");
    assertThat(TownPlan.runs(edited)).contains("Blue b1-b2-2", "Blue b2-2-b3", "Red a2-b2");
    assertThat(edited.stations()).contains(new Station("#b2-2", "Low"));
    assertThat(node(edited, "#b2-2").at()).isNotEqualTo(node(edited, "#b2").at());
  }

  @Test
  void aSplitOnSharedTrackLetsEachLinePassTheOthersStation() throws IOException {
    Network town = TownPlan.of("Red: a1 b1 c1", "Blue: a1 b1 c1");
    Network edited = apply(town, "stations = [{name='b1', split=[{lines=['Blue']}]}]");
    assertThat(edited.edges()).hasSize(3);
    assertThat(node(edited, "#b1").notServing()).containsExactly("#Blue");
    assertThat(node(edited, "#b1-2").notServing()).containsExactly("#Red");
  }

  @Test
  void groupedLinesAreBranchesOfOne() throws IOException {
    Network town = TownPlan.of("A: a1 (b1) c1 d1", "B: a1 b1 c1 c2");
    Network edited =
        apply(town, "lines = [{name='A', group=['B'], rename='AB', legend='Both', color='#F00'}]");
    assertThat(edited.lines()).containsExactly(new Line("#A", "AB", "Both", "ff0000", Mode.METRO));
    assertThat(node(edited, "#b1").notServing()).isEmpty();
    assertThat(node(edited, "#c1").exclusions()).containsExactly(new Exclusion("#A", "#d1", "#c2"));
  }

  @Test
  void twoOneWayRingsGroupIntoOneThatRunsBothWays() throws IOException {
    Network town = TownPlan.of("41>: a1 b1 b2 a1", "42>: a1 b2 b1 a1");
    assertThat(TownPlan.runs(apply(town, "lines = [{name='41', group=['42']}]")))
        .containsExactly("41 a1-b1", "41 a1-b2", "41 b1-b2");
  }

  @Test
  void aNamesSideAndRowsFollowItThroughARenaming() throws IOException {
    Edits edits =
        edits(
            """
            stations = [
              {name = "a2", rename = "Hauptbahnhof"},
              {name = "a2", side = "south-west"},
              {name = "Hauptbahnhof", rows = ["Haupt-", "bahnhof"]},
              {name = "b1", rows = ["Some", "other name"]}]
            """);
    assertThat(edits.apply(CROSS, List.of(), findings).nameChoices())
        .isEqualTo(Map.of("#a2", new NameChoice(225, List.of("Haupt-", "bahnhof"))));
    assertThat(details("edit-unmatched")).contains("do not spell \"b1\"");
  }

  @Test
  void refusesWrongValuesAndAnEmptyMap() {
    assertThatThrownBy(() -> edits("stations = [{name='a', side='up'}]"))
        .hasMessageContaining("north-east");
    assertThatThrownBy(() -> edits("stations = [{hide=true}]")).hasMessageContaining("say which");
    assertThatThrownBy(() -> edits("lines = [{name='a', color='reddish'}]"))
        .hasMessageContaining("no colour");
    assertThatThrownBy(
            () -> apply(CROSS, "lines = [{name='Red', hide=true}, {name='Blue', hide=true}]"))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("fewer than two stations");
  }

  private Network apply(Network network, String toml) throws IOException {
    return edits(toml).apply(network, List.of(), findings).network();
  }

  private static Edits edits(String toml) throws IOException {
    return TOML.readValue(toml, Edits.class);
  }

  private static Node node(Network network, String id) {
    return network.nodes().stream().filter(node -> node.id().equals(id)).findFirst().orElseThrow();
  }

  private String details(String code) {
    return findings.all().stream().filter(f -> f.code().equals(code)).toList().toString();
  }

  @Test
  void linksAndUnlinksTwoStationsOfALine() throws IOException {
    Network edited =
        apply(
            CROSS,
            "link = [{line='Blue', from='b3', to='d2'}, {line='Blue', from='b2', to='a2'}]\nunlink = [{line='Red', from='b2', to='a2'}]");
    Reading reading = new Reading(edited, findings.all(), List.of());
    assertThat(reading.links(CROSS.lines().get(0).id())).isEqualTo("b2-c2 c2-d2");
    assertThat(reading.links(CROSS.lines().get(1).id())).isEqualTo("a2-b2 b1-b2 b2-b3 b3-d2");
  }

  @Test
  void onlyNeighboursCanBeUnlinked() throws IOException {
    assertThat(apply(CROSS, "unlink = [{line='Red', from='a2', to='c2'}]")).isEqualTo(CROSS);
    assertThat(details("edit-unmatched")).contains("not neighbours");
    assertThatThrownBy(() -> edits("link = [{line='Red', from='a2'}]"))
        .hasMessageContaining("\"to\"");
  }

  @Test
  void movesAStation() throws IOException {
    assertThat(node(apply(CROSS, "stations = [{name='a2', position='52.5, -13.25'}]"), "#a2").at())
        .isEqualTo(new LonLat(-13.25, 52.5));
    assertThatThrownBy(() -> edits("stations = [{name='a2', position='136,35'}]"))
        .hasMessageContaining("latitude first");
  }
}
