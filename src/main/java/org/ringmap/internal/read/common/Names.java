package org.ringmap.internal.read.common;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Station names as a cartographer would set them. */
public final class Names {
  private static final Pattern SPACES = Pattern.compile("[\\p{Cc}\\p{Z}\\uFEFF]+");

  /** Only the marks of alphabets: those of Japanese and the Indic scripts make another word. */
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f\\u00ad]");

  private static final Pattern NUMBER_SUFFIX = Pattern.compile("(?<=\\d)\\p{Ll}+$");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

  /** What one of two names for a station may add without telling the passenger anything. */
  private static final Pattern IDLE_WORD =
      Pattern.compile("metro|tram|terminal|station|bahnhof|bf|bhf|and|at|[a-z]|\\d");

  /** A name that ends in one letter or digit, which may be that of a platform or a line. */
  private static final Pattern LETTERED = Pattern.compile("(.{3,}) (?:[A-H]|\\d)");

  /** After these words a letter or number is the name itself. */
  private static final Pattern NUMBERED =
      Pattern.compile(
          "(?iu)(?:.*[ -])?(?:terminal|avenue|ave?\\.?|gate|pier|hall|sector|phase|calle|carrera|zone|block|concourse|line|km|route)");

  private static final Map<String, String> SHORT_FORMS =
      Map.of(
          "street",
          "st",
          "avenue",
          "av",
          "ave",
          "av",
          "square",
          "sq",
          "road",
          "rd",
          "boulevard",
          "blvd",
          "saint",
          "st",
          "hauptbahnhof",
          "hbf");

  private static final Pattern ABBREVIATION = Pattern.compile("\\p{L}+(?=\\.)");
  private static final Pattern ALPHABETIC =
      Pattern.compile("[\\p{IsLatin}\\p{IsCyrillic}\\p{IsGreek}]+");
  private static final int SHORTEST_WITH_SLIP = 6;

  private Names() {}

  /**
   * Strips from the names of all the stations of one source what a map does not print: a city that
   * they share, platforms, lines and directions, and all capitals.
   *
   * @param language the tag of their language, or empty
   * @return a name for each one given, in the same order; blank only where that was blank
   */
  public static List<String> clean(List<String> names, String language) {
    List<String> bare = NameAffixes.strip(names.stream().map(Names::tidy).toList());
    return new Capitals(language, bare).restore(bare);
  }

  /** A line's long name, in mixed case if it was in capitals. */
  public static String mixedCase(String name) {
    Matcher suffix = NUMBER_SUFFIX.matcher(name);
    int end = suffix.find() ? suffix.start() : name.length();
    return new Capitals("", List.of(name)).restore(List.of(name.substring(0, end), "")).get(0)
        + name.substring(end);
  }

  /**
   * A line's name in mixed case, if it is in capitals and is a word rather than an abbreviation.
   */
  public static String titleCase(String name) {
    return isAllCapitals(name) && (name.length() > 4 || !LineLabels.color(name).isEmpty())
        ? new Capitals("", List.of(name)).mixed(name)
        : name;
  }

  /** The name without the code of its platform at the end, as in "Elm Road C". */
  public static String withoutPlatform(String name, String code) {
    if (code.isEmpty() || !name.toLowerCase(Locale.ROOT).contains(code.toLowerCase(Locale.ROOT))) {
      return name;
    }
    Matcher matcher =
        Pattern.compile("(?iu)(.{3,}?)[ ,/:(\\[–-]+0*" + Pattern.quote(code) + "[)\\]]?")
            .matcher(name);
    // After a word such as "Platform" the code goes with that word, when the name is cleaned.
    boolean bare =
        matcher.matches()
            && !NUMBERED.matcher(matcher.group(1)).matches()
            && NameAffixes.withoutSuffixes(name).equals(name)
            && isOfPlace(name);
    return bare ? matcher.group(1) : name;
  }

  /** Whether the text names a place, and not just a platform or a direction. */
  public static boolean isOfPlace(String name) {
    return key(name).length() > 1
        && !name.matches("\\d+\\p{L}?")
        && !NameAffixes.withoutSuffixes("Place " + name).equals("Place");
  }

  /**
   * Whether the names are alike without platforms, directions and abbreviated words, or share most
   * words.
   */
  public static boolean related(String a, String b) {
    List<String> cores =
        Stream.of(a, b)
            .map(name -> NameAffixes.withoutSuffixes(name).replaceAll("(?U)\\b\\p{L}{1,3}\\.", " "))
            .toList();
    List<String> shared = new ArrayList<>(words(a));
    shared.retainAll(words(b));
    boolean mostlyShared =
        2 * shared.size() > Math.max(words(a).size(), words(b).size())
            && a.replaceAll("\\D", "").equals(b.replaceAll("\\D", ""));
    return alike(a, b)
        || mostlyShared
        || (!key(cores.get(0)).isEmpty() && alike(cores.get(0), cores.get(1)));
  }

  /** Whether the names have a word in common that is no particle or abbreviation. */
  public static boolean shareWord(String a, String b) {
    return words(a).stream().filter(word -> word.length() > 3).anyMatch(words(b)::contains);
  }

  /** Whether the name has capitals and no small letters. */
  public static boolean isAllCapitals(String name) {
    return Capitals.isAllCapitals(name);
  }

  /** The text in composed form, with single spaces and no control characters. */
  public static String tidy(String text) {
    return SPACES.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll(" ").strip();
  }

  /** What two spellings of one name have in common: no case, accents, spaces or punctuation. */
  public static String key(String name) {
    return String.join("", words(name));
  }

  /** Whether the names have the same words in any order, or one is a run of the other's words. */
  public static boolean alike(String a, String b) {
    List<String> first = words(a);
    List<String> second = words(b);
    return String.join("", first).equals(String.join("", second))
        || includes(first, second)
        || includes(second, first)
        || inAnyOrder(first).equals(inAnyOrder(second))
        || areSpellings(a, b)
        || (!stem(a).isEmpty() && key(stem(a)).equals(key(stem(b))));
  }

  /**
   * Whether the names have the same words in any order, but for abbreviations and slips of one
   * letter.
   */
  public static boolean areSpellings(String a, String b) {
    List<String> first = new ArrayList<>(words(a));
    List<String> second = new ArrayList<>(words(b));
    if (first.size() != second.size()) {
      return false;
    }
    first.removeIf(second::remove);
    Set<String> shortened =
        ABBREVIATION
            .matcher(a + " " + b)
            .results()
            .map(word -> key(word.group()))
            .collect(Collectors.toSet());
    for (String word : first) {
      second.stream()
          .filter(
              other ->
                  isSlip(word, other)
                      || (shortened.contains(word) && other.startsWith(word))
                      || (shortened.contains(other) && word.startsWith(other)))
          .findFirst()
          .ifPresent(second::remove);
    }
    return second.isEmpty();
  }

  /** One letter more, less or other, within a long word. */
  private static boolean isSlip(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    int head = Math.max(0, Arrays.mismatch(a.toCharArray(), b.toCharArray()));
    int tail = 0;
    while (head + tail < shorter
        && a.charAt(a.length() - 1 - tail) == b.charAt(b.length() - 1 - tail)) {
      tail++;
    }
    return head > 0
        && head + tail >= Math.max(a.length(), b.length()) - 1
        && shorter >= SHORTEST_WITH_SLIP
        && ALPHABETIC.matcher(a + b).matches();
  }

  /** What "Juárez 1" and "Juárez 2" have in common; empty for a name without such an ending. */
  private static String stem(String name) {
    Matcher matcher = LETTERED.matcher(name);
    return matcher.matches() && !NUMBERED.matcher(matcher.group(1)).matches()
        ? matcher.group(1)
        : "";
  }

  /** "Elm St at Oak Av" is "Oak Av & Elm St". */
  private static List<String> inAnyOrder(List<String> words) {
    return words.stream()
        .filter(word -> !word.equals("at") && !word.equals("and"))
        .sorted()
        .toList();
  }

  /** The name of a complex: each of its names once, in the order given, joined by " / ". */
  public static String join(List<String> names) {
    return join(names, name -> 0);
  }

  /**
   * The same, where of two like names the one with several lines more is the one that passengers
   * use.
   */
  public static String join(List<String> names, ToLongFunction<String> lines) {
    List<String> kept = new ArrayList<>();
    for (String name : names) {
      int match =
          IntStream.range(0, kept.size())
              .filter(i -> alike(kept.get(i), name))
              .findFirst()
              .orElse(-1);
      if (match >= 0) {
        String better = better(kept.get(match), name, lines);
        kept.set(match, better);
        kept.subList(match + 1, kept.size())
            .removeIf(other -> includes(better, other) || includes(other, better));
      } else if (!name.isBlank()) {
        kept.add(name);
      }
    }
    return String.join(" / ", kept);
  }

  private static String better(String a, String b, ToLongFunction<String> lines) {
    if (key(a).equals(key(b))) {
      return care(b) > care(a) ? b : a;
    }
    if (!stem(a).isEmpty() && key(stem(a)).equals(key(stem(b)))) {
      return stem(a);
    }
    if (!includes(a, b) && !includes(b, a) && areSpellings(a, b)) {
      return b.length() > a.length() ? b : a;
    }
    String longer = includes(a, b) ? a : b;
    String shorter = includes(a, b) ? b : a;
    List<String> added = new ArrayList<>(words(longer.replaceAll("\\(.*\\)", "")));
    added.removeAll(words(shorter));
    // What follows a name tells one of its stops from the others, unless the name is a street's
    // number.
    boolean qualified =
        (Collections.indexOfSubList(words(longer), words(shorter)) == 0
                || lines.applyAsLong(shorter) > lines.applyAsLong(longer) + 1)
            && !shorter.matches("\\d.*");
    // A town has one main station, whatever its other names add.
    return qualified
            || key(shorter).equals("hbf")
            || added.stream().allMatch(IDLE_WORD.asMatchPredicate())
        ? shorter
        : longer;
  }

  /** Accents and mixed case mark the more careful of two spellings. */
  private static long care(String name) {
    return name.chars().filter(c -> c > 127).count() + (Capitals.isAllCapitals(name) ? 0 : 100);
  }

  private static boolean includes(String whole, String part) {
    return includes(words(whole), words(part));
  }

  private static boolean includes(List<String> whole, List<String> part) {
    return String.join("", part).length() > 2 && Collections.indexOfSubList(whole, part) >= 0;
  }

  private static List<String> words(String name) {
    String plain =
        ACCENTS
            .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
            .replaceAll("")
            .toLowerCase(Locale.ROOT)
            .replace("ß", "ss")
            .replace("strasse", "str");
    return BETWEEN_WORDS
        .splitAsStream(plain)
        .filter(word -> !word.isEmpty())
        .map(word -> SHORT_FORMS.getOrDefault(word, word))
        .toList();
  }
}
