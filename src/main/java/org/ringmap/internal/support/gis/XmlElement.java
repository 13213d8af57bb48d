package org.ringmap.internal.support.gis;

import java.io.IOException;
import java.io.PushbackReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Interruption;
import org.ringmap.internal.support.text.Encoding;

/**
 * An element of XML with all that is in it. Names are without their prefixes, since real KML often
 * declares no namespace or a wrong one.
 */
public record XmlElement(
    String name, Map<String, String> attributes, String text, List<XmlElement> children) {
  private static final XmlElement MISSING = new XmlElement("", Map.of(), "", List.of());
  private static final int MOST_NESTING = 100;
  private static final int PROLOG = 256;
  private static final Pattern ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding=[\"'](?!(?i)utf)([A-Za-z][\\w.-]*)");

  /**
   * Hands over each child of the root in turn, so that only one is in memory, and returns the root
   * without them. No DTD is read, and so no entity that one declares, external or not.
   */
  public static XmlElement stream(
      DataFile file, Encoding encoding, Findings findings, Consumer<XmlElement> visitor) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // These count each &amp; too, of which a large file has many.
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
    try (PushbackReader text =
        new PushbackReader(file.text(file::open, declared(file), encoding, findings).open())) {
      int first = text.read();
      while (Character.isWhitespace(first)) {
        first = text.read();
      }
      text.unread(first);
      XMLStreamReader xml = factory.createXMLStreamReader(text);
      while (!xml.isStartElement()) {
        xml.next();
      }
      return element(xml, 0, visitor);
    } catch (IOException e) {
      throw file.unreadable(e);
    } catch (XMLStreamException e) {
      String cause =
          String.valueOf(e.getMessage())
              .replaceFirst("(?s).*Message: ", "")
              .replaceFirst("\\.\\s*$", "");
      String line = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber();
      throw file.damaged("its XML is not valid" + line + " (" + cause + ")", e);
    }
  }

  /** Text is taken for Unicode wherever it is that, so only a claim of another code page counts. */
  private static @Nullable Charset declared(DataFile file) throws IOException {
    Matcher found = ENCODING.matcher(file.head(PROLOG));
    return found.find() && Charset.isSupported(found.group(1))
        ? Charset.forName(found.group(1))
        : null;
  }

  private static XmlElement element(
      XMLStreamReader xml, int depth, @Nullable Consumer<XmlElement> visitor)
      throws XMLStreamException {
    if (depth > MOST_NESTING) {
      throw new XMLStreamException(
          "it is nested over " + MOST_NESTING + " levels deep", xml.getLocation());
    }
    Interruption.check();
    String name = withoutPrefix(xml.getLocalName());
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(withoutPrefix(xml.getAttributeLocalName(i)), xml.getAttributeValue(i));
    }
    StringBuilder text = new StringBuilder();
    List<XmlElement> children = new ArrayList<>();
    for (xml.next(); !xml.isEndElement(); xml.next()) {
      if (xml.isStartElement() && visitor != null) {
        visitor.accept(element(xml, depth + 1, null));
      } else if (xml.isStartElement()) {
        children.add(element(xml, depth + 1, null));
      } else if (xml.isCharacters() && visitor == null) {
        text.append(xml.getText());
      }
    }
    return new XmlElement(name, attributes, text.toString().strip(), children);
  }

  private static String withoutPrefix(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  /** Empty if it has none. */
  public String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  /** An empty element if it has none. */
  XmlElement child(String wanted) {
    return children(wanted).findFirst().orElse(MISSING);
  }

  Stream<XmlElement> children(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted));
  }

  /** Itself and all that is in it, in the order of the file. */
  Stream<XmlElement> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(XmlElement::all));
  }
}
