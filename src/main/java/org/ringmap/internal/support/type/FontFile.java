package org.ringmap.internal.support.type;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.KerningSubtable;
import org.apache.fontbox.ttf.KerningTable;
import org.apache.fontbox.ttf.NameRecord;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** A font that comes with the program or with a theme, in TrueType or PostScript outlines. */
public final class FontFile implements FontFace {
  public static final int REGULAR = 400;
  public static final int BOLD = 700;

  /** The name record of the family that holds all weights; the usual one holds only two. */
  private static final int WHOLE_FAMILY = 16;

  private static final Map<String, FontFile> BUNDLED = new ConcurrentHashMap<>();

  enum Origin {
    BUNDLED,
    STATIC,
    VARIABLE
  }

  private final Sfnt tables;
  private final Origin origin;
  private final TrueTypeFont font;
  private final CmapLookup characters;
  private final HorizontalMetricsTable widths;
  private final @Nullable KerningSubtable pairs;
  private final int unitsPerEm;
  private final String family;
  private final int weight;
  private final int rights;
  private final Map<Integer, Shape> outlines = new HashMap<>();
  private @Nullable Font awt;

  FontFile(Sfnt tables, Origin origin) throws IOException {
    this.tables = tables;
    this.origin = origin;
    // FontBox would read these at once, and only the shaper needs them.
    byte[] needed = tables.without("GSUB", "GPOS", "post").bytes();
    font =
        (tables.has("glyf") ? new TTFParser(true) : new OTFParser(true))
            .parse(new RandomAccessReadBuffer(needed));
    characters = font.getUnicodeCmapLookup();
    widths = font.getHorizontalMetrics();
    KerningTable kerning = font.getKerning();
    pairs = kerning == null ? null : kerning.getHorizontalKerningSubtable();
    unitsPerEm = font.getUnitsPerEm();
    String whole =
        font.getNaming()
            .getName(
                WHOLE_FAMILY,
                NameRecord.PLATFORM_WINDOWS,
                NameRecord.ENCODING_WINDOWS_UNICODE_BMP,
                NameRecord.LANGUAGE_WINDOWS_EN_US);
    family =
        whole != null ? whole : Objects.requireNonNullElse(font.getNaming().getFontFamily(), "");
    OS2WindowsMetricsTable metrics = font.getOS2Windows();
    // SVG 1.1 knows only whole hundreds.
    int hundreds = ((metrics == null ? REGULAR : metrics.getWeightClass()) + 50) / 100;
    weight = 100 * Math.max(1, Math.min(9, hundreds));
    rights = metrics == null ? 0 : metrics.getFsType();
  }

  static FontFile bundled(String resource) {
    return BUNDLED.computeIfAbsent(resource, FontFile::read);
  }

  private static FontFile read(String resource) {
    try (InputStream in = FontFile.class.getResourceAsStream(resource)) {
      byte[] file = Objects.requireNonNull(in, resource).readAllBytes();
      return new FontFile(Sfnt.read(file).get(0), Origin.BUNDLED);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String family() {
    return family;
  }

  /** As CSS counts it. */
  int weight() {
    return weight;
  }

  boolean bundled() {
    return origin == Origin.BUNDLED;
  }

  /** By which a drawing program finds it. An instance of a variable font has none of its own. */
  public String postScriptName() throws IOException {
    String style = weight == REGULAR ? "Regular" : weight == BOLD ? "Bold" : "W" + weight;
    return origin == Origin.VARIABLE || font.getName() == null
        ? family.replaceAll("\\W", "") + "-" + style
        : font.getName();
  }

  /** Whether its licence lets a document hold a subset of it. */
  public boolean embeddable() {
    return embeddableWhole() && (rights & OS2WindowsMetricsTable.FSTYPE_NO_SUBSETTING) == 0;
  }

  /** Whether its licence lets a document hold all of it. */
  public boolean embeddableWhole() {
    return (rights & 0xF) != OS2WindowsMetricsTable.FSTYPE_RESTRICTED
        && (rights & OS2WindowsMetricsTable.FSTYPE_BITMAP_ONLY) == 0;
  }

  public boolean trueType() {
    return tables.has("glyf");
  }

  /** As a file that holds this font alone. */
  public byte[] bytes() {
    return tables.bytes();
  }

  /** A copy for the caller's own use. It must have TrueType outlines. */
  public TrueTypeFont parse() throws IOException {
    return new TTFParser(true).parse(new RandomAccessReadBuffer(tables.without("GSUB").bytes()));
  }

  /** The glyph of a character, or 0 where the font has none. */
  public int glyph(int codePoint) {
    return characters.getGlyphId(codePoint);
  }

  @Override
  public boolean has(int codePoint) {
    return glyph(codePoint) != 0;
  }

  @Override
  public double advance(int glyph) {
    return (double) widths.getAdvanceWidth(glyph) / unitsPerEm;
  }

  double kerning(int left, int right) {
    return pairs == null ? 0 : (double) pairs.getKerning(left, right) / unitsPerEm;
  }

  @Override
  public synchronized Font awt() {
    if (awt == null) {
      try {
        awt =
            Shaper.ready(
                Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(bytes())), unitsPerEm);
      } catch (IOException | FontFormatException e) {
        throw new IllegalStateException("Java cannot load the font " + family, e);
      }
    }
    return awt;
  }

  @Override
  public synchronized Shape outline(int glyph) {
    return outlines.computeIfAbsent(glyph, this::trace);
  }

  private Shape trace(int glyph) {
    AffineTransform toEms = AffineTransform.getScaleInstance(1.0 / unitsPerEm, -1.0 / unitsPerEm);
    try {
      if (font instanceof OpenTypeFont postScript) {
        return new Path2D.Double(
            postScript.getCFF().getFont().getType2CharString(idOf(postScript, glyph)).getPath(),
            toEms);
      }
      GlyphData data = font.getGlyph().getGlyph(glyph);
      return data == null ? new Path2D.Double() : new Path2D.Double(data.getPath(), toEms);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** FontBox finds the glyphs of a CID-keyed font, as those for East Asia are, by their CID. */
  private static int idOf(OpenTypeFont postScript, int glyph) throws IOException {
    var charset = postScript.getCFF().getFont().getCharset();
    return charset.isCIDFont() ? charset.getCIDForGID(glyph) : glyph;
  }
}
