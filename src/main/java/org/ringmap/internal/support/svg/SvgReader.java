package org.ringmap.internal.support.svg;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.ringmap.internal.support.diagnostics.Failure;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses SVG. Entities of the file's own are expanded, as Illustrator needs; none is fetched. */
public final class SvgReader {
  /** Of a file, packed or not. */
  public static final int MOST_BYTES = 200 << 20;

  private static final int DEEPEST_NESTING = 200;

  private SvgReader() {}

  /** One that Ringmap wrote. */
  public static Document parse(byte[] svg) {
    return parse(svg, "The map");
  }

  /**
   * Anyone's file, with its style sheets turned into {@code style} attributes, and with nothing
   * left that could run or be fetched.
   *
   * @param leftOut is told of each thing that would have shown or run
   */
  public static Document harmless(byte[] svg, String name, Consumer<String> leftOut) {
    Document document = parse(svg, name);
    StyleSheets.inline(document.getDocumentElement(), leftOut);
    new Scrubber(leftOut).scrub(document.getDocumentElement());
    return document;
  }

  private static Document parse(byte[] svg, String name) {
    try {
      Document document = builder().parse(new ByteArrayInputStream(unpacked(svg)));
      Element root = document.getDocumentElement();
      if (!"svg".equals(root.getLocalName()) || !Markup.SVG.equals(root.getNamespaceURI())) {
        throw damaged(name, "it is XML, but no SVG");
      }
      return document;
    } catch (SAXParseException e) {
      throw damaged(name, "at line " + e.getLineNumber() + ", " + e.getMessage());
    } catch (SAXException | IOException e) {
      throw damaged(name, String.valueOf(e.getMessage()));
    }
  }

  public static Failure damaged(String name, String cause) {
    return Failure.badInput(
        "%s is damaged or is not an SVG: %s. Save it again as SVG from the drawing program."
            .formatted(name, cause.replaceFirst("\\.$", "")));
  }

  /** Inkscape and Illustrator offer to compress what they save. */
  private static byte[] unpacked(byte[] svg) throws IOException {
    if (svg.length < 2 || svg[0] != 0x1f || svg[1] != (byte) 0x8b) {
      return svg;
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(svg))) {
      return in.readNBytes(MOST_BYTES);
    }
  }

  private static DocumentBuilder builder() {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setCoalescing(true);
      factory.setIgnoringComments(true);
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      for (String feature :
          List.of(
              "http://xml.org/sax/features/external-general-entities",
              "http://xml.org/sax/features/external-parameter-entities",
              "http://apache.org/xml/features/nonvalidating/load-external-dtd",
              "http://apache.org/xml/features/dom/defer-node-expansion")) {
        factory.setFeature(feature, false);
      }
      factory.setAttribute("jdk.xml.maxElementDepth", DEEPEST_NESTING);
      DocumentBuilder builder = factory.newDocumentBuilder();
      // Without a handler the parser also prints its errors.
      builder.setErrorHandler(new DefaultHandler());
      return builder;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's parser has these features", e);
    }
  }
}
