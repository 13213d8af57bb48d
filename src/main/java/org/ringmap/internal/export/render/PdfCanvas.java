package org.ringmap.internal.export.render;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.batik.ext.awt.MultipleGradientPaint;
import org.apache.batik.gvt.CompositeGraphicsNode;
import org.apache.batik.gvt.CompositeShapePainter;
import org.apache.batik.gvt.FillShapePainter;
import org.apache.batik.gvt.GraphicsNode;
import org.apache.batik.gvt.RasterImageNode;
import org.apache.batik.gvt.ShapeNode;
import org.apache.batik.gvt.ShapePainter;
import org.apache.batik.gvt.StrokeShapePainter;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.type.Glyph;

/**
 * Paints Batik's graphics into a PDF. Shapes stay paths, text stays text and images keep their
 * pixels. Only filters, masks, patterns and gradients that fade or repeat become images.
 *
 * @param text null to have all text as outlines
 */
record PdfCanvas(
    PDDocument document,
    PDPageContentStream out,
    PDResources resources,
    PdfColors colors,
    @Nullable PdfText text) {
  private static final double EFFECT_DPI = 300;
  private static final double MOST_EFFECT_PIXELS = 25e6;

  void paint(GraphicsNode node) throws IOException {
    Rectangle2D bounds = node.isVisible() ? node.getBounds() : null;
    if (bounds == null) {
      return;
    }
    if (node.getFilter() != null || node.getMask() != null) {
      asImage(node::paint, node.getTransformedBounds(new AffineTransform()), node.getParent());
      return;
    }
    float opacity = node.getComposite() instanceof AlphaComposite alpha ? alpha.getAlpha() : 1;
    AffineTransform own = node.getTransform();
    boolean moved = own != null && !own.isIdentity();
    boolean apart = moved || node.getClip() != null || opacity < 1;
    if (apart) {
      out.saveGraphicsState();
    }
    if (moved) {
      out.transform(new Matrix(own));
    }
    if (node.getClip() != null) {
      clip(node.getClip().getClipPath());
    }
    if (opacity < 1) {
      fade(opacity);
      out.drawForm(group(node, bounds));
    } else {
      content(node, bounds);
    }
    if (apart) {
      out.restoreGraphicsState();
    }
  }

  private void content(GraphicsNode node, Rectangle2D bounds) throws IOException {
    if (node instanceof CompositeGraphicsNode group) {
      for (Object child : group) {
        paint((GraphicsNode) child);
      }
    } else if (node instanceof ShapeNode shape) {
      paint(shape, shape.getShapePainter(), bounds);
    } else if (node instanceof RasterImageNode image) {
      image(pixels(image.getImage().createDefaultRendering()), image.getImageBounds());
    } else {
      throughJava2d(node::primitivePaint, bounds);
    }
  }

  private void paint(ShapeNode node, @Nullable ShapePainter painter, Rectangle2D bounds)
      throws IOException {
    if (painter instanceof CompositeShapePainter several) {
      for (int i = 0; i < several.getShapePainterCount(); i++) {
        paint(node, several.getShapePainter(i), bounds);
      }
    } else if (painter instanceof FillShapePainter fill && fill.getPaint() instanceof Color color) {
      fill(node, color);
    } else if (painter instanceof StrokeShapePainter line
        && line.getPaint() instanceof Color color
        && line.getStroke() instanceof BasicStroke stroke) {
      stroke(node.getShape(), stroke, color);
    } else if (painter instanceof FillShapePainter fill && fill.getPaint() != null) {
      flood(node, node.getShape(), fill.getPaint());
    } else if (painter instanceof StrokeShapePainter line && line.getPaintedArea() != null) {
      flood(node, line.getPaintedArea(), line.getPaint());
    } else if (painter != null && painter.getPaintedBounds2D() != null) {
      throughJava2d(painter::paint, bounds);
    }
  }

  /**
   * Fills an area with a gradient or a pattern. Its edge stays sharp even where that is an image.
   */
  private void flood(GraphicsNode node, Shape area, Paint paint) throws IOException {
    out.saveGraphicsState();
    clip(area);
    if (paint instanceof MultipleGradientPaint gradient && PdfGradients.suits(gradient)) {
      out.transform(new Matrix(gradient.getTransform()));
      out.shadingFill(PdfGradients.of(gradient, colors));
    } else {
      Rectangle2D box = area.getBounds2D();
      asImage(
          graphics -> {
            graphics.setPaint(paint);
            graphics.fill(box);
          },
          box,
          node);
    }
    out.restoreGraphicsState();
  }

  private void clip(Shape area) throws IOException {
    if (PdfPaths.trace(area, out) == PathIterator.WIND_EVEN_ODD) {
      out.clipEvenOdd();
    } else {
      out.clip();
    }
  }

  private void fill(ShapeNode node, Color color) throws IOException {
    boolean apart = begin(color, node instanceof GlyphsNode);
    out.setNonStrokingColor(colors.of(color));
    Shape shape = node.getShape();
    if (text != null && node instanceof GlyphsNode words) {
      List<Glyph> rest = text.write(words, out, resources);
      shape = words.outline(rest);
    }
    if (!shape.getPathIterator(null).isDone()) {
      if (PdfPaths.trace(shape, out) == PathIterator.WIND_EVEN_ODD) {
        out.fillEvenOdd();
      } else {
        out.fill();
      }
    }
    if (apart) {
      out.restoreGraphicsState();
    }
  }

  private void stroke(Shape shape, BasicStroke stroke, Color color) throws IOException {
    if (shape.getPathIterator(null).isDone()) {
      return;
    }
    boolean apart = begin(color, false);
    out.setStrokingColor(colors.of(color));
    out.setLineWidth(stroke.getLineWidth());
    // Java and PDF number their caps and joins alike.
    out.setLineCapStyle(stroke.getEndCap());
    out.setLineJoinStyle(stroke.getLineJoin());
    if (stroke.getLineJoin() == BasicStroke.JOIN_MITER) {
      out.setMiterLimit(stroke.getMiterLimit());
    }
    out.setLineDashPattern(
        Objects.requireNonNullElse(stroke.getDashArray(), new float[0]), stroke.getDashPhase());
    PdfPaths.trace(shape, out);
    out.stroke();
    if (apart) {
      out.restoreGraphicsState();
    }
  }

  /** Sets what a colour needs beyond itself. If anything, the caller must restore the state. */
  private boolean begin(Color color, boolean letters) throws IOException {
    boolean faint = color.getAlpha() < 255;
    PDExtendedGraphicsState overprint = letters ? colors.overprint(color) : null;
    if (faint || overprint != null) {
      out.saveGraphicsState();
    }
    if (faint) {
      fade(color.getAlpha() / 255f);
    } else if (overprint != null) {
      out.setGraphicsStateParameters(overprint);
    }
    return faint || overprint != null;
  }

  private void fade(float opacity) throws IOException {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setNonStrokingAlphaConstant(opacity);
    state.setStrokingAlphaConstant(opacity);
    out.setGraphicsStateParameters(state);
  }

  /** Its parts are put together first, so that they do not show through each other. */
  private PDFormXObject group(GraphicsNode node, Rectangle2D bounds) throws IOException {
    PDAppearanceStream form = new PDAppearanceStream(document);
    form.setResources(new PDResources());
    form.setBBox(box(bounds));
    COSDictionary group = new COSDictionary();
    group.setItem(COSName.S, COSName.TRANSPARENCY);
    form.getCOSObject().setItem(COSName.GROUP, group);
    try (PDPageContentStream inner =
        new PDPageContentStream(
            document, form, form.getStream().createOutputStream(COSName.FLATE_DECODE))) {
      new PdfCanvas(document, inner, form.getResources(), colors, text).content(node, bounds);
    }
    colors.tag(form.getResources());
    return form;
  }

  /** For arrowheads, and the text that Batik sets itself. */
  private void throughJava2d(Consumer<Graphics2D> painter, Rectangle2D bounds) throws IOException {
    PDRectangle box = box(bounds);
    PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, box.getWidth(), box.getHeight());
    graphics.setColorMapper((color, env) -> colors.process(color));
    graphics.translate(-box.getLowerLeftX(), -box.getLowerLeftY());
    painter.accept(graphics);
    graphics.dispose();
    PDFormXObject form = graphics.getXFormObject();
    colors.tag(form.getResources());
    out.saveGraphicsState();
    out.transform(new Matrix(1, 0, 0, -1, box.getLowerLeftX(), box.getUpperRightY()));
    out.drawForm(form);
    out.restoreGraphicsState();
  }

  private static PDRectangle box(Rectangle2D bounds) {
    return new PDRectangle(
        (float) bounds.getX() - 1,
        (float) bounds.getY() - 1,
        (float) bounds.getWidth() + 2,
        (float) bounds.getHeight() + 2);
  }

  /** The painter and the box have the coordinates of a node. */
  private void asImage(Consumer<Graphics2D> painter, @Nullable Rectangle2D box, GraphicsNode space)
      throws IOException {
    if (box == null || box.isEmpty()) {
      return;
    }
    double toPoints = Math.sqrt(Math.abs(space.getGlobalTransform().getDeterminant()));
    double scale =
        Math.min(
            toPoints * EFFECT_DPI / 72,
            Math.sqrt(MOST_EFFECT_PIXELS / (box.getWidth() * box.getHeight())));
    int width = (int) (scale * box.getWidth()) + 1;
    int height = (int) (scale * box.getHeight()) + 1;
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    AffineTransform toPixels =
        AffineTransform.getScaleInstance(width / box.getWidth(), height / box.getHeight());
    toPixels.translate(-box.getX(), -box.getY());
    Rendering.paint(painter, toPixels, image);
    image(image, box);
  }

  static BufferedImage pixels(RenderedImage source) {
    BufferedImage image =
        new BufferedImage(source.getWidth(), source.getHeight(), BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.drawRenderedImage(
        source, AffineTransform.getTranslateInstance(-source.getMinX(), -source.getMinY()));
    graphics.dispose();
    return image;
  }

  private void image(BufferedImage image, Rectangle2D box) throws IOException {
    out.drawImage(
        LosslessFactory.createFromImage(document, image),
        new Matrix(
            new AffineTransform(
                box.getWidth(), 0, 0, -box.getHeight(), box.getX(), box.getMaxY())));
  }
}
