package org.ringmap.internal.export.render;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDPageContentStream;

/** Writes shapes in PDF's operators. */
final class PdfPaths {
  private PdfPaths() {}

  /** Gives the shape's winding rule. Quadratic curves are written as the equal cubic ones. */
  static int trace(Shape shape, PDPageContentStream out) throws IOException {
    float[] at = new float[6];
    float x = 0;
    float y = 0;
    PathIterator step = shape.getPathIterator(null);
    for (; !step.isDone(); step.next()) {
      int kind = step.currentSegment(at);
      switch (kind) {
        case PathIterator.SEG_MOVETO -> out.moveTo(at[0], at[1]);
        case PathIterator.SEG_LINETO -> out.lineTo(at[0], at[1]);
        case PathIterator.SEG_QUADTO ->
            out.curveTo(
                (x + 2 * at[0]) / 3,
                (y + 2 * at[1]) / 3,
                (at[2] + 2 * at[0]) / 3,
                (at[3] + 2 * at[1]) / 3,
                at[2],
                at[3]);
        case PathIterator.SEG_CUBICTO -> out.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
        default -> out.closePath();
      }
      int end = kind == PathIterator.SEG_QUADTO ? 2 : kind == PathIterator.SEG_CUBICTO ? 4 : 0;
      x = at[end];
      y = at[end + 1];
    }
    return step.getWindingRule();
  }
}
