package org.ringmap.internal.read.assembly;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.model.network.Mode;
import org.ringmap.internal.read.common.Reach;
import org.ringmap.internal.read.track.Polyline;

/** The links between neighbouring stations that have been laid so far, and who runs on them. */
final class LaidLinks {
  /** One direction of a link. */
  static final class Way {
    final Step step;
    final List<Coordinate> via;

    /** The modes that run on the link, in either direction. */
    final Set<Mode> modes = new HashSet<>();

    /** The lines that regularly run in this direction. */
    final Set<Service> regulars = new HashSet<>();

    private Way(Step step, List<Coordinate> via) {
      this.step = step;
      this.via = via;
    }
  }

  /**
   * Two links less than 30 degrees from straight are one track, whether or not trains run through.
   */
  private static final double COS_STRAIGHT_ON = 0.87;

  /** A link of up to this many metres only crosses a square, and has no direction to turn from. */
  static final double ACROSS_SQUARE = 150;

  private final Map<Complex, Map<Complex, Way>> ways = new HashMap<>();
  private final Set<List<Complex>> turns = new HashSet<>();

  private Collection<Way> from(Complex station) {
    return ways.getOrDefault(station, Map.of()).values();
  }

  @Nullable Way find(Step step) {
    return ways.getOrDefault(step.from(), Map.of()).get(step.to());
  }

  /** Runs a hop through these stations, laying the links that are not yet there. */
  void lay(Hop hop, List<Complex> stations) {
    for (Step step : Step.along(stations)) {
      Way forward = way(step, () -> hop.course().between(step.from(), step.to()));
      Way backward = way(step.reversed(), () -> reversed(forward.via));
      forward.modes.add(hop.mode());
      backward.modes.add(hop.mode());
      if (hop.regular()) {
        forward.regulars.add(hop.service());
      }
      // So few trips say nothing of direction, and the way back should pass the station too.
      if (hop.needed()) {
        backward.regulars.add(hop.service());
      }
    }
  }

  /** Notes the ways through stations that some trains take. */
  void runThrough(List<Complex> calls) {
    for (int i = 2; i < calls.size(); i++) {
      turns.add(calls.subList(i - 2, i + 1));
      turns.add(reversed(calls.subList(i - 2, i + 1)));
    }
  }

  /**
   * The shortest way round a step, by at least one other station and no longer than the limit.
   *
   * @param anyTurn whether it may turn at a station where no train does. Otherwise a line would be
   *     led through a junction or terminus that its trains avoid
   */
  Optional<List<Complex>> around(Step step, double limit, boolean anyTurn, Predicate<Way> usable) {
    List<Step> way =
        Reach.shortest(
            new Step(step.from(), step.from()),
            last -> last.to().equals(step.to()),
            last ->
                from(last.to()).stream()
                    .filter(
                        next ->
                            !next.step.equals(step)
                                && !next.step.to().equals(step.from())
                                && !next.step.to().equals(last.from()))
                    .filter(
                        next ->
                            (anyTurn || last.from().equals(last.to()) || goesOn(last, next.step))
                                && usable.test(next))
                    .map(next -> next.step),
            // What a link takes from the way that is left is not counted, so the search keeps to
            // the step.
            (last, next) ->
                next.length() + next.to().distance(step.to()) - next.from().distance(step.to()),
            limit - step.length());
    return way.isEmpty() ? Optional.empty() : Optional.of(way.stream().map(Step::to).toList());
  }

  private boolean goesOn(Step in, Step out) {
    return Math.min(in.length(), out.length()) <= ACROSS_SQUARE
        || turns.contains(List.of(in.from(), in.to(), out.to()))
        || Polyline.unit(in.from().point(), in.to().point())
                .dot(Polyline.unit(out.from().point(), out.to().point()))
            > COS_STRAIGHT_ON;
  }

  private Way way(Step step, Supplier<List<Coordinate>> via) {
    return ways.computeIfAbsent(step.from(), station -> new LinkedHashMap<>())
        .computeIfAbsent(step.to(), station -> new Way(step, via.get()));
  }

  private static <T> List<T> reversed(List<T> list) {
    List<T> reversed = new ArrayList<>(list);
    Collections.reverse(reversed);
    return reversed;
  }
}
