package org.ringmap.internal.export.render;

import static java.nio.charset.StandardCharsets.UTF_16;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.ringmap.internal.support.svg.Markup;
import org.ringmap.internal.support.type.FontFace;
import org.ringmap.internal.support.type.FontFile;
import org.ringmap.internal.support.type.Glyph;

/** Writes live text into a PDF glyph by glyph, just as the PNG has it. */
final class PdfText {
  /** A user's text may be in units far larger than points. */
  private static final int DECIMALS = 4;

  private final PDDocument document;
  private final Map<FontFace, PdfFont> open = new LinkedHashMap<>();
  private final List<PdfFont> fonts = new ArrayList<>();

  PdfText(PDDocument document) {
    this.document = document;
  }

  /** Gives back the glyphs that must be drawn as outlines. */
  @SuppressWarnings("deprecation") // PDFBox has no other way to show glyphs that are shaped.
  List<Glyph> write(GlyphsNode words, PDPageContentStream out, PDResources resources)
      throws IOException {
    String letters = words.source().words();
    boolean twoWay = Bidi.requiresBidi(letters.toCharArray(), 0, letters.length());
    List<Glyph> shown = new ArrayList<>();
    List<Glyph> outlines = new ArrayList<>();
    double pen = 0;
    for (Glyph glyph : words.glyphs()) {
      if (glyph.index() == 0 || (glyph.font() instanceof FontFile file && !file.embeddable())) {
        outlines.add(glyph);
      } else if (twoWay && irregular(glyph)) {
        // Readers put such text in order by its places, so a mark's letter keeps to the baseline.
        outlines.add(glyph);
        if (!glyph.text().isEmpty()) {
          shown.add(new Glyph(glyph.font(), Glyph.BLANK, pen, 0, glyph.text()));
        }
      } else {
        shown.add(glyph);
        pen = glyph.x() + glyph.advance();
      }
    }
    if (!shown.isEmpty()) {
      String commands = commands(shown, words.fromEms(), resources);
      String actual = HexFormat.of().formatHex(letters.getBytes(UTF_16));
      out.appendRawCommands(
          !twoWay && shown.stream().anyMatch(PdfText::irregular)
              ? "/Span <</ActualText <" + actual + ">>> BDC\n" + commands + "EMC\n"
              : commands);
    }
    return outlines;
  }

  /** A mark, or a further part of a letter. */
  private static boolean irregular(Glyph glyph) {
    return glyph.text().isEmpty() || glyph.advance() == 0;
  }

  private String commands(List<Glyph> glyphs, AffineTransform fromEms, PDResources resources) {
    StringBuilder commands = new StringBuilder();
    double size = fromEms.getScaleX();
    PdfFont last = null;
    double baseline = 0;
    double pen = 0;
    for (Glyph glyph : glyphs) {
      PdfFont font = fontOf(glyph);
      if (!font.equals(last) || glyph.y() != baseline) {
        register(font, resources);
        // The page is turned upside down, and the matrix turns the letters back.
        commands
            .append(last == null ? "BT\n" : ">] TJ\n")
            .append("/" + font.name() + " " + Markup.number(size, DECIMALS) + " Tf 1 0 0 -1 ")
            .append(Markup.number(fromEms.getTranslateX() + size * glyph.x(), DECIMALS) + " ")
            .append(Markup.number(fromEms.getTranslateY() + size * glyph.y(), DECIMALS))
            .append(" Tm [<");
        last = font;
        baseline = glyph.y();
        pen = glyph.x();
      }
      long back = Math.round(PdfFont.UNITS * (pen - glyph.x()));
      commands.append(back == 0 ? "" : ">" + back + "<").append(font.code(glyph));
      pen += (font.width(glyph.index()) - back) / PdfFont.UNITS;
    }
    return commands.append(">] TJ\nET\n").toString();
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
