package org.ringmap.internal.support.gis;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Interruption;
import org.ringmap.internal.support.text.Encoding;

/**
 * Reads the shapes of a Shapefile in turn, so it needs no index. Heights and measures are skipped.
 */
final class Shapefile {
  private static final int MOST_MEGABYTES = 250;
  private static final int HEADER_BYTES = 100;
  private static final int BOX_BYTES = 32;
  private static final int MULTIPATCH = 31;

  private Shapefile() {}

  static SourceLayer read(DataFile file, FileSet fileSet, Encoding encoding, Findings findings) {
    file.requireAtMost(MOST_MEGABYTES, "a Shapefile");
    DataFile table = fileSet.sidecar(file, "dbf");
    if (table == null) {
      throw Failure.badInput(
          "%s has no %s.dbf with it, which holds the names. Put the .dbf beside it, or give a zip of all its parts."
              .formatted(file.title(), file.stem()));
    }
    table.requireAtMost(MOST_MEGABYTES, "a Shapefile's table");
    try {
      List<List<Outline>> shapes = shapes(file);
      List<@Nullable JsonNode> rows =
          DbfTable.rows(table, encoding, text(fileSet.sidecar(file, "cpg")), findings);
      if (rows.size() != shapes.size()) {
        throw Failure.badInput(
            "%s has %s shapes, but its .dbf has %s rows. One is cut short, or they come from different exports. Export it again."
                .formatted(file.title(), shapes.size(), rows.size()));
      }
      List<SourceFeature> features = new ArrayList<>();
      for (int i = 0; i < rows.size(); i++) {
        JsonNode row = rows.get(i);
        if (row != null) {
          features.add(new SourceFeature("", row, shapes.get(i)));
        }
      }
      String system = text(fileSet.sidecar(file, "prj"));
      return new SourceLayer(features, system.isEmpty() ? SourceLayer.NO_PRJ : system);
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  /** The ASCII of a small file, and so without a byte-order mark or the zeros of UTF-16. */
  private static String text(@Nullable DataFile file) throws IOException {
    if (file == null) {
      return "";
    }
    file.requireAtMost(1, "a ." + file.ending());
    return new String(file.bytes(), StandardCharsets.ISO_8859_1).replaceAll("[^ -~]", "").strip();
  }

  private static List<List<Outline>> shapes(DataFile file) throws IOException {
    ByteBuffer all = ByteBuffer.wrap(file.bytes());
    List<List<Outline>> shapes = new ArrayList<>();
    // Lengths are big-endian and count pairs of bytes. All else is little-endian.
    if (all.limit() < HEADER_BYTES || 2L * all.getInt(24) > all.limit()) {
      throw file.damaged("it is shorter than its header says", null);
    }
    try {
      for (int at = HEADER_BYTES; at < 2 * all.getInt(24); at += 8 + 2 * all.getInt(at + 4)) {
        Interruption.check();
        shapes.add(
            shape(all.slice(at + 8, 2 * all.getInt(at + 4)).order(ByteOrder.LITTLE_ENDIAN), file));
      }
    } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
      throw file.damaged("shape " + (shapes.size() + 1) + " makes no sense", e);
    }
    return shapes;
  }

  private static List<Outline> shape(ByteBuffer shape, DataFile file) {
    int type = shape.getInt();
    if (type == MULTIPATCH) {
      throw Failure.badInput(
          file.title()
              + " holds 3D surfaces (MultiPatch). Export it as points, lines or polygons.");
    }
    // Ten is added to a type for heights, and twenty for measures.
    return switch (type % 10) {
      case 0 -> List.of();
      case 1 -> List.of(Outline.point(positions(shape, 1)[0]));
      case 8 ->
          Stream.of(positions(shape, shape.position(4 + BOX_BYTES).getInt()))
              .map(Outline::point)
              .toList();
      case 3 -> parts(shape).stream().map(Outline::line).toList();
      case 5 -> {
        // An outer ring runs clockwise, and a hole the other way.
        List<Coordinate[]> outers = new ArrayList<>();
        List<Coordinate[]> holes = new ArrayList<>();
        parts(shape).forEach(ring -> (Area.ofRingSigned(ring) >= 0 ? outers : holes).add(ring));
        yield Outline.areas(outers, holes);
      }
      default -> throw new IllegalArgumentException("type " + type);
    };
  }

  private static List<Coordinate[]> parts(ByteBuffer shape) {
    int count = shape.position(4 + BOX_BYTES).getInt();
    int total = shape.getInt();
    List<Integer> starts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      starts.add(shape.getInt());
    }
    starts.add(total);
    List<Coordinate[]> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parts.add(positions(shape, starts.get(i + 1) - starts.get(i)));
    }
    return parts;
  }

  private static Coordinate[] positions(ByteBuffer shape, int count) {
    Objects.checkFromIndexSize(0, count, shape.remaining() / (2 * Double.BYTES));
    Coordinate[] positions = new Coordinate[count];
    Arrays.setAll(positions, i -> new Coordinate(shape.getDouble(), shape.getDouble()));
    return positions;
  }
}
