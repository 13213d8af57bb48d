package org.ringmap.internal.support.osm;

import com.google.protobuf.ByteString;
import crosby.binary.Osmformat;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Decodes the wanted elements of one block of a PBF. Ids and positions are stored as differences
 * from the one before, and words as places in the block's table.
 */
final class PbfBlock {
  private static final double NANODEGREES = 1e9;

  private final Osmformat.PrimitiveBlock block;
  private final LongPredicate ids;
  private final Consumer<OsmElement> visitor;
  private final BitSet wantedKeys = new BitSet();
  private final @Nullable String[] words;

  PbfBlock(
      Osmformat.PrimitiveBlock block,
      LongPredicate ids,
      Set<String> keys,
      Consumer<OsmElement> visitor) {
    this.block = block;
    this.ids = ids;
    this.visitor = visitor;
    Set<ByteString> wanted =
        keys.stream().map(ByteString::copyFromUtf8).collect(Collectors.toSet());
    words = new String[block.getStringtable().getSCount()];
    for (int i = 0; i < words.length; i++) {
      wantedKeys.set(i, wanted.contains(block.getStringtable().getS(i)));
    }
  }

  void visit(OsmElement.Kind kind) {
    for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
      switch (kind) {
        case NODE -> {
          group.getNodesList().forEach(this::visitNode);
          visitNodes(group.getDense());
        }
        case WAY -> group.getWaysList().forEach(this::visitWay);
        case RELATION -> group.getRelationsList().forEach(this::visitRelation);
      }
    }
  }

  private void visitNode(Osmformat.Node node) {
    if (isWanted(node.getId(), node.getKeysCount(), node::getKeys)) {
      visitNode(
          node.getId(),
          tags(node.getKeysCount(), node::getKeys, node::getVals),
          node.getLon(),
          node.getLat());
    }
  }

  /** The keys and values of all the nodes are in one list, with a zero after those of each. */
  private void visitNodes(Osmformat.DenseNodes nodes) {
    long id = 0;
    long lon = 0;
    long lat = 0;
    int end = -1;
    for (int i = 0; i < nodes.getIdCount(); i++) {
      id += nodes.getId(i);
      lon += nodes.getLon(i);
      lat += nodes.getLat(i);
      int start = end + 1;
      boolean wanted = ids.test(id);
      for (end = start; end < nodes.getKeysValsCount() && nodes.getKeysVals(end) != 0; end += 2) {
        wanted |= wantedKeys.get(nodes.getKeysVals(end));
      }
      if (wanted) {
        visitNode(
            id,
            tags(
                (end - start) / 2,
                k -> nodes.getKeysVals(start + 2 * k),
                k -> nodes.getKeysVals(start + 2 * k + 1)),
            lon,
            lat);
      }
    }
  }

  private void visitNode(long id, Map<String, String> tags, long lon, long lat) {
    visitor.accept(
        new OsmElement(
            new OsmElement.Ref(OsmElement.Kind.NODE, id),
            tags,
            List.of(position(lon, lat)),
            OsmElement.NO_NODES,
            List.of()));
  }

  private void visitWay(Osmformat.Way way) {
    if (!isWanted(way.getId(), way.getKeysCount(), way::getKeys)) {
      return;
    }
    long[] nodes = sums(way.getRefsCount(), way::getRefs);
    long[] lons = sums(way.getLonCount(), way::getLon);
    long[] lats = sums(way.getLatCount(), way::getLat);
    visitor.accept(
        new OsmElement(
            new OsmElement.Ref(OsmElement.Kind.WAY, way.getId()),
            tags(way.getKeysCount(), way::getKeys, way::getVals),
            IntStream.range(0, lons.length).mapToObj(i -> position(lons[i], lats[i])).toList(),
            nodes,
            List.of()));
  }

  private void visitRelation(Osmformat.Relation relation) {
    if (!isWanted(relation.getId(), relation.getKeysCount(), relation::getKeys)) {
      return;
    }
    long[] memberIds = sums(relation.getMemidsCount(), relation::getMemids);
    List<OsmElement.Member> members = new ArrayList<>();
    for (int i = 0; i < memberIds.length; i++) {
      OsmElement.Kind kind =
          switch (relation.getTypes(i)) {
            case NODE -> OsmElement.Kind.NODE;
            case WAY -> OsmElement.Kind.WAY;
            case RELATION -> OsmElement.Kind.RELATION;
          };
      members.add(
          new OsmElement.Member(
              new OsmElement.Ref(kind, memberIds[i]), word(relation.getRolesSid(i))));
    }
    visitor.accept(
        new OsmElement(
            new OsmElement.Ref(OsmElement.Kind.RELATION, relation.getId()),
            tags(relation.getKeysCount(), relation::getKeys, relation::getVals),
            List.of(),
            OsmElement.NO_NODES,
            members));
  }

  private boolean isWanted(long id, int count, IntUnaryOperator keys) {
    for (int i = 0; i < count; i++) {
      if (wantedKeys.get(keys.applyAsInt(i))) {
        return true;
      }
    }
    return ids.test(id);
  }

  private Map<String, String> tags(int count, IntUnaryOperator keys, IntUnaryOperator values) {
    Map<String, String> tags = count == 0 ? Map.of() : new TreeMap<>();
    for (int i = 0; i < count; i++) {
      tags.put(word(keys.applyAsInt(i)), word(values.applyAsInt(i)));
    }
    return tags;
  }

  private String word(int index) {
    String word = words[index];
    if (word == null) {
      word = block.getStringtable().getS(index).toStringUtf8();
      words[index] = word;
    }
    return word;
  }

  /** Divided and not multiplied, so that it is the very number that the same file as XML gives. */
  private Coordinate position(long lon, long lat) {
    return new Coordinate(
        (block.getLonOffset() + block.getGranularity() * lon) / NANODEGREES,
        (block.getLatOffset() + block.getGranularity() * lat) / NANODEGREES);
  }

  private static long[] sums(int count, IntToLongFunction differences) {
    long[] sums = new long[count];
    for (int i = 0; i < count; i++) {
      sums[i] = (i == 0 ? 0 : sums[i - 1]) + differences.applyAsLong(i);
    }
    return sums;
  }
}
