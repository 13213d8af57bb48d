package org.ringmap.internal.export.render;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.gvt.CompositeGraphicsNode;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.svg.Markup;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Puts paths in the place of texts. Their words stay as their labels, to find them by. */
final class TextOutlines {
  private static final String OF_TEXT_ONLY =
      "d?[xy]|font-.*|text-anchor|direction|xml:.*|sodipodi:role";

  private TextOutlines() {}

  /** A changed copy of a picture's document. */
  static Document of(Picture picture, Findings findings) {
    Rendering rendering = Rendering.of(picture, findings);
    Document svg = (Document) picture.svg().cloneNode(true);
    List<Element> originals = Markup.all(picture.svg().getDocumentElement());
    List<Element> copies = Markup.all(svg.getDocumentElement());
    for (int i = 0; i < copies.size(); i++) {
      Element text = copies.get(i);
      if (text.getLocalName().equals("text")
          && rendering.node(originals.get(i)) instanceof CompositeGraphicsNode set) {
        List<GlyphsNode> spans = new ArrayList<>();
        for (Object span : set) {
          spans.add((GlyphsNode) span);
        }
        text.getParentNode().replaceChild(outlined(text, spans), text);
      }
    }
    return svg;
  }

  /** One path, or a group of them where spans have styles of their own. */
  private static Element outlined(Element text, List<GlyphsNode> spans) {
    boolean alike = spans.stream().allMatch(span -> ownStyle(span).isEmpty());
    Element whole =
        alike ? path(text, spans) : text.getOwnerDocument().createElementNS(Markup.SVG, "g");
    style(text).forEach(attribute -> copy(attribute, whole));
    List<String> rows = spans.stream().map(span -> span.source().words().strip()).toList();
    whole.setAttributeNS(Markup.INKSCAPE, "inkscape:label", String.join(" ", rows));
    for (GlyphsNode span : alike ? List.<GlyphsNode>of() : spans) {
      Element part = path(text, List.of(span));
      ownStyle(span).forEach(attribute -> copy(attribute, part));
      whole.appendChild(part);
    }
    return whole;
  }

  private static List<Attr> ownStyle(GlyphsNode span) {
    return span.source().styled().getLocalName().equals("text")
        ? List.of()
        : style(span.source().styled()).stream()
            .filter(each -> !each.getName().equals("id"))
            .toList();
  }

  private static List<Attr> style(Element element) {
    return SvgMarkup.attributes(element).stream()
        .filter(attribute -> !attribute.getName().matches(OF_TEXT_ONLY))
        .toList();
  }

  private static void copy(Attr attribute, Element to) {
    to.setAttributeNS(attribute.getNamespaceURI(), attribute.getName(), attribute.getValue());
  }

  private static Element path(Element text, List<GlyphsNode> spans) {
    Path2D outline = new Path2D.Double();
    spans.forEach(span -> outline.append(span.getShape(), false));
    Element path = text.getOwnerDocument().createElementNS(Markup.SVG, "path");
    path.setAttributeNS(null, "d", PathData.of(outline));
    return path;
  }
}
