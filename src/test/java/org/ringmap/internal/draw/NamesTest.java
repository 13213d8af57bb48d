package org.ringmap.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.ringmap.internal.draw.lines.LineMeasures;
import org.ringmap.internal.draw.lines.Trackwork;
import org.ringmap.internal.draw.markers.Marker;
import org.ringmap.internal.draw.markers.Markers;
import org.ringmap.internal.draw.names.Setting;
import org.ringmap.internal.draw.names.Tag;
import org.ringmap.internal.draw.names.Typesetter;
import org.ringmap.internal.draw.paint.Liveries;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.labels.NameChoice;
import org.ringmap.internal.labels.NamePlan;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Lettering;
import org.ringmap.internal.model.network.Remarks;
import org.ringmap.internal.model.network.Station;
import org.w3c.dom.Element;

class NamesTest {
  private static final Printed TOWN = Printed.of(LayoutPlan.town().layout());

  @Test
  void everyNameIsClearAndPlainlyItsStations() {
    assertReadable(TOWN, LayoutPlan.town().layout());
    assertThat(TOWN.codes()).isEmpty();
  }

  @Property(tries = 6, seed = "3", shrinking = ShrinkingMode.OFF)
  void soItIsOnRandomNetworks(@ForAll long seed) {
    Layout layout = Webs.random(seed);
    assertReadable(Printed.of(layout), layout);
  }

  private static void assertReadable(Printed map, Layout layout) {
    List<Element> labels = map.all("label-");
    assertThat(labels.stream().map(label -> String.join(" ", Printed.rows(label))))
        .containsExactlyInAnyOrderElementsOf(
            layout.stations().stream().map(Station::name).toList());
    Map<String, Geometry> markers = new LinkedHashMap<>();
    map.all("station-")
        .forEach(each -> markers.put(each.getAttribute("id"), map.ink(each.getAttribute("id"))));
    List<Geometry> obstacles = new ArrayList<>(markers.values());
    obstacles.addAll(
        List.of(
            map.ink("lines"),
            map.ink("badges"),
            map.ink("legend"),
            Printed.letters(map.get("heading"))));
    for (Element label : labels) {
      String id = label.getAttribute("id");
      Geometry name = Printed.letters(label);
      assertThat(map.page().contains(name)).as(id).isTrue();
      assertThat(obstacles).as(id).noneMatch(name::intersects);
      assertThat(Math.abs(Printed.slant(label))).as(id).isLessThan(90);
      assertThat(Printed.number(label, "font-size")).as(id).isGreaterThanOrEqualTo(7);
      String nearest =
          Collections.min(
              markers.keySet(), Comparator.comparingDouble(key -> markers.get(key).distance(name)));
      assertThat(nearest).isEqualTo(id.replaceFirst("label", "station"));
      obstacles.add(name.union());
    }
  }

  @Test
  void aNameNestsAtFullSizeBetweenWideBundlesThatCrossAslant() {
    Layout layout =
        new LayoutPlan()
            .station("Long Street Interchange", 8, 45)
            .station("In", 2, 45)
            .station("Out", 14, 45)
            .station("Left", 8, 0)
            .station("Right", 8, 90)
            .track("A B C D E", "In", "Long Street Interchange", "Out")
            .track("F G H I J", "Left", "Long Street Interchange", "Right")
            .layout();
    Printed map = Printed.of(layout);
    assertReadable(map, layout);
    Element label = map.get("label-long-street-interchange");

    assertThat(Printed.number(label, "font-size"))
        .isEqualTo(Printed.number(map.get("label-out"), "font-size"));
  }

  @Test
  void aComplexIsLevelBetweenCloseNeighboursAndInRowsWhereTheyFit() {
    String complex = "Long Street Interchange / Harbour Bus Terminal";
    for (int angle = 0; angle <= 90; angle += 30) {
      Layout layout =
          new LayoutPlan()
              .station(complex, 8, angle)
              .station("In", 2, angle)
              .station("Out", 14, angle)
              .station("Left", 8, angle - 45)
              .station("Right", 8, angle + 45)
              .station("Inner Gardens", 6.9, angle)
              .station("Outer Gardens", 9.1, angle)
              .station("West Market", 8, angle - 7.7)
              .station("East Market", 8, angle + 7.7)
              .track("A", "In", "Inner Gardens", complex, "Outer Gardens", "Out")
              .track("F", "Left", "West Market", complex, "East Market", "Right")
              .layout();
      Printed map = Printed.of(layout);
      assertThat(map.codes()).isEmpty();
      var name = map.get("label-long-street-interchange-harbour-bus-terminal");
      assertThat(Printed.slant(name)).as("at %d degrees", angle).isZero();
      // Between two slanting tracks there may be a gap for one level row only.
      if (angle % 90 == 0) {
        assertThat(Printed.rows(name)).as("at %d degrees", angle).hasSizeGreaterThan(1);
      }
    }
  }

  @Test
  void interchangesAndTerminiAreBold() {
    for (String key : List.of("central", "east-cross", "airport")) {
      assertThat(TOWN.get("label-" + key).getAttribute("font-weight")).isEqualTo("bold");
    }
    assertThat(TOWN.get("label-foundry").hasAttribute("font-weight")).isFalse();
  }

