package org.ringmap.internal.export.render;

import java.util.StringJoiner;
import javax.xml.XMLConstants;
import org.apache.batik.anim.dom.SVGDOMImplementation;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.scene.Figure;
import org.ringmap.internal.model.scene.Graphic;
import org.ringmap.internal.model.scene.Group;
import org.ringmap.internal.model.scene.Ink;
import org.ringmap.internal.model.scene.Inset;
import org.ringmap.internal.model.scene.Item;
import org.ringmap.internal.model.scene.Scene;
import org.ringmap.internal.model.scene.Text;
import org.ringmap.internal.support.svg.Markup;
import org.ringmap.internal.support.type.FontFile;
import org.ringmap.internal.support.type.Scripts;
import org.ringmap.internal.support.type.Typeface;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Builds a scene as a Batik document. */
final class SceneDocument {
  private final Scene scene;
  private final Typeface typeface;
  private final Document svg = empty();

  /** The language that decides the forms of ideographs; empty where there are none. */
  private final String ideographs;

  private final String language;
  private int insets;

  SceneDocument(Scene scene) {
    this.scene = scene;
    typeface = scene.typeface();
    StringBuilder words = new StringBuilder();
    scene.layers().forEach(layer -> gather(layer, words));
    ideographs = Scripts.ofIdeographs(words.toString(), typeface.language());
    language = typeface.language().isEmpty() ? ideographs : typeface.language();
  }

  static Document empty() {
    return SVGDOMImplementation.getDOMImplementation().createDocument(Markup.SVG, "svg", null);
  }

  private static void gather(Item item, StringBuilder words) {
    if (item instanceof Group group) {
      group.items().forEach(inner -> gather(inner, words));
    } else if (item instanceof Text text) {
      text.rows().forEach(words::append);
    }
  }

  Document build() {
    Element root = svg.getDocumentElement();
    root.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:inkscape", Markup.INKSCAPE);
    set(root, "version", "1.1");
    set(root, "width", PathData.number(scene.width() / Scene.POINTS_PER_MM) + "mm");
    set(root, "height", PathData.number(scene.height() / Scene.POINTS_PER_MM) + "mm");
    set(root, "viewBox", "0 0 " + PathData.pair(new Point(scene.width(), scene.height())));
    set(root, "text-rendering", "geometricPrecision");
    set(root, "xml:lang", language);
    if (!scene.title().isEmpty()) {
      child(root, "title").setTextContent(scene.title());
    }
    for (Group layer : scene.layers()) {
      if (!layer.items().isEmpty()) {
        set(group(layer, root), "inkscape:groupmode", "layer");
      }
    }
    return svg;
  }

  private Element group(Group group, Element parent) {
    Element element = child(parent, "g");
    set(element, "id", group.id());
    set(element, "inkscape:label", Typeface.printable(group.label()));
    for (Item item : group.items()) {
      if (item instanceof Group inner) {
        group(inner, element);
      } else if (item instanceof Figure figure) {
        figure(figure, child(element, "path"));
      } else if (item instanceof Text text) {
        text(text, child(element, "text"));
      } else if (item instanceof Inset inset) {
        inset(inset, child(element, "g"));
      }
    }
    return element;
  }

  private void inset(Inset inset, Element group) {
    set(group, "id", inset.id());
    String corner = PathData.pair(new Point(inset.left(), inset.top()));
    set(
        group,
        "transform",
        "translate(" + corner + ") scale(" + Markup.number(inset.scale(), 6) + ")");
    copy(inset.graphic().root(), group, "inset" + ++insets + "-");
  }

  /** Each copy has ids of its own, so that it is whole wherever it is pasted. */
  private void copy(Graphic.Tree tree, Element parent, String prefix) {
    if (tree.tag().isEmpty()) {
      parent.appendChild(svg.createTextNode(tree.words()));
      return;
    }
    Element element = child(parent, tree.tag());
    tree.attributes()
        .forEach(
            (name, value) -> {
              String start =
                  name.equals("id") ? "^" : name.equals("xlink:href") ? "^#" : "url\\(\\W*?#";
              set(element, name, value.replaceAll(start, "$0" + prefix));
            });
    tree.children().forEach(inner -> copy(inner, element, prefix));
  }

