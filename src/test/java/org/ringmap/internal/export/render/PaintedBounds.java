package org.ringmap.internal.export.render;

import java.awt.geom.Rectangle2D;
import org.apache.batik.gvt.GraphicsNode;
import org.ringmap.internal.support.diagnostics.Findings;
import org.w3c.dom.Element;

/** Measures what the renderer paints. */
public final class PaintedBounds {
  private PaintedBounds() {}

  /** The box round all that an element of the picture's document paints. */
  public static Rectangle2D of(Element element, Picture picture, Findings findings) {
    GraphicsNode node = Rendering.of(picture, findings).node(element);
    return node.getGlobalTransform().createTransformedShape(node.getBounds()).getBounds2D();
  }
}
