package org.ringmap.internal.export.render;

import java.awt.font.TextAttribute;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.apache.batik.bridge.DefaultFontFamilyResolver;
import org.apache.batik.bridge.FontFace;
import org.apache.batik.bridge.FontFamilyResolver;
import org.apache.batik.gvt.font.AWTFontFamily;
import org.apache.batik.gvt.font.AWTGVTFont;
import org.apache.batik.gvt.font.GVTFont;
import org.apache.batik.gvt.font.GVTFontFamily;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.type.Typeface;

/** Gives the text that Batik sets itself, such as that on a path, the same fonts as all other. */
record BatikFonts(Typeface usual) implements FontFamilyResolver {
  @Override
  public @Nullable GVTFontFamily resolve(String name) {
    return usual.named(name, false).isEmpty() ? null : family(name);
  }

  @Override
  public @Nullable GVTFontFamily resolve(String name, FontFace declared) {
    return resolve(name);
  }

  @Override
  public GVTFontFamily loadFont(InputStream file, FontFace declared) throws IOException {
    throw new IOException("fonts come from the theme");
  }

  @Override
  public GVTFontFamily getDefault() {
    return family(usual.firstFamily(false));
  }

  @Override
  public GVTFontFamily getFamilyThatCanDisplay(char character) {
    return DefaultFontFamilyResolver.SINGLETON.getFamilyThatCanDisplay(character);
  }

  private GVTFontFamily family(String name) {
    return new AWTFontFamily(name) {
      @Override
      @SuppressWarnings("rawtypes") // Batik's own signature.
      public GVTFont deriveFont(float size, Map style) {
        boolean bold = style.get(TextAttribute.WEIGHT) instanceof Float weight && weight > 1.5;
        boolean italic = style.get(TextAttribute.POSTURE) instanceof Float slant && slant > 0;
        return new AWTGVTFont(usual.named(name, italic).orElse(usual).awt(bold).deriveFont(size));
      }
    };
  }
}
