package org.ringmap.internal.read.gtfs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.Median;
import org.ringmap.internal.read.gtfs.Timetable.StopSequence;
import org.ringmap.internal.read.stated.Stop;

/**
 * The calls of one trip on the ground, which tells the stops that are out of line with the rest.
 */
final class TripCourse {

  /** Fewer hops than this do not show what is usual on a trip. */
  private static final int FEWEST_HOPS = 4;

  /** Metres a second that no train, and no other vehicle, averages between two calls. */
  private static final double FASTEST_TRAIN = 100;

  private static final double FASTEST_OTHER = 45;

  /** Times are often rounded to the minute, so a hop may take this many seconds longer. */
  private static final int ROUNDING = 30;

  /**
   * A leap is this many usual hops long, if the timetable has no time for it or a slip explains it.
   */
  private static final double LEAP_HOPS = 6;

  /** The same without times, where it must also be this many metres. */
  private static final double UNTIMED_LEAP_HOPS = 50;

  private static final double UNTIMED_LEAP = 100_000;

  /** The most stops in a row that are looked at as one excursion. */
  private static final int LONGEST_EXCURSION = 4;

  private final List<Stop> stops;
  private final List<Integer> times;
  private final double fastest;
  private final double usualHop;
  private final double usualSpeed;

  /** The calls whose places are believed. */
  private final List<Integer> sound = new ArrayList<>();

  /** Takes the usual hop of the feed, in metres, for a trip too short to have one. */
  TripCourse(StopSequence sequence, double feedHop) {
    stops = sequence.stops();
    times = sequence.times();
    fastest = sequence.route().mode() == Mode.RAIL ? FASTEST_TRAIN : FASTEST_OTHER;
    IntStream.range(0, stops.size()).filter(i -> Distances.isPlace(at(i))).forEach(sound::add);
    double[] hops = Stop.hops(stops).toArray();
    double own = Median.of(hops);
    usualHop = hops.length < FEWEST_HOPS || own > UNTIMED_LEAP_HOPS * feedHop ? feedHop : own;
    usualSpeed =
        Median.of(
            IntStream.range(1, sound.size())
                .mapToDouble(i -> speed(sound.get(i - 1), sound.get(i)))
                .filter(speed -> speed > 0)
                .toArray());
  }

  /** Where a place would be if its coordinates had been exchanged, or had lost a sign. */
  static List<LonLat> slips(LonLat at) {
    return List.of(
        Stops.swapped(at),
        new LonLat(-at.lon(), at.lat()),
        new LonLat(at.lon(), -at.lat()),
        new LonLat(-at.lon(), -at.lat()));
  }

  /** The stops that have the position of another station of the trip, which fits it better. */
  List<Stop> takeCopies() {
    Set<Integer> copies = new TreeSet<>();
    for (int call : sound) {
      List<Integer> together =
          sound.stream()
              .filter(
                  other ->
                      Math.abs(Distances.north(at(call), at(other))) <= Stop.SAME_POSITION
                          && metres(call, other) <= Stop.SAME_POSITION)
              .toList();
      // A round trip may have one name for where it starts and another for where it ends.
      if (together.size() > 1 && !together.equals(List.of(0, stops.size() - 1))) {
        int owner = Collections.min(together, Comparator.comparingDouble(i -> misfit(i, together)));
        // A stand-in, such as the town's centre, may be the position of none of them.
        boolean standIn =
            misfit(owner, together) > usualHop
                && together.stream().anyMatch(i -> !stops.get(i).mayBeAt(stops.get(owner)));
        if (standIn || !stops.get(owner).mayBeAt(stops.get(call))) {
          copies.add(call);
        }
      }
    }
    return take(copies);
  }

  /** The stops that no vehicle could reach in time, counted from the one nearest to a place. */
  List<Stop> takeLeaps(LonLat middle) {
    Set<Integer> leaps = new TreeSet<>();
    int start =
        IntStream.range(0, sound.size())
            .boxed()
            .min(Comparator.comparingDouble(i -> Distances.metres(at(sound.get(i)), middle)))
            .orElse(0);
    for (int step : new int[] {-1, 1}) {
      int anchor = start;
      for (int i = start + step; i >= 0 && i < sound.size(); i += step) {
        int call = sound.get(i);
        boolean staysAway =
            anchor != i - step
                && metres(sound.get(i - step), call) < metres(sound.get(anchor), call) / 2;
        if (staysAway || isLeap(sound.get(anchor), call)) {
          leaps.add(call);
        } else {
          anchor = i;
        }
      }
    }
    return take(leaps);
  }

