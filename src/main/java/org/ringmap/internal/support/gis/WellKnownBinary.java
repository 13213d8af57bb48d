package org.ringmap.internal.support.gis;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/**
 * Reads the geometry of a GeoPackage. JTS's reader would refuse the curves that come from ArcGIS
 * and from web feature services. An arc is taken as the line through its three positions, which is
 * close enough for a schematic map.
 */
final class WellKnownBinary {
  private static final int DEEPEST = 16;

  private WellKnownBinary() {}

  /** Bytes that make no sense throw an IllegalArgumentException or a BufferUnderflowException. */
  static List<Outline> read(ByteBuffer bytes) {
    return read(bytes, 0);
  }

  private static List<Outline> read(ByteBuffer bytes, int depth) {
    int code =
        bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).getInt();
    // A thousand is added for heights, two for measures, and three for both; or the top bits say
    // so.
    int type = code & 0xffff;
    int extra = Integer.bitCount(type / 1000) + Integer.bitCount(code >>> 30);
    return switch (depth > DEEPEST ? 0 : type % 1000) {
      case 1 -> List.of(Outline.point(position(bytes, extra)));
      case 2, 8 -> List.of(Outline.line(positions(bytes, extra)));
      case 3 ->
          List.of(new Outline(Outline.Form.AREA, counted(bytes, () -> positions(bytes, extra))));
      case 4, 5, 6, 7, 11, 12 -> members(bytes, depth);
      case 9 ->
          List.of(
              Outline.line(
                  runs(members(bytes, depth)).stream()
                      .flatMap(Stream::of)
                      .toArray(Coordinate[]::new)));
      case 10 -> List.of(new Outline(Outline.Form.AREA, runs(members(bytes, depth))));
      default -> throw new IllegalArgumentException("geometry of type " + type);
    };
  }

  private static List<Outline> members(ByteBuffer bytes, int depth) {
    return counted(bytes, () -> read(bytes, depth + 1)).stream().flatMap(List::stream).toList();
  }

  private static List<Coordinate[]> runs(List<Outline> curves) {
    return curves.stream().flatMap(curve -> curve.parts().stream()).toList();
  }

  private static Coordinate[] positions(ByteBuffer bytes, int extra) {
    return counted(bytes, () -> position(bytes, extra)).toArray(Coordinate[]::new);
  }

  private static Coordinate position(ByteBuffer bytes, int extra) {
    Coordinate at = new Coordinate(bytes.getDouble(), bytes.getDouble());
    bytes.position(bytes.position() + extra * Double.BYTES);
    return at;
  }

  private static <T> List<T> counted(ByteBuffer bytes, Supplier<T> next) {
    List<T> items = new ArrayList<>();
    for (int left = bytes.getInt(); left > 0; left--) {
      items.add(next.get());
    }
    return items;
  }
}
