package org.ringmap.internal.read.edits;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Status;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.support.text.HexColor;

/** Checks on the values of a job's edits. */
final class Values {
  private Values() {}

  static <T> List<T> orEmpty(@Nullable List<T> list) {
    return list == null ? List.of() : List.copyOf(list);
  }

  static void require(boolean holds, String key, String mend) {
    if (!holds) {
      throw new WrongValue(key, mend);
    }
  }

  static void requireNotBlank(@Nullable String value, String key) {
    require(value == null || !value.isBlank(), key, "\"" + key + "\" must not be blank");
  }

  static String required(@Nullable String value, String key, String mend) {
    if (value == null || value.isBlank()) {
      throw new WrongValue(key, mend);
    }
    return value;
  }

  /** Reads LAT,LON, as {@code center} has it. */
  static LonLat place(String text, String key) {
    String number = "\\s*([-+]?\\d{1,3}(?:\\.\\d+)?)\\s*";
    Matcher pair = Pattern.compile(number + "," + number).matcher(text);
    String mend =
        "\"" + text + "\" is no position; write the latitude first, as in \"52.52,13.41\"";
    require(pair.matches(), key, mend);
    LonLat place = new LonLat(Double.parseDouble(pair.group(2)), Double.parseDouble(pair.group(1)));
    require(Distances.isPlace(place), key, mend);
    return place;
  }

  /** Six hex digits, from any usual way to write a colour. */
  static @Nullable String color(@Nullable String text) {
    String color = text == null ? null : HexColor.parse(text);
    require(
        !"".equals(color), "color", "\"" + text + "\" is no colour; write one like \"#d7261e\"");
    return color;
  }

  static List<String> stops(@Nullable List<String> stations) {
    require(orEmpty(stations).size() >= 2, "stations", "list at least two \"stations\", in order");
    return orEmpty(stations);
  }

  /** The status as it is spelled, from any case, and with spaces for hyphens. */
  static @Nullable String statusWord(@Nullable String text) {
    if (text == null) {
      return null;
    }
    String word =
        text.strip()
            .toLowerCase(Locale.ROOT)
            .replaceAll("[ _]", "-")
            .replaceFirst("^construction$", "under-$0");
    List<String> words = Status.Kind.words();
    require(
        words.contains(word),
        "status",
        "\"" + text + "\" is no status. Use " + String.join(", ", words));
    return word;
  }

  /** The status after an edit. A new kind ends the note that went with the old one. */
  static Status status(@Nullable String word, @Nullable String note, Status before) {
    Status.Kind kind = word == null ? before.kind() : Status.Kind.named(word).orElseThrow();
    return new Status(
        kind, note != null ? Names.tidy(note) : kind == before.kind() ? before.note() : "");
  }
}