  @Test
  void namesAlongAFreeRunAreLevelAndOnOneSide() {
    Printed map = Printed.of(spoke().layout());
    List<String> keys = List.of("ash", "birch-road", "cedar", "dogwood-park");
    assertThat(keys.stream().map(key -> Math.signum(map.side(key).x)).distinct()).hasSize(1);
    assertThat(keys).allMatch(key -> Printed.slant(map.get("label-" + key)) == 0);
  }

  @Test
  void aNameTakesTheSideAndTheRowsThatAreAskedFor() {
    for (int bearing : List.of(90, 270)) {
      NameChoice choice = new NameChoice(bearing, List.of("Dog-", "wood Park"));
      Printed map =
          new Printed(
              spoke().layout(),
              new MapStyle(Theme.classic(), null, "", "", Map.of("Dogwood Park", choice), null));
      assertThat(map.side("dogwood-park").x > 0).isEqualTo(bearing == 90);
      assertThat(Printed.rows(map.get("label-dogwood-park"))).isEqualTo(choice.rows());
      assertThat(map.codes()).isEmpty();
    }
  }

  @Test
  void aSideOnTheTrackItselfIsReported() {
    NameChoice north = new NameChoice(0, List.of());
    Printed map =
        new Printed(
            spoke().layout(),
            new MapStyle(Theme.classic(), null, "", "", Map.of("Cedar", north), null));
    Coordinate side = map.side("cedar");
    assertThat(side.y < 0 || map.codes().contains("name-side-not-free")).isTrue();
    assertThat(Printed.letters(map.get("label-cedar")).intersects(map.ink("lines"))).isFalse();
  }

  @Test
  void namesKeepTheirSidesAndThePageWhenAStationIsAdded() {
    NameChoice west = new NameChoice(270, List.of());
    MapStyle first =
        new MapStyle(Theme.classic(), null, "", "", Map.of("Ash", west, "Cedar", west), null);
    Printed before = new Printed(spoke().layout(), first);
    LayoutPlan later = spoke().station("Elm", 3.4, 40).track("B", "Cedar", "Elm");
    Printed after =
        new Printed(
            later.layout(),
            new MapStyle(Theme.classic(), null, "", "", Map.of(), before.composition.lettering()));
    assertThat(after.composition.lettering().frame())
        .isEqualTo(before.composition.lettering().frame());
    for (Element label : before.all("label-")) {
      String key = label.getAttribute("id").substring("label-".length());
      assertThat(Math.signum(after.side(key).x)).as(key).isEqualTo(Math.signum(before.side(key).x));
    }
    assertThat(after.side("ash").x).isNegative();
  }

  @Test
  void anUnchangedNetworkKeepsEveryName() {
    Lettering before = TOWN.composition.lettering();
    MapStyle again = new MapStyle(Theme.classic(), null, "A Town", "", Map.of(), before);
    assertThat(new Printed(LayoutPlan.town().layout(), again).composition.lettering().names())
        .isEqualTo(before.names());
  }

  @Test
  void keptNamesThatShrinkStayByTheirMarkersAndGetNoLeaders() {
    Layout layout = LayoutPlan.town().layout();
    Theme theme = Theme.classic();
    Lettering last = TOWN.composition.lettering();
    Trackwork work = Trackwork.lay(layout, LineMeasures.of(layout, theme.lines()));
    List<Marker> markers = Markers.of(layout.stations(), work, theme.markers());
    MapStyle style = new MapStyle(theme, null, "", "", Map.of(), last);
    List<Tag> tags =
        Tags.of(
            layout,
            markers,
            new Liveries(layout, Remarks.NONE, markers, theme),
            style,
            NamePlan.of(last, layout.stations()));
    double half = last.em() / 2;

    Setting shrunk =
        new Typesetter(tags, work, List.of(), last.em(), List.of())
            .near(half, half, 0, Extent.EVERYTHING, 1, tag -> 0);

    assertThat(shrunk).isNotNull();
    assertThat(shrunk.names())
        .hasSameSizeAs(last.names())
        .noneMatch(name -> name.pose().led())
        .allMatch(
            name -> name.boxes().stream().anyMatch(row -> row.distance(name.pose().port()) < half));
  }

  @Test
  void stationsOnOneAnotherAreReportedAndStillNamed() {
    LayoutPlan plan = new LayoutPlan();
    for (int i = 0; i < 40; i++) {
      plan.station("A rather long name " + i, 3 + 0.001 * i, 0);
      if (i > 0) {
        plan.track("A", "A rather long name " + (i - 1), "A rather long name " + i);
      }
    }
    Printed map = Printed.of(plan.layout());
    assertThat(map.all("label-")).hasSize(40);
    assertThat(map.codes()).contains("name-clash");
  }

  private static LayoutPlan spoke() {
    return new LayoutPlan()
        .station("Hub", 1, 0)
        .station("End", 7, 0)
        .run("A", "Hub", "End", "Ash", "Cedar", "Birch Road", "Dogwood Park");
  }
}
