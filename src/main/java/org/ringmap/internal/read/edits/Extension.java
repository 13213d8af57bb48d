package org.ringmap.internal.read.edits;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * More track for a line: beyond a terminus, or as a branch.
 *
 * @param stations in order, from one at which the line calls already
 */
public record Extension(
    String line, List<String> stations, @Nullable String status, @Nullable String note) {
  public Extension {
    line = Values.required(line, "line", "say which \"line\" to extend");
    stations = Values.stops(stations);
    status = Values.statusWord(status);
  }
}
