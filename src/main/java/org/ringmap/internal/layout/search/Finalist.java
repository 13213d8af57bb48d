package org.ringmap.internal.layout.search;

import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.layout.spacing.Geometry;
import org.ringmap.internal.model.backdrop.RiverTracks;
import org.ringmap.internal.model.layout.Layout;

/**
 * A finished trial as a layout.
 *
 * @param fault what {@link LayoutCheck} has against it
 * @param score by its page, if it was set on one
 */
record Finalist(Trial trial, Layout layout, Optional<String> fault, double score) {
  /** A sound layout beats any other. */
  static final Comparator<Finalist> BEST_FIRST =
      Comparator.<Finalist, Boolean>comparing(finalist -> finalist.fault.isPresent())
          .thenComparingDouble(Finalist::score);

  static Finalist of(Trial trial, @Nullable Proofreader proofreader) {
    Geometry geometry = trial.geometry();
    Layout layout = trial.drawer().layout(geometry);
    Optional<String> fault = LayoutCheck.fault(layout, trial.shape().cylinder().graph());
    double score =
        proofreader == null || fault.isPresent()
            ? trial.score()
            : trial
                .drawer()
                .score()
                .onPage(
                    geometry,
                    proofreader.lettering(
                        RiverTracks.without(layout), geometry.plan().with(RiverTracks.in(layout))));
    return new Finalist(trial, layout, fault, score);
  }

  Proposal proposal() {
    City city = trial.drawer().city();
    return new Proposal(
        layout,
        QualityMeter.of(city, trial.geometry(), layout),
        LayoutSearch.describeCentre(layout),
        () -> StageSketches.of(city, trial.shape()),
        trial.geometry().plan().with(RiverTracks.in(layout)));
  }
}
