package org.ringmap.internal.read.common;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds and strips what the names of one source carry before or after the name itself. */
final class NameAffixes {
  private static final String PLATFORM_WORD =
      "(?:platforms?|plat\\.?|plt|tracks?|gleis|gl\\.|bahnsteig|bstg\\.?|steig|voie|quai|andén|anden|vía|via|binario"
          + "|spoor|perron|peron|spor|spår|läge|raide|laituri|plataforma|nástupiště|kolej|vágány|stand|bay|gate"
          + "|платформа|путь|колія)";
  private static final String DIRECTION =
      "(?:(?:north|south|east|west|in|out)[ -]?bound|[NSEW]B|[NSEW]-bound|(?:in|out)bd|downtn)(?: platform| only)?";
  private static final String BOARDING =
      "(?:arrivals?|departures?|ankunft|abfahrt|einstieg|ausstieg|arrivée|départ|descente|montée|посадка|высадка|висадка)";
  private static final String LINE_WORD =
      "(?:lines?|linha|línea|linea|ligne|linie|linje|lijn|линия)";
  private static final String COLOR =
      "(?:red|blue|green|orange|yellow|purple|brown|pink|gold|silver)";

  /** Each is stripped wherever it is found. */
  private static final List<Pattern> SUFFIXES =
      Stream.of(
              "(?:_\\d+)+",
              "[ ,/@(\\[–-]+"
                  + PLATFORM_WORD
                  + " ?(?:\\d{1,3}[a-z]?(?: ?[-/+&] ?\\d{1,3})?|(?<= )[a-h]\\d?)[)\\]]?",
              "[ ,/(\\[–-]+" + DIRECTION + "[)\\]]?",
              "(?: [-–]|,) [^,]*\\bplatform",
              "(?: [-–]|,| ?\\() ?(?:towards?|to|direction|dir\\.|richtung|ri\\.|richting|sentido|dirección) [^()]+\\)?",
              " ?[(\\[][^()]*\\b" + LINE_WORD + "\\b[^()]*[)\\]]",
              "(?: [-–]|,) (?:.* lines?(?: \\(.*\\))?|" + LINE_WORD + " \\w{1,3})",
              " ?[(\\[]" + COLOR + "(?:[/,& ]+" + COLOR + ")*(?: - [^()]+)?[)\\]]",
              " (?:dirección|sentido|richtung) [^()]+",
              "(?<= at .{1,40}) (?:north|south|east|west) side",
              "(?<=\\p{L} station)(?: \\d{1,2}|/downtown| - (?-i:[A-Z]{2,4}))",
              "(?<!terminal.{0,4}|airport)(?: ?[(\\[]| [-–] |, |(?<=\\S \\S{1,20}) )"
                  + BOARDING
                  + "[)\\]]?",
              " ?- ?zone \\w",
              " ?[(\\[](?-i:[A-H])[)\\]]",
              " \\(b(?:ei|\\.)? [^()]+\\)",
              " ?[(\\[](?:[USM]|S\\+U|U\\+S|[USML]\\d{1,2}|metro|tram|subway|[US]-Bahn|T-bane|monotrilho)[)\\]]",
              " ?\\(?[0-9０-９]+(?:番線|番のりば|号站台|號月台|번 ?승강장)\\)?")
          .map(suffix -> Pattern.compile("(?iuU)" + suffix + "$"))
          .toList();

  /** Words for "station", which are stripped where many of the names have them. */
  private static final List<Pattern> STATION_WORDS =
      Stream.of(
              " (?:underground|dlr|metro|metrorail|metrolink|subway|light rail|lrt|mrt|max|rail|railway|train|tram"
                  + "|trolley|streetcar|monorail|skytrain|ctrain|go) (?:station|stn|stop)$",
              " (?:stat(?:ion |\\. ?)rail|station|stn\\.?|(?:light|lt) rail|t-bana|st\\. \\(metro\\)|\\(metro\\))$",
              "(?<=..)(?:地[铁鐵]|轻轨|輕軌|捷運)站?$",
              // In 車站 and 總站, a railway station and a terminus, 站 is half of the word.
              "(?<=..)(?:駅|(?<![車车總总]|[客轉转][運运])站|역)$",
              "^(?:station|m[eé]tro|метростанция|ст\\. ?м\\.|estación|estação|estació|stazione|станция|станція) (?:de |d')?(?!(?:du|del|des|da|do) )")
          .map(word -> Pattern.compile("(?iuU)" + word))
          .toList();

