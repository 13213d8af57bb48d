package org.ringmap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ringmap.internal.cli.FinishedTown.PICTURE;
import static org.ringmap.internal.cli.FinishedTown.RENAMED;
import static org.ringmap.internal.cli.TownFeed.EXTENDED;
import static org.ringmap.internal.cli.TownFeed.USUAL;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

/** What is carried from a finished map onto the next. Batik's drawing of both is the measure. */
class ArtworkTest {
  @TempDir Path folder;
  private FinishedTown town;
  private OpenSvg first;
  private OpenSvg copy;

  @BeforeEach
  void drawTheFirstMap() throws IOException {
    town = new FinishedTown(folder);
    first = town.start();
    copy = OpenSvg.of(town.svg());
  }

  @ParameterizedTest
  @EnumSource
  void aFileThatWasOnlySavedAgainChangesNothing(SavedBy program) throws IOException {
    String plain = town.run(EXTENDED).markup();
    town.finish(first, program);

    OpenSvg next = town.run(EXTENDED);

    assertThat(town.warnings()).isEmpty();
    assertThat(next.markup().replace(" data-artwork=\"carried\"", "")).isEqualTo(plain);
  }

  @ParameterizedTest
  @EnumSource
  void workSurvivesThreeFeeds(SavedBy program) throws IOException {
    String red = color(first, "line-a");
    copy.transform("label-north-1", "translate(9 -14)")
        .transform("label-west-1", "translate(-6 30)")
        .paint("line-a", "stroke", "#e6007e")
        .paint("label-south-1", "fill", "#008080")
        .delete("label-west-3")
        .add(
            "",
            "<g id='mine'><image x='20' y='200' width='30' height='30' xlink:href='"
                + PICTURE
                + "'/></g>")
        .add(
            "station-south-3",
            "<circle id='pier' cx='%s' cy='%s' r='4' fill='#123456'/>"
                .formatted(
                    first.box("station-south-3").getX() - 9, first.box("station-south-3").getY()));
    town.finish(copy, program);
    TownFeed extended = RENAMED.with("B", EXTENDED.lines().get("B").toArray(String[]::new));

    for (TownFeed feed :
        List.of(
            RENAMED,
            extended,
            new TownFeed(extended.with("C", "North 2", "East 1").lines(), 11, "new-"))) {
      OpenSvg next = town.run(feed);

      assertThat(town.warnings()).isEmpty();
      assertThat(next.get("label-north-kopenick-1").getTextContent()).contains("Köpenick");
      assertBeside(
          next, "label-west-1", "station-west-1", offset(copy, "label-west-1", "station-west-1"));
      for (String part : List.of("second-west-1", "symbols-west-1")) {
        assertBeside(next, part, "label-west-1", offset(first, part, "label-west-1"));
      }
      assertThat(
              next.box("label-north-kopenick-1").getY()
                  - next.box("station-north-kopenick-1").getCenterY())
          .isCloseTo(
              copy.box("label-north-1").getY() - copy.box("station-north-1").getCenterY(),
              within(20.0));
      assertThat(next.markup()).doesNotContain(red).contains(PICTURE);
      assertThat(color(next, "line-a")).isEqualTo("#e6007e");
      assertThat(next.get("label-south-1").getAttribute("fill")).isEqualTo("#008080");
      assertThat(next.ids()).doesNotContain("label-west-3").contains("station-west-3");
      assertThat(OpenSvg.within(next.get("station-south-3"), "circle")).hasSize(1);
      assertThat(next.pixels().getRGB(35, 215) & 0xffffff).isEqualTo(0x0000ff);
    }
  }