  /** The stops to which the trip seems to go out of its way, though it takes no longer for that. */
  List<Stop> takeExcursions() {
    List<Stop> taken = new ArrayList<>(take(foldedEnds()));
    while (true) {
      double most = 0;
      List<Integer> worst = List.of();
      for (int first = 1; first < sound.size() - 1; first++) {
        for (int end = first + 1; end < sound.size() && end - first <= LONGEST_EXCURSION; end++) {
          double excess =
              excess(sound.get(first - 1), sound.get(first), sound.get(end - 1), sound.get(end));
          if (excess > most) {
            most = excess;
            worst = sound.subList(first, end);
          }
        }
      }
      if (worst.isEmpty()) {
        return taken;
      }
      taken.addAll(take(List.copyOf(worst)));
    }
  }

  /** Whether a last or first stop only seemed far off, beside one that is now known to be. */
  boolean believeAgain(Stop stop) {
    int call = stops.indexOf(stop);
    if (sound.isEmpty() || encloses(stop) || sound.contains(call)) {
      return false;
    }
    boolean first = call < sound.get(0);
    int nearest = sound.get(first ? 0 : sound.size() - 1);
    int hops = Math.abs(call - nearest);
    boolean fits = hops == 2 && Math.abs(metres(call, nearest) / hops - usualHop) < usualHop / 2;
    if (fits) {
      sound.add(first ? 0 : sound.size(), call);
    }
    return fits;
  }

  /** The stops that lie between their believed neighbours, at the usual distances from them. */
  Stream<Stop> inLine() {
    return IntStream.range(1, stops.size() - 1)
        .filter(i -> stops.size() > FEWEST_HOPS && sound.containsAll(List.of(i - 1, i, i + 1)))
        .filter(
            i ->
                Math.max(metres(i - 1, i), metres(i, i + 1))
                    < Math.min(2 * usualHop, metres(i - 1, i + 1)))
        .mapToObj(stops::get);
  }

  double usualHop() {
    return usualHop;
  }

  /** Whether the stop is several hops away from every believed call. */
  boolean isRemote(Stop stop) {
    return sound.stream().allMatch(call -> Distances.metres(at(call), stop.at()) > 3 * usualHop);
  }

  /** Believes these stops no longer. */
  void distrust(Set<Stop> others) {
    sound.removeIf(call -> others.contains(stops.get(call)));
  }

  /** Whether the stop has a believed call on either side. */
  boolean encloses(Stop stop) {
    int call = stops.indexOf(stop);
    return !sound.isEmpty() && call > sound.get(0) && call < sound.get(sound.size() - 1);
  }

  /**
   * Where a stop should lie: at the first of the candidates that fits, or else evenly spaced
   * between or beyond the believed calls. Empty if too few of those are left.
   */
  Optional<LonLat> placeFor(Stop stop, List<LonLat> candidates) {
    int call = stops.indexOf(stop);
    if (call < 0 || sound.isEmpty()) {
      return Optional.empty();
    }
    int after = (int) sound.stream().filter(i -> i < call).count();
    int next = Math.min(Math.max(after, 1), sound.size() - 1);
    int from = sound.get(Math.max(next - 1, 0));
    int to = sound.get(next);
    double share = from == to ? 0 : (double) (call - from) / (to - from);
    LonLat even =
        new LonLat(
            Distances.rounded(
                Distances.wrap(
                    at(from).lon() + share * Distances.wrap(at(to).lon() - at(from).lon()))),
            Distances.rounded(at(from).lat() + share * (at(to).lat() - at(from).lat())));
    double reach =
        encloses(stop)
            ? Math.max(usualHop, metres(from, to) / 2)
            : 3 * usualHop * Math.min(Math.abs(call - from), Math.abs(call - to));
    return candidates.stream()
        .filter(place -> Distances.isPlace(place) && Distances.metres(place, even) <= reach)
        .filter(place -> !(Distances.metres(place, stop.at()) <= usualHop / 2))
        .findFirst()
        .or(() -> Optional.of(even).filter(place -> from != to && Distances.isPlace(place)));
  }