  private static void figure(Figure figure, Element path) {
    StringJoiner data = new StringJoiner(" ").add(PathData.of(figure.contour()));
    figure.more().forEach(contour -> data.add(PathData.of(contour)));
    set(path, "d", data.toString());
    Ink ink = figure.ink();
    set(path, "fill", ink.fill() == null ? "none" : "#" + ink.fill());
    if (ink.stroke() != null) {
      set(path, "stroke", "#" + ink.stroke());
      set(path, "stroke-width", PathData.number(ink.width()));
      set(path, "stroke-linejoin", "round");
      set(path, "stroke-linecap", ink.roundEnds() ? "round" : "");
      StringJoiner dashes = new StringJoiner(" ");
      ink.dashes().forEach(length -> dashes.add(PathData.number(length)));
      set(path, "stroke-dasharray", dashes.toString());
      set(path, "stroke-dashoffset", ink.phase() == 0 ? "" : PathData.number(ink.phase()));
    }
  }

  /** Each text names its own font, so that it keeps it when pasted into another document. */
  private void text(Text text, Element element) {
    set(element, "id", text.id());
    position(element, text.at());
    set(element, "font-family", typeface.family(text.rows(), text.bold()));
    set(element, "font-size", PathData.number(text.size()));
    int weight = typeface.weight(text.bold());
    if (weight != FontFile.REGULAR) {
      set(element, "font-weight", weight == FontFile.BOLD ? "bold" : Integer.toString(weight));
    }
    if (text.halo() > 0) {
      set(element, "fill", "none");
      set(element, "stroke", "#" + text.color());
      set(element, "stroke-width", PathData.number(2 * text.halo() * text.size()));
      set(element, "stroke-linejoin", "round");
    } else {
      set(element, "fill", "#" + text.color());
    }
    String words = String.join(" ", text.rows());
    boolean rightToLeft = Typeface.rightToLeft(words);
    set(element, "direction", rightToLeft ? "rtl" : "");
    set(element, "text-anchor", anchor(text.align(), rightToLeft));
    if (!ideographs.isEmpty()
        && !ideographs.equals(language)
        && !Scripts.ofIdeographs(words, "").isEmpty()) {
      set(element, "xml:lang", ideographs);
    }
    if (text.turn() != 0) {
      String turn = PathData.number(text.turn());
      set(element, "transform", "rotate(" + turn + " " + PathData.pair(text.at()) + ")");
    }
    for (int row = 0; row < text.rows().size(); row++) {
      Element span = child(element, "tspan");
      position(span, text.at().plus(text.offset(row)));
      span.setTextContent(text.rows().get(row));
    }
  }

  private static String anchor(Text.Align align, boolean rightToLeft) {
    if (align == Text.Align.CENTRE) {
      return "middle";
    }
    return (align == Text.Align.RIGHT) == rightToLeft ? "" : "end";
  }

  private static void position(Element element, Point at) {
    set(element, "x", PathData.number(at.x()));
    set(element, "y", PathData.number(at.y()));
  }

  private Element child(Element parent, String name) {
    return (Element) parent.appendChild(svg.createElementNS(Markup.SVG, name));
  }

  /** An empty value leaves the attribute out. */
  private static void set(Element element, String name, String value) {
    if (!value.isEmpty()) {
      String namespace =
          switch (name.substring(0, name.indexOf(':') + 1)) {
            case "inkscape:" -> Markup.INKSCAPE;
            case "xlink:" -> Markup.XLINK;
            case "xml:" -> XMLConstants.XML_NS_URI;
            default -> null;
          };
      element.setAttributeNS(namespace, name, value);
    }
  }
}
