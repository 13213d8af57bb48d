package org.ringmap.internal.read.linegraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringmap.internal.export.files.NetworkFile;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Exclusion;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Node;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.read.TestOptions;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.support.diagnostics.Findings;

class LineGraphReaderTest {
  private static final String A =
      point("'id':'a','station_id':'\\'7\\'','station_label':'Quay'", 1);
  private static final String B = point("'id':'b','station_id':'','station_label':'Mill'", 2);

  @TempDir Path folder;

  private static String point(String properties, int lon) {
    return "{'properties':{%s},'geometry':{'type':'Point','coordinates':[%s,50]}}"
        .formatted(properties, lon);
  }

  private static String edge(String from, String to, String lines) {
    return "{'properties':{'from':'%s','to':'%s','lines':[%s]},".formatted(from, to, lines)
        + "'geometry':{'type':'LineString','coordinates':[[2,50],[1.7,50.1],[1.2,50.1],[1,50]]}}";
  }

  private Path write(String... features) throws IOException {
    String json = "{'type':'FeatureCollection','features':" + List.of(features) + "}";
    return Files.writeString(folder.resolve("graph.json"), json.replace('\'', '"'));
  }

  @Test
  void keepsIdsAndTurnsGeometryToRunFromTheFirstNode() throws IOException {
    Network network =
        LineGraphReader.read(
            write(edge("a", "b", "{'id':'x'}"), A, B), TestOptions.DEFAULTS, new Findings());
    assertThat(network.stations())
        .containsExactly(new Station("7", "Quay"), new Station("Mill", "Mill"));
    assertThat(network.edges().get(0).via())
        .containsExactly(new LonLat(1.2, 50.1), new LonLat(1.7, 50.1));
  }

  @Test
  void unitesParallelEdgesAndDropsSelfLoops() throws IOException {
    Path file =
        write(
            A,
            B,
            edge("a", "b", "{'id':'x','direction':'b'},{'id':'y','direction':'a'}"),
            edge("b", "a", "{'id':'x','direction':'a'}"),
            edge("a", "a", "{'id':'z'}"));
    Network network = LineGraphReader.read(file, TestOptions.DEFAULTS, new Findings());
    assertThat(network.edges())
        .map(Edge::runs)
        .containsExactly(List.of(Run.bothWays("x"), new Run("y", "a")));
    assertThat(network.lines()).map(Line::id).containsExactly("x", "y");
  }

  @Test
  void namesTheEdgeWhoseNodeIsMissing() throws IOException {
    Path file = write(A, edge("a", "b", "{'id':'x'}"));
    assertThatThrownBy(() -> LineGraphReader.read(file, TestOptions.DEFAULTS, new Findings()))
        .hasMessageContainingAll("graph.json", "feature 2", "\"to\": \"b\"");
  }

  @Test
  void tracksThatMerelyNameTheirEndsAreNoLineGraph() throws IOException {
    assertThat(LineGraphReader.isLineGraph(write(A, B, edge("a", "b", "{'id':'x'}")))).isTrue();
    assertThat(LineGraphReader.isLineGraph(write(A, B, edge("Quay", "Mill", "'U1'")))).isFalse();
  }

  @Test
  void readsBackItsOwnFileAndPrunesItToTheSelectedLines() throws IOException {
    Network network =
        new Network(
            List.of(
                new Line("z", "Z", "Zoo Line", "aa0000", Mode.BUS),
                new Line("m", "", "", "00aa00", Mode.METRO)),
            List.of(new Station("s2", "Mill"), new Station("s1", "Quay")),
            List.of(
                new Node("a", new LonLat(1, 50), "s1", List.of("m"), List.of()),
                new Node(
                    "j", new LonLat(2, 50), null, List.of(), List.of(new Exclusion("z", "a", "b"))),
                new Node("b", new LonLat(3, 50), "s2", List.of(), List.of())),
            List.of(
                new Edge("a", "j", List.of(Run.bothWays("m"), new Run("z", "j")), List.of()),
                new Edge("j", "b", List.of(Run.bothWays("z")), List.of(new LonLat(2.5, 50.5)))),
            List.of("The Town"));
    Path file = Files.write(folder.resolve("own.json"), NetworkFile.toBytes(network));
    assertThat(LineGraphReader.read(file, TestOptions.DEFAULTS, new Findings())).isEqualTo(network);

    ReadOptions withoutZ = TestOptions.of("exclude-lines", "zoo line");
    Network pruned = LineGraphReader.read(file, withoutZ, new Findings());
    assertThat(pruned.stations()).map(Station::name).containsExactly("Quay");
    assertThat(pruned.nodes()).flatMap(Node::exclusions).isEmpty();
  }
}
