package org.ringmap.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Run;
import org.w3c.dom.Element;

class DrawingTest {
  private static final Printed TOWN = Printed.of(LayoutPlan.town().layout());

  @Test
  void aRingLineIsOneTrueCircle() {
    List<Element> paths = Printed.within(TOWN.get("line-o"), "path");
    assertThat(paths).hasSize(1);
    assertThat(paths.get(0).getAttribute("d").replaceAll("[^A-Z]", "")).isEqualTo("MAAZ");
  }

  @Test
  void aLineHasOnePathAndOneMoreForEachBranch() {
    assertThat(Printed.within(TOWN.get("line-2"), "path")).hasSize(1);
    LayoutPlan fork =
        new LayoutPlan()
            .station("A", 2, 0)
            .place("fork", null, 4, 0)
            .station("B", 6, 0)
            .station("C", 4, 40)
            .track("1", "A", "fork", "B")
            .track("1", "fork", "C");
    Printed map = Printed.of(fork.layout());
    assertThat(Printed.within(map.get("line-1"), "path")).hasSize(2);
    assertThat(map.ink("line-1").getNumGeometries()).isEqualTo(1);
  }

  @Test
  void parallelLinesKeepAnEvenGapRoundCorners() {
    LayoutPlan plan =
        new LayoutPlan()
            .station("A", 3, 0)
            .station("B", 6, 60)
            .station("C", 4, 120)
            .track("1 2 3", "A", "B", "C");
    Printed map = Printed.of(plan.layout());
    double pitch = map.lineWidth() / (1 - Theme.classic().lines().gap());
    for (String outer : List.of("line-1", "line-3")) {
      Geometry middle = map.paths("line-2");
      for (Coordinate at : map.paths(outer).getCoordinates()) {
        assertThat(middle.distance(Printed.GEOMETRY.createPoint(at)))
            .isCloseTo(pitch, within(0.02 * pitch));
      }
    }
  }

  @Property(tries = 12, seed = "4", shrinking = ShrinkingMode.OFF)
  void linesHaveNoKinksInSightAndMeetTheirStations(@ForAll long seed) {
    Layout layout = Webs.random(seed);
    Printed map = Printed.of(layout);
    Geometry markers = map.ink("stations");
    for (Element path : Printed.within(map.get("lines"), "path")) {
      Coordinate[] points = Printed.path(path).getCoordinates();
      for (int i = 2; i < points.length; i++) {
        double turn = Math.PI - Angle.angleBetween(points[i - 2], points[i - 1], points[i]);
        boolean measurable =
            Math.min(points[i - 2].distance(points[i - 1]), points[i - 1].distance(points[i]))
                > 0.05;
        if (measurable && turn > Math.toRadians(20)) {
          assertThat(markers.contains(Printed.GEOMETRY.createPoint(points[i - 1])))
              .as("kink at " + points[i - 1])
              .isTrue();
        }
      }
    }
    assertMarkersMeetTheirLines(map, layout);
  }

  @Test
  void aMarkerCoversOnlyTheLinesThatStop() {
    assertMarkersMeetTheirLines(TOWN, LayoutPlan.town().layout());
    assertThat(TOWN.ink("station-museum").intersects(TOWN.paths("line-2"))).isFalse();
  }

  private static void assertMarkersMeetTheirLines(Printed map, Layout layout) {
    Map<String, Geometry> markers = new HashMap<>();
    map.all("station-")
        .forEach(
            each ->
                markers.put(each.getAttribute("inkscape:label"), map.ink(each.getAttribute("id"))));
    Map<String, Geometry> lines = new HashMap<>();
    map.all("line-")
        .forEach(
            each ->
                lines.put(each.getAttribute("inkscape:label"), map.paths(each.getAttribute("id"))));
    for (Place place : layout.places()) {
      for (Track track : layout.tracks()) {
        if (place.station() != null && List.of(track.from(), track.to()).contains(place.id())) {
          for (Run run : track.runs()) {
            if (!place.notServing().contains(run.line())) {
              assertThat(markers.get(place.station()).distance(lines.get(run.line())))
                  .as(run.line() + " at " + place.station())
                  .isLessThan(0.65 * map.lineWidth());
            }
          }
        }
      }
    }
  }

