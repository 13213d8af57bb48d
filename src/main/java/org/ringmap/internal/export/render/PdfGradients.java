package org.ringmap.internal.export.render;

import java.awt.Color;
import java.util.Arrays;
import org.apache.batik.ext.awt.LinearGradientPaint;
import org.apache.batik.ext.awt.MultipleGradientPaint;
import org.apache.batik.ext.awt.RadialGradientPaint;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBoolean;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.graphics.shading.PDShading;
import org.apache.pdfbox.pdmodel.graphics.shading.PDShadingType2;
import org.apache.pdfbox.pdmodel.graphics.shading.PDShadingType3;

/** Turns gradients into shadings. pdfbox-graphics2d misplaces those that are given by a matrix. */
final class PdfGradients {
  private static final int STITCHED = 3;

  private PdfGradients() {}

  /** A shading is opaque, and does not repeat. */
  static boolean suits(MultipleGradientPaint gradient) {
    return gradient.getCycleMethod().equals(MultipleGradientPaint.NO_CYCLE)
        && Arrays.stream(gradient.getColors()).allMatch(color -> color.getAlpha() == 255);
  }

  /** In the gradient's own coordinates. */
  static PDShading of(MultipleGradientPaint gradient, PdfColors colors) {
    PDShadingType2 shading;
    if (gradient instanceof RadialGradientPaint round) {
      shading = new PDShadingType3(new COSDictionary());
      var from = round.getFocusPoint();
      var to = round.getCenterPoint();
      shading.setCoords(
          PdfColors.numbers(
              (float) from.getX(),
              (float) from.getY(),
              0,
              (float) to.getX(),
              (float) to.getY(),
              round.getRadius()));
    } else {
      shading = new PDShadingType2(new COSDictionary());
      var from = ((LinearGradientPaint) gradient).getStartPoint();
      var to = ((LinearGradientPaint) gradient).getEndPoint();
      shading.setCoords(
          PdfColors.numbers(
              (float) from.getX(), (float) from.getY(), (float) to.getX(), (float) to.getY()));
    }
    shading.setShadingType(shading.getShadingType());
    shading.setColorSpace(colors.process(Color.WHITE).getColorSpace());
    shading.setExtend(new COSArray(Arrays.asList(COSBoolean.TRUE, COSBoolean.TRUE)));
    shading.getCOSObject().setItem(COSName.FUNCTION, function(gradient, colors));
    return shading;
  }

  /** One blend between each two stops, and a flat colour before the first and after the last. */
  private static COSDictionary function(MultipleGradientPaint gradient, PdfColors colors) {
    Color[] stops = gradient.getColors();
    COSArray blends = new COSArray();
    float[] ranges = new float[2 * (stops.length + 1)];
    for (int i = 0; i <= stops.length; i++) {
      blends.add(
          PdfColors.blend(
              colors.process(stops[Math.max(0, i - 1)]).getComponents(),
              colors.process(stops[Math.min(stops.length - 1, i)]).getComponents()));
      ranges[2 * i + 1] = 1;
    }
    COSDictionary function = new COSDictionary();
    function.setInt(COSName.FUNCTION_TYPE, STITCHED);
    function.setItem(COSName.DOMAIN, PdfColors.numbers(-1, 2));
    function.setItem(COSName.FUNCTIONS, blends);
    function.setItem(COSName.BOUNDS, PdfColors.numbers(gradient.getFractions()));
    function.setItem(COSName.ENCODE, PdfColors.numbers(ranges));
    return function;
  }
}
