package org.ringmap.internal.export.render;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.color.PDSeparation;

/** The ICC profile of a press whose inks only darken, and which mixes its greys of three inks. */
public final class PlainPress {
  private PlainPress() {}

  public static byte[] profile() {
    byte[] name =
        ByteBuffer.allocate(104)
            .put(ascii("desc\0\0\0\0"))
            .putInt(12)
            .put(ascii("Plain press"))
            .array();
    List<byte[]> tags = List.of(name, table(4, 3), table(3, 4));
    ByteBuffer file = ByteBuffer.allocate(168 + tags.stream().mapToInt(tag -> tag.length).sum());
    file.putInt(file.capacity()).putInt(8, 0x02100000).put(12, ascii("prtrCMYKLab "));
    file.put(36, ascii("acsp")).position(68).putInt(0xF6D6).putInt(0x10000).putInt(0xD32D);
    file.position(128).putInt(tags.size());
    int offset = 168;
    for (int i = 0; i < tags.size(); i++) {
      file.put(ascii(List.of("desc", "A2B0", "B2A0").get(i)));
      file.putInt(offset).putInt(tags.get(i).length).put(offset, tags.get(i));
      offset += tags.get(i).length;
    }
    return file.array();
  }

  /** A lut8 with two points to an axis, from inks to Lab or back. */
  private static byte[] table(int in, int out) {
    ByteBuffer table = ByteBuffer.allocate(48 + 256 * (in + out) + (out << in));
    table.put(ascii("mft1\0\0\0\0")).put(new byte[] {(byte) in, (byte) out, 2, 0});
    for (int cell = 0; cell < 9; cell++) {
      table.putInt(cell % 4 == 0 ? 0x10000 : 0);
    }
    ramps(table, in);
    for (int corner = 0; corner < 1 << in; corner++) {
      if (in == 4) {
        table.put((byte) (corner == 0 ? 255 : 40)).put((byte) 128).put((byte) 128);
      } else {
        table.putInt(corner < 4 ? 0xFFFFFF00 : 0);
      }
    }
    ramps(table, out);
    return table.array();
  }

  private static void ramps(ByteBuffer table, int count) {
    for (int i = 0; i < 256 * count; i++) {
      table.put((byte) i);
    }
  }

  private static byte[] ascii(String text) {
    return text.getBytes(US_ASCII);
  }

  /** The names of the plates beyond the usual four that a page uses. */
  public static List<String> spots(PDPage page) throws IOException {
    List<String> plates = new ArrayList<>();
    for (COSName name : page.getResources().getColorSpaceNames()) {
      if (page.getResources().getColorSpace(name) instanceof PDSeparation spot) {
        plates.add(spot.getColorantName());
      }
    }
    return plates;
  }
}
