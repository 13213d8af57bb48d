package org.ringmap.internal.layout.search;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.labels.NamePlan;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.layout.Sketch;
import org.ringmap.internal.model.network.Network;

/**
 * A finished and checked layout, its lines not yet ordered.
 *
 * @param centre the centre in words: a hub's name, or {@code LAT,LON}
 * @param stages how the layout came about, for {@code --debug}
 * @param plan where it has room for names; null if they are simply where the last map had them
 */
public record Proposal(
    Layout layout,
    Quality quality,
    String centre,
    Supplier<List<Sketch>> stages,
    @Nullable NamePlan plan) {

  public Proposal withPlan(@Nullable NamePlan other) {
    return new Proposal(layout, quality, centre, stages, other);
  }

  /** With another layout of the same network, and that one's figures. */
  public Proposal with(Layout other, Network network) {
    return new Proposal(other, QualityMeter.of(network, other), centre, stages, plan);
  }
}
