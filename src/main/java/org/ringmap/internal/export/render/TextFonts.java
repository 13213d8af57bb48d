package org.ringmap.internal.export.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.batik.bridge.CSSUtilities;
import org.apache.batik.css.engine.SVGCSSEngine;
import org.apache.batik.css.engine.value.Value;
import org.apache.batik.dom.util.XMLSupport;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.type.FontFile;
import org.ringmap.internal.support.type.SetRow;
import org.ringmap.internal.support.type.Typeface;
import org.w3c.dom.Element;

/**
 * Sets the words of an element in the font that its style asks for, and warns of what is missing.
 */
final class TextFonts {
  private static final String CODE = "font-missing";

  private record Asked(List<String> families, boolean italic, String language) {}

  private final Typeface usual;
  private final Findings findings;
  private final Map<Asked, Typeface> found = new HashMap<>();
  private final Set<String> told = new HashSet<>();

  TextFonts(Typeface usual, Findings findings) {
    this.usual = usual;
    this.findings = findings;
  }

  Typeface usual() {
    return usual;
  }

  SetRow set(String words, Element styled, boolean rightToLeft) {
    List<String> families = new ArrayList<>();
    Value names = CSSUtilities.getComputedStyle(styled, SVGCSSEngine.FONT_FAMILY_INDEX);
    for (int i = 0; i < names.getLength(); i++) {
      families.add(names.item(i).getStringValue());
    }
    String slant =
        CSSUtilities.getComputedStyle(styled, SVGCSSEngine.FONT_STYLE_INDEX).getStringValue();
    Asked asked = new Asked(families, !slant.equals("normal"), XMLSupport.getXMLLang(styled));
    Typeface typeface = found.computeIfAbsent(asked, this::find);
    float weight =
        CSSUtilities.getComputedStyle(styled, SVGCSSEngine.FONT_WEIGHT_INDEX).getFloatValue();
    boolean bold =
        2 * weight > typeface.weight(false) + typeface.weight(true)
            || (weight == FontFile.REGULAR && families.get(0).contains("-Bold"));
    SetRow row = typeface.set(words, bold, rightToLeft);
    row.missing().forEach(character -> missing(character, words));
    return row;
  }

  private Typeface find(Asked asked) {
    Typeface own = usual.in(asked.language());
    Optional<Typeface> typeface =
        asked.families().stream()
            .flatMap(name -> own.named(name, asked.italic()).stream())
            .findFirst();
    String first = asked.families().get(0);
    // Illustrator gives a PostScript name first, and then the family.
    if (own.named(first, asked.italic()).isEmpty()
        && (typeface.isEmpty() || !first.contains("-"))) {
      findings.warnOnce(
          CODE,
          "This machine lacks the font " + first + ", so the PNG and PDF have another there.");
    }
    return typeface.orElse(own);
  }

  private void missing(String character, String words) {
    String codes =
        character
            .codePoints()
            .mapToObj(c -> String.format(Locale.ROOT, "U+%04X", c))
            .collect(Collectors.joining(" "));
    if (told.add(codes)) {
      findings.warnOnce(
          CODE,
          ("No font on this machine can print %s (%s) in \"%s\", so it is wrong in the PNG, the PDF"
                  + " and outlines. Install a font that has it in one colour (for most scripts, on"
                  + " Debian: apt-get install fontconfig fonts-noto-cjk fonts-noto-core), or name"
                  + " one as font.regular in a theme.")
              .formatted(character, codes, words));
    }
  }
}
