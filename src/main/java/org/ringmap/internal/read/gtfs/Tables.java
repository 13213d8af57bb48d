package org.ringmap.internal.read.gtfs;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;
import org.ringmap.internal.read.common.Names;
import org.ringmap.internal.support.diagnostics.Failure;
import org.ringmap.internal.support.diagnostics.Findings;
import org.ringmap.internal.support.diagnostics.Progress;
import org.ringmap.internal.support.text.Encoding;
import org.ringmap.internal.support.text.TextBytes;

/** Streams the rows of a feed's tables, whatever their delimiter, encoding and preamble. */
final class Tables {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int MOST_LINES_ABOVE_HEADER = 20;
  private static final int LONGEST_HEADER = 10_000;
  private static final int FEW_DANGLING = 10;
  private static final int ROWS_PER_REPORT = 1 << 16;

  /** A larger table is streamed. */
  private static final int MOST_WHOLE_BYTES = 4 << 20;

  private record Header(char delimiter, Map<String, Integer> columns, int line) {}

  private final FeedFiles files;
  private final Findings findings;
  private final Progress progress;
  private final Set<String> required = new HashSet<>();

  /** The place where a required table ends in the middle of a row, or else empty. */
  private String brokenOff = "";

  private long dangling;

  private final Encoding encoding;

  /** Of the tables that are not Unicode. It is one for all, so that their ids still match. */
  private @Nullable Charset codePage;

  Tables(FeedFiles files, Encoding encoding, Findings findings, Progress progress) {
    this.encoding = encoding;
    this.codePage = encoding.codePageOf(files.path());
    this.files = files;
    this.findings = findings;
    this.progress = progress;
  }

  /** For a further look at a feed, whose faults are told when it is read for the map. */
  static Tables silent(FeedFiles files, Encoding encoding) {
    return new Tables(files, encoding, new Findings(), Progress.SILENT);
  }

  Path path() {
    return files.path();
  }

  Findings findings() {
    return findings;
  }

  /** Warns of something in this feed. */
  void warn(String code, String detail) {
    dangling += code.startsWith("unknown-") || code.equals("trip-without-calls") ? 1 : 0;
    findings.warn(code, files.path().getFileName() + ": " + detail);
  }

  void warn(String code, Row row, String detail) {
    warn(code, row.place() + ": " + detail);
  }

  /** Reads a table without which there is no map, and which must have these columns. */
  void required(String table, List<String> columns, Consumer<Row> action) {
    required.add(table);
    if (read(table, columns, action) == 0) {
      throw Failure.badInput(
          path() + ": " + table + " has no rows. Get the whole feed from its publisher.");
    }
  }

  /** Reads a table if it is there. A fault in it is a warning, and the rows before it stand. */
  void optional(String table, List<String> columns, Consumer<Row> action) {
    try {
      if (files.has(table)) {
        read(table, columns, action);
      }
    } catch (Failure e) {
      findings.warn("unreadable-table", e.getMessage() + " The map is made without it.");
    }
  }

  /** A short last row alone is only untidy; with references that lead nowhere it is a cut. */
  void refuseIfTruncated() {
    if (!brokenOff.isEmpty() && dangling > FEW_DANGLING) {
      throw Failure.badInput(
          path()
              + ": "
              + brokenOff
              + ": the file is truncated, for it breaks off in this row and other tables refer to what is missing. Get the feed again.");
    }
  }

  private long read(String table, List<String> needed, Consumer<Row> action) {
    long size = files.size(table);
    long line = 0;
    long rows = 0;
    try (BoundedInputStream counted =
        BoundedInputStream.builder().setInputStream(files.read(table)).get()) {
      TextBytes text = text(table);
      BufferedReader lines =
          new BufferedReader(new TextBytes(() -> counted, text.charset()).open());
      Header header = header(table, lines, needed);
      if (header == null) {
        return 0;
      }
      line = header.line();
      Iterator<String[]> records =
          size > MOST_WHOLE_BYTES
              ? Csv.streamed(lines, header.delimiter())
              : Csv.whole(IOUtils.toString(lines), header.delimiter());
      int width = 0;
      String cutShort = "";
      while (records.hasNext()) {
        String[] cells = records.next();
        Row row = new Row(table, header.columns(), cells, ++line);
        cutShort = cells.length < width && !row.isBlank() ? row.place() : "";
        width = cells.length;
        if (!row.isBlank()) {
          action.accept(row);
          if (++rows % ROWS_PER_REPORT == 0) {
            progress.advance(Math.min(counted.getCount(), size), size);
          }
        }
      }
      if (!cutShort.isEmpty() && required.contains(table) && !endsWithLineBreak(text)) {
        brokenOff = cutShort;
      }
      encoding.report(path().getFileName() + ": " + table, text, findings);
      return rows;
    } catch (IOException | UncheckedIOException | CsvParseException e) {
      throw unreadable(table, line + 1, e);
    }
  }

