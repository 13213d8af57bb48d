package org.ringmap.internal.export.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Contour;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Item;
import org.ringmap.internal.model.scene.Scene;
import org.ringmap.internal.model.scene.Text;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.type.Typeface;

class RenderTest {
  /** A red bar from (20, 30) to (120, 50), and three texts. */
  private static final Scene SCENE =
      scene(
          new Figure(Contour.rectangle(20, 30, 100, 20), Ink.filled("ff0000")),
          Text.of("Zürich", new Point(30, 100), 12, false, Text.Align.LEFT, "000000"),
          Text.of("Площадь", new Point(30, 120), 12, true, Text.Align.LEFT, "000000"),
          Text.of("თბილისი", new Point(30, 140), 12, false, Text.Align.LEFT, "000000"));

  private static Scene scene(Item... items) {
    return new Scene(
        288, 144.5, "A title", Typeface.STANDARD, List.of(new Group("all", "All", List.of(items))));
  }

  @Test
  void aPngHasThePixelsAndStatesTheResolution() throws IOException {
    byte[] png = Png.write(SCENE, 144, new Findings());
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(576, 289);
    assertThat(image.getRGB(41, 61)).isEqualTo(0xffff0000);
    assertThat(image.getRGB(38, 61)).isEqualTo(0xffffffff);
    // The foot of the Z.
    assertThat(image.getRGB(67, 199)).isEqualTo(0xff000000);
    int density = new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4;
    assertThat(ByteBuffer.wrap(png).getInt(density)).isEqualTo(5669);
  }

  @Test
  void aPngThatIsTooLargeIsRefused() {
    assertThatThrownBy(() -> Png.write(SCENE, 100_000, new Findings()))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("--dpi");
  }

  @Test
  void aPdfHasLiveTextInItsPlaceInEmbeddedFonts() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(Pdf.write(SCENE, new Findings()))) {
      assertThat(pdf.getPage(0).getMediaBox().getHeight()).isEqualTo(144.5f);
      assertThat(pdf.getDocumentInformation().getTitle()).isEqualTo("A title");
      PDResources resources = pdf.getPage(0).getResources();
      assertThat(resources.getXObjectNames()).isEmpty();
      assertThat(resources.getFontNames()).hasSize(3);
      for (COSName font : resources.getFontNames()) {
        assertThat(resources.getFont(font).isEmbedded()).isTrue();
      }
      List<TextPosition> letters = new ArrayList<>();
      PDFTextStripper reader =
          new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
              letters.add(letter);
              super.processTextPosition(letter);
            }
          };
      assertThat(reader.getText(pdf).lines()).containsExactly("Zürich", "Площадь", "თბილისი");
      assertThat(letters.get(0).getX()).isCloseTo(30, within(0.01f));
      assertThat(letters.get(0).getY()).isCloseTo(100, within(0.01f));
      assertThat(letters.get(0).getWidth()).isCloseTo(12 * 0.611f, within(0.02f));
    }
  }

  @Test
  void theSameSceneGivesTheSameBytes() {
    assertThat(Pdf.write(SCENE, new Findings())).isEqualTo(Pdf.write(SCENE, new Findings()));
    assertThat(Png.write(SCENE, 72, new Findings()))
        .isEqualTo(Png.write(SCENE, 72, new Findings()));
  }

  @Test
  void aCharacterThatNoFontHasIsAWarningThatSaysWhatToInstall() {
    Findings findings = new Findings();
    String unassigned = Character.toString(0x50000);
    Png.write(
        scene(Text.of(unassigned, new Point(9, 20), 12, false, Text.Align.LEFT, "000000")),
        72,
        findings);
    assertThat(findings.all())
        .singleElement()
        .satisfies(
            finding -> assertThat(finding.details().get(0)).contains("U+50000", "fonts-noto-cjk"));
  }

  @Test
  void arabicInAPdfIsFoundByItsOrdinaryLetters() throws IOException {
    String name = "ميدان السلام";
    Scene scene = scene(Text.of(name, new Point(30, 100), 12, false, Text.Align.LEFT, "000000"));
    try (PDDocument pdf = Loader.loadPDF(Pdf.write(scene, new Findings()))) {
      assertThat(new PDFTextStripper().getText(pdf).strip()).isEqualTo(name);
    }
  }

  @Test
  void theSvgSaysItsLanguage() {
    Group names =
        new Group(
            "all",
            "All",
            List.of(Text.of("直江津", new Point(9, 20), 12, false, Text.Align.LEFT, "000000")));
    Scene scene = new Scene(99, 99, "", Typeface.STANDARD.in("ja"), List.of(names));
    assertThat(new String(Svg.write(scene), StandardCharsets.UTF_8))
        .containsPattern("<svg [^>]*xml:lang=\"ja\"");
  }
}
