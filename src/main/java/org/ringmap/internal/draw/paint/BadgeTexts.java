package org.ringmap.internal.draw.paint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.support.type.Typeface;

/** Shortens the labels of lines to what fits on a badge, in the lines' own words. */
final class BadgeTexts {
  /**
   * What parts the places of a label such as "Bury – Altrincham", which is too long for a badge.
   */
  static final Pattern ROUTE = Pattern.compile(" [-–—<=>↔→]+ |[–—↔→]");

  private static final Pattern NUMBER =
      Pattern.compile(
          "(?iuU)(?:.*?(?:\\b(?:l[ií]n\\w{1,3}|ligne|lijn|route|m[eé]tro|tram|линия) |(?=\\d+[号號호])))?(\\p{IsLatin}{0,2}\\d{1,3}\\p{IsLatin}?)(?:\\b|[号號호])");

  private static final List<String> JOINERS = List.of("&", "+", "/");

  private static final int SHORT_BADGE = 4;

  /** In characters: of the two ends of a route, and of a line's proper name. */
  private static final int LONGEST_ROUTE = 13;

  private static final int LONGEST_NAME = 18;

  private BadgeTexts() {}

  /**
   * A long label loses the words that many labels have, such as "Line". A word that several lines
   * share, such as their operator's name, gives way to what tells them apart. An empty text means
   * no badge.
   */
  static List<String> of(List<Line> lines) {
    List<String> labels =
        shortened(lines.stream().map(line -> withoutAside(line.label())).toList());
    List<String> names = shortened(lines.stream().map(line -> withoutAside(line.name())).toList());
    List<String> badges = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      String badge = labels.get(i);
      int sharing = Collections.frequency(labels, badge);
      // Two networks may each have a line 1 or A, which their colours tell apart.
      if (sharing == 1 || !badge.matches("\\D{2,}")) {
        badges.add(badge);
      } else if (!aside(line.label()).isEmpty()) {
        String both = badge + " " + aside(line.label());
        badges.add(both.length() <= LONGEST_NAME ? both : badge);
      } else if (!line.name().isEmpty() && !line.name().equals(line.label())) {
        boolean tells = Collections.frequency(names, names.get(i)) == 1 && !isRoute(line.name());
        badges.add(tells ? names.get(i) : "");
      } else {
        badges.add(sharing == lines.size() ? "" : badge);
      }
    }
    return badges;
  }

  private static List<String> shortened(List<String> texts) {
    List<List<String>> labels =
        texts.stream().map(text -> List.of(Typeface.printable(text).split(" ", -1))).toList();
    List<String> badges = new ArrayList<>();
    for (List<String> words : labels) {
      Predicate<String> common =
          word ->
              word.equalsIgnoreCase("line")
                  || (word.length() > 2
                      && labels.stream().filter(other -> other.contains(word)).count()
                          > Math.max(1, labels.size() / 3));
      List<String> kept =
          IntStream.range(0, words.size())
              .filter(i -> !common.test(words.get(i)) || isJoined(words, i))
              .mapToObj(words::get)
              .toList();
      String whole = String.join(" ", words);
      String badge =
          whole.length() <= SHORT_BADGE || kept.isEmpty() || isRoute(whole)
              ? whole
              : String.join(" ", kept);
      badges.add(
          badge.length() <= (isRoute(whole) ? LONGEST_ROUTE : LONGEST_NAME)
              ? badge
              : number(whole));
    }
    return badges;
  }

  /** Whether a word is half of a name such as "Hammersmith & City". */
  private static boolean isJoined(List<String> words, int word) {
    return !Collections.disjoint(
        words.subList(Math.max(0, word - 1), Math.min(words.size(), word + 2)), JOINERS);
  }

  static boolean isRoute(String label) {
    return ROUTE.matcher(label).find() || label.contains(" to ");
  }

  /** "B (Red)" is "B" on a badge. */
  private static String withoutAside(String label) {
    int bracket = label.indexOf(" (");
    return bracket > 0 && label.endsWith(")") ? label.substring(0, bracket) : label;
  }

  /** The first word in the brackets at a label's end; or else empty. */
  private static String aside(String label) {
    return Typeface.printable(
        label.substring(withoutAside(label).length()).replaceFirst(" \\(([^ )]*).*", "$1"));
  }

  /**
   * The line's number, where a long label begins with it; a later one is that of a street or
   * sector.
   */
  private static String number(String label) {
    Matcher matcher = NUMBER.matcher(label);
    return matcher.lookingAt() ? matcher.group(1) : "";
  }
}
