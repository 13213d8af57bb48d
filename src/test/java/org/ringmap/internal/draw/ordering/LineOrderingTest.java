package org.ringmap.internal.draw.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.draw.ordering.GridLayouts.At;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Run;
import org.ringmap.internal.model.network.Station;

class LineOrderingTest {
  @Test
  void findsAsFewSwapsAsTryingEveryOrder() {
    int tried = 0;
    int withSwaps = 0;
    for (int seed = 0; tried < 120; seed++) {
      Layout layout = GridLayouts.random(new Random(seed), 2, 3, 3 + seed % 2, 4);
      if (combinations(layout) <= 600) {
        int fewest = fewestSwaps(layout, new ArrayList<>(layout.tracks()), 0);
        assertThat(CrossingCount.count(ordered(layout, null)))
            .as("seed %d", seed)
            .isEqualTo(fewest);
        tried++;
        withSwaps += fewest > 0 ? 1 : 0;
      }
    }
    assertThat(withSwaps).isGreaterThan(15);
  }

  @Test
  void theExactSearchAloneReachesTheSameNumber() {
    for (int seed = 0; seed < 40; seed++) {
      Layout layout = GridLayouts.random(new Random(seed), 3, 4, 7, 10);
      BundleGraph graph = new BundleGraph(layout);
      BundleComponent.of(graph)
          .forEach(component -> new ExactSearch(component).improve(Integer.MAX_VALUE));
      assertThat(CrossingCount.count(ordered(layout, null)))
          .as("seed %d", seed)
          .isEqualTo(CrossingCount.count(graph.orderedLayout()));
    }
  }

  @Test
  void changesNothingButTheOrderOfWideBundles() {
    Layout layout = GridLayouts.random(new Random(2), 4, 6, 14, 20);
    Layout ordered = ordered(layout, null);
    assertThat(ordered)
        .usingRecursiveComparison()
        .ignoringCollectionOrderInFields("tracks.runs")
        .isEqualTo(layout);
    assertThat(CrossingCount.count(ordered)).isLessThan(CrossingCount.count(layout) / 2);
    assertThat(ordered(layout, null)).isEqualTo(ordered);
  }

  @Test
  void putsTheLineThatTurnsRightOnTheRight() {
    // Northwards, and then clockwise is east.
    Layout layout =
        new GridLayouts(8)
            .line("west", new At(1, 0), new At(2, 0), new At(2, 7))
            .line("east", new At(1, 0), new At(2, 0), new At(2, 1))
            .layout();
    assertThat(firstBundle(ordered(layout, null))).containsExactly("east", "west");
  }

  @Test
  void swapsAtAJunctionAndNotOnTheWay() {
    GridLayouts grid = new GridLayouts(8);
    grid.line("a", new At(1, 7), new At(1, 0)).line("a", new At(5, 0), new At(5, 1));
    grid.line("b", new At(1, 1), new At(1, 0)).line("b", new At(5, 0), new At(5, 7));
    grid.line("a", spoke(1, 5)).line("b", spoke(1, 5)).line("short", spoke(2, 4));
    assertThat(CrossingCount.where(ordered(grid.layout(), null)))
        .singleElement()
        .isIn("1/0", "5/0");
  }

  @Test
  void aLineThatEndsLiesOutside() {
    Layout layout =
        new GridLayouts(8)
            .line("a", spoke(1, 4))
            .line("short", spoke(1, 2))
            .line("b", spoke(1, 4))
            .layout();
    assertThat(firstBundle(ordered(layout, null)).get(1)).isNotEqualTo("short");
  }

  @Test
  void linesOfOneColourKeepTogether() {
    Layout layout = threeAbreast();
    List<Line> lines = new ArrayList<>(layout.lines());
    Line last = lines.get(2);
    lines.set(2, new Line(last.id(), last.label(), "", lines.get(0).color(), last.mode()));
    Layout coloured =
        new Layout(layout.anchor(), lines, layout.stations(), layout.places(), layout.tracks());
    assertThat(firstBundle(ordered(coloured, null)).get(1)).isNotEqualTo("b");
  }

