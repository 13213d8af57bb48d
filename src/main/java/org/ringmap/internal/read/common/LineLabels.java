package org.ringmap.internal.read.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the label of a line says, whichever way a source spells it. */
public final class LineLabels {
  private static final Pattern DIRECTION =
      Pattern.compile(
          "(?iu)(?:[\\s,_:-]*[\\s(_-](?:(?:north|south|east|west|in|out)[ -]?bound|(?:anti|counter)?-?clockwise"
              + "|[nsew]b|aller|retour|ida|vuelta|volta|hin|rück|andata|ritorno"
              + "|(?:direction|dir\\.?|richtung|sentido|towards) [^)]+)\\)?|\\s*\\((?:up|down)\\))$");

  private static final Pattern LINE_WORD =
      Pattern.compile(
          "(?iu)\\b(lines?|l[ií]nea|lignes?|linie|linha|lijn|linje|l[ií]nia|route)\\b|линия|号线|號線|호선");
  private static final Pattern GENERIC = Pattern.compile(LINE_WORD + "|\\b(m[eé]tro|tram)\\b");
  private static final Pattern BETWEEN_NUMBERS = Pattern.compile("(?<=\\d)[^\\p{L}\\d]+(?=\\d)");
  private static final Pattern NUMBER_PREFIX = Pattern.compile("^[lm]?0*(?=\\d)");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");
  private static final Pattern VARIANT = Pattern.compile(" ?\\(.*|(?<=\\d) ?\\p{L}+$");

  private static final Pattern TAIL = Pattern.compile("(?<=\\S)[ (]+\\p{L}{2}\\D*$");
  private static final Pattern CATEGORY =
      Pattern.compile(
          "\\p{Lu}{2,5}|(?iu:m[eé]tro|subway|tram|train|rail|[su]-bahn|regio\\p{L}*|express|local|inter\\p{L}+|sprinter|rapid)");

  private static final Pattern EXTENSION =
      Pattern.compile(
          "(?iuU)[ ,:(–-]+(?:(?:north|south|east|west)(?:ern)? )?(?:ext(?:ension|\\.)?|(?:phase|stage|fase|etapa)[ -]?(?:\\d\\w?|I+)|verlängerung|prolongement"
              + "|extensi[oó]n|extensão|ampliación|prolungamento)\\b.*|(?<=[线線])[(（]?(?:[东西南北東]?延[伸长長]?[段线線]?|[二三四]期)[)）]?$");
  private static final Pattern BEFORE_DESTINATION =
      Pattern.compile(
          "(?iu) ?(?:[:,(–→>：（]|开?往|-+>|=>| - |\\b(?:to|nach|vers|hacia|naar|till|via)\\b)+ ?| ");
  private static final Pattern BETWEEN_ENDS = Pattern.compile(" ?(?:[–—→↔>]|<?[-=]+>| - | to ) ?");
  private static final Pattern THROUGH = Pattern.compile("\\s*(?:[/+&–↔→>]| - |-(?=\\w)| to )\\s*");
  private static final int LONGEST_BADGE = 5;

  private LineLabels() {}

  /** "Red (northbound)" is one direction of "Red". */
  public static String withoutDirection(String label) {
    String bare = DIRECTION.matcher(label).replaceFirst("").strip();
    return bare.isEmpty() ? label : bare;
  }

  /**
   * The label without what tells only a direction or a section of its line: "Red Line to Zoo", "1 -
   * Zoo" and "Red Line Phase 2". A destination is known by the names of the line's stations, or by
   * a word such as "to".
   */
  public static String core(String label, List<String> stations) {
    String bare = withoutDirection(label);
    Matcher extension = EXTENSION.matcher(bare);
    if (extension.find() && namesALine(bare.substring(0, extension.start()))) {
      return bare.substring(0, extension.start());
    }

    for (MatchResult gap : BEFORE_DESTINATION.matcher(bare).results().toList()) {
      String head = bare.substring(0, gap.start());
      String tail = bare.substring(gap.end()).replaceFirst("(方向|方面|行き?)[)）]?$", "");
      Predicate<String> isPlace =
          text ->
              stations.stream()
                  .anyMatch(
                      place ->
                          Names.key(place).equals(Names.key(text))
                              || (!gap.group().isBlank()
                                  && !gap.group().contains("(")
                                  && !saysLine(text)
                                  && color(text).isEmpty()
                                  && Names.alike(place, text)));
      if (namesALine(head)
          && stations.stream()
              .noneMatch(
                  place ->
                      Names.key(place).equals(Names.key(head))
                          || (head.length() > LONGEST_BADGE
                              && !saysLine(head)
                              && Names.alike(place, head)))
          && Names.key(tail).length() > 1
          && (isPlace.test(tail)
              || (saysLine(head) && gap.group().matches(".*[\\p{L}→>].*"))
              || BETWEEN_ENDS.splitAsStream(tail).allMatch(isPlace))) {
        return head;
      }
    }
    return bare;
  }

