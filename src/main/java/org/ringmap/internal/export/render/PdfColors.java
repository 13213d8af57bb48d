package org.ringmap.internal.export.render;

import java.awt.Color;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.batik.gvt.CompositeGraphicsNode;
import org.apache.batik.gvt.CompositeShapePainter;
import org.apache.batik.gvt.FillShapePainter;
import org.apache.batik.gvt.GraphicsNode;
import org.apache.batik.gvt.ShapePainter;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.color.PDColor;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceCMYK;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.color.PDSeparation;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.jspecify.annotations.Nullable;

/** The colours of one PDF: sRGB, or the inks of a press. */
final class PdfColors {
  /** Text whose red, green and blue lie this close, of 255, is read as black or grey. */
  private static final int NEUTRAL_SPREAD = 28;

  private final Press press;
  private final @Nullable PressProfile profile;
  private final PDStream srgb;
  private final Set<Integer> neutralText = new HashSet<>();
  private final Map<Integer, PDColor> mixed = new HashMap<>();
  private final Map<String, PDColor> spots = new HashMap<>();
  private final PDExtendedGraphicsState overprint = new PDExtendedGraphicsState();

  PdfColors(PDDocument document, Press press, List<Rendering> pages) throws IOException {
    this.press = press;
    profile = press.profile();
    srgb = embed(document, ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData(), 3);
    overprint.setNonStrokingOverprintControl(true);
    overprint.setOverprintMode(1);
    pages.forEach(page -> findText(page.page()));
  }

  static PDStream embed(PDDocument document, byte[] profile, int inks) throws IOException {
    PDStream stream =
        new PDStream(document, new ByteArrayInputStream(profile), COSName.FLATE_DECODE);
    stream.getCOSObject().setInt(COSName.N, inks);
    return stream;
  }

  private void findText(GraphicsNode node) {
    if (node instanceof CompositeGraphicsNode group) {
      for (Object child : group) {
        findText((GraphicsNode) child);
      }
    } else if (node instanceof GlyphsNode words) {
      ShapePainter painter = words.getShapePainter();
      if (painter instanceof CompositeShapePainter several) {
        painter = several.getShapePainter(0);
      }
      if (painter instanceof FillShapePainter fill
          && fill.getPaint() instanceof Color color
          && spread(color) <= NEUTRAL_SPREAD) {
        neutralText.add(rgb(color));
      }
    }
  }

  PDStream srgb() {
    return srgb;
  }

  /** Says that the RGB in a page or a form is sRGB. Images stay so in a PDF for a press too. */
  void tag(PDResources resources) {
    COSDictionary all = resources.getCOSObject();
    if (!all.containsKey(COSName.COLORSPACE)) {
      all.setItem(COSName.COLORSPACE, new COSDictionary());
    }
    all.getCOSDictionary(COSName.COLORSPACE)
        .setItem(COSName.DEFAULT_RGB, new COSArray(List.of(COSName.ICCBASED, srgb)));
  }

  /** For a flat area or a stroke. */
  PDColor of(Color color) {
    Press.OwnInk own = ownInk(color);
    return profile == null || own == null || own.spot().isEmpty()
        ? process(color)
        : spots.computeIfAbsent(own.spot(), name -> spot(name, process(color).getComponents()));
  }

  /** Never a spot colour, so that it can be blended with others. */
  PDColor process(Color color) {
    PressProfile cmyk = profile;
    return cmyk == null
        ? new PDColor(color.getRGBColorComponents(null), PDDeviceRGB.INSTANCE)
        : mixed.computeIfAbsent(
            rgb(color), rgb -> new PDColor(inks(color, cmyk), PDDeviceCMYK.INSTANCE));
  }

  /** Thin shapes of four inks blur where the plates do not meet, so greys and text have one. */
  private float[] inks(Color color, PressProfile cmyk) {
    Press.OwnInk own = ownInk(color);
    if (own != null && !own.cmyk().isEmpty()) {
      float[] inks = new float[4];
      for (int i = 0; i < inks.length; i++) {
        inks[i] = own.cmyk().get(i).floatValue() / 100;
      }
      return inks;
    }
    return spread(color) == 0 || neutralText.contains(rgb(color))
        ? new float[] {0, 0, 0, cmyk.tint(color)}
        : cmyk.inks(color);
  }

  /** For text in solid black, which needs no hole in the other plates; otherwise null. */
  @Nullable PDExtendedGraphicsState overprint(Color color) {
    float[] inks = of(color).getComponents();
    return inks.length == 4 && inks[3] == 1 && neutralText.contains(rgb(color)) ? overprint : null;
  }

  /** For crop marks, which are on every plate. */
  PDColor registration() {
    return profile == null ? process(Color.BLACK) : spot("All", new float[] {1, 1, 1, 1});
  }

  private Press.@Nullable OwnInk ownInk(Color color) {
    return press.inks().get(HexFormat.of().toHexDigits(rgb(color), 6));
  }

  /** A plate of its own, and the process inks that stand for it in a proof. */
  private static PDColor spot(String name, float[] inks) {
    COSDictionary tints = blend(new float[4], inks);
    try {
      COSArray space =
          new COSArray(
              List.of(COSName.SEPARATION, COSName.getPDFName(name), COSName.DEVICECMYK, tints));
      return new PDColor(new float[] {1}, new PDSeparation(space, null));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The function that goes evenly from one colour at 0 to another at 1. */
  static COSDictionary blend(float[] from, float[] to) {
    COSDictionary function = new COSDictionary();
    function.setInt(COSName.FUNCTION_TYPE, 2);
    function.setInt(COSName.N, 1);
    function.setItem(COSName.DOMAIN, numbers(0, 1));
    function.setItem(COSName.C0, numbers(from));
    function.setItem(COSName.C1, numbers(to));
    return function;
  }

  static COSArray numbers(float... values) {
    COSArray array = new COSArray();
    array.setFloatArray(values);
    return array;
  }

  private static int rgb(Color color) {
    return color.getRGB() & 0xFFFFFF;
  }

  private static int spread(Color color) {
    return Math.max(color.getRed(), Math.max(color.getGreen(), color.getBlue()))
        - Math.min(color.getRed(), Math.min(color.getGreen(), color.getBlue()));
  }
}
