package org.ringmap.internal.read.assembly;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.read.stated.Site;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.sets.Groups;

/** The sites as they are merged so far. Each merge is reported. */
final class SiteGroups {
  private final Groups<Site> groups;
  private final Set<Set<Site>> apart = new HashSet<>();
  private final SiteUse use;
  private final Findings findings;

  SiteGroups(List<Site> sites, SiteUse use, Findings findings) {
    groups = new Groups<>(sites);
    this.use = use;
    this.findings = findings;
  }

  List<List<Site>> all() {
    return groups.all();
  }

  List<Site> of(Site site) {
    return groups.of(site);
  }

  /** Notes that the input states them to be two stations. */
  void keepApart(Site a, Site b) {
    apart.add(Set.of(a, b));
  }

  boolean together(Site a, Site b) {
    return groups.together(a, b);
  }

  /**
   * Joins two sites unless the input states, of them or of what they are merged with, that they are
   * two.
   */
  void merge(SitePair pair, String code, String reason) {
    if (!together(pair)
        && !anyTwo(
            pair,
            (a, b) ->
                apart.contains(Set.of(a, b))
                    || Distances.metres(a.at(), b.at()) > StationGrouping.WIDEST_STATION)
        && (pair.sameName() || !anyTwo(pair, use::onOneTrip))) {
      join(pair, code, reason);
    }
  }

  void join(SitePair pair, String code, String reason) {
    if (!together(pair)) {
      groups.join(pair.a(), pair.b());
      findings.merged(
          code,
          "%s and %s, %s m apart, are one station: %s."
              .formatted(
                  pair.a().describe(), pair.b().describe(), Math.round(pair.distance()), reason));
    }
  }

  boolean together(SitePair pair) {
    return together(pair.a(), pair.b());
  }

  /** Whether the test holds for some site of each of the two stations, as merged so far. */
  boolean anyTwo(SitePair pair, BiPredicate<Site, Site> test) {
    return groups.of(pair.a()).stream()
        .anyMatch(a -> groups.of(pair.b()).stream().anyMatch(b -> test.test(a, b)));
  }
}
