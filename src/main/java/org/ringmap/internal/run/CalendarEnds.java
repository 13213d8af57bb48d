package org.ringmap.internal.run;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ringmap.internal.support.diagnostics.Finding;
import org.ringmap.internal.support.diagnostics.LogText;

/**
 * When the timetable of each feed ends. It is kept in the notes of an edition, since a feed that
 * has run out is just the one that no longer changes. Today's date plays no part in the map, and
 * decides only this warning in its report.
 */
record CalendarEnds(SortedMap<String, LocalDate> byFeed) {
  private static final String NOTE = "CALENDAR_END ";

  /** The note that holds how many feeds the published report calls expired. */
  static final String REPORTED = "EXPIRY_REPORTED";

  static CalendarEnds of(Map<String, String> notes) {
    SortedMap<String, LocalDate> ends = new TreeMap<>();
    notes.forEach(
        (key, value) -> {
          if (key.startsWith(NOTE) && value.matches("-?\\d{1,9}")) {
            ends.put(key.substring(NOTE.length()), LocalDate.ofEpochDay(Long.parseLong(value)));
          }
        });
    return new CalendarEnds(ends);
  }

  Map<String, String> addedTo(Map<String, String> notes) {
    Map<String, String> all = new TreeMap<>(notes);
    byFeed.forEach(
        (feed, end) ->
            all.put(
                NOTE + LogText.line(feed).replace('\t', ' '), String.valueOf(end.toEpochDay())));
    return all;
  }

  Optional<Finding> warning(LocalDate today) {
    List<String> details =
        byFeed.entrySet().stream()
            .filter(feed -> feed.getValue().isBefore(today))
            .map(
                feed ->
                    LogText.line(
                        "The calendar of %s ran out on %s, so the map may be out of date. Check that its publisher still updates it."
                            .formatted(feed.getKey(), feed.getValue())))
            .toList();
    return details.isEmpty()
        ? Optional.empty()
        : Optional.of(new Finding(Finding.Kind.WARNING, "feed-expired", details.size(), details));
  }
}
