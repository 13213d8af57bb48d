package org.ringmap.internal.read.gtfs;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.read.stated.Stop;

/** The trips of a feed, folded into the few distinct sequences of stops that they follow. */
record Timetable(List<StopSequence> sequences) {
  /** How many trips run in a day, and how many of these in the daytime. */
  record Runs(double all, double daytime) {
    Runs plus(Runs other) {
      return new Runs(all + other.all, daytime + other.daytime);
    }
  }

  /**
   * The trips of one route that call at the same stops in the same order.
   *
   * @param times of one of them at each call, in seconds from any moment, or {@link Calls#NO_TIME}
   * @param shape the shape that most of them have, or empty
   */
  record StopSequence(
      Route route,
      List<Stop> stops,
      List<Integer> times,
      String shape,
      boolean toDepot,
      Map<String, Runs> byService) {
    StopSequence keeping(Predicate<Stop> kept) {
      List<Integer> calls =
          IntStream.range(0, stops.size()).filter(i -> kept.test(stops.get(i))).boxed().toList();
      return new StopSequence(
          route,
          calls.stream().map(stops::get).toList(),
          calls.stream().map(times::get).toList(),
          shape,
          toDepot,
          byService);
    }

    StopSequence replacing(Map<Stop, Stop> others) {
      return new StopSequence(
          route,
          stops.stream().map(stop -> others.getOrDefault(stop, stop)).toList(),
          times,
          shape,
          toDepot,
          byService);
    }
  }

  /** With each sequence changed, and without those that are left no two calls. */
  Timetable map(UnaryOperator<StopSequence> change) {
    return new Timetable(
        sequences.stream().map(change).filter(sequence -> sequence.stops().size() > 1).toList());
  }

  Timetable filter(Predicate<StopSequence> kept) {
    return new Timetable(sequences.stream().filter(kept).toList());
  }

  /** Each once, in the order of the sequences. */
  List<Stop> stops() {
    return sequences.stream().flatMap(sequence -> sequence.stops().stream()).distinct().toList();
  }

  Set<String> services() {
    Set<String> services = new TreeSet<>();
    sequences.forEach(sequence -> services.addAll(sequence.byService().keySet()));
    return services;
  }
}
