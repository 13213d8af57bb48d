package org.ringmap.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringmap.internal.editor.JobMerge.Side;

class JobMergeTest {
  private static String job(String stations) {
    return "edits.stations = [" + stations + "]\n";
  }

  /** The columns are the stations' edits at first, in the editor, on disk, and in the end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {name='A',x=1}           | {name='A',x=2}     | {name='A',x=1,y=1}     | {name='A',x=2,y=1}
          {name='A',x=1}           | ``                 | {name='A',x=1,y=1}     | {name='A',y=1}
          {name='A',x=1}           | {name='A',x=1,y=1} | ``                     | {name='A',y=1}
          {name='A',x=1},{name='B',x=1} | {name='B',x=1} | {name='C',x=1},{name='A',x=1},{name='B',x=2} | {name='C',x=1},{name='B',x=2}
          ``                       | {name='A',x=1}     | {name='A',x=1.0}       | {name='A',x=1}
          ``                       | {name='A',id='7',x=1} | {name='A',y=1}      | {name='A',y=1,id='7',x=1}
          ``                       | {name='A',id='7',x=1} | {name='A',id='8',x=2} | {name='A',id='8',x=2},{name='A',id='7',x=1}
          """)
  void changesToOtherThingsAreAllKept(String base, String mine, String disk, String expected) {
    JobMerge.Merged merged = JobMerge.of(job(base), job(mine), job(disk), Side.MINE);
    assertThat(merged.conflicts()).isEmpty();
    assertThat(JobText.values(merged.text())).hasToString(JobText.values(job(expected)).toString());
  }

  @Test
  void aKeyThatBothHaveSetIsAConflictAndTheRestIsJoinedEitherWay() {
    String base = "title = 'A'\n";
    String mine = "title = 'B'\npaper = 'A3'\n" + job("{name='Oak',rename='Ash'}");
    String disk = "# Ours\ntitle = 'C'\n" + job("{name='Oak',rename='Elm'}");
    assertThat(JobMerge.of(base, mine, disk, Side.MINE).conflicts())
        .containsExactly(
            "title is \"B\" here, and \"C\" on disk",
            "Oak: rename is \"Ash\" here, and \"Elm\" on disk");
    assertThat(JobMerge.of(base, mine, disk, Side.MINE).text())
        .contains("# Ours", "B", "A3", "Ash");
    assertThat(JobMerge.of(base, mine, disk, Side.DISK).text()).contains("'C'", "A3", "Elm");
  }
}
