package org.ringmap.internal.read.gtfs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CsvTest {
  private static final List<String> PIECES = List.of("a", "b c", ",", ";", "|", "\t", "\"", "\n");

  @Test
  void smallAndLargeTablesGiveBackTheCellsThatWereWritten() throws IOException {
    Random random = new Random(1);
    for (char delimiter : ",;|\t".toCharArray()) {
      List<List<String>> rows = new ArrayList<>();
      StringBuilder table = new StringBuilder();
      for (int row = 0; row < 3000; row++) {
        List<String> cells = Stream.generate(() -> cell(random)).limit(1 + row % 4).toList();
        rows.add(cells);
        table.append(
            cells.stream()
                .map(cell -> cell.matches("\\w+") ? cell : '"' + cell.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining("" + delimiter, "", row % 2 == 0 ? "\n" : "\r\n")));
      }
      assertThat(listed(Csv.whole(table.toString(), delimiter))).isEqualTo(rows);
      assertThat(listed(Csv.streamed(new StringReader(table.toString()), delimiter)))
          .isEqualTo(rows);
    }
  }

  private static String cell(Random random) {
    return random
        .ints(random.nextInt(6), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  private static List<List<String>> listed(Iterator<String[]> rows) {
    List<List<String>> all = new ArrayList<>();
    rows.forEachRemaining(cells -> all.add(List.of(cells)));
    return all;
  }
}
