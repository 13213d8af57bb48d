package org.ringmap.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ringmap.internal.cli.FinishedTown.RENAMED;
import static org.ringmap.internal.cli.Invocation.snapshot;
import static org.ringmap.internal.cli.Invocation.succeeding;
import static org.ringmap.internal.cli.TownFeed.EXTENDED;
import static org.ringmap.internal.cli.TownFeed.USUAL;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How the map that a user started from is known, and what happens when it is not. */
class ArtworkOriginTest {
  private static final TownFeed LATER =
      RENAMED.with("B", EXTENDED.lines().get("B").toArray(String[]::new));

  @TempDir Path folder;
  private FinishedTown town;

  @BeforeEach
  void makeTheTown() {
    town = new FinishedTown(folder);
  }

  private static OpenSvg finished(OpenSvg map) throws IOException {
    return map.transform("label-west-1", "translate(-6 30)")
        .paint("line-a", "stroke", "#e6007e")
        .reword("label-south-3", "Harbour")
        .add("", "<rect id='mine' x='20' y='200' width='30' height='30' fill='#000000'/>");
  }

  /** The work is there, and so is all that the feed has brought. */
  private static void assertCarried(OpenSvg next, OpenSvg copy) throws IOException {
    assertThat(next.ids())
        .contains("station-east-4", "label-east-4", "label-north-kopenick-1")
        .doesNotContain("station-north-1", "label-north-1")
        .doesNotHaveDuplicates();
    assertThat(next.box("line-b").createUnion(next.box("station-east-4")).getWidth())
        .isCloseTo(next.box("line-b").getWidth(), within(12.0));
    assertThat(OpenSvg.within(next.get("line-b"), "path")).hasSize(1);
    assertThat(next.get("label-south-3").getTextContent()).isEqualTo("Harbour");
    assertThat(OpenSvg.within(next.get("station-north-kopenick-1"), "path"))
        .singleElement()
        .matches(tick -> tick.getAttribute("stroke").equals("#e6007e"));
    assertThat(next.pixels().getRGB(35, 215) & 0xffffff).isZero();
    assertThat(next.box("label-west-1").getY() - next.box("station-west-1").getY())
        .isCloseTo(
            copy.box("label-west-1").getY() - copy.box("station-west-1").getY(), within(4.0));
    assertThat(next.box("symbols-west-1").getY() - next.box("label-west-1").getY())
        .isBetween(-5.0, 15.0);
  }

  @ParameterizedTest
  @EnumSource(names = {"ITSELF", "ILLUSTRATOR", "FIGMA_BARE"})
  void aCopyMayBeNamedSeveralFeedsAfterItWasTaken(SavedBy program) throws IOException {
    OpenSvg copy =
        town.start()
            .paint("line-a", "stroke", "#e6007e")
            .delete("station-south-1")
            .delete("label-south-1");
    town.run(RENAMED);
    town.run(LATER);
    town.finish(copy, program);

    OpenSvg next = town.run(LATER);

    assertThat(town.warnings()).isEmpty();
    assertThat(next.ids())
        .contains("station-east-4", "label-north-kopenick-1")
        .doesNotContain("label-south-1", "station-south-1");
    assertThat(next.markup()).contains("#e6007e").doesNotContain("North 1");
  }

  @Test
  void theOriginOutlivesTheHiddenFolder() throws IOException {
    OpenSvg copy = finished(town.start());
    town.finish(copy, SavedBy.ILLUSTRATOR);
    town.run(RENAMED);
    PathUtils.deleteDirectory(town.maps().resolve(".ringmap"));

    assertCarried(town.run(LATER), copy);
    assertThat(town.warnings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"ITSELF", "AFFINITY"})
  void aMapThatCarriesWorkCanBeFinishedFurther(SavedBy program) throws IOException {
    OpenSvg copy = finished(town.start());
    town.finish(copy, SavedBy.ITSELF);
    town.finish(town.run(RENAMED).paint("label-east-2", "fill", "#008080"), program);

    OpenSvg next = town.run(LATER);

    assertCarried(next, copy);
    assertThat(next.get("label-east-2").getAttribute("fill")).isEqualTo("#008080");
    assertThat(town.warnings()).isEmpty();
  }

  @Test
  void aChangeToTheArtworkAloneIsANewMapAndNoChangeIsNone() throws IOException {
    OpenSvg copy = town.start();
    town.finish(copy, SavedBy.ITSELF);
    town.run(USUAL);
    town.finish(copy.reword("heading", "Ours"), SavedBy.ITSELF);

    assertThat(town.run(USUAL).get("heading").getTextContent()).isEqualTo("Ours");
    assertThat(town.attempt(USUAL, "").out()).contains("unchanged");
  }

