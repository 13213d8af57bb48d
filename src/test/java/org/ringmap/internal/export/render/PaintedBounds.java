package org.ringmap.internal.export.render;

import org.apache.batik.gvt.GraphicsNode;import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import java.awt.Color;
import java.awt.color.ColorSpace;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.type.Typeface;
import org.w3c.dom.Document;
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
