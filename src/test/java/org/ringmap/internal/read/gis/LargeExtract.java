package org.ringmap.internal.read.gis;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Pads a small PBF with an invented province, to measure the reading of a large one. The arguments
 * are the small file, the file to write, the megabytes, and the latitude and longitude of the
 * middle. Each megabyte has about 110,000 nodes and 14,000 ways, and one way in fifty is water.
 */
public final class LargeExtract {
  private static final int BLOCK = 8000;
  private static final long FIRST_ID = 100_000_000_000L;
  private static final List<String> WORDS =
      List.of(
          "",
          "building",
          "yes",
          "highway",
          "residential",
          "name",
          "natural",
          "water",
          "waterway",
          "stream",
          "type",
          "route",
          "bus",
          "platform",
          "public_transport",
          "stop_area");

  private final Random random = new Random(1);
  private final DataOutputStream out;
  private long node = FIRST_ID;

  private LargeExtract(DataOutputStream out) {
    this.out = out;
  }

  public static void main(String[] args) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(Path.of(args[1]))))) {
      Files.copy(Path.of(args[0]), out);
      LargeExtract writer = new LargeExtract(out);
      long bytes = Long.parseLong(args[2]) * 1_000_000;
      while (out.size() < 0.66 * bytes) {
        writer.nodes(Double.parseDouble(args[3]), Double.parseDouble(args[4]));
      }
      long ways = 0;
      for (; out.size() < 0.98 * bytes; ways += BLOCK) {
        writer.ways(ways);
      }
      long relations = 0;
      for (; out.size() < bytes; relations += BLOCK) {
        writer.relations(relations);
      }
      System.out.printf(
          "%,d nodes, %,d ways, %,d relations%n", writer.node - FIRST_ID, ways, relations);
    }
  }

  /** A random walk from somewhere within 150 km. */
  private void nodes(double lat, double lon) throws IOException {
    Osmformat.DenseNodes.Builder nodes = Osmformat.DenseNodes.newBuilder();
    Osmformat.DenseInfo.Builder info = Osmformat.DenseInfo.newBuilder();
    for (int i = 0; i < BLOCK; i++) {
      nodes.addId(i == 0 ? node : 1);
      nodes.addLat(
          i == 0
              ? (long) ((lat + random.nextDouble(-1.4, 1.4)) * 1e7)
              : random.nextInt(-3000, 3001));
      nodes.addLon(
          i == 0 ? (long) ((lon + random.nextDouble(-2, 2)) * 1e7) : random.nextInt(-3000, 3001));
      info.addVersion(random.nextInt(1, 4))
          .addTimestamp(random.nextInt(20))
          .addChangeset(0)
          .addUid(0)
          .addUserSid(0);
      if (i % 25 == 0) {
        nodes.addKeysVals(WORDS.indexOf("name")).addKeysVals(name());
      }
      nodes.addKeysVals(0);
    }
    node += BLOCK;
    write(Osmformat.PrimitiveGroup.newBuilder().setDense(nodes.setDenseinfo(info)));
  }

  private void ways(long first) throws IOException {
    Osmformat.PrimitiveGroup.Builder group = Osmformat.PrimitiveGroup.newBuilder();
    for (int i = 0; i < BLOCK; i++) {
      int key =
          WORDS.indexOf(
              i % 100 == 0
                  ? "natural"
                  : i % 50 == 0 ? "waterway" : i % 3 == 0 ? "highway" : "building");
      Osmformat.Way.Builder way = group.addWaysBuilder().setId(FIRST_ID + first + i);
      way.addKeys(key).addVals(key + 1).addKeys(WORDS.indexOf("name")).addVals(name());
      way.addRefs(someNode() / BLOCK * BLOCK + random.nextInt(BLOCK - 200));
      int span = 0;
      for (int left = i % 50 == 0 ? 25 : random.nextInt(4, 12); left > 0; left--) {
        int step = random.nextInt(1, 8);
        way.addRefs(step);
        span += step;
      }
      if (i % 100 == 0) {
        way.addRefs(-span);
      }
    }
    write(group);
  }

  /** Bus routes and stop areas. */
  private void relations(long first) throws IOException {
    Osmformat.PrimitiveGroup.Builder group = Osmformat.PrimitiveGroup.newBuilder();
    for (int i = 0; i < BLOCK; i++) {
      int key = WORDS.indexOf(i % 2 == 0 ? "route" : "public_transport");
      Osmformat.Relation.Builder relation =
          group.addRelationsBuilder().setId(FIRST_ID + first + i).addKeys(key).addVals(key + 1);
      for (int member = 0; member < (i % 2 == 0 ? 60 : 4); member++) {
        relation.addMemids(member == 0 ? someNode() : random.nextInt(1, 5000));
        relation
            .addTypes(Osmformat.Relation.MemberType.NODE)
            .addRolesSid(WORDS.indexOf("platform"));
      }
    }
    write(group);
  }

  private long someNode() {
    return random.nextLong(FIRST_ID, node);
  }

  private int name() {
    return WORDS.size() + random.nextInt(500);
  }

  private void write(Osmformat.PrimitiveGroup.Builder group) throws IOException {
    Osmformat.StringTable.Builder words = Osmformat.StringTable.newBuilder();
    Stream.concat(WORDS.stream(), random.ints(500, 0, 100_000).mapToObj(i -> "Name " + i))
        .forEach(word -> words.addS(ByteString.copyFromUtf8(word)));
    byte[] raw =
        Osmformat.PrimitiveBlock.newBuilder()
            .setStringtable(words)
            .addPrimitivegroup(group)
            .build()
            .toByteArray();
    ByteString.Output packed = ByteString.newOutput();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (DeflaterOutputStream zlib = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
      zlib.write(raw);
    }
    deflater.end();
    byte[] blob =
        Fileformat.Blob.newBuilder()
            .setRawSize(raw.length)
            .setZlibData(packed.toByteString())
            .build()
            .toByteArray();
    byte[] header =
        Fileformat.BlobHeader.newBuilder()
            .setType("OSMData")
            .setDatasize(blob.length)
            .build()
            .toByteArray();
    out.writeInt(header.length);
    out.write(header);
    out.write(blob);
  }
}
