package org.ringmap.internal.support.type;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A glyph of TrueType's table glyf. The points of a composite one are the places of its parts. */
final class GlyphPoints {
  // Flags of a point. Those for y are the next higher bits.
  private static final int ON_CURVE = 0x01;
  private static final int SHORT_X = 0x02;
  private static final int REPEATED = 0x08;
  private static final int SAME_OR_POSITIVE_X = 0x10;

  // Flags of a part.
  private static final int WORDS = 0x01;
  private static final int OFFSETS = 0x02;
  private static final int SCALED = 0x08;
  private static final int MORE = 0x20;
  private static final int STRETCHED = 0x40;
  private static final int TRANSFORMED = 0x80;
  private static final int HINTED = 0x100;

  private record Part(int flags, int glyph, int x, int y, ByteBuffer transform) {}

  private final ByteBuffer data;
  private final List<Part> parts = new ArrayList<>();
  private final int[] ends;
  private final int[] flags;
  private final int[][] points;

  GlyphPoints(ByteBuffer data) {
    this.data = data;
    int contours = data.hasRemaining() ? data.position(10).getShort(0) : 0;
    ends = new int[Math.max(0, contours)];
    Arrays.setAll(ends, i -> data.getChar());
    flags = new int[contours > 0 ? ends[contours - 1] + 1 : 0];
    points = new int[2][flags.length];
    if (contours > 0) {
      readPoints();
    } else if (contours < 0) {
      readParts();
    }
  }

  private void readPoints() {
    int instructions = data.getChar();
    data.position(data.position() + instructions);
    for (int i = 0; i < flags.length; ) {
      int flag = data.get();
      int times = (flag & REPEATED) == 0 ? 1 : 1 + Byte.toUnsignedInt(data.get());
      Arrays.fill(flags, i, i + times, flag);
      i += times;
    }
    for (int axis = 0; axis < 2; axis++) {
      int at = 0;
      for (int i = 0; i < flags.length; i++) {
        boolean same = (flags[i] & (SAME_OR_POSITIVE_X << axis)) != 0;
        if ((flags[i] & (SHORT_X << axis)) != 0) {
          at += (same ? 1 : -1) * Byte.toUnsignedInt(data.get());
        } else if (!same) {
          at += data.getShort();
        }
        points[axis][i] = at;
      }
    }
  }

  private void readParts() {
    for (int flag = MORE; (flag & MORE) != 0; ) {
      flag = data.getChar();
      int glyph = data.getChar();
      int x = (flag & WORDS) == 0 ? data.get() : data.getShort();
      int y = (flag & WORDS) == 0 ? data.get() : data.getShort();
      int bytes =
          (flag & SCALED) != 0
              ? 2
              : (flag & STRETCHED) != 0 ? 4 : (flag & TRANSFORMED) != 0 ? 8 : 0;
      parts.add(new Part(flag, glyph, x, y, data.slice(data.position(), bytes)));
      data.position(data.position() + bytes);
    }
  }

  int size() {
    return flags.length + parts.size();
  }

  /** The last point of each contour. */
  int[] ends() {
    return ends;
  }

  /** The x (0) or y (1) of the points of its contours. */
  int[] along(int axis) {
    return points[axis];
  }

  /** Writes it with its points moved and without hints, and gives its left edge. */
  int write(double[][] moves, DataOutputStream out) throws IOException {
    if (size() == 0) {
      return 0;
    }
    if (!parts.isEmpty()) {
      writeParts(moves, out);
      return data.getShort(2);
    }
    int[][] moved = new int[2][flags.length];
    for (int axis = 0; axis < 2; axis++) {
      for (int i = 0; i < flags.length; i++) {
        moved[axis][i] = (int) Math.round(points[axis][i] + moves[axis][i]);
      }
    }
    var xs = Arrays.stream(moved[0]).summaryStatistics();
    var ys = Arrays.stream(moved[1]).summaryStatistics();
    writeWords(out, ends.length, xs.getMin(), ys.getMin(), xs.getMax(), ys.getMax());
    writeWords(out, ends);
    writeWords(out, 0);
    for (int flag : flags) {
      out.writeByte(flag & ON_CURVE);
    }
    for (int[] along : moved) {
      for (int i = 0; i < along.length; i++) {
        out.writeShort(along[i] - (i == 0 ? 0 : along[i - 1]));
      }
    }
    return xs.getMin();
  }

  private void writeParts(double[][] moves, DataOutputStream out) throws IOException {
    for (int i = 0; i < 10; i++) {
      out.writeByte(data.get(i));
    }
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      // Otherwise the two numbers name points that are to meet.
      int movable = (part.flags() & OFFSETS) == 0 ? 0 : 1;
      writeWords(
          out,
          (part.flags() | WORDS) & ~HINTED,
          part.glyph(),
          (int) Math.round(part.x() + movable * moves[0][i]),
          (int) Math.round(part.y() + movable * moves[1][i]));
      while (part.transform().hasRemaining()) {
        out.writeByte(part.transform().get());
      }
    }
  }

  private static void writeWords(DataOutputStream out, int... words) throws IOException {
    for (int word : words) {
      out.writeShort(word);
    }
  }
}