  @Test
  void aSplitStationIsOnePiece() {
    assertThat(TOWN.ink("station-east-cross").getNumGeometries()).isEqualTo(1);
    LayoutPlan apart =
        new LayoutPlan()
            .place("x1", "X", 3, 0)
            .place("x2", "X", 5.5, 0)
            .station("A", 3, 60)
            .station("B", 5.5, 40)
            .track("1", "x1", "A")
            .track("2", "x2", "B");
    Printed map = Printed.of(apart.layout());
    assertThat(map.ink("station-x").getNumGeometries()).isEqualTo(1);
    assertMarkersMeetTheirLines(map, apart.layout());
  }

  @Test
  void wideBundlesThatMeetGetBarsAndNoBlank() {
    LayoutPlan cross =
        junction().track("1 2 3 4 5", "W", "X", "E").track("6 7 8 9 10", "S", "X", "N");
    LayoutPlan fork =
        junction().track("1 2 3 4 5 6", "S", "X").track("1 2 3", "X", "E").track("4 5 6", "X", "N");
    for (LayoutPlan plan : List.of(cross, fork)) {
      Printed map = Printed.of(plan.layout());
      assertMarkersMeetTheirLines(map, plan.layout());
      // No part of it is as much as four lines thick.
      assertThat(map.ink("station-x").buffer(-1.6 * map.lineWidth()).isEmpty()).isTrue();
    }
  }

  @Test
  void aLineThatChangesSidesAtAStationStaysUnderItsBar() {
    Printed map =
        Printed.of(
            junction()
                .track("1 2 3 4 5", "W", "X")
                .track("2 3 4 5 1", "X", "E")
                .track("6", "S", "X", "N")
                .layout());
    Geometry inSight = map.ink("line-1").difference(map.ink("station-x"));
    for (String other : List.of("line-2", "line-3", "line-4", "line-5")) {
      assertThat(inSight.intersects(map.ink(other))).as(other).isFalse();
    }
  }

  @Test
  void aPlainStopOnABundleHasNoOutlineAndLessInkThanTheLeastInterchange() {
    Printed map =
        Printed.of(
            junction()
                .track("1 2", "W", "X")
                .track("1", "X", "E")
                .track("2", "X", "N")
                .station("P", 6, -50)
                .station("Q", 6, -70)
                .track("1 2", "Q", "P", "W")
                .layout());
    String outline = "#" + Theme.classic().colors().markerOutline();
    assertThat(Printed.within(map.get("station-p"), "path"))
        .hasSize(2)
        .noneMatch(path -> path.getAttribute("stroke").equals(outline));
    assertThat(Printed.within(map.get("station-x"), "path"))
        .anyMatch(path -> path.getAttribute("stroke").equals(outline));
    assertThat(map.ink("station-p").getArea()).isLessThan(0.75 * map.ink("station-x").getArea());
  }

  @Test
  void anInterchangeOfMoreLinesIsNeverSmaller() {
    List<List<LayoutPlan>> ranks =
        List.of(
            List.of(
                junction().track("1", "W", "X", "E").track("2", "S", "X", "N"),
                junction().track("1 2", "W", "X").track("1", "X", "E").track("2", "X", "S")),
            List.of(
                junction().track("1", "W", "X", "E").track("2", "S", "X").track("3", "X", "N"),
                junction().track("1 2", "W", "X", "E").track("3", "S", "X", "N")),
            List.of(
                junction()
                    .track("1", "W", "X")
                    .track("2", "S", "X")
                    .track("3", "X", "N")
                    .track("4", "X", "E"),
                junction().track("1 2 3", "W", "X", "E").track("4", "S", "X", "N")),
            List.of(junction().track("1 2 3", "W", "X", "E").track("4 5", "S", "X", "N")));
    double lesser = 0;
    for (List<LayoutPlan> rank : ranks) {
      List<Double> areas =
          rank.stream()
              .map(plan -> Printed.of(plan.layout()))
              .map(map -> map.ink("station-x").getArea() / map.lineWidth() / map.lineWidth())
              .toList();
      assertThat(Collections.min(areas)).isGreaterThan(0.97 * lesser);
      lesser = Collections.max(areas);
    }
  }

