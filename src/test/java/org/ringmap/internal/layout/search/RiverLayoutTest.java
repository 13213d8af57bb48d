package org.ringmap.internal.layout.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.layout.steering.Steering;
import org.ringmap.internal.model.backdrop.RiverLayout;
import org.ringmap.internal.model.backdrop.RiverTracks;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Place;
import org.ringmap.internal.model.layout.PlannedRiver;
import org.ringmap.internal.model.layout.Polar;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

class RiverLayoutTest {
  private static final double WIDTH = 0.8;

  @Test
  void aRiverThatWasSqueezedBesideARingGetsItsRoomWhenAllMayMove() {
    Network network = new TownNetwork().ring("R", 3, 12).network();
    Proposal dry =
        LayoutSearch.propose(network, LayoutOptions.DEFAULT, new Findings(), Progress.SILENT)
            .get(0);
    double beside = radius(dry.layout()) + WIDTH / 4;
    PlannedRiver river =
        new PlannedRiver(List.of(new Polar(beside, 0), new Polar(beside, Math.PI)), WIDTH);

    RiverLayout wet = RiverLayout.of(network, dry.layout(), List.of(river));
    Layout improved =
        new Steering(
                dry.with(wet.layout(), wet.network()),
                wet.network(),
                line -> true,
                LayoutOptions.DEFAULT)
            .improve(List.of(), Progress.SILENT)
            .orElseThrow()
            .layout();

    assertThat(RiverTracks.without(wet.layout())).isEqualTo(dry.layout());
    double bank = radius(RiverTracks.without(improved)) + WIDTH / 2;
    assertThat(RiverTracks.in(improved))
        .singleElement()
        .satisfies(moved -> assertThat(moved.path()).allMatch(at -> at.radius() > bank));
  }

  private static double radius(Layout layout) {
    return layout.places().stream().map(Place::at).mapToDouble(Polar::radius).max().orElseThrow();
  }
}
