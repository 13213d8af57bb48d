package org.ringmap.internal.read.geojson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.ringmap.internal.read.geojson.TownFeatures.edges;
import static org.ringmap.internal.read.geojson.TownFeatures.options;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.read.TestOptions;
import org.ringmap.internal.support.diagnostics.Finding;
import org.ringmap.internal.support.diagnostics.Findings;

class PropertiesTest {
  private TownFeatures town;

  @BeforeEach
  void startTown(@TempDir Path folder) {
    town = new TownFeatures(folder.resolve("town.geojson"));
    town.stop("A", 0, 0).stop("B", 1000, 0).stop("C", 2000, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "route_short_name",
        "LINEA",
        "Linie",
        "nom_ligne",
        "ref",
        "NAME",
        "路線名",
        "route_id"
      })
  void findsTheLineUnaided(String key) {
    town.track("'OBJECTID':4,'Shape_Length':2000.5,'" + key + "':'U7'", 0, 0, 2000, 0);
    assertThat(edges(town.read(), "U7")).containsExactly("A-B", "B-C");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'lines':'1, 2'",
        "'lines':'1;2'",
        "'lines':'1-2'",
        "'lines':'1/2'",
        "'lines':[1.0,2]",
        "'lines':'(2:1,2)'",
        "'lines':'[1, 2]'",
        "'lines':[{'name':'1'},{'name':'2'}]"
      })
  void oneFeatureCarriesSeveralLines(String properties) {
    assertThat(town.track(properties, 0, 0, 2000, 0).read().lines())
        .map(Line::label)
        .containsExactly("1", "2");
  }

  @Test
  void hyphensAndCommasInNamesMakeNoList() {
    for (String name : List.of("UP-N", "UP-W", "North-South", "Harbour, via Mill")) {
      town.track("'line':'" + name + "'", 0, 0, 2000, 0);
    }
    assertThat(town.read().lines()).hasSize(4);
  }

  @Test
  void spellingsAndDirectionsOfALineAreOneLine() {
    town.track("'name':'Red Line (eastbound)'", 0, 0, 1000, 0)
        .track("'name':'RED'", 1000, 0, 2000, 0);
    town.track("'name':'Tram 4: A => C'", 0, 0, 2000, 0)
        .track("'name':'Tram 4: C => A'", 2000, 0, 0, 0);
    town.track("'name':'Citylink: B => A'", 1000, 0, 0, 0)
        .track("'name':'Citylink: A => B'", 0, 0, 1000, 0);
    assertThat(town.read().lines()).map(Line::label).containsExactly("A – B", "RED", "Tram 4");
  }

  @Test
  void coloursStayWithTheirLinesInAnArray() {
    town.track(
        "'routes':[{'ref':'1'},{'ref':'2','colour':'teal'},{'name':'Shuttle','colour':'#f00'}]",
        0,
        0,
        2000,
        0);
    assertThat(town.read().lines())
        .map(Line::label, Line::color)
        .containsExactly(tuple("1", ""), tuple("2", "008080"), tuple("Shuttle", "ff0000"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Medium Sea Green|3cb371",
        "salmon|fa8072",
        "#0A3|00aa33",
        "FFCD00|ffcd00",
        "#11223380|112233",
        "rgb(255, 0, 16)|ff0010",
        "0,128,255|0080ff",
        "plaid|''"
      })
  void readsColours(String text, String hex) {
    assertThat(Colors.parse(text)).isEqualTo(hex);
  }

  private void addThreeModes() {
    town.track("'line':'1','mode':'Metro'", 0, 0, 2000, 0);
    town.track("'line':'1','mode':'light_rail'", 0, 0, 1000, 0);
    town.track("'line':'9','mode':'bus'", 0, 0, 2000, 0);
  }

  @Test
  void modesKeepNamesakesApartAndSelect() {
    addThreeModes();
    assertThat(town.read().lines()).map(Line::mode).containsExactly(Mode.METRO, Mode.TRAM);
    assertThat(town.read(options("--modes", "bus")).lines()).map(Line::id).containsExactly("9");
  }

  @Test
  void aLineOfUnknownModeIsKeptWithAWarning() {
    addThreeModes();
    town.track("'line':'X','mode':'Navette'", 0, 0, 2000, 0);
    Findings findings = new Findings();

    Network network =
        GeoJsonReader.read(List.of(town.write()), options("--modes", "metro"), findings).network();

    assertThat(network.lines()).map(Line::id).containsExactly("1", "X");
    assertThat(findings.all()).map(Finding::code).contains("mode-unknown");
  }

  @Test
  void whereSelectsOnlyWhatItCanMean() {
    addThreeModes();
    assertThat(town.read(options("--where", "MODE=metro")).lines())
        .map(Line::mode)
        .containsExactly(Mode.METRO);
    assertThat(town.read(options("--where", "mode!=metro")).lines())
        .map(Line::mode)
        .containsExactly(Mode.TRAM);
    assertThatThrownBy(() -> town.read(options("--where", "mode=ship")))
        .hasMessageContainingAll("town.geojson", "mode=ship", "Metro, light_rail, bus");
    assertThatThrownBy(() -> town.read(options("--where", "mode")))
        .hasMessageContaining("KEY=VALUE");
  }

  @Test
  void unclearLinePropertyListsTheCandidates() {
    town.track("'f1':'x17','f2':'Coast'", 0, 0, 1000, 0)
        .track("'f1':'x18','f2':'Coast'", 1000, 0, 2000, 0);
    assertThatThrownBy(town::read)
        .hasMessageContainingAll(
            "town.geojson", "--line-name", "f1  \"x17\", \"x18\"", "f2  \"Coast\"");
    assertThat(GeoJsonReader.inspect(List.of(town.write()), TestOptions.DEFAULTS))
        .endsWith("--line-name PROPERTY -o maps\n");
    assertThat(edges(town.read(options("--line-name", "f2")), "Coast")).hasSize(2);
  }

  @Test
  void unclearStationPropertyListsTheCandidates() {
    town.features.clear();
    town.track("'line':'1'", 0, 0, 900, 0).point("'f3':'Quay'", 0, 0).point("'f3':'Mill'", 900, 0);
    assertThatThrownBy(town::read)
        .hasMessageContainingAll("--station-name", "f3  \"Quay\", \"Mill\"");
    assertThat(edges(town.read(options("--station-name", "F3")), "1")).containsExactly("Mill-Quay");
  }

  @Test
  void inspectionEndsWithTheCommand() {
    town.track("'Line Name':'Coast','colour':'navy'", 0, 0, 2000, 0);
    assertThat(GeoJsonReader.inspect(List.of(town.write()), TestOptions.DEFAULTS))
        .containsPattern("Coast +unknown +#000080 +3\n")
        .endsWith(" --line-name 'Line Name' --line-color colour --station-name name -o maps\n");
  }

  @Test
  void overpassRoutesOfOneMasterAreOneLine() {
    town.features.clear();
    String master =
        "'@relations':[{'rel':9,'reltags':{'type':'route_master','ref':'T1','colour':'red'}}]";
    town.track("'@id':'relation/1','route':'tram','ref':'T1 out'," + master, 0, 0, 2000, 0);
    town.track("'@id':'relation/2','route':'tram','ref':'T1 in'," + master, 2000, 4, 0, 4);
    town.track("'@id':'way/3','railway':'platform','ref':'2'", 980, 8, 1020, 8);
    String stop = "'@relations':[{'role':'stop','rel':1,'reltags':{'route':'tram','ref':'T1 out'}}";
    town.point("'@id':'node/4','name':'A'," + stop + "]", 0, 0);
    town.point(
        "'@id':'node/5'," + stop + ",{'reltags':{'public_transport':'stop_area','name':'B'}}]",
        1000,
        0);
    town.point("'@id':'node/6'," + stop + "]", 2000, 0).stop("C", 2000, 30);
    town.point("'@id':'node/7','railway':'switch','name':'W12'", 1500, 0);
    Network network = town.read();
    assertThat(network.lines()).containsExactly(new Line("T1", "T1", "", "ff0000", Mode.TRAM));
    assertThat(edges(network, "T1")).containsExactly("A-B", "B-C");
    assertThat(network.credits()).containsExactly("OpenStreetMap contributors");
  }

  @Test
  void overpassWaysTakeTheirLinesFromTheirRelations() {
    String route = "{'role':'','rel':%s,'reltags':{'type':'route','route':'subway','ref':'U%<s'}}";
    town.track(
        "'@id':'way/1','ref':'6020','@relations':["
            + route.formatted(1)
            + ","
            + route.formatted(2)
            + "]",
        0,
        0,
        1000,
        0);
    town.track("'@id':'way/2','@relations':[" + route.formatted(2) + "]", 1000, 0, 2000, 0);
    Network network = town.read();
    assertThat(edges(network, "U1")).containsExactly("A-B");
    assertThat(edges(network, "U2")).containsExactly("A-B", "B-C");
  }
}
