package org.ringmap.internal.read.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.model.network.TownPlan;
import org.ringmap.internal.model.network.Walk;
import org.ringmap.internal.run.job.JobFile;
import org.ringmap.internal.support.diagnostics.Finding;
import org.ringmap.internal.support.diagnostics.Findings;

class AdditionsTest {
  private static final Network CROSS = TownPlan.of("Red: a2 b2 c2 d2", "Blue: b1 b2 b3");

  /** A planned line from b3, through a new station on the square c3, to d2. */
  private static final String PLAN =
      """
      new-stations = [{name = 'c3', position = '0.03,0.02'}]
      new-lines = [{name = 'P', stations = ['b3', 'c3', 'd2'], status = 'planned', note = '2030'}]
      """;

  private final Findings findings = new Findings();

  @Test
  void aPlannedLineGivesItsStatusOnlyToItsOwnStations() {
    Network edited = apply(CROSS, PLAN);
    assertThat(TownPlan.runs(edited)).contains("new:p b3-new:c3", "new:p d2-new:c3").hasSize(7);
    assertThat(edited.remarks().ofLine("new:p")).isEqualTo(new Status(Status.Kind.PLANNED, "2030"));
    assertThat(notOpen(edited)).containsExactly("c3 planned");
    assertThat(warnings()).isEmpty();
  }

  @Test
  void givesWayOnceTheInputHasTheLineUnderAnyName() {
    for (String name : List.of("P", "Purple")) {
      Network later = TownPlan.of("Red: a2 b2 c2 d2", "Blue: b1 b2 b3", name + ": b3 c3 d2");
      assertThat(apply(later, PLAN)).isEqualTo(later);
      assertThat(warnings()).contains("edit-superseded", "the station c3", "line " + name);
    }
  }

  @Test
  void whatHasNotOpenedYetStaysPlanned() {
    Network later = TownPlan.of("Red: a2 b2 c2 d2", "Blue: b1 b2 b3", "P: b3 c3");
    Network edited = apply(later, PLAN);
    assertThat(edited.lines()).isEqualTo(later.lines());
    assertThat(sections(edited)).containsExactly("P c3-d2 planned, 2030");
    assertThat(warnings()).contains("part of line P");
  }

  @Test
  void anExtensionGivesWayEvenIfItOpensWithAnotherStop() {
    String extension =
        "extend = [{line = 'Blue', stations = ['b3', 'd2'], status = 'construction'}]";
    assertThat(sections(apply(CROSS, extension))).containsExactly("Blue b3-d2 under construction");
    Network later = TownPlan.of("Red: a2 b2 c2 d2", "Blue: b1 b2 b3 c3 d2");
    assertThat(apply(later, extension)).isEqualTo(later);
  }

  @Test
  void anExtensionMayCloseALoop() {
    Network horseshoe = TownPlan.of("U: a1 a2 a3 b3 b2 b1");
    assertThat(TownPlan.runs(apply(horseshoe, "extend = [{line = 'U', stations = ['b1', 'a1']}]")))
        .contains("U a1-b1");
  }

  @Test
  void aStationOnSharedTrackIsPassedByTheOtherLines() {
    Network edited =
        apply(
            TownPlan.of("Local: a1 c1", "Fast>: a1 c1"),
            """
            new-stations = [{name = 'Halt', between = ['a1', 'c1'], line = 'Local'}]
            stations = [{name = 'Halt', rename = 'New Halt'}]
            """);
    assertThat(TownPlan.runs(edited))
        .containsExactly(
            "Fast a1-new:halt to new:halt",
            "Fast c1-new:halt to c1",
            "Local a1-new:halt",
            "Local c1-new:halt");
    assertThat(edited.nodes().get(2))
        .isEqualTo(
            new Node("new:halt", new LonLat(0.01, 0.01), "new:halt", List.of("#Fast"), List.of()));
    assertThat(edited.stations().get(2).name()).isEqualTo("New Halt");
  }

  @Test
  void aSectionClosesTheStationsWithinItAndCanRunOneWay() {
    Network edited =
        apply(
            CROSS,
            """
            sections = [{from = 'd2', to = 'b2', status = 'Closed'},
                        {line = 'Blue', from = 'b3', to = 'b2', one-way = true}]
            """);
    assertThat(sections(edited)).containsExactlyInAnyOrder("Red c2-d2 closed", "Red b2-c2 closed");
    assertThat(notOpen(edited)).containsExactly("c2 closed", "d2 closed");
    assertThat(TownPlan.runs(edited)).contains("Blue b2-b3 to b2", "Blue b1-b2");
  }

  @Test
  void aWalkFollowsAMergeAndGoesWithAHiddenStation() {
    Network walked = apply(CROSS, "walk = [{from = 'b3', to = 'c2', minutes = 4}]");
    assertThat(walked.stations()).isEqualTo(CROSS.stations());
    assertThat(apply(walked, "stations = [{name = 'd2', merge = ['c2']}]").remarks().walks())
        .containsExactly(new Walk("#d2", "#b3", 4));
    assertThat(apply(walked, "stations = [{name = 'c2', hide = true}]").remarks().walks())
        .isEmpty();
    assertThat(apply(walked, "walk = [{from = 'c2', to = 'b3', hide = true}]")).isEqualTo(CROSS);
  }

  @Test
  void wrongNamesAreWarnedOfAndChangeNothing() {
    String wrong =
        """
        walk = [{from = 'b33', to = 'c2'}]
        sections = [{from = 'b1', to = 'c2', status = 'closed'}]
        new-stations = [{name = 'Lonely', position = '0.03,0.02'}]
        extend = [{line = 'Red', stations = ['b1', 'b3']}]
        """;
    assertThat(apply(CROSS, wrong)).isEqualTo(CROSS);
    assertThat(warnings())
        .contains("\"b33\", which is no station. Nearest: b3", "no line runs between them")
        .contains("Lonely\" is left out: no line calls there", "it calls at none of the stations");
  }

  @Test
  void wrongValuesAreRefused() {
    assertThatThrownBy(() -> apply(CROSS, "lines = [{name = 'Red', status = 'soon'}]"))
        .hasMessageContaining("line 2")
        .hasMessageContaining("is no status");
    assertThatThrownBy(() -> apply(CROSS, "walk = [{from = 'a2', to = 'b1', minutes = 2.5}]"))
        .hasMessageContaining("a whole number");
    assertThatThrownBy(() -> apply(CROSS, "new-stations = [{name = 'X', position = '13.4,52.5'}]"))
        .hasMessageContaining("latitude first");
  }

  private Network apply(Network network, String edits) {
    String job = "inputs = ['feed']\n" + edits.replaceAll("(?m)^(?=\\w)", "edits.");
    return JobFile.parse(Path.of("job.toml"), job)
        .edits()
        .apply(network, List.of(), findings)
        .network();
  }

  private String warnings() {
    return findings.all().stream()
        .filter(finding -> finding.kind() == Finding.Kind.WARNING)
        .map(Finding::toString)
        .collect(Collectors.joining());
  }

  private static List<String> notOpen(Network network) {
    return network.stations().stream()
        .filter(station -> !station.signage().status().equals(Status.OPEN))
        .map(station -> station.name() + " " + station.signage().status().inWords())
        .toList();
  }

  private static List<String> sections(Network network) {
    return network.remarks().sections().stream()
        .map(s -> "%s %s-%s %s".formatted(s.line(), s.from(), s.to(), s.status().inWords()))
        .map(text -> text.replace("#", ""))
        .toList();
  }
}