  private boolean isLeap(int from, int to) {
    double metres = metres(from, to);
    double speed = speed(from, to);
    boolean inTime = speed <= 2 * usualSpeed;
    if (!inTime
        && metres > LEAP_HOPS * usualHop
        && slips(at(to)).stream()
            .anyMatch(place -> Distances.metres(at(from), place) < 2 * usualHop)) {
      return true;
    }
    return Double.isNaN(speed)
        ? metres > Math.max(UNTIMED_LEAP, UNTIMED_LEAP_HOPS * usualHop)
        : speed > fastest && metres > LEAP_HOPS * usualHop;
  }

  /**
   * The metres that the calls from first to last add to the trip if they are an excursion, or 0.
   */
  private double excess(int before, int first, int last, int after) {
    double in = metres(before, first);
    double out = metres(last, after);
    double direct = metres(before, after);
    double longer = Math.max(in, out);
    // A trip that comes back to where it was has turned at a terminus or run round a loop.
    if (longer < 2 * usualHop
        || longer < 1.1 * direct
        || direct < usualHop / 2
        || direct > 2 * usualHop * (after - before)) {
      return 0;
    }
    double speed = in > out ? speed(before, first) : speed(last, after);
    boolean tooFast =
        speed > 2 * usualSpeed
            && (first == last || Math.min(in, out) > Math.max(direct, 2 * usualHop));
    boolean tooFar =
        Double.isNaN(speed) && Math.min(in, out) > Math.max(1.5 * direct, 3 * usualHop);
    return (tooFast || tooFar) && !stops.get(before).mayBeAt(stops.get(after))
        ? (in + out - direct) / (last - first + 1)
        : 0;
  }

  /** The first and last calls, if the trip would have to turn back and race to reach them. */
  private List<Integer> foldedEnds() {
    int last = sound.size() - 1;
    if (last < FEWEST_HOPS) {
      return List.of();
    }
    return Stream.of(List.of(0, 1, 2), List.of(last, last - 1, last - 2))
        .map(places -> places.stream().map(sound::get).toList())
        .filter(
            calls -> {
              int end = calls.get(0);
              double hop = metres(calls.get(1), end);
              return hop > 3 * usualHop
                  && speed(calls.get(1), end) > 3 * usualSpeed
                  && metres(calls.get(2), end) < hop
                  && metres(calls.get(1), calls.get(2)) < 2 * usualHop
                  && sound.stream()
                      .noneMatch(call -> call != end && stops.get(call).mayBeAt(stops.get(end)));
            })
        .map(calls -> calls.get(0))
        .toList();
  }

  /** How unlike the usual hop, in metres, those to a call would be if the position were its own. */
  private double misfit(int call, List<Integer> together) {
    List<Integer> others = sound.stream().filter(i -> !together.contains(i)).toList();
    return Stream.of(
            others.stream().filter(i -> i < call).max(Integer::compare),
            others.stream().filter(i -> i > call).findFirst())
        .flatMap(Optional::stream)
        .mapToDouble(i -> Math.abs(metres(i, call) / Math.abs(i - call) - usualHop))
        .average()
        .orElse(0);
  }

  private List<Stop> take(Collection<Integer> calls) {
    sound.removeAll(calls);
    return calls.stream().map(stops::get).toList();
  }

  /** In metres a second; NaN where the timetable does not say. */
  private double speed(int from, int to) {
    int start = times.get(Math.min(from, to));
    int end = times.get(Math.max(from, to));
    return start == Calls.NO_TIME || end <= start
        ? Double.NaN
        : metres(from, to) / (end - start + ROUNDING);
  }

  private double metres(int from, int to) {
    return Distances.metres(at(from), at(to));
  }

  private LonLat at(int call) {
    return stops.get(call).at();
  }
}
