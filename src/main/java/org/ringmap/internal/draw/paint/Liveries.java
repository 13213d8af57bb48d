package org.ringmap.internal.draw.paint;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.draw.markers.Marker;
import org.ringmap.internal.draw.theme.Contrast;
import org.ringmap.internal.draw.theme.LineRule;
import org.ringmap.internal.draw.theme.LineStyle;
import org.ringmap.internal.draw.theme.Theme;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Remarks;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.Status;

/** How each line of a map is shown and called, in the order of the legend. */
public final class Liveries {

  private static final int LONGEST_CAPTION = 56;

  private final Map<String, Livery> byLine = new LinkedHashMap<>();
  private final Map<String, String> routes = new HashMap<>();

  public Liveries(Layout layout, Remarks remarks, List<Marker> markers, Theme theme) {
    Map<String, String> names = new HashMap<>();
    layout.stations().forEach(station -> names.put(station.id(), station.placeName()));
    Map<String, Integer> styles =
        Patterns.byColor(layout.lines(), markers, theme.lines().styles().size());
    List<String> badges = BadgeTexts.of(layout.lines());
    SvgKeys keys = new SvgKeys();
    for (Line line : layout.lines()) {
      List<Marker> stops =
          markers.stream().filter(marker -> marker.lines().contains(line.id())).toList();
      List<Marker> termini =
          stops.stream().filter(stop -> stop.ending().contains(line.id())).toList();
      String route = termini.isEmpty() ? circuit(stops, names) : ends(termini, stops, names);
      String badge = badges.get(byLine.size());
      // The order of the ends follows the layout, and an id must not.
      String steady = termini.isEmpty() ? route : listed(termini.stream(), names, new HashSet<>());
      String key =
          keys.unique(
              SvgKeys.slug(line.label().isEmpty() ? caption(line, badge, steady) : line.label()));
      String caption = caption(line, badge, route);
      LineStyle style = style(line, styles.getOrDefault(line.color(), 0), theme);
      Theme.Badge shape = theme.lines().badge();
      for (LineRule rule : rules(line, badge, theme.lines())) {
        style = rule.on(style);
        shape = Objects.requireNonNullElse(rule.badge(), shape);
      }
      Status status = remarks.ofLine(line.id());
      String noted = status.note().isEmpty() ? caption : caption + " (" + status.note() + ")";
      byLine.put(line.id(), new Livery(line, key, badge, noted, style, shape, status));
      routes.put(
          line.id(),
          termini.isEmpty() || caption.equals(route) || namesBothEnds(caption, termini, names)
              ? ""
              : route);
    }
  }

  public Livery of(String line) {
    return Objects.requireNonNull(byLine.get(line), line);
  }

  /** The line's ends; empty for a circle, and where its caption tells them already. */
  public String route(Livery livery) {
    return routes.getOrDefault(livery.line().id(), "");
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

  /** From the most general to the most particular. */
  private static List<LineRule> rules(Line line, String badge, Theme.Lines lines) {
    return Stream.concat(
            Stream.ofNullable(lines.byMode().get(line.mode())),
            Stream.of(badge, line.label(), line.id())
                .map(lines.byLine()::get)
                .filter(Objects::nonNull))
        .toList();
  }

  private static LineStyle style(Line line, int pattern, Theme theme) {
    Theme.Lines lines = theme.lines();
    List<Double> dashes = lines.dashes().getOrDefault(line.mode(), List.of());
    if (lines.styles().isEmpty()) {
      String color = Contrast.against(line.color(), theme.colors().background(), lines.contrast());
      return new LineStyle(color, 0, dashes);
    }
    LineStyle style = lines.styles().get(pattern);
    return dashes.isEmpty() ? style : new LineStyle(style.color(), style.core(), dashes);
  }

  private static String caption(Line line, String badge, String route) {
    if (!line.name().isEmpty() && !line.name().equals(badge)) {
      return withoutWay(line.name());
    }
    if (!line.label().equals(badge)) {
      return withoutWay(line.label());
    }
    return route.isEmpty() && badge.isEmpty() ? line.id() : route;
  }

  /** A line without ends is told by its busiest station and the one opposite, there and back. */
  private static String circuit(List<Marker> stops, Map<String, String> names) {
    if (stops.size() < 2) {
      return "";
    }
    Marker start = Collections.max(stops, Comparator.comparingInt(stop -> stop.lines().size()));
    Marker opposite = farthest(stops, start);
    return Stream.of(start, opposite, start)
        .map(stop -> firstName(stop, names))
        .collect(Collectors.joining(" – "));
  }

  private static String firstName(Marker marker, Map<String, String> names) {
    return names.getOrDefault(marker.station(), "").split(" / ", 2)[0];
  }

  /**
   * The two ends that lie furthest apart, each with the other ends on its side. A line that ends in
   * a loop has the far side of that for its second end.
   */
  private static String ends(List<Marker> termini, List<Marker> stops, Map<String, String> names) {
    Marker one = farthest(termini, farthest(termini, termini.get(0)));
    Marker other = farthest(termini.size() > 1 ? termini : stops, one);
    Set<String> told = new HashSet<>();
    return Stream.concat(termini.stream(), Stream.of(other))
        .distinct()
        .collect(
            Collectors.partitioningBy(
                end ->
                    end.centre().distance(one.centre()) <= end.centre().distance(other.centre())))
        .values()
        .stream()
        .map(side -> listed(side.stream(), names, told))
        .filter(side -> !side.isEmpty())
        .sorted()
        .collect(Collectors.joining(" – "));
  }

  /** Several onward arrows may name one place, which is told only once. */
  private static String listed(
      Stream<Marker> stations, Map<String, String> names, Set<String> told) {
    return stations
        .flatMap(
            station ->
                station.station().startsWith(Station.ONWARD)
                    ? Stream.of(firstName(station, names).split(", ", -1)).filter(told::add)
                    : Stream.of(firstName(station, names)))
        .sorted()
        .collect(Collectors.joining(", "));
  }

  private static Marker farthest(List<Marker> stops, Marker from) {
    return Collections.max(
        stops, Comparator.comparingDouble(stop -> stop.centre().distance(from.centre())));
  }

  /** A publisher may spell the ends of a route otherwise than their stations. */
  private static boolean namesBothEnds(
      String caption, List<Marker> termini, Map<String, String> names) {
    List<String> ends = termini.stream().map(end -> firstName(end, names)).toList();
    return ends.stream().filter(caption::contains).count() > 1
        || (BadgeTexts.isRoute(caption)
            && ends.stream()
                .flatMap(end -> Stream.of(end.split("[^\\p{L}]+")))
                .anyMatch(word -> word.length() > 3 && caption.contains(word)));
  }

  /** A long route loses the places on its way. */
  private static String withoutWay(String route) {
    List<String> places = List.of(BadgeTexts.ROUTE.split(route, -1));
    return route.length() > LONGEST_CAPTION && places.size() > 2
        ? places.get(0).strip() + " – " + places.get(places.size() - 1).strip()
        : route;
  }
}
