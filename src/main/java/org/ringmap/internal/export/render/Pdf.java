package org.ringmap.internal.export.render;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.scene.Scene;
import org.ringmap.internal.support.diagnostics.Findings;
import org.w3c.dom.svg.SVGDocument;

/** Writes pictures with PDFBox as the pages of a vector PDF. */
public final class Pdf {
  /** Crop marks keep this far from the cut, or further if the bleed is wider. */
  private static final double MARK_OFFSET_MM = 3;

  private static final double MARK_LENGTH_MM = 5;
  private static final float MARK_WIDTH_PT = 0.25f;

  private final PDDocument document;
  private final Press press;
  private final PdfColors colors;
  private final @Nullable PdfText text;

  private Pdf(PDDocument document, Press press, PdfColors colors, @Nullable PdfText text) {
    this.document = document;
    this.press = press;
    this.colors = colors;
    this.text = text;
  }

  /** With live text in embedded fonts. Text that no font can print is a warning. */
  public static byte[] write(List<Picture> pages, Findings findings) {
    return write(pages, Press.NONE, false, findings);
  }

  /** With the scene's overleaf as a second page. */
  public static byte[] write(Scene scene, Findings findings) {
    return write(Picture.pages(scene), findings);
  }

  /**
   * For a press.
   *
   * @param outlines whether all text is outlines, with no font in the file
   */
  public static byte[] write(
      List<Picture> pages, Press press, boolean outlines, Findings findings) {
    List<Rendering> sides = pages.stream().map(page -> Rendering.of(page, findings)).toList();
    try (PDDocument document = new PDDocument()) {
      PdfColors colors = new PdfColors(document, press, sides);
      PdfText text = outlines ? null : new PdfText(document);
      for (Rendering side : sides) {
        new Pdf(document, press, colors, text).add(side);
      }
      if (text != null) {
        text.embedFonts();
      }
      String title = ((SVGDocument) sides.get(0).document()).getTitle();
      PdfIdentity.add(document, title, colors, press.profile());
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(Rendering side) throws IOException {
    float bleed = points(press.bleedMm());
    float offset = Math.max(bleed, points(MARK_OFFSET_MM));
    float border = press.cropMarks() ? offset + points(MARK_LENGTH_MM) : bleed;
    PDRectangle trim = new PDRectangle(border, border, (float) side.width(), (float) side.height());
    PDPage page = new PDPage(grown(trim, border));
    page.setTrimBox(trim);
    page.setBleedBox(grown(trim, bleed));
    page.setResources(new PDResources());
    document.addPage(page);
    if (bleed > 0) {
      Bleed.extend(side, bleed);
    }
    try (PDPageContentStream out = new PDPageContentStream(document, page)) {
      if (press.cropMarks()) {
        cropMarks(out, trim, offset, border);
        PDRectangle inked = page.getBleedBox();
        out.addRect(
            inked.getLowerLeftX(), inked.getLowerLeftY(), inked.getWidth(), inked.getHeight());
        out.clip();
      }
      // In a PDF y points up.
      out.transform(new Matrix(1, 0, 0, -1, border, trim.getUpperRightY()));
      new PdfCanvas(document, out, page.getResources(), colors, text).paint(side.page());
    }
    colors.tag(page.getResources());
  }

  private void cropMarks(PDPageContentStream out, PDRectangle trim, float near, float far)
      throws IOException {
    out.setStrokingColor(colors.registration());
    out.setLineWidth(MARK_WIDTH_PT);
    for (int right : List.of(-1, 1)) {
      for (int up : List.of(-1, 1)) {
        float x = right < 0 ? trim.getLowerLeftX() : trim.getUpperRightX();
        float y = up < 0 ? trim.getLowerLeftY() : trim.getUpperRightY();
        out.moveTo(x + right * near, y);
        out.lineTo(x + right * far, y);
        out.moveTo(x, y + up * near);
        out.lineTo(x, y + up * far);
      }
    }
    out.stroke();
  }

  private static PDRectangle grown(PDRectangle box, float by) {
    return new PDRectangle(
        box.getLowerLeftX() - by,
        box.getLowerLeftY() - by,
        box.getWidth() + 2 * by,
        box.getHeight() + 2 * by);
  }

  private static float points(double mm) {
    return (float) (mm * Scene.POINTS_PER_MM);
  }
}
