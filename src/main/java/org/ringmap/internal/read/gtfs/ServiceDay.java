package org.ringmap.internal.read.gtfs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ringmap.internal.read.common.ServicePeriod;
import org.ringmap.internal.read.gtfs.Timetable.StopSequence;

/**
 * Finds a feed's ordinary weekday: the one whose daytime trips differ least from the median of all
 * its weekdays. Holidays and days of engineering work lose, and today's date plays no part.
 */
final class ServiceDay {
  private static final int DAYS_EITHER_SIDE = 370;

  /** A day with less than this share of the busiest day's trips lies outside the feed's period. */
  private static final double LEAST_VOLUME = 0.5;

  @SuppressWarnings("ArrayRecordComponent") // Days are never compared, and a list would be slow.
  private record Day(LocalDate date, float[] trips, double volume) {}

  private record Share(int sequence, double trips) {}

  private ServiceDay() {}

  /** Empty if no trip runs on any day that the calendar names. */
  static Optional<LocalDate> ordinary(
      Timetable timetable, ServiceCalendar calendar, ServicePeriod.Day kind) {
    Map<String, List<Share>> shares = shares(timetable);
    List<LocalDate> starts =
        shares.keySet().stream()
            .flatMap(s -> calendar.bounds(s).min(Comparator.naturalOrder()).stream())
            .sorted()
            .toList();
    if (starts.isEmpty()) {
      return Optional.empty();
    }
    LocalDate middle = starts.get(starts.size() / 2);
    List<Day> days =
        days(middle.minusDays(DAYS_EITHER_SIDE), shares, calendar, timetable.sequences().size());
    List<Day> weekdays = days.stream().filter(d -> kind.includes(d.date())).toList();
    return mostTypical(weekdays.isEmpty() && kind == ServicePeriod.Day.WEEKDAY ? days : weekdays)
        .map(Day::date);
  }

  /** Night trips count a little, so that a feed with nothing else still has a day. */
  private static Map<String, List<Share>> shares(Timetable timetable) {
    Map<String, List<Share>> shares = new TreeMap<>();
    for (int i = 0; i < timetable.sequences().size(); i++) {
      StopSequence sequence = timetable.sequences().get(i);
      for (Map.Entry<String, Timetable.Runs> entry : sequence.byService().entrySet()) {
        double trips = entry.getValue().daytime() + entry.getValue().all() / 100;
        shares
            .computeIfAbsent(entry.getKey(), service -> new ArrayList<>())
            .add(new Share(i, trips));
      }
    }
    return shares;
  }

  /** The days with service in the two years from the first. */
  private static List<Day> days(
      LocalDate first, Map<String, List<Share>> shares, ServiceCalendar calendar, int sequences) {
    float[][] trips = new float[2 * DAYS_EITHER_SIDE][sequences];
    double[] volumes = new double[trips.length];
    shares.forEach(
        (service, own) ->
            calendar.days(service, first, trips.length).stream()
                .forEach(
                    day -> {
                      for (Share share : own) {
                        trips[day][share.sequence()] += (float) share.trips();
                        volumes[day] += share.trips();
                      }
                    }));
    return IntStream.range(0, trips.length)
        .filter(day -> volumes[day] > 0)
        .mapToObj(day -> new Day(first.plusDays(day), trips[day], volumes[day]))
        .toList();
  }

  private static Optional<Day> mostTypical(List<Day> days) {
    double busiest = days.stream().mapToDouble(Day::volume).max().orElse(0);
    List<Day> full = days.stream().filter(day -> day.volume() >= LEAST_VOLUME * busiest).toList();
    if (full.isEmpty()) {
      return Optional.empty();
    }
    double[] difference = new double[full.size()];
    float[] counts = new float[full.size()];
    for (int sequence = 0; sequence < full.get(0).trips().length; sequence++) {
      for (int d = 0; d < counts.length; d++) {
        counts[d] = full.get(d).trips()[sequence];
      }
      Arrays.sort(counts);
      for (int d = 0; d < counts.length; d++) {
        difference[d] += Math.abs(full.get(d).trips()[sequence] - counts[counts.length / 2]);
      }
    }
    double least = Arrays.stream(difference).min().orElseThrow();
    List<Day> best =
        IntStream.range(0, full.size())
            .filter(d -> difference[d] == least)
            .mapToObj(full::get)
            .toList();
    // The first would often be New Year's Day, which a calendar may not mark.
    return Optional.of(best.get(best.size() / 2));
  }
}