  @Test
  void keepsThePreviousOrderThroughNewIdsAndNewNames() {
    Layout layout = threeAbreast();
    List<Run> odd = List.of(Run.bothWays("b"), Run.bothWays("c"), Run.bothWays("a"));
    Layout previous = withTracks(layout, layout.tracks().stream().map(t -> with(t, odd)).toList());
    for (UnaryOperator<String> naming :
        List.<UnaryOperator<String>>of(name -> name, name -> "Old " + name)) {
      assertThat(firstBundle(ordered(layout, withOtherIds(previous, naming))))
          .containsExactly("b", "c", "a");
    }
  }

  @Test
  void leavesItsOwnResultAloneAndMendsAWorseOne() {
    for (int seed = 0; seed < 20; seed++) {
      Layout layout = GridLayouts.random(new Random(seed), 3, 4, 7, 10);
      Layout ordered = ordered(layout, null);
      assertThat(ordered(layout, ordered)).isEqualTo(ordered);
      assertThat(CrossingCount.count(ordered(layout, layout)))
          .isEqualTo(CrossingCount.count(ordered));
    }
  }

  @Test
  void ordersALoneRingAndAHubOfManySpokes() {
    GridLayouts ring = new GridLayouts(3);
    GridLayouts star = new GridLayouts(12);
    for (String line : List.of("a", "b", "c")) {
      ring.line(line, new At(1, 0), new At(1, 1))
          .line(line, new At(1, 0), new At(1, 2), new At(1, 1));
      for (int spoke = 0; spoke < 12; spoke += 2) {
        star.line(line, new At(0, 0), new At(1, spoke));
        star.line(line + spoke, new At(1, spoke), new At(0, 0), new At(1, spoke + 1));
      }
    }
    assertThat(CrossingCount.count(ordered(ring.layout(), null))).isZero();
    assertThat(CrossingCount.count(ordered(star.layout(), null)))
        .isLessThan(CrossingCount.count(star.layout()));
  }

  @Test
  void aWishCostsNoMoreSwapsThanItMust() {
    int costly = 0;
    for (int seed = 0, tried = 0; tried < 60; seed++) {
      Layout layout = GridLayouts.random(new Random(seed), 2, 3, 3 + seed % 2, 4);
      List<Track> tracks = new ArrayList<>(layout.tracks());
      tracks.sort(Comparator.comparingInt(track -> -track.runs().size()));
      Track widest = tracks.get(0);
      if (combinations(layout) <= 600 && widest.runs().size() > 1) {
        List<String> leftFirst = new ArrayList<>(widest.runs().stream().map(Run::line).toList());
        Collections.reverse(leftFirst);
        OrderWish wish = new OrderWish(widest.from(), widest.to(), leftFirst);
        LineOrdering.Ordered ordered = LineOrdering.order(layout, null, List.of(wish));
        int swaps = CrossingCount.count(ordered.layout());
        assertThat(ordered.unmet()).isEmpty();
        assertThat(ordered.layout().tracks()).contains(widest);
        assertThat(swaps).as("seed %d", seed).isEqualTo(fewestSwaps(layout, tracks, 1));
        costly += swaps > CrossingCount.count(ordered(layout, null)) ? 1 : 0;
        tried++;
      }
    }
    assertThat(costly).isGreaterThan(5);
  }

