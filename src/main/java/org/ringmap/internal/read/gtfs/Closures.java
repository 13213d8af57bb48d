package org.ringmap.internal.read.gtfs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ringmap.internal.read.assembly.Service;
import org.ringmap.internal.read.common.ServicePeriod;
import org.ringmap.internal.read.gtfs.Timetable.StopSequence;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.read.stated.Stop;
import org.ringmap.internal.support.diagnostics.Doubt;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Mend;
import org.ringmap.internal.support.sets.Groups;

/** Finds a day on which a line is whole, where works close it or a part of it on the map's day. */
final class Closures {

  private static final int DAYS_EITHER_SIDE = 370;

  /** A state of a line is no exception if it holds on this share of the weekdays, and this many. */
  private static final double LEAST_SHARE = 0.1;

  private static final int FEWEST_DAYS = 3;

  /** The regular daytime links of a line on some day, each between the names of two stops. */
  private record Extent(Set<Set<String>> links) {
    Set<String> stations() {
      return links.stream().flatMap(Set::stream).collect(Collectors.toSet());
    }

    int pieces() {
      Groups<String> pieces = new Groups<>(stations());
      links.stream().map(List::copyOf).forEach(ends -> pieces.join(ends.get(0), ends.get(1)));
      return pieces.all().size();
    }
  }

  private final LocalDate day;
  private final LocalDate first;
  private final Findings findings;
  private final Map<String, BitSet> running = new HashMap<>();
  private final BitSet weekdays = new BitSet();
  private final Set<Set<String>> openLinks = new HashSet<>();

  private Closures(
      Timetable timetable,
      ServiceCalendar calendar,
      LocalDate day,
      ServicePeriod.Day kind,
      Findings findings) {
    this.day = day;
    this.first = day.minusDays(DAYS_EITHER_SIDE);
    this.findings = findings;
    for (String service : timetable.services()) {
      BitSet days = calendar.days(service, first, 2 * DAYS_EITHER_SIDE);
      running.put(service, days);
      days.stream().filter(d -> kind.includes(first.plusDays(d))).forEach(weekdays::set);
    }
  }

  /** The day to show for each route that is not whole on the map's. */
  static Map<Route, LocalDate> wholeDays(
      Timetable timetable,
      ServiceCalendar calendar,
      LocalDate day,
      ServicePeriod.Day kind,
      Findings findings) {
    Closures closures = new Closures(timetable, calendar, day, kind, findings);
    Collection<List<StopSequence>> lines =
        timetable.sequences().stream()
            .collect(
                Collectors.groupingBy(
                    s -> s.route().mode() + " " + s.route().lineLabel(),
                    TreeMap::new,
                    Collectors.toList()))
            .values();
    lines.forEach(
        line -> closures.openLinks.addAll(closures.extent(line, DAYS_EITHER_SIDE).links()));
    Map<Route, LocalDate> days = new HashMap<>();
    for (List<StopSequence> line : lines) {
      closures
          .wholeDay(line)
          .ifPresent(whole -> line.forEach(sequence -> days.put(sequence.route(), whole)));
    }
    return days;
  }

  private Optional<LocalDate> wholeDay(List<StopSequence> line) {
    List<String> services = List.copyOf(new Timetable(line).services());
    Map<List<String>, Extent> known = new HashMap<>();
    Map<Extent, List<Integer>> states = new LinkedHashMap<>();
    weekdays.stream()
        .forEach(
            d -> {
              Extent extent =
                  known.computeIfAbsent(
                      services.stream().filter(s -> runs(s, d)).toList(), key -> extent(line, d));
              states.computeIfAbsent(extent, key -> new ArrayList<>()).add(d);
            });
    Extent now = extent(line, DAYS_EITHER_SIDE);
    return states.entrySet().stream()
        .filter(
            state ->
                state.getValue().size()
                    >= Math.max(FEWEST_DAYS, LEAST_SHARE * weekdays.cardinality()))
        .filter(state -> reopens(now, state.getKey(), state.getValue()))
        .max(Comparator.comparingInt(state -> state.getValue().size()))
        .map(
            state ->
                report(
                    line.get(0).route(),
                    now,
                    first.plusDays(state.getValue().get(state.getValue().size() / 2))));
  }

  /** A line that is longer for a while, on the track of others, is standing in for one of them. */
  private boolean reopens(Extent now, Extent then, List<Integer> days) {
    if (then.links().isEmpty() || !then.stations().containsAll(now.stations())) {
      return false;
    }
    if (then.pieces() < now.pieces()) {
      return true;
    }
    boolean beforeAndAfter =
        days.get(0) < DAYS_EITHER_SIDE && days.get(days.size() - 1) > DAYS_EITHER_SIDE;
    return then.stations().size() > now.stations().size()
        && (beforeAndAfter || !openLinks.containsAll(then.links()));
  }

  private LocalDate report(Route route, Extent now, LocalDate whole) {
    String code = now.pieces() > 1 ? "line-in-pieces" : "line-closed";
    String state =
        now.pieces() > 1
            ? "is in pieces"
            : now.pieces() == 1 ? "is closed in part" : "does not run";
    String sentence =
        "Line %s %s on the map's day, %s, so it is drawn whole, as it runs on %s."
            .formatted(route.label(), state, day, whole);
    findings.warn(code, sentence);
    if (now.pieces() > 0) {
      findings.doubt(
          new Doubt(code, 0.5, sentence, List.of(), Mend.option("date", day.toString())));
    }
    return whole;
  }

  private Extent extent(List<StopSequence> line, int on) {
    Map<Set<String>, Double> trips = new HashMap<>();
    double total = 0;
    for (StopSequence sequence : line) {
      double count =
          sequence.byService().entrySet().stream()
              .filter(entry -> runs(entry.getKey(), on))
              .mapToDouble(entry -> entry.getValue().daytime())
              .sum();
      total += count;
      for (int i = 1; count > 0 && i < sequence.stops().size(); i++) {
        String from = station(sequence.stops().get(i - 1));
        String to = station(sequence.stops().get(i));
        if (!from.equals(to)) {
          trips.merge(Set.of(from, to), count, Double::sum);
        }
      }
    }
    double all = total;
    trips.values().removeIf(count -> !Service.isRegular(count / all));
    return new Extent(trips.keySet());
  }

  private boolean runs(String service, int on) {
    return Objects.requireNonNull(running.get(service)).get(on);
  }

  private static String station(Stop stop) {
    return stop.parent().isEmpty() && !stop.name().isEmpty() ? stop.name() : stop.stationId();
  }
}
