package org.ringmap.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.export.render.Svg;
import org.ringmap.internal.labels.NameChoice;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.support.diagnostics.Failure;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

class PageTest {
  private static final Layout LAYOUT = LayoutPlan.town().layout();
  private static final Printed TOWN = Printed.of(LAYOUT);

  @Test
  void theFileKeepsToWhatEveryEditorReads() {
    List<Element> elements = Printed.within(TOWN.root, "*");
    assertThat(elements.stream().map(Element::getTagName).distinct())
        .isSubsetOf("title", "g", "path", "text", "tspan");
    assertThat(elements.stream().map(each -> each.getAttribute("id")).filter(id -> !id.isEmpty()))
        .doesNotHaveDuplicates();
    for (String lost : List.of("style", "class", "dominant-baseline", "paint-order")) {
      assertThat(elements).noneMatch(each -> each.hasAttribute(lost));
    }
    List<String> layers = new ArrayList<>();
    for (Node node = TOWN.root.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element layer && layer.getTagName().equals("g")) {
        assertThat(layer.getAttribute("inkscape:groupmode")).isEqualTo("layer");
        assertThat(layer.getAttribute("inkscape:label")).isNotBlank();
        layers.add(layer.getAttribute("id"));
      }
    }
    assertThat(layers)
        .containsSubsequence(
            "background", "guides", "lines", "stations", "labels", "badges", "legend", "title");
    assertThat(TOWN.root.getAttribute("width")).endsWith("mm");
  }

  @Test
  void idsComeFromNamesAndTellNamesakesApart() {
    Layout layout =
        LayoutPlan.town().rename("Foundry", "Gare de l'Été").rename("Heath", "Opera").layout();
    assertThat(Printed.of(layout).all("station-").stream().map(each -> each.getAttribute("id")))
        .contains("station-gare-de-l-ete", "station-opera-1", "station-opera-o");
  }

  @Test
  void markupStaysTextAndWhatXmlForbidsIsRemoved() {
    String markup = "<b>&amp;\"]]>\uD842\uDFB7";
    Layout layout =
        LayoutPlan.town()
            .rename("Airport", markup + "\u0000\u001b\uD800\uFFFF\uFDD0\u202E")
            .layout();
    Printed map =
        new Printed(layout, new MapStyle(Theme.classic(), null, markup, markup, Map.of(), null));
    assertThat(map.all("label-b-amp").stream().map(Element::getTextContent))
        .containsExactly(markup);
    assertThat(map.get("heading").getTextContent()).isEqualTo(markup);
    assertThat(map.get("credit").getTextContent()).isEqualTo(markup);
  }

  @Test
  void aRightToLeftNameSaysSoAndStillStandsOffItsMarker() {
    Layout layout =
        new LayoutPlan().station("A", 1, 0).station("B", 4, 0).run("1", "A", "B", "תחנה").layout();
    for (int bearing : List.of(90, 270)) {
      Map<String, NameChoice> wish = Map.of("תחנה", new NameChoice(bearing, List.of()));
      Element name =
          new Printed(layout, new MapStyle(Theme.classic(), null, "", "", wish, null))
              .get("label-תחנה");
      assertThat(name.getAttribute("direction")).isEqualTo("rtl");
      // Such text ends on its left.
      assertThat(name.getAttribute("text-anchor")).isEqualTo(bearing == 90 ? "end" : "");
    }
  }

  @Test
  void theFurnitureIsOnThePageAndOffTheMap() {
    Geometry legend =
        Printed.GEOMETRY.buildGeometry(
            Printed.within(TOWN.get("legend"), "text").stream().map(Printed::letters).toList());
    List<Geometry> furniture =
        List.of(
            legend.getEnvelope().union(TOWN.ink("legend")).getEnvelope(),
            Printed.letters(TOWN.get("heading")),
            Printed.letters(TOWN.get("credit")));
    assertThat(furniture)
        .allMatch(TOWN.page()::contains)
        .noneMatch(TOWN.ink("lines")::intersects)
        .noneMatch(TOWN.ink("guides")::intersects);
    assertThat(TOWN.all("legend-")).hasSameSizeAs(LAYOUT.lines());
    assertThat(TOWN.get("legend-2").getTextContent()).contains("Airport – Harbour");
  }

  @Test
  void theLegendNamesBothEndsOfEachLineInFull() {
    String far = "Saint Bartholomew the Great and All Angels by the Old River Crossing";
    Printed map = on("A2", LayoutPlan.town().rename("Harbour", far).layout());
    assertThat(
            Printed.within(map.get("legend-2"), "text").stream()
                .map(Element::getTextContent)
                .collect(Collectors.joining(" ")))
        .contains("Airport – " + far);
    Layout lasso =
        new LayoutPlan()
            .station("Home", 1, 0)
            .station("Fork", 3, 0)
            .station("Far", 3, 180)
            .station("A", 3, 100)
            .station("B", 3, 260)
            .track("1", "Home", "Fork", "A", "Far", "B", "Fork")
            .layout();
    assertThat(on("A3", lasso).get("legend-1").getTextContent()).contains("Far – Home");
  }

  @Test
  void theTitleAndTheLegendKeepInProportionToTheNamesOnAnySheet() {
    for (String paper : List.of("A6", "A3", "A0")) {
      Printed map = on(paper, LAYOUT);
      double names = map.composition.figures().namePt();
      Element caption = Printed.within(map.get("key-station"), "text").get(0);
      assertThat(Printed.number(caption, "font-size") / names).as(paper).isBetween(0.65, 1.11);
      assertThat(Printed.number(map.get("heading"), "font-size") / names)
          .as(paper)
          .isBetween(1.6, 4.01);
    }
  }

  @Test
  void automaticPaperIsTheSmallestThatHoldsSevenPoints() {
    String name = TOWN.composition.figures().paper().substring(0, 2);
    assertThat(smallestName(TOWN)).isGreaterThanOrEqualTo(7);
    assertThat(smallestName(on("A" + (name.charAt(1) - '0' + 1), LAYOUT))).isLessThan(7);
  }

  @Test
  void aGivenPaperIsKeptAndSmallTypeIsAWarning() {
    Printed large = on("A2-portrait", LAYOUT);
    assertThat(List.of(large.root.getAttribute("width"), large.root.getAttribute("height")))
        .containsExactly("420mm", "594mm");
    assertThat(large.codes()).isEmpty();
    Printed small =
        on(
            "100x100",
            LayoutPlan.town().station("Far", 25, 0).track("2", "Airport", "Far").layout());
    assertThat(smallestName(small)).isLessThan(5);
    assertThat(small.codes()).contains("small-type");
  }

  @Test
  void anUnknownPaperIsRefused() {
    for (String paper : List.of("B4", "10x10", "A2-sideways", "")) {
      assertThatThrownBy(() -> Paper.parse(paper))
          .isInstanceOf(Failure.class)
          .hasMessageContaining("WIDTHxHEIGHT");
    }
  }

  @Test
  void theSameLayoutGivesTheSameBytes() {
    assertThat(Svg.write(Printed.of(LayoutPlan.town().layout()).composition.scene()))
        .isEqualTo(Svg.write(TOWN.composition.scene()));
  }

  @Test
  void blackAndWhiteHasOnlyGreysAndADifferentStrokeForEachLine() {
    Printed map = new Printed(LAYOUT, MapStyle.plain(Theme.load("black-and-white")));
    assertThat(
            Printed.within(map.root, "*").stream()
                .flatMap(each -> Stream.of(each.getAttribute("fill"), each.getAttribute("stroke"))))
        .allMatch(paint -> paint.matches("|none|#(..)\\1\\1"));
    assertThat(map.all("line-").stream().map(PageTest::strokes)).doesNotHaveDuplicates();
  }

  private static Set<String> strokes(Element line) {
    return Printed.within(line, "path").stream()
        .map(
            path ->
                path.getAttribute("stroke")
                    + path.getAttribute("stroke-width")
                    + path.getAttribute("stroke-dasharray"))
        .collect(Collectors.toSet());
  }

  private static Printed on(String paper, Layout layout) {
    return new Printed(
        layout, new MapStyle(Theme.classic(), Paper.parse(paper), "A Town", "", Map.of(), null));
  }

  private static double smallestName(Printed map) {
    return map.all("label-").stream()
        .mapToDouble(label -> Printed.number(label, "font-size"))
        .min()
        .orElseThrow();
  }
}
