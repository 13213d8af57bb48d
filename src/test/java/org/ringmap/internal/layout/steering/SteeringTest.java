package org.ringmap.internal.layout.steering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.ringmap.internal.layout.search.Effort;
import org.ringmap.internal.layout.search.LayoutOptions;
import org.ringmap.internal.layout.search.LayoutSearch;
import org.ringmap.internal.layout.search.Proposal;
import org.ringmap.internal.layout.search.TownNetwork;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.layout.Track;
import org.ringmap.internal.model.network.Edge;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.wishes.UnmetWish;
import org.ringmap.internal.model.wishes.Wish;
import org.ringmap.internal.model.wishes.Wish.Course;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

class SteeringTest {
  /** A ring line, and four tails that leave it. */
  private static final Network TOWN = town();

  private static final LayoutOptions QUICK =
      new LayoutOptions(null, null, Effort.QUICK, 0.5, 1, null);
  private static final Proposal FOUND = propose(TOWN);
  private static final Layout DRAWN = FOUND.layout();

  private static Network town() {
    TownNetwork town = new TownNetwork().ring("R", 2, 8);
    for (int i = 0; i < 4; i++) {
      Point root = town.at("R" + 2 * i);
      String line = "NESW".substring(i, i + 1);
      List<String> route = town.straight(line, root.times(1.5), root.times(3.5), 5).route(line);
      route.add(0, "R" + 2 * i);
      town.line(line, route);
    }
    return town.network();
  }

  private static Proposal propose(Network network) {
    return LayoutSearch.propose(network, QUICK, new Findings(), Progress.SILENT).get(0);
  }

  private static Wish.Between between(String from, String to) {
    return new Wish.Between(from, to, List.of(), 0);
  }

  private static Wish.Source called(String words) {
    return new Wish.Source("track", 0, words);
  }

  private static Wish runs(String from, String to, Course course) {
    return new Wish.Runs(called(from + " to " + to + " " + course), between(from, to), course, 0);
  }

  private static Wish lies(String from, String to, Course course, double value) {
    return new Wish.Lies(
        called(from + " to " + to + " at " + value), between(from, to), course, value);
  }

  private static Steering.Result steer(Wish... wishes) {
    return steer(FOUND, TOWN, List.of(wishes), true);
  }

  private static Steering.Result steer(
      Proposal from, Network network, List<Wish> wishes, boolean round) {
    return new Steering(from, network, line -> round, QUICK).steer(wishes);
  }

  private static Polar at(Layout layout, String station) {
    return layout.places().stream()
        .filter(place -> station.equals(place.station()))
        .findFirst()
        .orElseThrow()
        .at();
  }

  private static List<String> moved(Layout layout) {
    return TOWN.stations().stream()
        .map(Station::id)
        .filter(
            id ->
                Math.hypot(
                        at(layout, id).x() - at(DRAWN, id).x(),
                        at(layout, id).y() - at(DRAWN, id).y())
                    > 1e-3)
        .toList();
  }

  @Test
  void aTurnedTailLeavesAllButItsNeighbourhoodExactlyWhereItWas() {
    Steering.Result result = steer(runs("N2", "N4", Course.RING));
    assertThat(result.unmet()).isEmpty();
    assertThat(at(result.layout(), "N3").radius())
        .isEqualTo(at(result.layout(), "N2").radius())
        .isEqualTo(at(result.layout(), "N4").radius());
    assertThat(moved(result.layout())).contains("N4").allMatch(id -> id.matches("N.|R[017]"));
  }

  @Test
  void aRingThatGrowsPushesItsTailsAndKeepsTheirStopsApart() {
    double radius = at(DRAWN, "N4").radius() + 1;
    Layout layout = steer(lies("R0", "R1", Course.RING, radius)).layout();
    assertThat(at(layout, "R5").radius()).isCloseTo(radius, within(1e-9));
    for (int i = 1; i < 5; i++) {
      assertThat(at(layout, "N" + i).radius() - at(layout, "N" + (i - 1)).radius())
          .isGreaterThan(0.3);
    }
  }

  @Test
  void aSpokeTurnsWithItsJunctionAndTheOppositeOneStays() {
    Layout layout = steer(lies("N0", "N4", Course.SPOKE, 0.3)).layout();
    assertThat(at(layout, "R0").angle()).isCloseTo(0.3, within(1e-9));
    assertThat(moved(layout)).contains("N4").noneMatch(id -> id.startsWith("S"));
  }

  @Test
  void twoPiecesShareARingAndMoveTogether() {
    Wish shared = new Wish.SharesRing(called("shared"), between("N3", "N4"), between("S2", "S4"));
    Steering.Result result = steer(shared, lies("S2", "S4", Course.RING, 14));
    assertThat(result.unmet()).isEmpty();
    assertThat(at(result.layout(), "N4").radius()).isCloseTo(14, within(1e-9));
    assertThat(at(result.layout(), "S4").radius()).isCloseTo(14, within(1e-9));
  }

  @Test
  void aStopSlidesAlongItsRingAlone() {
    double angle = at(DRAWN, "R1").angle() + 0.1;
    Layout layout = steer(new Wish.Stands(called("slid"), "R1", 9.0, angle)).layout();
    assertThat(at(layout, "R1").angle()).isCloseTo(angle, within(1e-9));
    assertThat(at(layout, "R1").radius()).isEqualTo(at(DRAWN, "R1").radius());
    assertThat(moved(layout)).containsExactly("R1");
  }

