package org.ringmap.internal.read.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ringmap.internal.model.network.Distances;
import org.ringmap.internal.model.network.LonLat;
import org.ringmap.internal.read.common.Ids;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.read.common.Plane;
import org.ringmap.internal.read.common.ReadOptions;
import org.ringmap.internal.read.common.Signages;
import org.ringmap.internal.read.stated.Site;
import org.ringmap.internal.read.stated.Stop;
import org.ringmap.internal.support.diagnostics.Findings;

/** Gives each group of sites the id, name and place of one station. */
final class Complexes {
  private Complexes() {}

  static Map<Stop, Complex> of(
      List<List<Site>> groups, SiteUse use, Plane plane, ReadOptions options, Findings findings) {
    Map<Stop, Complex> complexes = new LinkedHashMap<>();
    Set<String> ids = new HashSet<>();
    for (List<Site> group : groups) {
      List<Site> members = group.stream().sorted(Site.ORDER).toList();
      List<Stop> stops = members.stream().flatMap(site -> site.stops().stream()).toList();
      // The stops of lines that are not drawn give the station neither its name nor its place.
      List<Site> own = preferring(members, site -> !use.lines(site).isEmpty());
      String name = name(own, use, Site::shown);
      String id =
          Ids.unique(
              members.get(0).hasOwnId()
                  ? members.get(0).id()
                  : Ids.slug(options.keepNames() ? name(own, use, Site::name) : name),
              ids);
      if (options.keepNames()) {
        name =
            own.stream()
                .map(Site::shown)
                .filter(part -> !part.isEmpty())
                .distinct()
                .collect(Collectors.joining(" / "));
      }
      LonLat at = middle(own);
      boolean barred = own.stream().anyMatch(Site::barred);
      Complex complex =
          new Complex(
              id,
              name.isEmpty() ? id : name,
              at,
              plane.project(at),
              stops,
              stops.stream().map(stop -> plane.project(stop.at())).toList(),
              Signages.join(own.stream().map(Site::signage).toList(), barred),
              barred);
      stops.forEach(stop -> complexes.put(stop, complex));
      for (Site site : members) {
        Stream.concat(Stream.of(site.shown()), site.spellings().stream())
            .forEach(alias -> findings.alias(new Findings.Alias(false, id, alias)));
      }
    }
    return complexes;
  }

  /** A stop for depot runs lends no name to the station beside it. */
  private static String name(List<Site> members, SiteUse use, Function<Site, String> nameOf) {
    Map<String, List<Site>> bearers =
        preferring(
                members.stream().filter(site -> !nameOf.apply(site).isEmpty()).toList(),
                site -> !Depots.isNamed(nameOf.apply(site)))
            .stream()
            .collect(Collectors.groupingBy(nameOf, LinkedHashMap::new, Collectors.toList()));
    Function<String, List<Site>> of = name -> bearers.getOrDefault(name, List.of());
    List<String> names = new ArrayList<>(bearers.keySet());
    if (!members.get(0).hasOwnId()) {
      names.sort(Comparator.comparingInt(name -> -of.apply(name).size()));
    }
    return Names.join(
        names,
        name ->
            of.apply(name).stream().flatMap(site -> use.lines(site).stream()).distinct().count());
  }

  private static List<Site> preferring(List<Site> sites, Predicate<Site> test) {
    List<Site> preferred = sites.stream().filter(test).toList();
    return preferred.isEmpty() ? sites : preferred;
  }

  static LonLat middle(List<Site> members) {
    return Distances.middle(members.stream().map(Site::at).toList());
  }
}