  @Test
  void thePartsOfAStationOnAWideBundleAreLinkedInPlaceOfOneLine() {
    LayoutPlan plan =
        junction()
            .place("X2", "X", 6, 20)
            .station("T", 9, 20)
            .track("1 2 3 4 5", "W", "X", "X2", "E")
            .track("6", "S", "X", "N")
            .track("7", "X2", "T");
    Printed map = Printed.of(plan.layout());
    Geometry core = map.ink("station-x").buffer(-0.5 * map.lineWidth());
    assertThat(core.getNumGeometries()).isEqualTo(1);
    assertThat(core.intersection(map.paths("line-3")).getNumGeometries()).isEqualTo(1);
    assertThat(core.intersection(map.paths("line-2")).getNumGeometries()).isEqualTo(2);
    assertMarkersMeetTheirLines(map, plan.layout());
  }

  @Test
  void aLargeMarkerShowsTheColourOfEachLine() {
    Layout layout =
        junction()
            .track("1 2 3", "W", "X")
            .track("3 2 1", "X", "E")
            .track("4 5 6", "S", "X")
            .track("6 5 4", "X", "N")
            .layout();
    List<String> strokes =
        Printed.within(Printed.of(layout).get("station-x"), "path").stream()
            .map(path -> path.getAttribute("stroke"))
            .toList();
    assertThat(strokes)
        .containsAll(layout.lines().stream().map(line -> "#" + line.color()).toList());
  }

  @Test
  void aHubKeepsOffALineThatDoesNotStop() {
    Layout layout =
        new LayoutPlan()
            .station("X", 0, 0, "1")
            .station("N", 4, 0)
            .station("S", 4, 185)
            .station("E", 4, 130)
            .track("2 1", "X", "N")
            .track("1 2 3", "X", "S")
            .track("3 2", "X", "E")
            .layout();
    Printed map = Printed.of(layout);
    assertThat(map.ink("station-x").intersects(map.paths("line-1"))).isFalse();
    assertMarkersMeetTheirLines(map, layout);
  }

  @Test
  void aStopMovesClearOfALineThatCrossesWithoutStopping() {
    Layout layout =
        junction()
            .station("X", 6, 0, "2")
            .track("1", "W", "X", "E")
            .track("2", "S", "X", "N")
            .layout();
    Printed map = Printed.of(layout);
    assertThat(map.ink("station-x").intersects(map.ink("line-2"))).isFalse();
    assertMarkersMeetTheirLines(map, layout);
  }

  private static LayoutPlan junction() {
    return new LayoutPlan()
        .station("X", 6, 0)
        .station("W", 6, -30)
        .station("E", 6, 30)
        .station("S", 3, 0)
        .station("N", 9, 0);
  }

  @Test
  void aCrossingWithoutAStationHasABridgeInThePagesColour() {
    Geometry crossing =
        TOWN.paths("line-o").intersection(TOWN.paths("line-3")).difference(TOWN.ink("stations"));
    assertThat(crossing.getNumPoints()).isEqualTo(1);
    List<Element> over =
        Printed.within(TOWN.get("bridges"), "path").stream()
            .filter(path -> Printed.path(path).distance(crossing) < TOWN.lineWidth() / 2)
            .toList();
    assertThat(over.stream().map(path -> path.getAttribute("stroke")))
        .containsExactly("#ffffff", "#d7282f");
    assertThat(Printed.number(over.get(0), "stroke-width")).isGreaterThan(1.3 * TOWN.lineWidth());
  }

  @Test
  void arrowsPointTheWayThatALineRuns() {
    Printed map =
        Printed.of(
            new LayoutPlan()
                .station("A", 2, 0)
                .station("B", 5, 0)
                .track("1> 2", "A", "B")
                .layout());
    List<Element> arrows = Printed.within(map.get("arrows"), "path");
    assertThat(arrows).hasSize(1);
    Coordinate[] chevron = Printed.path(arrows.get(0)).getCoordinates();
    assertThat(chevron[1].y).isLessThan(chevron[0].y);
    assertThat(map.paths("line-1").distance(Printed.GEOMETRY.createPoint(chevron[1])))
        .isLessThan(0.05);
  }

  @Test
  void terminiAndRingLinesHaveBadges() {
    assertThat(texts(TOWN.get("badge-harbour"))).containsExactlyInAnyOrder("1", "2", "4", "5");
    assertThat(texts(TOWN.get("badges"))).containsOnlyOnce("O");
  }

  private static List<String> texts(Element group) {
    return Printed.within(group, "text").stream().map(Element::getTextContent).toList();
  }
}
