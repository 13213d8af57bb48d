package org.ringmap.internal.export.render;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.util.Matrix;
import org.ringmap.internal.support.type.FontFace;
import org.ringmap.internal.support.type.FontFile;
import org.ringmap.internal.support.type.Glyph;

/**
 * The glyphs of one font that a PDF uses. Each pair of a glyph and its letters has a code, so that
 * a search finds the letters whatever shape they took. A TrueType file is embedded as a subset.
 * PDFBox cannot do that with other fonts, whose outlines make a Type 3 font.
 */
final class PdfFont {
  /** To the em. */
  static final double UNITS = 1000;

  private static final int ZERO_WIDTH_SPACE = 0x200B;

  /** Six letters and a plus stand before the name of a subset. */
  private static final int SUBSET_TAG_LENGTH = 7;

  private record Use(int glyph, String text) {}

  private final FontFace face;
  private final String name;
  private final boolean subset;
  private final COSDictionary dictionary = new COSDictionary();

  /** The codes start at 1. */
  private final Map<Use, Integer> codes = new LinkedHashMap<>();

  PdfFont(FontFace face, String name) {
    this.face = face;
    this.name = name;
    subset = face instanceof FontFile file && file.trueType();
  }

  /** What pages call it. */
  String name() {
    return name;
  }

  COSDictionary dictionary() {
    return dictionary;
  }

  boolean full() {
    return codes.size() == (subset ? 0xFFFF : 0xFF);
  }

  /** In hex digits. */
  String code(Glyph glyph) {
    return hex(codes.computeIfAbsent(new Use(glyph.index(), glyph.text()), u -> codes.size() + 1));
  }

  private String hex(int code) {
    return HexFormat.of().toHexDigits(code, subset ? 4 : 2);
  }

  double width(int glyph) {
    return real(glyph) == Glyph.BLANK ? 0 : Math.round(UNITS * face.advance(real(glyph)));
  }

  /** A subset can hold only glyphs of its font, so a space stands in for a blank. */
  private int real(int glyph) {
    return glyph == Glyph.BLANK && subset && face instanceof FontFile file
        ? file.glyph(file.has(ZERO_WIDTH_SPACE) ? ZERO_WIDTH_SPACE : ' ')
        : glyph;
  }

  void embed(PDDocument document) throws IOException {
    COSArray widths = new COSArray();
    codes.keySet().forEach(use -> widths.add(new COSFloat((float) width(use.glyph()))));
    if (subset && face instanceof FontFile file) {
      embedSubset(document, file, widths);
    } else {
      embedOutlines(document, widths);
    }
    dictionary.setItem(COSName.TO_UNICODE, stream(document, letters().getBytes(US_ASCII)));
  }

  /** PDFBox makes the subset, with the glyphs' own numbers as codes. Ours take their place. */
  private void embedSubset(PDDocument document, FontFile file, COSArray widths) throws IOException {
    List<Integer> glyphs = codes.keySet().stream().map(use -> real(use.glyph())).toList();
    PDType0Font font = PDType0Font.load(document, file.parse(), true);
    font.addGlyphsToSubset(new TreeSet<>(glyphs));
    font.subset();
    dictionary.addAll(font.getCOSObject());
    COSDictionary inner = font.getDescendantFont().getCOSObject();
    byte[] kept = new PDStream(inner.getCOSStream(COSName.CID_TO_GID_MAP)).toByteArray();
    ByteBuffer places = ByteBuffer.allocate(2 * (glyphs.size() + 1)).putChar((char) 0);
    glyphs.forEach(glyph -> places.put(kept, 2 * glyph, 2));
    inner.setItem(COSName.CID_TO_GID_MAP, stream(document, places.array()));
    inner.setItem(COSName.W, new COSArray(List.of(COSInteger.ONE, widths)));
    COSDictionary descriptor = inner.getCOSDictionary(COSName.FONT_DESC);
    descriptor.removeItem(COSName.CID_SET);
    String tagged = font.getBaseFont().substring(0, SUBSET_TAG_LENGTH) + file.postScriptName();
    dictionary.setName(COSName.BASE_FONT, tagged);
    inner.setName(COSName.BASE_FONT, tagged);
    descriptor.setName(COSName.FONT_NAME, tagged);
  }

