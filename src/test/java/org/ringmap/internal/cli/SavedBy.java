package org.ringmap.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.batik.parser.AWTPathProducer;
import org.apache.batik.parser.AWTTransformProducer;
import org.ringmap.internal.export.render.Svg;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.type.Typeface;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Writes a drawing again in the form of another program's export. None of them keeps comments,
 * Inkscape's attributes, arcs or the anchors of text.
 */
enum SavedBy {
  /** The file as it is, which keeps its seal, as a text editor or Inkscape would. */
  ITSELF(1, 2),

  /** Entities, a switch round all layers, classes, escaped and suffixed ids, tenths of a point. */
  ILLUSTRATOR(1, 1),

  /** Pixels at 300 dpi, a matrix round each object, rgb(), and each row a text of its own. */
  AFFINITY(300 / 72.0, 3),

  /** Pixels at 96 dpi in a clipped frame, transforms worked in, and fills apart from strokes. */
  FIGMA(96 / 72.0, 3),

  /** Figma's defaults: no ids, and all text as outlines. */
  FIGMA_BARE(96 / 72.0, 3);

  private static final List<String> STYLED =
      List.of(
          "fill",
          "stroke",
          "stroke-width",
          "stroke-linecap",
          "stroke-linejoin",
          "stroke-dasharray",
          "opacity",
          "display",
          "font-size",
          "font-weight",
          "font-style",
          "font-family");

  private final double scale;
  private final int decimals;

  SavedBy(double scale, int decimals) {
    this.scale = scale;
    this.decimals = decimals;
  }

  String save(OpenSvg svg) throws IOException {
    if (this == ITSELF) {
      Node seal = svg.document().getFirstChild();
      String comment = seal.getNodeType() == Node.COMMENT_NODE ? seal.getNodeValue() : "";
      return svg.markup().replaceFirst("\n", "\n<!--" + comment + "-->\n");
    }
    Element root =
        this == FIGMA_BARE
            ? OpenSvg.of(new String(Svg.outlined(svg.picture(), new Findings()), UTF_8)).root()
            : svg.root();
    String[] box = root.getAttribute("viewBox").split(" ", -1);
    long width = Math.round(scale * Double.parseDouble(box[2]));
    long height = Math.round(scale * Double.parseDouble(box[3]));
    List<String> classes = new ArrayList<>();
    String body = content(root, AffineTransform.getScaleInstance(scale, scale), classes);
    String open = "<svg xmlns='" + OpenSvg.SVG + "' xmlns:xlink='http://www.w3.org/1999/xlink' ";
    return switch (this) {
      case ILLUSTRATOR -> {
        StringBuilder sheet = new StringBuilder();
        for (int i = 0; i < classes.size(); i++) {
          sheet.append(".st").append(i).append('{').append(classes.get(i)).append("}\n");
        }
        yield """
            <?xml version="1.0" encoding="utf-8"?>
            <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
            <!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">]>
            %s xmlns:i="&ns_ai;" id="Layer_1" x="0px" y="0px" viewBox="0 0 %s %s" xml:space="preserve">
            <style type="text/css">%s</style>
            <switch><foreignObject requiredExtensions="&ns_ai;" width="1" height="1"><i:pgfRef/></foreignObject>
            <g i:extraneous="self">%s</g></switch><i:pgf>eJzs</i:pgf></svg>
            """
            .formatted(
                open,
                number(Double.parseDouble(box[2])),
                number(Double.parseDouble(box[3])),
                sheet,
                body);
      }
      case AFFINITY ->
          ("%s xmlns:serif='http://www.serif.com/' width='100%%' height='100%%' viewBox='0 0 %s %s'"
                  + " style='fill-rule:evenodd;stroke-linejoin:round;stroke-miterlimit:2;'>%s</svg>")
              .formatted(open, width, height, body);
      default ->
          ("%s width='%2$s' height='%3$s' viewBox='0 0 %2$s %3$s' fill='none'><g clip-path='url(#clip0_1_2)'>%4$s</g>"
                  + "<defs><clipPath id='clip0_1_2'><rect width='%2$s' height='%3$s' fill='white'/></clipPath></defs></svg>")
              .formatted(open, width, height, body);
    };
  }

