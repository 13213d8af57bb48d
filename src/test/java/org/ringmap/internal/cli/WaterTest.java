package org.ringmap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ringmap.internal.cli.BackdropFiles.backdrop;
import static org.ringmap.internal.cli.BackdropFiles.box;
import static org.ringmap.internal.cli.BackdropFiles.feature;
import static org.ringmap.internal.cli.BackdropFiles.line;
import static org.ringmap.internal.cli.BackdropFiles.parted;
import static org.ringmap.internal.cli.BackdropFiles.stations;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Rivers and coasts, measured in the layout's file by JTS. */
class WaterTest extends OnLarkhaven {
  private static final LineString LARK =
      line(-20, -2.5, -6, -2, -3, -2.9, 0, -3.3, 2, -3.8, 4, -8, 6, -20);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aWindingRiverInShuffledPiecesPartsTheSameStationsAsOnTheGround(int seed) throws IOException {
    Random random = new Random(seed);
    LineString river = windingLine(random);
    List<String> pieces = new ArrayList<>();
    for (int i = 0; i + 1 < river.getNumPoints(); i += 10) {
      Geometry piece =
          river
              .getFactory()
              .createLineString(Arrays.copyOfRange(river.getCoordinates(), i, i + 11));
      pieces.add(feature(random.nextBoolean() ? piece : piece.reverse(), "\"name\":\"Lark\""));
    }
    Collections.shuffle(pieces, random);
    JsonNode layout = draw("--water", file(pieces.toArray(String[]::new)));
    assertThat(parted(layout, water(layout), false))
        .isNotEmpty()
        .isEqualTo(parted(network, List.of(river), true));
    assertThat(stations(layout)).isEqualTo(stations(dry));
  }

  /** Across the town in any direction, and never within 120 m of a station. */
  private static LineString windingLine(Random random) {
    while (true) {
      double turn = random.nextDouble(2 * Math.PI);
      double aside = random.nextDouble(-3, 3);
      double swing = random.nextDouble(2.5);
      double wave = random.nextDouble(0.3, 1);
      double[] km = new double[2 * 161];
      for (int i = 0; i < km.length / 2; i++) {
        double along = i / 4.0 - 20;
        double across = aside + swing * Math.sin(wave * along);
        km[2 * i] = along * Math.cos(turn) - across * Math.sin(turn);
        km[2 * i + 1] = along * Math.sin(turn) + across * Math.cos(turn);
      }
      LineString river = line(km);
      if (stations(network).values().stream()
          .allMatch(station -> station.distance(river) > 0.0016)) {
        return river;
      }
    }
  }

  @Test
  void anInvalidPolygonAmongPondsIsOneRiverAndThePondsAreReported() throws IOException {
    Coordinate[] bowTie = {
      BackdropFiles.at(-6, -1.8),
      BackdropFiles.at(-5.6, -2.3),
      BackdropFiles.at(-5.6, -1.8),
      BackdropFiles.at(-6, -2.3),
      BackdropFiles.at(-6, -1.8)
    };
    JsonNode layout =
        draw(
            "--water",
            file(
                feature(LARK.buffer(0.0008), ""),
                feature(LARK.getFactory().createPolygon(bowTie), ""),
                feature(box(2, 7, 2.2, 7.2), "\"name\":\"Duck Pond\"")));
    assertThat(water(layout)).hasSize(1);
    assertThat(parted(layout, water(layout), false))
        .isEqualTo(parted(network, List.of(LARK), true));
    assertThat(text("report.json")).contains("Duck Pond is not drawn");
  }

  @Test
  void anIslandWithAStationStaysOneAndASideArmWithoutIsLeftOut() throws IOException {
    LineString arm = line(-3, -2.9, -1.5, -3.6, -0.8, -4.2, 0.8, -4.2, 2, -3.8);
    LineString sideArm = line(-20, -2.5, -12, -2.8, -6, -2);
    JsonNode layout =
        draw(
            "--water",
            file(
                feature(LARK, "\"name\":\"Lark\""),
                feature(arm, "\"name\":\"Mill Race\",\"waterway\":\"canal\""),
                feature(sideArm, "\"name\":\"Lark\",\"waterway\":\"canal\"")));
    assertThat(water(layout)).hasSize(2);
    assertThat(parted(layout, water(layout), false))
        .contains("Millrace - South Bridge", "Millrace - Orchard Vale");
  }

