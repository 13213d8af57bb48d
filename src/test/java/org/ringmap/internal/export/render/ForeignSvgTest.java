package org.ringmap.internal.export.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.color.ColorSpace;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.type.Typeface;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** What drawing programs write, on a page of 100 by 100 points. */
class ForeignSvgTest {
  private static final String SQUARE = "<rect x='20' y='10' width='20' height='20' ";

  private final Findings findings = new Findings();

  /** Each paints (30, 20) red and leaves (30, 80) white. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<style>.a{fill:red}</style>" + SQUARE + "class='a'/>",
        SQUARE + "style='-inkscape-stroke:none;paint-order:stroke;fill:#f00'/>",
        "<defs><circle id='c' r='5' fill='red'/></defs><use href='#c' x='30' y='20'/>",
        "<g transform='translate(30 20) scale(2)'><circle r='3' fill='red'/></g>",
        "<clipPath id='c'>"
            + SQUARE
            + "/></clipPath><path d='M0 0H99V99H0Z' fill='red' clip-path='url(#c)'/>",
        "<mask id='m'>"
            + SQUARE
            + "fill='white'/></mask><path d='M0 0H99V99H0Z' fill='red' mask='url(#m)'/>",
        "<linearGradient id='g' x2='0' y2='1'><stop offset='.3' stop-color='red'/>"
            + "<stop offset='.6' stop-color='white'/></linearGradient>"
            + "<rect x='10' y='5' width='40' height='90' fill='url(#g)'/>",
        "<pattern id='p' width='8' height='8' patternUnits='userSpaceOnUse'>"
            + "<rect x='-1' y='-1' width='10' height='10' fill='red'/></pattern>"
            + SQUARE
            + "fill='url(#p)'/>",
        "<marker id='m' overflow='visible' orient='auto-start-reverse'><circle r='5' fill='red'/>"
            + "</marker><path d='M90 90L30 20' stroke='red' marker-end='url(#m)'/>",
        "<filter id='f'><feGaussianBlur stdDeviation='1'/></filter>"
            + SQUARE
            + "fill='red' filter='url(#f)'/>",
        "<g opacity='.99'>" + SQUARE + "fill='blue'/>" + SQUARE + "fill='red'/></g>",
        "<text x='20' y='30' font-size='30' font-family='Arial' fill='red'>\u2588</text>",
        "<pattern id='p' patternContentUnits='objectBoundingBox' width='1' height='1'><circle cx='.5' cy='.5' r='.2' fill='red'/></pattern>"
            + SQUARE
            + "fill='url(#p)'/>",
        "<radialGradient id='g' cx='0' cy='0' r='1' gradientUnits='userSpaceOnUse' gradientTransform='translate(30 20) scale(20)'><stop offset='.3' stop-color='red'/><stop offset='1' stop-color='white'/></radialGradient><path d='M0 0H99V99H0Z' fill='url(#g)'/>",
        "<marker id='m' orient='auto-start-reverse' style='overflow:visible'><path d='M5 -3H15V3H5Z' style='fill:context-stroke'/></marker><path d='M40 20H90' style='stroke:red;marker-start:url(#m)'/>",
        "<mask id='m' style='mask-type:alpha'>"
            + SQUARE
            + "/></mask><path d='M0 0H99V99H0Z' fill='red' mask='url(#m)'/>",
        "<filter id='f' width='9'><feDropShadow dx='20' dy='0' stdDeviation='.1' flood-color='red'/></filter><path d='M5 10H15V30H5Z' filter='url(#f)'/>",
        SQUARE + "style='fill:red;stroke:blue;stroke-width:30;paint-order:stroke fill'/>",
        SQUARE + "fill='rgba(255,0,0,.99)'/><path d='M0 0H99V99H0Z' fill='#00f0'/>",
        "<script>throw 1</script><meshgradient/>" + SQUARE + "fill='red' onload='throw 1'/>"
      })
  void thePngAndThePdfShowTheSame(String content) throws Exception {
    assertRedAbove(picture(content));
    assertThat(findings.all()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg"})
  void anEmbeddedImageIsTheRightWayUp(String format) throws Exception {
    assertRedAbove(picture(image("data:image/" + format + ";base64,", flag(format))));
  }

  @Test
  void anImageOfSixteenBitsKeepsItsColours() throws Exception {
    BufferedImage deep =
        ImageTypeSpecifier.createInterleaved(
                ColorSpace.getInstance(ColorSpace.CS_sRGB),
                new int[] {0, 1, 2},
                DataBuffer.TYPE_USHORT,
                false,
                false)
            .createBufferedImage(32, 32);
    for (int i = 0; i < 32 * 32; i++) {
      int other = i < 16 * 32 ? 0x00F0 : 0xFF00;
      deep.getRaster().setPixel(i % 32, i / 32, new int[] {0xFF00, other, other});
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(deep, "png", bytes);
    assertRedAbove(picture(image("data:image/png;base64,", bytes.toByteArray())));
  }

  @Test
  void anSvgMayBeAnImageInAnother() throws Exception {
    byte[] inner = Svg.bytes(picture(SQUARE + "fill='red'/>").svg());
    assertRedAbove(picture(image("data:image/svg+xml;base64,", inner)));
  }

  @Test
  void aLinkedFileIsNotRead(@TempDir Path folder) throws Exception {
    Path image = Files.write(folder.resolve("a.png"), flag("png"));
    Path sheet = Files.writeString(folder.resolve("a.css"), "rect{stroke:blue;stroke-width:200}");
    assertRedAbove(
        picture(
            ("<style>@import url(%s);</style>%sfill='red'/>"
                    + "<image id='logo' y='60' width='100' height='100' href='%s'/>")
                .formatted(sheet.toUri(), SQUARE, image.toUri())));
    assertThat(findings.all())
        .singleElement()
        .satisfies(found -> assertThat(found.details()).anyMatch(it -> it.contains("logo")));
  }

  @Test
  void anElementInErrorIsLeftOutAndNamed() throws Exception {
    assertRedAbove(picture("<circle id='bad' r='wide'/>" + SQUARE + "fill='red'/>"));
    assertThat(findings.all().get(0).details().get(0)).contains("<circle> bad");
  }

  @Test
  void textInSpansIsLiveAndMeasured() throws Exception {
    Picture picture =
        picture(
            "<text transform='translate(50 40)' style='font:10px Arial;text-anchor:middle'>\n"
                + " Map <tspan font-weight='bold'>Map</tspan>\n</text>");
    try (PDDocument pdf = Loader.loadPDF(Pdf.write(List.of(picture), findings))) {
      assertThat(new PDFTextStripper().getText(pdf).strip()).isEqualTo("Map Map");
    }
    Element text = (Element) picture.svg().getDocumentElement().getFirstChild();
    Rectangle2D box = PaintedBounds.of(text, picture, findings);
    // Helvetica's widths, less the blank sides of the first and last letter.
    assertThat(box.getWidth()).isCloseTo(19.45 + 2.78 + 20 - 1.2, within(0.3));
    assertThat(box.getCenterX()).isCloseTo(50, within(0.4));
    assertThat(new String(Svg.outlined(picture, findings), UTF_8))
        .doesNotContain("<text")
        .contains("inkscape:label=\"Map Map\"");
  }

  private void assertRedAbove(Picture picture) throws Exception {
    BufferedImage png = ImageIO.read(new ByteArrayInputStream(Png.write(picture, 72, findings)));
    try (PDDocument pdf = Loader.loadPDF(Pdf.write(List.of(picture), findings))) {
      for (BufferedImage image : List.of(png, new PDFRenderer(pdf).renderImage(0))) {
        Color above = new Color(image.getRGB(30, 20));
        assertThat(above.getRed() - above.getGreen()).isGreaterThan(240);
        assertThat(new Color(image.getRGB(30, 80)).getGreen()).isGreaterThan(245);
      }
    }
  }

  /** Red over white. */
  private static byte[] flag(String format) throws Exception {
    BufferedImage image = new BufferedImage(32, 32, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 32 * 32; i++) {
      image.setRGB(i % 32, i / 32, i < 16 * 32 ? 0xff0000 : 0xffffff);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, format, bytes);
    return bytes.toByteArray();
  }

  private static String image(String start, byte[] data) {
    return "<image width='100' height='100' href='%s%s'/>"
        .formatted(start, Base64.getEncoder().encodeToString(data));
  }

  static Picture picture(String content) throws Exception {
    String svg =
        "<svg xmlns='http://www.w3.org/2000/svg' width='100pt' height='100pt'"
            + " viewBox='0 0 100 100'>"
            + content
            + "</svg>";
    Document document =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
    return new Picture(document, Typeface.STANDARD);
  }
}
