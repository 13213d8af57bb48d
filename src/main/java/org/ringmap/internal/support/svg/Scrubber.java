package org.ringmap.internal.support.svg;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Leaves of a file only what is known to be a still drawing that needs no other file. What is left
 * is also safe inside a web page, whose parser ignores namespaces and the case of names.
 */
final class Scrubber {
  private static final Pattern DRAWING =
      Pattern.compile(
          "svg|g|a|switch|defs|symbol|use|image|path|rect|circle|ellipse|line|polyline|polygon"
              + "|text|tspan|textPath|title|desc|(linear|radial)Gradient|stop|pattern|clipPath|mask"
              + "|marker|filter|fe[A-Z][A-Za-z]+");

  /** These show nothing, so that nobody needs to hear that they are gone. */
  private static final Set<String> UNSEEN = Set.of("style", "metadata", "view");

  private static final Set<String> OF_PAGES =
      Set.of("href", "style", "class", "ping", "target", "cursor", "tabindex", "autofocus");

  private static final Map<String, String> PREFIXES =
      Map.of(
          Markup.INKSCAPE,
          "inkscape",
          "http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd",
          "sodipodi");

  private static final Pattern FUNCTION = Pattern.compile("([-\\w]*+)\\((\\s*+['\"]?#)?");
  private static final Pattern PLAIN_FUNCTION =
      Pattern.compile("rgba?|hsla?|icc-color|blur|drop-shadow|rect|inset|circle|ellipse|polygon");
  private static final Pattern PICTURE =
      Pattern.compile("data:image/(png|jpe?g|gif|webp|bmp|tiff|svg\\+xml)[;,]");

  private final Consumer<String> leftOut;

  Scrubber(Consumer<String> leftOut) {
    this.leftOut = leftOut;
  }

  void scrub(Element element) {
    Markup.attributes(element).forEach(attribute -> scrub(element, attribute));
    Map<String, String> style = Declarations.parse(element.getAttribute("style"));
    style.keySet().removeIf(property -> !Declarations.isOfDrawings(property));
    style.values().removeIf(value -> !isSelfContained(value));
    Declarations.write(element, style);
    boolean wordsOnly = element.getLocalName().matches("title|desc");
    for (Node child = element.getFirstChild(), next; child != null; child = next) {
      next = child.getNextSibling();
      if (child instanceof Element inner && !wordsOnly && isKept(inner)) {
        scrub(inner);
      } else if (!(child instanceof Text)) {
        element.removeChild(child);
      }
    }
  }

  private boolean isKept(Element element) {
    String tag = element.getLocalName();
    if (!Markup.SVG.equals(element.getNamespaceURI()) || !DRAWING.matcher(tag).matches()) {
      // Illustrator keeps its private data in a foreignObject that needs an extension.
      boolean seen =
          Markup.SVG.equals(element.getNamespaceURI())
              && !UNSEEN.contains(tag)
              && !element.hasAttribute("requiredExtensions");
      if (seen || tag.equals("script")) {
        leftOut.accept(
            tag.equals("script")
                ? "a script"
                : "a <" + tag + ">, which is no part of a still drawing in SVG 1.1");
      }
      return false;
    }
    // Of the two spellings of a link, only the older is known to every program.
    String link =
        (element.hasAttribute("href")
                ? element.getAttribute("href")
                : element.getAttributeNS(Markup.XLINK, "href"))
            .strip();
    element.removeAttributeNS(Markup.XLINK, "href");
    if (link.startsWith("#")
        || (tag.equals("a") && link.matches("(?i)(https?|mailto):\\S+"))
        || (tag.matches("image|feImage") && PICTURE.matcher(link).lookingAt())) {
      element.setAttributeNS(
          Markup.XLINK,
          "xlink:href",
          InnerSvg.isOne(link) ? InnerSvg.harmless(link, leftOut) : link);
    } else if (!link.isEmpty()) {
      leftOut.accept(outside(link));
      return !tag.matches("image|feImage|use");
    }
    return true;
  }

  private void scrub(Element element, Attr attribute) {
    String space = attribute.getNamespaceURI();
    String name = space == null ? attribute.getName() : attribute.getLocalName();
    String small = name.toLowerCase(Locale.ROOT);
    boolean kept;
    if (space == null) {
      if (small.startsWith("on")) {
        leftOut.accept("a script");
      }
      kept =
          name.equals("style")
              || !(small.startsWith("on")
                  || OF_PAGES.contains(small)
                  || (Declarations.isOfDrawings(small) && !isSelfContained(attribute.getValue())));
    } else if (PREFIXES.containsKey(space)) {
      attribute.setPrefix(PREFIXES.get(space));
      kept = !small.matches("absref|export-filename");
    } else if (space.equals("http://www.serif.com/") && name.equals("id")) {
      // Affinity's word for the name that the user gave.
      element.setAttributeNS(null, "data-name", attribute.getValue());
      kept = false;
    } else {
      kept =
          attribute.getName().equals("xlink:href")
              ? space.equals(Markup.XLINK) && element.getParentNode() instanceof Element
              : space.equals(XMLConstants.XML_NS_URI) && name.matches("space|lang");
    }
    if (!kept) {
      element.removeAttributeNode(attribute);
    }
  }

  /** An escape could hide a function's name, so a value that has one is refused. */
  private boolean isSelfContained(String value) {
    boolean contained = !value.contains("\\");
    for (Matcher call = FUNCTION.matcher(value.contains("(") ? value : "");
        contained && call.find(); ) {
      String name = call.group(1);
      contained =
          name.equals("url")
              ? call.group(2) != null
              : name.isEmpty() || PLAIN_FUNCTION.matcher(name).matches();
    }
    if (!contained) {
      leftOut.accept(outside(value));
    }
    return contained;
  }

  private static String outside(String link) {
    String shown = link.length() > 60 ? link.substring(0, 60) + "…" : link;
    return "the link " + shown + ", since nothing outside the file is read. Embed what it names";
  }
}
