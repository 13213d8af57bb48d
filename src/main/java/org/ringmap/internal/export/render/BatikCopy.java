package org.ringmap.internal.export.render;

import java.util.Map;
import org.ringmap.internal.support.svg.Markup;
import org.w3c.dom.Attr;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Copies a document for Batik, which ties its styles to the one that it draws. */
final class BatikCopy {
  private BatikCopy() {}

  /** Copies a document, and notes the copy of each element. */
  static Document of(Document original, Map<Element, Element> copies) {
    Document copy = SceneDocument.empty();
    fill(original.getDocumentElement(), copy.getDocumentElement(), copies);
    return copy;
  }

  private static void fill(Element original, Element copy, Map<Element, Element> copies) {
    copies.put(original, copy);
    for (Attr attribute : SvgMarkup.attributes(original)) {
      if (attribute.getName().equals("href")) {
        copy.setAttributeNS(Markup.XLINK, "xlink:href", attribute.getValue());
      } else {
        copy.setAttributeNS(attribute.getNamespaceURI(), attribute.getName(), attribute.getValue());
      }
    }
    Document document = copy.getOwnerDocument();
    for (Node child = original.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Text text) {
        copy.appendChild(document.createTextNode(text.getData()));
      } else if (child instanceof Element inner) {
        fill(inner, (Element) copy.appendChild(like(inner, document)), copies);
      }
    }
  }

  /** An element that Batik does not know keeps its name, in a namespace that it does not draw. */
  private static Element like(Element original, Document document) {
    try {
      return document.createElementNS(original.getNamespaceURI(), original.getTagName());
    } catch (DOMException unknown) {
      return document.createElementNS("urn:unknown", original.getLocalName());
    }
  }
}
