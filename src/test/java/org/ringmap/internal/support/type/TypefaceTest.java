package org.ringmap.internal.support.type;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TypefaceTest {
  private static final Typeface FACE = Typeface.STANDARD;

  @Test
  void widthsAreThoseOfArial() {
    // From Adobe's metrics of Helvetica, in thousandths: M 833, a 556, p 556; bold 833, 556, 611.
    assertThat(FACE.width("Map", false)).isCloseTo(1.945, within(0.002));
    assertThat(FACE.width("Map", true)).isCloseTo(2.0, within(0.002));
    assertThat(FACE.width("北京南", false)).isEqualTo(3);
  }

  @Test
  void theQuickMeasureIsThatOfTheShaper() {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      StringBuilder row = new StringBuilder();
      // The shaper kerns within one script, as names are written.
      String script = trial % 2 == 0 ? "AVTYLPWFfrvyaeiol.,-1 ÄéßłŞ’" : "ГУАТлдо., ";
      random.ints(8, 0, script.length()).forEach(i -> row.append(script.charAt(i)));
      boolean bold = trial % 4 < 2;
      SetRow set = FACE.set(row.toString(), bold, false);
      SetRow shaped = Shaper.shaped(set.glyphs().get(0).font(), row.toString(), false);
      assertThat(FACE.width(row.toString(), bold))
          .as(row.toString())
          .isEqualTo(set.width())
          .isCloseTo(shaped.width(), within(0.001));
    }
  }

  @Test
  void theBundledFontsHaveTheAlphabets() {
    for (String name :
        List.of("Bến Thành", "Şişli", "Площадь", "Σύνταγμα", "תחנה", "میدان", "თბილისი", "Երևան")) {
      for (boolean bold : List.of(false, true)) {
        assertThat(glyphs(name, bold)).allMatch(glyph -> glyph.font() instanceof FontFile);
        assertThat(FACE.set(name, bold, false).missing()).isEmpty();
      }
    }
  }

  @Test
  void theSvgNamesEveryFontThatARowIsSetIn() {
    assertThat(FACE.family(List.of("Tbilisi", "თბილისი"), false))
        .isEqualTo("Arial, 'Liberation Sans', Helvetica, 'DejaVu Sans', sans-serif");
  }

  @Test
  void accentsAreComposedAndSpacesSingle() {
    assertThat(Typeface.printable(" Zu\u0308rich\t\n HB\u0007 ")).isEqualTo("Zürich HB");
  }

  @Test
  void hebrewRunsLeftwardsWithItsNumbersAndBracketsTheRightWay() {
    List<Glyph> glyphs = glyphs("\u05D0\u05D1 (12)", false);
    FontFile font = (FontFile) glyphs.get(0).font();
    assertThat(glyphs.stream().map(Glyph::index))
        .containsExactlyElementsOf("(12) \u05D1\u05D0".chars().mapToObj(font::glyph).toList());
  }

  @Test
  void aRowTakesTheDirectionOfItsName() {
    assertThat(FACE.set("Expo \u05D0\u05D1", false, true).glyphs().stream().map(Glyph::text))
        .containsExactly("\u05D1", "\u05D0", " ", "E", "x", "p", "o");
  }

  @Test
  void arabicLettersJoin() {
    // Seen, lam-alef and meem: the initial form, the final ligature, and the isolated form.
    List<Glyph> glyphs = glyphs("\u0633\u0644\u0627\u0645", false);
    FontFile font = (FontFile) glyphs.get(0).font();
    assertThat(glyphs.stream().map(Glyph::index))
        .containsExactly(font.glyph(0x0645), font.glyph(0xFEFC), Glyph.BLANK, font.glyph(0xFEB3));
  }

  @Test
  void kurdishLettersJoinThoughUnicodeHasNoFormsForThem() {
    int alone = glyphs("\u06B5", false).get(0).index();
    assertThat(glyphs("\u0642\u06B5\u0645", false).get(1).index()).isNotEqualTo(alone);
  }

  @Test
  void aToneMarkStandsOverItsLetter() {
    List<Glyph> glyphs = glyphs("\u1ECC\u0300", false);
    Rectangle2D letter = box(glyphs.get(0));
    Rectangle2D mark = box(glyphs.get(glyphs.size() - 1));
    assertThat(mark.getMaxY()).isLessThan(letter.getMinY());
    assertThat(mark.getCenterX()).isCloseTo(letter.getCenterX(), within(0.15));
  }

  @Test
  void aVariationSelectorNeedsNoGlyph() {
    assertThat(FACE.set("\u2708\uFE0F", false, false).missing()).isEmpty();
    assertThat(FACE.width("\u2708\uFE0F", false)).isEqualTo(FACE.width("\u2708", false));
  }

  @Test
  void theLanguageChoosesTheFormsOfIdeographs() {
    assertThat(Scripts.ofIdeographs("直江津", "ja")).isEqualTo("ja");
    assertThat(Scripts.ofIdeographs("直沽", "en")).isEqualTo("zh");
    assertThat(Scripts.ofIdeographs("骨董通り", "")).isEqualTo("ja");
    assertThat(Scripts.families('直', "ja")).startsWith("Noto Sans CJK JP");
    assertThat(Scripts.families('直', "zh-TW")).startsWith("Noto Sans CJK TC");
    assertThat(Scripts.families('直', "zh-Hans-HK")).startsWith("Noto Sans CJK SC");
  }

  private static Rectangle2D box(Glyph glyph) {
    Path2D outline = new Path2D.Double();
    outline.append(glyph.outline(new AffineTransform()), false);
    return outline.getBounds2D();
  }

  private static List<Glyph> glyphs(String row, boolean bold) {
    return FACE.set(row, bold, Typeface.rightToLeft(row)).glyphs();
  }
}
