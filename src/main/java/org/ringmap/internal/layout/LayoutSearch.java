package org.ringmap.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ringmap.internal.centre.Centre;
import org.ringmap.internal.diagnostics.Failure;
import org.ringmap.internal.diagnostics.Findings;
import org.ringmap.internal.diagnostics.Progress;
import org.ringmap.internal.drawing.Anchor;
import org.ringmap.internal.drawing.Layout;
import org.ringmap.internal.metrics.Geometry;
import org.ringmap.internal.network.Network;
import org.ringmap.internal.shape.Shape;
import org.ringmap.internal.topology.Point;

/** The way from a network to its layouts. */
public final class LayoutSearch {
  private LayoutSearch() {}

  /**
   * The best distinct layouts, the best first: at least one, and at most {@code options.count()}.
   */
  public static List<Proposal> propose(
      Network network, LayoutOptions options, Findings findings, Progress progress) {
    progress.stage("Laying out " + network.stations().size() + " stations");
    City city = City.of(network, options.rings(), findings);
    Centre centre = options.center() == null ? null : Requests.centre(city, options.center());
    List<Proposal> proposals = new ArrayList<>();
    Workshop workshop = new Workshop(city, new Judge(city, options.geography()));
    for (Trial trial :
        new Tournament(workshop, options.effort(), progress).play(centre, options.count())) {
      proposals.add(
          propose(
              city, trial.geometry(), anchor(city, trial), city.describe(trial.recipe().centre())));
    }
    return List.copyOf(proposals);
  }

  private static Proposal propose(City city, Geometry geometry, Anchor anchor, String centre) {
    Shape shape = geometry.shape();
    Layout layout = Export.of(geometry, anchor);
    LayoutCheck.fault(layout, shape.cylinder().graph())
        .ifPresent(
            fault -> {
              throw new Failure(
                  Failure.Kind.INTERNAL,
                  "the layout failed its check, so no map was written: "
                      + fault
                      + ". Another --center or --effort may get round it",
                  null);
            });
    return new Proposal(
        layout, Measures.of(city, geometry, layout), centre, () -> Stages.of(city, shape));
  }

  /** Lays the drawing over the city at about the city's own size. */
  private static Anchor anchor(City city, Trial trial) {
    Point centre = trial.recipe().centre().at();
    int nodes = city.network().nodes().size();
    double real =
        IntStream.range(0, nodes).mapToDouble(v -> centre.distance(city.graph().at(v))).sum();
    double drawn =
        IntStream.range(0, nodes).mapToDouble(v -> trial.geometry().places().get(v).radius()).sum();
    return new Anchor(
        city.projection().unproject(centre),
        Math.max(100, city.projection().metresPerUnit() * real / drawn));
  }
}
