package org.ringmap.internal.export.artwork.svg;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.apache.batik.parser.ParseException;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.space.Extent;
import org.ringmap.internal.support.svg.Declarations;
import org.ringmap.internal.support.svg.Markup;
import org.ringmap.internal.support.svg.SvgReader;
import org.ringmap.internal.support.type.Typeface;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** All that an SVG shows, with every transform and inherited property worked out. */
public final class SvgContent {
  /** Clones of clones multiply, and a file of a few lines can stand for billions of shapes. */
  private static final int MOST_OBJECTS = 500_000;

  private static final int DEEPEST_CLONE = 40;
  private static final Trace NOWHERE = new Trace(List.of(), Extent.NOTHING);

  private final String name;
  private final Typeface typeface;
  private final Map<String, Element> elements = new HashMap<>();
  private final Map<String, Drawn> byId = new HashMap<>();
  private final List<Drawn> all = new ArrayList<>();
  private final Extent viewBox;
  private final Drawn root;
  private int objects;
  private int cloneDepth;

  /**
   * Reads a document.
   *
   * @param name what a message calls it
   * @param typeface that its texts are measured in
   * @param toPage from the units of its {@code viewBox}
   */
  public SvgContent(Document document, String name, Typeface typeface, AffineTransform toPage) {
    this.name = name;
    this.typeface = typeface;
    Element svg = document.getDocumentElement();
    Markup.all(svg).forEach(element -> elements.putIfAbsent(element.getAttribute("id"), element));
    elements.remove("");
    viewBox = viewBox(svg);
    root = group(svg, null, toPage, Look.plain().within(svg, this::swatch));
    enter(root);
  }

  private static Extent viewBox(Element svg) {
    List<Double> box = Markup.viewBox(svg);
    return new Extent(box.get(0), box.get(1), box.get(0) + box.get(2), box.get(1) + box.get(3));
  }

  private void enter(Drawn node) {
    all.add(node);
    if (!node.id().isEmpty()) {
      byId.putIfAbsent(node.id(), node);
    }
    node.children().forEach(this::enter);
  }

  public Drawn root() {
    return root;
  }

  /** In the order of painting, each group before its content. */
  public List<Drawn> all() {
    return all;
  }

  public @Nullable Drawn get(String id) {
    return byId.get(id);
  }

  /** Also one that is only referred to, such as a gradient. */
  public @Nullable Element element(String id) {
    return elements.get(id);
  }

  /** The edges of its sheet, on the page. */
  public Extent sheet() {
    return box(viewBox, root.toPage()).extent();
  }

  /** The clipping path that an object names, if the file has it. */
  public @Nullable Element clipPath(Drawn node) {
    Matcher link =
        Markup.REFERENCE.matcher(Declarations.of(node.element()).getOrDefault("clip-path", ""));
    return link.find() ? elements.get(link.group(1)) : null;
  }

  /** What a clipping path in the units of an object leaves of the page, if the path is known. */
  public Extent clipOf(Drawn node) {
    Element clip = clipPath(node);
    return clip == null || clip.getAttribute("clipPathUnits").equals("objectBoundingBox")
        ? Extent.EVERYTHING
        : group(clip, null, placed(clip, node.toPage()), Look.plain()).extent();
  }

  private Drawn group(Element element, @Nullable Drawn parent, AffineTransform toPage, Look look) {
    Drawn.Content nothing = new Drawn.Content(NOWHERE, null, look, true);
    Drawn group = new Drawn(element, parent, Drawn.Kind.GROUP, objects++, toPage, look, nothing);
    Markup.children(element).forEach(child -> read(child, group));
    return group;
  }

