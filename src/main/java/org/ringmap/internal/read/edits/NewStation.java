package org.ringmap.internal.read.edits;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A station that the input lacks. A new line or an extension can call at it.
 *
 * @param position as LAT,LON; null for midway along the track that it is put on
 * @param between two neighbouring stations, to put it on the track between them; or none
 * @param line the one of that track's lines that calls; null for all
 * @param status null for that of its track
 */
public record NewStation(
    String name,
    @Nullable String position,
    List<String> between,
    @Nullable String line,
    @Nullable String status,
    @Nullable String note) {
  public NewStation {
    name = Values.required(name, "name", "give the new station a \"name\"");
    between = Values.orEmpty(between);
    status = Values.statusWord(status);
    Values.require(
        between.isEmpty() || between.size() == 2, "between", "\"between\" takes two stations");
    Values.require(
        position != null || !between.isEmpty(),
        "position",
        "give the new station a \"position\", or say \"between\" which two stations it lies");
    Values.require(
        line == null || !between.isEmpty(),
        "line",
        "say \"between\" which two stations of the line it lies, or use [[edits.extend]]");
    if (position != null) {
      Values.place(position, "position");
    }
  }
}
