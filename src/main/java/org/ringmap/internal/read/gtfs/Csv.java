package org.ringmap.internal.read.gtfs;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.StringArrayHandler;
import java.io.IOException;
import java.io.Reader;
import java.util.Iterator;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The cells of a table's rows. Blank rows are kept, so that rows count as an editor shows them. */
final class Csv {
  /** A longer row, such as one with an open quote, is refused before it fills the memory. */
  private static final int LONGEST_ROW = 1_000_000;

  private Csv() {}

  /** By Commons CSV. A name such as {@code "Hall "Rex""} has its inner quotes doubled first. */
  static Iterator<String[]> whole(String text, char delimiter) throws IOException {
    String bare =
        "(?m)(^|D)\"([^\"D\\r\\n]+)\"([^\"D\\s][^\"\\r\\n]*)\"([^\"D\\r\\n]*)\"(?=D|$)"
            .replace("D", "\\" + delimiter);
    String mended = Pattern.compile(bare).matcher(text).replaceAll("$1\"$2\"\"$3\"\"$4\"");
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    return CSVParser.parse(mended, format).stream().map(CSVRecord::values).iterator();
  }

  /** By FastCSV, for the tables of times and shapes that run to millions of rows. */
  @SuppressWarnings("removal") // Nothing else lets a headsign with bare quotes pass.
  static Iterator<String[]> streamed(Reader text, char delimiter) {
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .skipEmptyLines(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .allowExtraCharsAfterClosingQuote(true)
        .allowUnclosedQuote(false)
        .maxBufferSize(LONGEST_ROW)
        .build(StringArrayHandler.of(), text)
        .iterator();
  }
}
