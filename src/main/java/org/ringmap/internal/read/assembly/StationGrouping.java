package org.ringmap.internal.read.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.stated.Journey;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.read.stated.Site;
import org.ringmap.internal.read.stated.Statement;
import org.ringmap.internal.read.track.StopIndex;
import org.ringmap.internal.support.diagnostics.Findings;

/**
 * Merges sites into stations: by what the input states, then by names, and then by nearness where
 * it leaves that open. What it states to be apart stays apart. All distances are in metres, between
 * the nearest platforms.
 */
public final class StationGrouping {
  public static final double WIDEST_STATION = 900;
  public static final double TRANSFER = 450;
  public static final double SAME_NAME_ON_STREET = 400;
  public static final double SHORTEST_LINK = 60;
  private static final double SAME_NAME = 650;
  private static final double SAME_NAME_WHERE_LINES_MEET = 450;
  private static final double SAME_NAME_QUALIFIED = 350;
  private static final double SAME_STREET_NAME = 220;

  /** Also for two platforms of one name that a trip calls at in turn, as round a corner. */
  static final double SIMILAR_NAME = 200;

  private static final double OPPOSITE_STOP = 140;
  private static final double PASSAGE = 120;
  private static final double SAME_SPOT = 50;
  private static final double SAME_POINT = 25;

  /**
   * A site with a name of its own that was joined to a station on distance alone, and the routes of
   * its part.
   */
  record Guess(Site site, List<Route> routes, double metres) {}

  private final Findings findings;
  private final SiteUse use;
  private final DrawnLines drawn;

  private final SiteGroups groups;
  private final StatedStations stated;
  private final List<Guess> guesses = new ArrayList<>();

  /**
   * Whether a file has its interchanges as single points, so that only namesakes are left to join.
   */
  private final boolean pointPerStation;

  /** Whether stations are named after cross streets, so that a name says little about a place. */
  private final boolean namedByStreet;

  private final double streetHop;

  /** How far apart the points of an interchange may be in a drawing: a fifth of its usual hop. */
  private final double drawnPassage;

  StationGrouping(
      List<Statement> inputs,
      SiteUse use,
      DrawnLines drawn,
      Plane plane,
      ReadOptions options,
      Findings findings) {
    this.findings = findings;
    this.use = use;
    this.drawn = drawn;
    List<Site> sites =
        LineSuffixes.remove(
            inputs.stream().flatMap(input -> input.sites().stream()).toList(), use, options);
    groups = new SiteGroups(sites, use, findings);
    stated = new StatedStations(sites, groups, use, findings);
    streetHop = use.streetHop();
    namedByStreet = use.namesRecur(sites, WIDEST_STATION);
    drawnPassage =
        Math.min(
            SIMILAR_NAME,
            new StopIndex(
                        sites.stream()
                            .filter(drawn::has)
                            .map(site -> plane.project(site.at()))
                            .toList())
                    .spacing(sites.stream().filter(drawn::has).map(Site::name).toList())
                / 5);
    List<SitePair> near = SitePair.within(sites, SAME_NAME, plane);
    pointPerStation =
        drawn.hasPointPerStation(
            near.stream()
                .filter(
                    pair ->
                        isDrawn(pair)
                            && pair.distance() <= SAME_NAME_WHERE_LINES_MEET
                            && pair.sameName())
                .toList());

    Map<Site, Site> renamed = sites.stream().collect(Collectors.toMap(site -> site, site -> site));
    List<Journey> journeys = inputs.stream().flatMap(input -> input.journeys().stream()).toList();
    Function<Journey, List<Site>> calls =
        journey -> journey.stops().stream().map(use::site).map(renamed::get).toList();
    stated.reportParents();
    journeys.forEach(
        journey -> stated.keepNeighboursApart(journey.route(), calls.apply(journey), options));
    for (int source = 0; source < inputs.size(); source++) {
      stated.byTies(source, inputs.get(source).ties(), near, options.walks());
    }
    List<SitePair> open = near.stream().filter(stated::isOpen).toList();
    byNames(open);
    byNearness(open);
    journeys.stream()
        .filter(journey -> !options.keptRoutes().contains(journey.route().id()))
        .map(calls)
        .forEach(this::mergeEnclosed);
  }

  List<List<Site>> groups() {
    return groups.all();
  }

  List<Guess> guesses() {
    return guesses;
  }

  StatedStations stated() {
    return stated;
  }

