package org.ringmap.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ringmap.internal.run.job.JobFile;

/** A floor under the sample's looks, with room for the luck of one search. */
class BerlinSampleTest {
  @TempDir Path folder;

  @Test
  void theSampleHasLargeTypeFewCornersAndItsRingAsACircle() throws Exception {
    String data = Path.of("data").toAbsolutePath().toString().replace('\\', '/');
    String job =
        Files.readString(Path.of("pipeline/berlin.toml"))
            .replace("../data", data)
            .replace("../output", "output");

    MapDraft map = MapDraft.open(JobFile.parse(folder.resolve("berlin.toml"), job), notice -> {});

    assertThat(map.composition().figures().namePtOnA2()).isGreaterThan(8.8);
    assertThat(map.proposal().quality().corners()).isLessThan(130);
    assertThat(map.proposal().quality().circles()).isPositive();
    assertThat(map.findings().all()).noneMatch(finding -> finding.code().equals("name-clash"));
  }
}
