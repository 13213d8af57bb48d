package org.ringmap.internal.read.common;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Restores mixed case to names that a source has in capitals, by the rules of its language, keeping
 * abbreviations.
 */
final class Capitals {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");
  private static final Pattern SMALL_LETTERS = Pattern.compile("[\\P{L}a-zà-ÿ]*");
  private static final Pattern ROMAN = Pattern.compile("X{0,3}(?:IX|IV|V?I{0,3})");
  private static final Pattern ORDINAL = Pattern.compile("\\d+(?:ST|ND|RD|TH|E|ER|ÈME)");
  private static final Pattern NO_VOWEL =
      Pattern.compile("[B-DF-HJ-NP-TV-XZБВГДЖЗКЛМНПРСТФХЦЧШЩ]{2,4}");

  /** Lower case only after a particle, as in "Barrio de la Concepción" but "Expo La Brea". */
  private static final Set<String> ARTICLES = words("la las los el le les l");

  private static final Set<String> SHORTENED_WORDS =
      words(
          "st rd dr blvd pl sq ln ct pk pkwy hwy mt ft jct ctr hts stn jr cd str bf bhf hbf bd pz ст пл пр");

  private static final Set<String> INITIALISMS =
      words("ne se nw sw usa uk eu ucla usc nyu mit lax sfo rer uam unam usp cbd ifema ii fs jfk");

  /** Each row is some languages, and the words that they write small within a name. */
  private static final String PARTICLES =
      """
      en: of the and at on upon de del
      es ca gl: de del y en
      pt: de da das do dos e
      it: del della dei di da e
      fr: de du des et sur sous en aux au
      de: am an im der den des und zum zur
      nl: de der den van aan op en
      cs sk pl: na nad pod do
      """;

  /** Languages with runs of consonants that would mark an abbreviation in others. */
  private static final Set<String> MANY_CONSONANTS = words("cs sk pl sl hr sr bs cy ka");

  /**
   * The consonants from the least sonorous to the most. A syllable rises in them, and then falls.
   */
  private static final List<String> SONORITY = List.of("BCDGKPQT", "FHJSVXZ", "MN", "L", "R", "WY");

  private static final Pattern SHORT_WORD =
      Pattern.compile("(?:S?)((?:Y(?=[^AEIOU]{2}))?[^AEIOUY]*)[A-Z]*?[AEIOUY]([^AEIOUY]*?)[STZ]*");
  private static final int LONGEST_ACRONYM = 5;
  private static final Pattern TURKISH = Pattern.compile("[İĞ]");

  /** Greek capitals carry no accents, without which small letters are misspelt. */
  private static final Pattern KEPT_AS_IT_IS = Pattern.compile("[\\p{IsGreek}\\p{Lo}&&[^ªº]]");

  private final Locale locale;
  private final Set<String> particles;

  /**
   * Letters that only Turkish has tell that its dotless i is meant, whatever the language is said
   * to be.
   */
  Capitals(String language, List<String> names) {
    locale =
        Locale.forLanguageTag(
            3 * names.stream().filter(TURKISH.asPredicate()).count() > names.size()
                ? "tr"
                : language.replace('_', '-'));
    particles =
        PARTICLES
            .lines()
            .map(row -> row.split(": ", 2))
            .filter(
                row ->
                    locale.getLanguage().isEmpty() || words(row[0]).contains(locale.getLanguage()))
            .flatMap(row -> words(row[1]).stream())
            .collect(Collectors.toSet());
  }

  /** In a source with mixed case, a short word in capitals is taken for an abbreviation. */
  List<String> restore(List<String> names) {
    boolean mostly = 2 * names.stream().filter(Capitals::isAllCapitals).count() > names.size();
    boolean mechanical = isMechanical(names);
    if (names.size() > 2
        && names.stream().allMatch(name -> SMALL_LETTERS.matcher(name).matches())) {
      return names.stream().map(name -> mixed(name.toUpperCase(locale))).toList();
    }
    return names.stream()
        .map(
            name -> {
              if (isAllCapitals(name)) {
                return mostly || hasLongWords(name) ? mixed(name) : name;
              }
              return mechanical ? mended(name) : name;
            })
        .toList();
  }

