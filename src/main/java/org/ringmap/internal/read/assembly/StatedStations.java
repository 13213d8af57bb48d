package org.ringmap.internal.read.assembly;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ringmap.internal.model.network.Walk;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.stated.Route;
import org.ringmap.internal.read.stated.Site;
import org.ringmap.internal.read.stated.Statement.Tie;
import org.ringmap.internal.read.stated.Stop;
import org.ringmap.internal.support.diagnostics.Findings;

/** Joins and parts sites by what the inputs state: their parents, orders of calls and transfers. */
final class StatedStations {
  private static final double STREET_TRANSFER = 150;

  private final List<Site> sites;
  private final SiteGroups groups;
  private final SiteUse use;
  private final Findings findings;
  private final Map<SitePair, Route> inTurn = new LinkedHashMap<>();
  private final Map<SitePair, Tie> walks = new LinkedHashMap<>();

  /** The inputs that state their interchanges, so that two stations without one are two. */
  private final Set<Integer> explicit = new HashSet<>();

  StatedStations(List<Site> sites, SiteGroups groups, SiteUse use, Findings findings) {
    this.sites = sites;
    this.groups = groups;
    this.use = use;
    this.findings = findings;
  }

  /** The sites that are one station although a route calls at them in turn. */
  Map<SitePair, Route> platforms() {
    Map<SitePair, Route> platforms = new LinkedHashMap<>(inTurn);
    platforms.keySet().removeIf(pair -> !groups.together(pair));
    return platforms;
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

  void reportParents() {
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
  void keepNeighboursApart(Route route, List<Site> calls, ReadOptions options) {
    for (int i = 1; i < calls.size(); i++) {
      Site from = calls.get(i - 1);
      Site to = calls.get(i);
      SitePair pair = SitePair.of(from, to);
      if (pair.distance() >= StationGrouping.SHORTEST_LINK
          && pair.distance() <= StationGrouping.WIDEST_STATION
          && use.onOneTrip(from, to)) {
        inTurn.putIfAbsent(pair, route);
        if (pair.distance() > StationGrouping.SIMILAR_NAME
            || !pair.sameName()
            || use.goes(to, from)
            || options.keptRoutes().contains(route.id())) {
          groups.keepApart(from, to);
        }
      }
    }
  }

  void byTies(int source, List<Tie> ties, List<SitePair> near, boolean asWalks) {
    Map<String, Site> byId =
        sites.stream()
            .filter(site -> site.source() == source)
            .collect(Collectors.toMap(Site::id, site -> site));
    Map<SitePair, Tie> pairs = new TreeMap<>(SitePair.NEAREST_FIRST);
    for (Tie tie : ties) {
      Site a = byId.get(tie.from());
      Site b = byId.get(tie.to());
      if (a != null && b != null && tie.kind() == Tie.Kind.NO_TRANSFER) {
        groups.keepApart(a, b);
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
            groups.join(pair, "same-parent", "the input gives them one parent");
          } else if (asWalks && !pair.alike()) {
            if (pair.distance() <= StationGrouping.WIDEST_STATION
                && !use.onOneTrip(pair.a(), pair.b())) {
              groups.keepApart(pair.a(), pair.b());
              walks.put(pair, tie);
            }
          } else if (pair.distance()
              <= (pair.alike()
                  ? StationGrouping.WIDEST_STATION
                  : listsWalks || use.onStreet(pair)
                      ? STREET_TRANSFER
                      : StationGrouping.TRANSFER)) {
            groups.merge(pair, "transfer", "the feed has a transfer between them");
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
                        && pair.distance() <= StationGrouping.SIMILAR_NAME
                        && pair.sameName())
            .toList();
    if (ties.stream().anyMatch(tie -> tie.kind() != Tie.Kind.NO_TRANSFER && tie.betweenStations())
        && namesakes.stream().filter(pair -> !groups.together(pair)).count()
            <= Math.max(2, namesakes.size() / 2)) {
      explicit.add(source);
    }
  }

  /** Whether the input leaves it open that two sites are one station. */
  boolean isOpen(SitePair pair) {
    return !isSettled(pair.a())
        || !pair.areWhole()
        || pair.distance() < 1
        || (use.onStreet(pair) && pair.sameName());
  }
}
