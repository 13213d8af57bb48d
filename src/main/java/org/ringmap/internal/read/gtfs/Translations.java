package org.ringmap.internal.read.gtfs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.read.common.SourceText;

/**
 * translations.txt for one language, in its current form or the older one with {@code trans_id}.
 */
final class Translations {
  private final Map<String, String> byRecord = new HashMap<>();
  private final Map<String, String> byValue = new HashMap<>();
  private final SortedSet<String> languages = new TreeSet<>();

  private final String ownLanguage;
  private final String wanted;

  /** With no language, nothing is translated. */
  Translations(Tables tables, @Nullable String language) {
    List<String> stated = new ArrayList<>();
    tables.optional("feed_info.txt", List.of(), row -> stated.add(normal(row.text("feed_lang"))));
    tables.optional("agency.txt", List.of(), row -> stated.add(normal(row.text("agency_lang"))));
    ownLanguage = stated.stream().filter(tag -> !tag.matches("|mul|und")).findFirst().orElse("");
    wanted = language == null ? ownLanguage : normal(language);
    if (language == null) {
      return;
    }

    tables.optional("translations.txt", List.of("translation"), row -> add(row));
    if (!language.isEmpty() && !isOwn() && byRecord.isEmpty() && byValue.isEmpty()) {
      tables.warn(
          "no-translation",
          "has no names in '"
              + language
              + "', so its own are used."
              + (languages.isEmpty() ? "" : " It has " + String.join(", ", languages) + "."));
    }
  }

  /** The tag of the language that the feed's own names are in, or empty. */
  String ownLanguage() {
    return ownLanguage;
  }

  /** That of the translated names. */
  String language() {
    return wanted;
  }

  /**
   * Whether the feed's own names are in the wanted language, which rows for another script of it
   * are not.
   */
  private boolean isOwn() {
    return ownLanguage.equals(wanted)
        || ownLanguage.startsWith(wanted + "-")
        || wanted.matches(Pattern.quote(ownLanguage) + "-[a-z]{2}");
  }

  /** The languages that a feed's names are translated into. */
  static SortedSet<String> languages(Tables tables) {
    return new Translations(tables, "").languages;
  }

  /** The translation of a field of one record, such as a stop's name; or else the value. */
  String of(String table, String field, String id, String value) {
    // The older form names neither table nor field, and so holds for all.
    return Stream.of(
            byRecord.get(key(table, field, id)),
            byValue.get(key(table, field, value)),
            byValue.get(key("", "", value)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(value);
  }

  /** "en" takes "en-GB" and the reverse, but only where the very tag is not there. */
  private void add(Row row) {
    String tag = row.text("language") + row.text("lang");
    String field = row.text("field_name").toLowerCase(Locale.ROOT);
    String translation = SourceText.repair(row.text("translation"));
    if (translation.isEmpty() || !(field.isEmpty() || field.endsWith("_name"))) {
      return;
    }
    languages.add(tag);
    String table = row.text("table_name").toLowerCase(Locale.ROOT).replace(".txt", "");
    if (table.isEmpty() && !field.isEmpty()) {
      table = field.substring(0, field.indexOf('_')) + "s";
    }
    String language = normal(tag);
    String id = row.text("record_id");
    Map<String, String> target = id.isEmpty() ? byValue : byRecord;
    String key =
        key(
            table,
            field,
            id.isEmpty() ? SourceText.repair(row.text("field_value") + row.text("trans_id")) : id);
    if (language.equals(wanted)) {
      target.put(key, translation);
    } else if (!isOwn()
        && (language.startsWith(wanted + "-") || wanted.startsWith(language + "-"))) {
      target.putIfAbsent(key, translation);
    }
  }

  private static String key(String table, String field, String idOrValue) {
    return table + "\n" + field + "\n" + idOrValue;
  }

  private static String normal(String tag) {
    return tag.strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