  @Test
  void anArmThatPartsJustAboveABridgeLeavesItsRiverBelowIt() throws IOException {
    LineString arm = line(-3.3, -2.81, -3.2, -3.2, -1.5, -3.8, -0.8, -4.2, 0.8, -4.2, 2, -3.8);
    assertThat(parted(network, List.of(arm), true)).contains("Apple Cross - Zoo");
    JsonNode layout =
        draw(
            "--water",
            file(feature(LARK, "\"name\":\"Lark\""), feature(arm, "\"name\":\"Mill Race\"")));
    assertThat(parted(layout, water(layout), false))
        .contains("Apple Cross - Zoo", "Millrace - South Bridge", "Millrace - Orchard Vale");
    assertThat(text("report.json")).doesNotContain("water-on-wrong-side");
  }

  @Test
  void watersAreChosenByName() throws IOException {
    Path file =
        file(
            feature(LARK, "\"name\":\"River Lark\",\"name:fr\":\"La Larque\""),
            feature(
                line(1.5, 20, 1.5, 7, 6, 6.5), "\"name\":\"<Moor> Beck\",\"waterway\":\"stream\""),
            feature(box(-7, -6.4, -6.2, -5.8), "\"name\":\"Tarn\""));
    draw("--water", file);
    assertThat(text("svg")).contains(">River Lark<").doesNotContain("Beck", "Tarn");
    draw("--water", file, "--waters", "beck,Tarn");
    assertThat(text("svg"))
        .contains("&lt;Moor&gt; Beck", "\"open-water\"")
        .doesNotContain("River Lark");
    draw("--water", file, "--exclude-waters", "la larque");
    assertThat(text("svg")).doesNotContain("River Lark");
    assertThat(run("--water", file, "--waters", "Lerk").endsWith(2).err())
        .contains("no water", "'Lerk'", "nearest");
  }

