package org.ringmap.internal.read.geojson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ringmap.internal.read.geojson.TownFeatures.edges;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.read.Reading;
import org.ringmap.internal.read.TestOptions;

/** What a drawing states wins over nearness. */
class StatedTrackTest {
  private TownFeatures town;

  @BeforeEach
  void startTown(@TempDir Path folder) {
    town = new TownFeatures(folder.resolve("town.geojson"));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 25, 90})
  void aTrackWithAVertexAtEachStopDoesNotCallWhereItMerelyPasses(int off) {
    town.track("'line':'1'", 0, 0, 1000, off, 1000, 1000)
        .track("'line':'2'", -1000, 0, 0, 0, 3000, 0, 4000, 0);
    Network network =
        town.stop("Z", -1000, 0)
            .stop("A", 0, 0)
            .stop("B", 1000, off)
            .stop("N", 1000, 1000)
            .stop("C", 3000, 0)
            .stop("D", 4000, 0)
            .read();
    assertThat(edges(network, "2")).containsExactly("A-C", "A-Z", "C-D");
  }

  @Test
  void aBranchLeavesAtItsVertexAndNotAtAStationNearIt() {
    town.track("'line':'1'", 0, 0, 1000, 0, 2000, 0, 3000, 0)
        .track("'line':'1'", 1000, 0, 6000, -100);
    town.stop("A", 0, 0)
        .stop("B", 1000, 0)
        .stop("C", 2000, 0)
        .stop("D", 3000, 0)
        .stop("Port", 6000, -100);
    assertThat(edges(town.read(), "1")).containsExactly("A-B", "B-C", "B-Port", "C-D");
  }

  @Test
  void aVertexAtAStationThatDoesNotListTheLineIsPassed() {
    town.track("'line':'1'", 0, 0, 1000, 900, 2000, 0).track("'line':'2'", 1000, 900, 1000, 2000);
    Network network =
        town.stop("A", "1", 0, 0)
            .stop("B", "2", 1000, 900)
            .stop("C", "1", 2000, 0)
            .stop("N", "2", 1000, 2000)
            .track("'line':'2'", 1000, 2000, 2000, 0)
            .stop("C", "2", 2000, 0)
            .read();
    assertThat(edges(network, "1")).containsExactly("A-B", "B-C");
    assertThat(network.nodes())
        .filteredOn(node -> node.notServing().equals(List.of("1")))
        .map(Node::id)
        .containsExactly("b");
  }

  @ParameterizedTest
  @CsvSource({
    "Line-1 (Purple): Ash - Birch - 2 km, Line-1: Birch – Cedar (2 km), 1",
    "Purple Line, Purple Line East Extension, Purple Line",
    "Line 2, Line 2 (Phase II), 2",
    "Coast Line, Cedar Reach, Coast Line",
    "3号线, 3号线北延段, 3号线"
  })
  void anExtensionWithANameOfItsOwnIsPartOfItsLine(String line, String extension, String label) {
    town.track("'name':'" + line + "'", 0, 0, 1500, 0)
        .track("'name':'" + extension + "'", 1500, 0, 3000, 0);
    Network network =
        town.stop("Ash", 0, 10)
            .stop("Birch", 1000, 10)
            .stop("Elm", 2000, 10)
            .stop("Cedar", 3000, 10)
            .read();
    assertThat(network.lines()).map(Line::label).containsExactly(label);
    assertThat(edges(network, network.lines().get(0).id()))
        .containsExactly("Ash-Birch", "Birch-Elm", "Cedar-Elm");
  }

  @Test
  void linesThatEndAtOneStationAreTwo() {
    town.track("'name':'Coast Line'", 0, 0, 1000, 0).track("'name':'Hill Line'", 1000, 0, 2000, 0);
    assertThat(town.stop("A", 0, 0).stop("B", 1000, 0).stop("C", 2000, 0).read().lines())
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"Tram 4: A => C, Tram 4: C => A", "4 City Express, 4 City Express (return)"})
  void aRelationWithoutARefBelongsToTheLineOfItsName(String there, String back) {
    town.track("'@id':'relation/1','route':'tram','ref':'4','name':'" + there + "'", 0, 0, 2000, 0)
        .track("'@id':'relation/2','route':'tram','name':'" + back + "'", 2000, 6, 0, 6);
    Network network = town.stop("A", 0, 3).stop("B", 1000, 8).stop("C", 2000, 3).read();
    assertThat(network.lines()).map(Line::label).containsExactly("4");
    assertThat(edges(network, "4")).containsExactly("A-B", "B-C");
  }

  @ParameterizedTest
  @CsvSource({
    "Hill/Coast, Coast/Hill, Coast/Hill",
    "1/5, 5/1, 1/5",
    "Red Line → Zoo, Red Line → Ash, Red Line",
    "Line 2 Ash → Zoo, Line 2 Zoo → Ash, 2",
    "M3 Zoo, M3 Ash, M3",
    "7: Zoo, 7: Ash, 7"
  })
  void theTwoDirectionsOfARouteAreOneLineWithoutADestination(
      String there, String back, String label) {
    town.track("'line':'" + there + "'", 0, 0, 2000, 0)
        .track("'line':'" + back + "'", 2000, 6, 0, 6);
    assertThat(town.stop("Ash", 0, 3).stop("B", 1000, 3).stop("Zoo", 2000, 3).read().lines())
        .map(Line::label)
        .containsExactly(label);
  }

  @ParameterizedTest
  @CsvSource({
    "Просторная ул., Улица Просторная",
    "Kastanienallee, Kastanienalle",
    "Gen. Miller Sq, General Miller Square",
    "Quay (arrival), Quay (departure)"
  })
  void twoSpellingsOfAStopAreOneStation(String one, String other) {
    town.track("'line':'1'", 0, 0, 2000, 0).stop("A", 0, 0).stop("Z", 2000, 0);
    assertThat(town.stop(one, 950, 8).stop(other, 1050, -8).read().stations())
        .hasSize(3)
        .noneMatch(station -> station.name().contains("/"));
  }

  @ParameterizedTest
  @CsvSource({"Northgate, Southgate", "Sector 51, Sector 52", "Mill, Mill Bridge"})
  void likeNamesOnOneLineAreTwoStations(String one, String other) {
    town.track("'line':'1'", 0, 0, 2000, 0).stop("A", 0, 0).stop("Z", 2000, 0);
    assertThat(town.stop(one, 950, 8).stop(other, 1100, -8).read().stations()).hasSize(4);
  }

  @Test
  void plannedFeaturesAreKeptWithTheirStatusOnRequest() {
    town.track("'line':'1'", 0, 0, 1000, 0)
        .track("'line':'1','status':'under construction'", 1000, 0, 2000, 0)
        .track("'line':'2','status':'proposed'", 0, 0, 0, 1000)
        .stop("A", 0, 0)
        .stop("B", 1000, 0)
        .point("'name':'C','status':'under construction'", 2000, 0)
        .point("'name':'N','opening_date':'2040'", 0, 1000)
        .point("'name':'Old','status':'closed'", 500, 0);
    assertThat(town.read().stations()).hasSize(2);
    Network network = town.read(TestOptions.of("planned", "true"));
    assertThat(network.stations())
        .map(station -> station.name() + " " + station.signage().status().kind().word())
        .containsExactly("A open", "B open", "C under-construction", "N planned");
    assertThat(network.remarks().ofLine("2").kind()).isEqualTo(Status.Kind.PLANNED);
    assertThat(network.remarks().ofRun("1", "a", "b")).isEqualTo(Status.OPEN);
    assertThat(network.remarks().ofRun("1", "b", "c").kind())
        .isEqualTo(Status.Kind.UNDER_CONSTRUCTION);
  }

  @Test
  void theDayOfAnUndatedFileIsToldWhereItMattersAndCanBeGiven() {
    Path file =
        town.track("'line':'1'", 0, 0, 2000, 0)
            .stop("A", 0, 0)
            .stop("C", 2000, 0)
            .point("'name':'B','end_date':'2028-03'", 1000, 0)
            .write();
    assertThat(Reading.of(file).warnings("undated-file")).contains("2028-03", "--date");
    Reading later = Reading.of(Reading.on(LocalDate.of(2029, 1, 1), null), file);
    assertThat(later.stations()).containsExactly("A", "C");
    assertThat(later.count("undated-file") + later.count("option-unused")).isZero();
  }

  @ParameterizedTest
  @CsvSource({"10, '', true", "80, 1, true", "80, '', false"})
  void aStopOnNoVertexMustLieOnTheTrackOrNameIt(int off, String lines, boolean calls) {
    town.track(
        "'line':'1'", IntStream.range(0, 24).mapToDouble(i -> i % 2 == 0 ? 500 * i : 0).toArray());
    IntStream.range(0, 12).forEach(i -> town.stop("Stop " + (char) ('K' + i), lines, 1000 * i, 0));
    assertThat(town.stop("New", lines, 1500, off).read().stations()).hasSize(calls ? 13 : 12);
    assertThat(town.codes().contains("station-off-line")).isNotEqualTo(calls);
  }
}
