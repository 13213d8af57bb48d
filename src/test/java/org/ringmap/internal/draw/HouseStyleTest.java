package org.ringmap.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.ringmap.internal.draw.page.FurnitureOptions;
import org.ringmap.internal.draw.page.Words;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.export.render.PaintedBounds;
import org.ringmap.internal.export.render.Picture;
import org.ringmap.internal.export.render.WebFonts;
import org.ringmap.internal.support.type.Typeface;
import org.w3c.dom.Element;

class HouseStyleTest {
  private static final double MARGIN_PT = 20 * 72 / 25.4;

  /** As Illustrator writes it: with classes, a gradient, and a view box away from the origin. */
  private static final String LOGO =
      """
      <svg xmlns="http://www.w3.org/2000/svg" id="Layer_1" viewBox="10 10 80 20">
      <defs><style>.cls-1{fill:url(#g);}</style>
      <linearGradient id="g"><stop offset="0" stop-color="red"/></linearGradient></defs>
      <rect class="cls-1" x="10" y="10" width="80" height="20"/></svg>
      """;

  @TempDir static Path folder;
  private static Printed map;

  @BeforeAll
  static void draw() throws IOException {
    Files.writeString(folder.resolve("logo.svg"), LOGO);
    Theme theme =
        theme(
            """
            names.halo = 0.1
            badges.shape = "disc"
            markers.interchange = "square"
            mode.metro.width = 0.8
            line.3 = { width = 1.2, casing = "#000", dashes = [2, 1], badge = "diamond" }
            page.margin = 20
            title.place = "bottom-left"
            logo = { file = "logo.svg", place = "bottom-left" }
            legend.place = "top-left"
            index.place = "right"
            notes.text = ["Mind the gap"]
            """);
    FurnitureOptions indexed = new FurnitureOptions(Words.ENGLISH, false, Map.of(), true, null);
    map =
        new Printed(
            LayoutPlan.town().layout(),
            new MapStyle(
                theme, Paper.parse("A2-landscape"), "A Town", "", Map.of(), null, indexed));
  }

  private static Theme theme(String keys) throws IOException {
    return Theme.load(Files.writeString(folder.resolve("theme.toml"), keys).toString());
  }

  @Test
  void aLinesOwnStrokeOverrulesThatOfItsMode() {
    Element casing = paths("line-3").get(0);
    Element body = paths("line-3").get(paths("line-3").size() - 1);
    assertThat(casing.getAttribute("stroke")).isEqualTo("#000000");
    assertThat(width(casing) / width(paths("line-o").get(0))).isCloseTo(1.5, within(0.01));
    assertThat(width(body)).isLessThan(width(casing));
    assertThat(body.hasAttribute("stroke-dasharray")).isTrue();
  }

  @Test
  void badgesAndInterchangesHaveTheirShapes() {
    assertThat(fullness(paths("badge-airport").get(0))).isCloseTo(Math.PI / 4, within(0.01));
    assertThat(fullness(paths("badge-stadium").get(0))).isCloseTo(0.5, within(0.01));
    assertThat(paths("station-north-gate").get(0).getAttribute("d")).doesNotContain("A");
  }

  @Test
  void aHaloLiesBehindItsName() {
    List<Element> texts = Printed.within(map.get("name-opera"), "text");
    assertThat(texts).hasSize(2).endsWith(map.get("label-opera"));
    assertThat(Printed.rows(texts.get(0))).containsExactly("Opera");
    assertThat(width(texts.get(0)))
        .isCloseTo(0.2 * Printed.number(texts.get(1), "font-size"), within(0.01));
  }

  @Test
  void eachPieceStandsWhereTheThemeSaysWithinItsMargin() {
    Envelope page = map.page().getEnvelopeInternal();
    assertThat(box("logo").getMinX()).isCloseTo(MARGIN_PT, within(0.1));
    assertThat(box("logo").getMaxY()).isCloseTo(page.getMaxY() - MARGIN_PT, within(0.1));
    assertThat(box("logo").getWidth() / box("logo").getHeight()).isCloseTo(4, within(0.01));
    assertThat(box("heading").getMaxY()).isBetween(0.8 * page.getMaxY(), box("logo").getMinY());
    assertThat(box("legend").getMinY()).isCloseTo(MARGIN_PT, within(2.0));
    assertThat(box("index-list").getMaxX()).isCloseTo(page.getMaxX() - MARGIN_PT, within(2.0));
    for (String id : List.of("lines", "legend", "notes", "badges")) {
      assertThat(box(id).getMinX()).isGreaterThan(MARGIN_PT - 1);
      assertThat(box(id).getMaxX()).isLessThan(box("index-list").getMinX() - MARGIN_PT);
    }
    assertThat(map.composition.scene().overleaf()).isNull();
  }

  @Test
  void aLogoKeepsToTheRulesOfTheSvg() {
    Element plate = Printed.within(map.get("logo"), "rect").get(0);
    Element gradient = Printed.within(map.get("logo"), "linearGradient").get(0);
    assertThat(plate.getAttribute("fill")).isEqualTo("url(#" + gradient.getAttribute("id") + ")");
    assertThat(Printed.within(map.root, "*"))
        .noneMatch(each -> each.hasAttribute("class") || each.hasAttribute("style"));
  }

  @Test
  void aMistakeIsNamed() throws IOException {
    Files.writeString(folder.resolve("linked.svg"), LOGO.replace("<rect", "<image href='a.png'"));
    Map.of(
            "mode.subway.width = 1", "any of metro",
            "line.U1.colour = '#fff'", "any of width, casing",
            "title.place = 'overleaf'", "\"bottom-right\"",
            "symbols.Zoo.file = 'logo.svg'", "small letters",
            "logo.file = 'theme.toml'", "is not an SVG",
            "logo.file = 'linked.svg'", "the link a.png")
        .forEach((keys, mend) -> assertThatThrownBy(() -> theme(keys)).hasMessageContaining(mend));
  }

  @Test
  void theWebPageHoldsAFontUnlessItsLicenceForbids() throws IOException {
    byte[] font;
    try (var in =
        Typeface.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf")) {
      font = in.readAllBytes();
    }
    Files.write(folder.resolve("font.ttf"), font);
    assertThat(WebFonts.css(theme("font.regular = 'font.ttf'").typeface()))
        .containsOnlyOnce("@font-face { font-family: 'DejaVu Sans'; font-weight: 400;");
    int entry = new String(font, StandardCharsets.ISO_8859_1).indexOf("OS/2");
    font[ByteBuffer.wrap(font).getInt(entry + 8) + 9] = 2;
    Files.write(folder.resolve("font.ttf"), font);
    assertThat(WebFonts.css(theme("font.regular = 'font.ttf'").typeface())).isEmpty();
  }

  @Test
  void theSampleThemeOpens() {
    assertThat(Theme.load("pipeline/themes/coastway/theme.toml").additions().symbols())
        .containsKeys("ferry", "hospital");
  }

  private static List<Element> paths(String id) {
    return Printed.within(map.get(id), "path");
  }

  private static double width(Element stroked) {
    return Printed.number(stroked, "stroke-width");
  }

  /** The share of its upright box that a shape fills. */
  private static double fullness(Element path) {
    Geometry shape = Printed.path(path).convexHull();
    return shape.getArea() / shape.getEnvelope().getArea();
  }

  private static Envelope box(String id) {
    Picture picture = Picture.of(map.composition.scene());
    var box = PaintedBounds.of(picture.svg().getElementById(id), picture, map.findings);
    return new Envelope(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY());
  }
}