  @Test
  void stopsThatAreSlidAgainstShareTheTrackThatIsLeft() {
    double end = at(DRAWN, "N4").radius() + 20;
    Proposal longer = steer(new Wish.Stands(called("end"), "N4", end, null)).proposal();
    Wish slid = new Wish.Stands(called("slid"), "N0", end - 6, null);
    Layout layout =
        steer(longer, TOWN, List.of(new Wish.Stands(called("end"), "N4", end, null), slid), true)
            .layout();
    for (int i = 0; i <= 4; i++) {
      assertThat(at(layout, "N" + i).radius())
          .isCloseTo(end - 6 + 1.5 * i, within(i % 4 == 0 ? 1e-6 : 0.3));
    }
  }

  @Test
  void oneSpokeInACircleIsAMonotoneCycleUnlessTheCircleMayOpen() {
    Wish wish = runs("R1", "R2", Course.SPOKE);
    Steering.Result result = steer(wish);
    assertThat(result.layout()).isSameAs(DRAWN);
    assertThat(result.unmet().get(0).code()).isEqualTo("wish-cycle");
    assertThat(result.unmet().get(0).message())
        .contains("R0", "R3", "R4", "R5", "R6", "R7")
        .doesNotContain("N0");
    Layout opened = steer(FOUND, TOWN, List.of(wish), false).layout();
    assertThat(Math.cos(at(opened, "R1").angle() - at(opened, "R2").angle()))
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void aWishThatContradictsAnotherNamesIt() {
    Wish first = runs("N1", "N3", Course.RING);
    assertThat(steer(first, runs("N2", "N3", Course.SPOKE), runs("N2", "N4", Course.SPOKE)).unmet())
        .isNotEmpty()
        .allMatch(unmet -> unmet.conflict() != null);
    Wish inner = lies("R0", "R1", Course.RING, 6);
    assertThat(steer(inner, lies("R4", "R5", Course.RING, 7)).unmet())
        .extracting(UnmetWish::conflict)
        .containsExactly(inner);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void randomWishesHoldOrAreRefusedAndAddNoCrossing(int seed) {
    Network network = TownNetwork.generated(seed, 4, 9).network();
    Proposal found = propose(network);
    Layout before = found.layout();
    Random random = new Random(seed);
    List<Wish> wishes = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      Edge link = network.edges().get(random.nextInt(network.edges().size()));
      Course course = random.nextBoolean() ? Course.RING : Course.SPOKE;
      Polar near = at(before, link.from());
      double value =
          course == Course.RING
              ? near.radius() + 2 * random.nextDouble() + 0.5
              : near.angle() + 0.3 * random.nextGaussian();
      wishes.add(
          i % 3 == 0
              ? runs(link.from(), link.to(), course)
              : i % 3 == 1
                  ? lies(link.from(), link.to(), course, value)
                  : new Wish.Stands(
                      called("place " + i), link.to(), near.radius() + 0.5, near.angle()));
    }
    Steering.Result result = steer(found, network, wishes, true);
    assertThat(result.unmet()).hasSizeLessThan(5);
    wishes.removeAll(result.unmet().stream().map(UnmetWish::wish).toList());
    for (Wish wish : wishes) {
      if (wish instanceof Wish.Runs runs) {
        assertThat(path(result.layout(), network, runs.track()))
            .hasSize(2)
            .satisfies(
                path ->
                    assertThat(path.get(0).radius() == path.get(1).radius())
                        .isEqualTo(runs.course() == Course.RING));
      } else if (wish instanceof Wish.Lies lies) {
        assertThat(path(result.layout(), network, lies.track()))
            .anyMatch(
                corner ->
                    lies.course() == Course.RING
                        ? Math.abs(corner.radius() - lies.value()) < 0.03
                        : Math.cos(corner.angle() - lies.value()) > 0.99999);
      }
    }
    assertThat(crossings(result.layout())).isEqualTo(crossings(before));
    assertThat(steer(result.proposal(), network, wishes, true).layout()).isSameAs(result.layout());
  }

  private static List<Polar> path(Layout layout, Network network, Wish.Between track) {
    List<List<String>> links =
        network.edges().stream().map(edge -> List.of(edge.from(), edge.to())).toList();
    return layout.tracks().get(links.indexOf(List.of(track.from(), track.to()))).path();
  }

  /** Pairs of tracks without a common end that meet, as JTS finds them on sampled arcs. */
  private static long crossings(Layout layout) {
    List<LineString> lines = new ArrayList<>();
    for (Track track : layout.tracks()) {
      List<Coordinate> points = new ArrayList<>();
      for (int step = 0; step <= 50 * (track.path().size() - 1); step++) {
        Polar a = track.path().get(step / 50);
        Polar b = track.path().get((step + 49) / 50);
        double share = step % 50 / 50.0;
        Polar at =
            new Polar(
                a.radius() + share * (b.radius() - a.radius()),
                a.angle() + share * (b.angle() - a.angle()));
        points.add(new Coordinate(at.x(), at.y()));
      }
      lines.add(new GeometryFactory().createLineString(points.toArray(Coordinate[]::new)));
    }
    long count = 0;
    for (int i = 0; i < lines.size(); i++) {
      for (int j = 0; j < i; j++) {
        Track a = layout.tracks().get(i);
        Track b = layout.tracks().get(j);
        count +=
            Collections.disjoint(List.of(a.from(), a.to()), List.of(b.from(), b.to()))
                    && lines.get(i).intersects(lines.get(j))
                ? 1
                : 0;
      }
    }
    return count;
  }
}