  @Test
  void aFileIsReadHoweverItWasEncoded() throws IOException {
    String svg = SavedBy.ITSELF.save(town.start().reword("label-south-3", "Übersee"));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(svg.getBytes(UTF_8));
    }
    for (byte[] file :
        List.of(
            packed.toByteArray(),
            ("\uFEFF" + svg.replace("\n", "\r\n")).getBytes(UTF_8),
            svg.replace("UTF-8", "UTF-16").getBytes(UTF_16),
            svg.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1))) {
      Files.write(town.artwork(), file);

      assertThat(town.run(USUAL).get("label-south-3").getTextContent()).isEqualTo("Übersee");
      assertThat(town.warnings()).isEmpty();
    }
  }

  @Test
  void drawFindsTheOriginBesideThePreviousLayout() throws IOException {
    OpenSvg copy = finished(town.start());
    town.finish(copy, SavedBy.FIGMA);
    Path other = folder.resolve("other");

    Invocation drawn =
        succeeding(
            "draw",
            LATER.writeTo(folder.resolve("later.zip")),
            "-o",
            other,
            "--name",
            "x",
            "--format",
            "svg",
            "--previous",
            town.maps().resolve("town.layout.json"),
            "--artwork",
            town.artwork());

    assertThat(drawn.err()).doesNotContain("not at hand");
    assertThat(other.resolve("x.svg"))
        .content()
        .contains("Harbour", "#e6007e", "East 4", "id=\"mine");
  }

  @ParameterizedTest
  @EnumSource(names = {"ITSELF", "ILLUSTRATOR"})
  void withNoEarlierMapAtAllTheFeedStillWins(SavedBy program) throws IOException {
    town.finish(finished(town.start()), program);
    PathUtils.deleteDirectory(town.maps());

    OpenSvg next = town.run(LATER);

    assertThat(next.markup())
        .contains("Harbour", "#e6007e", "East 4", "id=\"mine")
        .doesNotContain("North 1");
    assertThat(OpenSvg.within(next.get("lines"), "path")).hasSize(3);
    assertThat(OpenSvg.within(next.get("stations"), "g")).hasSize(14);
    assertThat(town.warnings()).anyMatch(each -> each.startsWith("artwork-origin-unknown"));
  }

  private OpenSvg publishedByTheLastRelease() throws IOException {
    Files.createDirectories(town.maps());
    for (String name : List.of("town.svg", "town.layout.json", "town.network.json")) {
      try (InputStream in = getClass().getResourceAsStream("town-0.2.0/" + name)) {
        Files.copy(in, town.maps().resolve(name));
      }
    }
    return OpenSvg.of(town.svg());
  }

  @ParameterizedTest
  @EnumSource(names = {"ITSELF", "FIGMA"})
  void aCopyFromTheLastReleaseIsKnownEvenAfterItsMapWasReplaced(SavedBy program)
      throws IOException {
    OpenSvg copy = finished(publishedByTheLastRelease());
    town.run(RENAMED);
    town.finish(copy, program);

    assertCarried(town.run(LATER), copy);
    assertThat(town.warnings()).isEmpty();
  }

  @Test
  void anSvgOfTheLastReleaseThatWasEditedInPlaceIsComparedWithItsLayout() throws IOException {
    OpenSvg copy = finished(publishedByTheLastRelease());
    Files.writeString(town.svg(), SavedBy.ITSELF.save(copy));
    town.run(RENAMED);
    town.run(LATER);

    OpenSvg next = OpenSvg.of(town.maps().resolve("town.new.svg"));

    assertCarried(next, copy);
    assertThat(town.warnings())
        .hasSize(2)
        .anyMatch(each -> each.startsWith("artwork-origin-unknown"));
    Files.delete(town.svg());
    assertThat(OpenSvg.within(next.root(), "path"))
        .hasSameSizeAs(OpenSvg.within(town.run(LATER).root(), "path"));
  }

  @Test
  void anSvgThatIsEditedInPlaceIsCarriedBesideItselfAndSaidToBeOutOfDate() throws IOException {
    OpenSvg copy = finished(town.start());
    String edited = SavedBy.ITSELF.save(copy);
    Files.writeString(town.svg(), edited);
    assertThat(town.attempt(USUAL, "").err()).doesNotContain("out of date");

    town.run(LATER);

    assertThat(town.svg()).hasContent(edited);
    assertCarried(OpenSvg.of(town.maps().resolve("town.new.svg")), copy);
    assertThat(town.warnings()).singleElement().asString().startsWith("svg-out-of-date: town.svg");
    Invocation idle = town.attempt(LATER, "");
    assertThat(idle.out()).contains("unchanged");
    assertThat(idle.err()).contains("out of date");
  }

  @Test
  void artworkIsNeverWrittenToEvenBeforeItIsChanged() throws IOException {
    town.start();
    String before = Files.readString(town.svg());

    town.run(LATER, "artwork = 'maps/town.svg'");

    assertThat(town.svg()).hasContent(before);
    assertThat(town.maps().resolve("town.new.svg")).content().contains("East 4");
    assertThat(town.attempt(LATER, "artwork = 'maps/town.svg'").out()).contains("unchanged");
  }

  @Test
  void aDamagedFileOrOneOfAnotherMapIsAnErrorAndTheLastMapStays() throws IOException {
    String whole = SavedBy.ITSELF.save(town.start());
    Map<String, String> published = snapshot(town.maps());
    String other;
    try (InputStream in = getClass().getResourceAsStream("job-1/published/larkhaven.svg")) {
      other = new String(in.readAllBytes(), UTF_8);
    }
    Map<String, String> causes =
        Map.of(
            whole.substring(0, whole.length() / 2),
            "damaged",
            "",
            "damaged",
            "<html/>",
            "no SVG",
            whole.replaceFirst(" d=\"M", " d=\"M x"),
            "path",
            whole.replace("</svg>", "<g id='o'><use href='#o'/></g></svg>"),
            "clone within itself",
            "<svg xmlns='" + OpenSvg.SVG + "'/>",
            "another map",
            other,
            "another map");

    for (Map.Entry<String, String> cause : causes.entrySet()) {
      Files.writeString(town.artwork(), cause.getKey());

      assertThat(town.attempt(LATER, "").endsWith(3).err())
          .contains("finished.svg", cause.getValue());
      assertThat(snapshot(town.maps())).isEqualTo(published);
    }
    Files.delete(town.artwork());
    assertThat(town.attempt(LATER, "artwork = 'lost.svg'").endsWith(3).err())
        .contains("lost.svg does not exist");
  }
}
