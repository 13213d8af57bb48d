package org.ringmap.internal.read.gtfs;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;

/** A row of a table. A cell that is absent reads as empty, and every cell is trimmed. */
final class Row {
  /** So many digits always fit in an int. */
  private static final int MOST_DIGITS = 9;

  private final String table;
  private final Map<String, Integer> columns;
  private final String[] cells;
  private final long number;

  /** Takes the index of each column, and the number of the row from the top of the file. */
  Row(String table, Map<String, Integer> columns, String[] cells, long number) {
    this.table = table;
    this.columns = columns;
    this.cells = cells;
    this.number = number;
  }

  boolean isBlank() {
    for (String cell : cells) {
      if (!trimmed(cell).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  String text(String column) {
    Integer index = columns.get(column);
    return index != null && index < cells.length ? trimmed(cells[index]) : "";
  }

  private static String trimmed(String cell) {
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

  /** A number with a decimal point or comma, or else NaN. */
  double decimal(String column) {
    String text = text(column);
    try {
      return text.isEmpty() ? Double.NaN : Double.parseDouble(plain(text));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** East Asian keyboards type digits at full width. */
  private static String plain(String number) {
    String narrow =
        number.charAt(number.length() - 1) < 0x80
            ? number
            : Normalizer.normalize(number, Normalizer.Form.NFKC);
    return narrow.replace(',', '.').replace('−', '-');
  }

  /** A whole number, also where a spreadsheet wrote it as 3.0; or else the fallback. */
  int whole(String column, int fallback) {
    String text = text(column);
    if (text.isEmpty()) {
      return fallback;
    }
    int whole = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < '0' || c > '9' || at == MOST_DIGITS) {
        double value = decimal(column);
        return value == (int) value ? (int) value : fallback;
      }
      whole = 10 * whole + c - '0';
    }
    return whole;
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
    if (end == text.length()) {
      return seconds;
    }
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

  /** No-break spaces are too, which come with text pasted from a web page. */
  private static boolean isPadding(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b));
  }
}
