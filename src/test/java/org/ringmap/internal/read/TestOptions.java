package org.ringmap.internal.read;

import org.ringmap.internal.support.text.Encoding;
import org.ringmap.internal.run.job.Keys;
import org.ringmap.internal.run.job.Settings;import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.common.ServicePeriod;
import org.ringmap.internal.read.common.SignageOptions;
import org.ringmap.internal.read.edits.Edits;
import org.ringmap.internal.support.diagnostics.Doubt;
import org.ringmap.internal.support.diagnostics.Finding;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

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
  public static ReadOptions unchecked(List<String> modes, List<String> lines, List<String> excludeLines, LocalDate date, String language, List<String> where, String lineName, String lineColor, String stationName, String crs) {
    List<String> none = List.of();
    return new ReadOptions(modes, lines, excludeLines, date, language, where, lineName, lineColor, stationName, crs, Encoding.UNKNOWN, none, none, none, none, SignageOptions.NONE, ServicePeriod.DEFAULT, false, false, false, List.of());
  }
}
