package org.ringmap.internal.export.artwork;

import java.util.List;
import org.ringmap.internal.export.artwork.svg.Drawn;
import org.ringmap.internal.export.artwork.svg.SvgContent;
import org.ringmap.internal.support.svg.Markup;
import org.w3c.dom.Element;

/**
 * A theme's halo is a stroked copy of a name, and so is made again from what the name has become.
 */
final class Halos {
  private static final List<String> FORM =
      List.of(
          "x",
          "y",
          "transform",
          "text-anchor",
          "direction",
          "display",
          "font-family",
          "font-size",
          "font-weight",
          "font-style",
          "letter-spacing",
          "word-spacing");

  private Halos() {}

  static boolean isOne(Drawn node) {
    return node.id().startsWith("halo-");
  }

  static void follow(SvgContent next) {
    for (Drawn group : next.all()) {
      for (int i = 0; isOne(group) && i < group.leaves().size(); i++) {
        Drawn name = next.get((i == 0 ? "label-" : "second-") + ObjectIds.station(group));
        Element halo = group.leaves().get(i).element();
        if (name == null || name.element().getParentNode() == null) {
          Merge.remove(halo);
        } else {
          copy(name.element(), halo);
        }
      }
    }
  }

  private static void copy(Element name, Element halo) {
    for (String attribute : FORM) {
      halo.removeAttribute(attribute);
      if (name.hasAttribute(attribute)) {
        halo.setAttribute(attribute, name.getAttribute(attribute));
      }
    }
    halo.setTextContent("");
    Markup.children(name).forEach(row -> halo.appendChild(row.cloneNode(true)));
  }
}
