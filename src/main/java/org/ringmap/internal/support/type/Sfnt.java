package org.ringmap.internal.support.type;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The tables of one OpenType font, by their tags. */
final class Sfnt {
  private static final int TRUE_TYPE = 0x00010000;
  private static final int POSTSCRIPT = 0x4F54544F;
  private static final int HEADER_BYTES = 12;
  private static final int ENTRY_BYTES = 16;

  private final NavigableMap<String, ByteBuffer> tables;

  private Sfnt(NavigableMap<String, ByteBuffer> tables) {
    this.tables = tables;
  }

  /** The fonts of a file: one, or all those of a collection. */
  static List<Sfnt> read(byte[] file) throws IOException {
    ByteBuffer data = ByteBuffer.wrap(file);
    try {
      return switch (new String(file, 0, 4, ISO_8859_1)) {
        case "\0\1\0\0", "OTTO", "true" -> List.of(read(data, 0));
        case "ttcf" -> {
          List<Sfnt> fonts = new ArrayList<>();
          for (int i = 0; i < data.getInt(8); i++) {
            fonts.add(read(data, data.getInt(HEADER_BYTES + 4 * i)));
          }
          yield fonts;
        }
        case "wOFF", "wOF2" -> throw new IOException("it is a web font, and not the desktop file");
        default -> throw new IOException("it is not a font");
      };
    } catch (IndexOutOfBoundsException e) {
      throw new IOException("it is cut short", e);
    }
  }

  private static Sfnt read(ByteBuffer data, int start) {
    NavigableMap<String, ByteBuffer> tables = new TreeMap<>();
    for (int i = 0; i < data.getChar(start + 4); i++) {
      int entry = start + HEADER_BYTES + ENTRY_BYTES * i;
      tables.put(
          ISO_8859_1.decode(data.slice(entry, 4)).toString(),
          data.slice(data.getInt(entry + 8), data.getInt(entry + 12)));
    }
    return new Sfnt(tables);
  }

  boolean has(String tag) {
    return tables.containsKey(tag);
  }

  ByteBuffer table(String tag) {
    return Objects.requireNonNull(tables.get(tag), "it has no table " + tag).duplicate();
  }

  Sfnt with(String tag, ByteBuffer table) {
    NavigableMap<String, ByteBuffer> changed = new TreeMap<>(tables);
    changed.put(tag, table);
    return new Sfnt(changed);
  }

  Sfnt without(String... tags) {
    NavigableMap<String, ByteBuffer> changed = new TreeMap<>(tables);
    List.of(tags).forEach(changed::remove);
    return new Sfnt(changed);
  }

  /** As a file of its own. The checksums are left at zero, since no reader tests them. */
  byte[] bytes() {
    int count = tables.size();
    int offset = HEADER_BYTES + ENTRY_BYTES * count;
    int size = offset;
    for (ByteBuffer table : tables.values()) {
      size += padded(table.limit());
    }
    int power = Integer.highestOneBit(count);
    ByteBuffer file = ByteBuffer.allocate(size);
    file.putInt(has("glyf") ? TRUE_TYPE : POSTSCRIPT)
        .putChar((char) count)
        .putChar((char) (ENTRY_BYTES * power))
        .putChar((char) Integer.numberOfTrailingZeros(power))
        .putChar((char) (ENTRY_BYTES * (count - power)));
    for (Map.Entry<String, ByteBuffer> table : tables.entrySet()) {
      int length = table.getValue().limit();
      file.put(table.getKey().getBytes(ISO_8859_1)).putInt(0).putInt(offset).putInt(length);
      file.put(offset, table.getValue(), 0, length);
      offset += padded(length);
    }
    return file.array();
  }

  private static int padded(int length) {
    return (length + 3) & ~3;
  }
}
