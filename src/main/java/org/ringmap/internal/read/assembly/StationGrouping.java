package org.ringmap.internal.read.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.Walk;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.stated.Journey;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.read.stated.Site;
import org.ringmap.internal.read.stated.Statement;
import org.ringmap.internal.read.stated.Statement.Tie;
import org.ringmap.internal.read.stated.Stop;
import org.ringmap.internal.read.track.StopIndex;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.sets.Groups;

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
  private static final double STREET_TRANSFER = 150;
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
  private final List<Site> sites;
  private final Groups<Site> groups;
  private final List<Guess> guesses = new ArrayList<>();
  private final Set<Set<Site>> apart = new HashSet<>();
  private final Map<SitePair, Route> inTurn = new LinkedHashMap<>();
  private final Map<SitePair, Tie> walks = new LinkedHashMap<>();

  /** The inputs that state their interchanges, so that two stations without one are two. */
  private final Set<Integer> explicit = new HashSet<>();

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
    sites =
        LineSuffixes.remove(
            inputs.stream().flatMap(input -> input.sites().stream()).toList(), use, options);
    groups = new Groups<>(sites);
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
    reportParents();
    journeys.forEach(
        journey -> keepNeighboursApart(journey.route(), calls.apply(journey), options));
    for (int source = 0; source < inputs.size(); source++) {
      byTies(source, inputs.get(source).ties(), near, options.walks());
    }
    List<SitePair> open = near.stream().filter(this::isOpen).toList();
    byNames(open);
    byNearness(open);
    journeys.stream()
        .filter(journey -> !options.keptRoutes().contains(journey.route().id()))
        .map(calls)
        .forEach(this::mergeEnclosed);
    inTurn.keySet().removeIf(pair -> !together(pair));
  }

  List<List<Site>> groups() {
    return groups.all();
  }

  List<Guess> guesses() {
    return guesses;
  }

  /** The sites that are one station although a route calls at them in turn. */
  Map<SitePair, Route> platforms() {
    return inTurn;
  }

  /** Whether the input has said of all its stations which are interchanges. */
  boolean isSettled(Site site) {
    return explicit.contains(site.source()) && site.whole();
  }

  /** The transfers that were kept as walks, the shortest for each two stations. */
  List<Walk> walks(Map<Stop, Complex> stations) {
    Map<Set<Complex>, Walk> found = new LinkedHashMap<>();
    walks.forEach(
        (pair, tie) -> {
          Complex from = Objects.requireNonNull(stations.get(pair.a().stops().get(0)));
          Complex to = Objects.requireNonNull(stations.get(pair.b().stops().get(0)));
          if (!from.equals(to)) {
            found.putIfAbsent(Set.of(from, to), new Walk(from.id(), to.id(), tie.minutes()));
          }
        });
    return List.copyOf(found.values());
  }

  private void reportParents() {
    for (Site site : sites) {
      if (site.stops().size() > 1) {
        String ids = site.stops().stream().map(Stop::id).collect(Collectors.joining(", "));
        findings.merged(
            "same-parent", "Stops " + ids + " are platforms of " + site.describe() + ".");
      }
    }
  }

  /**
   * Sites that trips call at in turn are two stations, whatever transfer or third site joins them.
   * The exception is a pair such as the platforms for arriving and for leaving: near, of one name,
   * and only ever called at in one order.
   */
  private void keepNeighboursApart(Route route, List<Site> calls, ReadOptions options) {
    for (int i = 1; i < calls.size(); i++) {
      Site from = calls.get(i - 1);
      Site to = calls.get(i);
      SitePair pair = SitePair.of(from, to);
      if (pair.distance() >= SHORTEST_LINK
          && pair.distance() <= WIDEST_STATION
          && use.onOneTrip(from, to)) {
        inTurn.putIfAbsent(pair, route);
        if (pair.distance() > SIMILAR_NAME
            || !pair.sameName()
            || use.goes(to, from)
            || options.keptRoutes().contains(route.id())) {
          apart.add(Set.of(from, to));
        }
      }
    }
  }

  private void byTies(int source, List<Tie> ties, List<SitePair> near, boolean asWalks) {
    Map<String, Site> byId =
        sites.stream()
            .filter(site -> site.source() == source)
            .collect(Collectors.toMap(Site::id, site -> site));
    Map<SitePair, Tie> pairs = new TreeMap<>(SitePair.NEAREST_FIRST);
    for (Tie tie : ties) {
      Site a = byId.get(tie.from());
      Site b = byId.get(tie.to());
      if (a != null && b != null && tie.kind() == Tie.Kind.NO_TRANSFER) {
        apart.add(Set.of(a, b));
      } else if (a != null && b != null) {
        pairs.putIfAbsent(SitePair.of(a, b), tie);
      }
    }
    // Some feeds list each walk of a few minutes, as between the stops of one line.
    long along =
        pairs.keySet().stream()
            .filter(pair -> !pair.alike() && use.onOneTrip(pair.a(), pair.b()))
            .count();
    boolean listsWalks = along > 4 && 10 * along > pairs.size();
    pairs.forEach(
        (pair, tie) -> {
          if (tie.kind() == Tie.Kind.ONE_STATION) {
            join(pair, "same-parent", "the input gives them one parent");
          } else if (asWalks && !pair.alike()) {
            if (pair.distance() <= WIDEST_STATION && !use.onOneTrip(pair.a(), pair.b())) {
              apart.add(Set.of(pair.a(), pair.b()));
              walks.put(pair, tie);
            }
          } else if (pair.distance()
              <= (pair.alike()
                  ? WIDEST_STATION
                  : listsWalks || onStreet(pair) ? STREET_TRANSFER : TRANSFER)) {
            merge(pair, "transfer", "the feed has a transfer between them");
          }
        });
    // A few ties in an input that leaves most neighbouring namesakes unjoined say nothing of the
    // rest.
    List<SitePair> namesakes =
        near.stream()
            .filter(
                pair ->
                    pair.a().source() == source
                        && pair.areWhole()
                        && pair.distance() <= SIMILAR_NAME
                        && pair.sameName())
            .toList();
    if (ties.stream().anyMatch(tie -> tie.kind() != Tie.Kind.NO_TRANSFER && tie.betweenStations())
        && namesakes.stream().filter(pair -> !together(pair)).count()
            <= Math.max(2, namesakes.size() / 2)) {
      explicit.add(source);
    }
  }

  /** Whether the input leaves it open that two sites are one station. */
  private boolean isOpen(SitePair pair) {
    return !isSettled(pair.a())
        || !pair.areWhole()
        || pair.distance() < 1
        || (onStreet(pair) && pair.sameName());
  }

  private void byNames(List<SitePair> pairs) {
    for (SitePair pair : pairs) {
      if (pair.sameName() && pair.distance() <= sameNameReach(pair)) {
        merge(pair, "same-name", "they have one name");
      }
    }
    for (SitePair pair : pairs) {
      if (pair.distance() <= SIMILAR_NAME && !pointPerStation && pair.alike()) {
        merge(pair, "similar-name", "one name is part of the other");
      }
    }
  }

  private double sameNameReach(SitePair pair) {
    if (isDrawn(pair)) {
      return anyTwo(pair, use::shareLine) || drawn.linesMeet(pair)
          ? SAME_NAME_WHERE_LINES_MEET
          : SIMILAR_NAME;
    }
    if (onStreet(pair)) {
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
        merge(pair, "opposite-stops", "a line calls at each in one direction");
      } else if (pair.distance() <= SAME_SPOT) {
        merge(pair, "same-place", "they lie together");
      } else if (!together(pair) && isInterchange(pair)) {
        List<Route> routes =
            groups.of(pair.b()).stream().flatMap(site -> use.routes(site).stream()).toList();
        merge(pair, "same-place", "their lines meet there");
        if (together(pair) && !Names.shareWord(pair.a().name(), pair.b().name())) {
          guesses.add(new Guess(pair.b(), routes, pair.distance()));
        }
      }
    }
    for (SitePair pair : near) {
      if (!together(pair)
          && anyTwo(pair, use::onOneTrip)
          && Distances.metres(
                  Complexes.middle(groups.of(pair.a())), Complexes.middle(groups.of(pair.b())))
              < SHORTEST_LINK) {
        boolean related = pair.alike() || Names.related(pair.a().name(), pair.b().name());
        if (related || !anyTwo(pair, use::inTurn)) {
          join(pair, "same-place", "the link between them is too short to draw");
        }
        if (!related && together(pair) && isDrawn(pair)) {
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
      return pair.distance() <= drawnPassage && !anyTwo(pair, use::shareLine);
    }
    return pair.distance() <= PASSAGE
        && (onStreet(pair)
            ? pair.distance() <= streetHop / 4 && !anyTwo(pair, use::shareLine)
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
          join(pair, "same-place", "one lies between two stops of the other");
        }
      }
    }
  }

  /**
   * Joins two sites unless the input states, of them or of what they are merged with, that they are
   * two.
   */
  private void merge(SitePair pair, String code, String reason) {
    if (!together(pair)
        && !anyTwo(
            pair,
            (a, b) ->
                apart.contains(Set.of(a, b)) || Distances.metres(a.at(), b.at()) > WIDEST_STATION)
        && (pair.sameName() || !anyTwo(pair, use::onOneTrip))) {
      join(pair, code, reason);
    }
  }

  private void join(SitePair pair, String code, String reason) {
    if (!together(pair)) {
      groups.join(pair.a(), pair.b());
      findings.merged(
          code,
          "%s and %s, %s m apart, are one station: %s."
              .formatted(
                  pair.a().describe(), pair.b().describe(), Math.round(pair.distance()), reason));
    }
  }

  private boolean together(SitePair pair) {
    return groups.together(pair.a(), pair.b());
  }

  /** Whether the test holds for some site of each of the two stations, as merged so far. */
  private boolean anyTwo(SitePair pair, BiPredicate<Site, Site> test) {
    return groups.of(pair.a()).stream()
        .anyMatch(a -> groups.of(pair.b()).stream().anyMatch(b -> test.test(a, b)));
  }

  private boolean onStreet(SitePair pair) {
    return use.onStreet(pair.a()) || use.onStreet(pair.b());
  }

  private boolean isDrawn(SitePair pair) {
    return drawn.has(pair.a()) && drawn.has(pair.b());
  }
}
