package org.ringmap.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.ringmap.internal.export.render.PaintedBounds;
import org.ringmap.internal.export.render.Picture;
import org.ringmap.internal.export.render.Png;
import org.ringmap.internal.export.render.Svg;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.type.Typeface;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An SVG to edit as a user would, and to measure as Batik draws it. */
record OpenSvg(Document document) {
  static final String SVG = "http://www.w3.org/2000/svg";
  static final String INKSCAPE = "http://www.inkscape.org/namespaces/inkscape";

  static OpenSvg of(Path file) throws IOException {
    return of(Files.readString(file));
  }

  static OpenSvg of(String svg) throws IOException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      return new OpenSvg(
          factory.newDocumentBuilder().parse(new ByteArrayInputStream(svg.getBytes(UTF_8))));
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(e);
    }
  }

  Element root() {
    return document.getDocumentElement();
  }

  static List<Element> within(Element top, String tag) {
    NodeList all = top.getElementsByTagName(tag);
    return IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)).toList();
  }

  /** In the order of painting. */
  List<String> ids() {
    return within(root(), "*").stream()
        .map(element -> element.getAttribute("id"))
        .filter(id -> !id.isEmpty())
        .toList();
  }

  Element get(String id) {
    return within(root(), "*").stream()
        .filter(element -> element.getAttribute("id").equals(id))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + id + " among " + ids()));
  }

  Element parse(String markup) throws IOException {
    String whole =
        "<svg xmlns='%s' xmlns:inkscape='%s' xmlns:xlink='http://www.w3.org/1999/xlink'>%s</svg>"
            .formatted(SVG, INKSCAPE, markup);
    return (Element) document.importNode(of(whole).root().getFirstChild(), true);
  }

  OpenSvg add(String parent, String markup) throws IOException {
    (parent.isEmpty() ? root() : get(parent)).appendChild(parse(markup));
    return this;
  }

  OpenSvg addUnder(String id, String markup) throws IOException {
    get(id).getParentNode().insertBefore(parse(markup), get(id));
    return this;
  }

  OpenSvg transform(String id, String transform) {
    get(id)
        .setAttribute("transform", (transform + " " + get(id).getAttribute("transform")).strip());
    return this;
  }

  /** Sets an attribute of all the paths or texts of an object. */
  OpenSvg paint(String id, String name, String value) {
    Element object = get(id);
    List<Element> leaves =
        within(object, "*").stream()
            .filter(each -> each.getTagName().matches("path|text"))
            .toList();
    (leaves.isEmpty() ? List.of(object) : leaves).forEach(leaf -> leaf.setAttribute(name, value));
    return this;
  }

  OpenSvg reword(String id, String words) {
    List<Element> rows = within(get(id), "tspan");
    rows.get(0).setTextContent(words);
    rows.subList(1, rows.size()).forEach(row -> row.getParentNode().removeChild(row));
    return this;
  }

  OpenSvg delete(String id) {
    get(id).getParentNode().removeChild(get(id));
    return this;
  }

  String markup() {
    return new String(Svg.bytes(document), UTF_8);
  }

  Picture picture() {
    return new Picture(document, Typeface.STANDARD);
  }

  /** On the page, in points. */
  Rectangle2D box(String id) {
    return PaintedBounds.of(get(id), picture(), new Findings());
  }

  /** One pixel to a point. */
  BufferedImage pixels() throws IOException {
    return ImageIO.read(new ByteArrayInputStream(Png.write(picture(), 72, new Findings())));
  }

  /** How many pixels differ plainly, and not just at an edge. */
  static long differing(BufferedImage one, BufferedImage other) {
    long count = 0;
    for (int y = 0; y < Math.min(one.getHeight(), other.getHeight()); y++) {
      for (int x = 0; x < Math.min(one.getWidth(), other.getWidth()); x++) {
        int most = 0;
        for (int shift = 0; shift < 24; shift += 8) {
          most =
              Math.max(
                  most,
                  Math.abs(
                      ((one.getRGB(x, y) >> shift) & 255) - ((other.getRGB(x, y) >> shift) & 255)));
        }
        count += most > 100 ? 1 : 0;
      }
    }
    return count;
  }
}
