package org.ringmap.internal.layout.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.diagnostics.Progress;

/**
 * The one search. It improves some drafts side by side, drops the worse half after each round,
 * finishes the last, and chooses by the printed page. A fresh map, a map that follows another, a
 * wish and a gesture differ only in their drafts, and in what those hold.
 */
final class Tournament {
  /** The share of the work that is left which each round takes. */
  private static final double ROUND = 0.45;

  /** The finish and the page may reverse the order of two drafts whose scores are this close. */
  private static final double CLOSE = 0.3;

  private final Budget budget;
  private final @Nullable Proofreader proofreader;
  private final Progress progress;
  private double spent;

  Tournament(Budget budget, @Nullable Proofreader proofreader, Progress progress) {
    this.budget = budget;
    this.proofreader = proofreader;
    this.progress = progress;
  }

  /** Of at least one draft. */
  Finalist winner(List<Trial> drafts) {
    List<LocalSearch> searches =
        drafts.stream().map(draft -> new LocalSearch(draft, budget.corners())).toList();
    Trial second = null;
    while (searches.size() > 1) {
      improve(searches, ROUND);
      Comparator<Trial> order = searches.size() > 2 ? Trial.BY_PROMISE : Trial.BEST_FIRST;
      searches = searches.stream().sorted(Comparator.comparing(LocalSearch::best, order)).toList();
      second = searches.get(1).best();
      searches = searches.subList(0, (searches.size() + 1) / 2);
    }
    improve(searches, 1);
    Trial first = searches.get(0).best();
    List<Trial> last =
        second != null && second.score() < first.score() + CLOSE
            ? List.of(first, second)
            : Collections.nCopies(budget.finishes(), first);
    return IntStream.range(0, last.size())
        .parallel()
        .mapToObj(
            i ->
                Finalist.of(
                    last.get(i).finished(budget.nudges(), i), last.size() > 1 ? proofreader : null))
        .min(Finalist.BEST_FIRST)
        .orElseThrow();
  }

  /** Shares out a part of the work that is left. */
  private void improve(List<LocalSearch> searches, double share) {
    double each = share * (budget.moves() - spent) / searches.size();
    searches.parallelStream().map(search -> search.run(each)).toList().forEach(this::spend);
  }

  /** Counts work, in moves drawn, against the budget. */
  void spend(double work) {
    spent += work;
    progress.advance((long) Math.min(spent, budget.moves()), (long) budget.moves() + 1);
  }
}
