package org.ringmap.internal.support.osm;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.DataInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Interruption;
import org.ringmap.internal.support.diagnostics.LogText;
import org.ringmap.internal.support.gis.DataFile;

/**
 * OpenStreetMap data as PBF. The first scan notes which kinds of element each block has, so that
 * the later ones unpack only their own. The file need not be sorted.
 */
final class OsmPbf implements OsmFile {
  /** The format's own limits. */
  private static final int MOST_HEADER_BYTES = 64 << 10;

  private static final int MOST_BLOCK_BYTES = 32 << 20;

  /** In the order of the fields of a group, from 1: plain nodes, dense nodes, ways, relations. */
  private static final List<OsmElement.Kind> KIND_OF_FIELD =
      List.of(
          OsmElement.Kind.NODE,
          OsmElement.Kind.NODE,
          OsmElement.Kind.WAY,
          OsmElement.Kind.RELATION);

  private final DataFile file;
  private final List<Set<OsmElement.Kind>> kinds = new ArrayList<>();
  private String timestamp = "";

  OsmPbf(DataFile file) {
    this.file = file;
  }

  @Override
  public String timestamp() {
    return timestamp;
  }

  @Override
  public void scan(
      OsmElement.Kind kind, LongPredicate ids, Set<String> keys, Consumer<OsmElement> visitor) {
    try (DataInputStream in = new DataInputStream(file.open())) {
      int block = 0;
      for (long left = file.size(); left > 0; block++) {
        Interruption.check();
        int headerSize = in.readInt();
        Fileformat.BlobHeader header =
            Fileformat.BlobHeader.parseFrom(next(in, headerSize, MOST_HEADER_BYTES));
        left -= Integer.BYTES + (long) headerSize + header.getDatasize();
        if (block < kinds.size() && !kinds.get(block).contains(kind)) {
          in.skipNBytes(header.getDatasize());
          continue;
        }
        byte[] data =
            unpacked(Fileformat.Blob.parseFrom(next(in, header.getDatasize(), MOST_BLOCK_BYTES)));
        if (header.getType().equals("OSMHeader")) {
          readHeader(Osmformat.HeaderBlock.parseFrom(data));
        }
        if (block == kinds.size()) {
          kinds.add(header.getType().equals("OSMData") ? kindsIn(data) : Set.of());
        }
        if (kinds.get(block).contains(kind)) {
          new PbfBlock(Osmformat.PrimitiveBlock.parseFrom(data), ids, keys, visitor).visit(kind);
        }
      }
    } catch (IOException e) {
      throw file.unreadable(e);
    } catch (IndexOutOfBoundsException e) {
      throw file.damaged("a block makes no sense", e);
    }
  }

  private byte[] next(DataInputStream in, int size, int most) throws IOException {
    if (size < 0 || size > most) {
      throw file.damaged("a block has an impossible size", null);
    }
    byte[] bytes = new byte[size];
    in.readFully(bytes);
    return bytes;
  }

  private byte[] unpacked(Fileformat.Blob blob) throws IOException {
    if (blob.hasRaw()) {
      return blob.getRaw().toByteArray();
    }
    if (!blob.hasZlibData()) {
      throw Failure.badInput(
          file.title()
              + " is packed with LZ4, Zstandard or LZMA. Save it with the usual zlib: osmium cat FILE -o new.osm.pbf");
    }
    Inflater inflater = new Inflater();
    try (DataInputStream in =
        new DataInputStream(
            new InflaterInputStream(blob.getZlibData().newInput(), inflater, 1 << 16))) {
      return next(in, blob.getRawSize(), MOST_BLOCK_BYTES);
    } finally {
      inflater.end();
    }
  }

  private void readHeader(Osmformat.HeaderBlock header) {
    for (String feature : header.getRequiredFeaturesList()) {
      if (!feature.matches("OsmSchema-V0.6|DenseNodes")) {
        throw Failure.badInput(
            "%s needs a reader that knows \"%s\". Give a plain extract of today's data, without its history."
                .formatted(file.title(), LogText.line(feature)));
      }
    }
    long seconds = header.getOsmosisReplicationTimestamp();
    timestamp = seconds > 0 && seconds < 1L << 32 ? Instant.ofEpochSecond(seconds).toString() : "";
  }

  /** A group has one kind of element, so its first field tells, and nothing need be decoded. */
  private static Set<OsmElement.Kind> kindsIn(byte[] block) throws IOException {
    Set<OsmElement.Kind> found = EnumSet.noneOf(OsmElement.Kind.class);
    CodedInputStream in = CodedInputStream.newInstance(block);
    for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
      if (WireFormat.getTagFieldNumber(tag)
          == Osmformat.PrimitiveBlock.PRIMITIVEGROUP_FIELD_NUMBER) {
        ByteString group = in.readBytes();
        int field = WireFormat.getTagFieldNumber(group.newCodedInput().readTag());
        if (field > 0 && field <= KIND_OF_FIELD.size()) {
          found.add(KIND_OF_FIELD.get(field - 1));
        }
      } else {
        in.skipField(tag);
      }
    }
    return found;
  }
}