  @SuppressWarnings("deprecation") // PDFBox has no method for the operator d1.
  private void embedOutlines(PDDocument document, COSArray widths) throws IOException {
    COSDictionary procedures = new COSDictionary();
    COSArray names = new COSArray(List.of(COSInteger.ONE));
    Rectangle all = new Rectangle();
    for (Use use : codes.keySet()) {
      Path2D outline = new Path2D.Double();
      if (use.glyph() != Glyph.BLANK) {
        AffineTransform upright = AffineTransform.getScaleInstance(UNITS, -UNITS);
        outline.append(face.outline(use.glyph()).getPathIterator(upright), false);
      }
      Rectangle box = outline.getBounds();
      all.add(box);
      PDAppearanceStream procedure =
          new PDAppearanceStream(document.getDocument().createCOSStream());
      try (PDPageContentStream out =
          new PDPageContentStream(
              document,
              procedure,
              procedure.getStream().createOutputStream(COSName.FLATE_DECODE))) {
        out.appendRawCommands(
            (int) width(use.glyph())
                + " 0 "
                + box.x
                + " "
                + box.y
                + " "
                + (box.x + box.width)
                + " "
                + (box.y + box.height)
                + " d1\n");
        if (outline.getCurrentPoint() != null) {
          PdfPaths.trace(outline, out);
          out.fill();
        }
      }
      procedure.getCOSObject().removeItem(COSName.TYPE);
      procedure.getCOSObject().removeItem(COSName.SUBTYPE);
      COSName glyphName = COSName.getPDFName("g" + names.size());
      procedures.setItem(glyphName, procedure);
      names.add(glyphName);
    }
    COSDictionary encoding = new COSDictionary();
    encoding.setItem(COSName.DIFFERENCES, names);
    dictionary.setItem(COSName.TYPE, COSName.FONT);
    dictionary.setItem(COSName.SUBTYPE, COSName.TYPE3);
    dictionary.setName(COSName.NAME, face.family().replaceAll("\\W", ""));
    dictionary.setItem(COSName.FONT_BBOX, new PDRectangle(all.x, all.y, all.width, all.height));
    float unit = (float) (1 / UNITS);
    dictionary.setItem(COSName.FONT_MATRIX, Matrix.getScaleInstance(unit, unit).toCOSArray());
    dictionary.setItem(COSName.CHAR_PROCS, procedures);
    dictionary.setItem(COSName.ENCODING, encoding);
    dictionary.setItem(COSName.RESOURCES, new PDResources());
    dictionary.setInt(COSName.FIRST_CHAR, 1);
    dictionary.setInt(COSName.LAST_CHAR, codes.size());
    dictionary.setItem(COSName.WIDTHS, widths);
  }

  /** The map from codes to Unicode. */
  private String letters() {
    StringBuilder map = new StringBuilder();
    codes.forEach(
        (use, code) ->
            map.append("1 beginbfchar <" + hex(code) + "> <")
                .append(HexFormat.of().formatHex(use.text().getBytes(UTF_16BE)))
                .append("> endbfchar\n"));
    return """
        /CIDInit /ProcSet findresource begin 12 dict begin begincmap
        /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
        /CMapName /Adobe-Identity-UCS def /CMapType 2 def
        1 begincodespacerange <%s> <%s> endcodespacerange
        %sendcmap CMapName currentdict /CMap defineresource pop end end
        """
        .formatted(hex(0), hex(0xFFFF), map);
  }

  private static PDStream stream(PDDocument document, byte[] bytes) throws IOException {
    return new PDStream(document, new ByteArrayInputStream(bytes), COSName.FLATE_DECODE);
  }
}
