package org.ringmap.internal.support.gis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.linuxense.javadbf.DBFCharsetHelper;
import com.linuxense.javadbf.DBFException;
import com.linuxense.javadbf.DBFReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Interruption;
import org.ringmap.internal.support.text.Encoding;
import org.ringmap.internal.support.text.JsonFile;

/** The table of a Shapefile. */
final class DbfTable {
  /** Where the header has the number of its code page. */
  private static final int LANGUAGE_DRIVER = 29;

  /** Writers put these two whatever the text is in: nothing, and "the system's code page". */
  private static final List<Integer> UNSTATED = List.of(0, 0x57);

  private DbfTable() {}

  /**
   * A row for each shape, which is null if it is marked as deleted.
   *
   * @param cpg what the Shapefile's .cpg says, or else empty
   */
  static List<@Nullable JsonNode> rows(
      DataFile file, Encoding encoding, String cpg, Findings findings) {
    // The text is read byte for byte, since its code page may have to be told from all of it.
    try (DBFReader table =
        new DBFReader(new ByteArrayInputStream(file.bytes()), StandardCharsets.ISO_8859_1, true)) {
      List<Object[]> records = new ArrayList<>();
      for (Object[] row = table.nextRecord(); row != null; row = table.nextRecord()) {
        Interruption.check();
        records.add(row);
      }
      // The first field is the mark of deletion.
      List<String> keys =
          IntStream.range(0, table.getFieldCount())
              .mapToObj(i -> table.getField(i).getName())
              .toList();
      Charset charset = charset(file, encoding, cpg, keys, records, findings);
      List<@Nullable JsonNode> rows = new ArrayList<>();
      for (Object[] cells : records) {
        ObjectNode row = JsonFile.MAPPER.createObjectNode();
        for (int i = 1; i < keys.size(); i++) {
          row.put(decoded(keys.get(i), charset), text(cells[i], charset));
        }
        rows.add(Boolean.TRUE.equals(cells[0]) ? null : row);
      }
      return rows;
    } catch (IOException e) {
      throw file.unreadable(e);
    } catch (DBFException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | NegativeArraySizeException e) {
      throw file.damaged("it is no whole dBASE table", e);
    }
  }

  private static String text(@Nullable Object cell, Charset charset) {
    if (cell instanceof String text) {
      return decoded(text, charset);
    }
    if (cell instanceof BigDecimal number) {
      return number.stripTrailingZeros().toPlainString();
    }
    if (cell instanceof Date date) {
      // The library made it in this zone, so the day is the file's in any.
      return date.toInstant().atZone(ZoneId.systemDefault()).toLocalDate().toString();
    }
    return cell instanceof Boolean || cell instanceof Number ? cell.toString() : "";
  }

  private static String decoded(String bytes, Charset charset) {
    return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), charset).replace("\0", "");
  }

  private static Charset charset(
      DataFile file,
      Encoding encoding,
      String cpg,
      List<String> keys,
      List<Object[]> records,
      Findings findings)
      throws IOException {
    byte[] words =
        Stream.concat(keys.stream(), records.stream().flatMap(Stream::of))
            .filter(String.class::isInstance)
            .map(String::valueOf)
            .collect(Collectors.joining("\n"))
            .getBytes(StandardCharsets.ISO_8859_1);
    return file.text(() -> new ByteArrayInputStream(words), stated(file, cpg), encoding, findings)
        .charset();
  }

  /** A .cpg may give a name, or only a number as in 1251, ANSI 1251, 65001 and 88591. */
  private static @Nullable Charset stated(DataFile file, String cpg) throws IOException {
    String name =
        cpg.replaceFirst("(?i)^(ANSI|OEM) *", "")
            .replaceFirst("^65001$", "UTF-8")
            .replaceFirst("^8859-?", "ISO-8859-");
    for (String each : List.of("windows-" + name, "cp" + name, name)) {
      if (each.matches("\\w[\\w.:-]*") && Charset.isSupported(each)) {
        return Charset.forName(each);
      }
    }
    try (InputStream in = file.open()) {
      int driver = in.readNBytes(LANGUAGE_DRIVER + 1)[LANGUAGE_DRIVER] & 0xff;
      return UNSTATED.contains(driver) ? null : DBFCharsetHelper.getCharsetByByte(driver);
    }
  }
}
