package org.ringmap.internal.export.artwork;

import java.awt.geom.AffineTransform;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import java.util.regex.Matcher;
import org.ringmap.internal.export.artwork.svg.Affine;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.export.artwork.svg.Look;
import org.ringmap.internal.export.artwork.svg.SvgContent;
import org.ringmap.internal.support.svg.Declarations;
import org.ringmap.internal.support.svg.Markup;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Copies parts of a user's file into the next map, with the gradients and clips that they use. */
final class Imports {
  private final SvgContent file;
  private final SvgContent next;
  private final Document document;
  private final Element definitions;
  private final Set<String> copied = new HashSet<>();
  private final Queue<String> needed = new ArrayDeque<>();

  Imports(SvgContent file, SvgContent next) {
    this.file = file;
    this.next = next;
    document = next.root().element().getOwnerDocument();
    definitions = document.createElementNS(Markup.SVG, "defs");
  }

  /**
   * A copy that looks the same under a parent of the next map.
   *
   * @param carry from its place in the file to its place on the next page
   */
  Element adopt(Drawn theirs, AffineTransform carry, Drawn parent) {
    Element copy = copy(theirs.element(), true);
    if (copy.getLocalName().equals("svg")) {
      // In SVG 1.1 it takes no transform.
      copy = (Element) document.createElementNS(Markup.SVG, "g").appendChild(copy).getParentNode();
    }
    Drawn above = theirs.parent();
    if (above != null) {
      Markup.transform(copy, Affine.inTurn(above.toPage(), carry, Affine.inverse(parent.toPage())));
      inherit(copy, above.look(), parent.look());
    }
    return copy;
  }

  private void inherit(Element copy, Look had, Look has) {
    Set<String> own = Declarations.of(copy).keySet();
    had.unlike(has)
        .forEach(
            (property, value) -> {
              if (!own.contains(property)) {
                Declarations.set(copy, property, value(value));
              }
            });
  }

  /** A group with its name and effects. Its content has the transform and the look instead. */
  Element shell(Drawn group) {
    Element shell = document.createElementNS(Markup.SVG, "g");
    for (Attr attribute : Markup.attributes(copy(group.element(), false))) {
      if (attribute.getName().matches("id|data-name|inkscape:.*|sodipodi:.*")) {
        shell.setAttributeNS(
            attribute.getNamespaceURI(), attribute.getName(), attribute.getValue());
      }
    }
    Effects.of(group).forEach((property, value) -> Declarations.set(shell, property, value(value)));
    return shell;
  }

  /** A value with its references made good. */
  String value(String value) {
    return Markup.REFERENCE
        .matcher(value)
        .replaceAll(link -> Matcher.quoteReplacement("url(#" + refer(link.group(1)) + ")"));
  }

  /** Clips an element of the next map as a group in the user's file is clipped. */
  void clip(Element target, Drawn group) {
    Element original = file.clipPath(group);
    if (original != null) {
      Element clip = copy(original, true);
      clip.setAttribute("id", "artwork-clip-" + group.order());
      Markup.transform(clip, group.toPage());
      definitions.appendChild(clip);
      target.setAttribute("clip-path", "url(#" + clip.getAttribute("id") + ")");
      copied.remove(original.getAttribute("id"));
    }
  }

  void addDefinitions() {
    while (!needed.isEmpty()) {
      String id = needed.remove();
      Element original = file.element(id);
      if (original != null && !copied.contains(id)) {
        definitions.appendChild(copy(original, true));
      }
    }
    if (definitions.hasChildNodes()) {
      next.root().element().appendChild(definitions);
    }
  }

  private String refer(String id) {
    needed.add(id);
    return free(id);
  }

  /** The web page and the editor have ids of their own, which start with {@code rm-}. */
  private String free(String id) {
    String free = id;
    while (next.element(free) != null
        || free.startsWith("rm-")
        || (!free.equals(id) && file.element(free) != null)) {
      free = "artwork-" + free;
    }
    return free;
  }

  private Element copy(Element original, boolean deep) {
    Element copy = document.createElementNS(Markup.SVG, original.getLocalName());
    for (Attr attribute : Markup.attributes(original)) {
      String name = attribute.getName();
      String value = attribute.getValue();
      if (!name.equals("id")) {
        boolean link = name.equals("xlink:href") && value.startsWith("#");
        copy.setAttributeNS(
            attribute.getNamespaceURI(),
            name,
            link ? "#" + refer(value.substring(1)) : value(value));
      } else if (copied.add(value)) {
        copy.setAttribute(name, free(value));
      }
    }
    for (Node child = original.getFirstChild();
        deep && child != null;
        child = child.getNextSibling()) {
      if (child instanceof Element inner) {
        copy.appendChild(copy(inner, true));
      } else if (child instanceof Text text) {
        copy.appendChild(document.createTextNode(text.getData()));
      }
    }
    return copy;
  }
}