  /** Capitals among the letters of a script without case are an acronym. */
  static boolean isAllCapitals(String name) {
    return !KEPT_AS_IT_IS.matcher(name).find()
        && name.codePoints().anyMatch(Character::isUpperCase)
        && name.codePoints().noneMatch(c -> Character.isLowerCase(c) && "ßºª".indexOf(c) < 0);
  }

  private static boolean hasLongWords(String name) {
    return Pattern.compile("\\p{L}{6}|\\p{L}{5} | \\p{L}{5}|\\p{L}{4} \\p{L}{4}")
        .matcher(name)
        .find();
  }

  /** A program that gives each word after a space a capital writes "Alto Da Boa Vista". */
  private static boolean isMechanical(List<String> names) {
    Predicate<String> particle =
        Pattern.compile(" (?:Da|Das|Do|Dos|Du|Des|Del|Of|The) ").asPredicate();
    return names.stream().distinct().filter(particle).count() >= 3
        && names.stream().noneMatch(Pattern.compile(" (?:de|da|do|du|del|of) ").asPredicate());
  }

  private String mended(String name) {
    return WORD.matcher(name)
        .replaceAll(
            word -> {
              boolean plain =
                  word.group().substring(1).codePoints().noneMatch(Character::isUpperCase);
              return plain && word.group().length() > 1
                  ? cased(word.group().toUpperCase(locale), name, word)
                  : word.group();
            });
  }

  String mixed(String name) {
    if (!locale.getLanguage().equals("tr") && TURKISH.matcher(name).find()) {
      return new Capitals("tr", List.of()).mixed(name);
    }
    return WORD.matcher(name).replaceAll(word -> cased(word.group(), name, word));
  }

  private String cased(String word, String name, MatchResult place) {
    String lower = word.toLowerCase(locale);
    String before = name.substring(0, place.start()).toLowerCase(locale);
    String after = name.substring(place.end());
    if (ORDINAL.matcher(word).matches() || (lower.equals("s") && before.matches(".*\\p{L}['’]"))) {
      return lower;
    }
    boolean inside =
        before.matches(".*[\\p{L}\\p{N}][ -]") && after.matches("[ '’-]\\p{L}.*|\\s\\d.*");
    if (inside && isSmallWord(lower, before, after)) {
      return lower;
    }
    if (word.codePoints().anyMatch(Character::isDigit)
        || ROMAN.matcher(word).matches()
        || INITIALISMS.contains(lower)
        || (!SHORTENED_WORDS.contains(lower)
            && (NO_VOWEL.matcher(word).matches() || cannotBeSaid(word)))) {
      return word;
    }
    int head = lower.startsWith("mc") && word.length() > 3 ? 2 : 0;
    int second =
        word.offsetByCodePoints(
            head, locale.getLanguage().equals("nl") && word.startsWith("IJ") ? 2 : 1);
    return (head == 0 ? "" : "Mc")
        + word.substring(head, second)
        + word.substring(second).toLowerCase(locale);
  }

  /** Whether a short word begins or ends with consonants in an order that no syllable has. */
  private boolean cannotBeSaid(String word) {
    Matcher parts = SHORT_WORD.matcher(word.replaceAll("(?<=.)H", ""));
    if (word.length() > LONGEST_ACRONYM
        || !word.matches("(?!MC)[A-Z]+")
        || MANY_CONSONANTS.contains(locale.getLanguage())
        || !parts.matches()) {
      return false;
    }
    return Stream.of(parts.group(1), new StringBuilder(parts.group(2)).reverse().toString())
        .anyMatch(
            run ->
                run.length() > 2
                    && IntStream.range(1, run.length())
                        .anyMatch(i -> sonority(run.charAt(i)) < sonority(run.charAt(i - 1))));
  }

  private static int sonority(char letter) {
    return IntStream.range(0, SONORITY.size())
        .filter(i -> SONORITY.get(i).indexOf(letter) >= 0)
        .findFirst()
        .orElse(0);
  }

  private boolean isSmallWord(String word, String before, String after) {
    if (ARTICLES.contains(word) && !particles.isEmpty()) {
      return before.matches(".*\\b(?:de|en|sur|a|à)[ -]")
          || (before.endsWith("-") && after.startsWith("-"));
    }
    if (word.equals("d")) {
      return after.startsWith("'") || after.startsWith("’");
    }
    // A hyphen before a particle but a space after it parts two names: "Bailén-De la Torre".
    return particles.contains(word) && (before.endsWith(" ") || after.startsWith("-"));
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }
}