  private void byNames(List<SitePair> pairs) {
    for (SitePair pair : pairs) {
      if (pair.sameName() && pair.distance() <= sameNameReach(pair)) {
        groups.merge(pair, "same-name", "they have one name");
      }
    }
    for (SitePair pair : pairs) {
      if (pair.distance() <= SIMILAR_NAME && !pointPerStation && pair.alike()) {
        groups.merge(pair, "similar-name", "one name is part of the other");
      }
    }
  }

  private double sameNameReach(SitePair pair) {
    if (isDrawn(pair)) {
      return groups.anyTwo(pair, use::shareLine) || drawn.linesMeet(pair)
          ? SAME_NAME_WHERE_LINES_MEET
          : SIMILAR_NAME;
    }
    if (use.onStreet(pair)) {
      return SAME_NAME_ON_STREET;
    }
    if (namedByStreet) {
      return SAME_STREET_NAME;
    }
    // "Lapa (line 7)" and "Lapa (line 8)" may be told apart for a reason.
    boolean qualified =
        pair.a().given().endsWith(")") && !pair.a().given().equals(pair.b().given());
    return qualified || use.onOneTrip(pair.a(), pair.b()) ? SAME_NAME_QUALIFIED : SAME_NAME;
  }

  private void byNearness(List<SitePair> pairs) {
    List<SitePair> near =
        pairs.stream()
            .filter(pair -> pair.distance() <= (pointPerStation ? SAME_POINT : SIMILAR_NAME))
            .toList();
    for (SitePair pair : near) {
      if (pair.distance() <= OPPOSITE_STOP && use.shareLine(pair.a(), pair.b())) {
        groups.merge(pair, "opposite-stops", "a line calls at each in one direction");
      } else if (pair.distance() <= SAME_SPOT) {
        groups.merge(pair, "same-place", "they lie together");
      } else if (!groups.together(pair) && isInterchange(pair)) {
        List<Route> routes =
            groups.of(pair.b()).stream().flatMap(site -> use.routes(site).stream()).toList();
        groups.merge(pair, "same-place", "their lines meet there");
        if (groups.together(pair) && !Names.shareWord(pair.a().name(), pair.b().name())) {
          guesses.add(new Guess(pair.b(), routes, pair.distance()));
        }
      }
    }
    for (SitePair pair : near) {
      if (!groups.together(pair)
          && groups.anyTwo(pair, use::onOneTrip)
          && Distances.metres(
                  Complexes.middle(groups.of(pair.a())), Complexes.middle(groups.of(pair.b())))
              < SHORTEST_LINK) {
        boolean related = pair.alike() || Names.related(pair.a().name(), pair.b().name());
        if (related || !groups.anyTwo(pair, use::inTurn)) {
          groups.join(pair, "same-place", "the link between them is too short to draw");
        }
        if (!related && groups.together(pair) && isDrawn(pair)) {
          // Tracks give no order of calls by which a misplaced point could be put back.
          findings.warn(
              "stop-far-off",
              "%s lies at %s on the same line, and is drawn as one station with it. If it is another station, mend its position in the file."
                  .formatted(pair.b().name(), pair.a().name()));
        }
      }
    }
  }

  /**
   * Where the next stop is itself a short walk away, an interchange must be tighter. A street has a
   * stop for each direction, so there all the stops of both stations are asked for their lines.
   */
  private boolean isInterchange(SitePair pair) {
    if (isDrawn(pair)) {
      return pair.distance() <= drawnPassage && !groups.anyTwo(pair, use::shareLine);
    }
    return pair.distance() <= PASSAGE
        && (use.onStreet(pair)
            ? pair.distance() <= streetHop / 4 && !groups.anyTwo(pair, use::shareLine)
            : !use.shareLine(pair.a(), pair.b()));
  }

  /** A stop that trips call at between two stops of one station would be a spur of it. */
  private void mergeEnclosed(List<Site> calls) {
    for (int i = 2; i + 2 < calls.size(); i++) {
      Site before = calls.get(i - 1);
      if (groups.together(before, calls.get(i + 1))
          && !before.equals(calls.get(i + 1))
          && !groups.together(calls.get(i - 2), calls.get(i + 2))) {
        SitePair pair =
            Collections.min(
                List.of(
                    SitePair.of(before, calls.get(i)), SitePair.of(calls.get(i), calls.get(i + 1))),
                SitePair.NEAREST_FIRST);
        if (pair.distance() <= SIMILAR_NAME) {
          groups.join(pair, "same-place", "one lies between two stops of the other");
        }
      }
    }
  }

  private boolean isDrawn(SitePair pair) {
    return drawn.has(pair.a()) && drawn.has(pair.b());
  }
}
