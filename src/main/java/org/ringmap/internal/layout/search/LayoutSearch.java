package org.ringmap.internal.layout.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.layout.centre.Centre;
import org.ringmap.internal.model.backdrop.RiverTracks;
import org.ringmap.internal.model.layout.Layout;
import org.ringmap.internal.model.network.Line;
import org.ringmap.internal.model.network.Network;
import org.ringmap.internal.model.network.Station;
import org.ringmap.internal.model.network.StationMatching;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;

/** The way from a network to its layouts. */
public final class LayoutSearch {
  /** A centre that is asked for counts as the earlier one within this distance, in median links. */
  private static final double SAME_CENTRE = 0.05;

  private final City city;
  private final LayoutOptions options;
  private final Findings findings;

  private LayoutSearch(City city, LayoutOptions options, Findings findings) {
    this.city = city;
    this.options = options;
    this.findings = findings;
  }

  /**
   * The best distinct layouts, the best first: at least one, and at most {@code options.count()}.
   */
  public static List<Proposal> propose(
      Network network, LayoutOptions options, Findings findings, Progress progress) {
    progress.stage("Laying out " + network.stations().size() + " stations");
    return new LayoutSearch(City.of(network, options.rings(), findings), options, findings)
        .search(progress);
  }

  private List<Proposal> search(Progress progress) {
    Centre centre = options.center() == null ? null : NamedPlaces.centre(city, options.center());
    List<Proposal> proposals = new ArrayList<>();
    if (options.previous() != null) {
      follow(options.previous(), centre).ifPresent(proposals::add);
    }
    if (proposals.size() < options.count()) {
      proposals.addAll(fresh(options.count() - proposals.size(), progress));
    }
    warnOfMissedRings(proposals.get(0).layout());
    return List.copyOf(proposals);
  }

  /** Rivers are laid out with the network, as if they were track. */
  private List<Proposal> fresh(int count, Progress progress) {
    Network network = RiverTracks.add(city.network(), options.page().water());
    boolean dry = network.edges().size() == city.network().edges().size();
    City whole = dry ? city : City.of(network, options.rings(), new Findings());
    Centre centre = options.center() == null ? null : NamedPlaces.centre(whole, options.center());
    return new FreshSearch(whole, options, progress)
        .best(centre, count).stream()
            .map(LayoutSearch::checked)
            .map(
                found ->
                    dry ? found : found.with(RiverTracks.without(found.layout()), city.network()))
            .toList();
  }

  private Optional<Proposal> follow(LayoutOptions.Earlier earlier, @Nullable Centre centre) {
    if (centre != null && !sameCentre(centre, earlier)) {
      findings.warn(
          "previous-ignored",
          "The previous layout has another centre than "
              + options.center()
              + ", so the map is laid out afresh");
      return Optional.empty();
    }
    Optional<Proposal> followed = IncrementalLayout.follow(city, earlier, options);
    if (followed.isEmpty()) {
      findings.warn(
          "previous-ignored",
          "The network does not fit the previous layout, so the map is laid out afresh");
    }
    return followed;
  }

  /** A hub is known by its station, whose coordinates a feed may have mended. */
  private boolean sameCentre(Centre centre, LayoutOptions.Earlier earlier) {
    if (!centre.isHub()) {
      return city.projection().project(earlier.layout().anchor().centre()).distance(centre.at())
          < SAME_CENTRE;
    }
    String station = Objects.requireNonNull(city.network().nodes().get(centre.hub()).station());
    String before = StationMatching.between(earlier.network(), city.network()).before(station);
    return before != null
        && earlier.layout().places().stream()
            .anyMatch(place -> place.at().radius() == 0 && before.equals(place.station()));
  }

  private static Proposal checked(Finalist found) {
    Optional<String> fault = found.fault();
    if (fault.isPresent()) {
      throw new Failure(
          Failure.Kind.INTERNAL,
          "the layout failed its check, so no map was written: "
              + fault.get()
              + ". Another --center or --effort may get round it",
          null);
    }
    return found.proposal();
  }

  private void warnOfMissedRings(Layout layout) {
    for (Line line : layout.lines()) {
      if (options.rings() != null
          && options.rings().stream().anyMatch(name -> NamedPlaces.names(name, line))
          && !QualityMeter.isCircle(layout, line)) {
        findings.warn(
            "ring-not-drawn",
            "Line "
                + line.label()
                + " is not a circle: it has no loop round the centre, or meets another ring, or was none in the previous layout");
      }
    }
  }

  /** As {@code --center} takes it. */
  static String describeCentre(Layout layout) {
    return layout.places().stream()
        .filter(place -> place.at().radius() == 0)
        .flatMap(
            hub -> layout.stations().stream().filter(station -> station.id().equals(hub.station())))
        .map(Station::name)
        .findFirst()
        .orElse(NamedPlaces.latLon(layout.anchor().centre()));
  }
}