  private void read(Element element, Drawn parent) {
    String tag = element.getLocalName();
    Drawn.Kind kind =
        switch (tag) {
          case "g", "a", "switch" -> Drawn.Kind.GROUP;
          case "path", "rect", "circle", "ellipse", "line", "polyline", "polygon" ->
              Drawn.Kind.SHAPE;
          case "text" -> Drawn.Kind.TEXT;
          case "image", "use", "svg" -> Drawn.Kind.IMAGE;
          default -> null;
        };
    if (kind == null) {
      return;
    }
    if (objects > MOST_OBJECTS || cloneDepth > DEEPEST_CLONE) {
      throw SvgReader.damaged(name, "it has too many objects, or a clone within itself");
    }
    AffineTransform toPage = placed(element, parent.toPage());
    Look look = parent.look().within(element, this::swatch);
    if (kind == Drawn.Kind.GROUP) {
      group(element, parent, toPage, look);
      return;
    }
    Drawn.Content content =
        kind == Drawn.Kind.TEXT
            ? text(element, toPage, look)
            : new Drawn.Content(trace(element, toPage, look), null, look, true);
    if (!content.trace().steps().isEmpty()) {
      var unused = new Drawn(element, parent, kind, objects++, toPage, look, content);
    }
  }

  private AffineTransform placed(Element element, AffineTransform parentToPage) {
    try {
      AffineTransform toPage = Affine.inTurn(Markup.transformOf(element), parentToPage);
      if (Double.isFinite(
          toPage.getDeterminant() + toPage.getTranslateX() + toPage.getTranslateY())) {
        return toPage;
      }
      throw unreadable("transform", element);
    } catch (ParseException e) {
      throw unreadable("transform", element);
    }
  }

  private RuntimeException unreadable(String what, Element element) {
    String id = element.getAttribute("id");
    return SvgReader.damaged(
        name,
        "the %s of %s cannot be read"
            .formatted(what, id.isEmpty() ? "a <" + element.getLocalName() + ">" : id));
  }

  private Drawn.Content text(Element element, AffineTransform toPage, Look look) {
    TextRuns runs = new TextRuns(element, look, typeface, this::swatch);
    Wording own = runs.wording();
    if (own == null) {
      return new Drawn.Content(NOWHERE, null, look, true);
    }
    Wording wording = own.transformed(toPage);
    return new Drawn.Content(box(own.extent(), toPage), wording, runs.look(), runs.isPlain());
  }

  private Trace trace(Element element, AffineTransform toPage, Look look) {
    Trace own;
    try {
      own = Trace.of(Trace.shapeOf(element, viewBox), toPage);
    } catch (ParseException e) {
      throw unreadable("path", element);
    }
    Element cloned =
        elements.get(element.getAttributeNS(Markup.XLINK, "href").replaceFirst("^#", ""));
    boolean clone = element.getLocalName().equals("use");
    if (clone ? cloned == null : !element.getLocalName().equals("svg")) {
      return own;
    }
    AffineTransform within = new AffineTransform(toPage);
    within.translate(
        Markup.length(element.getAttribute("x"), viewBox.width(), 0),
        Markup.length(element.getAttribute("y"), viewBox.height(), 0));
    Element shown = cloned == null ? element : cloned;
    boolean framed = shown.getLocalName().matches("symbol|svg");
    cloneDepth++;
    Drawn content = group(framed ? shown : element, null, within, look);
    if (!framed) {
      read(shown, content);
    }
    cloneDepth--;
    if ((framed && own.extent().width() > 0) || content.leaves().isEmpty()) {
      return own;
    }
    return box(content.extent(), new AffineTransform());
  }

  private static Trace box(Extent box, AffineTransform toPage) {
    return Trace.of(
        new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height()), toPage);
  }

  /** Inkscape writes a named colour as a gradient of one stop, and a link to that. */
  private String swatch(String paint) {
    Matcher link = Markup.REFERENCE.matcher(paint);
    Element server = link.lookingAt() ? elements.get(link.group(1)) : null;
    if (server != null && Markup.children(server).isEmpty()) {
      server = elements.get(server.getAttributeNS(Markup.XLINK, "href").replaceFirst("^#", ""));
    }
    List<Element> stops = server == null ? List.of() : Markup.children(server);
    if (stops.size() != 1) {
      return paint;
    }
    Map<String, String> stop = Declarations.of(stops.get(0));
    return Markup.length(stop.getOrDefault("stop-opacity", ""), 1, 1) == 1
        ? stop.getOrDefault("stop-color", paint)
        : paint;
  }
}
