package org.ringmap.internal.export.render;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Arrays;
import org.ringmap.internal.model.scene.Scene;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;

/** Paints a picture with Batik, as a PNG that states its resolution. */
public final class Png {
  private static final double PREVIEW_PIXELS = 2400;

  /** Three bytes each: A0 at 300 dpi fits. */
  private static final long MOST_PIXELS = 150_000_000;

  private Png() {}

  /** The resolution that makes the longer side of a page 2,400 pixels. */
  public static double previewDpi(Scene scene) {
    return 72 * PREVIEW_PIXELS / Math.max(scene.width(), scene.height());
  }

  public static byte[] write(Scene scene, double dpi, Findings findings) {
    return write(Picture.of(scene), dpi, findings);
  }

  /** Text that no font can print is a warning. */
  public static byte[] write(Picture picture, double dpi, Findings findings) {
    Rendering page = Rendering.of(picture, findings);
    double scale = dpi / 72;
    double pixels = page.width() * page.height() * scale * scale;
    if (!(dpi > 0) || pixels > MOST_PIXELS) {
      long most = (long) (72 * Math.sqrt(MOST_PIXELS / (page.width() * page.height())));
      throw Failure.usage(
          "cannot make a PNG of this page at "
              + PathData.number(dpi)
              + " dpi. Give --dpi from 1 to "
              + most
              + ", or print from the PDF.");
    }
    int width = (int) Math.max(1, Math.round(page.width() * scale));
    int height = (int) Math.max(1, Math.round(page.height() * scale));
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    Arrays.fill(((DataBufferByte) image.getRaster().getDataBuffer()).getData(), (byte) 0xFF);
    Rendering.paint(
        page.page()::paint,
        AffineTransform.getScaleInstance(width / page.width(), height / page.height()),
        image);
    return PngFile.of(image, dpi);
  }
}
