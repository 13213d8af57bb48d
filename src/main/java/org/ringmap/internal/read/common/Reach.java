package org.ringmap.internal.read.common;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches a directed graph. */
public final class Reach {
  private record Reached<T>(T place, double length, @Nullable Reached<T> previous) {}

  private Reach() {}

  /** Whether some sequence of steps leads from the start to the goal. */
  public static <T> boolean leads(T start, T goal, Function<T, Stream<T>> steps) {
    return !shortest(start, goal::equals, steps, (from, to) -> 1, Double.MAX_VALUE).isEmpty();
  }

  /** The shortest way to a goal, with both its ends; empty if none is within the limit. */
  public static <T> List<T> shortest(
      T start,
      Predicate<T> goal,
      Function<T, Stream<T>> steps,
      ToDoubleBiFunction<T, T> length,
      double limit) {
    PriorityQueue<Reached<T>> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Reached::length));
    queue.add(new Reached<>(start, 0, null));
    Set<T> settled = new HashSet<>();
    while (!queue.isEmpty() && queue.element().length() <= limit) {
      Reached<T> reached = queue.remove();
      if (goal.test(reached.place())) {
        Deque<T> way = new ArrayDeque<>();
        for (Reached<T> at = reached; at != null; at = at.previous()) {
          way.addFirst(at.place());
        }
        return List.copyOf(way);
      }
      if (settled.add(reached.place())) {
        steps
            .apply(reached.place())
            .filter(next -> !settled.contains(next))
            .forEach(
                next ->
                    queue.add(
                        new Reached<>(
                            next,
                            reached.length() + length.applyAsDouble(reached.place(), next),
                            reached)));
      }
    }
    return List.of();
  }
}
