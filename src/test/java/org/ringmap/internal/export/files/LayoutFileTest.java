package org.ringmap.internal.export.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.ringmap.internal.model.layout.Anchor;
import org.ringmap.internal.model.layout.Backdrop;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.Track;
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
import org.ringmap.internal.read.linegraph.LineGraphReader;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;

class LayoutFileTest {
  private static final List<Line> LINES =
      List.of(
          new Line("z", "Z", "Zoo \"Express\"", "d7261e", Mode.RAIL),
          new Line("a", "", "", "0a66b7", Mode.TRAM));
  private static final List<Station> STATIONS =
      List.of(new Station("s2", "東京"), new Station("s1", "Alésia"));
  private static final List<Run> RUNS = List.of(new Run("a", "j"), Run.bothWays("z"));
  private static final List<Run> ONWARD = List.of(Run.bothWays("a"), Run.bothWays("z"));
  private static final List<Exclusion> EXCLUSIONS = List.of(new Exclusion("z", "m", "n"));
  private static final Network NETWORK =
      new Network(
          LINES,
          STATIONS,
          List.of(
              new Node("m", new LonLat(13.4, 52.5), "s1", List.of("z"), List.of()),
              new Node("j", new LonLat(13.41, 52.5 + 0.1 / 3), null, List.of(), EXCLUSIONS),
              new Node("n", new LonLat(13.39, 52.49), "s2", List.of(), List.of())),
          List.of(
              new Edge("m", "j", RUNS, List.of(new LonLat(13.405, 52.51))),
              new Edge("j", "n", ONWARD, List.of())),
          List.of("Town Transport"));

  @TempDir Path folder;

  @Test
  void readsBackExactly() throws IOException {
    assertThat(LayoutFile.read(file(LayoutFile.toBytes(stored(13.4))))).isEqualTo(stored(13.4));
    assertThat(NetworkFile.read(file(NetworkFile.toBytes(NETWORK)))).isEqualTo(NETWORK);
  }

  @Test
  void stillReadsVersionOne() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("version-1.layout.json")) {
      assertThat(LayoutFile.read(file(in.readAllBytes()))).isEqualTo(stored(13.4));
    }
  }

  @Test
  void bothFilesAreLineGraphsToTheInputReader() throws IOException {
    for (byte[] bytes : List.of(NetworkFile.toBytes(NETWORK), LayoutFile.toBytes(stored(13.4)))) {
      Network read = LineGraphReader.read(file(bytes), TestOptions.DEFAULTS, new Findings());
      assertThat(read.lines()).containsExactlyInAnyOrderElementsOf(LINES);
      assertThat(read.stations()).containsExactlyInAnyOrderElementsOf(STATIONS);
      assertThat(read.edges()).map(Edge::runs).containsExactly(RUNS, ONWARD);
      assertThat(read.credits()).isEqualTo(NETWORK.credits());
    }
  }

  @Test
  void ringsAreFinelySampledCirclesInWebMercator() throws IOException {
    CRSFactory systems = new CRSFactory();
    CoordinateTransform mercator =
        new CoordinateTransformFactory()
            .createTransform(
                systems.createFromName("EPSG:4326"), systems.createFromName("EPSG:3857"));
    ProjCoordinate centre =
        mercator.transform(new ProjCoordinate(13.4, 52.5), new ProjCoordinate());
    double last = 1;
    for (JsonNode pair : arc(13.4)) {
      ProjCoordinate place = new ProjCoordinate(pair.get(0).asDouble(), pair.get(1).asDouble());
      ProjCoordinate at = mercator.transform(place, new ProjCoordinate());
      assertThat(Math.hypot(at.x - centre.x, at.y - centre.y)).isCloseTo(3000, within(0.001));
      double angle = Math.atan2(at.x - centre.x, at.y - centre.y);
      assertThat(Math.toDegrees(last - angle)).isBetween(-1e-5, 3.0);
      last = angle;
    }
    assertThat(last).isCloseTo(-2.5, within(1e-6));
  }

  @Test
  void staysInOnePieceOverTheAntimeridian() throws IOException {
    assertThat(arc(179.999))
        .map(pair -> pair.get(0).asDouble())
        .anyMatch(lon -> lon > 180)
        .allMatch(lon -> lon > 179.9);
  }

  @Test
  void saysWhatIsWrongWithAFile() throws IOException {
    String good = new String(LayoutFile.toBytes(stored(13.4)), UTF_8);
    Map<String, String> faults =
        Map.of(
            "of version 3", good.replace("\"version\":2", "\"version\":3"),
            "cut short", good.substring(0, good.length() / 2),
            "/features/0/properties/polar/0 is missing", good.replace("polar", "pole"),
            "names no Point", good.replace("\"to\":\"n\"", "\"to\":\"q\""),
            "type_size is not a usable size", good.replace("\"type_size\":7.5", "\"type_size\":0"),
            "is not a layout", new String(NetworkFile.toBytes(NETWORK), UTF_8),
            "not a layout", "");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Path file = file(fault.getValue().getBytes(UTF_8));
      assertThatThrownBy(() -> LayoutFile.read(file))
          .isInstanceOf(Failure.class)
          .hasMessageContainingAll(file.toString(), fault.getKey());
    }
    assertThatThrownBy(() -> LayoutFile.read(folder.resolve("none")))
        .hasMessageContaining("does not exist");
  }

  private static JsonNode arc(double lon) throws IOException {
    return new ObjectMapper()
        .readTree(LayoutFile.toBytes(stored(lon)))
        .at("/features/4/geometry/coordinates");
  }

  private static StoredLayout stored(double lon) {
    Polar junction = new Polar(2, 1);
    Polar end = new Polar(2, -2.5);
    Layout layout =
        new Layout(
            new Anchor(new LonLat(lon, 52.5), 1500),
            LINES,
            STATIONS,
            List.of(
                new Place("m", new Polar(0, 0), "s1", List.of("z"), List.of()),
                new Place("j", junction, null, List.of(), EXCLUSIONS),
                new Place("n", new Polar(2, 2 * Math.PI - 2.5), "s2", List.of(), List.of())),
            List.of(
                new Track("m", "j", List.of(new Polar(0, 1), junction), RUNS),
                new Track("j", "n", List.of(junction, end), ONWARD)));
    Lettering lettering =
        new Lettering(
            new Lettering.Frame(842, 595, 400.5, 300.25, 100 / 3.0),
            7.5,
            List.of(new Lettering.Name("s1", "Alésia", 45, -45, 2, null)),
            List.of(),
            Backdrop.NONE);
    return new StoredLayout(layout, NETWORK, lettering);
  }

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("map.json"), bytes);
  }
}
