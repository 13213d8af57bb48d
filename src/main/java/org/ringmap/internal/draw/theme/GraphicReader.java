package org.ringmap.internal.draw.theme;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import org.ringmap.internal.model.scene.Graphic;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.svg.CssColors;
import org.ringmap.internal.support.svg.Declarations;
import org.ringmap.internal.support.svg.Markup;
import org.ringmap.internal.support.svg.SvgReader;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Reads a logo or a symbol, in a form that can stand many times in one map. */
final class GraphicReader {
  private static final byte PNG_START = (byte) 0x89;
  private static final byte JPEG_START = (byte) 0xFF;

  /** What sizes the file's page, and means nothing on a group. */
  private static final String OF_THE_PAGE =
      "id|version|baseProfile|x|y|width|height|viewBox|preserveAspectRatio|overflow|enable-background";

  private GraphicReader() {}

  /** Fails with a clause that says what is wrong with the file. */
  static Graphic read(byte[] file, String name) throws IOException {
    // UTF-16 starts as JPEG does, with a byte of ones.
    boolean jpeg = file.length > 2 && file[0] == JPEG_START && file[2] == JPEG_START;
    return jpeg || (file.length > 0 && file[0] == PNG_START)
        ? image(file, jpeg ? "jpeg" : "png")
        : drawing(file, name);
  }

  private static Graphic image(byte[] file, String format) throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(file));
    if (image == null) {
      throw new IOException("it is damaged");
    }
    Map<String, String> attributes = new TreeMap<>();
    attributes.put("width", Integer.toString(image.getWidth()));
    attributes.put("height", Integer.toString(image.getHeight()));
    attributes.put(
        "xlink:href",
        "data:image/" + format + ";base64," + Base64.getEncoder().encodeToString(file));
    return new Graphic(
        image.getWidth(), image.getHeight(), new Graphic.Tree("image", attributes, List.of(), ""));
  }

  private static Graphic drawing(byte[] file, String name) throws IOException {
    List<String> leftOut = new ArrayList<>();
    Element svg;
    try {
      svg = SvgReader.harmless(file, name, leftOut::add).getDocumentElement();
    } catch (Failure e) {
      throw new IOException(String.valueOf(e.getMessage()).replaceFirst("\\.$", ""), e);
    }
    if (!leftOut.isEmpty()) {
      throw new IOException("it has " + leftOut.get(0));
    }
    List<Double> box = Markup.viewBox(svg);
    if (!(box.get(2) > 0 && box.get(3) > 0)) {
      throw new IOException("it has neither a viewBox nor a width and height");
    }
    Graphic.Tree page = tree(svg);
    Map<String, String> attributes = new TreeMap<>(page.attributes());
    attributes.keySet().removeIf(attribute -> attribute.matches(OF_THE_PAGE));
    if (box.get(0) != 0 || box.get(1) != 0) {
      String shift = Markup.number(-box.get(0), 4) + " " + Markup.number(-box.get(1), 4);
      attributes.put("transform", "translate(" + shift + ")");
    }
    return new Graphic(
        box.get(2), box.get(3), new Graphic.Tree("g", attributes, page.children(), ""));
  }

  private static Graphic.Tree tree(Element element) {
    Map<String, String> attributes = new TreeMap<>();
    for (Attr attribute : Markup.attributes(element)) {
      // A drawing program's own attributes would make a logo's layers those of the map.
      if (attribute.getName().matches("(?!style$|xmlns$)[\\w-]+|xlink:href|xml:space")) {
        attributes.put(attribute.getName(), attribute.getValue());
      }
    }
    Declarations.of(element)
        .forEach(
            (property, value) -> {
              if (!property.startsWith("-")) {
                boolean paint = property.matches("fill|stroke|.*color");
                attributes.put(property, paint ? CssColors.plain(value) : value);
              }
            });
    List<Graphic.Tree> children = new ArrayList<>();
    for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element inner && !inner.getLocalName().matches("title|desc")) {
        children.add(tree(inner));
      } else if (child instanceof Text text
          && element.getLocalName().matches("text|tspan|textPath")) {
        children.add(new Graphic.Tree("", Map.of(), List.of(), text.getData()));
      }
    }
    return new Graphic.Tree(
        element.getLocalName(), Collections.unmodifiableMap(attributes), List.copyOf(children), "");
  }
}
