package org.ringmap.internal.read;

import java.time.LocalDate;
import java.util.List;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.common.ServicePeriod;
import org.ringmap.internal.read.common.SignageOptions;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.run.job.Settings;
import org.ringmap.internal.support.text.Encoding;

/** Options for the readers, for tests that have no job. */
public final class TestOptions {
  public static final ReadOptions DEFAULTS = Settings.NONE.readOptions();

  private TestOptions() {}

  /** From a job's keys and their values, in turn. */
  public static ReadOptions of(String... words) {
    Settings settings = Settings.NONE;
    for (int i = 0; i < words.length; i += 2) {
      settings = settings.with(Keys.named(words[i], List.of()), words[i + 1]);
    }
    return settings.readOptions();
  }

  /** With values that reach the readers as they are, even where a job would refuse them. */
  public static ReadOptions unchecked(
      List<String> modes,
      List<String> lines,
      List<String> excludeLines,
      LocalDate date,
      String language,
      List<String> where,
      String lineName,
      String lineColor,
      String stationName,
      String crs) {
    List<String> none = List.of();
    return new ReadOptions(
        modes,
        lines,
        excludeLines,
        date,
        language,
        where,
        lineName,
        lineColor,
        stationName,
        crs,
        Encoding.UNKNOWN,
        none,
        none,
        none,
        none,
        SignageOptions.NONE,
        ServicePeriod.DEFAULT,
        false,
        false,
        false,
        List.of());
  }
}
