package org.ringmap.internal.export.render;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.ringmap.internal.support.svg.CssColors;
import org.ringmap.internal.support.svg.Declarations;
import org.ringmap.internal.support.svg.Markup;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Puts what drawing programs take from SVG 2 and CSS 3 as SVG 1.1, which is all Batik knows. */
final class NewerSvg {
  private static final Pattern WITH_ALPHA =
      Pattern.compile("rgba?\\(((?:[^ ,/]+[ ,]+){2}[^ ,/]+) *[,/] *([\\d.]+)(%?)\\)");
  private static final Map<String, String> OPACITIES =
      Map.of(
          "fill", "fill-opacity",
          "stroke", "stroke-opacity",
          "stop-color", "stop-opacity",
          "flood-color", "flood-opacity");

  private static final String PNG = "data:image/png;base64,";

  /** Where a PNG states its bits to a sample. */
  private static final int PNG_DEPTH = 24;

  private final Document svg;
  private int ids;

  private NewerSvg(Document svg) {
    this.svg = svg;
  }

  /** Changes a document. The consumer is told of each property that is lost. */
  static void lower(Document svg, Consumer<String> lost) {
    NewerSvg newer = new NewerSvg(svg);
    List<Element> all = Markup.all(svg.getDocumentElement());
    boolean sheets = all.stream().anyMatch(element -> element.getLocalName().equals("style"));
    for (Element element : all) {
      // Batik gives up a whole style for one value that it does not know.
      if (!sheets && element.hasAttribute("style")) {
        Declarations.of(element).forEach((name, value) -> set(element, name, value));
        element.removeAttribute("style");
      }
      OPACITIES.forEach((paint, opacity) -> color(element, paint, opacity));
      String weight = element.getAttribute("font-weight");
      if (!weight.isEmpty() && weight.matches("\\d{3}")) {
        set(element, "font-weight", Math.min(9, (Integer.parseInt(weight) + 50) / 100) + "00");
      }
      if (!List.of("", "normal").contains(element.getAttribute("mix-blend-mode"))) {
        lost.accept("mix-blend-mode");
      }
    }
    for (Element element : all) {
      if (element.getLocalName().equals("feDropShadow")) {
        newer.dropShadow(element);
      } else if (element.getAttribute("mask-type").equals("alpha")) {
        newer.alphaMask(element);
      } else if (element.getAttribute("patternContentUnits").equals("objectBoundingBox")) {
        patternByBox(element);
      } else if (element.getLocalName().equals("image")) {
        eightBits(element);
      }
      List.of("marker-start", "marker-mid", "marker-end").forEach(at -> newer.marker(element, at));
    }
  }

  /** The value that an element has or inherits, of a property that Batik does not know. */
  static String inherited(Element element, String property) {
    for (Node node = element; node instanceof Element each; node = node.getParentNode()) {
      if (each.hasAttribute(property)) {
        return each.getAttribute(property);
      }
    }
    return "";
  }

  private static void color(Element element, String property, String opacity) {
    String paint = element.getAttribute(property);
    if (paint.isEmpty() || paint.equals("none") || (paint.length() == 7 && paint.startsWith("#"))) {
      return;
    }
    double alpha = 1;
    Matcher function = WITH_ALPHA.matcher(paint);
    if (paint.equals("transparent")) {
      paint = "#000";
      alpha = 0;
    } else if (paint.matches("#(\\p{XDigit}{4}){1,2}")) {
      int digits = paint.length() / 4;
      alpha = Integer.parseInt(paint.substring(1 + 3 * digits).repeat(3 - digits), 16) / 255.0;
      paint = paint.substring(0, 1 + 3 * digits);
    } else if (function.matches()) {
      paint = "rgb(" + function.group(1) + ")";
      alpha = Markup.length(function.group(2), 1, 1) / (function.group(3).isEmpty() ? 1 : 100);
    }
    set(element, property, CssColors.plain(paint));
    if (alpha < 1) {
      set(
          element,
          opacity,
          Markup.number(alpha * Markup.length(inherited(element, opacity), 1, 1), 3));
    }
  }

