package org.ringmap.internal.cartography.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.cartography.markers.Marker;
import org.ringmap.internal.drawing.Layout;
import org.ringmap.internal.network.Line;
import org.ringmap.internal.theme.Contrast;
import org.ringmap.internal.theme.LineStyle;
import org.ringmap.internal.theme.Theme;
import org.ringmap.internal.type.Typeface;

/** The liveries of a map's lines, in the order of the legend. */
public final class Liveries {
  private static final int SHORT_BADGE = 4;
  private static final int LONGEST_BADGE = 13;
  private static final int LONGEST_CAPTION = 56;

  /** A label such as "Bury – Altrincham". Its initials would tell nobody anything. */
  private static final Pattern ROUTE = Pattern.compile(" [-–—<=>↔→]+ |[–—↔→]");

  private final Map<String, Livery> byLine = new LinkedHashMap<>();

  public Liveries(Layout layout, List<Marker> markers, Theme theme) {
    Map<String, String> names = new HashMap<>();
    layout.stations().forEach(station -> names.put(station.id(), station.name()));
    List<String> colors = layout.lines().stream().map(Line::color).distinct().toList();
    List<String> badges = badges(layout.lines());
    Keys keys = new Keys();
    for (Line line : layout.lines()) {
      List<String> termini =
          markers.stream()
              .filter(marker -> marker.ending().contains(line.id()))
              .map(marker -> firstName(marker, names))
              .sorted()
              .toList();
      String badge = badges.get(byLine.size());
      String caption =
          caption(line, badge, termini.isEmpty() ? circuit(line, markers, names) : ends(termini));
      String key = keys.unique(Keys.slug(line.label().isEmpty() ? caption : line.label()));
      LineStyle style = style(line, colors.indexOf(line.color()), theme);
      byLine.put(line.id(), new Livery(line, key, badge, shortened(caption), style));
    }
  }

  public Livery of(String line) {
    return Objects.requireNonNull(byLine.get(line), line);
  }

  public List<Livery> all() {
    return List.copyOf(byLine.values());
  }

  /** Those of these lines that have a badge, and of lines with the same badge only one. */
  public List<Livery> badged(List<String> lines) {
    Set<List<Object>> seen = new HashSet<>();
    return byLine.values().stream()
        .filter(livery -> lines.contains(livery.line().id()) && !livery.badge().isEmpty())
        .filter(livery -> seen.add(List.of(livery.badge(), livery.style())))
        .toList();
  }

  /** Lines that share a colour share one of the theme's styles too. */
  private static LineStyle style(Line line, int colorIndex, Theme theme) {
    Theme.Lines lines = theme.lines();
    List<Double> dashes = lines.dashes().getOrDefault(line.mode(), List.of());
    if (lines.styles().isEmpty()) {
      String color = Contrast.against(line.color(), theme.colors().background(), lines.contrast());
      return new LineStyle(color, 0, dashes);
    }
    LineStyle style = lines.styles().get(colorIndex % lines.styles().size());
    return dashes.isEmpty() ? style : new LineStyle(style.color(), style.core(), dashes);
  }

  /**
   * A long label loses the words that most labels have, such as "Line", and then all but initials.
   */
  private static List<String> badges(List<Line> lines) {
    List<List<String>> labels =
        lines.stream()
            .map(line -> List.of(withoutAside(Typeface.printable(line.label())).split(" ", -1)))
            .toList();
    List<String> badges = new ArrayList<>();
    for (List<String> words : labels) {
      List<String> telling =
          words.stream()
              .filter(word -> word.length() > 2 || words.size() == 1)
              .filter(
                  word ->
                      labels.stream().filter(other -> other.contains(word)).count()
                          > Math.max(1, labels.size() / 3))
              .toList();
      List<String> kept = words.stream().filter(word -> !telling.contains(word)).toList();
      String whole = String.join(" ", words);
      String badge =
          whole.length() <= SHORT_BADGE || kept.isEmpty() ? whole : String.join(" ", kept);
      badges.add(badge.length() <= LONGEST_BADGE ? badge : initials(badge));
    }
    return badges;
  }

  /** "B (Red)" is "B" on a badge. */
  private static String withoutAside(String label) {
    int bracket = label.indexOf(" (");
    return bracket > 0 && label.endsWith(")") ? label.substring(0, bracket) : label;
  }

  private static String initials(String label) {
    List<String> words =
        Arrays.stream(label.split("[^\\p{L}\\p{M}\\p{N}]+"))
            .filter(word -> !word.isEmpty())
            .toList();
    Optional<String> number =
        words.stream().filter(word -> word.matches("\\D{0,2}\\d{1,3}\\D?")).findFirst();
    if (number.isPresent()) {
      return number.get();
    }
    if (ROUTE.matcher(label).find()) {
      return "";
    }
    return words.size() < 2
        ? start(label, 3)
        : words.stream()
            .limit(SHORT_BADGE)
            .map(word -> start(word, 1))
            .collect(Collectors.joining());
  }

  private static String caption(Line line, String badge, String route) {
    if (!line.name().isEmpty() && !line.name().equals(badge)) {
      return line.name();
    }
    if (!line.label().equals(badge)) {
      return line.label();
    }
    return route.isEmpty() && badge.isEmpty() ? line.id() : route;
  }

  /** A line without ends is told by its busiest station and the one opposite, there and back. */
  private static String circuit(Line line, List<Marker> markers, Map<String, String> names) {
    List<Marker> stops =
        markers.stream().filter(marker -> marker.lines().contains(line.id())).toList();
    if (stops.size() < 2) {
      return "";
    }
    Marker start = Collections.max(stops, Comparator.comparingInt(stop -> stop.lines().size()));
    Marker opposite =
        Collections.max(
            stops, Comparator.comparingDouble(stop -> stop.centre().distance(start.centre())));
    return Stream.of(start, opposite, start)
        .map(stop -> firstName(stop, names))
        .collect(Collectors.joining(" – "));
  }

  private static String firstName(Marker marker, Map<String, String> names) {
    return names.getOrDefault(marker.station(), "").split(" / ", 2)[0];
  }

  private static String ends(List<String> termini) {
    return termini.size() == 1
        ? termini.get(0)
        : termini.get(0) + " – " + String.join(", ", termini.subList(1, termini.size()));
  }

  private static String shortened(String caption) {
    String start = start(caption, LONGEST_CAPTION);
    int space = start.lastIndexOf(' ');
    return start.equals(caption) ? caption : (space > 0 ? start.substring(0, space) : start) + " …";
  }

  private static String start(String text, int characters) {
    int[] kept = text.codePoints().limit(characters).toArray();
    return new String(kept, 0, kept.length);
  }
}