  private static boolean endsWithLineBreak(TextBytes text) throws IOException {
    try (BufferedReader all = new BufferedReader(text.open())) {
      int last = 0;
      for (int next = all.read(); next >= 0; next = all.read()) {
        last = next;
      }
      return last == '\n' || last == '\r';
    }
  }

  /** The code page is told from the stops if it can be, since they have the most names. */
  private TextBytes text(String table) throws IOException {
    TextBytes text = TextBytes.of(() -> files.read(table), codePage);
    if (codePage != null || text.isUnicode()) {
      return text;
    }
    TextBytes stops =
        files.has("stops.txt") ? TextBytes.of(() -> files.read("stops.txt"), null) : text;
    codePage = (stops.isUnicode() ? text : stops).charset();
    return new TextBytes(text.bytes(), codePage);
  }

  private Failure unreadable(String table, long line, Exception cause) {
    String reason =
        String.valueOf(Objects.requireNonNullElse(cause.getCause(), cause).getMessage());
    String fault =
        reason.matches("(?is).*(encapsulated|quote).*")
            ? "a quote is opened and never closed. Close it, or get the feed again if it was cut short."
            : "the file is truncated or damaged (" + reason + "). Get the feed again.";
    return Failure.badInput(path() + ": " + table + ", row " + line + ": " + fault, cause);
  }

  /**
   * The first line that has the needed columns under some delimiter; null in an empty file. A
   * column given as "a|b" may be either.
   */
  private @Nullable Header header(String table, BufferedReader lines, List<String> needed)
      throws IOException {
    List<String> fewestMissing = null;
    for (int number = 1; number <= MOST_LINES_ABOVE_HEADER; number++) {
      String line = line(lines);
      if (line.isBlank()) {
        continue;
      }
      for (char delimiter : DELIMITERS) {
        Map<String, Integer> columns = columns(line, delimiter);
        List<String> missing =
            needed.stream()
                .map(choice -> List.of(choice.split("\\|", -1)))
                .filter(choice -> choice.stream().noneMatch(columns::containsKey))
                .map(choice -> choice.get(0))
                .toList();
        if (missing.isEmpty()) {
          return new Header(delimiter, columns, number);
        }
        if (fewestMissing == null || missing.size() < fewestMissing.size()) {
          fewestMissing = missing;
        }
      }
    }
    if (fewestMissing == null) {
      return null;
    }
    throw Failure.badInput(
        path()
            + ": "
            + table
            + " has no column "
            + String.join(" or ", fewestMissing)
            + ". Its first row must name the columns as GTFS does.");
  }

  /** The next line, cut short if it is too long for a header; empty at the end. */
  private static String line(BufferedReader in) throws IOException {
    StringBuilder line = new StringBuilder();
    int c = in.read();
    for (; c >= 0 && c != '\n' && c != '\r' && line.length() < LONGEST_HEADER; c = in.read()) {
      line.append((char) c);
    }
    in.mark(1);
    if (c == '\r' && in.read() != '\n') {
      in.reset();
    }
    return line.toString();
  }

  /** The names are interned so that they are found by identity, millions of times. */
  private static Map<String, Integer> columns(String line, char delimiter) {
    Map<String, Integer> columns = new HashMap<>();
    String[] names = line.split(Pattern.quote(String.valueOf(delimiter)), -1);
    for (int i = 0; i < names.length; i++) {
      String name = Names.tidy(names[i]).replaceAll("[^\\w -]", "").strip();
      columns.putIfAbsent(name.toLowerCase(Locale.ROOT).replaceAll("[ -]", "_").intern(), i);
    }
    return columns;
  }
}
