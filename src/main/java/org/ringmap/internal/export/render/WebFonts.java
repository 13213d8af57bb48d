package org.ringmap.internal.export.render;

import java.util.Base64;
import java.util.List;
import org.ringmap.internal.support.type.FontFile;
import org.ringmap.internal.support.type.Typeface;

/** Gives a browser the fonts of a theme, which its reader will not have installed. */
public final class WebFonts {
  private WebFonts() {}

  /** Rules that hold each font whose licence allows it; empty for the usual typeface. */
  public static String css(Typeface typeface) {
    StringBuilder css = new StringBuilder();
    boolean hasBold = typeface.weight(true) != typeface.weight(false);
    for (boolean bold : hasBold ? List.of(false, true) : List.of(false)) {
      typeface
          .file(bold)
          .filter(FontFile::embeddableWhole)
          .ifPresent(
              font ->
                  css.append("@font-face { font-family: '")
                      // An angle bracket could end the page's style element.
                      .append(typeface.firstFamily(bold).replace("<", "\\3c "))
                      .append("'; font-weight: " + typeface.weight(bold) + "; src: url(data:font/")
                      .append(font.trueType() ? "ttf" : "otf")
                      .append(";base64," + Base64.getEncoder().encodeToString(font.bytes()))
                      .append("); }\n"));
    }
    return css.toString();
  }
}
