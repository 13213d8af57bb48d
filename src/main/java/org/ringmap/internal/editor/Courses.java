package org.ringmap.internal.editor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.layout.steering.LayoutIndex;
import org.ringmap.internal.layout.steering.LayoutIndex.Step;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.wishes.Wish;

/**
 * Cuts a layout into the parts that the page lets one pick: each runs along one line from a station
 * to a station, through plain stops only, and is the very route that a wish naming its ends would
 * take.
 */
final class Courses {
  /** Steps along a line, with a station at either end. */
  record Picked(String line, List<Step> steps) {}

  private final LayoutIndex index;
  private final BitSet taken = new BitSet();
  private final List<Picked> courses = new ArrayList<>();

  private Courses(LayoutIndex index) {
    this.index = index;
  }

  static List<Picked> of(LayoutIndex index) {
    Courses finder = new Courses(index);
    for (int t = 0; t < index.layout().tracks().size(); t++) {
      Track track = index.layout().tracks().get(t);
      if (!finder.taken.get(t) && !index.isConnector(track)) {
        finder.trace(t);
      }
    }
    return finder.courses;
  }

  /** Of the track's lines, takes the one that goes furthest. */
  private void trace(int track) {
    List<Picked> candidates = new ArrayList<>();
    for (Run run : index.layout().tracks().get(track).runs()) {
      Deque<Step> steps = new ArrayDeque<>(List.of(new Step(track, true)));
      for (Step next = onward(steps.getLast(), run.line(), steps);
          next != null;
          next = onward(next, run.line(), steps)) {
        steps.addLast(next);
      }
      for (Step next = onward(steps.getFirst().reversed(), run.line(), steps);
          next != null;
          next = onward(next, run.line(), steps)) {
        steps.addFirst(next.reversed());
      }
      candidates.add(new Picked(run.line(), List.copyOf(steps)));
    }
    Picked longest =
        Collections.max(candidates, Comparator.comparingInt(course -> course.steps.size()));
    longest.steps.forEach(step -> taken.set(step.track()));
    add(longest.line, longest.steps);
  }

  /** A junction without a station is passed too, since a wish could not name it. */
  private @Nullable Step onward(Step last, String line, Collection<Step> steps) {
    Place place = index.head(last);
    if (place.station() != null && !index.isPlain(place)) {
      return null;
    }
    return index.exits(place).stream()
        .filter(step -> steps.stream().noneMatch(own -> own.track() == step.track()))
        .filter(step -> index.track(step).carries(line))
        .min(
            Comparator.comparing(
                step ->
                    place.exclusions().stream()
                        .anyMatch(
                            x -> x.forbids(line, index.tail(last).id(), index.head(step).id()))))
        .orElse(null);
  }

  /** Most of a loop is not the shortest way between its ends, but its halves are. */
  private void add(String line, List<Step> steps) {
    List<Integer> stops =
        IntStream.rangeClosed(0, steps.size())
            .filter(i -> station(steps, i) != null)
            .boxed()
            .toList();
    if (stops.size() < 2) {
      return;
    }
    List<Step> own = steps.subList(stops.get(0), stops.get(stops.size() - 1));
    String from = Objects.requireNonNull(station(own, 0));
    String to = Objects.requireNonNull(station(own, own.size()));
    if (index.route(new Wish.Between(from, to, List.of(line), 0)).equals(own)) {
      courses.add(new Picked(line, own));
    } else if (stops.size() > 2) {
      int middle = stops.get(stops.size() / 2);
      add(line, steps.subList(0, middle));
      add(line, steps.subList(middle, steps.size()));
    }
  }

  private @Nullable String station(List<Step> steps, int i) {
    return (i == 0 ? index.tail(steps.get(0)) : index.head(steps.get(i - 1))).station();
  }
}
