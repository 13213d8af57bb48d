package org.ringmap.internal.export.render;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.List;
import org.apache.batik.gvt.ShapeNode;
import org.ringmap.internal.support.type.Glyph;

/** Glyphs in one style. Batik paints them as a shape, and a PDF gets them as text. */
final class GlyphsNode extends ShapeNode {
  private final TextSpans.Span source;
  private final List<Glyph> glyphs;
  private final AffineTransform fromEms;

  GlyphsNode(TextSpans.Span source, List<Glyph> glyphs, AffineTransform fromEms) {
    this.source = source;
    this.glyphs = glyphs;
    this.fromEms = fromEms;
    setShape(outline(glyphs));
  }

  TextSpans.Span source() {
    return source;
  }

  List<Glyph> glyphs() {
    return glyphs;
  }

  /** Scales to the size of the type, and moves to the start of the baseline. */
  AffineTransform fromEms() {
    return fromEms;
  }

  Path2D outline(List<Glyph> some) {
    Path2D outline = new Path2D.Double();
    for (Glyph glyph : some) {
      if (glyph.index() != Glyph.BLANK) {
        outline.append(glyph.outline(fromEms), false);
      }
    }
    return outline;
  }
}
