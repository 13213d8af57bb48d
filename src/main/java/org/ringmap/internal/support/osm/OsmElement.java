package org.ringmap.internal.support.osm;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A node, way or relation.
 *
 * @param positions a node's one; or a way's, if the file gives them with it, with NaN for a gap
 * @param nodes the ids of a way's nodes
 */
@SuppressWarnings("ArrayRecordComponent")
public record OsmElement(
    Ref ref,
    Map<String, String> tags,
    List<Coordinate> positions,
    long[] nodes,
    List<Member> members) {
  static final long[] NO_NODES = {};

  /** The kinds of element, in the order of a PBF's numbers for them. */
  public enum Kind {
    NODE,
    WAY,
    RELATION;

    /** Null for another word. */
    static @Nullable Kind named(String word) {
      return switch (word) {
        case "node" -> NODE;
        case "way" -> WAY;
        case "relation" -> RELATION;
        default -> null;
      };
    }
  }

  /** Which element is meant. It prints as "node/12". */
  public record Ref(Kind kind, long id) implements Comparable<Ref> {
    @Override
    public int compareTo(Ref other) {
      return kind == other.kind ? Long.compare(id, other.id) : kind.compareTo(other.kind);
    }

    @Override
    public String toString() {
      return kind.name().toLowerCase(Locale.ROOT) + "/" + id;
    }
  }

  /** A member of a relation. */
  public record Member(Ref ref, String role) {}

  /** Empty if it has none. */
  public String tag(String key) {
    return tags.getOrDefault(key, "");
  }

  /** Overpass may give an element twice, once with its tags and once with its place. */
  OsmElement with(OsmElement again) {
    return new OsmElement(
        ref,
        tags.isEmpty() ? again.tags : tags,
        positions.isEmpty() ? again.positions : positions,
        nodes.length == 0 ? again.nodes : nodes,
        members.isEmpty() ? again.members : members);
  }
}