  @Test
  void landInDistrictsGivesACoastAndIslandsWithEveryStationDry() throws IOException {
    Path file =
        file(
            feature(box(-30, -9, 0.5, 30), ""),
            feature(box(0.5, -9, 6.3, 30), ""),
            feature(box(7, -0.9, 9, 0.9), ""));
    JsonNode layout = draw("--land", file);
    List<Geometry> water = water(layout);
    assertThat(water).allMatch(Geometry::isValid).anyMatch(part -> part.getDimension() == 2);
    assertThat(stations(layout).values())
        .noneMatch(station -> water.stream().anyMatch(station::intersects));
    assertThat(linksOverWater(layout))
        .singleElement()
        .asString()
        .containsIgnoringCase("lighthouse");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.15, 0.3, 0.45})
  void anIslandBehindANarrowGapStaysAnIsland(double halfLength) throws IOException {
    Path file =
        file(
            feature(box(-30, -9, 6.25, 30), ""),
            feature(box(6.25, -halfLength, 6.5, halfLength), ""),
            feature(box(6.75, -halfLength, 9, halfLength), ""));
    JsonNode layout = draw("--land", file);
    assertThat(linksOverWater(layout))
        .singleElement()
        .asString()
        .containsIgnoringCase("lighthouse");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-5, -3, 1.6})
  void aTributaryJoinsItsRiverAlthoughTheEdgeOfTheSheetIsNear(double east) throws IOException {
    Geometry meridian = line(east, -30, east, 30);
    double north = (LARK.intersection(meridian).getCoordinate().y - 48) * 111.2;
    LineString beck = line(east, north, east - 0.2, north - 2, east - 3, -30);
    JsonNode layout =
        draw(
            "--water",
            file(feature(LARK, "\"name\":\"Lark\""), feature(beck, "\"name\":\"Beck\"")),
            "--waters=Lark,Beck");
    List<Geometry> rivers = water(layout);
    assertThat(rivers).hasSize(2);
    assertThat(rivers.get(0).distance(rivers.get(1))).isLessThan(1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-4, 1, 1.6})
  void aTributaryWhoseDataStopsShortIsNotLost(double east) throws IOException {
    Geometry meridian = line(east, -30, east, 30);
    double north = (LARK.intersection(meridian).getCoordinate().y - 48) * 111.2;
    LineString beck = line(east, north, east - 0.2, north - 1, east - 0.6, north - 2.5);
    JsonNode layout =
        draw(
            "--water",
            file(feature(LARK, "\"name\":\"Lark\""), feature(beck, "\"name\":\"Beck\"")),
            "--waters=Lark,Beck");
    assertThat(water(layout)).hasSize(2);
  }

  @Test
  void aRiverIsOneStrokeAndTheRunSaysWhenAFreshLayoutWouldGiveItRoom() throws IOException {
    Path theme =
        Files.writeString(
            folder.resolve("broad.toml"), "version = 1\n[water]\nriver_width = 2.0\n");
    assertThat(run("--water", file(feature(LARK, "")), "--theme", theme).endsWith(0).err())
        .contains("river-without-room", "--fresh");
    assertThat(text("svg"))
        .containsPattern(
            "<g id=\"rivers\"[^>]*>\\s*<path [^>]*fill=\"none\"[^>]*stroke-width[^>]*>\\s*</g>");
  }

  @Test
  void aFreshLayoutGivesARiverItsWholeWidthAndShowsNoTraceOfHow() throws IOException {
    Invocation run = fresh("--water", file(feature(LARK, "")));
    JsonNode layout = Invocation.json(folder.resolve("town.layout.json"));
    assertThat(run.err()).doesNotContain("warning");
    assertThat(parted(layout, water(layout), false))
        .isEqualTo(parted(network, List.of(LARK), true));
    assertThat(layout.get("features").toString()).doesNotContain("river ");
    Matcher stroke =
        Pattern.compile("<g id=\"rivers\"[^>]*>\\s*<path [^>]*stroke-width=\"([.\\d]+)")
            .matcher(text("svg"));
    assertThat(stroke.find()).isTrue();
    assertThat(Double.parseDouble(stroke.group(1)) / layout.at("/lettering/scale").asDouble())
        .isGreaterThan(0.5);
  }

  @Test
  void anArmThatTheLayoutPlannedMeetsItsRiverAtBothEnds() throws IOException {
    LineString arm = line(-3, -2.9, -1.5, -3.6, -0.8, -4.2, 0.8, -4.2, 2, -3.8);
    Invocation run =
        fresh(
            "--water",
            file(feature(LARK, "\"name\":\"Lark\""), feature(arm, "\"name\":\"Mill Race\"")));
    JsonNode layout = Invocation.json(folder.resolve("town.layout.json"));
    List<Geometry> rivers = water(layout);
    assertThat(run.err()).doesNotContain("warning");
    assertThat(rivers).hasSize(2);
    LineString drawn = (LineString) rivers.get(1);
    assertThat(List.of(drawn.getStartPoint(), drawn.getEndPoint()))
        .allMatch(end -> end.distance(rivers.get(0)) < 1e-4);
    assertThat(parted(layout, rivers, false))
        .contains("Millrace - South Bridge", "Millrace - Orchard Vale");
  }

  private Invocation fresh(String option, Path file) {
    return Invocation.succeeding(
        "draw", TOWN, "-o", folder, "--name=town", "--effort=quick", "--format=svg", option, file);
  }

  @Test
  void aMoatIsAClosedRing() throws IOException {
    double[] km = new double[2 * 41];
    for (int i = 0; i <= 40; i++) {
      km[2 * i] = 4.3 * Math.cos(2 * Math.PI * (i % 40) / 40);
      km[2 * i + 1] = 4.3 * Math.sin(2 * Math.PI * (i % 40) / 40);
    }
    JsonNode layout = draw("--water", file(feature(line(km), "\"name\":\"Moat\"")));
    assertThat(water(layout)).singleElement().matches(moat -> ((LineString) moat).isClosed());
  }

  @Test
  void anOpenStreetMapCoastlineHasTheSeaOnItsRight() throws IOException {
    JsonNode layout =
        draw(
            "--water",
            file(feature(line(8, -30, 8, 30), "\"@id\":\"way/1\",\"natural\":\"coastline\"")));
    double easternmost =
        stations(layout).values().stream()
            .mapToDouble(station -> station.getCoordinate().x)
            .max()
            .orElseThrow();
    assertThat(water(layout))
        .singleElement()
        .matches(sea -> sea.getArea() > 0 && sea.getCentroid().getX() > easternmost);
    assertThat(text("svg")).contains("OpenStreetMap");
  }

  @Test
  void aProjectedFileIsReadByItsOwnCrsOrTheOption() throws IOException {
    Geometry metres = LARK.copy();
    for (Coordinate at : metres.getCoordinates()) {
      at.setCoordinate(
          new Coordinate(
              6378137 * Math.toRadians(at.x),
              6378137 * Math.log(Math.tan(Math.PI / 4 + Math.toRadians(at.y) / 2))));
    }
    Path file = file(feature(metres, ""));
    assertThat(run("--water", file).endsWith(3).err()).contains("--crs");
    JsonNode layout = draw("--water", file, "--crs", "EPSG:3857");
    assertThat(parted(layout, water(layout), false))
        .isEqualTo(parted(network, List.of(LARK), true));
    Files.writeString(file, Files.readString(file).replaceFirst("\\{", "{\"crs\":\"EPSG:3857\","));
    assertThat(draw("--water", file).get("backdrop")).isEqualTo(layout.get("backdrop"));
  }

  @Test
  void aJobKeepsItsStationsAndItsWaterAndABadFileLeavesTheLastMap() throws IOException {
    Path job = folder.resolve("town.toml");
    String plain = "inputs = ['" + TOWN + "']\noutput = 'maps'\nformat = 'svg'\neffort = 'quick'\n";
    Path maps = folder.resolve("maps");
    Invocation.succeeding("run", Files.writeString(job, plain));
    JsonNode before = Invocation.json(maps.resolve("town.layout.json"));
    Path water = file(feature(LARK, ""), feature(box(8.5, -30, 40, 30), ""));
    Invocation.succeeding("run", Files.writeString(job, plain + "water = 'water.geojson'\n"));
    JsonNode wet = Invocation.json(maps.resolve("town.layout.json"));
    assertThat(water(wet)).hasSize(2);
    assertThat(wet.get("features")).isEqualTo(before.get("features"));
    assertNamesStayed(before.at("/lettering/names"), wet.at("/lettering/names"));
    assertThat(Invocation.succeeding("run", job).out()).contains("unchanged");

    // A survey moves the river by 30 m.
    file(
        feature(AffineTransformation.translationInstance(0, 0.00027).transform(LARK), ""),
        feature(box(8.5, -30, 40, 30), ""));
    assertThat(Invocation.succeeding("run", job).out()).doesNotContain("unchanged");
    assertThat(
            Invocation.json(maps.resolve("town.layout.json"))
                .get("backdrop")
                .findValues("geometry"))
        .isEqualTo(wet.get("backdrop").findValues("geometry"));

    Map<String, String> published = Invocation.snapshot(maps);
    file(feature(line(900, 0, 910, 0), ""));
    assertThat(Invocation.of("run", job).endsWith(3).err())
        .contains("water.geojson", "far from the network");
    file(feature(box(-30, -30, 30, 30), ""));
    assertThat(Invocation.of("run", job).endsWith(3).err()).contains("water.geojson", "--land");
    Files.writeString(water, "{\"features\": [");
    assertThat(Invocation.of("run", job).endsWith(3).err()).contains("water.geojson", "truncated");
    assertThat(Invocation.snapshot(maps)).isEqualTo(published);
  }

  /** In the same pose, and within a fiftieth of a station spacing, which no reader sees. */
  private static void assertNamesStayed(JsonNode before, JsonNode after) {
    for (String member : List.of("station_id", "bearing", "slant", "rows")) {
      assertThat(after.findValues(member)).isEqualTo(before.findValues(member));
    }
    for (int i = 0; i < before.size(); i++) {
      for (String axis : List.of("/offset/0", "/offset/1")) {
        assertThat(after.get(i).at(axis).asDouble())
            .as(before.get(i).get("name").asText())
            .isCloseTo(before.get(i).at(axis).asDouble(), within(0.02));
      }
    }
  }

  private static List<String> linksOverWater(JsonNode layout) {
    List<Geometry> water = water(layout);
    List<String> overWater = new ArrayList<>();
    for (JsonNode link : layout.get("features")) {
      if (link.get("properties").has("from")
          && water.stream().anyMatch(BackdropFiles.geometry(link)::intersects)) {
        overWater.add(
            link.get("properties").get("from").asText()
                + " "
                + link.get("properties").get("to").asText());
      }
    }
    return overWater;
  }

  private static List<Geometry> water(JsonNode layout) {
    return backdrop(layout, "water").stream().map(BackdropFiles::geometry).toList();
  }
}
