package org.ringmap.internal.read.gis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.ringmap.internal.support.osm.OsmElement;
import org.ringmap.internal.support.osm.OsmExtract;

/** The stop areas of an OpenStreetMap file, each a station with its stops, and their groups. */
final class StopAreas {
  private final OsmExtract extract;
  private final Map<OsmElement.Ref, OsmElement> areas;
  private final Map<OsmElement.Ref, OsmElement> groups;

  StopAreas(OsmExtract extract, List<OsmElement> relations) {
    this.extract = extract;
    areas = parents(relations.stream().filter(each -> is(each, "stop_area")));
    groups = parents(relations.stream().filter(each -> is(each, "stop_area_group")));
  }

  /** For each member of these relations, the first that has it. */
  static Map<OsmElement.Ref, OsmElement> parents(Stream<OsmElement> relations) {
    Map<OsmElement.Ref, OsmElement> parents = new HashMap<>();
    relations.forEach(
        parent -> parent.members().forEach(member -> parents.putIfAbsent(member.ref(), parent)));
    return parents;
  }

  /** The routes, the platforms of theirs that are relations, and the areas that they call in. */
  static List<OsmElement> withTheirAreas(List<OsmElement> routes, List<OsmElement> relations) {
    Set<OsmElement.Ref> used = parents(routes.stream()).keySet();
    Stream<OsmElement> theirs =
        relations.stream()
            .filter(
                each ->
                    is(each, "stop_area")
                        ? each.members().stream()
                            .map(OsmElement.Member::ref)
                            .anyMatch(used::contains)
                        : used.contains(each.ref()));
    return Stream.concat(routes.stream(), theirs).toList();
  }

  private static boolean is(OsmElement relation, String kind) {
    return relation.tag("public_transport").equals(kind);
  }

  /** A stop's area and then the group of that, as far as it has them. */
  List<OsmElement> around(OsmElement.Ref stop) {
    OsmElement area = areas.get(stop);
    return area == null
        ? List.of()
        : Stream.concat(Stream.of(area), Stream.ofNullable(groups.get(area.ref()))).toList();
  }

  boolean together(OsmElement.Ref one, OsmElement.Ref other) {
    return areas.containsKey(one) && Objects.equals(areas.get(one), areas.get(other));
  }

  /** The stations in a stop's area. */
  Stream<OsmElement> stations(OsmElement.Ref stop) {
    return Stream.ofNullable(areas.get(stop))
        .flatMap(area -> area.members().stream())
        .flatMap(member -> Stream.ofNullable(extract.get(member.ref())))
        .filter(member -> member.tag("railway").matches("station|halt"));
  }
}
