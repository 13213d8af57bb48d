package org.ringmap.internal.labels.placer;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ringmap.internal.labels.Block;

class CrowdingTest {
  @Test
  void inPrintNamesWhoseRowsOverlapAlwaysTouchWhereverTheirStationsLie() {
    Random random = new Random(1);
    int overlaps = 0;
    for (int trial = 0; trial < 5000; trial++) {
      Surroundings around = new Surroundings(2);
      Crowding crowding = new Crowding(around, new Seat[2]);
      crowding.cushion = Cushion.PRINTED;
      crowding.em = 1;
      for (int label = 0; label < 2; label++) {
        around.sites[label].name = label;
        around.sites[label].x = 4 * label;
        around.sites[label].y = random.nextDouble() / 2;
        NameBox box = crowding.boxes[label];
        box.site = label;
        box.shape(anyName(random), 0, 1);
        box.y = random.nextDouble();
      }
      // Their first rows meet end to end, where an overlap is least.
      crowding.boxes[1].x =
          rows(crowding.boxes[0]).get(0).getMaxX()
              - rows(crowding.boxes[1]).get(0).getMinX()
              - 0.01;
      List<Rectangle2D> others = rows(crowding.boxes[1]);
      if (rows(crowding.boxes[0]).stream()
          .anyMatch(row -> others.stream().anyMatch(row::intersects))) {
        overlaps++;
        assertThat(crowding.between(crowding.boxes[0], crowding.boxes[1]))
            .as("trial " + trial)
            .isGreaterThanOrEqualTo(Prices.TOUCHING);
      }
    }
    assertThat(overlaps).isGreaterThan(500);
  }

  private static Block anyName(Random random) {
    List<Double> widths = random.doubles(1 + random.nextInt(2), 1, 6).boxed().toList();
    List<String> rows = widths.stream().map(width -> "Name").toList();
    Block unmeasured = new Block(rows, widths, 0, 0, 0, List.of(), List.of(), 0);
    int last = rows.size() - 1;
    double height = unmeasured.top(last) + unmeasured.rowHeight(last);
    double width = Math.max(widths.get(0), widths.get(last));
    return new Block(rows, widths, height, 0, 0, List.of(), List.of(), width);
  }

  private static List<Rectangle2D> rows(NameBox box) {
    return IntStream.range(0, box.rows())
        .mapToObj(row -> box.row(row, new Rect()))
        .<Rectangle2D>map(
            row ->
                new Rectangle2D.Double(
                    row.x - row.boxX, row.y - row.boxY, 2 * row.boxX, 2 * row.boxY))
        .toList();
  }
}
