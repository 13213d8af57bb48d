package org.ringmap.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.draw.ordering.LineOrdering;
import org.ringmap.internal.draw.ordering.OrderWish;
import org.ringmap.internal.draw.ordering.UnmetOrder;
import org.ringmap.internal.labels.NamePlan;
import org.ringmap.internal.layout.search.Proposal;
import org.ringmap.internal.layout.steering.Steering;
import org.ringmap.internal.model.backdrop.RiverLayout;
import org.ringmap.internal.model.backdrop.RiverTracks;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.wishes.UnmetWish;
import org.ringmap.internal.model.wishes.Wish;
import org.ringmap.internal.read.edits.Edited;
import org.ringmap.internal.read.edits.WishFinder;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

/**
 * A layout that meets a job's wishes as far as it can, with its lines in order.
 *
 * @param proposal before its lines were ordered
 * @param moved whether the wishes moved any track or station
 */
public record Steered(
    Proposal proposal, Layout layout, boolean moved, List<Wish> wishes, List<UnmetWish> unmet) {

  /** Steers a layout and orders its lines. Each wish that is left out is a warning. */
  static Steered of(
      StageOptions options,
      Edited edited,
      Proposal given,
      @Nullable Layout last,
      Findings findings) {
    List<Wish> wishes = WishFinder.of(options.edits(), edited, findings);

    Steering.Result steered =
        wishes.isEmpty()
            ? new Steering.Result(given, List.of())
            : steering(options, edited, given).steer(wishes);
    Map<OrderWish, Wish> orders = new LinkedHashMap<>();
    for (Wish wish : wishes) {
      if (wish instanceof Wish.Order order) {
        orders.putIfAbsent(
            new OrderWish(order.track().from(), order.track().to(), order.lines()), wish);
      }
    }
    LineOrdering.Ordered ordered =
        LineOrdering.order(steered.proposal().layout(), last, List.copyOf(orders.keySet()));
    List<UnmetWish> unmet = new ArrayList<>(steered.unmet());
    for (UnmetOrder order : ordered.unmet()) {
      Wish wish = Objects.requireNonNull(orders.get(order.wish()));
      unmet.add(
          order.conflicts().isEmpty()
              ? UnmetWish.because(wish, "those lines do not run together all the way")
              : UnmetWish.against(
                  wish, Objects.requireNonNull(orders.get(order.conflicts().get(0)))));
    }
    unmet.forEach(each -> findings.warn(each.code(), each.message()));
    return new Steered(
        steered.proposal(),
        ordered.layout(),
        !steered.proposal().layout().equals(given.layout()),
        wishes,
        List.copyOf(unmet));
  }

  /**
   * A better layout from more search that meets these wishes too, if one is found.
   *
   * @param plan where the names stand now, and the rivers that are to keep their room
   */
  Optional<Proposal> improved(
      @Nullable NamePlan plan, StageOptions options, Edited edited, Progress progress) {
    RiverLayout wet =
        RiverLayout.of(
            edited.network(), proposal.layout(), plan == null ? List.of() : plan.rivers());
    return steering(
            options,
            edited.on(wet.network()),
            proposal.with(wet.layout(), wet.network()).withPlan(plan))
        .improve(wishes, progress)
        .map(better -> better.with(RiverTracks.without(better.layout()), edited.network()))
        .map(better -> steering(options, edited, better).steer(wishes))
        .filter(again -> again.unmet().size() <= unmet.size())
        .map(Steering.Result::proposal);
  }

  /** For each of some turns, how many corners it would save by its shape alone. */
  List<Integer> cornersSaved(List<Wish.Runs> turns, StageOptions options, Edited edited) {
    Steering steering = steering(options, edited, proposal);
    return turns.parallelStream().map(turn -> steering.cornersSaved(turn, wishes)).toList();
  }

  private static Steering steering(StageOptions options, Edited edited, Proposal given) {
    List<String> rings = options.rings(edited);
    return new Steering(
        given,
        edited.network(),
        line -> rings == null || rings.contains(line),
        options.layoutOptions(edited, 1, null, new Findings()));
  }
}