  private static boolean namesALine(String head) {
    return isSpecific(head) || (saysLine(head) && !LINE_WORD.matcher(head).matches());
  }

  /** Whether a label says that its track extends a line. */
  public static boolean saysExtension(String label) {
    return EXTENSION.matcher(label).find();
  }

  /**
   * Whether the labels have the same parts in reverse, as "A/B" and "B/A" of a through route do.
   */
  public static boolean areMirrored(String one, String other) {
    List<String> parts =
        new ArrayList<>(THROUGH.splitAsStream(one).map(LineLabels::looseKey).toList());
    Collections.reverse(parts);
    return parts.size() > 1
        && parts.equals(THROUGH.splitAsStream(other).map(LineLabels::looseKey).toList());
  }

  /** What "7", "7bis" and "7 (Express)" have in common. */
  public static String stem(String label) {
    return VARIANT.matcher(label).replaceFirst("");
  }

  /** Whether the text has the word "line" in some language. */
  public static boolean saysLine(String text) {
    return LINE_WORD.matcher(text).find();
  }

  /** Whether these are the names of two lines, as "Hill Line" and "River Line" are. */
  public static boolean nameTwoLines(String one, String other) {
    return saysLine(one) && saysLine(other) && !Names.alike(one, other);
  }

  /** Whether the label is a line's own number, letter or colour, rather than a brand. */
  public static boolean isSpecific(String label) {
    return label.matches(".*\\d.*|.") || !color(label).isEmpty();
  }

  /** Whether the labels differ only in case, spaces and the word "line". */
  public static boolean same(String one, String other) {
    return one.equalsIgnoreCase(other)
        || (isSpecific(one) && squeezed(one).equalsIgnoreCase(squeezed(other)));
  }

  /** The "1" of "1 Nord" and "1 Süd", in whatever language the rest is; or else empty. */
  public static String sharedHead(List<String> labels) {
    List<String> heads =
        labels.stream().map(label -> TAIL.matcher(label).replaceFirst("")).distinct().toList();
    return heads.size() == 1 && isSpecific(heads.get(0)) ? heads.get(0) : "";
  }

  private static String squeezed(String label) {
    return LINE_WORD.matcher(label).replaceAll("").replace(" ", "");
  }

  /** Whether the text has a word such as "line" or "metro", which names no line in particular. */
  public static boolean hasGenericWord(String text) {
    return GENERIC.matcher(text).find();
  }

  /** What the spellings of a line have in common. "Red Line" is "Red", but "1, 2" is not "12". */
  public static String key(String label) {
    String apart = BETWEEN_NUMBERS.matcher(label).replaceAll("x");
    String key = Names.key(LINE_WORD.matcher(apart).replaceAll(""));
    return key.isEmpty() ? Names.key(apart) : key;
  }

  /** What "Línea 01", "L1" and "1" have in common, for matching one file with another. */
  public static String looseKey(String label) {
    String key = key(GENERIC.matcher(label).replaceAll(""));
    return key.isEmpty() ? key(label) : NUMBER_PREFIX.matcher(key).replaceFirst("");
  }

  /** Sorts as a legend does, with 2 before 10. */
  public static String sortKey(String label) {
    return NUMBER
        .matcher(label.toLowerCase(Locale.ROOT))
        .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
  }

  /** The colour that a label such as "Red Line" names, as six hex digits; or else empty. */
  public static String color(String label) {
    return ColorWords.of(looseKey(label));
  }

  /** Whether the label could be a brand or a kind of train, such as "PATH" or "RE", and no line. */
  public static boolean isCategory(String label) {
    return CATEGORY.matcher(label).matches() && color(label).isEmpty();
  }
}
