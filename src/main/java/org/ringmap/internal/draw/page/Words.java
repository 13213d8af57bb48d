package org.ringmap.internal.draw.page;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.type.Typeface;

/** The few words that Ringmap itself puts on a map: the job's, or else English. */
public final class Words {
  private static final Map<String, String> DEFAULTS = defaults();

  public static final Words ENGLISH = new Words(List.of());

  private final Map<String, String> words = new HashMap<>(DEFAULTS);

  /** Each of the job's words is {@code KEY=TEXT}. An empty text leaves its entry out. */
  public Words(List<String> given) {
    for (String pair : given) {
      String[] parts = check(pair).split("=", 2);
      words.put(parts[0].strip(), Typeface.printable(parts[1]));
    }
  }

  /** Returns a {@code KEY=TEXT} whose key is known, and fails for anything else. */
  public static String check(String pair) {
    String key = pair.split("=", 2)[0].strip();
    if (!pair.contains("=") || !DEFAULTS.containsKey(key)) {
      throw Failure.usage(
          "'"
              + pair
              + "' is not KEY=TEXT with one of the keys "
              + String.join(", ", DEFAULTS.keySet())
              + ".");
    }
    return pair;
  }

  String of(String key) {
    return Objects.requireNonNull(words.get(key), key);
  }

  /** What the key says of a marker or a symbol, which may be one of the theme's. */
  String ofKey(String word, Theme theme) {
    Theme.OwnSymbol own = theme.additions().symbols().get(word);
    String usual = DEFAULTS.get(word);
    if (own != null && own.key() != null && Objects.equals(usual, words.get(word))) {
      return Typeface.printable(own.key());
    }
    return usual == null
        ? word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1).replace('-', ' ')
        : of(word);
  }

  /** What stands before the destinations of an onward arrow. */
  public String towards() {
    return of("towards").strip();
  }

  /** The time of a walk. */
  public String minutes(int minutes) {
    return (minutes + " " + of("minutes")).strip();
  }

  /** The heading of a mode's lines. */
  String of(Mode mode) {
    return of((mode == Mode.UNKNOWN ? "other" : mode.name().toLowerCase(Locale.ROOT)) + "-lines");
  }

  private static Map<String, String> defaults() {
    Map<String, String> words = new LinkedHashMap<>();
    words.put("station", "Station");
    words.put("interchange", "Interchange");
    words.put("one-way", "One direction only");
    words.put("walk", "Change on foot");
    words.put("minutes", "min");
    words.put("onward", "Continues beyond this map");
    words.put("towards", "to");
    words.put("open", "Open");
    words.put("part-time", "Part-time service");
    words.put("closed", "Closed");
    words.put("under-construction", "Under construction");
    words.put("planned", "Planned");
    words.put("part-time-station", "Part-time station");
    words.put("closed-station", "Closed station");
    words.put("under-construction-station", "Station under construction");
    words.put("planned-station", "Planned station");
    words.put("step-free", "Step-free access");
    words.put("not-step-free", "No step-free access");
    words.put("rail", "Main-line rail");
    words.put("airport", "Airport");
    words.put("ferry", "Ferry");
    words.put("bus", "Bus station");
    words.put("park-and-ride", "Park and ride");
    words.put("one-direction", "Served in one direction only");
    words.put("station-code", "Station code");
    words.put("index", "Stations");
    words.put("index-note", "The letter is the ring, and the number the hour on a clock face.");
    words.put("metro-lines", "Metro");
    words.put("tram-lines", "Tram");
    words.put("rail-lines", "Rail");
    words.put("monorail-lines", "Monorail");
    words.put("funicular-lines", "Funicular");
    words.put("cable-lines", "Cable car");
    words.put("ferry-lines", "Ferry");
    words.put("trolleybus-lines", "Trolleybus");
    words.put("bus-lines", "Bus");
    words.put("other-lines", "Other lines");
    return words;
  }
}
