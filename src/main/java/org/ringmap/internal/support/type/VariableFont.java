package org.ringmap.internal.support.type;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Makes a static font of a variable one with TrueType outlines, since neither Java nor FontBox
 * reads any but its default instance. Outlines and widths follow the weight, as OpenType's tables
 * fvar, avar and gvar say. Kerning and the anchors of marks stay those of the default.
 */
final class VariableFont {
  private static final int WEIGHT_AXIS = 0x77676874;
  private static final double FIXED = 65536;

  // Where tables keep what is read or changed here.
  private static final int HEAD_LONG_OFFSETS = 50;
  private static final int HHEA_METRICS = 34;
  private static final int MAXP_GLYPHS = 4;
  private static final int OS2_WEIGHT = 4;

  private VariableFont() {}

  /** At the weight, or the nearest that it has, and with all other axes at their defaults. */
  static Sfnt at(Sfnt font, int weight) throws IOException {
    ByteBuffer axes = font.table("fvar");
    double[] place = new double[axes.getChar(8)];
    Sfnt fixed = font;
    for (int axis = 0; axis < place.length; axis++) {
      int record = axes.getChar(4) + axis * axes.getChar(10);
      if (axes.getInt(record) == WEIGHT_AXIS) {
        double least = axes.getInt(record + 4) / FIXED;
        double usual = axes.getInt(record + 8) / FIXED;
        double most = axes.getInt(record + 12) / FIXED;
        double value = Math.max(least, Math.min(most, weight));
        double range = value < usual ? usual - least : most - usual;
        place[axis] = value == usual ? 0 : warped(font, axis, (value - usual) / range);
        fixed = changed(font, "OS/2", OS2_WEIGHT, (int) value);
      }
    }
    return varied(fixed, new GlyphDeltas(font.table("gvar"), place))
        .without("fvar", "avar", "gvar", "cvar", "HVAR", "VVAR", "MVAR", "STAT")
        .without("cvt ", "fpgm", "prep", "hdmx", "LTSH", "VDMX", "DSIG");
  }

  private static double warped(Sfnt font, int axis, double place) {
    if (!font.has("avar")) {
      return place;
    }
    ByteBuffer maps = font.table("avar");
    int at = 8;
    for (int before = 0; before < axis; before++) {
      at += 2 + 4 * maps.getChar(at);
    }
    for (int pair = 1; pair < maps.getChar(at); pair++) {
      int next = at + 2 + 4 * pair;
      double from = maps.getShort(next - 4) / GlyphDeltas.ONE;
      double to = maps.getShort(next) / GlyphDeltas.ONE;
      if (place <= to) {
        double share = (place - from) / (to - from);
        return ((1 - share) * maps.getShort(next - 2) + share * maps.getShort(next + 2))
            / GlyphDeltas.ONE;
      }
    }
    return place;
  }

  private static Sfnt varied(Sfnt font, GlyphDeltas deltas) throws IOException {
    int count = font.table("maxp").getChar(MAXP_GLYPHS);
    int ownWidths = font.table("hhea").getChar(HHEA_METRICS);
    ByteBuffer metrics = font.table("hmtx");
    ByteArrayOutputStream glyphs = new ByteArrayOutputStream();
    ByteBuffer starts = ByteBuffer.allocate(4 * (count + 1)).putInt(0);
    ByteBuffer widths = ByteBuffer.allocate(4 * count);
    for (int index = 0; index < count; index++) {
      int start = start(font, index);
      GlyphPoints glyph =
          new GlyphPoints(font.table("glyf").slice(start, start(font, index + 1) - start));
      double[][] moves = deltas.of(index, glyph);
      // After a glyph's own points come two that stand for the ends of its width.
      double growth = moves[0][glyph.size() + 1] - moves[0][glyph.size()];
      int width = metrics.getChar(4 * Math.min(index, ownWidths - 1));
      int left = glyph.write(moves, new DataOutputStream(glyphs));
      glyphs.write(new byte[-glyphs.size() & 3]);
      starts.putInt(glyphs.size());
      widths.putChar((char) Math.max(0, Math.round(width + growth))).putShort((short) left);
    }
    return changed(changed(font, "head", HEAD_LONG_OFFSETS, 1), "hhea", HHEA_METRICS, count)
        .with("glyf", ByteBuffer.wrap(glyphs.toByteArray()))
        .with("loca", starts.rewind())
        .with("hmtx", widths.rewind());
  }

  private static int start(Sfnt font, int glyph) {
    return font.table("head").getShort(HEAD_LONG_OFFSETS) == 0
        ? 2 * font.table("loca").getChar(2 * glyph)
        : font.table("loca").getInt(4 * glyph);
  }

  private static Sfnt changed(Sfnt font, String tag, int offset, int value) {
    ByteBuffer table = font.table(tag);
    ByteBuffer copy = ByteBuffer.allocate(table.limit()).put(table);
    return font.with(tag, copy.putChar(offset, (char) value).rewind());
  }
}