  private String content(Element parent, AffineTransform outer, List<String> classes)
      throws IOException {
    StringBuilder markup = new StringBuilder();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof Element element && !element.getTagName().equals("title")) {
        markup.append(object(element, outer, classes)).append('\n');
      }
    }
    return markup.toString();
  }

  private String object(Element element, AffineTransform outer, List<String> classes)
      throws IOException {
    AffineTransform toPage = new AffineTransform(outer);
    toPage.concatenate(
        AWTTransformProducer.createAffineTransform(element.getAttribute("transform")));
    Map<String, String> style = new TreeMap<>();
    STYLED.stream()
        .filter(element::hasAttribute)
        .forEach(name -> style.put(name, element.getAttribute(name)));
    String id = id(element.getAttribute("id"));
    return switch (element.getTagName()) {
      case "g" ->
          "<g" + id + look(style, classes) + ">" + content(element, toPage, classes) + "</g>";
      case "text" -> text(element, id, toPage, style, classes);
      case "path" -> path(element, id, toPage, style, classes);
      default -> other(element, id, toPage, style, classes);
    };
  }

  private String path(
      Element element,
      String id,
      AffineTransform toPage,
      Map<String, String> style,
      List<String> classes)
      throws IOException {
    Shape shape = AWTPathProducer.createShape(new StringReader(element.getAttribute("d")), 1);
    if (this == AFFINITY) {
      return "<g%s%s><path d='%s'%s/></g>"
          .formatted(id, matrix(toPage), data(shape, new AffineTransform()), look(style, classes));
    }
    double grown = Math.sqrt(toPage.getDeterminant());
    style.computeIfPresent(
        "stroke-width", (name, width) -> number(grown * Double.parseDouble(width)));
    style.computeIfPresent(
        "stroke-dasharray",
        (name, dashes) ->
            List.of(dashes.split(" ")).stream()
                .map(dash -> number(grown * Double.parseDouble(dash)))
                .collect(Collectors.joining(",")));
    String path = "<path d='" + data(shape, toPage) + "'";
    if (this != ILLUSTRATOR && style.containsKey("stroke") && !"none".equals(style.get("fill"))) {
      String fill = style.remove("fill");
      return path + id + " fill='" + fill + "'/>" + path + look(style, classes) + "/>";
    }
    return path + id + look(style, classes) + "/>";
  }

  private String other(
      Element element,
      String id,
      AffineTransform toPage,
      Map<String, String> style,
      List<String> classes) {
    StringBuilder attributes = new StringBuilder();
    for (String name : List.of("x", "y", "width", "height", "cx", "cy", "r", "xlink:href")) {
      if (element.hasAttribute(name)) {
        attributes.append(" %s='%s'".formatted(name, element.getAttribute(name)));
      }
    }
    return "<"
        + element.getTagName()
        + id
        + attributes
        + matrix(toPage)
        + look(style, classes)
        + "/>";
  }

  private String text(
      Element text,
      String id,
      AffineTransform toPage,
      Map<String, String> style,
      List<String> classes) {
    boolean bold = style.containsKey("font-weight");
    double size = Double.parseDouble(style.get("font-size"));
    if (style.get("font-family").startsWith("Arial")) {
      String postScript = bold ? "'Arial-BoldMT'" : "'ArialMT'";
      style.put(
          "font-family",
          this == FIGMA
              ? "Arial"
              : this == AFFINITY ? postScript + ", 'Arial', sans-serif" : postScript);
      style.computeIfPresent("font-weight", (name, weight) -> this == ILLUSTRATOR ? null : "700");
    }
    style.put("font-size", size + "px");
    double share =
        switch (text.getAttribute("text-anchor")) {
          case "end" -> 1;
          case "middle" -> 0.5;
          default -> 0;
        };
    StringBuilder rows = new StringBuilder();
    for (Element row : OpenSvg.within(text, "tspan")) {
      String words = row.getTextContent();
      double x =
          Double.parseDouble(row.getAttribute("x"))
              - share * size * Typeface.STANDARD.width(words, bold);
      String y = " y='" + number(Double.parseDouble(row.getAttribute("y"))) + "'";
      // Illustrator starts a new span wherever it kerns.
      int cut = this == ILLUSTRATOR ? 1 : words.length();
      for (String piece : List.of(words.substring(0, cut), words.substring(cut))) {
        String tag = this == AFFINITY ? "text" : "tspan";
        String escaped = piece.replace("&", "&amp;").replace("<", "&lt;");
        rows.append(
            piece.isEmpty()
                ? ""
                : "<%s x='%s'%s%s>%s</%1$s>"
                    .formatted(tag, number(x), y, look(style, classes), escaped));
        x += size * Typeface.STANDARD.width(piece, bold);
      }
    }
    return "<%s%s%s>%s</%1$s>".formatted(this == AFFINITY ? "g" : "text", id, matrix(toPage), rows);
  }

  private String id(String id) {
    if (id.isEmpty() || this == FIGMA_BARE) {
      return "";
    }
    return switch (this) {
      case ILLUSTRATOR ->
          " id='%s%s'"
              .formatted(
                  id.replace("-", "_x2D_"),
                  List.of("", "_1_", "_00000148631_").get(id.length() % 3));
      case AFFINITY ->
          " id='%s%s' serif:id='%s'"
              .formatted(id.replaceAll("[^-\\w]", "-"), id.length() % 2 == 0 ? "1" : "", id);
      default ->
          " id='"
              + new String(id.getBytes(UTF_8), ISO_8859_1)
              + (id.length() % 2 == 0 ? "_2'" : "'");
    };
  }

  private String look(Map<String, String> style, List<String> classes) {
    StringBuilder look = new StringBuilder();
    style.forEach(
        (name, value) -> {
          if (this == AFFINITY && value.startsWith("#")) {
            int rgb = Integer.parseInt(value.substring(1), 16);
            look.append(
                "%s:rgb(%s,%s,%s);".formatted(name, rgb >> 16, (rgb >> 8) & 255, rgb & 255));
          } else if (this == AFFINITY || this == ILLUSTRATOR) {
            look.append(
                name
                    + ":"
                    + (value.startsWith("#") ? value.toUpperCase(Locale.ROOT) : value)
                    + ";");
          } else {
            look.append(" %s=\"%s\"".formatted(name, value.replace("#ffffff", "white")));
          }
        });
    if (this == ILLUSTRATOR && !classes.contains(look.toString())) {
      classes.add(look.toString());
    }
    return switch (this) {
      case ILLUSTRATOR -> " class='st" + classes.indexOf(look.toString()) + "'";
      case AFFINITY -> " style=\"" + look + "\"";
      default -> look.toString();
    };
  }

  private String data(Shape shape, AffineTransform transform) {
    StringBuilder data = new StringBuilder();
    double[] at = new double[6];
    for (PathIterator step = shape.getPathIterator(transform); !step.isDone(); step.next()) {
      int kind = step.currentSegment(at);
      data.append("MLQCZ".charAt(kind));
      for (int i = 0; i < (kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind)); i++) {
        data.append(i == 0 ? "" : ",").append(number(at[i]));
      }
    }
    return data.toString();
  }

  private static String matrix(AffineTransform transform) {
    double[] m = new double[6];
    transform.getMatrix(m);
    return String.format(
        Locale.ROOT,
        " transform='matrix(%.5f %.5f %.5f %.5f %.3f %.3f)'",
        m[0],
        m[1],
        m[2],
        m[3],
        m[4],
        m[5]);
  }

  private String number(double value) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