  @ParameterizedTest
  @EnumSource(names = "FIGMA_BARE", mode = EnumSource.Mode.EXCLUDE)
  void onTheSameFeedTheMapIsTheFinishedOne(SavedBy program) throws IOException {
    Rectangle2D hub = first.box("station-centre-0");
    copy.reword("label-south-3", "Harbour")
        .reword("heading", "Our town")
        .transform(
            "label-north-3",
            "rotate(-30 %s %s)"
                .formatted(first.box("label-north-3").getX(), first.box("label-north-3").getY()))
        .transform("name-west-1", "translate(0 20)")
        .transform("legend", "translate(10 -20) scale(0.95)")
        .transform(
            "station-centre-0",
            "translate(%s %s) scale(1.5)".formatted(-hub.getCenterX() / 2, -hub.getCenterY() / 2))
        .paint("label-ostliche-vorstadt", "font-size", "9")
        .paint("line-r", "stroke-dasharray", "20 8")
        .paint("background", "fill", "#fff8e0")
        .addUnder(
            "lines",
            "<g id='park'><rect x='250' y='200' width='90' height='90' fill='#99cc99'/></g>");
    copy.get("guides").setAttribute("display", "none");
    copy.get("lines").appendChild(copy.get("line-a"));
    copy.get("line-b").setAttribute("opacity", "0.4");
    town.finish(copy, program);

    OpenSvg next = town.run(USUAL);

    assertThat(town.warnings()).isEmpty();
    assertThat(OpenSvg.differing(next.pixels(), copy.pixels())).isLessThan(10);
    assertThat(OpenSvg.differing(first.pixels(), copy.pixels())).isGreaterThan(3000);
    assertThat(next.ids()).containsSubsequence("background", "line-b", "line-a", "labels");
  }

  @Test
  void allFormatsShowTheWork() throws IOException {
    copy.add("", "<image x='20' y='200' width='30' height='30' xlink:href='" + PICTURE + "'/>");
    town.finish(copy.paint("line-a", "stroke", "#e6007e"), SavedBy.ITSELF);

    town.run(RENAMED, "format = 'svg,png,pdf,html'\ndpi = 72");

    BufferedImage png = ImageIO.read(town.maps().resolve("town.png").toFile());
    assertThat(png.getRGB(35, 215) & 0xffffff).isEqualTo(0x0000ff);
    try (PDDocument pdf = Loader.loadPDF(town.maps().resolve("town.pdf").toFile())) {
      assertThat(new PDFRenderer(pdf).renderImage(0).getRGB(35, 215) & 0xff00ff)
          .isLessThan(0x100000);
    }
    assertThat(town.maps().resolve("town.html")).content().contains(PICTURE, "background:#e6007e");
  }

  @Test
  void namesAndWhatIsInAStationFollowItOntoAnotherLayoutAndPaper() throws IOException {
    Rectangle2D marker = first.box("station-east-2");
    copy.transform("label-east-2", "translate(12 25)")
        .add(
            "station-east-2",
            "<rect id='lift' x='%s' y='%s' width='6' height='6'/>"
                .formatted(marker.getX() + 20, marker.getY()));
    town.finish(copy, SavedBy.ITSELF);

    OpenSvg next = town.run(USUAL, "center = 'West 2'\npaper = 'A3'");

    double grown = next.box("lift").getWidth() / 6;
    assertThat(next.box("label-east-2").getWidth())
        .isCloseTo(grown * first.box("label-east-2").getWidth(), within(1.0));
    double[] was = offset(copy, "label-east-2", "lift");
    assertBeside(next, "label-east-2", "lift", new double[] {grown * was[0], grown * was[1]});
    Element lift = next.get("lift");
    Rectangle2D now = next.box("lift");
    lift.getParentNode().removeChild(lift);
    assertThat(now.getCenterX() - next.box("station-east-2").getCenterX())
        .isCloseTo(grown * (23 - marker.getWidth() / 2), within(1.0));
  }

  @Test
  void theFeedsFactsWinAndAWarningSaysSo() throws IOException {
    town.finish(
        copy.reword("label-north-1", "Old Market")
            .paint("line-a", "stroke", "#e6007e")
            .transform("line-b", "translate(0 3)")
            .transform("label-south-3", "translate(0 9)"),
        SavedBy.ITSELF);
    TownFeed changed =
        EXTENDED.with(
            "A", "North 3", "North 2", "North Köpenick 1", "Centre 0", "South 1", "South 2");

    OpenSvg next = town.run(changed, "[[edits.lines]]\nname = 'A'\ncolor = '#00aa00'");

    assertThat(next.markup())
        .contains("Köpenick")
        .doesNotContain("Old Market", "#e6007e", "south-3");
    assertThat(color(next, "line-a")).isEqualTo("#00aa00");
    assertThat(OpenSvg.within(next.get("line-b"), "path"))
        .noneMatch(path -> path.hasAttribute("transform"));
    assertThat(town.warnings()).hasSize(4).allMatch(each -> each.startsWith("artwork-conflict"));
    assertThat(String.join("\n", town.warnings()))
        .contains("North 1, which", "North Köpenick 1", "Line A", "Line B", "South 3 is no longer");
  }

