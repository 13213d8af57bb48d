package org.ringmap.internal.support.osm;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Some relations of a file with their members, and the ways and nodes that are wanted for their own
 * tags. Any of them may be missing, as at the edge of an extract.
 */
public final class OsmExtract {
  private final Map<OsmElement.Ref, OsmElement> elements = new TreeMap<>();
  private final NodePlaces places;

  /** Scans the file for ways, and then for nodes. */
  public OsmExtract(OsmFile file, List<OsmElement> relations, Wanted ways, Wanted nodes) {
    relations.forEach(this::keep);
    IdSet memberWays = new IdSet(members(relations, OsmElement.Kind.WAY));
    file.scan(
        OsmElement.Kind.WAY,
        memberWays::contains,
        ways.keys(),
        way -> {
          if (memberWays.contains(way.ref().id())
              || ways.accepts(way)
              || elements.containsKey(way.ref())) {
            keep(way);
          }
        });
    IdSet memberNodes = new IdSet(members(relations, OsmElement.Kind.NODE));
    IdSet placed =
        new IdSet(
            LongStream.concat(
                members(relations, OsmElement.Kind.NODE),
                elements.values().stream().flatMapToLong(way -> LongStream.of(way.nodes()))));
    places = new NodePlaces(placed);
    file.scan(
        OsmElement.Kind.NODE,
        placed::contains,
        nodes.keys(),
        node -> {
          node.positions().forEach(at -> places.put(node.ref().id(), at));
          if (memberNodes.contains(node.ref().id())
              || (!node.tags().isEmpty() && nodes.accepts(node))) {
            keep(node);
          }
        });
  }

  private static LongStream members(List<OsmElement> relations, OsmElement.Kind kind) {
    return relations.stream()
        .flatMap(relation -> relation.members().stream())
        .filter(member -> member.ref().kind() == kind)
        .mapToLong(member -> member.ref().id());
  }

  private void keep(OsmElement element) {
    elements.merge(element.ref(), element, OsmElement::with);
  }

  /** Nodes, ways and relations, each in the order of their ids. */
  public Collection<OsmElement> all() {
    return elements.values();
  }

  public @Nullable OsmElement get(OsmElement.Ref ref) {
    return elements.get(ref);
  }

  /**
   * A node's position, or the runs of a way between the nodes that the file lacks, or those of the
   * ways of a relation. Each call makes new coordinates.
   */
  public List<Coordinate[]> runs(OsmElement element) {
    List<Coordinate[]> runs = new ArrayList<>();
    for (OsmElement.Member member : element.members()) {
      OsmElement way = member.ref().kind() == OsmElement.Kind.WAY ? get(member.ref()) : null;
      if (way != null) {
        runs.addAll(runs(way));
      }
    }
    List<Coordinate> given = element.positions();
    boolean byNodes = given.size() < element.nodes().length;
    List<Coordinate> run = new ArrayList<>();
    for (int i = 0, count = Math.max(given.size(), element.nodes().length); i <= count; i++) {
      Coordinate at =
          i == count ? null : byNodes ? places.get(element.nodes()[i]) : given.get(i).copy();
      if (at != null && NodePlaces.isOnGlobe(at)) {
        run.add(at);
      } else if (!run.isEmpty()) {
        runs.add(run.toArray(Coordinate[]::new));
        run.clear();
      }
    }
    // Overpass can give a way or relation by its middle alone.
    return runs.isEmpty() && given.size() == 1 && NodePlaces.isOnGlobe(given.get(0))
        ? List.<Coordinate[]>of(new Coordinate[] {given.get(0).copy()})
        : runs;
  }
}
