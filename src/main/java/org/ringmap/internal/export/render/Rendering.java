package org.ringmap.internal.export.render;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.batik.bridge.BridgeContext;
import org.apache.batik.bridge.BridgeException;
import org.apache.batik.bridge.GVTBuilder;
import org.apache.batik.bridge.ViewBox;
import org.apache.batik.ext.awt.image.GraphicsUtil;
import org.apache.batik.gvt.CanvasGraphicsNode;
import org.apache.batik.gvt.CompositeGraphicsNode;
import org.apache.batik.gvt.CompositeShapePainter;
import org.apache.batik.gvt.FillShapePainter;
import org.apache.batik.gvt.GraphicsNode;
import org.apache.batik.gvt.ShapeNode;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.svg.SVGLength;
import org.w3c.dom.svg.SVGSVGElement;

/**
 * A picture as Batik understands it, in points from the top left corner of its page. No script is
 * run and nothing is fetched. What cannot be drawn is left out with a warning.
 */
final class Rendering {
  private static final float POINTS_PER_PIXEL = 0.75f;

  /** A size in millimetres, rounded as we write it, is this near to the view box in points. */
  private static final float ROUNDING_PT = 0.05f;

  private final Map<Element, Element> copies = new HashMap<>();
  private final Document svg;
  private final BridgeContext context;
  private final CanvasGraphicsNode page;
  private final float width;
  private final float height;

  private Rendering(Picture picture, Findings findings) {
    svg = BatikCopy.of(picture.svg(), copies);
    ClosedAgent agent = new ClosedAgent(picture.typeface(), findings);
    NewerSvg.lower(svg, agent::ignored);
    context = agent.context();
    // This keeps the ties between elements and their graphics, and still runs nothing.
    context.setDynamicState(BridgeContext.INTERACTIVE);
    GraphicsNode root = new Lenient(agent).build(context, svg);
    page = (CanvasGraphicsNode) ((CompositeGraphicsNode) root).get(0);
    SVGSVGElement top = (SVGSVGElement) svg.getDocumentElement();
    float[] view = ViewBox.parseViewBoxAttribute(top, top.getAttribute("viewBox"), context);
    width = points(top.getWidth().getBaseVal(), view == null ? 0 : view[2]);
    height = points(top.getHeight().getBaseVal(), view == null ? 0 : view[3]);
    page.setClip(null);
    page.setViewingTransform(
        view == null
            ? AffineTransform.getScaleInstance(POINTS_PER_PIXEL, POINTS_PER_PIXEL)
            : ViewBox.getPreserveAspectRatioTransform(top, width, height, context));
  }

  static Rendering of(Picture picture, Findings findings) {
    try {
      return new Rendering(picture, findings);
    } catch (BridgeException e) {
      throw Failure.badInput("the SVG cannot be drawn: " + ClosedAgent.cause(e), e);
    }
  }

  /** Goes on past an element that is in error, as browsers do. */
  private static final class Lenient extends GVTBuilder {
    private final ClosedAgent agent;

    Lenient(ClosedAgent agent) {
      this.agent = agent;
    }

    @Override
    protected void buildGraphicsNode(
        BridgeContext context, Element element, CompositeGraphicsNode parent) {
      int before = parent.size();
      try {
        super.buildGraphicsNode(context, element, parent);
        if (parent.size() > before && parent.get(before) instanceof ShapeNode shape) {
          orderPaint(shape, element);
        }
      } catch (RuntimeException e) {
        while (parent.size() > before) {
          parent.remove(before);
        }
        agent.leftOut(element, e);
      }
    }
  }

  /** Puts the stroke under the fill where SVG 2's paint-order asks for that, as a halo does. */
  static void orderPaint(ShapeNode shape, Element styled) {
    String order = NewerSvg.inherited(styled, "paint-order");
    if (!order.isEmpty()
        && order.matches("(markers )?stroke.*")
        && shape.getShapePainter() instanceof CompositeShapePainter both
        && both.getShapePainter(0) instanceof FillShapePainter fill) {
      CompositeShapePainter turned = new CompositeShapePainter(shape.getShape());
      turned.addShapePainter(both.getShapePainter(1));
      turned.addShapePainter(fill);
      shape.setShapePainter(turned);
    }
  }

  private static float points(SVGLength length, float viewed) {
    if (length.getUnitType() == SVGLength.SVG_LENGTHTYPE_PERCENTAGE && viewed > 0) {
      return viewed * POINTS_PER_PIXEL;
    }
    float points = length.getValue() * POINTS_PER_PIXEL;
    return Math.abs(points - viewed) < ROUNDING_PT ? viewed : points;
  }

  double width() {
    return width;
  }

  double height() {
    return height;
  }

  GraphicsNode page() {
    return page;
  }

  /** The copy of the document that Batik works on. */
  Document document() {
    return svg;
  }

  /** That of an element of the picture's document. */
  @Nullable GraphicsNode node(Element element) {
    return context.getGraphicsNode(copies.get(element));
  }

  static void paint(Consumer<Graphics2D> painter, AffineTransform toPixels, BufferedImage image) {
    Graphics2D graphics = GraphicsUtil.createGraphics(image);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.transform(toPixels);
    painter.accept(graphics);
    graphics.dispose();
  }
}
