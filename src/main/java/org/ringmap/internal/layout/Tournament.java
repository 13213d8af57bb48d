package org.ringmap.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.centre.Candidates;
import org.ringmap.internal.centre.Centre;
import org.ringmap.internal.diagnostics.Progress;
import org.ringmap.internal.drawing.Polar;
import org.ringmap.internal.metrics.Geometry;
import org.ringmap.internal.shape.Taste;
import org.ringmap.internal.topology.PlaneGraph;
import org.ringmap.internal.topology.Point;

/**
 * The search for fresh layouts: many centres are drafted, the best few are varied and improved, and
 * the best of those gets the rest of the work.
 */
final class Tournament {

  private static final double STIFFNESS = 1.6;

  /** Stiffness and fisheye of the variations, as multiples of the usual. */
  private static final double[][] VARIATIONS = {
    {2, 1}, {0.55, 1}, {1.3, 0}, {1.3, 2}, {3.5, 0.5}, {0.8, 2}
  };

  private static final double[][] EXTREMES = {{1, 1}, {0.2, 0}, {6, 3}};
  private static final int WIDEST_FIELD = 48;

  /** With a bearing error of over this many degrees, centres away from downtown are tried too. */
  private static final double DISTORTED = 12.5;

  /** A ring goes round downtown if it has a centre this near it, in downtown radii. */
  private static final double DOWNTOWN = 0.35;

  /** Layouts whose stations lie less far apart than this, as a share of the map, look the same. */
  private static final double ALIKE = 0.04;

  private final Workshop workshop;
  private final Progress progress;
  private final double budget;
  private final List<Trial> field = new ArrayList<>();
  private double spent;

  Tournament(Workshop workshop, Effort effort, Progress progress) {
    this.workshop = workshop;
    this.progress = progress;
    budget = effort.share() * drawingsFor(workshop.city().graph());
  }

  /** A larger network has more to improve, but each of its drawings takes longer. */
  private static double drawingsFor(PlaneGraph graph) {
    long junctions = junctions(graph);
    double useful = 60 + 35.0 * junctions;
    double affordable =
        Math.max(Math.min(450, 7e6 / (junctions * junctions + 1.0)), 900 - 7.0 * junctions);
    return Math.min(useful, affordable);
  }

  /**
   * Up to so many distinct finished layouts. The first few do not depend on how many are asked for.
   */
  List<Trial> play(@Nullable Centre given, int count) {
    List<Recipe> openings =
        (given == null
                ? centres(
                    (int)
                        Math.max(
                            2, Math.min(WIDEST_FIELD, Math.min(budget / 14, 10 + budget / 40))))
                : List.of(given))
            .stream().map(this::opening).toList();
    draft(openings);
    if (given == null && (field.isEmpty() || field.get(0).bearings().mean() > DISTORTED)) {
      Candidates candidates = new Candidates(workshop.city().graph(), workshop.city().downtown());
      draft(candidates.outOfTown(openings.size() / 2).stream().map(this::opening).toList());
    }
    if (field.isEmpty()) {
      field.add(workshop.force(openings.get(0)));
    }
    int kinds = given != null || budget > 1000 ? VARIATIONS.length : 2;
    draft(
        leaders(finalists()).stream()
            .flatMap(
                leader -> Arrays.stream(VARIATIONS, 0, kinds).map(by -> vary(leader.recipe(), by)))
            .toList());
    List<Trial> winners = new ArrayList<>(List.of(workshop.finish(improveLeaders())));
    addRunnersUp(winners, count);
    if (winners.size() < count) {
      // The field was too small or too alike, so it is widened.
      field.clear();
      draft(
          (given == null ? centres(WIDEST_FIELD) : List.of(given))
              .stream()
                  .flatMap(centre -> Arrays.stream(EXTREMES).map(by -> vary(opening(centre), by)))
                  .toList());
      addRunnersUp(winners, count);
    }
    return winners;
  }

  private void addRunnersUp(List<Trial> winners, int count) {
    for (Trial next : field) {
      if (winners.size() < count && distinct(next, winners)) {
        LocalSearch search = new LocalSearch(workshop, next);
        search.run(budget / 4, work -> {});
        winners.add(workshop.finish(distinct(search.best(), winners) ? search.best() : next));
      }
    }
  }

