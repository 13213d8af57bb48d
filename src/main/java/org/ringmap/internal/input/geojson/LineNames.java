package org.ringmap.internal.input.geojson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.input.common.Names;

/** Finds the lines in the values of one property, where a value may list several. */
public final class LineNames {
  private static final Pattern LIST_MARK = Pattern.compile("\\s*[,;|、，]\\s*");
  private static final Pattern JOINER = Pattern.compile("\\s*[-/&+]\\s*|\\s+and\\s+|\\s+");
  private static final Pattern WORDY_JOINER = Pattern.compile("\\s*[/&+]\\s*|\\s+(and|-)\\s+");
  private static final Pattern ARROW = Pattern.compile("\\s*(<=>|<->|=>|-+>|→|↔|⇒|⇔|to/from)\\s*");
  private static final Pattern DIRECTION =
      Pattern.compile(
          "(?iu)[\\s,_:-]*[\\s(_]((north|south|east|west|in|out)bound|(anti|counter)?-?clockwise"
              + "|[nsew]b|aller|retour|ida|vuelta|volta|andata|ritorno"
              + "|(direction|dir\\.?|richtung|sentido|towards) [^)]+)\\)?$");
  private static final Pattern LINE_WORD =
      Pattern.compile(
          "(?iu)\\b(lines?|l[ií]nea|lignes?|linie|linha|lijn|linje|l[ií]nia|route)\\b|линия|号线|號線|호선");
  private static final Pattern GENERIC = Pattern.compile(LINE_WORD + "|\\b(m[eé]tro|tram)\\b");
  private static final Pattern WORD_AND_NUMBER =
      Pattern.compile(
          "(?iu)(?:line|l[ií]nea|ligne|linie|linha|lijn|linje|l[ií]nia|route|m[eé]tro)"
              + " (\\d{1,3} ?\\p{L}{0,3}|\\p{L}\\d{0,2})");
  private static final Pattern BETWEEN_NUMBERS = Pattern.compile("(?<=\\d)[^\\p{L}\\d]+(?=\\d)");
  private static final Pattern DIGITS_OR_NOT = Pattern.compile("\\d+|\\D+");
  private static final int LONGEST_CODE = 4;

  private final Set<String> alone = new HashSet<>();
  private final Map<String, Integer> listed = new HashMap<>();

  /** Learns from the distinct values of the property which of them are lists. */
  LineNames(List<String> values) {
    for (String value : values) {
      for (String item : pieces(LIST_MARK, value)) {
        alone.add(key(item));
        listed.merge(key(item), 1, Integer::sum);
      }
    }
  }

  /** The lines of one value. A name may hold a comma or a hyphen too, so a list needs evidence. */
  List<String> split(String value) {
    List<String> items = pieces(LIST_MARK, value);
    boolean isList =
        items.stream().anyMatch(item -> listed.getOrDefault(key(item), 0) > 1)
            || items.stream().allMatch(LineNames::isCode)
            || items.stream().allMatch(item -> !Colors.ofLineName(item).isEmpty());
    List<String> lines = new ArrayList<>();
    for (String item : isList ? items : List.of(value)) {
      lines.addAll(splitJoined(item));
    }
    return lines;
  }

  private List<String> splitJoined(String item) {
    List<String> codes = pieces(JOINER, item);
    if (codes.stream().allMatch(code -> isCode(code) && code.length() < LONGEST_CODE)
        && (codes.stream().anyMatch(this::standsAlone)
            || codes.stream().allMatch(code -> code.length() == 1))) {
      return codes;
    }
    List<String> names = pieces(WORDY_JOINER, item);
    return names.stream().allMatch(n -> standsAlone(n) || !Colors.ofLineName(n).isEmpty())
        ? names
        : List.of(item);
  }

  private boolean standsAlone(String name) {
    return alone.contains(key(name));
  }

  /** Everything in a station's value that could name a line, the whole value first. */
  static List<List<String>> readings(String value) {
    List<List<String>> readings = new ArrayList<>();
    readings.add(List.of(value));
    readings.add(pieces(WORDY_JOINER, value));
    readings.add(pieces(JOINER, value.replaceAll("[()]", " ")));
    return readings;
  }

  static List<String> items(String value) {
    return pieces(LIST_MARK, value);
  }

  static boolean isCode(String name) {
    return name.length() <= LONGEST_CODE && !key(name).isEmpty() && !GENERIC.matcher(name).find();
  }

  /** "Tram 4: Zoo => Harbour" and "Red (northbound)" are one direction of "Tram 4" and "Red". */
  static String withoutDirection(String name) {
    String bare = DIRECTION.matcher(withoutEnds(name)).replaceFirst("").strip();
    return bare.isEmpty() ? name : bare;
  }

  /** Where nothing but its ends tells the line, they are kept, in an order that both ways share. */
  private static String withoutEnds(String name) {
    int colon = name.indexOf(':');
    List<String> places = pieces(ARROW, name.substring(colon + 1).replaceFirst(" via .*", ""));
    if (places.size() < 2) {
      return name;
    }
    String prefix = name.substring(0, Math.max(colon, 0)).strip();
    if (prefix.matches(".*(\\d|\\b\\p{Lu}\\b|[线線]).*")
        || LINE_WORD.matcher(prefix).find()
        || !Colors.ofLineName(prefix).isEmpty()) {
      return prefix;
    }
    return Stream.of(places.get(0), places.get(places.size() - 1))
        .sorted()
        .collect(Collectors.joining(" – "));
  }

  /** "Línea 7" has a 7 on its badge. */
  static String shortLabel(String label) {
    Matcher matcher = WORD_AND_NUMBER.matcher(label);
    return matcher.matches() ? matcher.group(1) : label;
  }

  /** What the spellings of a line have in common. "Red Line" is "Red", but "1, 2" is not "12". */
  static String key(String name) {
    String apart = BETWEEN_NUMBERS.matcher(name).replaceAll("x");
    String key = Names.key(LINE_WORD.matcher(apart).replaceAll(""));
    return key.isEmpty() ? Names.key(apart) : key;
  }

  /** What "Línea 01", "L1" and "1" have in common, for matching one file with another. */
  static String looseKey(String name) {
    String key = key(GENERIC.matcher(name).replaceAll(""));
    return key.isEmpty() ? key(name) : key.replaceFirst("^[lm]?0*(?=\\d)", "");
  }

  /** Sorts as a legend does, with 2 before 10. */
  public static String sortKey(String label) {
    StringBuilder key = new StringBuilder();
    for (MatchResult run : DIGITS_OR_NOT.matcher(label).results().toList()) {
      if (Character.isDigit(run.group().charAt(0))) {
        key.append("0".repeat(Math.max(0, 9 - run.group().length())));
      }
      key.append(run.group().toLowerCase(Locale.ROOT));
    }
    return key.toString();
  }

  private static List<String> pieces(Pattern mark, String value) {
    return mark.splitAsStream(value).map(String::strip).filter(p -> !p.isEmpty()).toList();
  }
}