  @Test
  void reportsTheWishesThatCannotBeMet() {
    OrderWish first = new OrderWish("1/0", "3/0", List.of("b", "a"));
    OrderWish backwards = new OrderWish("4/0", "2/0", List.of("c", "a"));
    OrderWish circular = new OrderWish("1/0", "2/0", List.of("c", "b"));
    OrderWish strange = new OrderWish("1/0", "2/0", List.of("a", "z"));
    OrderWish single = new OrderWish("1/0", "2/0", List.of("a"));
    LineOrdering.Ordered ordered =
        LineOrdering.order(
            threeAbreast(), threeAbreast(), List.of(first, backwards, circular, strange, single));
    assertThat(firstBundle(ordered.layout())).containsExactly("c", "a", "b");
    assertThat(ordered.unmet())
        .containsExactly(
            new UnmetOrder(circular, UnmetOrder.Reason.CONFLICT, List.of(first, backwards)),
            new UnmetOrder(strange, UnmetOrder.Reason.NO_SHARED_TRACK, List.of()),
            new UnmetOrder(single, UnmetOrder.Reason.NOT_AN_ORDER, List.of()));
  }

  private static Layout threeAbreast() {
    return new GridLayouts(8)
        .line("a", spoke(1, 4))
        .line("b", spoke(1, 4))
        .line("c", spoke(1, 4))
        .layout();
  }

  private static At[] spoke(int fromRing, int toRing) {
    At[] points = new At[toRing - fromRing + 1];
    Arrays.setAll(points, i -> new At(fromRing + i, 0));
    return points;
  }

  private static List<String> firstBundle(Layout layout) {
    return layout.tracks().get(0).runs().stream().map(Run::line).toList();
  }

  /** With every track turned round as well. */
  private static Layout withOtherIds(Layout layout, UnaryOperator<String> naming) {
    List<Track> tracks = new ArrayList<>();
    for (Track track : layout.tracks()) {
      List<Run> runs = new ArrayList<>();
      track.runs().forEach(run -> runs.add(0, Run.bothWays("x" + run.line())));
      tracks.add(
          new Track(
              "x" + track.to(),
              "x" + track.from(),
              List.of(track.path().get(1), track.path().get(0)),
              runs));
    }
    return new Layout(
        layout.anchor(),
        layout.lines().stream()
            .map(line -> new Line("x" + line.id(), line.label(), "", line.color(), line.mode()))
            .toList(),
        layout.stations().stream()
            .map(s -> new Station("x" + s.id(), naming.apply(s.name())))
            .toList(),
        layout.places().stream()
            .map(p -> new Place("x" + p.id(), p.at(), "x" + p.station(), List.of(), List.of()))
            .toList(),
        tracks);
  }

  private static double combinations(Layout layout) {
    double count = 1;
    for (Track track : layout.tracks()) {
      for (int factor = 2; factor <= track.runs().size(); factor++) {
        count *= factor;
      }
    }
    return count;
  }

  private static int fewestSwaps(Layout layout, List<Track> tracks, int next) {
    if (next == tracks.size()) {
      return CrossingCount.count(withTracks(layout, tracks));
    }
    int fewest = Integer.MAX_VALUE;
    for (List<Run> runs : permutations(tracks.get(next).runs())) {
      tracks.set(next, with(tracks.get(next), runs));
      fewest = Math.min(fewest, fewestSwaps(layout, tracks, next + 1));
    }
    return fewest;
  }

  private static List<List<Run>> permutations(List<Run> runs) {
    if (runs.size() == 1) {
      return List.of(runs);
    }
    List<List<Run>> all = new ArrayList<>();
    for (List<Run> rest : permutations(runs.subList(1, runs.size()))) {
      for (int position = 0; position <= rest.size(); position++) {
        List<Run> longer = new ArrayList<>(rest);
        longer.add(position, runs.get(0));
        all.add(longer);
      }
    }
    return all;
  }

  private static Track with(Track track, List<Run> runs) {
    return new Track(track.from(), track.to(), track.path(), runs);
  }

  private static Layout withTracks(Layout layout, List<Track> tracks) {
    return new Layout(layout.anchor(), layout.lines(), layout.stations(), layout.places(), tracks);
  }

  private static Layout ordered(Layout layout, Layout previous) {
    return LineOrdering.order(layout, previous, List.of()).layout();
  }
}