  /** An affix that is no part of the name if at least this share of the names have it. */
  private record Habit(Pattern affix, double share) {
    Habit(String affix, double share) {
      this(Pattern.compile(affix, Pattern.UNICODE_CHARACTER_CLASS), share);
    }
  }

  /** Directions, numbers of stops and poles, districts, and marks for a change to the metro. */
  private static final List<Habit> HABITS =
      List.of(
          new Habit("^[NSEW]B ", 0.3),
          new Habit("^(?i:stop |fermata |parada )?\\d+[a-zA-Z]? ?[-:] ?(?=\\p{L})", 0.8),
          new Habit(" [0-4]\\d$", 0.8),
          new Habit("(?<!(?i:avenue|ave|av|terminal|gate|line|hall|station|stop)) [A-H]$", 0.8),
          new Habit(" ?\\([^()]+\\)$", 0.85),
          new Habit(
              "(?<!(?i:avenue|ave|av|terminal|gate|line|hall))(?:[ +](?:[USM]|[Mm]\\d|(?<=\\+)H))+$",
              0.03));

  /** These are not names without their "Station". */
  private static final Pattern NEEDS_STATION =
      Pattern.compile(
          "(?iuU)union|penn|central|centraal|north|south|east|west|main|city|railway|train|bus|fire|police"
              + "|.*\\b(?:power|penn|union)");

  private static final Pattern COMMON_WORD =
      Pattern.compile(
          "(?iuU)st\\.?|street|ave?\\.?|avenue|road|rd|square|park|iela|utca|straße|strasse|str\\.|rue|via|calle|san"
              + "|santa|saint|plaza|place|ul\\.|вул\\.|ул\\.|улица|stop|line|north|south|east|west|new|old|upper|lower");

  private static final Pattern MODE_PREFIX = Pattern.compile("^(?:S\\+U|U\\+S|S/U|U|S) (?=.{3})");
  private static final Pattern LOPSIDED_DASH = Pattern.compile("(?<=\\p{L})(?:- | -)(?=\\p{Lu})");
  private static final int FEWEST_TO_SHARE = 3;

  private NameAffixes() {}

  static List<String> strip(List<String> given) {
    List<String> names = given.stream().map(NameAffixes::withoutSuffixes).toList();
    names = withoutSharedBracket(names);
    for (Habit habit : HABITS) {
      names =
          isFrequent(names, habit.affix(), habit.share()) ? without(names, habit.affix()) : names;
    }
    for (Pattern word : STATION_WORDS) {
      names = withoutStationWord(names, word);
    }
    return withoutCity(withoutOperator(withoutModePrefix(names)));
  }

  static String withoutSuffixes(String given) {
    String name = LOPSIDED_DASH.matcher(given).replaceAll(" - ");
    String before;
    do {
      before = name;
      for (Pattern suffix : SUFFIXES) {
        String rest = suffix.matcher(name).replaceFirst("").strip();
        name = rest.isEmpty() ? name : rest;
      }
    } while (!name.equals(before));
    return name;
  }

  /** The city in brackets, as in "Alexanderplatz (Berlin)". */
  private static List<String> withoutSharedBracket(List<String> names) {
    return shared(names, Pattern.compile(" (\\([^()]+\\))$"), 0.5)
        .map(bracket -> without(names, Pattern.compile(" " + Pattern.quote(bracket))))
        .orElse(names);
  }

