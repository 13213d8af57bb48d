package org.ringmap.internal.support.type;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** How far a variable font's table gvar moves the points of its glyphs at one place on its axes. */
final class GlyphDeltas {
  /** The end of an axis, as the tables write it. */
  static final double ONE = 16384;

  /** Points beyond a glyph's own, for its widths and heights. */
  private static final int PHANTOMS = 4;

  private static final int COUNT = 0x0FFF;
  private static final int SHARED_POINTS = 0x8000;
  private static final int OWN_PEAK = 0x8000;
  private static final int OWN_RANGE = 0x4000;
  private static final int OWN_POINTS = 0x2000;

  private final ByteBuffer table;
  private final double[] place;

  /** The place has a number from -1 to 1 for each axis. */
  GlyphDeltas(ByteBuffer table, double[] place) {
    this.table = table;
    this.place = place;
  }

  /** Along x and along y, for each point and then each phantom. */
  double[][] of(int index, GlyphPoints glyph) {
    int size = glyph.size() + PHANTOMS;
    double[][] moves = new double[2][size];
    if (start(index) == start(index + 1)) {
      return moves;
    }
    ByteBuffer headers = table.duplicate().position(start(index));
    int tuples = headers.getChar();
    ByteBuffer data = table.duplicate().position(start(index) + headers.getChar());
    int[] shared = (tuples & SHARED_POINTS) == 0 ? new int[0] : points(data, size);
    for (int tuple = 0; tuple < (tuples & COUNT); tuple++) {
      int end = data.position() + headers.getChar();
      int kind = headers.getChar();
      double share = share(kind, headers);
      if (share != 0) {
        int[] points = (kind & OWN_POINTS) == 0 ? shared : points(data, size);
        int[] deltas = deltas(data, 2 * points.length);
        for (int axis = 0; axis < 2; axis++) {
          double[] move = new double[size];
          Arrays.fill(move, Double.NaN);
          for (int i = 0; i < points.length; i++) {
            move[points[i]] = deltas[axis * points.length + i];
          }
          infer(move, glyph.along(axis), glyph.ends());
          for (int i = 0; i < size; i++) {
            moves[axis][i] += Double.isNaN(move[i]) ? 0 : share * move[i];
          }
        }
      }
      data.position(end);
    }
    return moves;
  }

  private int start(int glyph) {
    boolean longOffsets = (table.getChar(14) & 1) != 0;
    return table.getInt(16)
        + (longOffsets ? table.getInt(20 + 4 * glyph) : 2 * table.getChar(20 + 2 * glyph));
  }

  /** How much of one set of deltas applies: all at its peak, and none beyond its range. */
  private double share(int kind, ByteBuffer headers) {
    int sharedPeak = table.getInt(8) + 2 * place.length * (kind & COUNT);
    double[] peak =
        tuple((kind & OWN_PEAK) != 0 ? headers : table.duplicate().position(sharedPeak));
    double[] from = (kind & OWN_RANGE) != 0 ? tuple(headers) : null;
    double[] to = (kind & OWN_RANGE) != 0 ? tuple(headers) : null;
    double share = 1;
    for (int axis = 0; axis < place.length; axis++) {
      if (peak[axis] != 0 && place[axis] != peak[axis]) {
        double foot =
            place[axis] < peak[axis]
                ? from == null ? Math.min(0, peak[axis]) : from[axis]
                : to == null ? Math.max(0, peak[axis]) : to[axis];
        share *= foot == peak[axis] ? 0 : Math.max(0, (place[axis] - foot) / (peak[axis] - foot));
      }
    }
    return share;
  }

  private double[] tuple(ByteBuffer data) {
    double[] tuple = new double[place.length];
    Arrays.setAll(tuple, axis -> data.getShort() / ONE);
    return tuple;
  }

  private static int[] points(ByteBuffer data, int all) {
    int count = Byte.toUnsignedInt(data.get());
    if (count == 0) {
      return IntStream.range(0, all).toArray();
    }
    int[] points =
        new int[count < 0x80 ? count : ((count & 0x7F) << 8) | Byte.toUnsignedInt(data.get())];
    for (int i = 0, point = 0; i < points.length; ) {
      int run = data.get();
      for (int left = run & 0x7F; left >= 0 && i < points.length; left--) {
        point += (run & 0x80) == 0 ? Byte.toUnsignedInt(data.get()) : data.getChar();
        points[i++] = point;
      }
    }
    return points;
  }

  private static int[] deltas(ByteBuffer data, int count) {
    int[] deltas = new int[count];
    for (int i = 0; i < count; ) {
      int run = data.get();
      for (int left = run & 0x3F; left >= 0 && i < count; left--) {
        deltas[i++] = (run & 0x80) != 0 ? 0 : (run & 0x40) != 0 ? data.getShort() : data.get();
      }
    }
    return deltas;
  }

  /** A point with no delta of its own follows the nearest before and after it that have one. */
  private static void infer(double[] move, int[] at, int[] ends) {
    int first = 0;
    for (int last : ends) {
      int[] given =
          IntStream.rangeClosed(first, last).filter(i -> !Double.isNaN(move[i])).toArray();
      for (int g = 0; g < given.length; g++) {
        int a = given[g];
        int b = given[(g + 1) % given.length];
        for (int i = a == last ? first : a + 1; i != b; i = i == last ? first : i + 1) {
          if (at[a] == at[b]) {
            move[i] = move[a] == move[b] ? move[a] : 0;
          } else {
            double share = Math.max(0, Math.min(1, (double) (at[i] - at[a]) / (at[b] - at[a])));
            move[i] = move[a] + share * (move[b] - move[a]);
          }
        }
      }
      first = last + 1;
    }
  }
}
