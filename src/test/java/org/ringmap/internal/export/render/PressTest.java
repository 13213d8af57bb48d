package org.ringmap.internal.export.render;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.color.PDOutputIntent;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;

class PressTest {
  /** A yellow page, a river that leaves it to the right and down, two lines and a name. */
  private static final String MAP =
      "<title>A &amp; B</title><path d='M0 0H100V100H0Z' fill='#ffff00'/>"
          + "<path d='M80 20L100 40V50L80 30Z' fill='#0000ff'/>"
          + "<path d='M60 80V102' fill='none' stroke='#0000ff' stroke-width='4'/>"
          + "<path d='M10 10H50' stroke='#e00000'/><path d='M10 20H50' stroke='#00a000'/>"
          + "<text x='10' y='70' font-size='9' font-family='Arial' fill='#1c2430'>Name</text>";

  private static final double TEN_POINTS_IN_MM = 254 / 72.0;

  @TempDir Path folder;

  @Test
  void backgroundAndWaterRunStraightOnIntoTheBleed() throws Exception {
    try (PDDocument pdf =
        Loader.loadPDF(write(new Press(TEN_POINTS_IN_MM, false, null, Map.of())))) {
      assertThat(pdf.getPage(0).getTrimBox().getLowerLeftX()).isCloseTo(10, within(0.01f));
      assertThat(pdf.getPage(0).getTrimBox().getWidth()).isCloseTo(100, within(0.01f));
      assertThat(pdf.getPage(0).getBleedBox().getWidth()).isCloseTo(120, within(0.01f));
      BufferedImage page = new PDFRenderer(pdf).renderImage(0);
      assertThat(List.of(page.getRGB(1, 1), page.getRGB(118, 118), page.getRGB(118, 52)))
          .containsOnly(0xffffff00);
      assertThat(List.of(page.getRGB(118, 63), page.getRGB(70, 118))).containsOnly(0xff0000ff);
    }
  }

  @Test
  void cropMarksPointAtTheCutFromOutsideTheBleed() throws Exception {
    try (PDDocument pdf =
        Loader.loadPDF(write(new Press(TEN_POINTS_IN_MM, true, null, Map.of())))) {
      int cut = (int) (8 * pdf.getPage(0).getTrimBox().getLowerLeftX());
      BufferedImage page = new PDFRenderer(pdf).renderImage(0, 8);
      assertThat(page.getRGB(cut, 8) & 0xFF).isLessThan(60);
      assertThat(page.getRGB(cut + 16, 8)).isEqualTo(0xffffffff);
      assertThat(page.getRGB(cut, cut - 70)).isEqualTo(0xffffff00);
    }
  }

  @Test
  void withAProfileItIsPdfX4InTheInksOfThePress() throws Exception {
    Path profile = Files.write(folder.resolve("press.icc"), PlainPress.profile());
    Map<String, Press.OwnInk> inks =
        Map.of(
            "e00000", new Press.OwnInk(List.of(0.0, 100.0, 90.0, 5.0), ""),
            "00a000", new Press.OwnInk(List.of(), "PANTONE 355 C"));
    Press press = new Press(3, true, PressProfile.read(profile), inks);
    assertThat(write(press)).isEqualTo(write(press)).startsWith("%PDF-1.6".getBytes(UTF_8));
    try (PDDocument pdf = Loader.loadPDF(write(press))) {
      PDOutputIntent intent = pdf.getDocumentCatalog().getOutputIntents().get(0);
      assertThat(intent.getCOSObject().getNameAsString(COSName.S)).isEqualTo("GTS_PDFX");
      assertThat(intent.getOutputConditionIdentifier()).isEqualTo("Plain press");
      assertThat(intent.getDestOutputIntent().createInputStream())
          .hasBinaryContent(PlainPress.profile());
      assertThat(new String(pdf.getDocumentCatalog().getMetadata().toByteArray(), UTF_8))
          .contains("GTS_PDFXVersion>PDF/X-4<", ">A &amp; B<", "Trapped>False<");
      PDPage page = pdf.getPage(0);
      try (InputStream content = page.getContents()) {
        assertThat(new String(content.readAllBytes(), ISO_8859_1))
            .doesNotContain("DeviceRGB")
            .contains("0 1 0.9 0.05 SC")
            .containsPattern("gs\n0 0 0 1 sc\nBT");
      }
      assertThat(PlainPress.spots(page)).containsExactly("All", "PANTONE 355 C");
    }
  }

  @Test
  void anOrdinaryPdfIsTaggedAsSrgb() throws Exception {
    try (PDDocument pdf = Loader.loadPDF(write(Press.NONE))) {
      assertThat(pdf.getDocumentCatalog().getOutputIntents().get(0).getInfo()).startsWith("sRGB");
      assertThat(pdf.getPage(0).getResources().getColorSpace(COSName.DEVICERGB).getName())
          .isEqualTo("ICCBased");
    }
  }

  @Test
  void aProfileThatIsNoWholeOneOfAPressIsRefused() throws Exception {
    byte[] screen = ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData();
    for (byte[] bytes : List.of(screen, new byte[0], Arrays.copyOf(PlainPress.profile(), 900))) {
      Path file = Files.write(folder.resolve("wrong.icc"), bytes);
      assertThatThrownBy(() -> PressProfile.read(file))
          .isInstanceOf(Failure.class)
          .hasMessageContainingAll("wrong.icc", "print shop");
    }
  }

  private static byte[] write(Press press) throws Exception {
    return Pdf.write(List.of(ForeignSvgTest.picture(MAP)), press, false, new Findings());
  }
}
