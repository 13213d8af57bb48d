package org.ringmap.internal.read.gtfs;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.gtfs.Timetable.StopSequence;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.read.stated.Stop;

/** Leaves out the trips that stopped running long before the rest of their feed begins. */
final class Withdrawals {

  /** A line that rests for less than this many days may be seasonal. */
  private static final int LONGEST_REST = 365;

  private Withdrawals() {}

  static Timetable leaveOut(
      Timetable timetable, ServiceCalendar calendar, ReadOptions options, Tables tables) {
    Map<String, LocalDate> lastDays = new HashMap<>();
    Set<LocalDate> starts = new TreeSet<>(Comparator.reverseOrder());
    for (String service : timetable.services()) {
      calendar
          .bounds(service)
          .max(Comparator.naturalOrder())
          .ifPresent(day -> lastDays.put(service, day));
      calendar.bounds(service).min(Comparator.naturalOrder()).ifPresent(starts::add);
    }
    calendar.feedStart().ifPresent(starts::add);
    Function<StopSequence, LocalDate> lastDay =
        sequence ->
            sequence.byService().keySet().stream()
                .map(service -> lastDays.getOrDefault(service, LocalDate.MAX))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    // The feed's present is the latest start that half of its stops live to see.
    Map<Stop, LocalDate> servedUntil = new HashMap<>();
    for (StopSequence sequence : timetable.sequences()) {
      LocalDate last = lastDay.apply(sequence);
      sequence
          .stops()
          .forEach(
              stop ->
                  servedUntil.merge(stop, last, BinaryOperator.maxBy(Comparator.naturalOrder())));
    }
    LocalDate horizon =
        servedUntil.values().stream()
            .sorted()
            .skip(servedUntil.size() / 2)
            .findFirst()
            .orElse(LocalDate.MIN);
    LocalDate present =
        starts.stream().filter(day -> !day.isAfter(horizon)).findFirst().orElse(null);
    if (present == null) {
      return timetable;
    }
    Predicate<StopSequence> ended =
        sequence ->
            lastDay.apply(sequence).isBefore(present.minusDays(LONGEST_REST))
                && !options.keptRoutes().contains(sequence.route().id());
    Timetable current = timetable.filter(ended.negate());
    Set<Stop> served = new HashSet<>(current.stops());
    Set<String> running =
        current.sequences().stream().map(s -> s.route().label()).collect(Collectors.toSet());
    Set<Route> reported = new HashSet<>();
    for (StopSequence sequence : timetable.filter(ended).sequences()) {
      Route route = sequence.route();
      boolean whole = !running.contains(route.label());
      if ((whole || !served.containsAll(sequence.stops())) && reported.add(route)) {
        String subject = whole ? "Line " + route.label() : "A part of line " + route.label();
        String sentence =
            subject
                + " last ran on "
                + lastDay.apply(sequence)
                + ", and the feed's timetable starts on "
                + present
                + ", so it is left out.";
        RouteDoubts.leftOut("line-withdrawn", 0.5, sentence, route, tables.findings());
      }
    }
    return current;
  }
}
