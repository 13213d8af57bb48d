package org.ringmap.internal.draw.page;

import java.text.CollationKey;
import java.text.Collator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.markers.Marker;
import org.ringmap.internal.draw.paint.Liveries;
import org.ringmap.internal.draw.paint.Livery;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Symbol;
import org.ringmap.internal.support.type.Typeface;

/** The entries of the station index, in the order of a language's alphabet. */
final class IndexEntries {
  /**
   * One name of a station.
   *
   * @param at of its marker
   * @param second whether it is in the second language
   */
  record Entry(String text, Point at, List<Symbol> symbols, boolean second) {}

  /** The entries that begin with one letter, or with a digit. The initial may be empty. */
  record Section(String initial, List<Entry> entries) {}

  private static final Pattern DIGITS = Pattern.compile("[0-9]+");
  private static final Pattern LEADING_MARKS = Pattern.compile("^[^\\p{L}\\p{N}]+(?=.)");
  private static final int LONGEST_NUMBER = 9;

  /** The likeliest language of each script; the first that the names use counts. */
  private static final List<Map.Entry<Character.UnicodeScript, String>> LANGUAGES =
      List.of(
          Map.entry(Character.UnicodeScript.CYRILLIC, "ru"),
          Map.entry(Character.UnicodeScript.GREEK, "el"),
          Map.entry(Character.UnicodeScript.ARABIC, "ar"),
          Map.entry(Character.UnicodeScript.HEBREW, "he"),
          Map.entry(Character.UnicodeScript.THAI, "th"),
          Map.entry(Character.UnicodeScript.HANGUL, "ko"),
          Map.entry(Character.UnicodeScript.KATAKANA, "ja"),
          Map.entry(Character.UnicodeScript.HIRAGANA, "ja"),
          Map.entry(Character.UnicodeScript.HAN, "zh"));

  /** From here on lie the scripts of East Asia, which have too many signs for a heading each. */
  private static final int FIRST_EAST_ASIAN = 0x2E80;

  private IndexEntries() {}

  /** A complex is listed under each of its names, and namesakes with their lines. */
  static List<Entry> of(List<Station> stations, List<Marker> markers, Liveries liveries) {
    Map<String, Station> byId = new HashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (Station station : stations) {
      byId.put(station.id(), station);
      names(station).forEach(name -> uses.merge(name, 1, Integer::sum));
    }
    List<Entry> entries = new ArrayList<>();
    for (Marker marker : markers) {
      Station station = Objects.requireNonNull(byId.get(marker.station()));
      List<String> badges = liveries.badged(marker.lines()).stream().map(Livery::badge).toList();
      for (String name : names(station)) {
        boolean shared = uses.getOrDefault(name, 0) > 1 && !badges.isEmpty();
        entries.add(
            new Entry(
                shared ? name + " (" + String.join(" ", badges) + ")" : name,
                marker.centre(),
                station.signage().symbols().stream().filter(symbol -> !symbol.isCode()).toList(),
                !parts(station.name()).contains(name)));
      }
    }
    return entries;
  }

  /** Numbers go by their value, so that 9 St comes before 14 St. */
  static List<Section> sorted(List<Entry> entries, @Nullable String language) {
    Locale locale =
        Locale.forLanguageTag(
            language == null ? guessLanguage(entries) : language.replace('_', '-'));
    Collator alphabet = Collator.getInstance(locale);
    alphabet.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
    Map<String, CollationKey> keys = new HashMap<>();
    entries.forEach(
        entry -> keys.put(entry.text(), alphabet.getCollationKey(sortable(entry.text(), locale))));
    List<Entry> sorted = new ArrayList<>(entries);
    sorted.sort(
        Comparator.<Entry, CollationKey>comparing(
                entry -> Objects.requireNonNull(keys.get(entry.text())))
            .thenComparingDouble(entry -> entry.at().y()));
    alphabet.setStrength(Collator.PRIMARY);
    List<Section> sections = new ArrayList<>();
    for (Entry entry : sorted) {
      String initial = initial(entry.text(), locale);
      if (sections.isEmpty()
          || !alphabet.equals(initial, sections.get(sections.size() - 1).initial())) {
        sections.add(new Section(initial, new ArrayList<>()));
      }
      sections.get(sections.size() - 1).entries().add(entry);
    }
    return sections.stream().map(section -> headed(section, alphabet, locale)).toList();
  }

  /** Évry stands under E, where É is no letter of its own; and Czech has Ch after H. */
  private static Section headed(Section section, Collator alphabet, Locale locale) {
    String initial = section.initial();
    String bare = Normalizer.normalize(initial, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    String first = bare(section.entries().get(0).text());
    if (!initial.isEmpty()
        && first.length() > 1
        && Character.isLetter(first.charAt(0))
        && alphabet.compare(first.substring(0, 2), initial + Character.MAX_VALUE) > 0) {
      return new Section(initial + first.substring(1, 2).toLowerCase(locale), section.entries());
    }
    return alphabet.equals(bare, initial) ? new Section(bare, section.entries()) : section;
  }

  private static String initial(String text, Locale locale) {
    int first = bare(text).codePointAt(0);
    if (first >= FIRST_EAST_ASIAN) {
      return "";
    }
    return Character.isDigit(first) ? "0–9" : Character.toString(first).toUpperCase(locale);
  }

  /**
   * The JDK passes over spaces, which would put Eastbourne before East Ham; a digit sorts first.
   */
  private static String sortable(String text, Locale locale) {
    return DIGITS
        .matcher(bare(text).toLowerCase(locale))
        .replaceAll(
            number ->
                "1"
                    + "0".repeat(Math.max(0, LONGEST_NUMBER - number.group().length()))
                    + number.group())
        .replaceAll("[ \\p{Pd}]+", "0");
  }

  private static String bare(String text) {
    return LEADING_MARKS.matcher(text).replaceFirst("");
  }

  /** The JDK's default order knows only the Latin alphabet. */
  private static String guessLanguage(List<Entry> entries) {
    String all = entries.stream().map(Entry::text).collect(Collectors.joining());
    if (all.chars().anyMatch(letter -> "іїє".indexOf(letter) >= 0)) {
      return "uk";
    }
    return LANGUAGES.stream()
        .filter(script -> has(all, script.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("en");
  }

  private static boolean has(String text, Character.UnicodeScript script) {
    return text.codePoints().anyMatch(letter -> Character.UnicodeScript.of(letter) == script);
  }

  private static List<String> names(Station station) {
    if (station.isOnward()) {
      return List.of();
    }
    return Stream.concat(
            parts(station.name()).stream(), parts(station.signage().secondName()).stream())
        .distinct()
        .toList();
  }

  private static List<String> parts(String name) {
    return Arrays.stream(Typeface.printable(name).split(" / ", -1))
        .filter(part -> !part.isEmpty())
        .toList();
  }
}
