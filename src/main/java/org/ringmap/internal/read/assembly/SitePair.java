package org.ringmap.internal.read.assembly;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.Nearby;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.stated.Site;
import org.ringmap.internal.read.stated.Stop;

/** Two sites in their fixed order, and the metres between their nearest platforms. */
record SitePair(Site a, Site b, double distance) {
  static final Comparator<SitePair> NEAREST_FIRST =
      Comparator.comparingDouble(SitePair::distance)
          .thenComparing(SitePair::a, Site.ORDER)
          .thenComparing(SitePair::b, Site.ORDER);

  static SitePair of(Site a, Site b) {
    double distance = Double.MAX_VALUE;
    for (Stop first : a.stops()) {
      for (Stop second : b.stops()) {
        distance = Math.min(distance, Distances.metres(first.at(), second.at()));
      }
    }
    return Site.ORDER.compare(a, b) < 0
        ? new SitePair(a, b, distance)
        : new SitePair(b, a, distance);
  }

  /** Close together, two spellings of a name count as one. */
  boolean sameName() {
    String key = Names.key(a.name());
    return !key.isEmpty()
        && (key.equals(Names.key(b.name()))
            || (distance <= StationGrouping.SIMILAR_NAME
                && Names.areSpellings(a.name(), b.name())));
  }

  boolean alike() {
    return a.name().isEmpty() || b.name().isEmpty() || Names.alike(a.name(), b.name());
  }

  boolean areWhole() {
    return a.source() == b.source() && a.whole() && b.whole();
  }

  /** All the pairs that lie within so many metres, the nearest first. */
  static List<SitePair> within(List<Site> sites, double metres, Plane plane) {
    Function<Site, Envelope> extent =
        site -> {
          Envelope box = new Envelope();
          site.stops().forEach(stop -> box.expandToInclude(plane.project(stop.at())));
          return box;
        };
    Nearby<Site> nearby = new Nearby<>(sites, extent);
    return sites.stream()
        .flatMap(
            a ->
                nearby.around(extent.apply(a), metres).stream()
                    .filter(b -> Site.ORDER.compare(a, b) < 0)
                    .map(b -> of(a, b)))
        .filter(pair -> pair.distance() <= metres)
        .sorted(NEAREST_FIRST)
        .toList();
  }
}