  /** Inkscape's arrowheads take their line's colours, and turn round at its start. */
  private void marker(Element line, String property) {
    String reference = line.getAttribute(property);
    Element shared =
        reference.isEmpty() ? null : svg.getElementById(reference.replaceAll(".*#|\\W*\\)$", ""));
    if (shared == null || !shared.getLocalName().equals("marker")) {
      return;
    }
    Element own = (Element) shared.getParentNode().appendChild(shared.cloneNode(true));
    set(line, property, named(own));
    for (Element part : Markup.all(own)) {
      for (String paint : List.of("fill", "stroke")) {
        if (part.getAttribute(paint).startsWith("context-")) {
          String taken = inherited(line, part.getAttribute(paint).substring("context-".length()));
          set(part, paint, taken.isEmpty() ? "none" : taken);
        }
      }
    }
    if (own.getAttribute("orient").equals("auto-start-reverse")) {
      set(own, "orient", "auto");
      if (property.equals("marker-start")) {
        double x = Markup.length(own.getAttribute("refX"), 0, 0);
        double y = Markup.length(own.getAttribute("refY"), 0, 0);
        set(grouped(own), "transform", "rotate(180 " + x + " " + y + ")");
        set(own, "overflow", "visible");
      }
    }
  }

  /** Figma's masks go by opacity alone, as an ordinary one does whose content is white. */
  private void alphaMask(Element mask) {
    Element filter = add(mask.getParentNode(), "filter");
    add(filter, "feColorMatrix", "values", "0 0 0 0 1 0 0 0 0 1 0 0 0 0 1 0 0 0 1 0");
    set(grouped(mask), "filter", named(filter));
  }

  /** Figma writes each image so, and Batik would shift it by its own position once more. */
  private static void patternByBox(Element pattern) {
    if (!pattern.hasAttribute("viewBox")
        && !pattern.getAttribute("patternUnits").startsWith("user")) {
      double width = Markup.length(pattern.getAttribute("width"), 1, 1);
      double height = Markup.length(pattern.getAttribute("height"), 1, 1);
      set(pattern, "viewBox", "0 0 " + width + " " + height);
      set(pattern, "preserveAspectRatio", "none");
    }
  }

  /** Batik takes the wrong half of each sample in a PNG of 16 bits. */
  private static void eightBits(Element image) {
    String link = image.getAttributeNS(Markup.XLINK, "href");
    if (!link.startsWith(PNG)) {
      return;
    }
    try {
      byte[] file = Base64.getMimeDecoder().decode(link.substring(PNG.length()));
      BufferedImage deep =
          file.length > PNG_DEPTH && file[PNG_DEPTH] == 16
              ? ImageIO.read(new ByteArrayInputStream(file))
              : null;
      if (deep != null) {
        byte[] shallow = PngFile.of(PdfCanvas.pixels(deep), 72);
        image.setAttributeNS(
            Markup.XLINK, "xlink:href", PNG + Base64.getEncoder().encodeToString(shallow));
      }
    } catch (IOException | IllegalArgumentException damaged) {
      // Batik will fail too, and that is reported.
    }
  }

  private void dropShadow(Element shadow) {
    Node steps = svg.createDocumentFragment();
    add(steps, "feOffset", "in", shadow.getAttribute("in"), "result", "shadowed");
    add(steps, "feGaussianBlur", "stdDeviation", value(shadow, "stdDeviation", "2"));
    add(
        steps,
        "feOffset",
        "dx",
        value(shadow, "dx", "2"),
        "dy",
        value(shadow, "dy", "2"),
        "result",
        "shadow");
    add(
        steps,
        "feFlood",
        "flood-color",
        value(shadow, "flood-color", "black"),
        "flood-opacity",
        value(shadow, "flood-opacity", "1"));
    add(steps, "feComposite", "in2", "shadow", "operator", "in", "result", "shadow");
    add(
        steps,
        "feComposite",
        "in",
        "shadowed",
        "in2",
        "shadow",
        "result",
        shadow.getAttribute("result"));
    shadow.getParentNode().replaceChild(steps, shadow);
  }

  private static String value(Element element, String name, String otherwise) {
    return element.hasAttribute(name) ? element.getAttribute(name) : otherwise;
  }

  /** Gives an element a new id, and returns a reference to it. */
  private String named(Element element) {
    set(element, "id", "ringmap-lowered-" + ++ids);
    return "url(#" + element.getAttribute("id") + ")";
  }

  /** Puts all of an element's content into a group. */
  private Element grouped(Element parent) {
    List<Element> content = Markup.children(parent);
    Element group = add(parent, "g");
    content.forEach(group::appendChild);
    return group;
  }

  /** The attributes are names and values in turn. */
  private Element add(Node parent, String tag, String... attributes) {
    Element element = (Element) parent.appendChild(svg.createElementNS(Markup.SVG, tag));
    for (int i = 0; i < attributes.length; i += 2) {
      set(element, attributes[i], attributes[i + 1]);
    }
    return element;
  }

  private static void set(Element element, String name, String value) {
    // A vendor's property starts with a hyphen, which XML forbids.
    if (!value.isEmpty() && !name.startsWith("-")) {
      element.setAttributeNS(null, name, value);
    }
  }
}