  @Test
  void whatWasDoneToAllNamesIsDoneToANewOne() throws IOException {
    town.finish(
        copy.paint("labels", "font-family", "Georgia").paint("label-east-3", "fill", "#ff0000"),
        SavedBy.ILLUSTRATOR);

    Element fresh = town.run(EXTENDED).get("label-east-4");

    assertThat(fresh.getAttribute("font-family")).isEqualTo("Georgia");
    assertThat(fresh.getAttribute("fill")).isNotEqualTo("#ff0000");
  }

  @Test
  void aLineKeepsItsColourWhenRenamedAndSharesItWithNone() throws IOException {
    String twins =
        "[[edits.lines]]\nname = 'A'\ncolor = '#00aa00'\n[[edits.lines]]\nname = 'R'\ncolor = '#00aa00'\n";
    town.finish(town.run(USUAL, twins).paint("line-a", "stroke", "#ffee00"), SavedBy.ITSELF);

    OpenSvg next = town.run(USUAL, twins.replace("name = 'A'", "name = 'A'\nrename = 'Z'"));

    assertThat(List.of("line-z", "station-north-1", "legend-z"))
        .allMatch(id -> color(next, id).equals("#ffee00"));
    assertThat(List.of("line-r", "legend-r")).allMatch(id -> color(next, id).equals("#00aa00"));
    assertThat(OpenSvg.within(next.get("badge-north-3"), "text").get(0).getAttribute("fill"))
        .isEqualTo("#000000");
  }

  @Test
  void theLegendGivesWayToAnObjectButNotToItsOwnPanel() throws IOException {
    Rectangle2D legend = first.box("legend");
    Rectangle2D title = first.box("heading");
    copy.add(
            "",
            "<rect id='logo' x='%s' y='%s' width='30' height='30'/>"
                .formatted(legend.getX() + 5, legend.getY() + 5))
        .addUnder(
            "lines",
            "<rect x='%s' y='%s' width='%s' height='%s' fill='#eeeeee'/>"
                .formatted(
                    title.getX() - 5,
                    title.getY() - 9,
                    title.getWidth() + 10,
                    title.getHeight() + 18));
    town.finish(copy, SavedBy.ITSELF);

    OpenSvg next = town.run(RENAMED);

    assertThat(next.box("logo")).isEqualTo(copy.box("logo"));
    assertThat(next.box("legend").intersects(next.box("logo"))).isFalse();
    assertThat(next.box("heading")).isEqualTo(title);
  }

  @Test
  void aNewNameAvoidsAnObjectAndAnOldOneStaysOnIt() throws IOException {
    TownFeed more =
        USUAL.with(
            "A",
            "North 3",
            "North 2",
            "North 1",
            "Centre 0",
            "South 1",
            "South 2",
            "South 3",
            "South 4");
    FinishedTown plain = new FinishedTown(Files.createDirectory(folder.resolve("plain")));
    plain.start();
    OpenSvg usual = plain.run(more);
    String square = "<rect id='%s' x='%s' y='%s' width='%s' height='%s' fill='#ffff00'/>";
    Rectangle2D wanted = usual.box("label-south-4");
    Rectangle2D old = usual.box("label-north-1");
    copy.add(
            "",
            square.formatted(
                "logo", wanted.getX(), wanted.getY(), wanted.getWidth(), wanted.getHeight()))
        .addUnder(
            "lines",
            square.formatted("tint", old.getX(), old.getY(), old.getWidth(), old.getHeight()));
    town.finish(copy, SavedBy.ITSELF);

    OpenSvg next = town.run(more);

    assertThat(next.box("label-south-4").intersects(next.box("logo"))).isFalse();
    assertThat(next.box("label-north-1").intersects(next.box("tint"))).isTrue();
  }

  @Test
  void aNameThatGrowsIntoAnObjectMoves() throws IOException {
    String longer = "[[edits.stations]]\nname = 'South 1'\nrename = 'Southfields'";
    FinishedTown plain = new FinishedTown(Files.createDirectory(folder.resolve("plain")));
    plain.start();
    Rectangle2D grown = plain.run(USUAL, longer).box("label-southfields");
    double end =
        grown.getMaxX() > first.box("label-south-1").getMaxX() + 6
            ? grown.getMaxX() - 3
            : grown.getX();
    town.finish(
        copy.add(
            "",
            "<rect id='logo' x='%s' y='%s' width='3' height='9'/>".formatted(end, grown.getY())),
        SavedBy.ITSELF);

    OpenSvg next = town.run(USUAL, longer);

    assertThat(grown.intersects(next.box("logo"))).isTrue();
    assertThat(next.box("label-southfields").intersects(next.box("logo"))).isFalse();
  }

