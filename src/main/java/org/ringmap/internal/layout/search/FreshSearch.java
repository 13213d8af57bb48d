package org.ringmap.internal.layout.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.layout.centre.Centre;
import org.ringmap.internal.layout.spacing.Geometry;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.support.diagnostics.Progress;

/**
 * Drafts many centres from the geography, and hands the most promising to the {@link Tournament}.
 */
final class FreshSearch {
  /** With a bearing error of over this many degrees, centres away from downtown are tried too. */
  private static final double DISTORTED = 15;

  /** Layouts whose stations lie less far apart than this, as a share of the map, look the same. */
  private static final double ALIKE = 0.04;

  /** The steps that a contender gets on each way of laying the sheet. */
  private static final int SECOND_STEPS = 4;

  /**
   * What folding its tails may gain for a draft on a sheet that lies the other way, in the score.
   */
  private static final double TURNED = 0.25;

  /** The runners-up each get this share of the winner's work. */
  private static final double RUNNER_UP = 0.3;

  private final RecipeDrawer drawer;
  private final LayoutOptions options;
  private final StartingRecipes starts;
  private final Budget budget;
  private final Tournament tournament;
  private final List<Trial> drafts = new ArrayList<>();

  FreshSearch(City city, LayoutOptions options, Progress progress) {
    this.options = options;
    drawer = RecipeDrawer.of(city, Briefs.fresh(city, options), null);
    starts = new StartingRecipes(drawer);
    budget = Budget.of(city.stations().size(), options.effort());
    tournament = new Tournament(budget, options.page().proofreader(), progress);
  }

  /** Up to so many distinct layouts. The first does not depend on how many are asked for. */
  List<Finalist> best(@Nullable Centre given, int count) {
    List<Recipe> first = open(given, budget.centres());
    draft(drawer, first);
    if (given == null && (drafts.isEmpty() || drafts.get(0).geometry().bearing() > DISTORTED)) {
      draft(drawer, starts.outOfTown(first.size() / 2));
    }
    if (drafts.isEmpty()) {
      drafts.add(drawer.force(first.get(0)));
    }
    List<Recipe> leading =
        leaders(budget.isAmple() ? budget.finalists() : 2).stream().map(Trial::recipe).toList();
    List<StartingRecipes.Variation> variations = StartingRecipes.Variation.USUAL;
    List<Recipe> varied =
        new ArrayList<>(
            StartingRecipes.varied(
                leading,
                given != null || budget.isAmple() ? variations : variations.subList(0, 2)));
    varied.addAll(given == null ? starts.hubsBeside(leading) : List.of());
    draft(drawer, varied);
    drawer
        .city()
        .untangled(options)
        .ifPresent(
            city ->
                draft(
                    RecipeDrawer.of(city, drawer.aims(), null),
                    leaders(2).stream().map(Trial::recipe).toList()));
    List<Finalist> winners = new ArrayList<>(List.of(tournament.winner(finalists())));
    addRunnersUp(winners, count);
    if (winners.size() < count) {
      // The drafts were too few or too alike.
      drafts.clear();
      draft(
          drawer,
          StartingRecipes.varied(
              open(given, Budget.MOST_CENTRES), StartingRecipes.Variation.EXTREME));
      addRunnersUp(winners, count);
    }
    return winners;
  }

  private List<Recipe> open(@Nullable Centre given, int count) {
    return given == null ? starts.downtown(count) : List.of(starts.about(given));
  }

  private void draft(RecipeDrawer by, List<Recipe> recipes) {
    recipes.parallelStream().map(by::draft).toList().forEach(trial -> trial.ifPresent(drafts::add));
    drafts.sort(Trial.BEST_FIRST);
    tournament.spend(Budget.DRAFT * recipes.size());
  }

  /** The best draft of each of the best centres, in each embedding. */
  private List<Trial> leaders(int most) {
    Set<List<Object>> seen = new HashSet<>();
    return drafts.stream()
        .sorted(Trial.BY_PROMISE)
        .filter(trial -> seen.add(List.of(trial.recipe().centre(), trial.drawer().city().graph())))
        .limit(most)
        .toList();
  }

  /**
   * Each contender gets a second look on a sheet that lies either way. Which way is better may show
   * only once tails have folded, so the best draft on each goes on.
   */
  private List<Trial> finalists() {
    List<Trial> contenders = leaders(budget.contenders());
    List<List<Trial>> ways = contenders.parallelStream().map(this::eitherWay).toList();
    tournament.spend((2 * SECOND_STEPS + 1) * Budget.STEP * contenders.size());
    List<Trial> finalists =
        new ArrayList<>(
            ways.stream()
                .map(both -> both.get(0))
                .sorted(Trial.BY_PROMISE)
                .limit(budget.finalists())
                .toList());
    Trial leader = finalists.get(0);
    Predicate<Trial> otherWay =
        trial -> trial.geometry().isLandscape() != leader.geometry().isLandscape();
    if (finalists.stream().noneMatch(otherWay)) {
      ways.stream()
          .flatMap(List::stream)
          .filter(otherWay)
          .min(Trial.BY_PROMISE)
          .filter(trial -> trial.score() < finalists.get(finalists.size() - 1).score() + TURNED)
          .ifPresent(
              trial -> finalists.add(Math.min(finalists.size(), budget.finalists() - 1), trial));
    }
    return finalists.subList(0, Math.min(finalists.size(), budget.finalists()));
  }

  /** The better first. */
  private List<Trial> eitherWay(Trial draft) {
    Trial settled = draft.settled(SECOND_STEPS, 0, 0);
    return options.page().landscape() != null
        ? List.of(settled)
        : Stream.of(settled, settled.turned(SECOND_STEPS + 1)).sorted(Trial.BY_PROMISE).toList();
  }

  /** Drafts are taken in order of promise, and then ranked by their pages. */
  private void addRunnersUp(List<Finalist> winners, int count) {
    for (Trial next : drafts.stream().sorted(Trial.BY_PROMISE).toList()) {
      if (winners.size() < count && isDistinct(next, winners)) {
        Finalist finished =
            new Tournament(budget.share(RUNNER_UP), options.page().proofreader(), Progress.SILENT)
                .winner(eitherWay(next).subList(0, 1));
        if (finished.fault().isEmpty() && isDistinct(finished.trial(), winners)) {
          winners.add(finished);
        }
      }
    }
  }

  private boolean isDistinct(Trial trial, List<Finalist> others) {
    return others.stream()
        .allMatch(other -> difference(trial.geometry(), other.trial().geometry()) > ALIKE);
  }

  private double difference(Geometry a, Geometry b) {
    return drawer.city().stations().stream()
        .mapToDouble(v -> onSheet(a, v).distance(onSheet(b, v)))
        .average()
        .orElse(0);
  }

  /** In widths of an A2 sheet. */
  private static Point onSheet(Geometry geometry, int vertex) {
    return geometry.places().get(vertex).point().times(geometry.millimetresPerUnit() / 400);
  }
}
