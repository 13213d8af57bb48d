package org.ringmap.internal.read.geojson;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.diagnostics.Findings;

/** Reads the tags and dates that mark what is not, or not yet, in use. */
final class Lifecycle {

  private static final Pattern KEY =
      Pattern.compile(
          "(?:.*\\.)?(?:closed|disused|abandoned|proposed|planned|construction|razed|demolished|removed|was)(:(?:railway|public_transport|station|route))?");

  private static final Pattern IN_USE =
      Pattern.compile(
          "station|halt|stop|tram_stop|stop_position|rail|subway|tram|light_rail|monorail|funicular|narrow_gauge|train");

  private static final Pattern DATE = Pattern.compile("\\d{4}(?:-\\d\\d){0,2}(?![\\d./])");
  private static final Pattern OPENING =
      Pattern.compile("(?i)(?:.*\\.)?open(?:ing)?[_ ]?(?:date|year)");
  private static final Pattern START = Pattern.compile("(?:.*\\.)?start_date");
  private static final Pattern CLOSING =
      Pattern.compile("(?i)(?:.*\\.)?(?:end|closing|closure)[_ ]?(?:date|year)");

  /** Stands in for the day of a file that gives none, since no map may depend on the clock. */
  private static final String UNDATED = "2026-12-31";

  private final Layer layer;
  private final boolean undated;
  private final String day;
  private final List<String> openings;
  private final List<String> closings;
  private final List<String> keys;
  private final boolean leavesOutSidings;
  private final boolean leavesOutRelics;

  /**
   * Takes the day of the map, if one is asked for. A key on which the user has a condition is left
   * to that.
   */
  Lifecycle(Layer layer, Where where, @Nullable LocalDate wanted) {
    this.layer = layer;
    List<String> free = layer.keys().stream().filter(key -> !where.binds(layer, key)).toList();
    keys = free.stream().filter(KEY.asMatchPredicate()).toList();
    String exported = wanted == null ? date(layer.timestamp()) : wanted.toString();
    undated = exported.isEmpty();
    day = exported.isEmpty() ? UNDATED : exported;
    // A start_date is as a rule set once a station has opened, so only a known day can refute it.
    openings =
        free.stream()
            .filter(
                OPENING
                    .asMatchPredicate()
                    .or(key -> !exported.isEmpty() && START.matcher(key).matches()))
            .toList();
    // Where every feature has an end, it is that of a timetable.
    closings =
        free.stream()
            .filter(
                key -> CLOSING.matcher(key).matches() && layer.count(key) < layer.features().size())
            .toList();
    leavesOutRelics = free.contains("historic");
    leavesOutSidings = layer.kind() == Feature.Kind.TRACK && !where.binds(layer, "service");
  }

  /**
   * The day that stands in is soon past, so whoever has a file in which it decides something is
   * told.
   */
  void warnIfUndated(Findings findings) {
    Stream.concat(openings.stream(), closings.stream())
        .flatMap(key -> layer.values(key).stream())
        .filter(value -> undated && compare(value) > 0)
        .map(Lifecycle::date)
        .sorted()
        .findFirst()
        .ifPresent(
            next ->
                findings.warn(
                    "undated-file",
                    "%s has no timestamp, so it is drawn as of %s, though something in it opens or closes in %s. --date gives another day."
                        .formatted(layer.file(), UNDATED, next)));
  }

  /** Whether this is a tag such as {@code disused:route=tram}. */
  static boolean isFormerOrFutureRoute(String key, String value) {
    return key.endsWith(":route") && KEY.matcher(key).matches() && IN_USE.matcher(value).matches();
  }

  /** The tag that marks a feature, or one of its lines, as KEY=VALUE; or else empty. */
  String mark(Attributes attributes, int index) {
    if (leavesOutSidings && attributes.at("service", index).matches("siding|yard|crossover")) {
      return "service=" + attributes.at("service", index);
    }
    if (leavesOutRelics
        && attributes.first("historic").matches("(railway_)?station")
        && !open(attributes, index)) {
      return "historic=" + attributes.first("historic");
    }
    for (String key : keys) {
      String value = attributes.at(key, index);

      if (value.matches("(?i)yes|true")
          || (!open(attributes, index) && IN_USE.matcher(value).matches())) {
        return key + "=" + value;
      }
    }
    return Stream.concat(
            openings.stream().filter(key -> compare(attributes.at(key, index)) > 0),
            closings.stream().filter(key -> compare(attributes.at(key, index)) < 0))
        .map(key -> key + "=" + attributes.at(key, index))
        .findFirst()
        .orElse("");
  }

  /** A station that is open may also be historic, or a disused one of another railway. */
  private static boolean open(Attributes attributes, int index) {
    // A route that calls at a stop says more than a tag left over from its building.
    return Stream.of(
            "railway",
            "route",
            attributes.first(OsmExport.ROUTES).isEmpty() ? "route" : "public_transport")
        .anyMatch(tag -> IN_USE.matcher(attributes.at(tag, index)).matches());
  }

  /** Above 0 if surely after the file's day, and below if surely before. A year may be neither. */
  private int compare(String value) {
    String date = date(value);
    return day.startsWith(date) ? 0 : date.compareTo(day);
  }

  private static String date(String value) {
    Matcher matcher = DATE.matcher(value);
    return matcher.lookingAt() ? matcher.group() : "";
  }
}
