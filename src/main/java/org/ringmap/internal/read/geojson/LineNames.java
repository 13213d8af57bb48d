package org.ringmap.internal.read.geojson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.read.common.LineLabels;

/** Finds the lines in the values of one property, where a value may list several. */
final class LineNames {
  private static final String LINE_WORD =
      "(?:line|l[ií]nea|ligne|linie|linha|lijn|linje|l[ií]nia|route|m[eé]tro)";
  private static final Pattern LIST_MARK = Pattern.compile("\\s*[,;|、，]\\s*");
  private static final Pattern JOINER = Pattern.compile("\\s*[-/&+]\\s*|\\s+and\\s+|\\s+");
  private static final Pattern WORDY_JOINER = Pattern.compile("\\s*[/&+]\\s*|\\s+(and|-)\\s+");
  private static final Pattern ARROW = Pattern.compile("\\s*(<=>|<->|=>|-+>|→|↔|⇒|⇔|to/from)\\s*");
  private static final Pattern SECTION = Pattern.compile("([^:]+?) ?:.+\\s[-–—]\\s.+");

  /** As in "Line 1 Zoo → Harbour" and "Red Line → Harbour". */
  private static final Pattern LINE_FIRST =
      Pattern.compile(
          "(?iu)((?:"
              + LINE_WORD
              + " ?|\\p{L}{1,2})\\d{1,3}\\p{L}?|"
              + LINE_WORD
              + " \\p{L}|.+? line)(?: .+)?");

  private static final Pattern BRACKETED = Pattern.compile("([^:(]+) \\((.*)\\)");
  private static final Pattern WORD_AND_NUMBER =
      Pattern.compile(
          "(?iu)" + LINE_WORD + "[ -](\\d{1,3} ?\\p{L}{0,3}|\\p{L}\\d{0,2})(?: \\((\\p{L}+)\\))?");
  private static final int LONGEST_CODE = 4;

  /** Those that may be through routes. */
  private final List<String> values;

  private final Set<String> alone = new HashSet<>();
  private final Map<String, Integer> listed = new HashMap<>();

  /** Learns from the distinct values of the property which of them are lists. */
  LineNames(List<String> values) {
    this.values = values.stream().filter(value -> value.contains("/")).toList();
    for (String value : values) {
      for (String item : pieces(LIST_MARK, value)) {
        alone.add(LineLabels.key(item));
        listed.merge(LineLabels.key(item), 1, Integer::sum);
      }
    }
  }

  /** The lines of one value. A name may hold a comma or a hyphen too, so a list needs evidence. */
  List<String> split(String value) {
    List<String> items = pieces(LIST_MARK, value);
    boolean isList =
        items.stream().anyMatch(item -> listed.getOrDefault(LineLabels.key(item), 0) > 1)
            || items.stream().allMatch(LineNames::isCode)
            || items.stream().allMatch(item -> !LineLabels.color(LineLabels.stem(item)).isEmpty());
    List<String> lines = new ArrayList<>();
    for (String item : isList ? items : List.of(value)) {
      lines.addAll(splitJoined(item));
    }
    return lines;
  }

  private List<String> splitJoined(String item) {
    List<String> codes = pieces(JOINER, item);
    // "1/5" one way and "5/1" the other is a through route, unless 1 or 5 is a line of its own.
    if (codes.stream().noneMatch(this::standsAlone)
        && values.stream()
            .anyMatch(other -> !other.equals(item) && LineLabels.areMirrored(item, other))) {
      return List.of(item);
    }
    if (codes.stream().allMatch(code -> isCode(code) && code.length() < LONGEST_CODE)
        && (codes.stream().anyMatch(this::standsAlone)
            || codes.stream().allMatch(code -> code.length() == 1))) {
      return codes;
    }
    List<String> names = pieces(WORDY_JOINER, item);
    return names.stream().allMatch(n -> standsAlone(n) || !LineLabels.color(n).isEmpty())
        ? names
        : List.of(item);
  }

  private boolean standsAlone(String name) {
    return alone.contains(LineLabels.key(name));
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
    return name.length() <= LONGEST_CODE
        && !LineLabels.key(name).isEmpty()
        && !LineLabels.hasGenericWord(name);
  }

  /**
   * "Tram 4: Zoo => Harbour" and "Red (northbound)" are one direction of "Tram 4" and "Red", and
   * "Tram 4: Zoo - Mill" is a section.
   */
  static String withoutDirection(String name) {
    Matcher section = SECTION.matcher(name);
    return section.matches() && namesALine(section.group(1)) ? section.group(1) : longName(name);
  }

  /** The same for a long name, in which ends without an arrow are worth keeping. */
  static String longName(String name) {
    return LineLabels.withoutDirection(withoutEnds(name));
  }

  private static boolean namesALine(String prefix) {
    return prefix.matches(".*(\\d|\\b\\p{Lu}\\b|[线線]).*")
        || LineLabels.saysLine(prefix)
        || !LineLabels.color(prefix).isEmpty();
  }

  /** Where nothing but its ends tells the line, they are kept, in an order that both ways share. */
  private static String withoutEnds(String name) {
    Matcher bracket = BRACKETED.matcher(name);
    if (bracket.matches() && ARROW.matcher(bracket.group(2)).find()) {
      return withoutEnds(bracket.group(1) + ": " + bracket.group(2));
    }
    int colon = name.indexOf(':');
    List<String> places = pieces(ARROW, name.substring(colon + 1).replaceFirst(" via .*", ""));
    if (places.size() < 2) {
      return name;
    }
    String prefix = name.substring(0, Math.max(colon, 0)).strip();
    if (namesALine(prefix)) {
      return prefix;
    }
    Matcher line = LINE_FIRST.matcher(places.get(0));
    if (colon < 0 && line.matches()) {
      return line.group(1);
    }
    return Stream.of(places.get(0), places.get(places.size() - 1))
        .sorted()
        .collect(Collectors.joining(" – "));
  }

  /** "Línea 7" has a 7 on its badge. */
  static String shortLabel(String label) {
    // OpenStreetMap lists the several numbers of one line with semicolons.
    String first = label.replaceFirst("(?<=.);.*", "");
    Matcher matcher = WORD_AND_NUMBER.matcher(first);
    return matcher.matches()
            && (matcher.group(2) == null || !LineLabels.color(matcher.group(2)).isEmpty())
        ? matcher.group(1)
        : first;
  }

  private static List<String> pieces(Pattern mark, String value) {
    return mark.splitAsStream(value).map(String::strip).filter(p -> !p.isEmpty()).toList();
  }
}