  private static List<String> withoutStationWord(List<String> names, Pattern word) {
    if (!isFrequent(names, word, word.pattern().contains("underground") ? 0.1 : 0.4)) {
      return names;
    }
    return names.stream()
        .map(
            name -> {
              String rest = word.matcher(name).replaceFirst("");
              boolean bare = name.length() - rest.length() <= " station".length();
              return !isName(rest) || (bare && NEEDS_STATION.matcher(rest).matches()) ? name : rest;
            })
        .toList();
  }

  /** "S+U Pankow", with the "Bhf" that such feeds add to main-line stations. */
  private static List<String> withoutModePrefix(List<String> names) {
    boolean both = names.stream().anyMatch(name -> name.startsWith("S+U "));
    return both || isFrequent(names, MODE_PREFIX, 0.3)
        ? without(without(names, MODE_PREFIX), Pattern.compile(" Bhf\\.?$"))
        : names;
  }

  /** A last word that nearly all the names have is the operator's. */
  private static List<String> withoutOperator(List<String> names) {
    return shared(names, Pattern.compile(" (\\p{L}{3,})$"), 0.9)
        .filter(word -> !COMMON_WORD.matcher(word).matches() && !word.equalsIgnoreCase("station"))
        .map(word -> without(names, Pattern.compile("[ ,-]+" + Pattern.quote(word) + "$")))
        .orElse(names);
  }

  /** A comma marks a place name plainly, so fewer of the names need to share it. */
  private static List<String> withoutCity(List<String> names) {
    Optional<String> city =
        shared(names, Pattern.compile("^([^,]{3,}), ?\\S"), 0.5)
            .or(
                () ->
                    shared(
                        names, Pattern.compile("^(\\p{L}{3,}(?: ?\\([^()]+\\))?)[ /:-]+\\S"), 0.7))
            .filter(word -> !COMMON_WORD.matcher(word).matches());
    if (city.isEmpty()) {
      return names;
    }
    List<String> mended = names.stream().map(name -> withCityMended(name, city.get())).toList();
    return without(
        mended, Pattern.compile("^" + Pattern.quote(city.get()) + "[ ,/:–-]+(?![(\\p{Ll}]{2,3} )"));
  }

  /** Takes a long city name with one wrong letter for the city. */
  private static String withCityMended(String name, String city) {
    if (city.length() < 7 || name.indexOf(',') != city.length()) {
      return name;
    }
    long wrong =
        IntStream.range(0, city.length()).filter(i -> name.charAt(i) != city.charAt(i)).count();
    return wrong == 1 ? city + name.substring(city.length()) : name;
  }

  /** The text of the pattern's group that at least this share of the distinct names have. */
  private static Optional<String> shared(List<String> names, Pattern pattern, double share) {
    Set<String> distinct = new TreeSet<>(names);
    Map<String, Integer> counts = new TreeMap<>();
    for (String name : distinct) {
      Matcher matcher = pattern.matcher(name);
      if (matcher.find()) {
        counts.merge(matcher.group(1), 1, Integer::sum);
      }
    }
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .filter(most -> most.getValue() >= Math.max(FEWEST_TO_SHARE, share * distinct.size()))
        .map(Map.Entry::getKey);
  }

  private static boolean isFrequent(List<String> names, Pattern pattern, double share) {
    Set<String> distinct = new HashSet<>(names);
    return distinct.stream().filter(pattern.asPredicate()).count()
        >= Math.max(FEWEST_TO_SHARE, share * distinct.size());
  }

  private static List<String> without(List<String> names, Pattern affix) {
    return names.stream()
        .map(
            name -> {
              String rest = affix.matcher(name).replaceFirst("").strip();
              return isName(rest) ? rest : name;
            })
        .toList();
  }

  /** What is left of "Zürich HB" or "Station 12" would be no name. */
  private static boolean isName(String rest) {
    return !rest.matches("[A-Z]{0,2}[\\d ]*");
  }
}