  @Test
  void aHaloGoesWithItsName() throws IOException {
    Files.writeString(folder.resolve("halo.toml"), "[names]\nhalo = 0.1\n");
    String theme = "theme = 'halo.toml'";
    OpenSvg haloed = town.run(USUAL, theme);
    town.finish(
        haloed
            .reword("label-south-3", "Harbour")
            .transform("label-south-3", "translate(9 9)")
            .delete("label-west-3"),
        SavedBy.AFFINITY);

    OpenSvg next = town.run(RENAMED, theme);

    assertThat(next.get("halo-south-3").getTextContent().strip()).isEqualTo("Harbour");
    assertBeside(next, "halo-south-3", "label-south-3", new double[] {0, 0});
    assertThat(next.ids()).doesNotContain("halo-west-3");
  }

  @Test
  void ownLayersKeepTheirPlaceTheirNamesAndAllThatTheyUse() throws IOException {
    copy.add(
            "",
            "<defs><linearGradient id='legend'><stop stop-color='#ff0000'/><stop offset='1' stop-color='#0000ff'/></linearGradient>"
                + "<symbol id='tree'><circle cx='5' cy='5' r='5' class='leaf'/></symbol></defs>")
        .add("", "<style>.leaf{fill:#006600} text{font-style:normal}</style>")
        .addUnder(
            "lines",
            "<g id='parks' inkscape:groupmode='layer' inkscape:label='Parks' transform='scale(2)'>"
                + "<rect x='150' y='100' width='40' height='40' fill='url(#sky)'/><use xlink:href='#tree' x='120' y='90'/></g>");
    OpenSvg.within(copy.root(), "linearGradient").get(0).setAttribute("id", "sky");
    copy.get("stations").setAttribute("inkscape:label", "Stops");
    copy.get("stations").setAttribute("id", "Stops");
    copy.get("parks")
        .appendChild(copy.transform("label-north-3", "scale(0.5)").get("label-north-3"));
    town.finish(copy, SavedBy.ITSELF);

    OpenSvg next = town.run(USUAL);

    assertThat(OpenSvg.differing(next.pixels(), copy.pixels())).isLessThan(10);
    assertThat(next.ids()).containsSubsequence("guides", "parks", "lines").doesNotHaveDuplicates();
    assertThat(next.get("parks").getAttribute("inkscape:label")).isEqualTo("Parks");
    assertThat(next.get("stations").getAttribute("inkscape:label")).isEqualTo("Stops");
  }

  @Test
  void aPageThatWasWidenedStaysSo() throws IOException {
    String[] box = copy.root().getAttribute("viewBox").split(" ", -1);
    double width = Double.parseDouble(box[2]) + 72;
    copy.root().setAttribute("viewBox", "-72 0 " + width + " " + box[3]);
    copy.root().setAttribute("width", width * 25.4 / 72 + "mm");
    town.finish(copy.add("", "<rect x='-60' y='20' width='40' height='99'/>"), SavedBy.ITSELF);

    BufferedImage next = town.run(USUAL).pixels();

    assertThat(next.getWidth()).isEqualTo(copy.pixels().getWidth());
    assertThat(OpenSvg.differing(next, copy.pixels())).isLessThan(10);
  }

  @Test
  void aNameMovesAsOneWithItsSymbolsAndALineIsOneStrokeColour() {
    assertThat(OpenSvg.within(first.get("name-west-1"), "*"))
        .contains(
            first.get("label-west-1"), first.get("second-west-1"), first.get("symbols-west-1"));
    assertThat(first.ids()).contains("second-names", "symbols");
    assertThat(OpenSvg.within(first.get("stations"), "path"))
        .anyMatch(path -> path.getAttribute("stroke").equals(color(first, "line-a")))
        .noneMatch(path -> path.getAttribute("fill").equals(color(first, "line-a")));
  }

  private static String color(OpenSvg svg, String id) {
    return OpenSvg.within(svg.get(id), "path").get(0).getAttribute("stroke");
  }

  private static double[] offset(OpenSvg svg, String id, String from) {
    return new double[] {
      svg.box(id).getCenterX() - svg.box(from).getCenterX(),
      svg.box(id).getCenterY() - svg.box(from).getCenterY()
    };
  }

  private static void assertBeside(OpenSvg svg, String id, String from, double[] expected) {
    assertThat(offset(svg, id, from)).as(id).containsExactly(expected, within(1.0));
  }
}
