package org.ringmap.internal.run.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringmap.internal.layout.search.Effort;
import org.ringmap.internal.run.fetch.Source;
import org.ringmap.internal.support.diagnostics.Failure;

class JobFileTest {
  @TempDir Path folder;

  @Test
  void readsVersionOne() throws IOException {
    Path file = Files.createDirectory(folder.resolve("jobs")).resolve("job.toml");
    try (InputStream kept = getClass().getResourceAsStream("version-1.toml")) {
      Files.copy(kept, file);
    }

    Job job = JobFile.read(file);

    assertThat(job.name()).isEqualTo("city");
    assertThat(job.output()).isEqualTo(folder.resolve("maps"));
    assertThat(job.inputs())
        .containsExactly(
            new Input.Local(folder.resolve("jobs/feeds/city.zip")),
            new Input.Remote(new Source("https://example.org/a.zip?key=${KEY}")),
            new Input.Remote(
                new Source(
                    "https://example.org/b.zip", Map.of("Authorization", "Bearer ${TOKEN}"))));
    Settings settings = job.settings();
    assertThat(settings.get(Keys.MODES)).containsExactly("metro", "109");
    assertThat(settings.get(Keys.LINES)).containsExactly("A", "B, express");
    assertThat(settings.get(Keys.EXCLUDE_LINES)).containsExactly("C", "D");
    assertThat(settings.get(Keys.DATE)).isEqualTo(LocalDate.of(2026, 3, 17));
    assertThat(settings.get(Keys.RINGS)).isEmpty();
    assertThat(settings.get(Keys.GEOGRAPHY)).isEqualTo(0.75);
    assertThat(settings.get(Keys.EFFORT)).isEqualTo(Effort.BEST);
    assertThat(settings.get(Keys.FORMAT)).containsExactly(Format.SVG, Format.PDF);
    assertThat(settings.get(Keys.PREVIOUS)).isEqualTo(folder.resolve("jobs/approved.layout.json"));
    assertThat(settings.isOn(Keys.OFFLINE)).isTrue();
    assertThat(settings.isOn(Keys.FRESH)).isFalse();
    assertThat(job.edits().stations().get(1).split().get(0).name()).isEqualTo("Market");
    assertThat(job.edits().lines().get(0).color()).isEqualTo("d7261e");
  }

  @Test
  void theExampleOfEveryKeyIsAValidValue() throws IOException {
    for (Key<?> key : Keys.all()) {
      Job job = read("inputs = ['a.zip']\n" + key.name() + " = " + key.example());

      assertThat(job.settings().words(key)).as(key.name()).isNotEmpty();
    }
  }

  @Test
  void theNameComesFromTheFileAndAThemeFromItsFolder() throws IOException {
    Path theme = Files.writeString(folder.resolve("ours.toml"), "");

    Job job = read("inputs = 'a.zip'\ntheme = 'ours.toml'");

    assertThat(job.name()).isEqualTo("job");
    assertThat(job.settings().get(Keys.THEME)).isEqualTo(theme.toString());
  }

  @Test
  void readsWhatNotepadSaves() throws IOException {
    Path file = folder.resolve("job.toml");
    Files.writeString(file, "\uFEFFinputs = ['a.zip']\r\ntitle = 'Köln'\r\n", UTF_16LE);

    assertThat(JobFile.read(file).settings().get(Keys.TITLE)).isEqualTo("Köln");
  }

  @Test
  void warnsWhenItMustGuessTheEncoding() throws IOException {
    String text = "inputs = ['a.zip']\ntitle = 'Köln'";

    Job job = JobFile.read(Files.writeString(folder.resolve("old.toml"), text, ISO_8859_1));

    assertThat(job.settings().get(Keys.TITLE)).isEqualTo("Köln");
    assertThat(job.warnings()).singleElement().asString().contains("old.toml", "UTF-8");
    assertThat(read(text).warnings()).isEmpty();
  }

  /** The faulty text follows four lines that are in order; {@code ;} stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          centre = 'A'                                   | 5 | Did you mean 'center'?
          exclude_lines = ['A']                          | 5 | Did you mean 'exclude-lines'?
          title = '''x;effort = 1''';effort = 'bets'     | 7 | Did you mean 'best'?
          format = [;'svg',;'pfd']                       | 5 | Did you mean 'pdf'?
          modes = ['metor']                              | 5 | Did you mean 'metro'?
          theme = 'drak'                                 | 5 | Did you mean 'dark'?
          theme = 'gone.toml'                            | 5 | no theme file
          paper = 'A11'                                  | 5 | no paper
          geography = 2                                  | 5 | from 0 to 1
          dpi = 'high'                                   | 5 | a whole number
          date = '03/04/2026'                            | 5 | 2026-03-17
          fresh = 'yes'                                  | 5 | true, false
          title = ['a']                                  | 5 | a list does not fit
          name = '../up'                                 | 5 | file's name
          where = ['open']                               | 5 | KEY=VALUE
          future = 1;version = 2                         | 6 | Upgrade Ringmap
          version = 'one'                                | 5 | a whole number
          title = Metro;dpi = 90                         | 5 | not TOML
          title = 'a';title = 'b';;dpi = 90              | 6 | not TOML
          [[edits.stations]];name='A';[[edits.stations]];nmae='B' | 8 | Did you mean 'name'?
          [[edits.station]];name='A'                     | 5 | Did you mean 'stations'?
          [[edits.walks]];from='A'                       | 5 | Did you mean 'walk'?
          [[edits.lines]];name='A';theme='dark'          | 7 | Move it above
          [[edits.lines]];name='A';hide='maybe'          | 7 | true or false
          [[edits.lines]];name='A';[[edits.lines]];hide=true | 7 | say which line
          [[edits.lines]];name='A';color='rot'           | 7 | no colour
          [[edits.stations]];name='A';side='northeast'   | 7 | nearest is "north-east"
          """)
  void aFaultGivesItsLineAndTheMend(String text, int line, String mend) {
    String job = "# A job\ninputs = [\n  'a.zip',\n]\n" + text.replace(';', '\n');

    assertThatThrownBy(() -> read(job))
        .hasMessageContainingAll("job.toml, line " + line + ":", mend)
        .isInstanceOfSatisfying(
            Failure.class, failure -> assertThat(failure.kind()).isEqualTo(Failure.Kind.USAGE));
  }

  @Test
  void aJobNeedsInputs() {
    for (String text : List.of("", "inputs = []", "inputs = [3]", "inputs = [{ uri = 'x' }]")) {
      assertThatThrownBy(() -> read(text)).hasMessageContainingAll("job.toml", "inputs");
    }
  }

  private Job read(String text) throws IOException {
    return JobFile.read(Files.writeString(folder.resolve("job.toml"), text));
  }
}
