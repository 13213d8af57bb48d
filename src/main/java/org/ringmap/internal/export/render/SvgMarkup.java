package org.ringmap.internal.export.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.ringmap.internal.support.svg.Markup;
import org.w3c.dom.Attr;
import org.w3c.dom.Comment;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Writes a document so that two versions of a map can be compared line by line: one object to a
 * line, and its attributes in a fixed order, which a DOM does not keep.
 */
final class SvgMarkup {
  /** The place of each of our own attributes. Any others follow by the alphabet. */
  private static final Map<String, Integer> PLACES =
      places(
          "id inkscape:label inkscape:groupmode version x y width height viewBox d font-family"
              + " font-size font-weight fill stroke stroke-width stroke-linejoin stroke-linecap"
              + " stroke-dasharray stroke-dashoffset direction text-anchor transform");

  /** The elements between whose children white space means nothing. */
  private static final List<String> CONTAINERS = List.of("svg", "g", "defs");

  private final XMLStreamWriter xml;

  private SvgMarkup(XMLStreamWriter xml) {
    this.xml = xml;
  }

  static byte[] of(Document svg) {
    StringWriter out = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      new SvgMarkup(xml)
          .element(svg.getDocumentElement(), Map.of("xml", XMLConstants.XML_NS_URI), "\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("writing to memory cannot fail", e);
    }
    return out.append('\n').toString().getBytes(UTF_8);
  }

  /** The attributes that the document gives an element, without the defaults that Batik adds. */
  static List<Attr> attributes(Element element) {
    List<Attr> given = Markup.attributes(element);
    given.removeIf(attribute -> !attribute.getSpecified());
    given.sort(SvgMarkup::compare);
    return given;
  }

  private static Map<String, Integer> places(String names) {
    Map<String, Integer> places = new HashMap<>();
    for (String name : names.split(" ", -1)) {
      places.put(name, places.size());
    }
    return places;
  }

  private static int compare(Attr one, Attr other) {
    int order = place(one.getName()) - place(other.getName());
    return order != 0 ? order : one.getName().compareTo(other.getName());
  }

  private static int place(String name) {
    return PLACES.getOrDefault(name, name.startsWith("xmlns") ? -1 : PLACES.size());
  }

  private void element(Element element, Map<String, String> inherited, String indent)
      throws XMLStreamException {
    if (element.hasChildNodes()) {
      xml.writeStartElement(element.getTagName());
    } else {
      xml.writeEmptyElement(element.getTagName());
    }
    Map<String, String> prefixes = declare(element.getPrefix(), element, inherited);
    for (Attr attribute : attributes(element)) {
      String name = attribute.getName();
      if (name.startsWith("xmlns:")) {
        prefixes = declare(name.substring("xmlns:".length()), attribute.getValue(), prefixes);
      } else if (!name.equals("xmlns")) {
        if (attribute.getPrefix() != null) {
          prefixes = declare(attribute.getPrefix(), attribute, prefixes);
        }
        xml.writeAttribute(name, attribute.getValue());
      }
    }
    String deeper = indent + "  ";
    boolean spread = CONTAINERS.contains(element.getTagName());
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        xml.writeCharacters(spread ? deeper : "");
        element(inner, prefixes, deeper);
      } else if (child instanceof Comment comment) {
        xml.writeComment(comment.getData());
      } else if (child instanceof Text text && !(spread && text.getData().isBlank())) {
        xml.writeCharacters(text.getData());
      }
    }
    if (element.hasChildNodes()) {
      xml.writeCharacters(spread ? indent : "");
      xml.writeEndElement();
    }
  }

  private Map<String, String> declare(String prefix, Node user, Map<String, String> known)
      throws XMLStreamException {
    return declare(
        Objects.requireNonNullElse(prefix, ""),
        Objects.requireNonNullElse(user.getNamespaceURI(), ""),
        known);
  }

  /** What came from another document may use a prefix that this one has not declared. */
  private Map<String, String> declare(String prefix, String namespace, Map<String, String> known)
      throws XMLStreamException {
    if (namespace.equals(known.get(prefix))) {
      return known;
    }
    xml.writeAttribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, namespace);
    Map<String, String> more = new HashMap<>(known);
    more.put(prefix, namespace);
    return more;
  }
}
