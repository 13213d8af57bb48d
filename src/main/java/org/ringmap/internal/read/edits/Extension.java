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
  public Extension(
      @Nullable String line,
      @Nullable List<String> stations,
      @Nullable String status,
      @Nullable String note) {
    this.line = Values.required(line, "line", "say which \"line\" to extend");
    this.stations = Values.stops(stations);
    this.status = Values.statusWord(status);
    this.note = note;
  }
}
