package org.ringmap.internal.input.gtfs;

import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;

/** A row of a table. A cell that is absent reads as empty, and every cell is trimmed. */
final class Row {
  private final String table;
  private final Map<String, Integer> columns;
  private final CSVRecord cells;
  private final long number;

  Row(String table, Map<String, Integer> columns, CSVRecord cells, long number) {
    this.table = table;
    this.columns = columns;
    this.cells = cells;
    this.number = number;
  }

  String text(String column) {
    Integer index = columns.get(column);
    return index == null || index >= cells.size() ? "" : trimmed(cells.get(index));
  }

  /** A number with a decimal point or comma, or else NaN. */
  double decimal(String column) {
    String text = text(column);
    try {
      return text.isEmpty()
          ? Double.NaN
          : Double.parseDouble(text.replace(',', '.').replace('−', '-'));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** A whole number, also where a spreadsheet wrote it as 3.0; or else the fallback. */
  int whole(String column, int fallback) {
    String text = text(column);
    if (text.isEmpty()) {
      return fallback;
    }
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      double value = decimal(column);
      return value == (int) value ? (int) value : fallback;
    }
  }

  /** H:MM or H:MM:SS, with AM or PM if need be, in seconds; or else -1. */
  int seconds(String column) {
    String text = text(column);
    int total = 0;
    int part = 0;
    int colons = 0;
    int end = 0;
    for (; end < text.length(); end++) {
      char c = text.charAt(end);
      if (c >= '0' && c <= '9') {
        part = part * 10 + c - '0';
      } else if (c == ':') {
        total = (total + part) * 60;
        part = 0;
        colons++;
      } else {
        break;
      }
    }
    if (colons != 1 && colons != 2) {
      return -1;
    }
    int seconds = (total + part) * (colons == 1 ? 60 : 1);
    return switch (text.substring(end).strip().toUpperCase(Locale.ROOT)) {
      case "AM" -> seconds % 43_200;
      case "PM" -> seconds % 43_200 + 43_200;
      default -> seconds;
    };
  }

  /** The file and row, to begin a message with. */
  String place() {
    return table + ", row " + number;
  }

  /** Strips no-break spaces too, which come with text pasted from a web page. */
  static String trimmed(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isPadding(cell.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b));
  }
}
