package org.ringmap.internal.export.render;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.ringmap.internal.support.type.FontFace;
import org.ringmap.internal.support.type.FontFile;
import org.ringmap.internal.support.type.Glyph;

/** Writes live text into a PDF glyph by glyph, just as the PNG has it. */
final class PdfText {
  private final PDDocument document;
  private final Map<FontFace, PdfFont> open = new LinkedHashMap<>();
  private final List<PdfFont> fonts = new ArrayList<>();

  PdfText(PDDocument document) {
    this.document = document;
  }

  /**
   * Gives back the glyphs that must be drawn as outlines: those that stand for no letter, and those
   * of a font whose licence forbids embedding.
   */
  @SuppressWarnings(
      "deprecation") // PDFBox has no other way to show glyphs that are already shaped.
  List<Glyph> write(GlyphsNode words, PDPageContentStream out, PDResources resources)
      throws IOException {
    List<Glyph> rest = new ArrayList<>();
    StringBuilder commands = new StringBuilder();
    double size = words.fromEms().getScaleX();
    PdfFont last = null;
    double baseline = 0;
    double pen = 0;
    for (Glyph glyph : words.glyphs()) {
      if (glyph.text().isEmpty() || (glyph.font() instanceof FontFile file && !file.embeddable())) {
        rest.add(glyph);
        continue;
      }
      PdfFont font = fontOf(glyph);
      if (!font.equals(last) || glyph.y() != baseline) {
        register(font, resources);
        // The page is turned upside down, and the matrix turns the letters back.
        commands
            .append(last == null ? "BT\n" : ">] TJ\n")
            .append("/" + font.name() + " " + PathData.number(size) + " Tf 1 0 0 -1 ")
            .append(PathData.number(words.fromEms().getTranslateX() + size * glyph.x()) + " ")
            .append(PathData.number(words.fromEms().getTranslateY() + size * glyph.y()))
            .append(" Tm [<");
        last = font;
        baseline = glyph.y();
        pen = glyph.x();
      }
      long back = Math.round(PdfFont.UNITS * (pen - glyph.x()));
      commands.append(back == 0 ? "" : ">" + back + "<").append(font.code(glyph));
      pen += (font.width(glyph.index()) - back) / PdfFont.UNITS;
    }
    if (last != null) {
      out.appendRawCommands(commands.append(">] TJ\nET\n").toString());
    }
    return rest;
  }

  private PdfFont fontOf(Glyph glyph) {
    PdfFont font = open.get(glyph.font());
    if (font == null || font.full()) {
      font = new PdfFont(glyph.font(), "T" + fonts.size());
      open.put(glyph.font(), font);
      fonts.add(font);
    }
    return font;
  }

  private static void register(PdfFont font, PDResources resources) {
    COSDictionary all = resources.getCOSObject();
    if (!all.containsKey(COSName.FONT)) {
      all.setItem(COSName.FONT, new COSDictionary());
    }
    all.getCOSDictionary(COSName.FONT).setItem(font.name(), font.dictionary());
  }

  /** Once all text is written. */
  void embedFonts() throws IOException {
    for (PdfFont font : fonts) {
      font.embed(document);
    }
  }
}