  private List<Centre> centres(int count) {
    City city = workshop.city();
    Candidates candidates = new Candidates(city.graph(), city.downtown());

    Set<Centre> centres = new LinkedHashSet<>(candidates.inLoops(city.rings(), 1 + count / 8));
    centres.addAll(candidates.inFaces(count - count / 3));
    centres.addAll(candidates.hubs(Math.max(1, count / 3)));
    double most =
        centres.stream()
            .filter(centre -> city.downtown().remoteness(centre.at()) < DOWNTOWN)
            .mapToDouble(this::ringsRound)
            .max()
            .orElse(0);
    return centres.stream().filter(centre -> ringsRound(centre) >= most).toList();
  }

  /**
   * A ring line round downtown must be a circle, whatever that costs, so centres outside it are not
   * tried.
   */
  private double ringsRound(Centre centre) {
    return workshop.city().rings().around(centre).stream()
        .filter(ring -> ring.prominence() > 0.6)
        .count();
  }

  private Recipe opening(Centre centre) {
    // The larger a network, the more its inner city needs enlarging.
    double fisheye = Math.min(1.6, 0.4 + workshop.judge().stations().size() / 250.0);
    return new Recipe(centre, fisheye, Taste.of(STIFFNESS / workshop.judge().fidelity()), Map.of());
  }

  private static Recipe vary(Recipe recipe, double[] by) {
    return new Recipe(
        recipe.centre(),
        by[1] * recipe.fisheye(),
        Taste.of(by[0] * recipe.taste().stiffness()),
        Map.of());
  }

  private void draft(List<Recipe> recipes) {
    recipes.parallelStream()
        .map(workshop::draft)
        .toList()
        .forEach(trial -> trial.ifPresent(field::add));
    field.sort(Trial.BEST_FIRST);
    spend(recipes.size());
  }

  /**
   * A first draft tells little of what a centre can become, so as many go on as the work allows.
   */
  private int finalists() {
    return (int) Math.max(3, Math.min(10, budget / (junctions(workshop.city().graph()) + 10)));
  }

  private static long junctions(PlaneGraph graph) {
    return IntStream.range(0, graph.vertices().size())
        .filter(v -> graph.darts(v).size() != 2)
        .count();
  }

  /** The best trial of each of the best centres. */
  private List<Trial> leaders(int most) {
    Set<Centre> seen = new HashSet<>();
    return field.stream().filter(trial -> seen.add(trial.recipe().centre())).limit(most).toList();
  }

  /** In each round the worse half drops out. */
  private Trial improveLeaders() {
    List<LocalSearch> searches =
        leaders(finalists() + 3).parallelStream()
            .map(workshop::settle)
            .sorted(Trial.BEST_FIRST)
            .limit(finalists())
            .map(leader -> new LocalSearch(workshop, leader))
            .toList();
    spend(1.5 * (finalists() + 3));
    while (searches.size() > 1) {
      double share = (budget - spent) * 0.4 / searches.size();
      searches.forEach(search -> search.run(share, this::spend));
      searches =
          searches.stream()
              .sorted(Comparator.comparing(LocalSearch::best, Trial.BEST_FIRST))
              .limit(searches.size() == 3 ? 1 : (searches.size() + 1) / 2)
              .toList();
    }
    searches.get(0).run(budget - spent, this::spend);
    return searches.get(0).best();
  }

  private boolean distinct(Trial trial, List<Trial> others) {
    return others.stream()
        .allMatch(other -> difference(trial.geometry(), other.geometry()) > ALIKE);
  }

  private double difference(Geometry a, Geometry b) {
    return workshop.judge().stations().stream()
        .mapToDouble(v -> onSheet(a, v).distance(onSheet(b, v)))
        .average()
        .orElse(0);
  }

  /** In widths of an A2 sheet. */
  private static Point onSheet(Geometry geometry, int vertex) {
    Polar place = geometry.places().get(vertex);
    return Judge.point(
        new Polar(place.radius() * geometry.millimetresPerUnit() / 400, place.angle()));
  }

  private void spend(double work) {
    spent += work;
    progress.advance((long) Math.min(spent, budget), (long) budget + 1);
  }
}
