package org.ringmap.internal.export.render;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.bridge.AbstractGraphicsNodeBridge;
import org.apache.batik.bridge.Bridge;
import org.apache.batik.bridge.BridgeContext;
import org.apache.batik.bridge.CSSUtilities;
import org.apache.batik.bridge.PaintServer;
import org.apache.batik.bridge.TextUtilities;
import org.apache.batik.css.engine.SVGCSSEngine;
import org.apache.batik.css.engine.value.Value;
import org.apache.batik.gvt.CompositeGraphicsNode;
import org.apache.batik.gvt.GraphicsNode;
import org.ringmap.internal.support.svg.Markup;
import org.ringmap.internal.support.type.Glyph;
import org.ringmap.internal.support.type.SetRow;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.css.CSSPrimitiveValue;

/**
 * Gives Batik the glyphs of a {@code <text>}. Its own text layout shapes no Indic script and only
 * some Arabic, and would use the machine's fonts in place of those that measured the names.
 */
final class TextBridge extends AbstractGraphicsNodeBridge {
  /** A span that is set, with the start of its baseline. */
  private record Placed(
      TextSpans.Span source, List<Glyph> glyphs, double size, double x, double y) {}

  private final TextFonts fonts;

  TextBridge(TextFonts fonts) {
    this.fonts = fonts;
  }

  /** Text on a path, upright, underlined, raised or with turned letters is left to Batik. */
  static boolean takes(Element element) {
    return "text".equals(element.getLocalName())
        && Markup.SVG.equals(element.getNamespaceURI())
        && !keyword(element, SVGCSSEngine.WRITING_MODE_INDEX).startsWith("tb")
        && level(element);
  }

  private static boolean level(Element element) {
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner && TextSpans.holdsWords(inner) && !level(inner)) {
        return false;
      }
    }
    return !element.getLocalName().equals("textPath")
        && element.getAttribute("rotate").matches("[0 ,]*")
        && element.getAttribute("textLength").isEmpty()
        && keyword(element, SVGCSSEngine.TEXT_DECORATION_INDEX).equals("none")
        && keyword(element, SVGCSSEngine.BASELINE_SHIFT_INDEX).matches("baseline|0");
  }

  private static String keyword(Element element, int property) {
    return CSSUtilities.getComputedStyle(element, property).getCssText();
  }

  @Override
  public String getLocalName() {
    return "text";
  }

  @Override
  public Bridge getInstance() {
    return new TextBridge(fonts);
  }

  @Override
  public boolean isComposite() {
    return false;
  }

  @Override
  protected GraphicsNode instantiateGraphicsNode() {
    return new CompositeGraphicsNode();
  }

  @Override
  public void buildGraphicsNode(BridgeContext context, Element text, GraphicsNode graphics) {
    boolean rightToLeft = keyword(text, SVGCSSEngine.DIRECTION_INDEX).equals("rtl");
    int onward = rightToLeft ? -1 : 1;
    double x = 0;
    double y = 0;
    for (List<TextSpans.Span> chunk : TextSpans.chunks(text, context)) {
      TextSpans.Span first = chunk.get(0);
      x = Double.isNaN(first.x()) ? x : first.x();
      y = Double.isNaN(first.y()) ? y : first.y();
      double start = x + onward * first.dx();
      List<Placed> placed = new ArrayList<>();
      for (TextSpans.Span span : chunk) {
        double size = TextUtilities.convertFontSize(span.styled());
        SetRow row = spaced(fonts.set(span.words(), span.styled(), rightToLeft), span, size);
        x += onward * span.dx();
        y += span.dy();
        double end = x + onward * size * row.width();
        placed.add(
            new Placed(span, row.glyphs(), size, Math.min(x, end), y + size * drop(span.styled())));
        x = end;
      }
      double shift = (start - x) * anchor(first.styled());
      for (Placed span : placed) {
        AffineTransform fromEms =
            new AffineTransform(span.size(), 0, 0, span.size(), span.x() + shift, span.y());
        GlyphsNode glyphs = new GlyphsNode(span.source(), span.glyphs(), fromEms);
        Element styled = span.source().styled();
        glyphs.setVisible(CSSUtilities.convertVisibility(styled));
        glyphs.setShapePainter(PaintServer.convertFillAndStroke(styled, glyphs, context));
        Rendering.orderPaint(glyphs, styled);
        ((CompositeGraphicsNode) graphics).add(glyphs);
      }
    }
    super.buildGraphicsNode(context, text, graphics);
  }

  /** The share of a chunk that comes before its position. */
  private static double anchor(Element styled) {
    return switch (keyword(styled, SVGCSSEngine.TEXT_ANCHOR_INDEX)) {
      case "middle" -> 0.5;
      case "end" -> 1;
      default -> 0;
    };
  }

  /** From the position down to the baseline, in ems of a usual typeface. */
  private static double drop(Element styled) {
    return switch (NewerSvg.inherited(styled, "dominant-baseline")) {
      case "middle" -> 0.26;
      case "central" -> 0.35;
      case "hanging" -> 0.72;
      case "text-before-edge" -> 0.9;
      default -> 0;
    };
  }

  private static SetRow spaced(SetRow row, TextSpans.Span span, double size) {
    double letters = length(span.styled(), SVGCSSEngine.LETTER_SPACING_INDEX);
    double words = length(span.styled(), SVGCSSEngine.WORD_SPACING_INDEX);
    if ((letters == 0 && words == 0) || size == 0) {
      return row;
    }
    List<Glyph> glyphs = new ArrayList<>();
    double added = 0;
    double own = 0;
    for (Glyph glyph : row.glyphs()) {
      // A mark stays with its letter.
      if (glyph.advance() > 0) {
        own = added;
        added += (letters + (glyph.text().equals(" ") ? words : 0)) / size;
      }
      glyphs.add(glyph.moved(own));
    }
    return new SetRow(glyphs, row.width() + added, row.missing());
  }

  private static double length(Element styled, int property) {
    Value value = CSSUtilities.getComputedStyle(styled, property);
    return value.getPrimitiveType() == CSSPrimitiveValue.CSS_IDENT ? 0 : value.getFloatValue();
  }
}
