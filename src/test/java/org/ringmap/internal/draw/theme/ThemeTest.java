package org.ringmap.internal.draw.theme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.type.Typeface;

class ThemeTest {
  @TempDir Path folder;

  @Test
  void aThemeChangesOnlyTheKeysThatItNames() throws IOException {
    Theme classic = Theme.classic();
    Theme own = load("[colors]\nnames = '#F00'\n[dashes]\ntram = [2, 1]");
    assertThat(own.colors().names()).isEqualTo("ff0000");
    assertThat(own.lines().dashes().get(Mode.TRAM)).containsExactly(2.0, 1.0);
    assertThat(own.colors())
        .usingRecursiveComparison()
        .ignoringFields("names")
        .isEqualTo(classic.colors());
    assertThat(own.lines().dashes().get(Mode.FERRY))
        .isEqualTo(classic.lines().dashes().get(Mode.FERRY));
    assertThat(own.markers()).isEqualTo(classic.markers());
    assertThat(own.fingerprint()).isNotEqualTo(classic.fingerprint());
    assertThat(load("# nothing").fingerprint()).isEqualTo(classic.fingerprint());
  }

  @Test
  void aFileOfTheFirstVersionIsRead() throws IOException {
    try (InputStream in = ThemeTest.class.getResourceAsStream("version-1.toml")) {
      Theme theme = load(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      assertThat(theme.colors())
          .isEqualTo(
              new Theme.Colors(
                  "101010", "202020", "f0f0f0", "e0e0e0", "909090", "303030", "d0d0d0"));
      assertThat(theme.lines().styles())
          .containsExactly(new LineStyle("ffffff", 0.4, List.of(2.0, 1.0)));
      assertThat(theme.markers())
          .isEqualTo(new Theme.Markers(Theme.Stop.TICK, 1.2, Theme.Interchange.ROUND));
      assertThat(theme.show()).isEqualTo(new Theme.Show(false, false, false, false));
    }
  }

  @Test
  void theThemeToCopyIsRead() {
    assertThat(Theme.load("pipeline/themes/cream.toml").markers().stop()).isEqualTo(Theme.Stop.DOT);
  }

  @Test
  void aThemeMayExtendAnother() throws IOException {
    assertThat(load("extends = 'dark'\n[show]\nguides = false").colors())
        .isEqualTo(Theme.load("dark").colors());
  }

  @Test
  void aMistakeIsNamedWithItsMend() {
    Map<String, String> mistakes =
        Map.of(
            "version = 2", "newer Ringmap",
            "[colors]\nbackgruond = '#fff'", "nearest is background",
            "[colors]\nnames = 'reddish'", "colors.names is \"reddish\"",
            "[lines]\nwidth = 40", "from 0.3 to 1.5",
            "[dashes]\ntram = [1]", "pairs of a dash and a gap",
            "[font]\nregular = 'theme.toml'", "it is not a font",
            "colors = 1", "Write [colors]",
            "extends = 'blue'", "classic, dark, black-and-white",
            "[colors]\nnames = #fff", "line 2");
    mistakes.forEach(
        (toml, mend) ->
            assertThatThrownBy(() -> load(toml))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("theme.toml")
                .hasMessageContaining(mend));
    assertThatThrownBy(() -> Theme.load("drak")).hasMessageContaining("classic, dark");
  }

  @Test
  void aFontFileGivesTheWidthsAndTheFamily() throws IOException {
    try (InputStream in =
        Typeface.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf")) {
      Files.copy(in, folder.resolve("own.ttf"));
    }
    Typeface typeface = load("[font]\nregular = 'own.ttf'").typeface();
    assertThat(typeface.family(List.of(), false)).startsWith("'DejaVu Sans'");
    assertThat(typeface.width("Station", false))
        .isGreaterThan(1.1 * Typeface.STANDARD.width("Station", false));
  }

  @Test
  void filesAsWindowsSavesThemAreRead() throws IOException {
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Path file =
          Files.writeString(
              folder.resolve("windows.toml"), "\uFEFF[colors]\r\nnames = '#123456'\r\n", charset);
      assertThat(Theme.load(file.toString()).colors().names()).isEqualTo("123456");
    }
  }

  @Test
  void namesAreReadableInEveryBuiltInTheme() {
    assertThat(Contrast.ratio("000000", "ffffff")).isCloseTo(21, within(1e-9));
    assertThat(Contrast.ratio("767676", "ffffff")).isCloseTo(4.54, within(0.01));
    for (String name : Theme.BUILT_IN) {
      Theme.Colors colors = Theme.load(name).colors();
      assertThat(Contrast.ratio(colors.names(), colors.background())).isGreaterThan(7);
      assertThat(Contrast.ratio(colors.notes(), colors.background())).isGreaterThan(4.5);
    }
  }

  @Test
  void aDarkLineOnADarkPageIsLightenedInItsOwnHue() {
    String lightened = Contrast.against("003688", "111722", 4);
    assertThat(Contrast.ratio(lightened, "111722")).isBetween(4.0, 4.3);
    assertThat(hue(lightened)).isCloseTo(hue("003688"), within(0.01f));
    assertThat(Contrast.against("000000", "111722", 4))
        .matches("(..)\\1\\1")
        .isNotEqualTo("000000");
    assertThat(Contrast.against("d7282f", "ffffff", 1.35)).isEqualTo("d7282f");
  }

  private static float hue(String hex) {
    Color color = new Color(Integer.parseInt(hex, 16));
    return Color.RGBtoHSB(color.getRed(), color.getGreen(), color.getBlue(), null)[0];
  }

  private Theme load(String toml) throws IOException {
    Files.writeString(folder.resolve("theme.toml"), toml);
    return Theme.load(folder.resolve("theme.toml").toString());
  }

  @Test
  void aThemeMayBeWrittenAsLooselyAsAJob() throws IOException {
    Theme clean =
        load("extends = 'dark'\n[markers]\nstop = 'dot'\nsize = 1.2\n[show]\nguides = false");
    Theme loose =
        load(
            "extends\u00a0=\u00a0'Dark'\r[markers]\rstop = 'DOT\u00a0' # a\u00a0note\rsize = '1.2'\r[show]\r\u00a0guides = 'False'");
    assertThat(loose.colors()).isEqualTo(clean.colors());
    assertThat(loose.markers()).isEqualTo(clean.markers());
    assertThat(loose.show()).isEqualTo(clean.show());
  }
}
