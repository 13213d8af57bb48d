package org.ringmap.internal.support.type;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Collections and variable fonts, made here out of the bundled ones. */
class FontFilesTest {
  private static final FontFile REGULAR = liberation("Regular");
  private static final double UNIT = 1 / 2048.0;

  private static FontFile liberation(String style) {
    return FontFile.bundled(
        "/com/mpobjects/jasperreports/fonts/liberation/LiberationSans-" + style + ".ttf");
  }

  @Test
  void aCollectionGivesItsUprightFontOfEachWeightOrTheOneNamed() throws IOException {
    byte[] file = collection(liberation("Italic"), liberation("Bold"), REGULAR);
    assertThat(FontChoice.of(file, "", 400).postScriptName()).isEqualTo("LiberationSans");
    assertThat(FontChoice.of(file, "", 700).postScriptName()).isEqualTo("LiberationSans-Bold");
    assertThat(FontChoice.of(file, "liberationsans-italic", 700).postScriptName())
        .isEqualTo("LiberationSans-Italic");
    assertThatThrownBy(() -> FontChoice.of(file, "Other", 400))
        .hasMessageContaining("LiberationSans-Bold, LiberationSans");
  }

  @Test
  void aVariableFontIsSetAtTheWeightAsked() throws IOException {
    int letter = REGULAR.glyph('I');
    for (int weight : List.of(100, 400, 700)) {
      FontFile font = FontChoice.of(variable(letter), "", weight);
      double growth = (weight - 100) / 800.0 * 400 * UNIT;
      assertThat(font.weight()).isEqualTo(weight);
      assertThat(new Typeface("", font, null).width("I", false))
          .isCloseTo(REGULAR.advance(letter) + growth, within(UNIT));
      assertThat(font.outline(letter).getBounds2D().getX())
          .isCloseTo(REGULAR.outline(letter).getBounds2D().getX() + growth / 2, within(UNIT));
      int composite = REGULAR.glyph('é');
      assertThat(font.outline(composite).getBounds2D())
          .isEqualTo(REGULAR.outline(composite).getBounds2D());
    }
  }

  @Test
  void withNoBoldFileTheSvgAsksForNoBold() throws IOException {
    Typeface alone = new Typeface("", FontChoice.of(REGULAR.bytes(), "", 400), null);
    assertThat(alone.weight(true)).isEqualTo(400);
    assertThat(alone.width("Map", true)).isEqualTo(alone.width("Map", false));
  }

  @Test
  void aFileThatIsCutShortIsRefused() {
    assertThatThrownBy(() -> FontChoice.of(Arrays.copyOf(REGULAR.bytes(), 9000), "", 400))
        .isInstanceOf(IOException.class)
        .hasMessage("it is cut short");
  }

  private static byte[] collection(FontFile... fonts) {
    ByteBuffer file = ByteBuffer.allocate(2 << 20);
    file.put("ttcf".getBytes(US_ASCII)).putInt(0x10000).putInt(fonts.length);
    file.position(12 + 4 * fonts.length);
    for (int i = 0; i < fonts.length; i++) {
      int start = file.position();
      file.putInt(12 + 4 * i, start).put(fonts[i].bytes());
      for (int table = 0; table < file.getChar(start + 4); table++) {
        int offset = start + 12 + 16 * table + 8;
        file.putInt(offset, file.getInt(offset) + start);
      }
    }
    return file.array();
  }

  /**
   * From 100 to 900, where a letter of four points is 400 units wider. Only its first point is told
   * to move by half of that, and the others must follow.
   */
  private static byte[] variable(int letter) throws IOException {
    Sfnt font = Sfnt.read(REGULAR.bytes()).get(0);
    ByteBuffer axes = words(1, 0, 16, 2, 1, 20, 0, 0, 0x7767, 0x6874, 100, 0, 100, 0, 900, 0, 0, 0);
    // One set of deltas that peaks at 1, for points 0 and 5: x by 200 and 400, and y by nothing.
    ByteBuffer own = words(1, 10, 10, 0xA000, 0x4000, 0x0201, 0x0005, 0x4100, 0xC801, 0x9081);
    int glyphs = font.table("maxp").getChar(4);
    int start = 20 + 4 * (glyphs + 1);
    ByteBuffer deltas = ByteBuffer.allocate(start + own.limit());
    deltas.put(words(1, 0, 1, 0, 0, 0, glyphs, 1)).putInt(start);
    for (int glyph = 0; glyph <= glyphs; glyph++) {
      deltas.putInt(glyph > letter ? own.limit() : 0);
    }
    return font.with("fvar", axes).with("gvar", deltas.put(own).rewind()).bytes();
  }

  private static ByteBuffer words(int... words) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * words.length);
    Arrays.stream(words).forEach(word -> bytes.putChar((char) word));
    return bytes.rewind();
  }
}
