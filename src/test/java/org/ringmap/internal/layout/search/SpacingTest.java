package org.ringmap.internal.layout.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.ringmap.internal.labels.Block;
import org.ringmap.internal.labels.NamePlan;
import org.ringmap.internal.layout.centre.Centre;
import org.ringmap.internal.layout.centre.CentreFinder;
import org.ringmap.internal.layout.planarize.IndexedLines;
import org.ringmap.internal.layout.shape.Shape;
import org.ringmap.internal.layout.shape.ShapeWeights;
import org.ringmap.internal.layout.spacing.Aims;
import org.ringmap.internal.layout.spacing.Displacement;
import org.ringmap.internal.layout.spacing.Holds;
import org.ringmap.internal.layout.spacing.Pin;
import org.ringmap.internal.layout.spacing.Spacer;
import org.ringmap.internal.model.geometry.Point;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.support.diagnostics.Findings;

/** The spacing by itself, on one shape, with JTS as the judge. */
class SpacingTest {
  private static final GeometryFactory JTS = new GeometryFactory();

  private static Trial drafted(TownNetwork town) {
    City city = City.of(town.network(), null, new Findings());
    Centre centre = new CentreFinder(city.graph(), city.downtown()).inFaces(1).get(0);
    return RecipeDrawer.of(city, Briefs.fresh(city, LayoutOptions.DEFAULT), null)
        .draft(new Recipe(centre, 0.7, ShapeWeights.of(1.5), Map.of()))
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aFinishedDrawingHasRoomForEveryNameWhereItPlansIt(int seed) {
    Trial trial = drafted(TownNetwork.generated(seed, 5, 14)).settled(6, 10, 0).finished(40, 0);
    NamePlan plan = trial.geometry().plan();
    List<org.locationtech.jts.geom.Geometry> taken = new ArrayList<>();
    trial
        .drawer()
        .layout(trial.geometry())
        .tracks()
        .forEach(track -> taken.add(LaidOut.sampled(track)));

    for (int label = 0; label < plan.places().size(); label++) {
      NamePlan.Place place = plan.places().get(label);
      Block block = place.blockAmong(trial.drawer().aims().names().labels().get(label).blocks());
      double across = plan.em() * place.scale() * block.width() / 2;
      double down = plan.em() * place.scale() * block.height() / 2;
      // The plan has y pointing down, and the layout north.
      org.locationtech.jts.geom.Geometry box =
          AffineTransformation.rotationInstance(Math.toRadians(-place.slant()))
              .translate(place.middle().x(), -place.middle().y())
              .transform(JTS.toGeometry(new Envelope(-across, across, -down, down)));
      assertThat(taken).as(place.station()).noneMatch(box::intersects);
      taken.add(box);
    }
  }

  @Test
  void moreStepsMakeTheSheetSmaller() {
    Trial draft = drafted(TownNetwork.generated(4, 5, 14));
    assertThat(draft.settled(12, 0, 0).geometry().millimetresPerUnit())
        .isGreaterThan(1.05 * draft.geometry().millimetresPerUnit());
  }

  @Test
  void stopsOnAFreeRunAreEvenHoweverTheyLieOnTheGround() {
    TownNetwork town = new TownNetwork().ring("R", 2, 8);
    List<String> route = new ArrayList<>(List.of("R0"));
    for (int stop = 1; stop <= 8; stop++) {
      town.station("N" + stop, 0, 2 + 0.12 * stop * stop + 0.5 * stop);
      route.add("N" + stop);
    }
    Trial trial = drafted(town.line("N", route)).settled(8, 0, 0).finished(12, 0);
    Map<String, Point> at = LaidOut.positions(trial.drawer().layout(trial.geometry()));
    double[] steps =
        IntStream.range(1, 8)
            .mapToDouble(i -> at.get("N" + i).distance(at.get("N" + (i + 1))))
            .sorted()
            .toArray();

    // On the ground the longest is 2.7 times the shortest.
    assertThat(steps[6] / steps[0]).isLessThan(1.5);
  }

  @Test
  void whatIsFixedStaysExactlyAndAPinIsMet() {
    TownNetwork town = new TownNetwork().ring("R", 2, 8);
    List<String> route = town.straight("N", new Point(0, 3), new Point(0, 7), 5).route("N");
    route.add(0, "R0");
    Trial first = drafted(town.line("N", route));
    Shape shape = first.shape();
    List<Polar> targets = shape.cylinder().targets();
    IndexedLines nodes = shape.cylinder().graph().services();
    int end = nodes.node("N4");
    Set<Integer> fixed = Set.of(nodes.node("R0"));
    Aims aims =
        first.drawer().aims().with(new Holds(List.of(new Pin.Radius(end, 20)), fixed, Set.of()));

    Displacement displaced = Displacement.of(shape, aims).orElseThrow();
    List<Polar> places = Spacer.finish(Spacer.draft(displaced, aims, 5), aims, 12, 0).places();

    assertThat(places.get(end).radius()).isCloseTo(20, within(1e-9));
    assertThat(places.get(nodes.node("R0")).point().distance(targets.get(nodes.node("R0")).point()))
        .isLessThan(1e-9);
  }
}
